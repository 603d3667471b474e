/* The programme's integer optimum on a large system where the flow is not exact.
 *
 * The flow may take a shared input once in each group. With a toll on that input's links, and the
 * tolls taken off again, its cost is a lower bound whatever the tolls are. They come from the core,
 * which grows by each flow's arcs until the bound meets a selection or stops rising. Then the
 * kernel settles what is left. GLPK's tolerances can slow this down, but cannot make it wrong. */
#pragma once

#include "solve/flow/reduction.h"
#include "solve/lp/branch.h"

typedef struct ReinsGuide ReinsGuide;

ReinsGuide *reins_guide_new(const ReinsReduction *given, ReinsProgress *progress);
void reins_guide_free(ReinsGuide *self);

/* As reins_search_run(), with @error set where it fails. A search whose cutoff is infinite is only
 * an attempt: it may end with nothing although a selection exists. */
ReinsLpOutcome reins_guide_search(ReinsGuide *self, ReinsSearch *search, GError **error);
/* No selection has fewer links than this. 0 if it was stopped. */
guint reins_guide_bound_count(ReinsGuide *self);
/* No selection costs less than this, by what has been found so far. */
double reins_guide_bound_cost(const ReinsGuide *self);
/* Whether the flow alone has not been enough. */
gboolean reins_guide_used_glpk(const ReinsGuide *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsGuide, reins_guide_free)
