/* Tells the user when an edit means that keys of their own will be saved under other names. */
#include "app/files/files.h"

#include "app/widgets/messages.h"
#include "formats/reins/reins-format.h"

#include <glib/gi18n.h>

#define LAST_VERSION "reins-format-version"

static void
forget_version(ReinsWindow *window)
{
  g_object_set_data(G_OBJECT(window), LAST_VERSION, NULL);
}

static void
follow_version(ReinsWindow *window, ReinsDocument *document)
{
  const ReinsSystem *system = reins_document_get_system(document);
  int version = reins_format_version(system);
  if (version <= GPOINTER_TO_INT(g_object_get_data(G_OBJECT(window), LAST_VERSION)))
    return;
  g_object_set_data(G_OBJECT(window), LAST_VERSION, GINT_TO_POINTER(version));
  g_autofree char *renaming = reins_format_describe_renaming(system);
  if (renaming)
    reins_alert(GTK_WIDGET(window), _("Some Keys Will Be Renamed"), renaming);
}

void
reins_version_notice_install(ReinsWindow *window)
{
  ReinsDocument *document = reins_window_get_document(window);
  g_signal_connect_object(document, "replaced", G_CALLBACK(forget_version), window,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "changed", G_CALLBACK(follow_version), window,
                          G_CONNECT_SWAPPED);
}
