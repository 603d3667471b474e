#include "config.h"

#include "base/helper.h"

#include "base/process.h"

#define POLL_MICROSECONDS 1000

char *
reins_helper_find(const char *name, const char *variable)
{
  const char *chosen = g_getenv(variable);
  if (chosen)
    return g_strdup(chosen);
  g_autofree char *folder = reins_process_locate(".", REINS_LIBEXECDIR);
  return g_build_filename(folder, name, NULL);
}

gboolean
reins_helper_wait(GSubprocess *helper, double seconds, ReinsProgress *progress)
{
  gint64 deadline = g_get_monotonic_time() + (gint64)(seconds * G_USEC_PER_SEC);
  while (g_subprocess_get_identifier(helper)) {
    if (g_get_monotonic_time() > deadline || reins_progress_stopped(progress)) {
      g_subprocess_force_exit(helper);
      return FALSE;
    }
    g_usleep(POLL_MICROSECONDS);
  }
  return TRUE;
}
