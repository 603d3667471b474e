#include "analysis/kalman.h"
#include "analysis/wording.h"
#include "app/teach/lesson.h"
#include "solve/numbers.h"
#include "teach/choices.h"
#include "teach/model-verdict.h"

#include <glib/gi18n.h>

/* Up to this many states, the chosen links get a rank of their own. */
#define MOST_STATES_FOR_SECOND_RANK 500

typedef struct {
  char *heading, *text;
  const char *style;
  gboolean is_of_model;
} Check;

static void
check_free(gpointer data)
{
  Check *self = data;
  g_free(self->heading);
  g_free(self->text);
  g_free(self);
}

static void
check_selection(const ReinsFacts *facts, GString *text, ReinsProgress *progress)
{
  const ReinsSelection *selection = facts->answer ? facts->answer->selection : NULL;
  const ReinsDigraph *all = facts->analysis->digraph;
  if (!selection || selection->n_links == all->n_links ||
      all->n_states > MOST_STATES_FOR_SECOND_RANK)
    return;
  g_autofree guint8 *chosen = reins_selection_mark(selection, facts->analysis->system);
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(facts->analysis->system, chosen);
  g_autoptr(ReinsKalman) kalman = reins_kalman_new(digraph, facts->variant, progress, NULL);
  if (!kalman)
    return;
  g_string_append(text, "\n\n");
  g_string_append_printf(
      text,
      REINS_BY_SIDE(
          facts->analysis->side,
          ngettext("With only the answer’s %u link in B, the rank is %u.",
                   "With only the answer’s %u links in B, the rank is %u.", selection->n_links),
          ngettext("With only the answer’s %u link in C, the rank is %u.",
                   "With only the answer’s %u links in C, the rank is %u.", selection->n_links)),
      selection->n_links, kalman->rank);
  g_autofree char *yes = reins_aim_say(&facts->answer->aim, REINS_SAY_YES);
  if (kalman->rank < kalman->n_states)
    /* Translators: "That" is a rank, and %s is like "The targets can be controlled". */
    reins_say(text, _("That is enough for what is asked. %s."), yes);
}

static void
check_chosen_terminals(const ReinsFacts *facts, GString *text, ReinsProgress *progress)
{
  const ReinsAnalysis *analysis = facts->analysis;
  const ReinsSelection *selection = facts->answer ? facts->answer->selection : NULL;
  if (!selection || !facts->question.whole || selection->n_links == analysis->digraph->n_links)
    return;
  g_autofree guint8 *chosen = reins_selection_mark(selection, analysis->system);
  g_autoptr(ReinsVerdict) verdict = reins_judge_model(analysis, chosen, progress, NULL);
  g_autoptr(GArray) choices = reins_choices_of(&facts->question, analysis->system, selection);
  g_autofree char *names = reins_word_choices(&facts->question, analysis->system, choices);
  if (!verdict)
    return;
  g_string_append(text, "\n\n");
  /* Translators: %s is a list of inputs or outputs. */
  reins_say(text, _("With only %s, the rank is %u."), names, verdict->rank);
  if (verdict->motion_rank != verdict->rank)
    reins_say(text, _("Along a motion, the rank is %u of %u."), verdict->motion_rank,
              analysis->digraph->n_states);
}

static gpointer
check_model(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  const ReinsAnalysis *analysis = facts->analysis;
  g_autoptr(ReinsVerdict) verdict = reins_judge_model(analysis, NULL, progress, error);
  if (!verdict)
    return NULL;
  g_autoptr(ReinsKalman) kalman = reins_kalman_of_verdict(verdict, analysis);
  g_autofree char *aside = reins_say_aside_of_values(analysis, &facts->question);
  g_autofree char *rank = reins_kalman_describe(kalman);
  GString *text = g_string_new(NULL);
  if (aside)
    reins_say_apart(text, aside);
  reins_say(text, _("%s."), rank);
  reins_say_taken(text, reins_verdict_explain_all(verdict, analysis->system, " "));
  g_string_append(text, "\n\n");
  reins_say_taken(text, reins_kalman_explain(kalman, analysis->controllability->controllable));
  check_chosen_terminals(facts, text, progress);
  Check check = {reins_verdict_describe(verdict), g_string_free(text, FALSE),
                 aside            ? NULL
                 : verdict->holds ? "success"
                                  : "error",
                 TRUE};
  return g_memdup2(&check, sizeof check);
}

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  if (reins_has_own_coefficients(facts->analysis))
    return check_model(facts, progress, error);
  gboolean controllable = facts->analysis->controllability->controllable;
  g_autoptr(ReinsKalman) kalman =
      reins_kalman_new(facts->analysis->digraph, facts->variant, progress, error);
  if (!kalman)
    return NULL;
  g_autofree char *meaning = reins_kalman_explain(kalman, controllable);
  GString *text = g_string_new(NULL);
  g_autofree char *aside = reins_say_aside_of_values(facts->analysis, &facts->question);
  if (aside)
    reins_say_apart(text, aside);
  g_string_append_printf(
      text,
      REINS_BY_SIDE(
          kalman->side,
          /* Translators: which set of random values it is, the rank, and the number of states. */
          _("With random values (set %u), [B AB … Aⁿ⁻¹B] has rank %u of %u."),
          /* Translators: which set of random values it is, the rank, and the number of states. */
          _("With random values (set %u), [C; CA; …; CAⁿ⁻¹] has rank %u of %u.")),
      facts->variant + 1, kalman->rank, kalman->n_states);
  g_string_append_printf(text, "\n\n%s", meaning);
  check_selection(facts, text, progress);
  Check check = {
      g_strdup_printf(
          controllable
              ? REINS_BY_SIDE(kalman->side, _("Rank %u of %u, and structurally controllable"),
                              _("Rank %u of %u, and structurally observable"))
              : REINS_BY_SIDE(kalman->side, _("Rank %u of %u, and not structurally controllable"),
                              _("Rank %u of %u, and not structurally observable")),
          kalman->rank, kalman->n_states),
      g_string_free(text, FALSE),
      aside                              ? NULL
      : kalman->rank == kalman->n_states ? "success"
                                         : "error"};
  return g_memdup2(&check, sizeof check);
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const Check *check = result;
  return (ReinsLessonContent){g_strdup(check->heading), g_strdup(check->text),
                              .style = check->style};
}

static GtkWidget *
build(ReinsLesson *lesson)
{
  GtkWidget *note = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "label",
                                 _("The arithmetic is exact, modulo the prime 2⁶¹ − 1. Floating "
                                   "point misjudges this rank beyond a few dozen states."),
                                 NULL);
  gtk_widget_set_css_classes(note, (const char *[]){"dim-label", "caption", NULL});
  return reins_lesson_build_new_values(note);
}

/* A model's rank holds for almost all values of its symbols, so there are no others to try. */
static void
update(ReinsLesson *lesson)
{
  if (lesson->result)
    gtk_widget_set_visible(lesson->controls, !((const Check *)lesson->result)->is_of_model);
}

const ReinsLessonType reins_lesson_numbers = {
    "numbers",
    N_("Check with Numbers"),
    N_("The rank of the Kalman matrix, for random values or the model’s own"),
    .work = work,
    .free_result = check_free,
    .describe = describe,
    .build = build,
    .update = update,
};
