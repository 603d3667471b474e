/* Chooses between the paper's programme on GLPK, the flow, and the two together. */
#pragma once

#include "solve/answer.h"

/* Up to this many edges and links, REINS_METHOD_AUTO is the paper's programme on GLPK. Beyond, it
 * is the flow, with GLPK on what is left where the flow is not exact. */
#define REINS_MOST_DRAWN_ARCS 2000

/* The method that is tried first: REINS_METHOD_LP or REINS_METHOD_FLOW. */
ReinsMethod reins_method_choose(ReinsMethod asked, const ReinsDigraph *digraph);

/* The `solve` of a problem that its goal describes in full. */
gboolean reins_solve_for_goal(const ReinsAnalysis *analysis, ReinsAnswer *answer,
                              ReinsProgress *progress, GError **error);
