/* The arcs that some flow has used, and the programme's relaxation on those alone. It is small,
 * since most states get the same arc from every flow. Its solutions are selections, where they are
 * whole, and its duals are the next tolls. */
#pragma once

#include "solve/flow/reduction.h"
#include "solve/lp/branch.h"

typedef struct ReinsCore ReinsCore;

/* Starts with the arcs of the matching @arc_into. @reduction must outlive it. */
ReinsCore *reins_core_new(const ReinsReduction *reduction, const guint *arc_into,
                          ReinsProgress *progress);
void reins_core_free(ReinsCore *self);

/* Adds an option of each state, and returns whether any was new. */
gboolean reins_core_add(ReinsCore *self, const guint *option_of_state);

/* Solves the relaxation for @search, with k passable at the price @overdraft, offers the solution
 * to @search, and sets the shared inputs' @tolls. @solution lasts until the next call on @self. */
ReinsLpOutcome reins_core_solve(ReinsCore *self, ReinsSearch *search, double overdraft,
                                double *tolls, const ReinsLpSolution **solution, GError **error);
/* Branches a little on the last relaxation, for a selection, if it has fewer columns than
 * @most_columns. In any case it then frees the thread's GLPK for another relaxation. */
ReinsLpOutcome reins_core_dive(ReinsCore *self, ReinsSearch *search, guint most_columns,
                               GError **error);
