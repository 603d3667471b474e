#include "app/matrices/grid-drawing.h"

#include "app/viewer/viewer.h"
#include "base/number.h"

static const ReinsFont title_font = {18, .italic = TRUE};

typedef struct {
  const ReinsGrid *grid;
  const ReinsGridView *view;
  GtkSnapshot *snapshot;
  ReinsGridCell first, end; /* of the cells in view */
} Drawing;

/* In the widget's pixels, which a float can hold exactly however large the grid is. */
static ReinsBox
visible_box(const Drawing *drawing, ReinsGridCell cell)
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
  ReinsBox all =
      reins_box_join(visible_box(drawing, (ReinsGridCell){drawing->first.row, first}),
                     visible_box(drawing, (ReinsGridCell){drawing->end.row - 1, end - 1}));
  double width = reins_box_size(all).x / (end - first);
  for (guint i = 0; i <= end - first; i++)
    fill(drawing,
         (ReinsBox){{all.least.x + i * width, all.least.y},
                    {all.least.x + i * width + 1, all.most.y + 1}},
         REINS_INK_FAINT, 0.55F);
  for (guint i = 0; i <= drawing->end.row - drawing->first.row; i++)
    fill(drawing,
         (ReinsBox){{all.least.x, all.least.y + i * REINS_GRID_CELL_HEIGHT},
                    {all.most.x, all.least.y + i * REINS_GRID_CELL_HEIGHT + 1}},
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
        draw_entry(drawing, inside_lines(visible_box(drawing, (ReinsGridCell){row, column})), a);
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
  write_in(drawing, box, reins_system_name(drawing->grid->system, vertex), &reins_grid_name_font,
           has_cursor && drawing->view->shows_cursor ? REINS_INK_CHOSEN : REINS_INK_PLAIN, upwards);
}

/* A matrix's letter stays above the middle of its columns in view. */
static void
draw_title(const Drawing *drawing, const char *letter, guint first, guint end)
{
  if (first >= end)
    return;
  double left =
      fmax(visible_box(drawing, (ReinsGridCell){0, first}).least.x, drawing->grid->header.x);
  double right =
      fmin(visible_box(drawing, (ReinsGridCell){0, end - 1}).most.x, drawing->view->size.x);
  write_in(drawing,
           (ReinsBox){{left, 6},
                      {fmax(right, left + REINS_GRID_EDGE_WIDTH), REINS_GRID_TITLE_HEIGHT + 2}},
           letter, &title_font, REINS_INK_PLAIN, FALSE);
}

static void
draw_headers(const Drawing *drawing)
{
  const ReinsGrid *grid = drawing->grid;
  fill(drawing, (ReinsBox){{0, 0}, {drawing->view->size.x, grid->header.y}}, REINS_INK_PAPER, 1);
  for (guint column = drawing->first.column; column < drawing->end.column; column++) {
    ReinsBox box = visible_box(drawing, (ReinsGridCell){0, column});
    draw_name(drawing,
              (ReinsBox){{box.least.x, REINS_GRID_TITLE_HEIGHT}, {box.most.x, grid->header.y}},
              column, column == drawing->view->cursor.column, grid->turns_names);
  }
  draw_title(drawing, "A", drawing->first.column, MIN(drawing->end.column, grid->n_states));
  draw_title(drawing, "B", MAX(drawing->first.column, grid->n_states), drawing->end.column);

  fill(drawing, (ReinsBox){{0, grid->header.y}, {grid->header.x, drawing->view->size.y}},
       REINS_INK_PAPER, 1);
  for (guint row = drawing->first.row; row < drawing->end.row; row++) {
    ReinsBox box = visible_box(drawing, (ReinsGridCell){row, 0});
    draw_name(drawing, (ReinsBox){{8, box.least.y}, {grid->header.x, box.most.y}}, row,
              row == drawing->view->cursor.row, FALSE);
  }
  fill(drawing, (ReinsBox){{0, 0}, grid->header}, REINS_INK_PAPER, 1);
}

void
reins_grid_snapshot(const ReinsGrid *self, const ReinsGridView *view, GtkSnapshot *snapshot)
{
  ReinsPoint end = reins_point_add(view->scroll, view->size);
  Drawing drawing = {
      self,
      view,
      snapshot,
      {(guint)(view->scroll.y / REINS_GRID_CELL_HEIGHT),
       (guint)fmax(0, reins_grid_column_from(self, view->scroll.x + self->header.x))},
      {(guint)fmin(self->n_states, end.y / REINS_GRID_CELL_HEIGHT),
       (guint)fmin(self->vertices->len, fmax(0, reins_grid_column_from(self, end.x) + 1))}};
  fill(&drawing, (ReinsBox){{0, 0}, view->size}, REINS_INK_PAPER, 1);
  draw_cells(&drawing);
  draw_headers(&drawing);
}
