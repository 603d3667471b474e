#include "solve/fragility.h"

#include "analysis/suggestion.h"
#include "analysis/wording.h"

#include <glib/gi18n.h>

#define MOST_TRIED 8

typedef struct {
  guint64 n_weaknesses;
  guint *tally;     /* by state: how many of them a new input there would mend */
  guint8 *is_fatal; /* by arc or by vertex */
} Survey;

typedef struct {
  const ReinsAnalysis *analysis;
  const ReinsQuestion *question;
  ReinsProgress *progress;
  Survey survey;
} Adviser;

typedef struct {
  guint input, state, arc;
  double rank; /* the lowest are tried */
} Addition;

static void
note_weakness(const ReinsWeakness *weakness, gpointer data)
{
  Survey *survey = data;
  /* An addition that makes the links fail before any loss is worse than none. */
  survey->n_weaknesses += weakness->lost.index == REINS_NONE ? G_MAXUINT : 1;
  if (!survey->tally)
    return;
  survey->is_fatal[weakness->lost.index] = TRUE;
  for (guint i = 0; i < weakness->n_states; i++)
    survey->tally[weakness->states[i]]++;
}

static void
run_survey(const Adviser *self, const ReinsAnalysis *analysis, Survey *survey)
{
  g_autoptr(ReinsTest) test = reins_test_new(analysis, self->question, self->progress);
  reins_test_run(test, NULL, note_weakness, survey);
}

static guint64
count_weaknesses_after(const Adviser *self, const ReinsSuggestion *suggestion)
{
  Survey survey = {0};
  g_autoptr(ReinsSystem) changed = reins_suggestion_apply(suggestion, self->analysis->system);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(changed, self->progress);
  /* A new link from one of a model's own inputs would leave its equations. */
  if (!analysis || !reins_admit(analysis, self->question, NULL))
    return G_MAXUINT64;
  run_survey(self, analysis, &survey);
  return survey.n_weaknesses;
}

static int
compare_ranks(gconstpointer a, gconstpointer b)
{
  const Addition *one = a, *other = b;
  return (one->rank > other->rank) - (one->rank < other->rank);
}

/* Offers the one of @additions that leaves the fewest weaknesses, if it mends any. */
static void
offer_best(const Adviser *self, GArray *additions, GPtrArray *help)
{
  g_autoptr(ReinsSuggestion) best = NULL;
  guint64 fewest = self->survey.n_weaknesses;
  g_array_sort(additions, compare_ranks);
  for (guint i = 0; i < MIN(additions->len, MOST_TRIED) && !reins_progress_stopped(self->progress);
       i++) {
    const Addition *addition = &g_array_index(additions, Addition, i);
    g_autoptr(ReinsSuggestion) suggestion =
        reins_suggestion_new(self->analysis, addition->input, addition->state, addition->arc);
    guint64 left = count_weaknesses_after(self, suggestion);
    if (left >= fewest)
      continue;
    fewest = left;
    suggestion->completes = left == 0;
    g_clear_pointer(&best, reins_suggestion_free);
    best = g_steal_pointer(&suggestion);
  }
  if (best)
    g_ptr_array_add(help, g_steal_pointer(&best));
  g_array_set_size(additions, 0);
}

static void
list_links_off(const Adviser *self, GArray *additions)
{
  const ReinsSystem *system = self->analysis->system;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *link = reins_system_arc(system, a);
    if (link->flags & REINS_ARC_OFF && reins_system_is_link(system, a) &&
        self->survey.tally[link->head] > 0)
      g_array_append_vals(
          additions,
          &(Addition){link->tail, link->head, a, -(double)self->survey.tally[link->head]}, 1);
  }
}

/* The nearest inputs first, and last those that the matching needs elsewhere. */
static void
list_new_links(const Adviser *self, guint state, GArray *additions)
{
  const ReinsSystem *system = self->analysis->system;
  const ReinsMatching *matching = self->analysis->controllability->matching;
  g_autofree guint8 *is_linked = g_new0(guint8, reins_system_n_vertices(system));
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    is_linked[reins_system_arc(system, a)->tail] |= reins_system_arc(system, a)->head == state;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (!reins_system_is_input(system, v) || is_linked[v])
      continue;
    double rank = reins_point_distance(reins_system_position(system, v),
                                       reins_system_position(system, state)) +
                  (matching->head_from[v] == REINS_NONE ? 0 : 4 * REINS_MAX_COORDINATE);
    g_array_append_vals(additions, &(Addition){v, state, REINS_NONE, rank}, 1);
  }
}

static void
find_help(const Adviser *self, GPtrArray *help)
{
  guint state = 0;
  for (guint v = 0; v < self->analysis->digraph->n_vertices; v++)
    state = self->survey.tally[v] > self->survey.tally[state] ? v : state;
  g_autoptr(GArray) additions = g_array_new(FALSE, FALSE, sizeof(Addition));
  list_links_off(self, additions);
  offer_best(self, additions, help);
  list_new_links(self, state, additions);
  offer_best(self, additions, help);
  g_array_append_vals(additions, &(Addition){REINS_NONE, state, REINS_NONE}, 1);
  offer_best(self, additions, help);
}

ReinsFragility *
reins_fragility_new(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                    ReinsProgress *progress)
{
  guint size = reins_system_size(analysis->system);
  g_autofree guint *tally = g_new0(guint, analysis->digraph->n_vertices);
  g_autofree guint8 *is_fatal = g_new0(guint8, size);
  Adviser adviser = {analysis, question, progress, {0, tally, is_fatal}};
  reins_progress_report(progress, _("Looking for single points of failure"),
                        REINS_PROGRESS_UNKNOWN);
  run_survey(&adviser, analysis, &adviser.survey);

  g_autoptr(ReinsFragility) self = g_new(ReinsFragility, 1);
  *self = (ReinsFragility){question->survive, reins_indices_new(),
                           g_ptr_array_new_with_free_func((GDestroyNotify)reins_suggestion_free)};
  for (guint i = 0; i < size; i++)
    if (is_fatal[i])
      reins_indices_add(self->losses, i);
  if (self->losses->len > 0)
    find_help(&adviser, self->help);
  return reins_progress_stopped(progress) ? NULL : g_steal_pointer(&self);
}

void
reins_fragility_free(ReinsFragility *self)
{
  g_array_unref(self->losses);
  g_ptr_array_unref(self->help);
  g_free(self);
}

char *
reins_fragility_describe(const ReinsFragility *self, const ReinsSystem *system)
{
  g_autofree char *names = self->survive == REINS_SURVIVE_LINK
                               ? reins_word_many_arcs(system, self->losses)
                               : reins_word_vertices(system, self->losses);
  return g_strdup_printf(ngettext("The single point of failure is %s.",
                                  "The single points of failure are %s.", self->losses->len),
                         names);
}
