#include "app/import/import.h"

#include "app/messages.h"

#include <glib/gi18n.h>

void
reins_import_install(ReinsWindow *window)
{
}

gboolean
reins_import_claims(const char *path)
{
  return FALSE;
}

const char *
reins_import_suffixes(void)
{
  return "";
}

void
reins_import_file(ReinsWindow *window, const char *path)
{
}

void
reins_import_text(ReinsWindow *window, const char *text)
{
  reins_toast(GTK_WIDGET(window), _("The clipboard holds no system"));
}
