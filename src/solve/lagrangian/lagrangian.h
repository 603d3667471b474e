/* The programme's integer optimum on a large system where the flow is not exact.
 *
 * The flow may take a shared input once in each group. With a multiplier on that input's links, and
 * the multipliers taken off again, its cost is a lower bound whatever the multipliers are. They
 * come from the restricted programme, which grows by each flow's arcs until the bound meets a
 * selection or stops rising. Then the reduced programme settles what is left. GLPK's tolerances can
 * slow this down, but cannot make it wrong. */
#pragma once

#include "solve/flow/reduction.h"
#include "solve/lp/branch.h"

typedef struct ReinsLagrangian ReinsLagrangian;

ReinsLagrangian *reins_lagrangian_new(const ReinsReduction *given, ReinsProgress *progress);
void reins_lagrangian_free(ReinsLagrangian *self);

/* As reins_search_run(), with @error set where it fails. A search whose cutoff is infinite is only
 * an attempt: it may end with nothing although a selection exists. */
ReinsLpOutcome reins_lagrangian_search(ReinsLagrangian *self, ReinsSearch *search, GError **error);
/* No selection has fewer links than this. 0 if it was stopped. */
guint reins_lagrangian_bound_count(ReinsLagrangian *self);
/* No selection costs less than this, by what has been found so far. */
double reins_lagrangian_bound_cost(const ReinsLagrangian *self);
/* Whether the flow alone has not been enough. */
gboolean reins_lagrangian_used_glpk(const ReinsLagrangian *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsLagrangian, reins_lagrangian_free)
