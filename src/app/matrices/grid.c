#include "app/matrices/grid.h"

#include "base/number.h"
#include "figure/style.h"

#define GAP 22.0
#define EDGE_WIDTH 36.0
#define LEAST_COST_WIDTH 44.0
/* Above C, with room for its letter. */
#define ROW_GAP (REINS_GRID_TITLE_HEIGHT + 8)
#define WIDEST_NAME 150.0
#define MOST_MEASURED 2000

const ReinsFont reins_grid_name_font = {15, .is_name = TRUE};

/* Of a column that holds the costs of arcs of @kind. */
static double
measure_costs(const ReinsSystem *system, ReinsArcKind kind, double least)
{
  double width = least;
  for (guint a = reins_system_n_arcs(system), n = 0; a-- > 0 && n < MOST_MEASURED;)
    if (reins_system_arc_kind(system, a) == kind && ++n) {
      ReinsNumberText cost = reins_number_exact(reins_system_arc(system, a)->cost);
      double needed = reins_lettering_measure(cost.text, &reins_style_chosen_link.font).x;
      width = fmax(width, ceil(needed * 1.15) + 10);
    }
  return width;
}

static double
measure_names(const ReinsSystem *system, const GArray *vertices)
{
  double widest = 0;
  /* The last names of a large system are the longest, as a rule. */
  for (guint i = vertices->len, n = 0; i-- > 0 && n++ < MOST_MEASURED;) {
    const char *name = reins_system_name(system, reins_indices_at(vertices, i));
    widest = fmax(widest, reins_lettering_measure(name, &reins_grid_name_font).x);
  }
  return ceil(fmin(widest, WIDEST_NAME));
}

static void
measure(ReinsGrid *self)
{
  const ReinsSystem *system = self->system;
  double widest = measure_names(system, self->tails);
  self->input_width = measure_costs(system, REINS_LINK, LEAST_COST_WIDTH);
  self->state_width = self->heads->len > self->n_states
                          ? measure_costs(system, REINS_SENSOR_LINK, EDGE_WIDTH)
                          : EDGE_WIDTH;
  self->turns_names = widest > EDGE_WIDTH - 3;
  self->header = (ReinsPoint){fmax(measure_names(system, self->heads) + 24, 48),
                              REINS_GRID_TITLE_HEIGHT +
                                  (self->turns_names ? widest + 12 : REINS_GRID_CELL_HEIGHT)};
}

ReinsGrid *
reins_grid_new(const ReinsSystem *system)
{
  guint n = reins_system_n_vertices(system);
  ReinsGrid *self = g_new0(ReinsGrid, 1);
  *self = (ReinsGrid){reins_system_ref(system),
                      reins_indices_new(),
                      reins_indices_new(),
                      0,
                      reins_index_map_new(n),
                      reins_index_map_new(n),
                      g_new(guint, reins_system_n_arcs(system) + 1)};
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    for (guint v = 0; v < n; v++) {
      if (reins_system_vertex_kind(system, v) != kind)
        continue;
      self->n_states += kind == REINS_STATE;
      if (kind == REINS_STATE || kind == REINS_INPUT) {
        self->column_of[v] = self->tails->len;
        reins_indices_add(self->tails, v);
      }
      if (kind == REINS_STATE || kind == REINS_OUTPUT)
        reins_indices_add(self->heads, v);
    }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    self->next_in[a] = self->first_in[reins_system_arc(system, a)->head];
    self->first_in[reins_system_arc(system, a)->head] = a;
  }
  measure(self);
  return self;
}

void
reins_grid_free(ReinsGrid *self)
{
  reins_system_unref(self->system);
  g_array_unref(self->tails);
  g_array_unref(self->heads);
  g_free(self->column_of);
  g_free(self->first_in);
  g_free(self->next_in);
  g_free(self);
}

static double
b_start(const ReinsGrid *self)
{
  return self->header.x + self->n_states * self->state_width + GAP;
}

static double
c_start(const ReinsGrid *self)
{
  return self->header.y + self->n_states * REINS_GRID_CELL_HEIGHT + ROW_GAP;
}

ReinsPoint
reins_grid_size(const ReinsGrid *self)
{
  guint n_inputs = self->tails->len - self->n_states, n_outputs = self->heads->len - self->n_states;
  return (ReinsPoint){b_start(self) + n_inputs * self->input_width + GAP,
                      c_start(self) + (n_outputs ? n_outputs * REINS_GRID_CELL_HEIGHT : -ROW_GAP) +
                          GAP};
}

ReinsBox
reins_grid_cell_box(const ReinsGrid *self, ReinsGridCell cell)
{
  guint n = self->n_states;
  ReinsPoint corner = {cell.column < n ? self->header.x + cell.column * self->state_width
                                       : b_start(self) + (cell.column - n) * self->input_width,
                       cell.row < n ? self->header.y + cell.row * REINS_GRID_CELL_HEIGHT
                                    : c_start(self) + (cell.row - n) * REINS_GRID_CELL_HEIGHT};
  return (ReinsBox){corner,
                    {corner.x + (cell.column < n ? self->state_width : self->input_width),
                     corner.y + REINS_GRID_CELL_HEIGHT}};
}

ReinsArcKind
reins_grid_kind(const ReinsGrid *self, ReinsGridCell cell)
{
  return reins_arc_kind_between(cell.column < self->n_states ? REINS_STATE : REINS_INPUT,
                                cell.row < self->n_states ? REINS_STATE : REINS_OUTPUT);
}

ReinsGridCell
reins_grid_step(const ReinsGrid *self, ReinsGridCell cell, gint64 rows, gint64 columns)
{
  gint64 n_columns = cell.row < self->n_states ? self->tails->len : self->n_states;
  guint column = CLAMP(cell.column + columns, 0, n_columns - 1);
  gint64 n_rows = column < self->n_states ? self->heads->len : self->n_states;
  return (ReinsGridCell){CLAMP(cell.row + rows, 0, n_rows - 1), column};
}

double
reins_grid_column_from(const ReinsGrid *self, double x)
{
  return x < b_start(self) ? fmin(floor((x - self->header.x) / self->state_width), self->n_states)
                           : self->n_states + floor((x - b_start(self)) / self->input_width);
}

double
reins_grid_row_from(const ReinsGrid *self, double y)
{
  return y < c_start(self)
             ? fmin(floor((y - self->header.y) / REINS_GRID_CELL_HEIGHT), self->n_states)
             : self->n_states + floor((y - c_start(self)) / REINS_GRID_CELL_HEIGHT);
}

ReinsGridCell
reins_grid_cell_at(const ReinsGrid *self, ReinsPoint point)
{
  double row = reins_grid_row_from(self, point.y), column = reins_grid_column_from(self, point.x);
  gboolean above_c = point.y < c_start(self) && row == self->n_states;
  gboolean before_b = point.x < b_start(self) && column == self->n_states;
  return (ReinsGridCell){row >= 0 && row < self->heads->len && !above_c ? (guint)row : REINS_NONE,
                         column >= 0 && column < self->tails->len && !before_b ? (guint)column
                                                                               : REINS_NONE};
}

guint
reins_grid_arc(const ReinsGrid *self, ReinsGridCell cell)
{
  guint a = self->first_in[reins_indices_at(self->heads, cell.row)];
  while (a != REINS_NONE && self->column_of[reins_system_arc(self->system, a)->tail] != cell.column)
    a = self->next_in[a];
  return a;
}
