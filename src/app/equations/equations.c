#include "app/equations/equations.h"

#include "app/equations/comparison.h"
#include "app/widgets/math-label.h"
#include "app/widgets/messages.h"
#include "app/widgets/scroll-bar.h"
#include "export/tex-equations.h"

#include <glib/gi18n.h>

#define PAUSE_MILLISECONDS 450
#define HURRY_MILLISECONDS 40
#define FINISH_MILLISECONDS 300
#define MOST_PARAMETERS 100
#define MOST_MESSAGES 2
#define TYPING_LABEL _("Edit Equations")

struct _ReinsEquationsView {
  GtkBox parent;
  GtkTextView *text_view;
  GtkTextBuffer *buffer;
  GtkTextTag *fault_tag;
  GArray *marked; /* the faults of the marked lines, or NULL */
  GtkWidget *hint, *departure, *parameter_row;
  GtkLabel *faults, *remarks, *note;
  GtkFlowBox *parameters;
  ReinsViewer *viewer;

  ReinsWindow *window; /* NULL once it is closing */
  ReinsDocument *document;
  ReinsJob *job;
  ReinsSystem *memory;     /* see document/equation-edits.h; or NULL */
  ReinsSystem *last_drawn; /* the drawing when the memory was made */
  const char *saved;       /* the document's property that the text was last in step with */
  guint pause;
  gboolean is_ahead;   /* the drawing has yet to follow the text */
  gboolean is_setting; /* the view itself is changing the text or the document */
};

G_DEFINE_FINAL_TYPE(ReinsEquationsView, reins_equations_view, GTK_TYPE_BOX)

static const char *
saved_text(ReinsEquationsView *self)
{
  return reins_system_get_property(reins_document_get_system(self->document),
                                   REINS_EQUATIONS_PROPERTY);
}

static char *
shown_text(ReinsEquationsView *self)
{
  char *text = NULL;
  g_object_get(self->buffer, "text", &text, NULL);
  return text;
}

/* Keeps the cursor in its line, so that undoing does not lose the place. */
static void
show_text(ReinsEquationsView *self, const char *text)
{
  g_autofree char *shown = shown_text(self);
  if (g_str_equal(shown, text))
    return;
  GtkTextIter cursor;
  gtk_text_buffer_get_iter_at_mark(self->buffer, &cursor, gtk_text_buffer_get_insert(self->buffer));
  int line = gtk_text_iter_get_line(&cursor), column = gtk_text_iter_get_line_offset(&cursor);
  self->is_setting = TRUE;
  gtk_text_buffer_set_text(self->buffer, text, -1);
  self->is_setting = FALSE;
  gtk_text_buffer_get_iter_at_line_offset(self->buffer, &cursor, line, column);
  gtk_text_buffer_place_cursor(self->buffer, &cursor);
}

static void
show_lines(GtkLabel *label, const GString *lines)
{
  gtk_label_set_text(label, lines->str + (lines->len > 0));
  gtk_widget_set_visible(GTK_WIDGET(label), lines->len > 0);
}

static void
show_faults(ReinsEquationsView *self, GArray *faults)
{
  g_clear_pointer(&self->marked, g_array_unref);
  self->marked = faults ? g_array_ref(faults) : NULL;
  GtkTextIter start, end;
  gtk_text_buffer_get_bounds(self->buffer, &start, &end);
  gtk_text_buffer_remove_tag(self->buffer, self->fault_tag, &start, &end);
  g_autoptr(GString) lines = g_string_new(NULL);
  for (guint i = 0; faults && i < faults->len; i++) {
    const ReinsEquationFault *fault = &g_array_index(faults, ReinsEquationFault, i);
    g_autofree char *placed = g_strdup_printf(_("Line %u: %s"), fault->line, fault->message);
    if (i < MOST_MESSAGES)
      g_string_append_printf(lines, "\n%s", fault->line ? placed : fault->message);
    if (!fault->line)
      continue;
    gtk_text_buffer_get_iter_at_line(self->buffer, &start, (int)fault->line - 1);
    gtk_text_buffer_get_iter_at_line(self->buffer, &end, (int)fault->line);
    gtk_text_buffer_apply_tag(self->buffer, self->fault_tag, &start, &end);
  }
  show_lines(self->faults, lines);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->text_view),
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 gtk_label_get_text(self->faults), -1);
}

static gboolean
explain_line(ReinsEquationsView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  GtkTextIter place;
  gtk_text_view_window_to_buffer_coords(self->text_view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  gtk_text_view_get_line_at_y(self->text_view, &place, y, NULL);
  for (guint i = 0; self->marked && i < self->marked->len; i++) {
    const ReinsEquationFault *fault = &g_array_index(self->marked, ReinsEquationFault, i);
    if (fault->line == gtk_text_iter_get_line(&place) + 1U) {
      gtk_tooltip_set_text(tooltip, fault->message);
      return TRUE;
    }
  }
  return FALSE;
}

static GtkWidget *
new_parameter_button(const char *name)
{
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 12, NULL);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", label, NULL);
  gtk_widget_add_css_class(label, "parameter");
  g_autofree char *purpose = g_strdup_printf(_("Make %s an Input"), name);
  reins_label_set_name(GTK_LABEL(label), name);
  reins_widget_set_spoken(button, GTK_ACCESSIBLE_PROPERTY_LABEL, purpose);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", name);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "equations.make-input");
  return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", button, "focusable", FALSE, NULL);
}

static void
show_parameters(ReinsEquationsView *self, const GPtrArray *names)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->parameters)));)
    gtk_flow_box_remove(self->parameters, child);
  for (guint i = 0; names && i < MIN(names->len, MOST_PARAMETERS); i++)
    gtk_flow_box_append(self->parameters, new_parameter_button(names->pdata[i]));
  gtk_widget_set_visible(self->parameter_row, names && names->len > 0);
}

static const char *
choose_note(const ReinsComparison *comparison)
{
  if (!comparison->text)
    return _("The system is too large to show as equations.");
  if (comparison->equations && !comparison->equations->system)
    return _("The drawing stays as it is until the text is corrected.");
  if (!*comparison->text)
    return _("Type or paste equations, LaTeX, or a function for ode45 or solve_ivp.");
  return comparison->equations
             ? _("The drawing has an edge where a derivative changes with a state.")
             : _("The drawing’s linear equations, with a symbol for each free entry.");
}

static void
show_comparison(ReinsEquationsView *self, const ReinsComparison *comparison)
{
  const ReinsEquations *equations = comparison->equations;
  const GPtrArray *remarks = equations && equations->system ? equations->remarks : NULL;
  g_autoptr(GString) lines = g_string_new(NULL);
  for (guint i = 0; remarks && i < MIN(remarks->len, MOST_MESSAGES); i++)
    g_string_append_printf(lines, "\n%s", (char *)remarks->pdata[i]);
  show_lines(self->remarks, lines);
  show_text(self, comparison->text ? comparison->text : "");
  show_faults(self, equations && comparison->text ? equations->faults : NULL);
  /* The row stays while a line is half typed, or the text would jump at each pause. */
  gboolean is_readable = equations && equations->system && comparison->text;
  gtk_widget_set_sensitive(self->parameter_row, is_readable);
  if (is_readable || !comparison->typed)
    show_parameters(self, is_readable ? equations->parameters : NULL);
  gtk_label_set_text(self->note, choose_note(comparison));
  gtk_widget_set_visible(self->departure, comparison->has_departed);
  gtk_widget_set_visible(self->hint, comparison->text && !*comparison->text);
  gtk_text_view_set_editable(self->text_view,
                             comparison->text && reins_document_is_editable(self->document));
}

static ReinsSystem *
write_text(gpointer owner, const char *text)
{
  ReinsSystem *edited = reins_document_begin(REINS_EQUATIONS_VIEW(owner)->document);
  reins_equations_set_text(edited, *text ? text : NULL);
  reins_system_set_model(edited, NULL);
  return edited;
}

static void
set_ahead(ReinsEquationsView *self, gboolean is_ahead)
{
  g_autofree char *text = is_ahead ? shown_text(self) : NULL;
  self->is_ahead = is_ahead;
  reins_document_set_unfinished(self->document, text, write_text, self);
}

static void
commit(ReinsEquationsView *self, const ReinsSystem *edited, gboolean is_redrawn)
{
  ReinsSolverSession *session = reins_window_get_session(self->window);
  ReinsSide side = reins_solver_session_get_side(session);
  self->is_setting = TRUE;
  (is_redrawn ? reins_document_commit_renumbered : reins_document_commit)(self->document,
                                                                          TYPING_LABEL, edited);
  self->is_setting = FALSE;
  reins_document_set_unfinished(self->document, NULL, NULL, self);
  self->saved = saved_text(self);
  /* An equation for y does not mean that the user is done with the inputs. */
  if (reins_system_has_kind(edited, reins_sides[side].terminal))
    reins_solver_session_set_side(session, side);
}

/* Nothing typed is lost, even where the drawing has not followed it. */
static void
commit_text_alone(ReinsEquationsView *self)
{
  g_autofree char *text = shown_text(self);
  g_autoptr(ReinsSystem) edited = write_text(self, text);
  commit(self, edited, FALSE);
}

static void
forget(ReinsEquationsView *self)
{
  g_clear_pointer(&self->memory, reins_system_unref);
  g_clear_pointer(&self->last_drawn, reins_system_unref);
}

static void compare(ReinsEquationsView *self, int milliseconds);

static void
on_compared(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsEquationsView *self = owner;
  const ReinsComparison *comparison = input;
  self->is_ahead = FALSE;
  if (!result && comparison->typed) {
    commit_text_alone(self);
    compare(self, 0);
  }
  if (!result)
    return;
  if (comparison->edited)
    commit(self, comparison->edited, comparison->is_redrawn);
  if (comparison->is_redrawn) {
    forget(self);
    self->memory = reins_system_ref(comparison->memory);
    self->last_drawn = reins_system_ref(comparison->edited);
    reins_viewer_fit(self->viewer);
    reins_viewer_fit(reins_canvas_get_viewer(reins_window_get_canvas(self->window)));
  }
  self->saved = saved_text(self);
  show_comparison(self, comparison);
}

/* Makes the drawing follow the text if that is ahead, and else the text follow the document. */
static void
compare(ReinsEquationsView *self, int milliseconds)
{
  static const ReinsJobType type = {reins_comparison_make, on_compared,
                                    (GDestroyNotify)reins_comparison_free};
  g_clear_handle_id(&self->pause, g_source_remove);
  ReinsComparison comparison = {reins_system_ref(reins_document_get_system(self->document)),
                                self->memory ? reins_system_ref(self->memory) : NULL,
                                self->memory ? reins_system_ref(self->last_drawn) : NULL,
                                self->is_ahead ? shown_text(self) : NULL};
  reins_job_start(&self->job, &type, g_memdup2(&comparison, sizeof comparison), self);
  if (self->is_ahead)
    reins_window_watch_job(self->window, self->job);
  reins_job_hurry(&self->job, milliseconds);
}

static void
on_paused(gpointer data)
{
  ReinsEquationsView *self = data;
  self->pause = 0;
  compare(self, 0);
}

static void
on_typed(ReinsEquationsView *self)
{
  if (self->is_setting || !self->window)
    return;
  gtk_widget_set_visible(self->hint, gtk_text_buffer_get_char_count(self->buffer) == 0);
  set_ahead(self, TRUE);
  reins_job_abandon(&self->job);
  g_clear_handle_id(&self->pause, g_source_remove);
  self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, on_paused, self);
}

/* The next command may save, undo or close, so the document must have the text by then. */
static void
finish_typing(ReinsEquationsView *self)
{
  if (!self->window || !self->is_ahead || self->is_setting)
    return;
  if (self->job)
    reins_job_hurry(&self->job, FINISH_MILLISECONDS);
  else
    compare(self, FINISH_MILLISECONDS);
  if (!self->is_ahead)
    return;
  commit_text_alone(self);
  compare(self, 0);
}

/* The key's action, such as Undo, may be disabled until the document has the text. */
static gboolean
on_key(ReinsEquationsView *self, guint key, guint code, GdkModifierType modifiers)
{
  gunichar character = gdk_keyval_to_unicode(gdk_keyval_to_lower(key));
  if ((modifiers & GDK_CONTROL_MASK) && g_unichar_isalpha(character) &&
      !g_utf8_strchr("acvx", -1, character))
    finish_typing(self);
  return FALSE;
}

/* The end of a click on a menu, or of a change of view, is soon enough. */
static void
on_focus_left(ReinsEquationsView *self)
{
  if (self->window && self->pause)
    compare(self, 0);
}

static void
follow_document(ReinsEquationsView *self)
{
  if (!self->window || self->is_setting)
    return;
  gboolean has_same_text = saved_text(self) == self->saved;
  if (!has_same_text)
    set_ahead(self, FALSE);
  if (!self->is_ahead && !(has_same_text && self->saved))
    gtk_text_view_set_editable(self->text_view, FALSE);
  g_clear_handle_id(&self->pause, g_source_remove);
  reins_job_abandon(&self->job);
  if (self->is_ahead || gtk_widget_get_mapped(GTK_WIDGET(self)))
    compare(self, self->is_ahead ? 0 : HURRY_MILLISECONDS);
}

static void
on_replaced(ReinsEquationsView *self)
{
  set_ahead(self, FALSE);
  forget(self);
  self->saved = NULL;
}

static void
follow_drawing(ReinsEquationsView *self)
{
  if (!self->window)
    return;
  ReinsViewer *canvas = reins_canvas_get_viewer(reins_window_get_canvas(self->window));
  reins_viewer_set_figure(self->viewer, gtk_widget_get_mapped(GTK_WIDGET(self))
                                            ? reins_viewer_get_figure(canvas)
                                            : NULL);
}

/* After a click on its tab, which takes the focus, the next thing is to type or paste. */
static gboolean
take_focus(gpointer view)
{
  if (gtk_widget_get_mapped(view))
    gtk_widget_grab_focus(view);
  return G_SOURCE_REMOVE;
}

static void
on_mapped(ReinsEquationsView *self)
{
  follow_drawing(self);
  reins_viewer_fit(self->viewer);
  follow_document(self);
  g_idle_add_full(G_PRIORITY_HIGH, take_focus, g_object_ref(self), g_object_unref);
}

static void
redraw(GtkWidget *widget, const char *action, GVariant *parameter)
{
  ReinsEquationsView *self = REINS_EQUATIONS_VIEW(widget);
  if (!gtk_text_view_get_editable(self->text_view))
    return;
  gtk_widget_grab_focus(widget);
  if (parameter) {
    g_autofree char *text = shown_text(self);
    g_autofree char *declared =
        reins_equations_declare_input(text, g_variant_get_string(parameter, NULL));
    show_text(self, declared);
  }
  set_ahead(self, TRUE);
  compare(self, 0);
}

static void
rewrite(GtkWidget *widget, const char *action, GVariant *parameter)
{
  ReinsEquationsView *self = REINS_EQUATIONS_VIEW(widget);
  gtk_widget_grab_focus(widget);
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  reins_equations_set_text(edited, NULL);
  reins_document_commit(self->document, TYPING_LABEL, edited);
}

static gpointer
write_latex(gpointer system, ReinsProgress *progress, GError **error)
{
  return reins_tex_equations(system);
}

static void
on_latex_written(gpointer window, gpointer system, gpointer latex, const GError *error)
{
  gdk_clipboard_set_text(gtk_widget_get_clipboard(window), latex);
  reins_toast(window, _("The drawing’s linear equations were copied as LaTeX"));
}

static void
copy_latex(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  static const ReinsJobType type = {write_latex, on_latex_written,
                                    (GDestroyNotify)reins_system_unref, g_free};
  ReinsJob **job = reins_window_get_job_slot(window, "copy-equations");
  reins_job_start(job, &type,
                  reins_system_ref(reins_document_get_system(reins_window_get_document(window))),
                  window);
  reins_job_hurry(job, HURRY_MILLISECONDS);
}

static void
start_typing(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (!reins_window_has_document(window))
    g_action_group_activate_action(window, "blank", NULL);
  reins_window_show_view(window, "equations");
  reins_window_focus_view(window);
}

static void
on_closing(ReinsEquationsView *self)
{
  g_clear_handle_id(&self->pause, g_source_remove);
  reins_job_abandon(&self->job);
  forget(self);
  g_clear_pointer(&self->marked, g_array_unref);
  self->window = NULL;
}

static gboolean
reins_equations_view_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(REINS_EQUATIONS_VIEW(widget)->text_view));
}

static void
reins_equations_view_class_init(ReinsEquationsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  widget_class->grab_focus = reins_equations_view_grab_focus;
  g_type_ensure(REINS_TYPE_VIEWER);
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/equations.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, ReinsEquationsView, name)
  BIND(text_view);
  BIND(hint);
  BIND(departure);
  BIND(parameter_row);
  BIND(faults);
  BIND(remarks);
  BIND(note);
  BIND(parameters);
  BIND(viewer);
#undef BIND
  gtk_widget_class_bind_template_callback(widget_class, explain_line);
  gtk_widget_class_bind_template_callback(widget_class, on_key);
  gtk_widget_class_bind_template_callback(widget_class, on_focus_left);
  gtk_widget_class_install_action(widget_class, "equations.make-input", "s", redraw);
  gtk_widget_class_install_action(widget_class, "equations.redraw", NULL, redraw);
  gtk_widget_class_install_action(widget_class, "equations.rewrite", NULL, rewrite);
}

static void
reins_equations_view_init(ReinsEquationsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_overlay_add_overlay(
      GTK_OVERLAY(gtk_widget_get_parent(self->hint)),
      reins_scroll_bar_new(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->text_view))));
  self->buffer = gtk_text_view_get_buffer(self->text_view);
  /* The document's history has the text too, so Ctrl+Z goes on to the window. */
  gtk_text_buffer_set_enable_undo(self->buffer, FALSE);
  self->fault_tag =
      gtk_text_buffer_create_tag(self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR,
                                 "paragraph-background", "rgba(224,27,36,0.14)", NULL);
  gtk_widget_set_focusable(GTK_WIDGET(self->viewer), FALSE);
  reins_viewer_set_fit(self->viewer, (GtkBorder){12, 12, 12, 12}, 1.2);
  g_signal_connect_object(self->buffer, "changed", G_CALLBACK(on_typed), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(on_mapped), NULL);
}

static const ReinsAction actions[] = {
    {"equations", start_typing},
    {"copy-equations", copy_latex, REINS_NEEDS_STATES},
    {NULL},
};

void
reins_equations_install(ReinsWindow *window)
{
  ReinsEquationsView *self = g_object_new(REINS_TYPE_EQUATIONS_VIEW, NULL);
  self->window = window;
  self->document = reins_window_get_document(window);
  reins_viewer_set_document(self->viewer, self->document);
  reins_window_add_commands(window, actions, NULL, NULL);
  reins_window_add_view(window, "equations", _("Equations"), GTK_WIDGET(self));
  g_signal_connect_object(window, "closing", G_CALLBACK(on_closing), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "replaced", G_CALLBACK(on_replaced), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "changed", G_CALLBACK(follow_document), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "finish", G_CALLBACK(finish_typing), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(reins_canvas_get_viewer(reins_window_get_canvas(window)),
                          "figure-changed", G_CALLBACK(follow_drawing), self, G_CONNECT_SWAPPED);
}
