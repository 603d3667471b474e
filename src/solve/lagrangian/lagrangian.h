/* Lagrangian relaxation, for the integer optimum of a large system where the flow is not exact
 * (Geoffrion, "Lagrangean Relaxation for Integer Programming", 1974).
 *
 * It relaxes constraint (3) of each shared input, so that the flow may take that input once in each
 * group, and adds a multiplier to the weight of the input's links. For any multipliers of 0 or
 * more, the flow's cost less their sum is a lower bound.
 *
 * The multipliers come from column generation: they are the duals of the restricted programme,
 * which gains the arcs of each flow until the bound meets a selection or stops rising. If a gap is
 * left, reduced-cost fixing gives a smaller programme, and branch and bound solves that.
 *
 * A round takes one flow and one linear programme; the branching is exponential at worst. GLPK's
 * tolerances can slow this down, but cannot make it wrong. */
#pragma once

#include "solve/flow/reduction.h"
#include "solve/lp/branch.h"

typedef struct ReinsLagrangian ReinsLagrangian;

ReinsLagrangian *reins_lagrangian_new(const ReinsReduction *given, ReinsProgress *progress);
void reins_lagrangian_free(ReinsLagrangian *self);

/* As reins_search_run(), with @error set where it fails. A search whose cutoff is infinite is only
 * an attempt: it may end with nothing although a selection exists. */
ReinsLpOutcome reins_lagrangian_search(ReinsLagrangian *self, ReinsSearch *search, GError **error);
/* How many states the cheapest flow puts on an input that is taken. 0 if it was stopped. */
guint reins_lagrangian_count_clashes(ReinsLagrangian *self);
/* No selection has fewer links than this. 0 if it was stopped. */
guint reins_lagrangian_bound_count(ReinsLagrangian *self);
/* No selection costs less than this, by what has been found so far. */
double reins_lagrangian_bound_cost(const ReinsLagrangian *self);
/* Whether the flow alone has not been enough. */
gboolean reins_lagrangian_used_glpk(const ReinsLagrangian *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsLagrangian, reins_lagrangian_free)
