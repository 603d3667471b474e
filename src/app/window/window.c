#include "app/window/window-private.h"

#include "app/export/export.h"
#include "app/import/import.h"
#include "app/settings.h"
#include "app/teach/teach.h"
#include "app/widgets/messages.h"
#include "base/file.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(ReinsWindow, reins_window, ADW_TYPE_APPLICATION_WINDOW)

gboolean
reins_window_has_document(ReinsWindow *self)
{
  return g_strcmp0(gtk_stack_get_visible_child_name(self->pages), "editor") == 0;
}

/* The file's folder, with the home folder as a tilde. */
static char *
describe_folder(const char *path)
{
  g_autofree char *folder = g_path_get_dirname(path);
  gsize length = strlen(g_get_home_dir());
  gboolean is_at_home =
      length > 1 && g_str_has_prefix(folder, g_get_home_dir()) && strchr("/", folder[length]);
  g_autofree char *short_folder = is_at_home ? g_strconcat("~", folder + length, NULL) : NULL;
  return g_filename_display_name(is_at_home ? short_folder : folder);
}

static void
update_title(ReinsWindow *self)
{
  const ReinsOrigin *origin = reins_document_get_origin(self->document);
  gboolean has_document = reins_window_has_document(self);
  g_autofree char *name = has_document ? reins_origin_get_title(origin) : g_strdup(_("Reins"));
  g_autofree char *title =
      g_strconcat(reins_document_is_modified(self->document) ? "• " : "", name, NULL);
  g_autofree char *folder =
      origin->path && !reins_file_is_in_portal(origin->path) ? describe_folder(origin->path) : NULL;
  g_autofree char *long_title =
      has_document ? g_strdup_printf(_("%s – Reins"), title) : g_strdup(title);
  adw_window_title_set_title(self->title, title);
  adw_window_title_set_subtitle(self->title, folder);
  if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), long_title) != 0)
    gtk_window_set_title(GTK_WINDOW(self), long_title);
}

static void
on_replaced(ReinsWindow *self)
{
  gtk_stack_set_visible_child_name(self->pages, "editor");
  reins_window_show_view(self, "system");
  gtk_widget_grab_focus(GTK_WIDGET(reins_canvas_get_viewer(self->canvas)));
}

/* GTK 4.8 offers screen readers the pages of a stack that are not on show too. */
static void
hide_other_pages(GtkStack *stack)
{
  for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(stack)); page;
       page = gtk_widget_get_next_sibling(page))
    gtk_accessible_update_state(GTK_ACCESSIBLE(page), GTK_ACCESSIBLE_STATE_HIDDEN,
                                page != gtk_stack_get_visible_child(stack), -1);
}

static void
on_view_changed(ReinsWindow *self)
{
  if (!self->background)
    return;
  hide_other_pages(self->pages);
  hide_other_pages(self->views);
  hide_other_pages(self->panel_pages);
  g_signal_emit_by_name(self, "view-changed");
}

static void
on_draft_failed(ReinsWindow *self, const char *cause)
{
  g_autofree char *message =
      g_strdup_printf(_("Unsaved work cannot be kept as a draft, so save it soon. %s"), cause);
  reins_toast(GTK_WIDGET(self), message);
}

/* Workers are told to stop here, and nothing waits for them. */
static void
reins_window_dispose(GObject *object)
{
  ReinsWindow *self = REINS_WINDOW(object);
  if (self->background) {
    g_signal_emit_by_name(self, "closing");
    reins_job_abandon(&self->load_job);
    reins_job_abandon(&self->restore_job);
    reins_job_abandon(&self->save_job);
    reins_job_abandon(&self->copy_job);
    reins_drafter_catch_up(self->drafter);
    g_object_run_dispose(G_OBJECT(self->session));
    g_clear_object(&self->background);
    g_clear_object(&self->drafter);
  }
  G_OBJECT_CLASS(reins_window_parent_class)->dispose(object);
}

static void
reins_window_finalize(GObject *object)
{
  ReinsWindow *self = REINS_WINDOW(object);
  g_object_unref(self->session);
  g_object_unref(self->document);
  g_array_unref(self->shortcuts);
  g_free(self->lesson_title);
  g_free(self->lesson_text);
  G_OBJECT_CLASS(reins_window_parent_class)->finalize(object);
}

static void
reins_window_class_init(ReinsWindowClass *class)
{
  static const char *const menu_ids[REINS_N_MENUS] = {"export_figure_menu", "export_result_menu",
                                                      "export_system_menu", "learn_menu"};
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = reins_window_dispose;
  G_OBJECT_CLASS(class)->finalize = reins_window_finalize;
  g_signal_new("closing", REINS_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               0);
  g_signal_new("concealed", REINS_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
               0);
  g_signal_new("view-changed", REINS_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);

  g_type_ensure(REINS_TYPE_ACTIVITY);
  g_type_ensure(REINS_TYPE_CANVAS);
  g_type_ensure(REINS_TYPE_MATRICES);
  g_type_ensure(REINS_TYPE_ANSWER_PANEL);
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/window.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, ReinsWindow, name)
  BIND(header);
  BIND(edit_button);
  BIND(open_button);
  BIND(undo_button);
  BIND(redo_button);
  BIND(export_button);
  BIND(start_recent);
  BIND(title);
  BIND(pages);
  BIND(views);
  BIND(panel_pages);
  BIND(view_bar);
  BIND(panel);
  BIND(panel_switcher);
  BIND(caption);
  BIND(caption_title);
  BIND(caption_text);
  BIND(caption_hint);
  BIND(search_bar);
  BIND(search_entry);
  BIND(search_count);
  BIND(activity);
  BIND(canvas);
  BIND(matrices);
  BIND(answer_panel);
  BIND(recent_menu);
  BIND(edit_menu);
#undef BIND
  for (int menu = 0; menu < REINS_N_MENUS; menu++)
    gtk_widget_class_bind_template_child_full(widget_class, menu_ids[menu], FALSE,
                                              G_STRUCT_OFFSET(ReinsWindow, menus) +
                                                  menu * (gssize)sizeof(GMenu *));
  gtk_widget_class_bind_template_callback(widget_class, on_view_changed);
}

static void
reins_window_init(ReinsWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->document = reins_document_new();
  self->session = reins_solver_session_new(self->document);
  self->background = reins_background_edits_new(self->document);
  self->drafter = reins_drafter_new(self->document);
  reins_canvas_connect(self->canvas, self->document, self->session, G_ACTION_MAP(self),
                       G_MENU_MODEL(self->edit_menu));
  reins_matrices_connect(self->matrices, self->document, self->session);
  reins_answer_panel_connect(self->answer_panel, self->document, self->session, self->canvas);

  g_signal_connect_object(self->document, "replaced", G_CALLBACK(on_replaced), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "changed", G_CALLBACK(update_title), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->document, "saved", G_CALLBACK(update_title), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->background, "started", G_CALLBACK(reins_window_watch_job), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->background, "trouble", G_CALLBACK(reins_toast), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(self->drafter, "failed", G_CALLBACK(on_draft_failed), self,
                          G_CONNECT_SWAPPED);

  reins_window_add_edit_actions(self);
  reins_window_add_clipboard(self);
  reins_window_add_opening(self);
  reins_window_add_recent(self);
  reins_window_add_saving(self);
  reins_window_add_search(self);
  reins_window_add_presentation(self);
  reins_window_add_shortcuts(self);
  reins_window_add_actions(self);
  reins_export_install(self);
  reins_import_install(self);
  reins_teach_install(self);
  /* libadwaita 1.2 leaves the arrow of a split button without a name. */
  GtkWidget *arrow = gtk_widget_get_last_child(self->open_button);
  gtk_accessible_update_property(GTK_ACCESSIBLE(arrow), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _("Recent Files and Examples"), -1);
  on_view_changed(self);
  update_title(self);
}

ReinsWindow *
reins_window_new(GtkApplication *application)
{
  int width, height;
  g_settings_get(reins_settings(), "window-size", "(ii)", &width, &height);
  return g_object_new(REINS_TYPE_WINDOW, "application", application, "default-width", width,
                      "default-height", height, "maximized",
                      g_settings_get_boolean(reins_settings(), "window-maximized"), NULL);
}

ReinsDocument *
reins_window_get_document(ReinsWindow *self)
{
  return self->document;
}

ReinsSolverSession *
reins_window_get_session(ReinsWindow *self)
{
  return self->session;
}

ReinsCanvas *
reins_window_get_canvas(ReinsWindow *self)
{
  return self->canvas;
}

GMenu *
reins_window_get_menu(ReinsWindow *self, ReinsMenu menu)
{
  return self->menus[menu];
}

void
reins_window_watch_job(ReinsWindow *self, ReinsJob *job)
{
  reins_activity_watch(self->activity, job);
}

void
reins_window_add_view(ReinsWindow *self, const char *name, const char *title, GtkWidget *view)
{
  gtk_stack_add_titled(self->views, view, name, title);
}

const char *
reins_window_get_view(ReinsWindow *self)
{
  return gtk_stack_get_visible_child_name(self->views);
}

void
reins_window_show_view(ReinsWindow *self, const char *name)
{
  if (gtk_stack_get_child_by_name(self->views, name))
    gtk_stack_set_visible_child_name(self->views, name);
}

void
reins_window_add_panel_page(ReinsWindow *self, const char *name, const char *title, GtkWidget *page)
{
  gtk_stack_add_titled(self->panel_pages, page, name, title);
  gtk_widget_set_visible(self->panel_switcher, TRUE);
}

const char *
reins_window_get_panel_page(ReinsWindow *self)
{
  return gtk_stack_get_visible_child_name(self->panel_pages);
}

void
reins_window_show_panel_page(ReinsWindow *self, const char *name)
{
  gtk_stack_set_visible_child_name(self->panel_pages, name);
}

void
reins_window_conceal_answer(ReinsWindow *self, gboolean concealed)
{
  if (self->conceals_answer == concealed)
    return;
  self->conceals_answer = concealed;
  reins_answer_panel_set_concealed(self->answer_panel, concealed);
  reins_spreadsheet_set_shows_answer(reins_matrices_get_sheet(self->matrices), !concealed);
  reins_window_update_caption(self);
  g_signal_emit_by_name(self, "concealed");
}

gboolean
reins_window_conceals_answer(ReinsWindow *self)
{
  return self->conceals_answer;
}
