/* P1 to P4 and their tie rules, by the paper's programme on GLPK. */
#pragma once

#include "solve/answer.h"

/* Fills in @answer, whose question is set. The system must be controllable. */
gboolean reins_solve_by_lp(const ReinsAnalysis *analysis, ReinsAnswer *answer,
                           ReinsProgress *progress, GError **error);
