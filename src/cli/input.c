#include "cli/input.h"

#include "cli/console.h"
#include "formats/load.h"
#include "system/error.h"

#include <glib/gi18n.h>

GOptionContext *
reins_input_context_new(const char *parameters, const char *summary)
{
  GOptionContext *context = g_option_context_new(parameters);
  g_option_context_set_summary(context, summary);
  return context;
}

ReinsSystem *
reins_input_load(const char *path, ReinsProgress *progress, GError **error)
{
  g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(ReinsSystem) system = reins_load(path, remarks, progress, error);
  if (!system)
    return NULL;

  g_autofree char *name = g_filename_display_name(path);
  for (guint i = 0; i < remarks->len; i++)
    reins_console_say("%s: %s", name, (char *)remarks->pdata[i]);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (reins_system_is_state(system, v))
      return g_steal_pointer(&system);
  reins_fail(error, REINS_ERROR_NOT_APPLICABLE, "%s: %s", name, _("The system has no states"));
  return NULL;
}
