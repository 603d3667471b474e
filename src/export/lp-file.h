/* The paper's programme in the CPLEX LP format. */
#pragma once

#include "solve/answer.h"

/* The system must be controllable. For P4, the k of @question must be P1's count. The text is cut
 * short where @progress stops. */
GString *reins_lp_file(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                       ReinsProgress *progress);
