#include "app/import/writing.h"

#include "app/export/target.h"
#include "app/widgets/chooser.h"
#include "app/widgets/messages.h"
#include "base/file.h"
#include "formats/convert.h"

#include <glib/gi18n.h>

#define WRITER "reins-system-writer"

typedef struct {
  ReinsWindow *window;
  GSimpleAction *action;
  const ReinsFormat *format; /* the one last asked for */
  ReinsJob *job;
} Writer;

typedef struct {
  ReinsSystem *system;
  ReinsAnswer *answer; /* an optimal one, or NULL */
  char *path;
  const ReinsFormat *format;
  GPtrArray *remarks;
} Order;

static char *
first_extension(const ReinsFormat *format)
{
  return g_strndup(format->extensions, strcspn(format->extensions, " "));
}

static void
order_free(gpointer data)
{
  Order *order = data;
  reins_system_unref(order->system);
  g_clear_pointer(&order->answer, reins_answer_unref);
  g_free(order->path);
  g_ptr_array_unref(order->remarks);
  g_free(order);
}

static gpointer
write_order(gpointer input, ReinsProgress *progress, GError **error)
{
  const Order *order = input;
  g_autofree guint8 *selected =
      order->answer ? reins_selection_mark(order->answer->selection, order->system) : NULL;
  reins_convert(order->format, order->system, selected, order->path, order->remarks, progress,
                error);
  return NULL;
}

/* One file at a time, since a second job would cancel the first. */
static void
update_action(Writer *self)
{
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(self->window));
  g_simple_action_set_enabled(self->action, !self->job && reins_system_n_vertices(system) > 0);
}

static void
on_written(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  Writer *self = owner;
  const Order *order = input;
  update_action(self);
  if (error) {
    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
      reins_alert(GTK_WIDGET(self->window), _("Could Not Export"), error->message);
    return;
  }
  g_autofree char *name = g_filename_display_basename(order->path);
  g_autofree char *message = g_strdup_printf(
      order->answer ? _("Exported “%s”, with the chosen links marked") : _("Exported “%s”"), name);
  reins_toast_with_remarks(GTK_WIDGET(self->window), message, order->remarks);
}

static void
on_chosen(GtkWidget *window, const char *typed)
{
  static const ReinsJobType type = {write_order, on_written, order_free};
  Writer *self = g_object_get_data(G_OBJECT(window), WRITER);
  if (!typed)
    return;
  gboolean is_complete = reins_path_has_extension(typed, self->format->extensions);
  g_autofree char *missing = is_complete ? NULL : first_extension(self->format);
  char *path = reins_export_path(window, typed, missing);
  if (!path)
    return;
  const ReinsAnswer *answer =
      reins_solver_session_get_answer(reins_window_get_session(self->window));
  Order order = {
      reins_system_ref(reins_document_get_system(reins_window_get_document(self->window))),
      answer && answer->status == REINS_OPTIMAL ? reins_answer_ref(answer) : NULL, path,
      self->format, g_ptr_array_new_with_free_func(g_free)};
  reins_job_start(&self->job, &type, g_memdup2(&order, sizeof order), self);
  reins_window_watch_job(self->window, self->job);
  update_action(self);
}

static void
choose_name(Writer *self, GVariant *suffix)
{
  const ReinsFormat *format = reins_format_find_writer(g_variant_get_string(suffix, NULL));
  if (!format || !format->menu_label)
    return;
  self->format = format;
  const ReinsOrigin *origin = reins_document_get_origin(reins_window_get_document(self->window));
  g_autofree char *stem = reins_origin_get_stem(origin);
  g_autofree char *name = g_strconcat(stem, ".", g_variant_get_string(suffix, NULL), NULL);
  GtkFileChooser *chooser = reins_chooser_new(GTK_WIDGET(self->window), _("Export System"), name,
                                              origin->path, on_chosen);
  reins_chooser_add_filter(chooser, _(self->format->filter_name), self->format->extensions);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void
on_closing(Writer *self)
{
  reins_job_abandon(&self->job);
  g_signal_handlers_disconnect_by_data(reins_window_get_document(self->window), self);
}

void
reins_writing_install(ReinsWindow *window)
{
  g_autoptr(GSimpleAction) action = g_simple_action_new("export-system", G_VARIANT_TYPE_STRING);
  Writer *self = g_memdup2(&(Writer){window, action}, sizeof *self);
  g_object_set_data_full(G_OBJECT(window), WRITER, self, g_free);
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
  g_signal_connect_swapped(action, "activate", G_CALLBACK(choose_name), self);
  g_signal_connect_swapped(window, "closing", G_CALLBACK(on_closing), self);
  g_signal_connect_swapped(reins_window_get_document(window), "changed", G_CALLBACK(update_action),
                           self);
  update_action(self);

  for (const ReinsFormat *const *format = reins_formats; *format; format++) {
    g_autofree char *key = first_extension(*format);
    g_autofree char *detailed = g_strconcat("win.export-system::", key, NULL);
    if ((*format)->menu_label)
      g_menu_append(reins_window_get_menu(window, REINS_MENU_EXPORT_SYSTEM),
                    _((*format)->menu_label), detailed);
  }
}
