/* What `solve` prints besides the links, where inputs have costs or a loss must be survived. */
#pragma once

#include "solve/answer.h"

void reins_json_add_protection(GString *json, const ReinsAnalysis *analysis,
                               const ReinsAnswer *answer);
void reins_print_protection(const ReinsAnalysis *analysis, const ReinsAnswer *answer);
