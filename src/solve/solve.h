/* The way into the solver. */
#pragma once

#include "solve/answer.h"

/* Answers @question, with a selection that has been checked against Theorem 1. When @progress
 * stops it, the answer is REINS_STOPPED and not an error. The system must have a state. */
ReinsAnswer *reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                         ReinsProgress *progress, GError **error);
