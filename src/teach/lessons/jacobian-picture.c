#include "teach/lessons/jacobian-picture.h"

#include "algebra/residue.h"
#include "algebra/writing.h"
#include "teach/steering/linearisation.h"
#include "teach/styles.h"
#include "teach/typeset.h"

#include <glib/gi18n.h>

#define MOST REINS_MOST_STATES_FOR_JACOBIAN
/* The bytes of a row's coefficients, and of one that is explained below. */
#define ROW_LENGTH 130
#define MOST_EXPLAINED_LENGTH 90
#define MOST_EXPLAINED 12
/* In ems. */
#define CELL 1.45
#define BASELINE 1.05
#define GAP 0.9

typedef struct {
  const ReinsAnalysis *analysis;
  const ReinsExpressions *graph;
  const ReinsStyle *style;
  ReinsFigure *figure;
  GArray *shortened; /* the expressions that have a letter */
  double em;
  GHashTable *names; /* of the states and inputs, as the drawing has them */
} Picture;

/* Sets each name as the drawing does, which it would not be inside a formula. */
static void
write_formula(ReinsPen *pen, const ReinsStyle *style, const char *text)
{
  while (*text) {
    gsize length = *text == '^' && g_ascii_isdigit(text[1]) ? 1 + strspn(text + 1, G_CSET_DIGITS)
                                                            : MAX(1, strcspn(text, " +-*/^()"));
    g_autofree char *word = g_strndup(text, length);
    g_autofree char *formula = *word == '^' && length > 1 ? g_strdup_printf("${}^{%s}$", word + 1)
                               : g_ascii_isalpha(*word) && length == 1
                                   ? g_strdup_printf("$%s$", word)
                                   : NULL;
    reins_pen_write(pen, style, REINS_NO_ITEM,
                    formula        ? formula
                    : *word == '*' ? " "
                    : *word == '-' ? "−"
                                   : word);
    text += length;
  }
}

static char *
shorten(const Picture *self, ReinsExpr expr)
{
  guint64 signature = reins_expr_at(self->graph, expr)->signature;
  for (guint i = 0; i < self->shortened->len; i++) {
    guint64 known = reins_expr_at(self->graph, reins_indices_at(self->shortened, i))->signature;
    if (known == signature || known == reins_residue_negate(signature))
      return g_strdup_printf("%s$\\mathbf{c}_{%u}$", known == signature ? "" : "-", i + 1);
  }
  reins_indices_add(self->shortened, expr);
  return g_strdup_printf("$\\mathbf{c}_{%u}$", self->shortened->len);
}

static char *
write_entry(const Picture *self, guint row, guint column)
{
  guint arc = reins_system_find_arc(self->analysis->drawing, column, row);
  if (arc == REINS_NONE || reins_system_arc(self->analysis->drawing, arc)->flags & REINS_ARC_OFF)
    return NULL;
  ReinsExpr expr = reins_coefficient_of(self->analysis, arc);
  if (expr == REINS_NONE)
    return g_strdup("★");
  char *text = reins_expr_write(self->graph, expr, self->names,
                                ROW_LENGTH / (self->analysis->digraph->n_states + 1));
  return text ? text : shorten(self, expr);
}

/* Returns its width. */
static double
add_column(const Picture *self, const GArray *rows, guint column, ReinsPoint corner)
{
  double widths[MOST], widest = 0;
  g_auto(GStrv) texts = g_new0(char *, rows->len + 1);
  for (guint i = 0; i < rows->len; i++) {
    char *text = write_entry(self, reins_indices_at(rows, i), column);
    ReinsPen trial = {NULL};
    write_formula(&trial, self->style, texts[i] = text ? text : g_strdup("0"));
    widest = fmax(widest, widths[i] = trial.at.x);
  }
  widest += GAP * self->em;
  for (guint i = 0; i < rows->len; i++)
    write_formula(&(ReinsPen){self->figure,
                              {corner.x + (widest - widths[i]) / 2,
                               corner.y + (i * CELL + BASELINE) * self->em}},
                  reins_style_overlay(self->style, g_str_equal(texts[i], "0") ? &reins_style_quiet
                                                                              : &reins_style_entry),
                  texts[i]);
  return widest;
}

/* Returns its lower right corner. */
static ReinsPoint
add_matrix(const Picture *self, const char *title, const GArray *rows, const GArray *columns,
           ReinsPoint corner)
{
  ReinsPoint end = {corner.x, corner.y + rows->len * CELL * self->em};
  if (rows->len == 0 || columns->len == 0)
    return corner;
  for (guint j = 0; j < columns->len; j++)
    end.x += add_column(self, rows, reins_indices_at(columns, j), (ReinsPoint){end.x, corner.y});
  reins_add_brackets(self->figure, self->style, (ReinsBox){corner, end});
  reins_figure_add_text(self->figure, self->style, REINS_NO_ITEM,
                        (ReinsPoint){(corner.x + end.x) / 2, corner.y - 0.6 * CELL * self->em},
                        title);
  return end;
}

static void
explain_letters(const Picture *self, double y)
{
  guint n_explained = 0;
  for (guint i = 0; self->shortened->len <= MOST_EXPLAINED && i < self->shortened->len; i++) {
    g_autofree char *text = reins_expr_write(self->graph, reins_indices_at(self->shortened, i),
                                             self->names, MOST_EXPLAINED_LENGTH);
    g_autofree char *line = text ? g_strdup_printf("$\\mathbf{c}_{%u}$ = %s", i + 1, text) : NULL;
    if (line)
      write_formula(&(ReinsPen){self->figure, {0, y + ++n_explained * CELL * self->em}},
                    self->style, line);
  }
  if (n_explained < self->shortened->len)
    reins_pen_write(&(ReinsPen){self->figure, {0, y + (n_explained + 1) * CELL * self->em}},
                    self->style, REINS_NO_ITEM,
                    /* Translators: keep the formula. */
                    _("Each $\\mathbf{c}$ stands for a longer expression."));
}

ReinsFigure *
reins_jacobian_picture(const ReinsAnalysis *analysis, const ReinsStyle *style)
{
  g_autoptr(GArray) shortened = reins_indices_new();
  g_autoptr(GArray) states = reins_indices_new();
  g_autoptr(GArray) terminals = reins_indices_new();
  for (guint v = 0; v < analysis->digraph->n_vertices; v++) {
    GArray *vertices = analysis->digraph->is_state[v] ? states : terminals;
    if (reins_pair_has_vertex(analysis->system, v) && vertices->len < MOST)
      reins_indices_add(vertices, v);
  }
  const ReinsModel *model = analysis->binding->model;
  g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < model->dynamics.quantities->len; i++) {
    const ReinsQuantity *quantity = reins_model_quantity(model, i);
    if (quantity->kind != REINS_OUTPUT)
      g_hash_table_insert(names, GUINT_TO_POINTER(quantity->symbol), (char *)quantity->name);
  }
  Picture self = {analysis,  model->dynamics.graph, style, reins_figure_new(),
                  shortened, style->font.size,      names};
  ReinsPoint end = add_matrix(&self, "$A$", states, states, (ReinsPoint){0, 0});
  if (analysis->side == REINS_SENSORS)
    end =
        add_matrix(&self, "$C$", terminals, states, (ReinsPoint){0, end.y + 1.5 * CELL * self.em});
  else
    add_matrix(&self, "$B$", states, terminals, (ReinsPoint){end.x + self.em, 0});
  explain_letters(&self, end.y + self.em / 2);
  return self.figure;
}
