#include "app/matrices/grid-drawing.h"

#include "app/viewer/viewer.h"
#include "base/number.h"

#define PIN_SIDE 7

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

/* The part of a matrix that is in view. FALSE where none is. */
static gboolean
find_visible(const Drawing *drawing, ReinsArcKind kind, ReinsGridCell *first, ReinsGridCell *end)
{
  guint n = drawing->grid->n_states;
  *first = drawing->first;
  *end = drawing->end;
  if (reins_arc_kinds[kind].tail == REINS_STATE)
    end->column = MIN(end->column, n);
  else
    first->column = MAX(first->column, n);
  if (reins_arc_kinds[kind].head == REINS_STATE)
    end->row = MIN(end->row, n);
  else
    first->row = MAX(first->row, n);
  return first->column < end->column && first->row < end->row;
}

static void
draw_lines(const Drawing *drawing, ReinsArcKind kind)
{
  ReinsGridCell first, end;
  if (!find_visible(drawing, kind, &first, &end))
    return;
  ReinsBox all = reins_box_join(visible_box(drawing, first),
                                visible_box(drawing, (ReinsGridCell){end.row - 1, end.column - 1}));
  double width = reins_box_size(all).x / (end.column - first.column);
  for (guint i = 0; i <= end.column - first.column; i++)
    fill(drawing,
         (ReinsBox){{all.least.x + i * width, all.least.y},
                    {all.least.x + i * width + 1, all.most.y + 1}},
         REINS_INK_FAINT, 0.55F);
  for (guint i = 0; i <= end.row - first.row; i++)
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
  if (reins_system_has_cost(drawing->grid->system, a))
    write_in(drawing, box, reins_number_exact(arc->cost).text,
             &(ReinsFont){15, is_chosen, .struck = is_off},
             is_chosen ? REINS_INK_CHOSEN
             : is_off  ? REINS_INK_MUTED
                       : REINS_INK_PLAIN,
             FALSE);
  else
    write_in(drawing, (ReinsBox){{box.least.x, box.least.y + 8}, box.most}, "*", &(ReinsFont){21},
             is_off ? REINS_INK_MUTED : REINS_INK_PLAIN, FALSE);
  /* A font strikes text out below its asterisk. */
  if (is_off && reins_system_is_edge(drawing->grid->system, a))
    fill(drawing, reins_box_around(reins_box_centre(box), (ReinsPoint){9, 0.5}), REINS_INK_MUTED,
         1);
  if (reins_system_is_required(drawing->grid->system, a))
    fill(drawing, (ReinsBox){box.least, {box.least.x + PIN_SIDE, box.least.y + PIN_SIDE}},
         REINS_INK_PLAIN, 1);
}

static void
draw_cells(const Drawing *drawing)
{
  const ReinsGrid *grid = drawing->grid;
  for (ReinsArcKind kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    draw_lines(drawing, kind);
  for (guint row = drawing->first.row; row < drawing->end.row; row++)
    for (guint a = grid->first_in[reins_indices_at(grid->heads, row)]; a != REINS_NONE;
         a = grid->next_in[a]) {
      guint column = grid->column_of[reins_system_arc(grid->system, a)->tail];
      if (column >= drawing->first.column && column < drawing->end.column)
        draw_entry(drawing, inside_lines(visible_box(drawing, (ReinsGridCell){row, column})), a);
    }
  if (drawing->view->shows_cursor)
    frame(drawing, inside_lines(visible_box(drawing, drawing->view->cursor)), REINS_INK_CHOSEN, 1);
}

static void
draw_name(const Drawing *drawing, ReinsBox box, guint vertex, gboolean has_cursor, gboolean upwards)
{
  if (reins_item_set_contains(drawing->view->picks, (ReinsItem){REINS_VERTICES, vertex}))
    fill(drawing, box, REINS_INK_CHOSEN, 0.2F);
  write_in(drawing, box, reins_system_name(drawing->grid->system, vertex), &reins_grid_name_font,
           has_cursor && drawing->view->shows_cursor ? REINS_INK_CHOSEN : REINS_INK_PLAIN, upwards);
}

/* A matrix's letter stays above the middle of its columns in view. C's is in the gap above it, and
 * takes the place of A's once A has scrolled away. */
static void
draw_title(const Drawing *drawing, ReinsArcKind kind)
{
  const ReinsGrid *grid = drawing->grid;
  ReinsGridCell first, end;
  if (!find_visible(drawing, kind, &first, &end))
    return;
  ReinsBox corner = visible_box(drawing, first);
  double left = fmax(corner.least.x, grid->header.x);
  double right =
      fmin(visible_box(drawing, (ReinsGridCell){0, end.column - 1}).most.x, drawing->view->size.x);
  double top = first.row > drawing->first.row ? corner.least.y - REINS_GRID_TITLE_HEIGHT - 2 : 0;
  write_in(drawing,
           (ReinsBox){{left, top + 6},
                      {fmax(right, left + grid->state_width), top + REINS_GRID_TITLE_HEIGHT + 2}},
           reins_arc_kinds[kind].matrix, &title_font, REINS_INK_PLAIN, FALSE);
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
              reins_indices_at(grid->tails, column), column == drawing->view->cursor.column,
              grid->turns_names);
  }
  for (ReinsArcKind kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    draw_title(drawing, kind);

  fill(drawing, (ReinsBox){{0, grid->header.y}, {grid->header.x, drawing->view->size.y}},
       REINS_INK_PAPER, 1);
  for (guint row = drawing->first.row; row < drawing->end.row; row++) {
    ReinsBox box = visible_box(drawing, (ReinsGridCell){row, 0});
    draw_name(drawing, (ReinsBox){{8, box.least.y}, {grid->header.x, box.most.y}},
              reins_indices_at(grid->heads, row), row == drawing->view->cursor.row, FALSE);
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
      {(guint)fmax(0, reins_grid_row_from(self, view->scroll.y + self->header.y)),
       (guint)fmax(0, reins_grid_column_from(self, view->scroll.x + self->header.x))},
      {(guint)fmin(self->heads->len, fmax(0, reins_grid_row_from(self, end.y) + 1)),
       (guint)fmin(self->tails->len, fmax(0, reins_grid_column_from(self, end.x) + 1))}};
  fill(&drawing, (ReinsBox){{0, 0}, view->size}, REINS_INK_PAPER, 1);
  draw_cells(&drawing);
  draw_headers(&drawing);
}
