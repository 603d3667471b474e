/* Matchings in the bipartite graph that has heads (states) on the left and tails on the right. */
#pragma once

#include "analysis/digraph.h"
#include "base/progress.h"

/* Each array has an entry for every vertex, which is REINS_NONE where it is unmatched. */
typedef struct {
  guint size;
  guint *arc_into;  /* by head */
  guint *head_from; /* by tail */
} ReinsMatching;

/* An empty matching. */
ReinsMatching *reins_matching_new(const ReinsDigraph *digraph);
void reins_matching_free(ReinsMatching *self);

/* Grows @self to a maximum matching of the edges, or of the edges and links. What is matched stays
 * matched, so growing on edges and then with links uses as few links as can be.
 * The Hopcroft–Karp algorithm (SIAM J. Computing, 1973), O(arcs · √states). FALSE if it was
 * stopped. */
gboolean reins_matching_grow(ReinsMatching *self, const ReinsDigraph *digraph, gboolean with_links,
                             ReinsProgress *progress);
/* As reins_matching_grow() on the edges, but it tries to match only the given @states. */
gboolean reins_matching_grow_from(ReinsMatching *self, const ReinsDigraph *digraph,
                                  const guint *states, guint n_states, ReinsProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsMatching, reins_matching_free)
