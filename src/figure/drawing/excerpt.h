/* A neighbourhood as a drawing of its own, so that it can be laid out and routed for the page. It
 * shows what was found about the whole system, but no SCCs, since it may hold only parts of them.
 */
#pragma once

#include "analysis/neighbourhood.h"
#include "figure/drawing/system-figure.h"

/* The rows of @drawing that @neighbourhood has, in their order. */
ReinsSystem *reins_excerpt_new(const ReinsSystem *drawing, const ReinsNeighbourhood *neighbourhood);
/* As reins_system_figure_with_keys(), with the @geometry of the excerpt and the @findings of the
 * whole. */
ReinsFigure *reins_excerpt_figure(const ReinsNeighbourhood *neighbourhood,
                                  const ReinsGeometry *geometry, const ReinsFindings *findings,
                                  ReinsLegend *legend);
