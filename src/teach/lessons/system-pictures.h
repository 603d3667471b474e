/* One side of a system as its equations and as its pattern. A large one is cut short with dots. */
#pragma once

#include "analysis/analysis.h"
#include "figure/figure.h"

/* A picture's size follows that of @style's font, which must read sentences. Lines take its stroke.
 */
typedef ReinsFigure *(*ReinsDrawPicture)(const ReinsAnalysis *analysis, const ReinsStyle *style);

ReinsFigure *reins_equations_picture(const ReinsAnalysis *analysis, const ReinsStyle *style);
/* A beside B, or above C. */
ReinsFigure *reins_pattern_picture(const ReinsAnalysis *analysis, const ReinsStyle *style);
