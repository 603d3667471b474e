/* What `explain` prints beyond `solve`. @candidates is from reins_list_candidates(). */
#pragma once

#include "solve/sensitivity/sensitivity.h"

void reins_explain_add_json(GString *json, const ReinsAnalysis *analysis, const ReinsAnswer *answer,
                            const GArray *candidates);
void reins_explain_print(const ReinsAnalysis *analysis, const ReinsAnswer *answer,
                         const GArray *candidates);
