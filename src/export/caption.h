/* The line below an exported figure. Only files have it, so its own words are not translated. */
#pragma once

#include "figure/figure.h"
#include "solve/answer.h"

/* "P3, k = 3: 3 links, cost 52" */
char *reins_caption_of_answer(const ReinsAnswer *answer);
/* Whether the system is structurally controllable and, @with_reasons, why not. */
char *reins_caption_of_verdict(const ReinsAnalysis *analysis, gboolean with_reasons);

/* Adds @text to @figure, broken into lines about as wide as @under, and centred below that. */
void reins_caption_draw_below(const char *text, ReinsFigure *figure, ReinsBox under);
