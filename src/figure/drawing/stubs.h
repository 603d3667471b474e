/* The short arrows that stand for dedicated inputs and outputs. */
#pragma once

#include "figure/drawing/geometry.h"

/* Gives each stub of @geometry a curve and a label in the freest direction, and adds both to the
 * obstacles, which must be listed already. */
void reins_place_stubs(ReinsGeometry *geometry, ReinsProgress *progress);

/* A stub on @state that lies in the direction @away from it. */
ReinsBezier reins_stub_curve(const ReinsOutline *state, ReinsPoint away, gboolean points_in);
