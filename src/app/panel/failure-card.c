#include "app/panel/failure-card.h"

#include "app/widgets/math-label.h"
#include "figure/drawing/link-marks.h"
#include "solve/failure.h"

#define PATIENCE_MILLISECONDS 8

/* The worker fills in the last two. */
typedef struct {
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  ReinsItem lost;
  char *text;
  ReinsMarks *marks;
} Trial;

#define REINS_TYPE_FAILURE_CARD (reins_failure_card_get_type())
G_DECLARE_FINAL_TYPE(ReinsFailureCard, reins_failure_card, REINS, FAILURE_CARD, AdwBin)

struct _ReinsFailureCard {
  AdwBin parent;
  GtkLabel *label;
  ReinsWindow *window; /* NULL once it closes */
  ReinsAnswer *answer; /* with `lost`, what is on show or on its way; or NULL */
  ReinsItem lost;
  gboolean has_marks;
  ReinsJob *job;
};

G_DEFINE_FINAL_TYPE(ReinsFailureCard, reins_failure_card, ADW_TYPE_BIN)

static void
trial_free(gpointer data)
{
  Trial *trial = data;
  reins_analysis_unref(trial->analysis);
  reins_answer_unref(trial->answer);
  g_free(trial->text);
  g_clear_pointer(&trial->marks, reins_marks_unref);
  g_free(trial);
}

static gpointer
try_loss(gpointer input, ReinsProgress *progress, GError **error)
{
  Trial *self = input;
  self->marks = reins_marks_new(self->analysis->drawing);
  if (self->answer->fragility) {
    reins_mark_single_points(self->marks, self->answer->fragility);
    return NULL;
  }
  g_autoptr(ReinsFailure) failure =
      reins_failure_new(self->analysis, self->answer->selection, self->lost, progress);
  if (failure) {
    self->text = reins_failure_describe(failure, self->analysis->system);
    reins_mark_failure(self->marks, self->answer->selection, failure);
  }
  return NULL;
}

static void
show(ReinsFailureCard *self, const char *text, const ReinsMarks *marks)
{
  reins_label_set_paragraph(self->label, text);
  if (marks || self->has_marks)
    reins_canvas_set_marks(reins_window_get_canvas(self->window), REINS_MARKS_FAILURE, marks);
  self->has_marks = marks != NULL;
}

static void
show_trial(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  const Trial *trial = input;
  show(owner, trial->text, trial->marks);
}

/* NULL where there is nothing to show. */
static const ReinsAnswer *
choose_answer(ReinsFailureCard *self, ReinsItem *lost)
{
  ReinsSolverSession *session = reins_window_get_session(self->window);
  const ReinsAnswer *answer = reins_solver_session_get_answer(session);
  *lost = REINS_NO_ITEM;
  if (!answer || answer->question.survive == REINS_SURVIVE_NOTHING ||
      !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return NULL;
  if (answer->fragility)
    return answer;
  g_autoptr(GVariant) shows_alternative =
      g_action_group_get_action_state(G_ACTION_GROUP(self->window), "show-alternative");
  *lost = reins_item_set_single(reins_document_get_picks(reins_window_get_document(self->window)));
  const ReinsSystem *system = reins_solver_session_get_analysis(session)->system;
  return answer->selection && !g_variant_get_boolean(shows_alternative) &&
                 reins_selection_uses(answer->selection, system, *lost)
             ? answer
             : NULL;
}

static void
forget(ReinsFailureCard *self)
{
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->answer, reins_answer_unref);
}

static void
update(ReinsFailureCard *self)
{
  static const ReinsJobType type = {try_loss, show_trial, trial_free};
  if (!self->window)
    return;
  ReinsItem lost;
  const ReinsAnswer *answer = choose_answer(self, &lost);
  if (answer == self->answer && reins_item_equal(lost, self->lost))
    return;
  forget(self);
  self->lost = lost;
  if (answer) {
    const ReinsAnalysis *analysis =
        reins_solver_session_get_analysis(reins_window_get_session(self->window));
    Trial *trial = g_new(Trial, 1);
    *trial = (Trial){reins_analysis_ref(analysis), reins_answer_ref(answer), lost};
    self->answer = reins_answer_ref(answer);
    reins_job_start(&self->job, &type, trial, self);
    reins_job_hurry(&self->job, PATIENCE_MILLISECONDS);
  }
  if (!answer || self->job)
    show(self, NULL, NULL);
}

static void
on_closing(ReinsFailureCard *self)
{
  forget(self);
  self->window = NULL;
}

static void
reins_failure_card_class_init(ReinsFailureCardClass *class)
{
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "failurecard");
}

static void
reins_failure_card_init(ReinsFailureCard *self)
{
  self->label = reins_paragraph_label_new();
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->label));
  g_signal_connect(self, "map", G_CALLBACK(update), NULL);
  g_signal_connect(self, "unmap", G_CALLBACK(update), NULL);
}

GtkWidget *
reins_failure_card_new(ReinsWindow *window)
{
  ReinsFailureCard *self = g_object_new(REINS_TYPE_FAILURE_CARD, NULL);
  self->window = window;
  g_signal_connect_object(reins_window_get_document(window), "picked", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(reins_window_get_session(window), "changed", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(window, "action-state-changed::show-alternative", G_CALLBACK(update),
                          self, G_CONNECT_SWAPPED);
  g_signal_connect_object(window, "closing", G_CALLBACK(on_closing), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
