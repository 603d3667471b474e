/* A model's Jacobians at the operating point, laid out as reins_pattern_picture() is. */
#pragma once

#include "analysis/analysis.h"
#include "figure/figure.h"

#define REINS_MOST_STATES_FOR_JACOBIAN 12

/* @analysis must have a binding. A long coefficient is a letter, the same wherever it occurs, and
 * a link that was added is a star. Only the first dozen inputs or outputs are shown. */
ReinsFigure *reins_jacobian_picture(const ReinsAnalysis *analysis, const ReinsStyle *style);
