/* A question's goal, its tie rule and the curve, by the paper's programme.
 *
 * The system must be controllable. Without a @reduction, GLPK gets the whole programme. With one,
 * @route says what is solved. */
#pragma once

#include "solve/curve.h"
#include "solve/flow/reduction.h"

typedef enum {
  REINS_ROUTE_QUICKEST,   /* by how much the inputs are contested */
  REINS_ROUTE_LAGRANGIAN, /* only the part that the flow's bounds leave open */
  REINS_ROUTE_SPARSE,     /* all that the reduction leaves, by the sparse simplex method */
} ReinsRoute;

/* Fills in @answer, whose question is set. */
gboolean reins_solve_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction,
                           ReinsRoute route, ReinsAnswer *answer, ReinsProgress *progress,
                           GError **error);
/* Fills in @curve, by one search for each point. */
gboolean reins_trace_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction,
                           ReinsRoute route, ReinsCurve *curve, ReinsProgress *progress,
                           GError **error);
