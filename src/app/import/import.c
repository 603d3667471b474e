#include "app/import/import.h"

#include "app/import/dialog.h"
#include "app/import/state-costs.h"
#include "app/import/writing.h"
#include "base/file.h"

#include <glib/gi18n.h>

void
reins_import_install(ReinsWindow *window)
{
  reins_writing_install(window);
}

gboolean
reins_import_claims(const char *path)
{
  return !reins_path_has_extension(path, "reins");
}

void
reins_import_file(ReinsWindow *window, const char *path)
{
  reins_import_dialog_present(window, path, NULL);
}

void
reins_import_text(ReinsWindow *window, const char *text)
{
  if (reins_paste_state_costs(window, text))
    return;
  g_autoptr(GBytes) bytes = g_bytes_new_take(g_strdup(text), strlen(text));
  reins_import_dialog_present(window, _("Pasted Text"), bytes);
}
