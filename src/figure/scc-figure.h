/* The hulls of a system's SCCs, and the captions of its source SCCs. */
#pragma once

#include "figure/figure.h"
#include "figure/geometry.h"

/* Adds them to @figure, which must be empty. @wanted has a byte for each of @sccs. */
void reins_draw_sccs(ReinsFigure *figure, const ReinsGeometry *geometry, const ReinsSccs *sccs,
                     const guint8 *wanted);
