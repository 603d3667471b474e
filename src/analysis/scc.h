/* The strongly connected components of the state digraph. */
#pragma once

#include "analysis/digraph.h"

/* Source SCCs, which no edge enters, come first. Each kind is ordered by its first state. */
typedef struct {
  guint count;
  guint n_sources;
  guint *of_vertex; /* REINS_NONE for an input or an output */
  guint *start;     /* SCC c has members[start[c]] to members[start[c + 1] − 1] */
  guint *members;
  guint *topological; /* all SCCs, each before those that its edges enter */
} ReinsSccs;

/* Tarjan's algorithm ("Depth-First Search and Linear Graph Algorithms", 1972), O(vertices + arcs).
 * It has a stack of its own, so that depth is no limit. */
ReinsSccs *reins_sccs_new(const ReinsDigraph *digraph);
/* The same, or NULL if it was stopped. */
ReinsSccs *reins_sccs_build(const ReinsDigraph *digraph, ReinsProgress *progress);
void reins_sccs_free(ReinsSccs *self);

/* The same for any digraph, from the vertices that @wanted marks (NULL for all). @component must be
 * all REINS_NONE, and gets numbers that put sinks first. Returns how many there are, or REINS_NONE
 * if it was stopped. */
guint reins_find_components(const ReinsAdjacency *out, guint n_vertices, const guint8 *wanted,
                            guint *component, ReinsProgress *progress);

static inline guint
reins_sccs_size(const ReinsSccs *self, guint scc)
{
  return self->start[scc + 1] - self->start[scc];
}

/* A state's group in Assumption 3: its source SCC, or n_sources for all the other states. */
static inline guint
reins_sccs_group(const ReinsSccs *self, guint state)
{
  return MIN(self->of_vertex[state], self->n_sources);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSccs, reins_sccs_free)
