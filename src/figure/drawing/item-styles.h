/* The style in which each vertex and arc is drawn, once all layers and conventions have had their
 * say. What is left out has reins_style_hidden. */
#pragma once

#include "figure/drawing/findings.h"
#include "figure/drawing/geometry.h"

typedef struct {
  ReinsMarks *marks;
  const ReinsStyle **vertices, **arcs;
  /* By kind: every state has one such link, all alike, so only those that are marked are drawn. */
  gboolean is_implied[REINS_N_ARC_KINDS];
} ReinsItemStyles;

ReinsItemStyles reins_item_styles_resolve(const ReinsGeometry *geometry,
                                          const ReinsFindings *findings);
void reins_item_styles_clear(ReinsItemStyles *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReinsItemStyles, reins_item_styles_clear)
