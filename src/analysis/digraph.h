/* The arcs of a system's (A, B), listed by head and by tail, for the graph algorithms. Its outputs
 * keep their numbers, but have no arcs and are neither states nor inputs. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

/* The arcs at vertex v are entries start[v] to start[v + 1] − 1: edges first, each kind in the
 * system's order. */
typedef struct {
  guint *start;
  guint *arc;
  guint *other; /* the arc's other end */
} ReinsAdjacency;

typedef struct {
  ReinsSide side;
  guint n_vertices;
  guint n_states, n_inputs, n_edges, n_links;
  guint8 *is_state, *is_input;
  ReinsAdjacency in, out;
  guint *in_links; /* where a vertex's links start in `in` */
} ReinsDigraph;

/* Has the edges and the links that are switched on. @chosen, if given, has a byte for each arc of
 * the system and keeps only the links that it marks. Compressed sparse rows, by a counting sort:
 * O(vertices + arcs). */
ReinsDigraph *reins_digraph_new(const ReinsSystem *system, const guint8 *chosen);
/* The same, or NULL if it was stopped. */
ReinsDigraph *reins_digraph_build(const ReinsSystem *system, const guint8 *chosen,
                                  ReinsProgress *progress);
void reins_digraph_free(ReinsDigraph *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDigraph, reins_digraph_free)
