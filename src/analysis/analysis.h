/* All that can be said of one side of a system without solving. Immutable, so any thread may read
 * it. Its indices hold for every system with the same structure. It keeps a reference to the
 * system that it is made from, which must not be changed afterwards. */
#pragma once

#include "analysis/controllability.h"
#include "analysis/scc.h"
#include "model/binding.h"
#include "model/projection.h"

typedef struct {
  ReinsSide side;
  ReinsSystem *drawing;
  ReinsSystem *system;   /* the projection for that side, which all that follows is about */
  ReinsBinding *binding; /* NULL unless the system is its equations */
  ReinsDigraph *digraph;
  ReinsSccs *sccs;
  ReinsControllability *controllability; /* with all the links: Assumption 1 */
  guint *cheapest_link;     /* into each source SCC: the first of equals, or REINS_NONE */
  GArray *violating_inputs; /* with links into two groups; Assumption 3 holds where it is empty */
} ReinsAnalysis;

/* @system is a drawing or either of its projections. NULL if it was stopped. */
ReinsAnalysis *reins_analysis_new_for_side(const ReinsSystem *system, ReinsSide side,
                                           ReinsProgress *progress);
/* For the side that @system is the projection of; for a drawing, the actuators. */
ReinsAnalysis *reins_analysis_new(const ReinsSystem *system, ReinsProgress *progress);
ReinsAnalysis *reins_analysis_ref(const ReinsAnalysis *self);
void reins_analysis_unref(ReinsAnalysis *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsAnalysis, reins_analysis_unref)
