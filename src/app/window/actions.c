/* The actions that edit nothing, and when each of the window's own actions is enabled. */
#include "app/window/window-private.h"

#include "app/settings.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.25

typedef enum {
  DOCUMENT = 1 << 0,
  EDITABLE = 1 << 1,
  CAN_UNDO = 1 << 2,
  CAN_REDO = 1 << 3,
  STATES = 1 << 4,
  ANY_PICK = 1 << 5,
  PICKED_STATES = 1 << 6,
  ONE_VERTEX = 1 << 7,
  ONE_NOTE = 1 << 8,
  VERTICES = 1 << 9,
  TWO_VERTICES = 1 << 10,
  THREE_VERTICES = 1 << 11,
  EDGES = 1 << 12,
  LINKS = 1 << 13,
  ARCS = 1 << 14,
  SHAPED_ARCS = 1 << 15,
  ON_CANVAS = 1 << 16,
} Condition;

static const struct {
  const char *names;
  Condition needs;
} rules[] = {
    {"save save-as find present zoom-in zoom-out zoom-reset zoom-fit view select-all", DOCUMENT},
    {"add-state add-input go extend step-vertex step-arc nudge context-menu", EDITABLE},
    {"add-note", EDITABLE | ON_CANVAS},
    {"undo", CAN_UNDO},
    {"redo", CAN_REDO},
    {"arrange add-inputs add-loops", EDITABLE | STATES},
    {"cut copy duplicate delete edit", EDITABLE | ANY_PICK},
    {"rename add-arcs", EDITABLE | ONE_VERTEX | ON_CANVAS},
    {"edit-note", EDITABLE | ONE_NOTE | ON_CANVAS},
    {"set-cost", EDITABLE | LINKS | ON_CANVAS},
    {"snap", EDITABLE | VERTICES},
    {"input-picks loop-picks", EDITABLE | PICKED_STATES},
    {"align", EDITABLE | TWO_VERTICES},
    {"distribute", EDITABLE | THREE_VERTICES},
    {"reverse", EDITABLE | EDGES},
    {"toggle-links", EDITABLE | LINKS},
    {"bend", EDITABLE | ARCS},
    {"straighten", EDITABLE | SHAPED_ARCS},
};

static Condition
examine_picks(const ReinsSystem *system, const ReinsItemSet *picks)
{
  guint n_vertices = picks->indices[REINS_VERTICES]->len, size = reins_item_set_size(picks);
  Condition met = (size > 0 ? ANY_PICK : 0) | (n_vertices > 0 ? VERTICES : 0) |
                  (n_vertices > 1 ? TWO_VERTICES : 0) | (n_vertices > 2 ? THREE_VERTICES : 0);
  if (size == 1)
    met |= n_vertices ? ONE_VERTEX : picks->indices[REINS_NOTES]->len ? ONE_NOTE : 0;
  for (guint i = 0; i < n_vertices && !(met & PICKED_STATES); i++)
    met |= reins_system_is_state(system, reins_indices_at(picks->indices[REINS_VERTICES], i))
               ? PICKED_STATES
               : 0;
  for (guint i = 0; i < picks->indices[REINS_ARCS]->len; i++) {
    guint a = reins_indices_at(picks->indices[REINS_ARCS], i);
    const ReinsArc *arc = reins_system_arc(system, a);
    met |= ARCS |
           (reins_system_is_link(system, a) ? LINKS
            : arc->tail != arc->head        ? EDGES
                                            : 0) |
           (arc->flags & (REINS_ARC_BENT | REINS_ARC_LABEL_MOVED) ? SHAPED_ARCS : 0);
  }
  return met;
}

/* Asked for when it is needed, because setting a tooltip waits for the display server. */
static gboolean
name_step(GtkWidget *button, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip,
          ReinsWindow *self)
{
  gboolean is_undo = button == self->undo_button;
  const char *label = is_undo ? reins_document_get_undo_label(self->document)
                              : reins_document_get_redo_label(self->document);
  g_autofree char *text =
      label ? g_strdup_printf(is_undo ? _("Undo “%s”") : _("Redo “%s”"), label) : NULL;
  if (text)
    gtk_tooltip_set_text(tooltip, text);
  return text != NULL;
}

static void
update_actions(ReinsWindow *self)
{
  const ReinsSystem *system = reins_document_get_system(self->document);
  const char *undo = reins_document_get_undo_label(self->document),
             *redo = reins_document_get_redo_label(self->document);
  Condition met = examine_picks(system, reins_document_get_picks(self->document)) |
                  (undo ? CAN_UNDO : 0) | (redo ? CAN_REDO : 0);
  if (reins_window_has_document(self))
    met |= DOCUMENT | (reins_document_is_editable(self->document) ? EDITABLE : 0);
  if (g_strcmp0(reins_window_get_view(self), "system") == 0)
    met |= ON_CANVAS;
  if (reins_system_has_states(system))
    met |= STATES;

  for (gsize i = 0; i < G_N_ELEMENTS(rules); i++) {
    g_auto(GStrv) names = g_strsplit(rules[i].names, " ", -1);
    for (char **name = names; *name; name++)
      g_simple_action_set_enabled(
          G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), *name)),
          (met & rules[i].needs) == rules[i].needs);
  }
  gtk_widget_set_sensitive(self->export_button, (met & STATES) != 0);
}

static void
set_state(ReinsWindow *self, const char *name, GVariant *state)
{
  g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name)),
                            state);
}

static void
follow_question(ReinsWindow *self)
{
  const ReinsQuestion *question = reins_solver_session_get_question(self->session);
  set_state(self, "problem", g_variant_new_string(reins_problem_key(question->problem)));
  set_state(self, "method", g_variant_new_string(reins_method_key(question->method)));
  set_state(self, "k", g_variant_new_int32((gint32)question->k));
}

static void
change_question(GSimpleAction *action, GVariant *state, gpointer data)
{
  ReinsWindow *self = data;
  const char *name = g_action_get_name(G_ACTION(action));
  ReinsQuestion question = *reins_solver_session_get_question(self->session);
  gboolean is_valid;
  if (g_str_equal(name, "k")) {
    is_valid = g_variant_get_int32(state) >= 0;
    question.k = g_variant_get_int32(state);
  } else if (g_str_equal(name, "method")) {
    is_valid = reins_method_parse(g_variant_get_string(state, NULL), &question.method);
  } else {
    is_valid = reins_problem_parse(g_variant_get_string(state, NULL), &question.problem) &&
               question.problem != REINS_P4;
  }
  if (is_valid)
    reins_solver_session_ask(self->session, &question);
}

static ReinsViewer *
find_viewer(GtkWidget *root)
{
  GtkWidget *widget = root;
  while (widget && !(REINS_IS_VIEWER(widget) && gtk_widget_get_mapped(widget))) {
    GtkWidget *next = gtk_widget_get_first_child(widget);
    for (; !next && widget != root; widget = gtk_widget_get_parent(widget))
      next = gtk_widget_get_next_sibling(widget);
    widget = next;
  }
  return (ReinsViewer *)widget;
}

static void
zoom(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsViewer *viewer = find_viewer(gtk_stack_get_visible_child(REINS_WINDOW(data)->views));
  const char *name = g_action_get_name(G_ACTION(action));
  if (!viewer)
    return;
  if (g_str_equal(name, "zoom-fit"))
    reins_viewer_fit(viewer);
  else if (g_str_equal(name, "zoom-reset"))
    reins_viewer_zoom(viewer, 1 / reins_viewer_get_viewport(viewer)->scale, NULL);
  else
    reins_viewer_zoom(viewer, g_str_equal(name, "zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP, NULL);
}

static void
focus_view(ReinsWindow *self)
{
  GtkWidget *view = gtk_stack_get_visible_child(self->views);
  ReinsViewer *viewer = find_viewer(view);
  if (gtk_widget_get_mapped(view))
    gtk_widget_grab_focus(viewer ? GTK_WIDGET(viewer) : view);
}

/* Shows the view at that place in the switcher, and gives it the focus. */
static void
show_view(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(GtkSelectionModel) pages = gtk_stack_get_pages(self->views);
  g_autoptr(GObject) page =
      g_list_model_get_item(G_LIST_MODEL(pages), g_variant_get_int32(parameter));
  if (!page)
    return;
  gtk_stack_set_visible_child(self->views, gtk_stack_page_get_child(GTK_STACK_PAGE(page)));
  focus_view(self);
}

/* Escape undoes one thing at a time, from the most fleeting to the most lasting. */
static void
escape(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  /* People press Escape just after Ctrl+S, so only the Cancel button stops a save. */
  if (!self->save_job && gtk_widget_get_visible(GTK_WIDGET(self->activity)) &&
      reins_activity_cancel(self->activity))
    return;
  GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(self));
  focus_view(self);
  if (focus != gtk_root_get_focus(GTK_ROOT(self)) || reins_canvas_escape(self->canvas))
    return;
  if (self->is_presenting)
    g_action_group_change_action_state(G_ACTION_GROUP(self), "present",
                                       g_variant_new_boolean(FALSE));
}

static void
close_window(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gtk_window_close(data);
}

void
reins_window_add_actions(ReinsWindow *self)
{
  static const GActionEntry entries[] = {
      {"problem", NULL, "s", "'p2'", change_question},
      {"method", NULL, "s", "'auto'", change_question},
      {"k", NULL, "i", "0", change_question},
      {"zoom-in", zoom},
      {"zoom-out", zoom},
      {"zoom-reset", zoom},
      {"zoom-fit", zoom},
      {"view", show_view, "i"},
      {"escape", escape},
      {"close", close_window},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  g_autoptr(GAction) grid = g_settings_create_action(reins_settings(), "snap-to-grid");
  g_action_map_add_action(G_ACTION_MAP(self), grid);

  g_signal_connect_object(self->session, "changed", G_CALLBACK(follow_question), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "changed", G_CALLBACK(update_actions), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "picked", G_CALLBACK(update_actions), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect(self, "view-changed", G_CALLBACK(update_actions), NULL);
  g_signal_connect(self->undo_button, "query-tooltip", G_CALLBACK(name_step), self);
  g_signal_connect(self->redo_button, "query-tooltip", G_CALLBACK(name_step), self);
  reins_canvas_refocus_after(self->canvas, gtk_menu_button_get_popover(self->edit_button));
  follow_question(self);
  update_actions(self);
}
