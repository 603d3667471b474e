#include "teach/lessons/system-pictures.h"

#include "teach/styles.h"
#include "teach/typeset.h"

#define MOST_ROWS 12
#define MOST_TERMS 5
#define MOST_LETTERS 28
#define MOST_LETTERS_IN_EQUATIONS 5
/* In ems. */
#define LINE_PITCH 1.55
#define CELL 1.45
#define SYMBOLS_WIDTH 5.0

typedef struct {
  const ReinsAnalysis *analysis;
  const ReinsStyle *style;
  ReinsFigure *figure;
  GArray *states, *terminals;
  guint *number; /* by vertex: its row or column, from 1 */
  double em;
  gboolean uses_symbols; /* the equations have x₁ and u₁ in place of long names */
} Picture;

static Picture
picture_start(const ReinsAnalysis *analysis, const ReinsStyle *style)
{
  const ReinsDigraph *digraph = analysis->digraph;
  Picture self = {analysis,
                  style,
                  reins_figure_new(),
                  reins_indices_new(),
                  reins_indices_new(),
                  g_new0(guint, digraph->n_vertices),
                  style->font.size};
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_state[v] || digraph->is_input[v]) {
      GArray *vertices = digraph->is_state[v] ? self.states : self.terminals;
      reins_indices_add(vertices, v);
      self.number[v] = vertices->len;
      g_autofree char *name =
          vertices->len <= MOST_ROWS
              ? reins_text_without_markup(reins_system_name(analysis->drawing, v), REINS_READ_NAME)
              : NULL;
      self.uses_symbols |=
          name && (g_utf8_strlen(name, -1) > MOST_LETTERS_IN_EQUATIONS || strpbrk(name, " +-/"));
    }
  return self;
}

static ReinsFigure *
picture_finish(Picture *self)
{
  g_array_unref(self->states);
  g_array_unref(self->terminals);
  g_free(self->number);
  return self->figure;
}

static char *
name_of(const Picture *self, guint vertex)
{
  const char *name = reins_system_name(self->analysis->drawing, vertex);
  if (g_ascii_isalpha(name[0]) && !name[1])
    return g_strdup_printf("$%s$", name);
  g_autofree char *start = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MOST_LETTERS));
  gboolean is_formula = strpbrk(name, "\\$") != NULL;
  return is_formula || g_str_equal(start, name) ? g_strdup(name) : g_strconcat(start, "…", NULL);
}

static char *
symbol_of(const Picture *self, guint vertex)
{
  const char *letter = self->analysis->digraph->is_state[vertex]
                           ? "x"
                           : REINS_BY_SIDE(self->analysis->side, "u", "y");
  return self->uses_symbols ? g_strdup_printf("$%s_{%u}$", letter, self->number[vertex])
                            : name_of(self, vertex);
}

/* The arcs into @vertex in the drawing. For the sensors, the digraph has them the other way. */
static const ReinsAdjacency *
drawn_arcs_in(const Picture *self)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  return self->analysis->side == REINS_SENSORS ? &digraph->out : &digraph->in;
}

static double
width_of(const Picture *self, const char *text)
{
  return reins_lettering_measure(text, &self->style->font).x;
}

static void
write_left_side(const Picture *self, ReinsPen *pen, guint vertex)
{
  g_autofree char *name = symbol_of(self, vertex);
  gboolean is_state = self->analysis->digraph->is_state[vertex];
  reins_pen_write(pen, self->style, REINS_NO_ITEM, is_state ? "$\\mathrm{d}$" : "");
  reins_pen_write(pen, self->style, REINS_NO_ITEM, name);
  reins_pen_write(pen, self->style, REINS_NO_ITEM, is_state ? "$/\\mathrm{d}t$ $=$ " : " $=$ ");
}

static void
write_equation(const Picture *self, guint vertex, double y)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  const ReinsAdjacency *in = drawn_arcs_in(self);
  ReinsPen trial = {NULL};
  write_left_side(self, &trial, vertex);
  ReinsPen pen = {self->figure, {-trial.at.x, y}};
  write_left_side(self, &pen, vertex);
  if (self->uses_symbols) {
    g_autofree char *name = name_of(self, vertex);
    reins_pen_write(
        &(ReinsPen){self->figure, {-SYMBOLS_WIDTH * self->em - width_of(self, name), y}},
        reins_style_overlay(self->style, &reins_style_quiet), REINS_NO_ITEM, name);
  }
  guint n_terms = in->start[vertex + 1] - in->start[vertex];
  for (guint i = 0; i < MIN(n_terms, MOST_TERMS); i++) {
    guint other = in->other[in->start[vertex] + i];
    const char *matrix = digraph->is_input[vertex] ? "c" : digraph->is_input[other] ? "b" : "a";
    g_autofree char *entry =
        g_strdup_printf("$%s_{%u,%u}$ ", matrix, self->number[vertex], self->number[other]);
    g_autofree char *name = symbol_of(self, other);
    reins_pen_write(&pen, self->style, REINS_NO_ITEM, i > 0 ? " $+$ " : "");
    reins_pen_write(&pen, reins_style_overlay(self->style, &reins_style_entry), REINS_NO_ITEM,
                    entry);
    reins_pen_write(&pen, self->style, REINS_NO_ITEM, name);
  }
  if (n_terms == 0 || n_terms > MOST_TERMS)
    reins_pen_write(&pen, self->style, REINS_NO_ITEM, n_terms == 0 ? "$0$" : " $+$ ⋯");
}

/* Returns the baseline of the next line. */
static double
write_equations(const Picture *self, const GArray *vertices, guint most, double y)
{
  for (guint i = 0; i < MIN(vertices->len, most + 1); i++) {
    if (i < most)
      write_equation(self, reins_indices_at(vertices, i), y);
    else
      reins_pen_write(&(ReinsPen){self->figure, {-0.8 * self->em, y}}, self->style, REINS_NO_ITEM,
                      "⋮");
    y += LINE_PITCH * self->em;
  }
  return y;
}

ReinsFigure *
reins_equations_picture(const ReinsAnalysis *analysis, const ReinsStyle *style)
{
  Picture self = picture_start(analysis, style);
  double y = write_equations(&self, self.states, MOST_ROWS, 0);
  if (analysis->side == REINS_SENSORS)
    write_equations(&self, self.terminals, MOST_ROWS / 2, y + self.em / 2);
  return picture_finish(&self);
}

static guint
count_shown(const GArray *vertices)
{
  return MIN(vertices->len, MOST_ROWS + 1);
}

static gboolean
has_entry(const Picture *self, guint row, guint column)
{
  const ReinsAdjacency *in = drawn_arcs_in(self);
  for (guint i = in->start[row]; i < in->start[row + 1]; i++)
    if (in->other[i] == column)
      return TRUE;
  return FALSE;
}

static void
add_cell(const Picture *self, const GArray *rows, guint i, const GArray *columns, guint j,
         ReinsPoint centre)
{
  const ReinsStyle *quiet = reins_style_overlay(self->style, &reins_style_quiet);
  if (i == MOST_ROWS || j == MOST_ROWS)
    reins_figure_add_text(self->figure, quiet, REINS_NO_ITEM, centre,
                          i != MOST_ROWS   ? "⋯"
                          : j != MOST_ROWS ? "⋮"
                                           : "⋱");
  else if (has_entry(self, reins_indices_at(rows, i), reins_indices_at(columns, j)))
    reins_figure_add_text(self->figure, reins_style_overlay(self->style, &reins_style_entry),
                          REINS_NO_ITEM, centre, "★");
  else
    reins_figure_add_text(self->figure, quiet, REINS_NO_ITEM, centre, "$0$");
}

/* Returns its lower right corner. */
static ReinsPoint
add_matrix(const Picture *self, const char *title, const GArray *rows, const GArray *columns,
           ReinsPoint corner)
{
  double cell = CELL * self->em;
  ReinsPoint end = {corner.x + count_shown(columns) * cell, corner.y + count_shown(rows) * cell};
  if (rows->len == 0 || columns->len == 0)
    return corner;
  reins_figure_add_text(self->figure, self->style, REINS_NO_ITEM,
                        (ReinsPoint){(corner.x + end.x) / 2, corner.y - 0.6 * cell}, title);
  for (guint i = 0; i < count_shown(rows); i++)
    for (guint j = 0; j < count_shown(columns); j++)
      add_cell(self, rows, i, columns, j,
               (ReinsPoint){corner.x + (j + 0.5) * cell, corner.y + (i + 0.5) * cell});
  reins_add_brackets(self->figure, self->style, (ReinsBox){corner, end});
  return end;
}

static void
name_rows(const Picture *self, const GArray *rows, double top)
{
  for (guint i = 0; i < MIN(rows->len, MOST_ROWS); i++) {
    g_autofree char *name = name_of(self, reins_indices_at(rows, i));
    reins_figure_add_text(
        self->figure, self->style, REINS_NO_ITEM,
        (ReinsPoint){-self->em / 2 - width_of(self, name) / 2, top + (i + 0.5) * CELL * self->em},
        name);
  }
}

ReinsFigure *
reins_pattern_picture(const ReinsAnalysis *analysis, const ReinsStyle *style)
{
  Picture self = picture_start(analysis, style);
  ReinsPoint end = add_matrix(&self, "$A$", self.states, self.states, (ReinsPoint){0, 0});
  name_rows(&self, self.states, 0);
  if (analysis->side == REINS_SENSORS) {
    ReinsPoint corner = {0, end.y + 1.5 * CELL * self.em};
    add_matrix(&self, "$C$", self.terminals, self.states, corner);
    name_rows(&self, self.terminals, corner.y);
  } else {
    add_matrix(&self, "$B$", self.states, self.terminals, (ReinsPoint){end.x + self.em, 0});
  }
  return picture_finish(&self);
}
