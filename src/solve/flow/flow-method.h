/* A question's goal, its tie rule and the curve, by minimum-cost flow. The reduction must be exact.
 */
#pragma once

#include "solve/curve.h"
#include "solve/flow/reduction.h"

/* Fills in @answer, whose question is set. */
void reins_solve_by_flow(const ReinsReduction *reduction, ReinsAnswer *answer,
                         ReinsProgress *progress);
/* Fills in @curve. It is found from its far end, so a curve that is stopped has no points. */
void reins_trace_by_flow(const ReinsReduction *reduction, ReinsCurve *curve,
                         ReinsProgress *progress);
