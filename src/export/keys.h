#pragma once

#include "figure/legend.h"

/* A key for each style of a system's figure that @figure has and that needs explaining. */
ReinsLegend reins_find_keys(const ReinsFigure *figure);
