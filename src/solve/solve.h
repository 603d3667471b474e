/* The way into the solver. */
#pragma once

#include "solve/answer.h"

/* Up to this many edges and links, REINS_METHOD_AUTO is the paper's programme on GLPK. Beyond, it
 * is the flow, with GLPK on what is left where the flow is not exact. */
#define REINS_MOST_DRAWN_ARCS 2000

/* Answers @question, with a selection that has been checked against Theorem 1. When @progress
 * stops it, the answer is REINS_STOPPED and not an error. The system must have a state.
 * Where REINS_METHOD_FLOW is not exact, REINS_ERROR_NOT_APPLICABLE names the inputs to blame. */
ReinsAnswer *reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                         ReinsProgress *progress, GError **error);
