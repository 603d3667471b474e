#include "app/export/target.h"

#include "app/widgets/messages.h"
#include "app/window/window.h"
#include "base/file.h"

#include <glib/gi18n.h>

static gboolean
is_read_by(const ReinsOrigin *origin, const char *path)
{
  for (char **source = origin->sources; source && *source; source++)
    if (reins_file_is_same(*source, path))
      return TRUE;
  return reins_file_is_same(origin->path, path);
}

static gboolean
is_read_by_any_window(const char *path)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (GList *each = windows; each; each = each->next)
    if (REINS_IS_WINDOW(each->data) &&
        is_read_by(reins_document_get_origin(reins_window_get_document(each->data)), path))
      return TRUE;
  return FALSE;
}

char *
reins_export_path(GtkWidget *widget, const char *typed, const char *missing)
{
  gboolean extends = missing && !reins_file_is_in_portal(typed);
  g_autofree char *path = extends ? g_strconcat(typed, ".", missing, NULL) : g_strdup(typed);
  gboolean is_read = is_read_by_any_window(path);
  if (!is_read && !(extends && g_file_test(path, G_FILE_TEST_EXISTS)))
    return g_steal_pointer(&path);
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *body = g_strdup_printf(
      is_read ? _("An open system was read from “%s”, so Reins does not replace it. Choose another "
                  "name.")
              : _("“%s” exists already. To replace it, choose it by its full name."),
      name);
  reins_alert(widget, _("Could Not Export"), body);
  return NULL;
}
