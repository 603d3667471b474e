/* The cost of an input or an output, which stands beside it as "+40". */
#pragma once

#include "figure/drawing/geometry.h"

ReinsNumberText reins_terminal_cost_label(double cost);
/* Half the extent of its ink; nothing for a cost of 0, which is not drawn. */
ReinsPoint reins_terminal_cost_half_size(double cost);

/* Gives those that are no stubs a spot on the freest side of their vertex, and adds it to the
 * obstacles where those are listed. */
void reins_place_terminal_costs(ReinsGeometry *geometry, ReinsProgress *progress);
