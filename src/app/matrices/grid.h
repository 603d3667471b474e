/* A, with B beside it and C below it, as cells: where each is, and what it holds. Rows are the
 * states and then the outputs; columns are the states and then the inputs. */
#pragma once

#include "figure/box.h"
#include "figure/lettering.h"
#include "model/system.h"

#define REINS_GRID_CELL_HEIGHT 30.0
#define REINS_GRID_TITLE_HEIGHT 30.0

extern const ReinsFont reins_grid_name_font;

typedef struct {
  guint row, column;
} ReinsGridCell;

typedef struct {
  ReinsSystem *system;
  GArray *tails, *heads; /* the vertex of each column, and of each row */
  guint n_states;
  guint *column_of;                /* by vertex */
  guint *first_in, *next_in;       /* the arcs into each vertex, chained */
  ReinsPoint header;               /* the width of the row names, and the height above the cells */
  double state_width, input_width; /* of a column */
  gboolean turns_names;            /* column names run upwards, being too long to lie flat */
} ReinsGrid;

ReinsGrid *reins_grid_new(const ReinsSystem *system);
void reins_grid_free(ReinsGrid *self);

/* The size of all the cells and headers. */
ReinsPoint reins_grid_size(const ReinsGrid *self);
/* Before scrolling. */
ReinsBox reins_grid_cell_box(const ReinsGrid *self, ReinsGridCell cell);
/* The matrix that @cell is in, or REINS_N_ARC_KINDS below B, where there is none. */
ReinsArcKind reins_grid_kind(const ReinsGrid *self, ReinsGridCell cell);
/* The cell that a step from @cell leads to, without leaving the matrices. */
ReinsGridCell reins_grid_step(const ReinsGrid *self, ReinsGridCell cell, gint64 rows,
                              gint64 columns);
/* Either index is REINS_NONE where @point, before scrolling, is beside the cells. */
ReinsGridCell reins_grid_cell_at(const ReinsGrid *self, ReinsPoint point);
/* The column at @x or, in a margin, the one after. It may lie beyond the grid. */
double reins_grid_column_from(const ReinsGrid *self, double x);
/* The same for the row at @y. */
double reins_grid_row_from(const ReinsGrid *self, double y);
/* The cell's arc, or REINS_NONE. */
guint reins_grid_arc(const ReinsGrid *self, ReinsGridCell cell);
