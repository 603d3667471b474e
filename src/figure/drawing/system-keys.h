/* The legend of a system's figure. */
#pragma once

#include "figure/drawing/item-styles.h"

/* Says which costs are all equal, in the current language. */
void reins_remark_on_costs(ReinsLegend *legend, const ReinsGeometry *geometry,
                           const ReinsFindings *findings, const ReinsItemStyles *styles);
/* Adds a key for each thing that @figure has and that needs explaining. Only files have these, so
 * they are not translated. */
void reins_add_system_keys(ReinsLegend *legend, const ReinsFigure *figure,
                           const ReinsFindings *findings, const ReinsItemStyles *styles);
