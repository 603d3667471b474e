/* For lessons that use a model's own coefficients, whatever the question is. */
#pragma once

#include "solve/question.h"

static inline gboolean
reins_has_own_coefficients(const ReinsAnalysis *analysis)
{
  return reins_usual_guarantee(analysis, NULL) == REINS_MODEL;
}

/* reins_judge() under `model`, for all the states and with no horizon. */
ReinsVerdict *reins_judge_model(const ReinsAnalysis *analysis, const guint8 *chosen,
                                ReinsProgress *progress, GError **error);
/* How such ranks, or random values for the pattern, differ from @question; NULL if they do not. */
char *reins_say_aside_of_values(const ReinsAnalysis *analysis, const ReinsQuestion *question);
