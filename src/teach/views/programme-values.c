#include "base/number.h"
#include "teach/styles.h"
#include "teach/views/notation.h"
#include "teach/views/programme-figure.h"

#include <glib/gi18n.h>

#define ROW_PITCH 26.0
#define CELL_PADDING 30.0
#define MOST_CELLS 3
#define INK(name) REINS_INK_##name

static const ReinsStyle heading_style = {"heading", .text = INK(PLAIN), .font = {15, .bold = TRUE}};
static const ReinsStyle zero_style = {"zero", .text = INK(MUTED), .font = {17}};
static const ReinsStyle fraction_style = {"fraction", .text = INK(ERROR),
                                          .font = {17, .bold = TRUE}};
static const ReinsStyle rule_style = {"table rule", INK(PLAIN), .width = 0.9};

/* Its cells are the weight and then one or two solutions. */
typedef struct {
  const ReinsSolvedProgramme *solved;
  const ReinsValues *solutions[MOST_CELLS];
  const char *headings[MOST_CELLS];
  double centres[MOST_CELLS], width;
  guint n_cells;
  ReinsPen pen;
  GString *plain;
} Table;

static void
add_solution(Table *self, const ReinsValues *solution, const char *heading)
{
  double width = reins_lettering_measure(heading, &heading_style.font).x + CELL_PADDING;
  width = MAX(width, 100);
  self->solutions[self->n_cells] = solution;
  self->headings[self->n_cells] = heading;
  self->centres[self->n_cells++] = self->width + width / 2;
  self->width += width;
}

static void
write_cell(Table *self, guint cell, const ReinsStyle *style, ReinsItem owner, const char *text)
{
  self->pen.at.x = self->centres[cell] - reins_lettering_measure(text, &style->font).x / 2;
  reins_pen_write(&self->pen, style, owner, text);
  g_string_append_printf(self->plain, "\t%s", text);
}

static void
end_row(Table *self)
{
  self->pen.at = (ReinsPoint){0, self->pen.at.y + ROW_PITCH};
  g_string_append_c(self->plain, '\n');
}

static void
add_rule(Table *self)
{
  double y = self->pen.at.y - 15;
  reins_figure_add_line(self->pen.figure, &rule_style, (ReinsPoint){0, y},
                        (ReinsPoint){self->width, y});
  self->pen.at.y += 6;
}

static void
write_label(Table *self, const ReinsStyle *style, const char *text)
{
  reins_pen_write(&self->pen, style, REINS_NO_ITEM, text);
  g_string_append(self->plain, text);
}

static void
write_variable(Table *self, guint column)
{
  const ReinsProgramme *programme = self->solved->programme;
  gboolean is_used = column >= programme->first_z_column;
  for (guint cell = 1; cell < self->n_cells; cell++)
    is_used |= self->solutions[cell]->values[column] != 0;
  if (!is_used)
    return;

  ReinsItem owner = reins_column_owner(programme, column);
  g_autofree char *name = reins_column_name(programme, column);
  double weight = reins_programme_weight(programme, column, self->solved->count);
  reins_pen_write_variable(&self->pen, programme, column);
  g_string_append(self->plain, name);
  write_cell(self, 0, &zero_style, owner,
             column < programme->first_link_column ? "" : reins_number_exact(weight).text);
  for (guint cell = 1; cell < self->n_cells; cell++) {
    double value = fabs(self->solutions[cell]->values[column]);
    write_cell(self, cell,
               value == 0   ? &zero_style
               : value == 1 ? &reins_style_formula
                            : &fraction_style,
               owner, reins_number_rounded(value, 4).text);
  }
  end_row(self);
}

ReinsFigure *
reins_programme_draw_values(const ReinsSolvedProgramme *solved, GString *plain)
{
  const ReinsProgramme *programme = solved->programme;
  Table table = {solved, .pen = {reins_figure_new()}, .plain = plain};
  if (!solved->relaxed.values)
    return table.pen.figure;
  /* Translators: the heading of a table's row: the value that the programme minimises. */
  table.width = reins_lettering_measure(_("objective"), &heading_style.font).x + CELL_PADDING;
  for (guint column = 0; column < programme->n_columns; column++) {
    ReinsPen trial = {NULL};
    reins_pen_write_variable(&trial, programme, column);
    table.width = MAX(table.width, trial.at.x);
  }
  /* Translators: the heading of a table's column: a variable's factor in the objective. */
  add_solution(&table, NULL, _("weight"));
  add_solution(&table, &solved->relaxed, _("GLPK’s relaxation"));
  if (solved->integer.values && !reins_solved_programme_agrees(solved))
    add_solution(&table, &solved->integer,
                 solved->fractional ? _("integer optimum") : _("the answer shown"));

  /* Translators: the heading of a table's column. */
  write_label(&table, &heading_style, _("variable"));
  for (guint cell = 0; cell < table.n_cells; cell++)
    write_cell(&table, cell, &heading_style, REINS_NO_ITEM, table.headings[cell]);
  end_row(&table);
  add_rule(&table);
  for (guint column = 0; column < programme->n_columns; column++)
    write_variable(&table, column);
  add_rule(&table);
  write_label(&table, &heading_style, _("objective"));
  for (guint cell = 0; cell < table.n_cells; cell++)
    write_cell(&table, cell, &heading_style, REINS_NO_ITEM,
               cell == 0 ? "" : reins_number_total(table.solutions[cell]->objective).text);
  end_row(&table);
  write_label(&table, &reins_style_caption, _("Every other y is 0."));
  end_row(&table);
  return table.pen.figure;
}
