/* The way into the solver. */
#pragma once

#include "solve/interim.h"
#include "solve/question.h"

/* Answers @question, with a selection that has been verified from the definition. When @progress
 * stops it, the answer is REINS_STOPPED and not an error. Fails as reins_admit() does.
 * Where REINS_METHOD_FLOW is not exact, REINS_ERROR_NOT_APPLICABLE says why. Any thread may call
 * it, and the caller owns the answer, which keeps no reference to @analysis. */
ReinsAnswer *reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                         ReinsProgress *progress, GError **error);
/* The same for someone who will read the answer: it also has what protection from a loss costs, or
 * why there is none, and what the targets save. A search by branch and cut posts to @interim, which
 * may be NULL. */
ReinsAnswer *reins_solve_in_full(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                                 ReinsInterim *interim, ReinsProgress *progress, GError **error);
/* The same where the @verdict on all the links is known already, and so is not found again. */
ReinsAnswer *reins_solve_judged(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                                const ReinsVerdict *verdict, ReinsInterim *interim,
                                ReinsProgress *progress, GError **error);
