#include "app/panel/answer-panel.h"

#include "analysis/explanation.h"
#include "app/panel/curve-plot.h"
#include "app/panel/link-list.h"
#include "app/panel/more-choices.h"
#include "app/panel/protection.h"
#include "app/panel/side-switch.h"
#include "app/panel/verdicts.h"
#include "app/panel/what-if.h"
#include "app/widgets/activity.h"
#include "app/widgets/math-label.h"
#include "app/widgets/problem-choice.h"
#include "base/error.h"
#include "solve/question.h"

#include <glib/gi18n.h>

#define ANSWER_MARGIN 6

struct _ReinsAnswerPanel {
  AdwBin parent;
  ReinsVerdicts *verdicts;
  GtkWidget *counts;
  GtkWidget *problems, *k_row, *k_label, *k_spin, *answer_box, *concealed_note, *summary, *proof,
      *remedy;
  GtkWidget *add_outputs;
  ReinsMoreChoices *more;
  ReinsProtection *protection;
  ReinsUnit unit; /* whose words the tooltips and k have */
  ReinsSideSwitch *sides;
  ReinsWhatIf *what_if;
  ReinsActivity *activity;
  ReinsLinkList *links;
  ReinsCurvePlot *plot;
  ReinsDocument *document;
  ReinsSolverSession *session;
  GtkAdjustment *scroll;
  double room; /* the height on show when it last changed */
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(ReinsAnswerPanel, reins_answer_panel, ADW_TYPE_BIN)

static void
set_text(GtkWidget *label, const char *text)
{
  reins_label_set_paragraph(GTK_LABEL(label), text);
}

static gboolean
is_cancellation(const GError *error)
{
  return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
show_counts(ReinsAnswerPanel *self, const ReinsAnalysis *analysis)
{
  g_autofree char *size = reins_explain_size(analysis);
  g_autofree char *sccs = reins_explain_sccs(analysis);
  g_autofree char *counts = g_strconcat(size, "\n", sccs, NULL);
  set_text(self->counts, counts);
}

/* An input that does nothing at the operating point has no link, which a motion may need. */
static gboolean
lacks_links_of_motion(ReinsAnswerPanel *self)
{
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(self->session);
  if (!analysis || !analysis->binding || !reins_solver_session_get_error(self->session) ||
      !reins_guarantee_type(reins_solver_session_get_question(self->session)->guarantee)
           ->is_of_model)
    return FALSE;
  for (guint v = 0; v < analysis->digraph->n_vertices; v++)
    if (analysis->digraph->is_input[v] && reins_binding_lacks_links(analysis->binding, v))
      return TRUE;
  return FALSE;
}

static void
add_links_of_motion(ReinsAnswerPanel *self)
{
  g_autoptr(ReinsSystem) edited =
      reins_binding_add_links(reins_solver_session_get_analysis(self->session)->binding,
                              reins_document_get_system(self->document));
  reins_document_commit(self->document, _("Add the Links of the Motion"), edited);
}

static void
show_remedy(ReinsAnswerPanel *self, const ReinsAnswer *answer, const GError *error)
{
  if (lacks_links_of_motion(self)) {
    gtk_button_set_label(GTK_BUTTON(self->remedy), _("Add the Links of the Motion"));
    gtk_widget_set_visible(self->remedy, TRUE);
    return;
  }
  gboolean needs_k = answer && answer->status == REINS_INFEASIBLE;
  gboolean needs_method =
      error && !is_cancellation(error) &&
      reins_solver_session_get_question(self->session)->method != REINS_METHOD_AUTO;
  gboolean would_recur = g_error_matches(error, REINS_ERROR, REINS_ERROR_LIMIT) ||
                         g_error_matches(error, REINS_ERROR, REINS_ERROR_NOT_APPLICABLE);
  g_autofree char *use_k = needs_k ? g_strdup_printf(_("Use k = %u"), answer->min_links) : NULL;
  gtk_widget_set_visible(self->remedy, needs_k || needs_method || (error && !would_recur) ||
                                           (answer && answer->status == REINS_STOPPED));
  gtk_button_set_label(GTK_BUTTON(self->remedy), needs_k ? use_k
                                                 : needs_method
                                                     ? _("Choose the Method Automatically")
                                                     : _("Solve Again"));
}

static void
on_remedy(ReinsAnswerPanel *self)
{
  if (lacks_links_of_motion(self)) {
    add_links_of_motion(self);
    return;
  }
  const ReinsAnswer *answer = reins_solver_session_get_answer(self->session);
  const GError *error = reins_solver_session_get_error(self->session);
  ReinsQuestion question = *reins_solver_session_get_question(self->session);
  if (answer && answer->status == REINS_INFEASIBLE)
    question.k = answer->min_links;
  if (error && !is_cancellation(error))
    question.method = REINS_METHOD_AUTO;
  reins_solver_session_ask(self->session, &question);
}

static const char *
describe_no_links(ReinsSide side)
{
  return REINS_BY_SIDE(
      side, _("There is no link to choose. Add an input, and draw a link from it to a state."),
      _("There is no sensor link to choose. Add an output, and draw a link to it from a state."));
}

static void
show_answer(ReinsAnswerPanel *self)
{
  const ReinsAnswer *answer = reins_solver_session_get_best(self->session);
  ReinsSide side = reins_solver_session_get_side(self->session);
  gboolean is_refused =
      reins_solver_session_get_outlook(self->session, side) == REINS_OUTLOOK_REFUSED;
  const GError *error = is_refused ? NULL : reins_solver_session_get_error(self->session);
  ReinsJob *job = reins_solver_session_get_job(self->session);
  g_autofree char *summary = answer ? reins_answer_describe(answer) : NULL;
  g_autofree char *proof = !answer ? NULL
                           : job   ? reins_answer_describe_bound(answer)
                                   : reins_answer_describe_proof(answer);
  set_text(self->summary, answer ? summary : error ? _("No answer") : job ? _("Solving…") : NULL);
  gboolean lacks_links =
      answer && reins_solver_session_get_analysis(self->session)->digraph->n_links == 0;
  set_text(self->proof, error         ? error->message
                        : lacks_links ? describe_no_links(answer->side)
                                      : proof);
  show_remedy(self, job ? NULL : answer, error);
  reins_activity_watch(self->activity, job);
}

static void
show_unit(ReinsAnswerPanel *self, ReinsUnit unit)
{
  if (unit == self->unit)
    return;
  self->unit = unit;
  const char *most =
      REINS_BY_UNIT(unit, _("Most links, k"), _("Most inputs, k"), _("Most outputs, k"));
  gtk_label_set_text(GTK_LABEL(self->k_label), most);
  reins_widget_set_spoken(self->k_spin, GTK_ACCESSIBLE_PROPERTY_LABEL, most);
  reins_problem_choice_set_unit(GTK_BOX(self->problems), unit);
}

static void
update(ReinsAnswerPanel *self)
{
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(self->session);
  const ReinsQuestion *question = reins_solver_session_get_question(self->session);
  ReinsSide side = reins_solver_session_get_side(self->session);
  gboolean has_states = analysis && analysis->digraph->n_states > 0;
  reins_side_switch_update(self->sides, self->session);
  gtk_widget_set_visible(self->add_outputs, has_states && !reins_solver_session_has_side(
                                                              self->session, REINS_SENSORS));
  gtk_button_set_label(GTK_BUTTON(self->add_outputs), reins_solver_session_has_model(self->session)
                                                          ? _("Find the Fewest Sensors")
                                                          : _("Add Outputs"));
  reins_verdicts_update(self->verdicts, self->session);
  if (has_states)
    show_counts(self, analysis);
  else
    set_text(self->counts, NULL);
  show_unit(self, reins_question_unit(question, side));

  self->is_updating = TRUE;
  gtk_widget_set_visible(self->k_row, reins_question_takes_k(question));
  gtk_widget_set_sensitive(self->k_row, !analysis || !reins_system_task(analysis->drawing));
  if (gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->k_spin)) != question->k)
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->k_spin), question->k);
  self->is_updating = FALSE;
  show_answer(self);
}

static void
on_k_edited(ReinsAnswerPanel *self)
{
  if (self->is_updating || !self->session)
    return;
  ReinsQuestion question = *reins_solver_session_get_question(self->session);
  question.k = gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->k_spin));
  reins_solver_session_ask(self->session, &question);
}

static gboolean
uncover_answer(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  ReinsAnswerPanel *self = REINS_ANSWER_PANEL(widget);
  GtkWidget *what_if = GTK_WIDGET(self->what_if);
  GtkWidget *last = gtk_widget_get_visible(what_if) ? what_if : self->proof;
  graphene_rect_t top, bottom;
  if (!gtk_widget_get_mapped(self->summary) ||
      !gtk_widget_compute_bounds(self->summary, widget, &top) ||
      !gtk_widget_compute_bounds(last, widget, &bottom))
    return G_SOURCE_REMOVE;
  double covered = bottom.origin.y + bottom.size.height + ANSWER_MARGIN - self->room;
  double step = MIN(covered, top.origin.y - ANSWER_MARGIN);
  if (step > 0)
    gtk_adjustment_set_value(self->scroll, gtk_adjustment_get_value(self->scroll) + step);
  return G_SOURCE_REMOVE;
}

/* In a low window, a card below the panel or a line about an edit would leave the answer out of
 * sight. This comes in the middle of a layout, so the scrolling waits for the next frame. */
static void
on_room_changed(ReinsAnswerPanel *self)
{
  double room = gtk_adjustment_get_page_size(self->scroll);
  if (room < self->room || gtk_widget_get_visible(GTK_WIDGET(self->what_if)))
    gtk_widget_add_tick_callback(GTK_WIDGET(self), uncover_answer, NULL, NULL);
  self->room = room;
}

static void
reins_answer_panel_dispose(GObject *object)
{
  g_clear_object(&REINS_ANSWER_PANEL(object)->document);
  g_clear_object(&REINS_ANSWER_PANEL(object)->session);
  G_OBJECT_CLASS(reins_answer_panel_parent_class)->dispose(object);
}

static void
reins_answer_panel_class_init(ReinsAnswerPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = reins_answer_panel_dispose;
  g_type_ensure(REINS_TYPE_MORE_CHOICES);
  g_type_ensure(REINS_TYPE_VERDICTS);
  g_type_ensure(REINS_TYPE_WHAT_IF);
  g_type_ensure(REINS_TYPE_PROTECTION);
  g_type_ensure(REINS_TYPE_ACTIVITY);
  g_type_ensure(REINS_TYPE_SIDE_SWITCH);
  g_type_ensure(REINS_TYPE_LINK_LIST);
  g_type_ensure(REINS_TYPE_CURVE_PLOT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/io/github/reins/Reins/answer-panel.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, ReinsAnswerPanel, name)
  BIND(sides);
  BIND(add_outputs);
  BIND(verdicts);
  BIND(counts);
  BIND(problems);
  BIND(more);
  BIND(protection);
  BIND(k_row);
  BIND(k_label);
  BIND(k_spin);
  BIND(answer_box);
  BIND(concealed_note);
  BIND(summary);
  BIND(proof);
  BIND(what_if);
  BIND(remedy);
  BIND(activity);
  BIND(links);
  BIND(plot);
#undef BIND
  gtk_widget_class_bind_template_callback(widget_class, on_k_edited);
  gtk_widget_class_bind_template_callback(widget_class, on_remedy);
}

static void
reins_answer_panel_init(ReinsAnswerPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  reins_problem_choice_add_buttons(GTK_BOX(self->problems));
  self->scroll =
      gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(adw_bin_get_child(ADW_BIN(self))));
  g_signal_connect_object(self->scroll, "changed", G_CALLBACK(on_room_changed), self,
                          G_CONNECT_SWAPPED);
}

void
reins_answer_panel_connect(ReinsAnswerPanel *self, ReinsDocument *document,
                           ReinsSolverSession *session, ReinsCanvas *canvas)
{
  self->document = g_object_ref(document);
  self->session = g_object_ref(session);
  reins_link_list_connect(self->links, document, session, canvas);
  reins_more_choices_connect(self->more, session);
  reins_what_if_connect(self->what_if, document, session);
  reins_protection_connect(self->protection, document, session);
  g_signal_connect_object(session, "improved", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  reins_curve_plot_connect(self->plot, session);
  g_signal_connect_object(session, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  update(self);
}

void
reins_answer_panel_toggle_choices(ReinsAnswerPanel *self)
{
  reins_more_choices_toggle(self->more);
}

void
reins_answer_panel_set_concealed(ReinsAnswerPanel *self, gboolean concealed)
{
  gtk_widget_set_visible(self->answer_box, !concealed);
  gtk_widget_set_visible(self->concealed_note, concealed);
}
