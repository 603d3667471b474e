#include "app/panel/link-card.h"

#include "app/widgets/activity.h"
#include "app/widgets/math-label.h"
#include "figure/drawing/link-marks.h"
#include "solve/answer-change.h"
#include "solve/needs.h"
#include "solve/sensitivity/candidate.h"

#include <glib/gi18n.h>

#define PATIENCE_MILLISECONDS 8

/* The worker fills in all but the first three. */
typedef struct {
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  guint link;
  char *needs, *break_even;
  char *exchange; /* how the other selection differs; NULL, like the marks, where there is none */
  ReinsMarks *marks;
} Reason;

struct _ReinsLinkCard {
  AdwBin parent;
  GtkWidget *card, *title, *needs, *break_even, *exchange, *toggle;
  ReinsActivity *activity;
  ReinsWindow *window; /* NULL once it closes */
  GSimpleAction *action;
  ReinsAnswer *answer; /* with `link`, what the card is about; or NULL */
  guint link;
  ReinsJob *job;
  ReinsMarks *marks;
};

G_DEFINE_FINAL_TYPE(ReinsLinkCard, reins_link_card, ADW_TYPE_BIN)

static void
reason_free(gpointer data)
{
  Reason *reason = data;
  reins_analysis_unref(reason->analysis);
  reins_answer_unref(reason->answer);
  g_free(reason->needs);
  g_free(reason->break_even);
  g_free(reason->exchange);
  g_clear_pointer(&reason->marks, reins_marks_unref);
  g_free(reason);
}

static void
compare_with(Reason *self, ReinsSelection *other)
{
  const ReinsSystem *drawing = self->analysis->drawing;
  ReinsAnswer alternative = {self->answer->question, self->answer->side, .selection = other};
  g_autofree char *score = reins_answer_describe(&alternative);
  g_autofree char *change = reins_describe_answer_change(
      (ReinsAnswered){drawing, self->answer}, (ReinsAnswered){drawing, &alternative}, TRUE);
  /* Translators: "4 links, cost 22", and then "cost +9; u1 → x1 out, u2 → x3 in". */
  self->exchange = g_strdup_printf(_("On the drawing: %s (%s)."), score, change);
  self->marks = reins_marks_new(drawing);
  reins_mark_exchange(self->marks, self->answer->selection, other);
}

static gpointer
find_reason(gpointer input, ReinsProgress *progress, GError **error)
{
  Reason *self = input;
  const ReinsSystem *system = self->analysis->system;
  const ReinsSelection *selection = self->answer->selection;
  gboolean is_chosen = reins_selection_find_link(selection, self->link) != NULL;
  g_autoptr(ReinsControllability) loss =
      is_chosen && selection->has_needs
          ? reins_selection_try_without(selection, system, self->link, progress)
          : NULL;
  self->needs = loss ? reins_describe_loss(system, loss) : NULL;

  ReinsCandidate candidate = reins_candidate_begin(self->answer, self->link, is_chosen);
  g_autoptr(ReinsSelection) other = NULL;
  if (!reins_candidate_solve(&candidate, self->analysis, self->answer, &other, progress, error))
    return NULL;
  self->break_even = reins_candidate_describe(&candidate, system, self->answer);
  if (other)
    compare_with(self, other);
  return NULL;
}

static void
set_text(GtkWidget *label, const char *text)
{
  reins_label_set_sentence(GTK_LABEL(label), text);
  gtk_widget_set_visible(label, text != NULL);
}

static void
show_reason(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsLinkCard *self = owner;
  Reason *reason = input;
  set_text(self->needs, reason->needs);
  set_text(self->break_even, error ? error->message : reason->break_even);
  reins_label_set_sentence(GTK_LABEL(self->exchange), reason->exchange);
  self->marks = g_steal_pointer(&reason->marks);
  g_simple_action_set_enabled(self->action, self->marks != NULL);
}

static void
show_alternative(ReinsLinkCard *self, gboolean shown)
{
  if (shown == gtk_widget_get_visible(self->exchange))
    return;
  gtk_widget_set_visible(self->exchange, shown);
  reins_canvas_set_marks(reins_window_get_canvas(self->window), REINS_MARKS_ALTERNATIVE,
                         shown ? self->marks : NULL);
  g_simple_action_set_state(self->action, g_variant_new_boolean(shown));
}

static void
change_alternative(GSimpleAction *action, GVariant *state, gpointer data)
{
  ReinsLinkCard *self = data;
  show_alternative(self, self->marks && g_variant_get_boolean(state));
}

static guint
choose_link(ReinsLinkCard *self)
{
  ReinsSolverSession *session = reins_window_get_session(self->window);
  const ReinsAnswer *answer = reins_solver_session_get_answer(session);
  ReinsItem picked =
      reins_item_set_single(reins_document_get_picks(reins_window_get_document(self->window)));
  if (!answer || answer->status != REINS_OPTIMAL || picked.table != REINS_ARCS ||
      !gtk_widget_get_mapped(GTK_WIDGET(self)) || reins_window_conceals_answer(self->window))
    return REINS_NONE;
  const ReinsSystem *system = reins_solver_session_get_analysis(session)->system;
  return picked.index < reins_system_n_arcs(system) && reins_is_candidate(system, picked.index)
             ? picked.index
             : REINS_NONE;
}

static void
forget(ReinsLinkCard *self)
{
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->answer, reins_answer_unref);
  g_clear_pointer(&self->marks, reins_marks_unref);
}

static void
ask(ReinsLinkCard *self, const ReinsAnalysis *analysis)
{
  static const ReinsJobType type = {find_reason, show_reason, reason_free};
  g_autofree char *ends = reins_system_describe_arc(analysis->drawing, self->link);
  set_text(self->title, ends);
  set_text(self->needs, NULL);
  set_text(self->break_even, _("Solving…"));
  gtk_button_set_label(GTK_BUTTON(self->toggle),
                       reins_selection_find_link(self->answer->selection, self->link)
                           /* Translators: shows the best selection without a link. */
                           ? _("Show Without It")
                           /* Translators: shows the best selection that has a link. */
                           : _("Show With It"));
  Reason *reason = g_new0(Reason, 1);
  *reason = (Reason){reins_analysis_ref(analysis), reins_answer_ref(self->answer), self->link};
  reins_job_start(&self->job, &type, reason, self);
  reins_job_hurry(&self->job, PATIENCE_MILLISECONDS);
  reins_activity_watch(self->activity, self->job);
}

static void
update(ReinsLinkCard *self)
{
  if (!self->window)
    return;
  ReinsSolverSession *session = reins_window_get_session(self->window);
  guint link = choose_link(self);
  const ReinsAnswer *answer = link == REINS_NONE ? NULL : reins_solver_session_get_answer(session);
  if (answer == self->answer && link == self->link)
    return;
  forget(self);
  self->answer = answer ? reins_answer_ref(answer) : NULL;
  self->link = link;
  show_alternative(self, FALSE);
  g_simple_action_set_enabled(self->action, FALSE);
  if (answer)
    ask(self, reins_solver_session_get_analysis(session));
  gtk_widget_set_visible(self->card, answer != NULL);
}

static void
on_closing(ReinsLinkCard *self)
{
  forget(self);
  self->window = NULL;
}

static void
reins_link_card_class_init(ReinsLinkCardClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  g_type_ensure(REINS_TYPE_ACTIVITY);
  gtk_widget_class_set_css_name(widget_class, "linkcard");
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/link-card.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, ReinsLinkCard, name)
  BIND(card);
  BIND(title);
  BIND(needs);
  BIND(break_even);
  BIND(exchange);
  BIND(toggle);
  BIND(activity);
#undef BIND
  gtk_widget_class_bind_template_callback(widget_class, update);
}

static void
reins_link_card_init(ReinsLinkCard *self)
{
  self->link = REINS_NONE;
  gtk_widget_init_template(GTK_WIDGET(self));
}

static const ReinsAction actions[] = {
    {"show-alternative", NULL, 0, NULL, "false", change_alternative},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {N_("Solving"), N_("Show the best selection with or without the link"), "w",
     "win.show-alternative", TRUE},
    {NULL},
};

GtkWidget *
reins_link_card_new(ReinsWindow *window)
{
  ReinsLinkCard *self = g_object_new(REINS_TYPE_LINK_CARD, NULL);
  self->window = window;
  reins_commands_add(reins_window_get_commands(window), actions, shortcuts, NULL, self);
  self->action = G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), actions[0].name));
  g_simple_action_set_enabled(self->action, FALSE);
  g_signal_connect_object(reins_window_get_session(window), "changed", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(reins_window_get_document(window), "picked", G_CALLBACK(update), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(window, "concealed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(window, "closing", G_CALLBACK(on_closing), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
