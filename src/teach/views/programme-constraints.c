#include "base/number.h"
#include "teach/styles.h"
#include "teach/views/notation.h"
#include "teach/views/programme-figure.h"

#include <glib/gi18n.h>

#define FORMULA_WIDTH 520.0
#define LINE_PITCH 26.0
#define HEADING_GAP 12.0
#define LABEL_GAP 14.0

typedef struct {
  const ReinsSolvedProgramme *solved;
  const ReinsProgramme *programme;
  ReinsPen pen;
  GString *plain;
  double margin; /* where formulas start, to the right of their labels */
  gboolean has_terms;
} Writer;

static void
write_text(Writer *self, const char *text)
{
  reins_pen_write(&self->pen, &reins_style_formula, REINS_NO_ITEM, text);
  g_string_append(self->plain, text);
}

static void
end_line(Writer *self)
{
  self->pen.at = (ReinsPoint){self->margin, self->pen.at.y + LINE_PITCH};
  self->has_terms = FALSE;
  g_string_append_c(self->plain, '\n');
}

static void
write_heading(Writer *self, const char *text)
{
  static const ReinsStyle heading = {"heading", .text = REINS_INK_PLAIN,
                                     .font = {15, .bold = TRUE}};
  self->pen.at = (ReinsPoint){0, self->pen.at.y + HEADING_GAP};
  reins_pen_write(&self->pen, &heading, REINS_NO_ITEM, text);
  g_string_append(self->plain, text);
  end_line(self);
}

/* Writes @sign, unless it is a first plus, then @before, the variable and @after. A term that would
 * pass the right margin starts a new line. */
static void
write_term(Writer *self, const char *sign, const char *before, guint column, const char *after)
{
  g_autofree char *lead =
      g_strconcat(self->has_terms || !strchr(sign, '+') ? sign : "", before, NULL);
  g_autofree char *name = reins_column_name(self->programme, column);
  ReinsPen trial = {NULL, self->pen.at};
  reins_pen_write(&trial, &reins_style_formula, REINS_NO_ITEM, lead);
  reins_pen_write_variable(&trial, self->programme, column);
  if (self->has_terms && trial.at.x > self->margin + FORMULA_WIDTH)
    self->pen.at = (ReinsPoint){self->margin + LABEL_GAP, self->pen.at.y + LINE_PITCH};
  write_text(self, lead);
  reins_pen_write_variable(&self->pen, self->programme, column);
  g_string_append(self->plain, name);
  write_text(self, after);
  self->has_terms = TRUE;
}

static void
write_objective(Writer *self)
{
  const ReinsProgramme *programme = self->programme;
  write_heading(self, self->solved->count ? _("Minimise the number of links")
                                          : _("Minimise the cost of the links"));
  for (guint column = programme->first_link_column; column < programme->n_columns; column++) {
    gboolean is_z = column >= programme->first_z_column;
    double weight = reins_programme_weight(programme, column, self->solved->count);
    g_autofree char *before = g_strconcat(weight == 1 ? "" : reins_number_exact(weight).text,
                                          weight == 1 ? "" : " ", is_z ? "(1 − " : "", NULL);
    write_term(self, " + ", before, column, is_z ? ")" : "");
  }
  if (programme->kept_count > 0) {
    write_text(self, " + ");
    write_text(
        self,
        reins_number_total((double)reins_programme_constant(programme, self->solved->count)).text);
  }
  end_line(self);
}

/* The sum of the y that have an entry in @row, or 0. */
static void
write_sum(Writer *self, guint row)
{
  for (guint column = 0; column < self->programme->first_z_column; column++)
    if (reins_programme_entry(self->programme, row, column) != 0)
      write_term(self, " + ", "", column, "");
  if (!self->has_terms)
    write_text(self, "0");
}

static void
write_label(Writer *self, guint row)
{
  static const ReinsStyle label = {"row label", .text = REINS_INK_MUTED,
                                   .font = {15, .is_name = TRUE}};
  g_autofree char *name = reins_row_name(self->programme, row);
  ReinsPen pen = {self->pen.figure, self->pen.at};
  pen.at.x -= LABEL_GAP + reins_lettering_measure(name, &label.font).x;
  reins_pen_write(&pen, &label, reins_row_owner(self->programme, row), name);
  g_string_append_printf(self->plain, "%s: ", name);
}

static void
write_row(Writer *self, guint row)
{
  const ReinsProgramme *programme = self->programme;
  guint number = reins_row_number(programme, row);
  if (number == 8) {
    g_autofree char *sources = g_strdup_printf(
        " + %u", programme->kept_count + programme->n_columns - programme->first_z_column);
    g_autofree char *bound = g_strdup_printf(" ≤ %u", self->solved->k);
    write_sum(self, row);
    write_text(self, sources);
    for (guint column = programme->first_z_column; column < programme->n_columns; column++)
      write_term(self, " − ", "", column, "");
    write_text(self, bound);
  } else if (number == 4) {
    write_label(self, row);
    write_term(self, "", "", programme->first_z_column + row - programme->first_source_row, " ≤ ");
    self->has_terms = FALSE;
    write_sum(self, row);
  } else {
    write_label(self, row);
    write_sum(self, row);
    write_text(self, number == 2 ? " = 1" : " ≤ 1");
  }
  end_line(self);
}

static const char *
heading_of(guint number, ReinsSide side)
{
  switch (number) {
  case 2:
    return _("(2) Each state is matched by exactly one arc");
  case 3:
    return REINS_BY_SIDE(side, _("(3) At most one matched arc leaves each state or input"),
                         _("(3) At most one matched arc enters each state or output"));
  case 4:
    return REINS_BY_SIDE(side, _("(4) A z may be 1 only if a link into its source SCC is matched"),
                         _("(4) A z may be 1 only if a link from its sink SCC is matched"));
  default:
    return _("(8) At most k links are chosen");
  }
}

ReinsFigure *
reins_programme_draw_constraints(const ReinsSolvedProgramme *solved, GString *plain)
{
  const ReinsProgramme *programme = solved->programme;
  Writer writer = {solved, programme, {reins_figure_new()}, plain};
  for (guint row = 0; row < programme->budget_row; row++) {
    g_autofree char *name = reins_row_name(programme, row);
    writer.margin =
        MAX(writer.margin, reins_lettering_measure(name, &reins_style_name.font).x + LABEL_GAP);
  }
  write_objective(&writer);
  for (guint row = 0; row < reins_solved_programme_n_rows(solved); row++) {
    guint number = reins_row_number(programme, row);
    if (row == 0 || number != reins_row_number(programme, row - 1))
      write_heading(&writer, heading_of(number, programme->analysis->side));
    write_row(&writer, row);
  }
  write_heading(&writer, _("Every y and z is 0 or 1; the relaxation allows all values between"));
  return writer.pen.figure;
}
