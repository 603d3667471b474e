#include "app/widgets/chooser.h"

#include "app/widgets/messages.h"

#include <glib/gi18n.h>

#define CHOOSER "reins-chooser"
#define CHOSEN "reins-chosen"

const char *
reins_local_path(GtkWidget *widget, GFile *file)
{
  const char *path = g_file_peek_path(file);
  if (!path)
    reins_alert(widget, _("Not a Local File"),
                _("Reins works only with files that have a path on this computer."));
  return path;
}

static void
on_response(GtkNativeDialog *dialog, int response, GtkWidget *widget)
{
  G_GNUC_UNUSED g_autoptr(GtkNativeDialog) owned = g_object_steal_data(G_OBJECT(widget), CHOOSER);
  ReinsChosenFunc chosen = (ReinsChosenFunc)g_object_get_data(G_OBJECT(dialog), CHOSEN);
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog)) : NULL;
  const char *path = file ? reins_local_path(widget, file) : NULL;
  chosen(widget, path);
}

GtkFileChooser *
reins_chooser_new(GtkWidget *widget, const char *title, const char *name, const char *beside,
                  ReinsChosenFunc chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
      title, GTK_WINDOW(gtk_widget_get_root(widget)),
      name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
  g_autofree char *folder_path = beside ? g_path_get_dirname(beside) : NULL;
  if (folder_path && g_file_test(folder_path, G_FILE_TEST_IS_DIR)) {
    g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(dialog), folder, NULL);
  }
  if (name)
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
  g_object_set_data(G_OBJECT(dialog), CHOSEN, (gpointer)chosen);
  g_object_set_data_full(G_OBJECT(widget), CHOOSER, dialog, g_object_unref);
  g_signal_connect_object(dialog, "response", G_CALLBACK(on_response), widget, 0);
  return GTK_FILE_CHOOSER(dialog);
}

void
reins_chooser_add_filter(GtkFileChooser *chooser, const char *name, const char *suffixes)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  g_auto(GStrv) list = g_strsplit(suffixes ? suffixes : "", " ", -1);
  gtk_file_filter_set_name(filter, name);
  for (char **suffix = list; *suffix; suffix++)
    gtk_file_filter_add_suffix(filter, *suffix);
  if (!suffixes)
    gtk_file_filter_add_pattern(filter, "*");
  gtk_file_chooser_add_filter(chooser, filter);
}
