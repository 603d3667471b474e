/* The three views share a frame: a viewer over a note, or else the reason why there is no figure.
 * Only the one on show is computed. */
#include "app/teach/views.h"

#include "app/teach/view-drawing.h"
#include "app/widgets/math-label.h"
#include "app/widgets/messages.h"
#include "teach/views/views.h"

#include <glib/gi18n.h>

#define MARGIN 16
/* A programme that fits only at a smaller scale starts at its top instead. The matrix may be
 * smaller, since it is of most use whole. */
#define LEAST_READING_SCALE 0.8
#define LEAST_MATRIX_SCALE 0.6
#define MOST_PICKS_SHARED 200

enum {
  BIPARTITE,
  CONDENSATION,
  PROGRAMME,
  N_VIEWS
};

typedef struct {
  ReinsViews *views;
  GtkWidget *frame, *figure_page, *note, *foot, *retry, *use_pattern;
  AdwStatusPage *status;
  ReinsViewer *viewer;
  ReinsJob *job;
  gboolean is_current;
  ReinsAnalysis *analysis; /* that the figure is of */
  ReinsFigure *figure;
  char *plain;
} View;

struct _ReinsViews {
  GObject parent;
  ReinsWindow *window;
  ReinsLearn *learn;
  View views[N_VIEWS];
  ReinsProgrammePart part;
  gboolean starts_at_top; /* the programme, once it has a size */
};

G_DEFINE_FINAL_TYPE(ReinsViews, reins_views, G_TYPE_OBJECT)

static void on_drawn(gpointer owner, gpointer input, gpointer result, const GError *error);

#define JOB(work)                                                                                  \
  {                                                                                                \
    work, on_drawn, (GDestroyNotify)reins_facts_free, (GDestroyNotify)reins_view_drawing_free      \
  }

static const struct {
  const char *name, *title, *label;
  ReinsJobType job;
  gboolean needs_answer;
  ReinsFeatures features; /* as a lesson has them */
} kinds[N_VIEWS] = {
    /* Translators: the short title of the bipartite graph's view. */
    {"bipartite", N_("Bipartite"), N_("Bipartite graph"), JOB(reins_draw_bipartite)},
    {"condensation", N_("Condensation"), N_("Condensation graph"), JOB(reins_draw_condensation)},
    /* Translators: a linear programme, not software. */
    {"programme", N_("Programme"), N_("The programme"), JOB(reins_draw_programme), TRUE,
     REINS_HAS_PROGRAMME},
};

static const char *const part_names[REINS_N_PROGRAMME_PARTS] = {"rows", "matrix", "values"};

static View *
find_shown(ReinsViews *self)
{
  for (int i = 0; i < N_VIEWS; i++)
    if (g_strcmp0(reins_window_get_view(self->window), kinds[i].name) == 0)
      return &self->views[i];
  return NULL;
}

static void
start_at_top(ReinsViews *self)
{
  ReinsViewer *viewer = self->views[PROGRAMME].viewer;
  const ReinsViewport *viewport = reins_viewer_get_viewport(viewer);
  ReinsBox box = reins_viewer_get_figure(viewer)->box;
  if (!self->starts_at_top || viewport->width <= 0 || reins_box_is_empty(box))
    return;
  self->starts_at_top = FALSE;
  reins_viewer_fit(viewer);
  if (viewport->scale >=
      (self->part == REINS_PROGRAMME_MATRIX ? LEAST_MATRIX_SCALE : LEAST_READING_SCALE))
    return;
  double width = reins_box_size(box).x,
         scale = fmax(LEAST_READING_SCALE, fmin((viewport->width - 2 * MARGIN) / width, 1.15));
  reins_viewer_zoom(viewer, scale / viewport->scale, NULL);
  ReinsPoint corner = {fmax(MARGIN, (viewport->width - width * scale) / 2), MARGIN};
  reins_viewer_pan(viewer, reins_point_sub(corner, reins_viewport_to_pixel(viewport, box.least)));
}

static ReinsItem
find_covered_pick(const View *view, ReinsItem owner, const ReinsItemSet *picks)
{
  const GArray *indices = picks->indices[owner.table];
  for (guint i = 0; owner.index != REINS_NONE && i < MIN(indices->len, MOST_PICKS_SHARED); i++) {
    ReinsItem pick = {owner.table, reins_indices_at(indices, i)};
    if (pick.index < view->analysis->system->tables[pick.table]->len &&
        reins_condensation_covers(view->analysis, owner, pick))
      return pick;
  }
  return owner;
}

/* A viewer lights the shapes that the picks own, so a node is given to whichever member is picked.
 */
static void
show_condensation(ReinsViews *self)
{
  View *view = &self->views[CONDENSATION];
  const ReinsItemSet *picks = reins_document_get_picks(reins_window_get_document(self->window));
  g_autoptr(ReinsFigure) figure = reins_figure_new();
  reins_figure_add_figure(figure, view->figure, (ReinsPoint){0, 0});
  for (guint i = 0; i < figure->shapes->len; i++) {
    ReinsShape *shape = &g_array_index(figure->shapes, ReinsShape, i);
    shape->owner = find_covered_pick(view, shape->owner, picks);
  }
  reins_viewer_set_figure(view->viewer, figure);
}

/* A click in the condensation picks all that a node or an arrow stands for. */
static void
on_picked(ReinsViews *self)
{
  View *view = &self->views[CONDENSATION];
  ReinsDocument *document = reins_window_get_document(self->window);
  ReinsItem single = reins_item_set_single(reins_document_get_picks(document));
  if (!view->figure)
    return;
  g_autoptr(ReinsItemSet) all = reins_item_set_new();
  if (single.index != REINS_NONE && find_shown(self) == view &&
      reins_item_equal(single, reins_viewer_get_lit(view->viewer)))
    for (guint i = 0; i < view->analysis->system->tables[single.table]->len; i++)
      if (reins_condensation_covers(view->analysis, single, (ReinsItem){single.table, i}))
        reins_item_set_add(all, (ReinsItem){single.table, i});
  if (reins_item_set_size(all) > 1)
    reins_document_set_picks(document, g_steal_pointer(&all));
  else
    show_condensation(self);
}

/* NULL shows the viewer instead. */
static void
show_reason(View *view, const char *reason, gboolean can_retry)
{
  g_autofree char *markup = g_markup_escape_text(reason ? reason : "", -1);
  adw_status_page_set_description(view->status, markup);
  gtk_widget_set_visible(view->retry, can_retry);
  gtk_widget_set_visible(GTK_WIDGET(view->status), reason != NULL);
  gtk_widget_set_visible(view->figure_page, reason == NULL);
}

static void
on_drawn(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  View *view = owner;
  ReinsViews *self = view->views;
  const ReinsViewDrawing *drawing = result;
  const ReinsFacts *facts = input;
  if (!drawing) {
    show_reason(view, reins_job_error_text(error),
                g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
    return;
  }
  gboolean is_another = view->analysis != facts->analysis;
  g_clear_pointer(&view->analysis, reins_analysis_unref);
  view->analysis = reins_analysis_ref(facts->analysis);
  view->figure = reins_figure_ref(drawing->figure);
  view->plain = g_strdup(drawing->plain);
  reins_label_set_sentence(GTK_LABEL(view->note), drawing->note);
  reins_widget_set_spoken(GTK_WIDGET(view->viewer), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                          drawing->plain ? drawing->plain : drawing->note);
  reins_viewer_set_figure(view->viewer, view->figure);
  if (is_another)
    reins_viewer_fit(view->viewer);
  if (view == &self->views[CONDENSATION])
    show_condensation(self);
  if (view == &self->views[PROGRAMME]) {
    self->starts_at_top |= is_another;
    start_at_top(self);
  }
  reins_window_enable_action(self->window, "copy-programme", self->views[PROGRAMME].plain != NULL);
  g_signal_emit_by_name(self, "shown");
}

static void
outdate(View *view)
{
  reins_job_abandon(&view->job);
  g_clear_pointer(&view->figure, reins_figure_unref);
  g_clear_pointer(&view->plain, g_free);
  view->is_current = FALSE;
}

void
reins_views_outdate(ReinsViews *self)
{
  for (int i = 0; i < N_VIEWS; i++) {
    outdate(&self->views[i]);
    reins_viewer_set_figure(self->views[i].viewer, NULL);
    reins_label_set_sentence(GTK_LABEL(self->views[i].note), "");
  }
  reins_window_enable_action(self->window, "copy-programme", FALSE);
}

void
reins_views_follow(ReinsViews *self)
{
  ReinsWindow *window = self->window;
  View *view = find_shown(self);
  if (!view)
    return;
  gtk_widget_set_visible(view->foot, !reins_window_is_presenting(window));
  reins_viewer_set_fit(view->viewer, (GtkBorder){MARGIN, MARGIN, MARGIN, MARGIN},
                       reins_window_is_presenting(window) ? 3 : 1.5);
  if (view->is_current)
    return;

  view->is_current = TRUE;
  g_autofree char *why_not = NULL;
  gsize kind = view - self->views;
  ReinsFacts *facts = reins_facts_new(window, kinds[kind].needs_answer, kinds[kind].features,
                                      reins_learn_get_tried(self->learn), &why_not);
  show_reason(view, why_not, FALSE);
  const ReinsQuestion *question =
      reins_solver_session_get_question(reins_window_get_session(window));
  gtk_widget_set_visible(view->use_pattern,
                         kinds[kind].features &&
                             reins_guarantee_type(question->guarantee)->is_of_model);
  if (facts) {
    facts->variant = self->part;
    reins_facts_start_job(facts, window, &view->job, &kinds[kind].job, view);
  }
  g_signal_emit_by_name(self, "shown");
}

static void
redraw(ReinsViews *self)
{
  reins_views_outdate(self);
  reins_views_follow(self);
}

static void
change_part(GSimpleAction *action, GVariant *state, gpointer data)
{
  ReinsViews *self = data;
  for (int part = 0; part < REINS_N_PROGRAMME_PARTS; part++)
    if (g_str_equal(part_names[part], g_variant_get_string(state, NULL))) {
      g_simple_action_set_state(action, state);
      self->part = part;
      self->starts_at_top = TRUE;
      redraw(self);
    }
}

static void
copy_programme(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsViews *self = data;
  GtkWidget *window = GTK_WIDGET(self->window);
  gdk_clipboard_set_text(gtk_widget_get_clipboard(window), self->views[PROGRAMME].plain);
  reins_toast(window, _("Copied as text"));
}

static void
build_view(ReinsViews *self, int index)
{
  ReinsWindow *window = self->window;
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource("/io/github/reins/Reins/teach/teach-view.ui");
  View *view = &self->views[index];
#define BIND(name) view->name = (gpointer)gtk_builder_get_object(builder, #name)
  BIND(frame);
  BIND(figure_page);
  BIND(note);
  BIND(foot);
  BIND(status);
  BIND(retry);
  BIND(use_pattern);
#undef BIND
  view->views = self;
  view->viewer = reins_viewer_new(reins_window_get_document(window), _(kinds[index].label));
  gtk_box_prepend(GTK_BOX(gtk_widget_get_parent(view->foot)), GTK_WIDGET(view->viewer));
  gtk_widget_set_visible(GTK_WIDGET(gtk_builder_get_object(builder, "parts")), index == PROGRAMME);
  adw_status_page_set_title(view->status, _(kinds[index].title));
  g_signal_connect_swapped(view->retry, "clicked", G_CALLBACK(redraw), self);
  reins_window_add_view(window, kinds[index].name, _(kinds[index].title), view->frame);
}

ReinsViews *
reins_views_new(ReinsWindow *window, ReinsLearn *learn)
{
  static const GActionEntry entries[] = {{"programme-part", NULL, "s", "'rows'", change_part},
                                         {"copy-programme", copy_programme}};
  ReinsViews *self = g_object_new(REINS_TYPE_VIEWS, NULL);
  self->window = window;
  self->learn = learn;
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
  for (int i = 0; i < N_VIEWS; i++)
    build_view(self, i);
  reins_views_outdate(self);
  g_signal_connect_swapped(self->views[PROGRAMME].viewer, "moved", G_CALLBACK(start_at_top), self);
  g_signal_connect_swapped(reins_window_get_document(window), "picked", G_CALLBACK(on_picked),
                           self);
  g_signal_connect_object(learn, "changed", G_CALLBACK(redraw), self, G_CONNECT_SWAPPED);
  return self;
}

static void
reins_views_finalize(GObject *object)
{
  ReinsViews *self = REINS_VIEWS(object);
  g_signal_handlers_disconnect_by_data(self->views[PROGRAMME].viewer, self);
  g_signal_handlers_disconnect_by_data(reins_window_get_document(self->window), self);
  for (int i = 0; i < N_VIEWS; i++) {
    outdate(&self->views[i]);
    g_clear_pointer(&self->views[i].analysis, reins_analysis_unref);
  }
  G_OBJECT_CLASS(reins_views_parent_class)->finalize(object);
}

static void
reins_views_class_init(ReinsViewsClass *class)
{
  G_OBJECT_CLASS(class)->finalize = reins_views_finalize;
  g_signal_new("shown", REINS_TYPE_VIEWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
reins_views_init(ReinsViews *self)
{
}

gboolean
reins_views_has_figure(ReinsViews *self)
{
  const View *view = find_shown(self);
  return view && view->figure;
}

ReinsProgrammePart
reins_views_get_part(ReinsViews *self)
{
  return self->part;
}
