#include "app/panel/lost-states.h"

#include "figure/drawing/link-marks.h"
#include "solve/needs.h"

#define PATIENCE_MILLISECONDS 4

typedef struct {
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  guint link;
} Order;

typedef struct {
  ReinsWindow *window;
  GtkWidget *page;
  ReinsAnswer *answer; /* with `link`, what is on show or on its way; or NULL */
  guint link;
  gboolean has_marks;
  guint n_arcs;
  guint new_link; /* it is picked only because it has just been drawn */
} Watcher;

static void
order_free(gpointer data)
{
  Order *order = data;
  reins_analysis_unref(order->analysis);
  reins_answer_unref(order->answer);
  g_free(order);
}

static gpointer
find_loss(gpointer input, ReinsProgress *progress, GError **error)
{
  const Order *order = input;
  g_autoptr(ReinsControllability) verdict = reins_selection_try_without(
      order->answer->selection, order->analysis->system, order->link, progress);
  if (!verdict)
    return NULL;
  ReinsMarks *marks = reins_marks_new(order->analysis->drawing);
  reins_mark_loss(marks, verdict);
  return marks;
}

static void
show_marks(gpointer owner, gpointer input, gpointer marks, const GError *error)
{
  Watcher *self = owner;
  gboolean had_marks = self->has_marks;
  self->has_marks = marks != NULL;
  if (marks || had_marks)
    reins_canvas_set_marks(reins_window_get_canvas(self->window), REINS_MARKS_LOSS, marks);
}

static gboolean
is_needed(const ReinsSelection *selection, ReinsItem item)
{
  const ReinsChosenLink *link =
      item.table == REINS_ARCS ? reins_selection_find_link(selection, item.index) : NULL;
  return link && link->needs != REINS_NEEDED_FOR_NEITHER;
}

static guint
choose_link(Watcher *self, const ReinsAnswer *answer)
{
  g_autoptr(GVariant) shows_alternative =
      g_action_group_get_action_state(G_ACTION_GROUP(self->window), "show-alternative");
  if (!answer || !answer->selection || !gtk_widget_get_mapped(self->page) ||
      reins_window_conceals_answer(self->window) || g_variant_get_boolean(shows_alternative))
    return REINS_NONE;
  ReinsItem lit =
      reins_viewer_get_lit(reins_canvas_get_viewer(reins_window_get_canvas(self->window)));
  if (is_needed(answer->selection, lit))
    return lit.index;
  ReinsItem picked =
      reins_item_set_single(reins_document_get_picks(reins_window_get_document(self->window)));
  return is_needed(answer->selection, picked) && picked.index != self->new_link ? picked.index
                                                                                : REINS_NONE;
}

static void
update(Watcher *self)
{
  static const ReinsJobType type = {find_loss, show_marks, order_free,
                                    (GDestroyNotify)reins_marks_unref};
  ReinsSolverSession *session = reins_window_get_session(self->window);
  const ReinsAnswer *answer = reins_solver_session_get_answer(session);
  guint link = choose_link(self, answer);
  answer = link == REINS_NONE ? NULL : answer;
  if (answer == self->answer && link == self->link)
    return;
  g_clear_pointer(&self->answer, reins_answer_unref);
  self->answer = answer ? reins_answer_ref(answer) : NULL;
  self->link = link;

  ReinsJob **job = reins_window_get_job_slot(self->window, "lost-states");
  reins_job_abandon(job);
  if (answer) {
    Order *order = g_new(Order, 1);
    *order = (Order){reins_analysis_ref(reins_solver_session_get_analysis(session)),
                     reins_answer_ref(answer), link};
    reins_job_start(job, &type, order, self);
    reins_job_hurry(job, PATIENCE_MILLISECONDS);
  }
  if (!answer || *job)
    show_marks(self, NULL, NULL, NULL);
}

/* A link that has just mended the system should not light up all that it mended. */
static void
on_picked(Watcher *self)
{
  ReinsDocument *document = reins_window_get_document(self->window);
  ReinsItem picked = reins_item_set_single(reins_document_get_picks(document));
  guint n_arcs = reins_system_n_arcs(reins_document_get_system(document));
  if (n_arcs == self->n_arcs + 1)
    self->new_link = self->n_arcs;
  else if (!reins_item_equal(picked, (ReinsItem){REINS_ARCS, self->new_link}))
    self->new_link = REINS_NONE;
  self->n_arcs = n_arcs;
  update(self);
}

static void
on_replaced(Watcher *self)
{
  self->n_arcs =
      reins_system_n_arcs(reins_document_get_system(reins_window_get_document(self->window)));
  self->new_link = REINS_NONE;
}

static void
on_closing(Watcher *self)
{
  gpointer sources[] = {
      self->page, reins_window_get_document(self->window), reins_window_get_session(self->window),
      reins_canvas_get_viewer(reins_window_get_canvas(self->window)), self->window};
  for (gsize i = 0; i < G_N_ELEMENTS(sources); i++)
    g_signal_handlers_disconnect_by_data(sources[i], self);
  reins_job_abandon(reins_window_get_job_slot(self->window, "lost-states"));
  g_clear_pointer(&self->answer, reins_answer_unref);
  g_free(self);
}

void
reins_lost_states_install(ReinsWindow *window, GtkWidget *page)
{
  Watcher *self = g_new(Watcher, 1);
  *self = (Watcher){window, page, .link = REINS_NONE, .new_link = REINS_NONE};
  ReinsDocument *document = reins_window_get_document(window);
  g_signal_connect_swapped(document, "picked", G_CALLBACK(on_picked), self);
  g_signal_connect_swapped(document, "replaced", G_CALLBACK(on_replaced), self);
  g_signal_connect_swapped(reins_window_get_session(window), "changed", G_CALLBACK(update), self);
  g_signal_connect_swapped(reins_canvas_get_viewer(reins_window_get_canvas(window)), "pointed",
                           G_CALLBACK(update), self);
  g_signal_connect_swapped(page, "map", G_CALLBACK(update), self);
  g_signal_connect_swapped(page, "unmap", G_CALLBACK(update), self);
  g_signal_connect_swapped(window, "concealed", G_CALLBACK(update), self);
  g_signal_connect_swapped(window, "action-state-changed::show-alternative", G_CALLBACK(update),
                           self);
  g_signal_connect_swapped(window, "closing", G_CALLBACK(on_closing), self);
}
