/* The stems and cycles that the arcs of a matching form. No two share a vertex. With the edges that
 * lead into the cycles they are the cacti of Lin, "Structural Controllability" (1974). */
#pragma once

#include "model/system.h"

typedef struct {
  GArray *stems;  /* paths from an input, by their inputs */
  GArray *cycles; /* by their first states */
  GArray *loose;  /* paths that no input starts, by their unmatched first states */
  guint *next;    /* by vertex: the state that it is matched to, or REINS_NONE */
} ReinsDecomposition;

/* @arc_into gives the matching's arc into each vertex, or REINS_NONE. O(vertices). */
ReinsDecomposition *reins_decomposition_new(const ReinsSystem *system, const guint *arc_into);
void reins_decomposition_free(ReinsDecomposition *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDecomposition, reins_decomposition_free)
