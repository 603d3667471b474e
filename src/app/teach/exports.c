/* Saving a view, a lesson's drawing, or the walk-through's slides. What is saved is what was on
 * show when the user asked. */
#include "app/chooser.h"
#include "app/messages.h"
#include "app/teach/teaching.h"
#include "export/write.h"
#include "teach/limit.h"
#include "teach/walkthrough.h"

#include <glib/gi18n.h>

#define PENDING "reins-teaching-export"

/* It has a figure, or a highlight, or facts for slides. */
typedef struct {
  ReinsTeaching *teaching;
  ReinsSystem *system;
  ReinsFigure *figure;
  ReinsHighlight *highlight;
  ReinsFacts *facts;
  char *path;
  GPtrArray *warnings;
} Export;

static void
export_free(gpointer data)
{
  Export *self = data;
  reins_system_unref(self->system);
  g_clear_pointer(&self->figure, reins_figure_unref);
  g_clear_pointer(&self->highlight, reins_highlight_unref);
  g_clear_pointer(&self->facts, reins_facts_free);
  g_ptr_array_unref(self->warnings);
  g_free(self->path);
  g_free(self);
}

static void
write_slides(Export *self, const ReinsGeometry *geometry, ReinsProgress *progress, GError **error)
{
  const ReinsFacts *facts = self->facts;
  g_autoptr(ReinsWalkthrough) walkthrough =
      reins_walkthrough_new(facts->analysis, &facts->question, facts->answer, progress);
  g_autoptr(GPtrArray) slides = g_ptr_array_new_with_free_func((GDestroyNotify)reins_figure_unref);
  for (guint step = 0; step < walkthrough->n_steps; step++)
    g_ptr_array_add(slides, reins_walkthrough_slide(walkthrough, step, geometry));
  reins_write_slides((const ReinsFigure *const *)slides->pdata, slides->len, self->path, NULL,
                     progress, error);
}

static gpointer
write_export(gpointer input, ReinsProgress *progress, GError **error)
{
  Export *self = input;
  g_autoptr(ReinsGeometry) geometry =
      self->figure ? NULL : reins_geometry_new(self->system, progress);
  if (!reins_progress_check(progress, error))
    return NULL;
  if (self->highlight)
    self->figure = reins_highlight_figure(self->highlight, geometry);
  if (self->figure)
    reins_write_figure(self->figure, self->path, NULL, self->warnings, progress, error);
  else
    write_slides(self, geometry, progress, error);
  return NULL;
}

static void
on_written(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  const Export *self = input;
  g_autofree char *name = g_filename_display_basename(self->path);
  g_autofree char *message = g_strdup_printf(_("Exported “%s”"), name);
  g_ptr_array_add(self->warnings, NULL);
  g_autofree char *warnings = g_strjoinv("\n\n", (char **)self->warnings->pdata);
  if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    reins_alert(owner, _("Could Not Export"), error->message);
  else if (!error && *warnings)
    reins_alert(owner, message, warnings);
  else if (!error)
    reins_toast(owner, message);
}

static void
on_chosen(GtkWidget *window, const char *path)
{
  static const ReinsJobType type = {write_export, on_written, export_free};
  Export *self = g_object_steal_data(G_OBJECT(window), PENDING);
  ReinsJob **slot = &self->teaching->export_job;
  if (!path) {
    export_free(self);
    return;
  }
  self->path = g_strdup(path);
  reins_job_start(slot, &type, self, window);
  reins_window_watch_job(REINS_WINDOW(window), *slot);
}

/* @what ends the name that is suggested. */
static void
ask_for_file(Export export, const char *title, const char *what)
{
  GtkWidget *window = GTK_WIDGET(export.teaching->window);
  ReinsDocument *document = reins_window_get_document(export.teaching->window);
  const ReinsOrigin *origin = reins_document_get_origin(document);
  export.system = reins_system_ref(reins_document_get_system(document));
  export.warnings = g_ptr_array_new_with_free_func(g_free);
  g_object_set_data_full(G_OBJECT(window), PENDING, g_memdup2(&export, sizeof export), export_free);

  g_autofree char *stem = reins_origin_get_title(origin);
  if (g_str_has_suffix(stem, ".reins"))
    *strrchr(stem, '.') = '\0';
  g_autofree char *name = g_strdup_printf("%s-%s.pdf", stem, what);
  GtkFileChooser *chooser = reins_chooser_new(window, title, name, origin->path, on_chosen);
  if (export.facts)
    reins_chooser_add_filter(chooser, _("PDF documents"), "pdf");
  else
    reins_chooser_add_filter(chooser, _("PDF, SVG, PNG or TikZ, by the name’s ending"),
                             "pdf svg png tex tikz");
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static gboolean
is_free(ReinsTeaching *self)
{
  if (self->export_job)
    reins_toast(GTK_WIDGET(self->window), _("The last export is still being written"));
  return !self->export_job && !g_object_get_data(G_OBJECT(self->window), PENDING);
}

static void
export_view(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsTeaching *self = data;
  if (is_free(self))
    ask_for_file((Export){self, .figure = reins_figure_ref(reins_views_get_figure(self->views))},
                 _("Export View"), reins_window_get_view(self->window));
}

static void
export_lesson(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsTeaching *self = data;
  g_autoptr(GVariant) lesson =
      g_action_group_get_action_state(G_ACTION_GROUP(self->window), "lesson");
  if (is_free(self))
    ask_for_file(
        (Export){self, .highlight = reins_highlight_ref(reins_learn_get_highlight(self->learn))},
        _("Export Lesson Figure"), g_variant_get_string(lesson, NULL));
}

static void
export_slides(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsTeaching *self = data;
  g_autoptr(GError) error = NULL;
  g_autofree char *why_not = NULL;
  guint size =
      reins_system_size(reins_document_get_system(reins_window_get_document(self->window)));
  if (!reins_teach_check_size(size, REINS_MOST_FOR_SLIDES,
                              _("This system is too large for a slide."), &error))
    reins_alert(GTK_WIDGET(self->window), _("Could Not Export"), error->message);
  else if (is_free(self))
    ask_for_file((Export){self, .facts = reins_facts_new(self->window, TRUE, NULL, &why_not)},
                 _("Export Slides"), "slides");
}

void
reins_teaching_update_exports(ReinsTeaching *self)
{
  gboolean is_placed = reins_document_is_editable(reins_window_get_document(self->window));
  reins_teaching_enable(self, "export-view", reins_views_get_figure(self->views) != NULL);
  reins_teaching_enable(self, "export-lesson", is_placed && reins_learn_get_highlight(self->learn));
  reins_teaching_enable(self, "export-slides",
                        is_placed && reins_study_get_answer(reins_window_get_study(self->window)));
}

void
reins_teaching_add_exports(ReinsTeaching *self)
{
  static const GActionEntry entries[] = {{"export-view", export_view},
                                         {"export-lesson", export_lesson},
                                         {"export-slides", export_slides}};
  static const char *const items[][2] = {{N_("This _View…"), "win.export-view"},
                                         {N_("This _Lesson’s Figure…"), "win.export-lesson"},
                                         {N_("_Walk-Through as Slides…"), "win.export-slides"}};
  g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS(items); i++) {
    g_autoptr(GMenuItem) item = g_menu_item_new(_(items[i][0]), items[i][1]);
    g_menu_item_set_attribute(item, "hidden-when", "s", "action-disabled");
    g_menu_append_item(reins_window_get_menu(self->window, REINS_MENU_EXPORT_FIGURE), item);
  }
}
