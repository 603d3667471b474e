/* Hints towards an optimal selection, from the gentlest. None states its count or its cost. */
#pragma once

#include "solve/answer.h"

/* Of translated paragraphs. @answer may be NULL, or not optimal, and there are then fewer. */
GPtrArray *reins_hints_new(const ReinsAnalysis *analysis, const ReinsAnswer *answer);

/* The first two, with which a worked solution starts too. */
char *reins_hint_reachability(const ReinsAnalysis *analysis);
char *reins_hint_matching(const ReinsAnalysis *analysis);
