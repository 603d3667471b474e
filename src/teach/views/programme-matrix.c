#include "teach/styles.h"
#include "teach/views/notation.h"
#include "teach/views/programme-figure.h"

#include <glib/gi18n.h>

#define ROW_HEIGHT 21.0
#define LEAST_COLUMN_WIDTH 23.0
#define LABEL_GAP 9.0
#define INK(name) REINS_INK_##name

static const ReinsStyle label_style = {"matrix label", .text = INK(PLAIN),
                                       .font = {14, .is_name = TRUE}};
static const ReinsStyle arrow_style = {"matrix arrow", .text = INK(MUTED), .font = {10.5}};
static const ReinsStyle entry_style = {"matrix entry", .text = INK(PLAIN), .font = {14}};
static const ReinsStyle marked_style = {"submatrix entry", INK(ERROR), INK(ERROR_WASH),
                                        INK(PLAIN),        1.1,        .font = {14, .bold = TRUE}};
static const ReinsStyle stripe_style = {"matrix stripe", .fill = INK(HULL)};
static const ReinsStyle rule_style = {"matrix rule", INK(FAINT), .width = 0.8};
static const ReinsStyle bracket_style = {"matrix bracket", INK(PLAIN), .width = 1.2};

/* Some rows and columns of the programme, with the top left corner of the cells at the origin. */
typedef struct {
  const ReinsSolvedProgramme *solved;
  const guint *rows, *columns;
  guint n_rows, n_columns;
  gboolean is_complete; /* and not the submatrix alone */
  double *lefts;        /* by column, and then the right side */
  ReinsFigure *figure;
} Grid;

static gboolean
has_index(const guint *indices, guint count, guint index)
{
  for (guint i = 0; i < count; i++)
    if (indices[i] == index)
      return TRUE;
  return FALSE;
}

/* An arc's column is headed by its tail above its head, as it was drawn. */
static void
add_column_labels(Grid *self)
{
  const ReinsProgramme *programme = self->solved->programme;
  const ReinsSystem *system = programme->analysis->system;
  for (guint j = 0; j < self->n_columns; j++) {
    ReinsItem owner = reins_column_owner(programme, self->columns[j]);
    gboolean is_arc = owner.index != REINS_NONE;
    g_autofree char *z = reins_column_name(programme, self->columns[j]);
    const char *tail =
        is_arc ? reins_system_name(system, reins_system_drawn_tail(system, owner.index)) : "";
    const char *head =
        is_arc ? reins_system_name(system, reins_system_drawn_head(system, owner.index)) : z;
    double width = MAX(reins_lettering_measure(tail, &label_style.font).x,
                       reins_lettering_measure(head, &label_style.font).x);
    self->lefts[j + 1] = self->lefts[j] + MAX(LEAST_COLUMN_WIDTH, width + 6);
    double x = (self->lefts[j] + self->lefts[j + 1]) / 2;
    reins_figure_add_text(self->figure, &label_style, owner, (ReinsPoint){x, -13}, head);
    if (is_arc) {
      reins_figure_add_text(self->figure, &arrow_style, owner, (ReinsPoint){x, -25}, "↓");
      reins_figure_add_text(self->figure, &label_style, owner, (ReinsPoint){x, -40}, tail);
    }
  }
}

static void
add_row_labels(Grid *self)
{
  const ReinsProgramme *programme = self->solved->programme;
  double widest = 0;
  for (guint i = 0; i < self->n_rows; i++) {
    g_autofree char *name = reins_row_name(programme, self->rows[i]);
    double width = reins_lettering_measure(name, &label_style.font).x;
    widest = MAX(widest, width);
    reins_figure_add_text(self->figure, &label_style, reins_row_owner(programme, self->rows[i]),
                          (ReinsPoint){-LABEL_GAP - width / 2, (i + 0.5) * ROW_HEIGHT}, name);
  }
  for (guint i = 0; i < self->n_rows; i++) {
    guint number = reins_row_number(programme, self->rows[i]);
    if (i > 0 && number == reins_row_number(programme, self->rows[i - 1]))
      continue;
    g_autofree char *text = g_strdup_printf("(%u)", number);
    reins_figure_add_text(self->figure, &reins_style_caption, REINS_NO_ITEM,
                          (ReinsPoint){-widest - 2 * LABEL_GAP - 6, (i + 0.5) * ROW_HEIGHT}, text);
    if (i > 0 && self->is_complete)
      reins_figure_add_line(self->figure, &rule_style,
                            (ReinsPoint){-widest - 2 * LABEL_GAP - 14, i * ROW_HEIGHT},
                            (ReinsPoint){self->lefts[self->n_columns], i * ROW_HEIGHT});
  }
}

static void
add_frame(Grid *self)
{
  const ReinsProgramme *programme = self->solved->programme;
  double right = self->lefts[self->n_columns], bottom = self->n_rows * ROW_HEIGHT;
  for (guint j = 0; self->is_complete && j < self->n_columns; j++) {
    double from = self->lefts[j], to = self->lefts[j + 1];
    if (j % 2)
      reins_figure_add_path(self->figure, &stripe_style,
                            (ReinsPoint[]){{from, 0}, {to, 0}, {to, bottom}, {from, bottom}}, 4,
                            TRUE);
    if (j > 0 && (j == programme->first_link_column || j == programme->first_z_column))
      reins_figure_add_line(self->figure, &rule_style, (ReinsPoint){from, -48},
                            (ReinsPoint){from, bottom});
  }
  for (int side = 0; side < 2; side++) {
    double x = side ? right + 3 : -3, tip = side ? x - 6 : x + 6;
    reins_figure_add_path(self->figure, &bracket_style,
                          (ReinsPoint[]){{tip, -2}, {x, -2}, {x, bottom + 2}, {tip, bottom + 2}}, 4,
                          FALSE);
  }
}

/* Zeros are left blank, except in the submatrix. */
static void
add_entries(Grid *self)
{
  const ReinsProgramme *programme = self->solved->programme;
  const ReinsSubmatrix *found = &self->solved->submatrix;
  for (guint j = 0; j < self->n_columns; j++) {
    gboolean in_columns = has_index(found->columns, found->order, self->columns[j]);
    ReinsItem owner = reins_column_owner(programme, self->columns[j]);
    for (guint i = 0; i < self->n_rows; i++) {
      int value = reins_programme_entry(programme, self->rows[i], self->columns[j]);
      const char *text = value > 0 ? "1" : value < 0 ? "−1" : "0";
      ReinsOutline cell = {{(self->lefts[j] + self->lefts[j + 1]) / 2, (i + 0.5) * ROW_HEIGHT},
                           {LEAST_COLUMN_WIDTH / 2 - 1.5, ROW_HEIGHT / 2 - 1.5},
                           3};
      if (self->is_complete && in_columns && has_index(found->rows, found->order, self->rows[i]))
        reins_figure_add_node(self->figure, &marked_style, owner, &cell, text);
      else if (value != 0 || !self->is_complete)
        reins_figure_add_text(self->figure, &entry_style, owner, cell.centre, text);
    }
  }
}

static ReinsFigure *
draw_grid(Grid grid)
{
  g_autofree double *lefts = g_new0(double, grid.n_columns + 1);
  grid.lefts = lefts;
  grid.figure = reins_figure_new();
  add_column_labels(&grid);
  add_frame(&grid);
  add_row_labels(&grid);
  add_entries(&grid);
  return grid.figure;
}

static void
add_submatrix(const ReinsSolvedProgramme *solved, ReinsFigure *figure)
{
  static const ReinsStyle verdict = {"determinant", .text = INK(ERROR), .font = {16, .bold = TRUE}};
  const ReinsSubmatrix *found = &solved->submatrix;
  g_autoptr(ReinsFigure) alone =
      draw_grid((Grid){solved, found->rows, found->columns, found->order, found->order});
  /* Translators: %s is 2 or −2. */
  g_autofree char *text = g_strdup_printf(_("determinant %s"), found->determinant > 0 ? "2" : "−2");
  reins_figure_add_text(alone, &verdict, REINS_NO_ITEM,
                        (ReinsPoint){alone->box.most.x / 2, alone->box.most.y + 18}, text);
  reins_figure_add_figure(figure, alone,
                          (ReinsPoint){figure->box.most.x + 36 - alone->box.least.x, 0});
}

static void
write_plain(const ReinsSolvedProgramme *solved, GString *plain)
{
  const ReinsProgramme *programme = solved->programme;
  for (guint column = 0; column < programme->n_columns; column++) {
    g_autofree char *name = reins_column_name(programme, column);
    g_string_append_printf(plain, "\t%s", name);
  }
  for (guint row = 0; row < reins_solved_programme_n_rows(solved); row++) {
    g_autofree char *name = reins_row_name(programme, row);
    g_string_append_printf(plain, "\n(%u) %s", reins_row_number(programme, row), name);
    for (guint column = 0; column < programme->n_columns; column++)
      g_string_append_printf(plain, "\t%d", reins_programme_entry(programme, row, column));
  }
  g_string_append_c(plain, '\n');
}

ReinsFigure *
reins_programme_draw_matrix(const ReinsSolvedProgramme *solved, GString *plain)
{
  guint n_rows = reins_solved_programme_n_rows(solved), n_columns = solved->programme->n_columns;
  g_autofree guint *all = g_new0(guint, MAX(n_rows, n_columns) + 1);
  for (guint i = 0; i < MAX(n_rows, n_columns); i++)
    all[i] = i;
  ReinsFigure *figure = draw_grid((Grid){solved, all, all, n_rows, n_columns, TRUE});
  if (solved->submatrix.order > 0)
    add_submatrix(solved, figure);
  write_plain(solved, plain);
  return figure;
}
