#include "app/matrices/grid.h"

#include "base/number.h"
#include "figure/style.h"

#define GAP 22.0
#define WIDEST_NAME 150.0
#define MOST_MEASURED 2000

const ReinsFont reins_grid_name_font = {15, .is_name = TRUE};

static void
measure(ReinsGrid *self)
{
  const ReinsSystem *system = self->system;
  double widest = 0;
  /* The last names of a large system are the longest, as a rule. */
  for (guint v = reins_system_n_vertices(system), n = 0; v-- > 0 && n++ < MOST_MEASURED;)
    widest = fmax(widest,
                  reins_lettering_measure(reins_system_name(system, v), &reins_grid_name_font).x);
  self->cost_width = 44;
  for (guint a = reins_system_n_arcs(system), n = 0; a-- > 0 && n < MOST_MEASURED;)
    if (reins_system_is_link(system, a) && ++n)
      self->cost_width = fmax(
          self->cost_width,
          ceil(reins_lettering_measure(reins_number_exact(reins_system_arc(system, a)->cost).text,
                                       &reins_style_chosen_link.font)
                   .x *
               1.15) +
              10);
  self->turns_names = widest > REINS_GRID_EDGE_WIDTH - 3;
  widest = ceil(fmin(widest, WIDEST_NAME));
  self->header = (ReinsPoint){fmax(widest + 24, 48),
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
                      0,
                      reins_index_map_new(n),
                      reins_index_map_new(n),
                      g_new(guint, reins_system_n_arcs(system) + 1)};
  for (int states = 1; states >= 0; states--)
    for (guint v = 0; v < n; v++)
      if (reins_system_is_state(system, v) == states) {
        self->column_of[v] = self->vertices->len;
        self->n_states += states;
        reins_indices_add(self->vertices, v);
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
  g_array_unref(self->vertices);
  g_free(self->column_of);
  g_free(self->first_in);
  g_free(self->next_in);
  g_free(self);
}

static double
b_start(const ReinsGrid *self)
{
  return self->header.x + self->n_states * REINS_GRID_EDGE_WIDTH + GAP;
}

ReinsPoint
reins_grid_size(const ReinsGrid *self)
{
  return (ReinsPoint){b_start(self) + (self->vertices->len - self->n_states) * self->cost_width +
                          GAP,
                      self->header.y + self->n_states * REINS_GRID_CELL_HEIGHT + GAP};
}

ReinsBox
reins_grid_cell_box(const ReinsGrid *self, ReinsGridCell cell)
{
  gboolean in_a = cell.column < self->n_states;
  ReinsPoint corner = {in_a ? self->header.x + cell.column * REINS_GRID_EDGE_WIDTH
                            : b_start(self) + (cell.column - self->n_states) * self->cost_width,
                       self->header.y + cell.row * REINS_GRID_CELL_HEIGHT};
  return (ReinsBox){corner,
                    {corner.x + (in_a ? REINS_GRID_EDGE_WIDTH : self->cost_width),
                     corner.y + REINS_GRID_CELL_HEIGHT}};
}

double
reins_grid_column_from(const ReinsGrid *self, double x)
{
  return x < b_start(self)
             ? fmin(floor((x - self->header.x) / REINS_GRID_EDGE_WIDTH), self->n_states)
             : self->n_states + floor((x - b_start(self)) / self->cost_width);
}

ReinsGridCell
reins_grid_cell_at(const ReinsGrid *self, ReinsPoint point)
{
  double row = floor((point.y - self->header.y) / REINS_GRID_CELL_HEIGHT),
         column = reins_grid_column_from(self, point.x);
  gboolean in_gap = point.x < b_start(self) && column == self->n_states;
  return (ReinsGridCell){row >= 0 && row < self->n_states ? (guint)row : REINS_NONE,
                         column >= 0 && column < self->vertices->len && !in_gap ? (guint)column
                                                                                : REINS_NONE};
}

guint
reins_grid_arc(const ReinsGrid *self, ReinsGridCell cell)
{
  guint a = self->first_in[reins_indices_at(self->vertices, cell.row)];
  while (a != REINS_NONE && self->column_of[reins_system_arc(self->system, a)->tail] != cell.column)
    a = self->next_in[a];
  return a;
}
