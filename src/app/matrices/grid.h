/* A and B side by side as cells: where each is, what it holds, and how it is drawn. Only the cells
 * in view are ever drawn. Rows are the states; columns are the states and then the inputs. */
#pragma once

#include "document/item-set.h"
#include "figure/box.h"
#include "figure/look.h"

#include <gtk/gtk.h>

typedef struct {
  guint row, column;
} ReinsCell;

typedef struct {
  ReinsSystem *system;
  GArray *vertices; /* by column; the first n_states are also the rows */
  guint n_states;
  guint *column_of;          /* by vertex */
  guint *first_in, *next_in; /* each state's arcs, chained */
  ReinsPoint header;         /* the width of the row names, and the height above the cells */
  double cost_width;
  gboolean turns_names; /* column names run upwards, being too long to lie flat */
} ReinsGrid;

typedef struct {
  ReinsPoint scroll, size;
  const ReinsPalette *palette;
  const ReinsItemSet *picks;
  const guint8 *chosen; /* by arc; may be NULL */
  ReinsCell cursor;
  gboolean shows_cursor;
} ReinsGridView;

ReinsGrid *reins_grid_new(const ReinsSystem *system);
void reins_grid_free(ReinsGrid *self);

/* The size of all the cells and headers. */
ReinsPoint reins_grid_size(const ReinsGrid *self);
/* Before scrolling. */
ReinsBox reins_grid_cell_box(const ReinsGrid *self, ReinsCell cell);
/* Either index is REINS_NONE where @point, before scrolling, is beside the cells. */
ReinsCell reins_grid_cell_at(const ReinsGrid *self, ReinsPoint point);
/* The cell's edge or link, or REINS_NONE. */
guint reins_grid_arc(const ReinsGrid *self, ReinsCell cell);

void reins_grid_snapshot(const ReinsGrid *self, const ReinsGridView *view, GtkSnapshot *snapshot);
