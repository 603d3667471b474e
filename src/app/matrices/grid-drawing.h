/* Draws the cells of a grid that are in view, and no others. */
#pragma once

#include "app/matrices/grid.h"
#include "document/item-set.h"
#include "figure/style.h"

#include <gtk/gtk.h>

typedef struct {
  ReinsPoint scroll, size;
  const ReinsPalette *palette;
  const ReinsItemSet *picks;
  const guint8 *chosen; /* by arc; may be NULL */
  ReinsGridCell cursor;
  gboolean shows_cursor;
} ReinsGridView;

void reins_grid_snapshot(const ReinsGrid *self, const ReinsGridView *view, GtkSnapshot *snapshot);
