/* The check with numbers, for a model's own coefficients. */
#pragma once

#include "analysis/kalman.h"
#include "solve/guarantees/verdict.h"

/* The ranks of a @verdict about the model of @analysis. NULL for a verdict about a pattern. */
ReinsKalman *reins_kalman_of_verdict(const ReinsVerdict *verdict, const ReinsAnalysis *analysis);
