/* win.export-worksheet: the open system, or a folder of exercises, as a worksheet or as solutions.
 */
#include "export/worksheet/worksheet.h"

#include "app/exercises/exercises.h"
#include "app/exercises/form.h"
#include "app/export/target.h"
#include "app/widgets/chooser.h"
#include "app/widgets/messages.h"
#include "base/error.h"
#include "base/file.h"
#include "base/place.h"
#include "export/write.h"
#include "formats/load.h"
#include "teach/exercises/folder.h"
#include "teach/exercises/statement.h"

#include <glib/gi18n.h>

#define WAITING "reins-waiting-worksheet"
#define LAST_TITLE "reins-worksheet-title"
#define MOST_CHARACTERS_OF_TITLE 200

typedef struct {
  GPtrArray *exercises;
  char *folder, *title, *path;
  ReinsWorksheetOptions options;
  GPtrArray *warnings;
} Order;

static void
order_free(gpointer data)
{
  Order *order = data;
  g_ptr_array_unref(order->exercises);
  g_ptr_array_unref(order->warnings);
  g_free(order->folder);
  g_free(order->title);
  g_free(order->path);
  g_free(order);
}

static gboolean
gather(Order *order, ReinsProgress *progress, GError **error)
{
  if (!order->folder)
    return reins_worksheet_check(order->exercises->pdata[0], error);
  g_autoptr(GPtrArray) paths = reins_folder_find_exercises(order->folder, NULL);
  for (guint i = 0; i < paths->len; i++) {
    ReinsSystem *exercise = reins_load(paths->pdata[i], NULL, progress, error);
    if (!exercise)
      return FALSE;
    g_ptr_array_add(order->exercises, exercise);
    if (!reins_worksheet_check(exercise, error))
      return reins_place_file(error, paths->pdata[i]);
  }
  return paths->len > 0 ||
         reins_fail(error, REINS_ERROR_INVALID, _("The folder has no .reins file"));
}

static gpointer
write_order(gpointer input, ReinsProgress *progress, GError **error)
{
  Order *order = input;
  g_autoptr(GBytes) bytes = gather(order, progress, error)
                                ? reins_worksheet_render(order->exercises, &order->options,
                                                         order->warnings, progress, error)
                                : NULL;
  if (bytes)
    reins_write_bytes(bytes, order->path, error);
  return NULL;
}

static void
on_written(gpointer window, gpointer input, gpointer result, const GError *error)
{
  const Order *order = input;
  g_autofree char *name = g_filename_display_basename(order->path);
  g_autofree char *success = g_strdup_printf(_("Exported “%s”"), name);
  if (!error)
    reins_toast_with_remarks(window, success, order->warnings);
  else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    reins_alert(window, _("Could Not Export"), error->message);
}

static void
on_name_chosen(GtkWidget *widget, const char *typed)
{
  static const ReinsJobType type = {write_order, on_written, order_free};
  ReinsWindow *window = REINS_WINDOW(widget);
  Order *order = g_object_get_data(G_OBJECT(window), WAITING);
  if (typed)
    order->path =
        reins_export_path(widget, typed, reins_path_has_extension(typed, "pdf") ? NULL : "pdf");
  if (!order->path)
    return;
  ReinsJob **slot =
      reins_window_get_job_slot(window, order->options.with_solutions ? "solutions" : "worksheet");
  reins_job_start(slot, &type, g_object_steal_data(G_OBJECT(window), WAITING), window);
  reins_window_watch_job(window, *slot);
}

static void
choose_name(ReinsWindow *window, const Order *order)
{
  const ReinsOrigin *origin = reins_document_get_origin(reins_window_get_document(window));
  g_autofree char *stem =
      order->folder ? g_filename_display_basename(order->folder) : reins_origin_get_stem(origin);
  g_autofree char *name =
      g_strconcat(stem, order->options.with_solutions ? "-solutions.pdf" : "-worksheet.pdf", NULL);
  GtkFileChooser *chooser =
      reins_chooser_new(GTK_WIDGET(window), _("Export a Worksheet"), name,
                        order->folder ? order->folder : origin->path, on_name_chosen);
  reins_chooser_add_filter(chooser, "PDF", "pdf");
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void
on_folder_chosen(GtkWidget *window, const char *folder)
{
  Order *order = g_object_get_data(G_OBJECT(window), WAITING);
  order->folder = g_strdup(folder);
  if (folder)
    choose_name(REINS_WINDOW(window), order);
}

static void
choose_folder(ReinsWindow *window)
{
  GtkFileChooser *chooser = reins_chooser_new(
      GTK_WIDGET(window), _("Choose a Folder of Exercises"), NULL,
      reins_document_get_origin(reins_window_get_document(window))->path, on_folder_chosen);
  gtk_file_chooser_set_action(chooser, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

/* A system that is no exercise gets the window's question as its task. */
static ReinsSystem *
make_exercise(ReinsWindow *window)
{
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(window));
  ReinsSolverSession *session = reins_window_get_session(window);
  return reins_exercise_new(system, reins_solver_session_get_question(session),
                            reins_solver_session_get_side(session),
                            reins_exercise_own_text(system));
}

static void
on_response(ReinsWindow *window, const char *response, AdwMessageDialog *dialog)
{
  if (g_str_equal(response, "cancel"))
    return;
  Order *order = g_new0(Order, 1);
  order->exercises = g_ptr_array_new_with_free_func((GDestroyNotify)reins_system_unref);
  order->warnings = g_ptr_array_new_with_free_func(g_free);
  order->title = g_strdup(gtk_editable_get_text(reins_form_field(dialog, "title")));
  order->options = (ReinsWorksheetOptions){order->title, g_str_equal(response, "solutions"),
                                           reins_form_get_choice(dialog, "paper") == 1};
  g_object_set_data_full(G_OBJECT(window), LAST_TITLE, g_strdup(order->title), g_free);
  g_object_set_data_full(G_OBJECT(window), WAITING, order, order_free);
  if (reins_form_get_choice(dialog, "source") == 1) {
    choose_folder(window);
  } else {
    g_ptr_array_add(order->exercises, make_exercise(window));
    choose_name(window, order);
  }
}

static gboolean
prefers_letter(void)
{
  return g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER);
}

static void
ask(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gboolean is_concealed = reins_window_conceals_answer(window);
  AdwMessageDialog *dialog = reins_form_new(
      window, _("Export a Worksheet"),
      is_concealed ? _("Worked solutions cannot be exported while the answer is hidden.")
                   : _("The worksheet and its worked solutions are separate PDF files."),
      G_CALLBACK(on_response));
  const char *title = g_object_get_data(G_OBJECT(window), LAST_TITLE);
  reins_form_add_text(dialog, "title", _("_Title"), title, MOST_CHARACTERS_OF_TITLE);
  reins_form_add_choice(dialog, "source", _("_Exercises"),
                        (const char *[]){_("This system"), _("All in a folder"), NULL}, 0);
  reins_form_add_choice(dialog, "paper", _("_Paper"), (const char *[]){"A4", "US Letter", NULL},
                        prefers_letter());
  if (!is_concealed)
    adw_message_dialog_add_response(dialog, "solutions", _("_Solutions…"));
  reins_form_present(dialog, "worksheet", _("_Worksheet…"));
}

void
reins_worksheet_install(ReinsWindow *window)
{
  static const ReinsAction actions[] = {
      {"export-worksheet", ask, REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES}, {NULL}};
  static const ReinsMenuEntry entries[] = {
      {REINS_MENU_EXPORT_FIGURE, N_("Wor_ksheet…"), "win.export-worksheet"}, {0}};
  reins_window_add_commands(window, actions, NULL, entries);
}
