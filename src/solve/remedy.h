/* The input, or the sensor, that would help most where a verdict is "no". */
#pragma once

#include "analysis/suggestion.h"
#include "solve/question.h"

/* @verdict is that of all the links. Judges a new input at each of a few of its obstacles' states,
 * so it takes that many times as long. NULL where none helps, or if it was stopped. */
ReinsSuggestion *reins_find_remedy(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                                   const ReinsVerdict *verdict, ReinsProgress *progress);
