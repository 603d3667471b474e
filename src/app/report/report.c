/* The report is computed only while its page or its colours are on show, and is dropped at the edit
 * that outdates it. */
#include "app/report/report.h"

#include "analysis/report-words.h"
#include "app/report/legend-bar.h"
#include "app/report/page.h"
#include "export/options.h"

#include <glib/gi18n.h>

#define HURRY_MILLISECONDS 10

typedef struct {
  ReinsSystem *system;
  ReinsSide side;
} Request;

typedef struct {
  ReinsWindow *window;
  ReinsReportPage *page;
  GtkWidget *bar;
  Request request; /* of the job, or of its result; without either it has no system */
  ReinsJob *job;
  ReinsRankedReport *ranked; /* NULL during the job, and after it was cancelled */
  ReinsColouring colouring;
  ReinsMarks *marks; /* as the canvas has them */
} Reporter;

static void
request_free(gpointer data)
{
  reins_system_unref(((Request *)data)->system);
  g_free(data);
}

static gpointer
compute(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  ReinsReport *report = reins_report_new(request->system, request->side, progress);
  return report ? reins_ranked_report_new(report) : NULL;
}

static const ReinsSystem *
system_of(const Reporter *self)
{
  return reins_document_get_system(reins_window_get_document(self->window));
}

/* A lesson has colours of its own. */
static gboolean
shows_colours(const Reporter *self)
{
  return self->colouring != REINS_NO_COLOURING && !reins_window_conceals_answer(self->window) &&
         g_str_equal(reins_window_get_view(self->window), "system") &&
         g_strcmp0(reins_window_get_panel_page(self->window), "learn") != 0;
}

static const char *
explain_absence(const Reporter *self)
{
  return reins_window_conceals_answer(self->window)  ? _("The report is hidden with the answer")
         : !reins_system_has_states(system_of(self)) ? _("No states yet")
         : self->job                                 ? _("Analysing…")
                                                     : _("Not analysed");
}

static void
set_marks(Reporter *self, ReinsMarks *marks)
{
  g_autoptr(ReinsMarks) old = self->marks;
  self->marks = marks;
  if (marks != old)
    reins_canvas_set_marks(reins_window_get_canvas(self->window), REINS_MARKS_COLOURING, marks);
}

static void
show(Reporter *self)
{
  reins_report_page_show(self->page, self->ranked, explain_absence(self));
  gtk_widget_set_visible(self->bar, shows_colours(self));
  if (!self->ranked || !shows_colours(self))
    set_marks(self, NULL);
  if (self->marks || !shows_colours(self))
    return;
  g_autofree char *limit = self->ranked ? reins_report_explain_limit(self->ranked->report) : NULL;
  if (self->ranked)
    set_marks(self, reins_colouring_mark(self->colouring, self->ranked->report));
  reins_legend_bar_show(self->bar, self->marks, limit ? limit : explain_absence(self));
}

static void
on_computed(gpointer owner, gpointer input, gpointer ranked, const GError *error)
{
  Reporter *self = owner;
  self->ranked = ranked ? reins_ranked_report_ref(ranked) : NULL;
  show(self);
}

static void
forget(Reporter *self)
{
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->ranked, reins_ranked_report_unref);
  g_clear_pointer(&self->request.system, reins_system_unref);
}

static void
update(Reporter *self)
{
  static const ReinsJobType type = {compute, on_computed, request_free,
                                    (GDestroyNotify)reins_ranked_report_unref};
  Request now = {(ReinsSystem *)system_of(self),
                 reins_solver_session_get_side(reins_window_get_session(self->window))};
  gboolean is_wanted = (gtk_widget_get_mapped(GTK_WIDGET(self->page)) || shows_colours(self)) &&
                       reins_system_has_states(now.system) &&
                       !reins_window_conceals_answer(self->window);
  if (self->request.system && (!is_wanted || now.side != self->request.side ||
                               !reins_system_same_structure(now.system, self->request.system))) {
    forget(self);
    set_marks(self, NULL);
  }
  if (is_wanted && !self->request.system) {
    self->request = (Request){reins_system_ref(now.system), now.side};
    reins_system_ref(now.system);
    reins_job_start(&self->job, &type, g_memdup2(&now, sizeof now), self);
    reins_job_hurry(&self->job, HURRY_MILLISECONDS);
    reins_window_watch_job(self->window, self->job);
  }
  show(self);
}

/* A report that was cancelled starts again when the user asks for it once more. */
static void
ask_again(Reporter *self)
{
  if (!self->job && !self->ranked)
    forget(self);
  update(self);
}

static void
change_colouring(GSimpleAction *action, GVariant *state, gpointer data)
{
  Reporter *self = data;
  int colouring = reins_key_index(reins_colouring_keys, g_variant_get_string(state, NULL));
  if (colouring < 0)
    return;
  g_simple_action_set_state(action, g_variant_new_string(reins_colouring_keys[colouring]));
  self->colouring = colouring;
  set_marks(self, NULL);
  ask_again(self);
}

static void
show_page(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  Reporter *self = data;
  reins_window_show_panel_page(self->window, "report");
  ask_again(self);
}

static void
on_closing(Reporter *self)
{
  gpointer sources[] = {self->window, self->page, reins_window_get_document(self->window),
                        reins_window_get_session(self->window)};
  for (gsize i = 0; i < G_N_ELEMENTS(sources); i++)
    g_signal_handlers_disconnect_by_data(sources[i], self);
  forget(self);
  g_clear_pointer(&self->marks, reins_marks_unref);
}

static const ReinsAction actions[] = {
    {"colour-by", NULL, 0, "s", "'none'", change_colouring},
    {"report", show_page, REINS_NEEDS_DOCUMENT},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_VIEW, N_("Show the network report"), "<Control>r", "win.report"},
    {NULL},
};

static void
add_menu(ReinsWindow *window)
{
  g_autoptr(GMenu) colourings = g_menu_new();
  for (ReinsColouring each = 0; reins_colouring_keys[each]; each++) {
    g_autofree char *action = g_strconcat("win.colour-by::", reins_colouring_keys[each], NULL);
    g_menu_append(colourings, reins_colouring_title(each, REINS_ACTUATORS), action);
  }
  g_autoptr(GMenu) section = g_menu_new();
  g_menu_append_submenu(section, _("_Colour By"), G_MENU_MODEL(colourings));
  g_menu_append_section(reins_window_get_menu(window, REINS_MENU_VIEW), NULL,
                        G_MENU_MODEL(section));
}

void
reins_report_install(ReinsWindow *window)
{
  Reporter *self = g_new0(Reporter, 1);
  g_object_set_data_full(G_OBJECT(window), "reporter", self, g_free);
  self->window = window;
  reins_commands_add(reins_window_get_commands(window), actions, shortcuts, NULL, self);
  add_menu(window);
  self->page = reins_report_page_new(window);
  self->bar = reins_legend_bar_new();
  reins_window_add_panel_page(window, "report", _("Report"), GTK_WIDGET(self->page));
  reins_window_add_bar(window, self->bar, GTK_POS_BOTTOM);

  g_signal_connect_swapped(reins_window_get_document(window), "changed", G_CALLBACK(update), self);
  g_signal_connect_swapped(reins_window_get_session(window), "changed", G_CALLBACK(update), self);
  g_signal_connect_swapped(window, "view-changed", G_CALLBACK(update), self);
  g_signal_connect_swapped(window, "concealed", G_CALLBACK(update), self);
  g_signal_connect_swapped(self->page, "map", G_CALLBACK(ask_again), self);
  g_signal_connect_swapped(window, "closing", G_CALLBACK(on_closing), self);
}
