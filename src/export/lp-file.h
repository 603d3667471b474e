/* The paper's programme in the CPLEX LP format. */
#pragma once

#include "solve/answer.h"

/* The system must be controllable. The @optimum is read only for a goal with REINS_LEAST_BUDGET.
 * The text is cut short if @progress stops. */
GString *reins_lp_file(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                       const ReinsSelection *optimum, ReinsProgress *progress);
