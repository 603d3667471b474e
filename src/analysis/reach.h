/* Which vertices of a digraph have a path to which, for 64 targets at a time: a transitive closure
 * on the condensation (Purdom, "A transitive closure algorithm", 1970), one word wide. */
#pragma once

#include "analysis/digraph.h"

#define REINS_REACH_BATCH 64

typedef struct {
  guint n_components;
  guint *component; /* by vertex: its SCC */
  GArray *arcs;     /* between SCCs, as tail and head, from the sinks up */
  guint64 *masks;   /* by SCC */
} ReinsReach;

/* O(vertices + arcs). NULL if it was stopped. */
ReinsReach *reins_reach_new(const ReinsAdjacency *out, guint n_vertices, ReinsProgress *progress);
void reins_reach_free(ReinsReach *self);

/* Aims at a batch of @targets, from @first on. O(SCCs + arcs between them). */
void reins_reach_aim(ReinsReach *self, const GArray *targets, guint first);

/* Bit i is set where @vertex has a path to the batch's target i, or is that target. */
static inline guint64
reins_reach_from(const ReinsReach *self, guint vertex)
{
  return self->masks[self->component[vertex]];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsReach, reins_reach_free)
