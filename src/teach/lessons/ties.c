#include "teach/lessons/ties.h"

#include "analysis/kalman.h"
#include "analysis/wording.h"
#include "solve/solve.h"
#include "teach/choices.h"
#include "teach/lessons/jacobian-picture.h"
#include "teach/lessons/system-pictures.h"
#include "teach/lessons/trial.h"
#include "teach/model-verdict.h"
#include "teach/typeset.h"

#include <glib/gi18n.h>

#define WINDOW_SHAPE 1.4
#define GAP 36.0
#define TITLE_ROOM 14.0

static const ReinsStyle matrix_style = {"matrix", REINS_INK_PLAIN, .text = REINS_INK_PLAIN, 1,
                                        .font = {16, .has_names = TRUE}};
static const ReinsStyle title_style = {"matrix title", .text = REINS_INK_PLAIN,
                                       .font = {16, .bold = TRUE}};

/* Takes @matrices and @title. */
static ReinsFigure *
add_title(ReinsFigure *matrices, char *title)
{
  ReinsPen pen = {matrices, {0, matrices->box.least.y - TITLE_ROOM}};
  reins_pen_write(&pen, &title_style, REINS_NO_ITEM, title);
  g_free(title);
  return matrices;
}

/* Side by side, unless one above the other is nearer to the shape of a window. */
static ReinsFigure *
draw_matrices(const ReinsAnalysis *analysis, const ReinsVerdict *verdict, guint pattern_rank)
{
  guint n = analysis->digraph->n_states;
  ReinsFigure *figure =
      add_title(reins_pattern_picture(analysis, &matrix_style),
                g_strdup_printf(_("The pattern: rank %u of %u"), pattern_rank, n));
  g_autoptr(ReinsFigure) model =
      add_title(reins_jacobian_picture(analysis, &matrix_style),
                verdict->rank == verdict->motion_rank
                    ? g_strdup_printf(_("The model: rank %u of %u"), verdict->rank, n)
                    : g_strdup_printf(_("The model: rank %u of %u, and %u in motion"),
                                      verdict->rank, n, verdict->motion_rank));
  ReinsPoint first = reins_box_size(figure->box), second = reins_box_size(model->box);
  gboolean is_beside = fmax(first.x + second.x, WINDOW_SHAPE * fmax(first.y, second.y)) <
                       fmax(fmax(first.x, second.x), WINDOW_SHAPE * (first.y + second.y));
  reins_figure_add_figure(figure, model,
                          is_beside
                              ? (ReinsPoint){figure->box.most.x + GAP, 0}
                              : (ReinsPoint){0, figure->box.most.y + GAP - model->box.least.y});
  return figure;
}

static char *
write_text(const ReinsAnalysis *analysis, const ReinsVerdict *verdict, const char *in_use)
{
  const ReinsModel *model = analysis->binding->model;
  gboolean pattern_holds = analysis->controllability->controllable;
  GString *text = g_string_new(NULL);
  reins_say(text, "%s",
            _("The pattern lets each star take a value of its own. In the model, a number is "
              "fixed, and a symbol has one value wherever it occurs."));
  if (!model->is_linear)
    reins_say(text, "%s", _("Its entries are the derivatives at the operating point."));
  g_string_append(text, "\n\n");
  if (in_use)
    /* Translators: %s is a list of inputs or outputs. */
    reins_say(text, _("The pattern needs only %s, so the others are left out here."), in_use);
  if (verdict->holds)
    reins_say(text, "%s", _("Here these ties do no harm."));
  else if (!pattern_holds)
    reins_say(text, "%s",
              _("Here the pattern falls short already, so no values can give Kalman’s matrix a "
                "full rank."));
  else if (verdict->rank == model->n_states)
    reins_say(text, "%s",
              _("At any one point the rank is full. But the entries change as the states move, and "
                "that loses it."));
  else
    reins_say(text, "%s",
              _("Almost all values of the stars give a full rank. The model can take only the rare "
                "ones that do not."));
  if (!verdict->holds)
    reins_say_taken(g_string_append(text, "\n\n"),
                    reins_verdict_explain_all(verdict, analysis->system, " "));
  return g_string_free(text, FALSE);
}

/* @analysis with only the whole inputs that the pattern finds cheapest, which @names lists. NULL
 * where it has no answer. */
static ReinsAnalysis *
follow_pattern(const ReinsAnalysis *analysis, char **names, ReinsProgress *progress)
{
  static const ReinsQuestion question = {REINS_P2, .whole = TRUE};
  g_autoptr(ReinsSystem) system = reins_system_copy(analysis->system);
  reins_system_clear_targets(system);
  g_autoptr(ReinsAnalysis) of_all = reins_analysis_new(system, NULL);
  g_autoptr(ReinsAnswer) answer = reins_solve(of_all, &question, progress, NULL);
  if (!answer || answer->status != REINS_OPTIMAL)
    return NULL;
  g_autoptr(GArray) choices = reins_choices_of(&question, system, answer->selection);
  *names = reins_word_choices(&question, system, choices);
  g_autofree guint8 *chosen = reins_selection_mark(answer->selection, system);
  g_autoptr(ReinsSystem) fewer = reins_trial_system(system, chosen);
  return reins_analysis_new(fewer, NULL);
}

/* @shown is the window's, and @analysis may have fewer links. */
static ReinsTies *
compare(const ReinsAnalysis *shown, const ReinsAnalysis *analysis, const ReinsVerdict *verdict,
        const char *in_use)
{
  guint n = analysis->digraph->n_states;
  gboolean agree =
      analysis->controllability->controllable ? verdict->holds : verdict->motion_rank < n;
  ReinsTies *self = g_new0(ReinsTies, 1);
  self->heading = g_strdup(agree ? _("The pattern and the model agree")
                                 : _("The pattern and the model disagree"));
  self->text = write_text(analysis, verdict, in_use);
  if (n <= REINS_MOST_STATES_FOR_JACOBIAN) {
    g_autoptr(ReinsKalman) pattern = reins_kalman_new(analysis->digraph, 0, NULL, NULL);
    self->matrices = reins_highlight_new(shown, 0);
    self->matrices->figure = draw_matrices(analysis, verdict, pattern->rank);
  }
  if (!verdict->holds)
    self->marks = reins_highlight_new(shown, 0);
  for (guint i = 0; self->marks && i < verdict->obstacles->len; i++)
    reins_mark_obstacle(self->marks->marks, reins_verdict_obstacle(verdict, i), analysis->side);
  return self;
}

ReinsTies *
reins_ties_new(const ReinsAnalysis *analysis, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsVerdict) verdict = reins_judge_model(analysis, NULL, progress, error);
  if (!verdict)
    return NULL;
  g_autofree char *names = NULL;
  g_autoptr(ReinsAnalysis) fewer =
      verdict->holds ? follow_pattern(analysis, &names, progress) : NULL;
  g_autoptr(ReinsVerdict) of_fewer = fewer ? reins_judge_model(fewer, NULL, progress, NULL) : NULL;
  if (!reins_progress_check(progress, error))
    return NULL;
  return of_fewer && !of_fewer->holds ? compare(analysis, fewer, of_fewer, names)
                                      : compare(analysis, analysis, verdict, NULL);
}

void
reins_ties_free(ReinsTies *self)
{
  g_free(self->heading);
  g_free(self->text);
  g_clear_pointer(&self->matrices, reins_highlight_unref);
  g_clear_pointer(&self->marks, reins_highlight_unref);
  g_free(self);
}
