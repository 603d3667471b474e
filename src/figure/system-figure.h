/* The figure of a system with what has been found about it. */
#pragma once

#include "figure/figure.h"
#include "figure/geometry.h"
#include "solve/selection.h"

typedef enum {
  REINS_SHOW_COSTS = 1 << 0,
  REINS_SHOW_UNCHOSEN = 1 << 1, /* the links outside the selection, where there is one */
  REINS_SHOW_HULLS = 1 << 2,
  REINS_SHOW_REASONS = 1 << 3, /* unreachable states, a dilation, inputs that break Assumption 3 */
  REINS_SHOW_MATCHING = 1 << 4,
  REINS_SHOW_NOTES = 1 << 5,
  REINS_SHOW_USUAL = REINS_SHOW_COSTS | REINS_SHOW_UNCHOSEN | REINS_SHOW_HULLS |
                     REINS_SHOW_REASONS | REINS_SHOW_NOTES,
} ReinsShow;

/* Every pointer may be NULL. The findings must be of a system with the geometry's structure. */
typedef struct {
  ReinsShow show;
  const ReinsAnalysis *analysis;
  const ReinsSelection *selection;
  /* By vertex and by arc: styles that replace the usual ones, where they are not NULL. */
  const ReinsStyle *const *vertex_styles;
  const ReinsStyle *const *arc_styles;
} ReinsFindings;

/* Each shape of a vertex, an arc, a cost or a note has that as its owner. */
ReinsFigure *reins_system_figure(const ReinsGeometry *geometry, const ReinsFindings *findings);
