#include "app/matrices/grid.h"

#include "app/viewer.h"
#include "system/number.h"

#define CELL_HEIGHT 30.0
#define EDGE_WIDTH 36.0
#define GAP 22.0
#define TITLE_HEIGHT 30.0
#define WIDEST_NAME 150.0
#define MOST_MEASURED 2000

static const ReinsFont name_font = {15, .is_name = TRUE};
static const ReinsFont title_font = {18, .italic = TRUE};

static void
measure(ReinsGrid *self)
{
  const ReinsSystem *system = self->system;
  double widest = 0;
  /* The last names of a large system are the longest, as a rule. */
  for (guint v = reins_system_n_vertices(system), n = 0; v-- > 0 && n++ < MOST_MEASURED;)
    widest = fmax(widest, reins_lettering_measure(reins_system_name(system, v), &name_font).x);
  self->cost_width = 44;
  for (guint a = reins_system_n_arcs(system), n = 0; a-- > 0 && n < MOST_MEASURED;)
    if (reins_system_is_link(system, a) && ++n)
      self->cost_width = fmax(
          self->cost_width,
          ceil(reins_lettering_measure(reins_number_exact(reins_system_arc(system, a)->cost).text,
                                       &reins_look_chosen_link.font)
                   .x *
               1.15) +
              10);
  self->turns_names = widest > EDGE_WIDTH - 3;
  widest = ceil(fmin(widest, WIDEST_NAME));
  self->header = (ReinsPoint){fmax(widest + 24, 48),
                              TITLE_HEIGHT + (self->turns_names ? widest + 12 : CELL_HEIGHT)};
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
  return self->header.x + self->n_states * EDGE_WIDTH + GAP;
}

ReinsPoint
reins_grid_size(const ReinsGrid *self)
{
  return (ReinsPoint){b_start(self) + (self->vertices->len - self->n_states) * self->cost_width +
                          GAP,
                      self->header.y + self->n_states * CELL_HEIGHT + GAP};
}

ReinsBox
reins_grid_cell_box(const ReinsGrid *self, ReinsCell cell)
{
  gboolean in_a = cell.column < self->n_states;
  ReinsPoint corner = {in_a ? self->header.x + cell.column * EDGE_WIDTH
                            : b_start(self) + (cell.column - self->n_states) * self->cost_width,
                       self->header.y + cell.row * CELL_HEIGHT};
  return (ReinsBox){corner,
                    {corner.x + (in_a ? EDGE_WIDTH : self->cost_width), corner.y + CELL_HEIGHT}};
}

/* The column at @x or, in a margin, the one after. */
static double
column_from(const ReinsGrid *self, double x)
{
  return x < b_start(self) ? fmin(floor((x - self->header.x) / EDGE_WIDTH), self->n_states)
                           : self->n_states + floor((x - b_start(self)) / self->cost_width);
}

ReinsCell
reins_grid_cell_at(const ReinsGrid *self, ReinsPoint point)
{
  double row = floor((point.y - self->header.y) / CELL_HEIGHT), column = column_from(self, point.x);
  gboolean in_gap = point.x < b_start(self) && column == self->n_states;
  return (ReinsCell){row >= 0 && row < self->n_states ? (guint)row : REINS_NONE,
                     column >= 0 && column < self->vertices->len && !in_gap ? (guint)column
                                                                            : REINS_NONE};
}

guint
reins_grid_arc(const ReinsGrid *self, ReinsCell cell)
{
  guint a = self->first_in[reins_indices_at(self->vertices, cell.row)];
  while (a != REINS_NONE && self->column_of[reins_system_arc(self->system, a)->tail] != cell.column)
    a = self->next_in[a];
  return a;
}

typedef struct {
  const ReinsGrid *grid;
  const ReinsGridView *view;
  GtkSnapshot *snapshot;
  ReinsCell first, end; /* of the cells in view */
} Drawing;

/* In the widget's pixels, which a float can hold exactly however large the grid is. */
static ReinsBox
visible_box(const Drawing *drawing, ReinsCell cell)
{
  ReinsBox box = reins_grid_cell_box(drawing->grid, cell);
  return (ReinsBox){reins_point_sub(box.least, drawing->view->scroll),
                    reins_point_sub(box.most, drawing->view->scroll)};
}

static graphene_rect_t
as_rect(ReinsBox box)
{
  return GRAPHENE_RECT_INIT(box.least.x, box.least.y, reins_box_size(box).x, reins_box_size(box).y);
}

static void
fill(const Drawing *drawing, ReinsBox box, ReinsInk ink, float alpha)
{
  GdkRGBA colour = reins_ink_colour(drawing->view->palette, ink, alpha);
  graphene_rect_t rect = as_rect(box);
  gtk_snapshot_append_color(drawing->snapshot, &colour, &rect);
}

static void
frame(const Drawing *drawing, ReinsBox box, ReinsInk ink, float alpha)
{
  GdkRGBA colour = reins_ink_colour(drawing->view->palette, ink, alpha);
  GskRoundedRect outline = {as_rect(box)};
  gtk_snapshot_append_border(drawing->snapshot, &outline, (float[]){2, 2, 2, 2},
                             (GdkRGBA[]){colour, colour, colour, colour});
}

/* Text too long for @box loses its middle. */
static void
write_in(const Drawing *drawing, ReinsBox box, const char *text, const ReinsFont *font,
         ReinsInk ink, gboolean upwards)
{
  ReinsPoint origin, size = reins_box_size(box);
  PangoLayout *layout = reins_lettering_lay_out(text, font, &origin);
  double room = (upwards ? size.y : size.x) / 2 - 1;
  g_autoptr(GObject) shortened = -origin.x > room ? G_OBJECT(pango_layout_copy(layout)) : NULL;
  if (shortened) {
    layout = PANGO_LAYOUT(shortened);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_MIDDLE);
    pango_layout_set_width(layout, (int)(2 * room - 6) * PANGO_SCALE);
  }
  GdkRGBA colour = reins_ink_colour(drawing->view->palette, ink, 1);
  gtk_snapshot_save(drawing->snapshot);
  gtk_snapshot_translate(drawing->snapshot,
                         &GRAPHENE_POINT_INIT(reins_box_centre(box).x, reins_box_centre(box).y));
  if (upwards)
    gtk_snapshot_rotate(drawing->snapshot, -90);
  gtk_snapshot_translate(
      drawing->snapshot,
      &GRAPHENE_POINT_INIT(upwards || shortened ? 4 - room : origin.x, round(origin.y)));
  gtk_snapshot_append_layout(drawing->snapshot, layout, &colour);
  gtk_snapshot_restore(drawing->snapshot);
}

/* The lines of the columns from @first up to @end, which are all in one matrix. */
static void
draw_lines(const Drawing *drawing, guint first, guint end)
{
  if (first >= end || drawing->first.row >= drawing->end.row)
    return;
  ReinsBox all = reins_box_join(visible_box(drawing, (ReinsCell){drawing->first.row, first}),
                                visible_box(drawing, (ReinsCell){drawing->end.row - 1, end - 1}));
  double width = reins_box_size(all).x / (end - first);
  for (guint i = 0; i <= end - first; i++)
    fill(drawing,
         (ReinsBox){{all.least.x + i * width, all.least.y},
                    {all.least.x + i * width + 1, all.most.y + 1}},
         REINS_INK_FAINT, 0.55F);
  for (guint i = 0; i <= drawing->end.row - drawing->first.row; i++)
    fill(drawing,
         (ReinsBox){{all.least.x, all.least.y + i * CELL_HEIGHT},
                    {all.most.x, all.least.y + i * CELL_HEIGHT + 1}},
         REINS_INK_FAINT, 0.55F);
}

static ReinsBox
inside_lines(ReinsBox box)
{
  return (ReinsBox){{box.least.x + 1, box.least.y + 1}, box.most};
}

static void
draw_entry(const Drawing *drawing, ReinsBox box, guint a)
{
  const ReinsArc *arc = reins_system_arc(drawing->grid->system, a);
  gboolean is_chosen = drawing->view->chosen && drawing->view->chosen[a],
           is_off = arc->flags & REINS_ARC_OFF;
  fill(drawing, box, is_chosen ? REINS_INK_CHOSEN_WASH : REINS_INK_HULL, 1);
  if (reins_item_set_contains(drawing->view->picks, (ReinsItem){REINS_ARCS, a}))
    frame(drawing, box, REINS_INK_CHOSEN, 0.4F);
  if (reins_system_is_link(drawing->grid->system, a))
    write_in(drawing, box, reins_number_exact(arc->cost).text,
             &(ReinsFont){15, is_chosen, .struck = is_off},
             is_chosen ? REINS_INK_CHOSEN
             : is_off  ? REINS_INK_MUTED
                       : REINS_INK_PLAIN,
             FALSE);
  else
    write_in(drawing, (ReinsBox){{box.least.x, box.least.y + 8}, box.most}, "*", &(ReinsFont){21},
             REINS_INK_PLAIN, FALSE);
}

static void
draw_cells(const Drawing *drawing)
{
  const ReinsGrid *grid = drawing->grid;
  draw_lines(drawing, drawing->first.column, MIN(drawing->end.column, grid->n_states));
  draw_lines(drawing, MAX(drawing->first.column, grid->n_states), drawing->end.column);
  for (guint row = drawing->first.row; row < drawing->end.row; row++)
    for (guint a = grid->first_in[reins_indices_at(grid->vertices, row)]; a != REINS_NONE;
         a = grid->next_in[a]) {
      guint column = grid->column_of[reins_system_arc(grid->system, a)->tail];
      if (column >= drawing->first.column && column < drawing->end.column)
        draw_entry(drawing, inside_lines(visible_box(drawing, (ReinsCell){row, column})), a);
    }
  if (drawing->view->shows_cursor)
    frame(drawing, inside_lines(visible_box(drawing, drawing->view->cursor)), REINS_INK_CHOSEN, 1);
}

static void
draw_name(const Drawing *drawing, ReinsBox box, guint column, gboolean has_cursor, gboolean upwards)
{
  guint vertex = reins_indices_at(drawing->grid->vertices, column);
  if (reins_item_set_contains(drawing->view->picks, (ReinsItem){REINS_VERTICES, vertex}))
    fill(drawing, box, REINS_INK_CHOSEN, 0.2F);
  write_in(drawing, box, reins_system_name(drawing->grid->system, vertex), &name_font,
           has_cursor && drawing->view->shows_cursor ? REINS_INK_CHOSEN : REINS_INK_PLAIN, upwards);
}

/* A matrix's letter stays above the middle of its columns in view. */
static void
draw_title(const Drawing *drawing, const char *letter, guint first, guint end)
{
  if (first >= end)
    return;
  double left = fmax(visible_box(drawing, (ReinsCell){0, first}).least.x, drawing->grid->header.x);
  double right = fmin(visible_box(drawing, (ReinsCell){0, end - 1}).most.x, drawing->view->size.x);
  write_in(drawing, (ReinsBox){{left, 6}, {fmax(right, left + EDGE_WIDTH), TITLE_HEIGHT + 2}},
           letter, &title_font, REINS_INK_PLAIN, FALSE);
}

static void
draw_headers(const Drawing *drawing)
{
  const ReinsGrid *grid = drawing->grid;
  fill(drawing, (ReinsBox){{0, 0}, {drawing->view->size.x, grid->header.y}}, REINS_INK_PAPER, 1);
  for (guint column = drawing->first.column; column < drawing->end.column; column++) {
    ReinsBox box = visible_box(drawing, (ReinsCell){0, column});
    draw_name(drawing, (ReinsBox){{box.least.x, TITLE_HEIGHT}, {box.most.x, grid->header.y}},
              column, column == drawing->view->cursor.column, grid->turns_names);
  }
  draw_title(drawing, "A", drawing->first.column, MIN(drawing->end.column, grid->n_states));
  draw_title(drawing, "B", MAX(drawing->first.column, grid->n_states), drawing->end.column);

  fill(drawing, (ReinsBox){{0, grid->header.y}, {grid->header.x, drawing->view->size.y}},
       REINS_INK_PAPER, 1);
  for (guint row = drawing->first.row; row < drawing->end.row; row++) {
    ReinsBox box = visible_box(drawing, (ReinsCell){row, 0});
    draw_name(drawing, (ReinsBox){{8, box.least.y}, {grid->header.x, box.most.y}}, row,
              row == drawing->view->cursor.row, FALSE);
  }
  fill(drawing, (ReinsBox){{0, 0}, grid->header}, REINS_INK_PAPER, 1);
}

void
reins_grid_snapshot(const ReinsGrid *self, const ReinsGridView *view, GtkSnapshot *snapshot)
{
  ReinsPoint end = reins_point_add(view->scroll, view->size);
  Drawing drawing = {self,
                     view,
                     snapshot,
                     {(guint)(view->scroll.y / CELL_HEIGHT),
                      (guint)fmax(0, column_from(self, view->scroll.x + self->header.x))},
                     {(guint)fmin(self->n_states, end.y / CELL_HEIGHT),
                      (guint)fmin(self->vertices->len, fmax(0, column_from(self, end.x) + 1))}};
  fill(&drawing, (ReinsBox){{0, 0}, view->size}, REINS_INK_PAPER, 1);
  draw_cells(&drawing);
  draw_headers(&drawing);
}
