/* The restricted master problem of column generation (Dantzig and Wolfe, 1960): the programme's
 * relaxation on only the arcs that some flow has used. It is small, since most states get the same
 * arc from every flow. Its integer solutions are selections, and its duals are the next
 * multipliers. */
#pragma once

#include "solve/flow/reduction.h"
#include "solve/lp/branch.h"

typedef struct ReinsRestrictedProgramme ReinsRestrictedProgramme;

/* Starts with the arcs of the matching @arc_into. @reduction must outlive it. */
ReinsRestrictedProgramme *reins_restricted_programme_new(const ReinsReduction *reduction,
                                                         const guint *arc_into,
                                                         ReinsProgress *progress);
void reins_restricted_programme_free(ReinsRestrictedProgramme *self);

/* Adds an option of each state, and returns whether any was new. */
gboolean reins_restricted_programme_add(ReinsRestrictedProgramme *self,
                                        const guint *option_of_state);

/* Solves the relaxation for @search, where each link beyond k costs @penalty, offers the solution
 * to @search, and sets the shared inputs' @multipliers. @solution lasts until the next call on
 * @self. */
ReinsLpOutcome reins_restricted_programme_solve(ReinsRestrictedProgramme *self, ReinsSearch *search,
                                                double penalty, double *multipliers,
                                                const ReinsLpSolution **solution, GError **error);
/* Branches a little on the last relaxation, for a selection, if it has fewer columns than
 * @most_columns. In any case it then frees the thread's GLPK for another relaxation. */
ReinsLpOutcome reins_restricted_programme_dive(ReinsRestrictedProgramme *self, ReinsSearch *search,
                                               guint most_columns, GError **error);
