/* The way into the solver. */
#pragma once

#include "solve/methods.h"

/* Answers @question, with a selection that has been verified from the definition. When @progress
 * stops it, the answer is REINS_STOPPED and not an error. The system must have a state.
 * Where REINS_METHOD_FLOW is not exact, REINS_ERROR_NOT_APPLICABLE names the inputs to blame. */
ReinsAnswer *reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                         ReinsProgress *progress, GError **error);
