/* GLPK's own writer is not used: it drops the objective's constant, follows the locale, and cannot
 * say what its names stand for. */
#include "export/lp-file.h"

#include "base/number.h"
#include "solve/lp/programme.h"

#include <math.h>

#define LINE_LENGTH 72
#define LONGEST_PLAIN_NAME 40

/* The file is English in every locale. A constraint's name speaks of the arcs as they were drawn.
 */
typedef struct {
  const char *terminal, *z_meaning;
  const char *head_prefix, *tail_prefix, *source_prefix;
} Words;

static const Words words_of_side[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {"input", "enters source", "into_", "out_of_", "source_"},
    [REINS_SENSORS] = {"output", "leaves sink", "out_of_", "into_", "sink_"},
};

typedef struct {
  GString *out;
  gsize line_start;
  const ReinsProgramme *programme;
  const ReinsSystem *system;
  const Words *words;
} Writer;

static gboolean
is_plain(const char *name)
{
  gsize length = strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS);
  return !name[length] && length <= LONGEST_PLAIN_NAME;
}

/* No plain name has a point or an underscore, so no two vertices or arcs come out the same. */
static void
add_vertex(Writer *self, const char *prefix, guint vertex)
{
  const char *name = reins_system_name(self->system, vertex);
  if (is_plain(name))
    g_string_append_printf(self->out, "%s%s", prefix, name);
  else
    g_string_append_printf(self->out, "%sv.%u", prefix, vertex + 1);
}

static void
add_column(Writer *self, guint column)
{
  if (column >= self->programme->first_z_column) {
    g_string_append_printf(
        self->out, " z%u",
        reins_programme_source(self->programme, column - self->programme->first_z_column) + 1);
    return;
  }
  guint arc = self->programme->arc_of_column[column];
  add_vertex(self, " y_", reins_system_drawn_tail(self->system, arc));
  add_vertex(self, "_", reins_system_drawn_head(self->system, arc));
}

static void
start_line(Writer *self, const char *text)
{
  g_string_append_c(self->out, '\n');
  self->line_start = self->out->len;
  g_string_append(self->out, text);
}

static void
break_if_long(Writer *self)
{
  if (self->out->len - self->line_start > LINE_LENGTH)
    start_line(self, "   ");
}

static void
add_term(Writer *self, double factor, guint column)
{
  break_if_long(self);
  g_string_append(self->out, factor < 0 ? " -" : " +");
  if (fabs(factor) != 1)
    g_string_append_printf(self->out, " %s", reins_number_exact(fabs(factor)).text);
  add_column(self, column);
}

static void
add_heading(Writer *self, const ReinsQuestion *question, guint k)
{
  g_string_append_printf(self->out, "\\ Structural %s selection, problem %s", self->words->terminal,
                         reins_problem_type(question->problem)->name);
  if (k != REINS_NO_BUDGET)
    g_string_append_printf(self->out, " with k = %u", k);
  g_string_append_printf(self->out,
                         ", written by Reins.\n"
                         "\\ y_a_b is 1 where the arc from a to b is in the matching.\n"
                         "\\ zi is 1 where a link of the matching %s SCC i.\n"
                         "\\ `one` is fixed at 1, and carries the objective's constant.\n",
                         self->words->z_meaning);
  if (self->programme->kept_count > 0)
    g_string_append(self->out,
                    "\\ Required links are in that constant, and are taken off the budget.\n");
  g_string_append(self->out, reins_programme_is_integral(self->programme, k)
                                 ? "\\ Assumption 3 holds, so every vertex is integral."
                             : self->programme->analysis->violating_inputs->len > 0
                                 ? "\\ Assumption 3 fails, so the variables are binary."
                                 : "\\ With these required links a vertex may be fractional, so "
                                   "the variables are binary.");
  for (guint v = 0; v < reins_system_n_vertices(self->system); v++)
    if (reins_pair_has_vertex(self->system, v) && !is_plain(reins_system_name(self->system, v))) {
      add_vertex(self, "\n\\ ", v);
      g_string_append_printf(self->out, " stands for \"%s\"", reins_system_name(self->system, v));
    }
}

static void
add_objective(Writer *self, gboolean count)
{
  const ReinsProgramme *programme = self->programme;
  long double constant = reins_programme_constant(programme, count);
  start_line(self, "Minimize");
  start_line(self, count ? " links:" : " cost:");
  for (guint column = programme->first_link_column; column < programme->n_columns; column++) {
    double weight = reins_programme_weight(programme, column, count);
    gboolean is_z = column >= programme->first_z_column;
    constant += is_z ? weight : 0;
    add_term(self, is_z ? -weight : weight, column);
  }
  g_string_append_printf(self->out, " + %s one", reins_number_exact((double)constant).text);
}

static void
name_row(Writer *self, guint row, const guint *vertex_of_rank)
{
  const ReinsProgramme *programme = self->programme;
  start_line(self, " ");
  if (row < programme->first_tail_row)
    add_vertex(self, self->words->head_prefix, vertex_of_rank[row]);
  else if (row < programme->first_source_row)
    add_vertex(self, self->words->tail_prefix, vertex_of_rank[row - programme->first_tail_row]);
  else if (row < programme->budget_row)
    g_string_append_printf(self->out, "%s%u", self->words->source_prefix,
                           reins_programme_source(programme, row - programme->first_source_row) +
                               1);
  else
    g_string_append(self->out, "budget");
  g_string_append_c(self->out, ':');
}

typedef struct {
  guint row, column;
  int value;
} Term;

static int
compare_rows(gconstpointer a, gconstpointer b)
{
  guint first = ((const Term *)a)->row, second = ((const Term *)b)->row;
  return (first > second) - (first < second);
}

static void
add_rows(Writer *self, guint k, ReinsProgress *progress)
{
  const ReinsProgramme *programme = self->programme;
  g_autofree guint *vertex_of_rank = reins_index_map_new(reins_system_n_vertices(self->system));
  for (guint v = 0; v < reins_system_n_vertices(self->system); v++)
    if (programme->rank[v] != REINS_NONE)
      vertex_of_rank[programme->rank[v]] = v;
  g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(Term));
  for (guint column = 0; column < programme->n_columns; column++) {
    ReinsCoefficient entries[REINS_MOST_COLUMN_ENTRIES];
    for (guint i = reins_programme_column(programme, column, entries); i-- > 0;)
      if (k != REINS_NO_BUDGET || entries[i].row != programme->budget_row)
        g_array_append_vals(terms, &(Term){entries[i].row, column, entries[i].value}, 1);
  }
  g_array_sort(terms, compare_rows);

  start_line(self, "Subject To");
  const Term *term = (const Term *)terms->data, *end = term + terms->len;
  while (term < end && !reins_progress_stopped(progress)) {
    guint row = term->row;
    name_row(self, row, vertex_of_rank);
    for (; term < end && term->row == row; term++)
      add_term(self, term->value, term->column);
    g_string_append_printf(self->out, " %s %s", row < programme->first_tail_row ? "=" : "<=",
                           reins_number_exact(reins_programme_bound(programme, row, k)).text);
  }
  /* Where every link is required, no variable is left in the budget, but k may still be too low. */
  if (k != REINS_NO_BUDGET && terms->len > 0 && end[-1].row != programme->budget_row)
    g_string_append_printf(self->out, "\n budget: + %u one <= %u", programme->kept_count, k);
}

static void
add_bounds(Writer *self, guint k, ReinsProgress *progress)
{
  gboolean binary = !reins_programme_is_integral(self->programme, k);
  start_line(self, "Bounds\n one = 1");
  if (binary)
    start_line(self, "Binary");
  for (guint column = 0; column < self->programme->n_columns && !reins_progress_stopped(progress);
       column++) {
    start_line(self, binary ? "" : " 0 <=");
    add_column(self, column);
    g_string_append(self->out, binary ? "" : " <= 1");
  }
}

GString *
reins_lp_file(const ReinsAnalysis *analysis, const ReinsQuestion *question,
              const ReinsSelection *optimum, ReinsProgress *progress)
{
  g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
  Writer self = {g_string_new(NULL), 0, programme, analysis->system,
                 &words_of_side[analysis->side]};
  ReinsGoal goal = reins_question_settled_goal(question, optimum);
  add_heading(&self, question, goal.k);
  add_objective(&self, goal.count);
  add_rows(&self, goal.k, progress);
  add_bounds(&self, goal.k, progress);
  return g_string_append(self.out, "\nEnd\n");
}
