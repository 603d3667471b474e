#include "graphviz/client.h"

#include "base/error.h"
#include "base/helper.h"
#include "graphviz/protocol.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

/* Files in memory stand in for pipes: they never block, and raise no SIGPIPE. */
static int
open_memory_file(const void *data, gsize size)
{
  int fd = memfd_create(REINS_HELPER_NAME, MFD_CLOEXEC);
  if (fd >= 0 && size > 0 && pwrite(fd, data, size, 0) != (gssize)size) {
    close(fd);
    return -1;
  }
  return fd;
}

static gboolean
wait_for(GSubprocess *helper, double seconds, ReinsProgress *progress, GError **error)
{
  if (!reins_helper_wait(helper, seconds, progress)) {
    if (reins_progress_check(progress, error))
      g_set_error(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT,
                  ngettext("Graphviz did not finish in %.0f second",
                           "Graphviz did not finish in %.0f seconds", lround(seconds)),
                  seconds);
    return FALSE;
  }
  if (g_subprocess_get_if_signaled(helper))
    /* Translators: the helper is a program that Reins runs. %s describes a signal. */
    return reins_fail(error, REINS_ERROR_GRAPHVIZ, _("The Graphviz helper died (%s)"),
                      g_strsignal(g_subprocess_get_term_sig(helper)));
  return g_subprocess_get_successful(helper) ||
         reins_fail(error, REINS_ERROR_GRAPHVIZ, _("The Graphviz helper failed with status %d"),
                    g_subprocess_get_exit_status(helper));
}

GVariant *
reins_graphviz_call(const char *command, GVariant *request, const char *reply_type, double seconds,
                    ReinsProgress *progress, GError **error)
{
  g_autoptr(GVariant) owned = g_variant_ref_sink(request);
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  int input = open_memory_file(g_variant_get_data(owned), g_variant_get_size(owned));
  int output = open_memory_file(NULL, 0);
  g_subprocess_launcher_take_stdin_fd(launcher, input);
  g_subprocess_launcher_take_stdout_fd(launcher, output);
  if (input < 0 || output < 0) {
    reins_fail(error, REINS_ERROR_GRAPHVIZ, _("The Graphviz helper could not be started: %s"),
               g_strerror(errno));
    return NULL;
  }

  g_autofree char *path = reins_helper_find(REINS_HELPER_NAME, "REINS_GRAPHVIZ_HELPER");
  g_autoptr(GError) cause = NULL;
  g_autoptr(GSubprocess) helper =
      g_subprocess_launcher_spawn(launcher, &cause, path, command, NULL);
  if (!helper) {
    reins_fail(error, REINS_ERROR_GRAPHVIZ, _("The Graphviz helper could not be started: %s"),
               cause->message);
    return NULL;
  }
  if (!wait_for(helper, seconds, progress, error))
    return NULL;

  g_autoptr(GMappedFile) mapped = g_mapped_file_new_from_fd(output, FALSE, error);
  if (!mapped)
    return NULL;
  g_autoptr(GBytes) bytes = g_mapped_file_get_bytes(mapped);
  return g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(reply_type), bytes, FALSE));
}
