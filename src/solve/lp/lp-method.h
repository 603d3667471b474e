/* A question's goal, its tie rule and the curve, by the paper's programme on GLPK.
 *
 * The system must be controllable. Without a @reduction, GLPK gets the whole programme. With one,
 * it gets only the part that the flow's bounds leave open. */
#pragma once

#include "solve/curve.h"
#include "solve/flow/reduction.h"

/* Fills in @answer, whose question is set. */
gboolean reins_solve_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction,
                           ReinsAnswer *answer, ReinsProgress *progress, GError **error);
/* Fills in @curve, by one search for each point. */
gboolean reins_trace_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction,
                           ReinsCurve *curve, ReinsProgress *progress, GError **error);
