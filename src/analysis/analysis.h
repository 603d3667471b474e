/* All that can be said of a system without solving. Immutable, so any thread may read it.
 * Its indices hold for every system with the same structure. */
#pragma once

#include "analysis/controllability.h"
#include "analysis/scc.h"

typedef struct {
  ReinsSystem *system;
  ReinsDigraph *digraph;
  ReinsSccs *sccs;
  ReinsControllability *controllability; /* with all the links: Assumption 1 */
  guint *cheapest_link;     /* into each source SCC: the first of equals, or REINS_NONE */
  GArray *violating_inputs; /* with links into two groups; Assumption 3 holds where it is empty */
} ReinsAnalysis;

/* NULL if it was stopped. */
ReinsAnalysis *reins_analysis_new(const ReinsSystem *system, ReinsProgress *progress);
ReinsAnalysis *reins_analysis_ref(const ReinsAnalysis *self);
void reins_analysis_unref(ReinsAnalysis *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsAnalysis, reins_analysis_unref)
