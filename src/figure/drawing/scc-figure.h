/* The hulls of a system's SCCs, and the captions of its source or sink SCCs. */
#pragma once

#include "analysis/analysis.h"
#include "figure/drawing/geometry.h"
#include "figure/figure.h"

/* Adds them to @figure, which must be empty. @wanted has a byte for each of the SCCs. */
void reins_draw_sccs(ReinsFigure *figure, const ReinsGeometry *geometry,
                     const ReinsAnalysis *analysis, const guint8 *wanted);
