/* Looks for cuts that a fractional solution violates.
 *
 * Each source SCC is tried. For dilations, the solution's y are a flow that brings one unit to each
 * missable state. Where one unit more cannot be brought to a state, the minimum cut (Ford and
 * Fulkerson, 1956) is a set with too little to spare. As in Hao and Orlin's algorithm (1994), a
 * state that has been tried becomes a sink, which keeps the later paths short. This is a heuristic:
 * only integer solutions are tested exactly, by solve/loss-test.h. */
#pragma once

#include "solve/cuts/constraints.h"

typedef struct ReinsSeparation ReinsSeparation;

/* Its arguments must outlive it. */
ReinsSeparation *reins_separation_new(const ReinsCovering *covering, ReinsConstraints *constraints,
                                      ReinsProgress *progress);
void reins_separation_free(ReinsSeparation *self);

/* Returns how many cuts it added. */
guint reins_separation_run(ReinsSeparation *self, const double *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSeparation, reins_separation_free)
