/* What stands below a figure. Each is centred under all that @figure has so far. */
#pragma once

#include "figure/figure.h"

/* A key for each look of a system's figure that @figure has and that needs explaining. */
void reins_add_legend(ReinsFigure *figure);

/* @text, broken into lines about as wide as @under, and centred below that. */
void reins_add_caption(ReinsFigure *figure, ReinsBox under, const char *text);
