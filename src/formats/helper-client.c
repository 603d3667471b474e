#include "formats/helper-client.h"

#include "base/error.h"
#include "base/helper.h"
#include "formats/helper/protocol.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define LEAST_SECONDS 60
#define SECONDS_PER_BYTE 2e-6

double
reins_formats_patience(gsize size)
{
  return LEAST_SECONDS + (double)size * SECONDS_PER_BYTE;
}

static GSubprocess *
start_helper(const char *command, const char *path, GError **error)
{
  g_autofree char *program = reins_helper_find(REINS_FORMATS_HELPER_NAME, "REINS_FORMATS_HELPER");
  g_autoptr(GError) cause = NULL;
  GSubprocess *helper =
      g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                       &cause, program, command, path, NULL);
  if (!helper)
    g_set_error(error, cause->domain, cause->code,
                /* Translators: a helper is a program that Reins runs. %s is the cause. */
                _("The helper for this format could not be started: %s"), cause->message);
  return helper;
}

static GBytes *
exchange(const char *command, const char *path, GBytes *request, const char *failure,
         ReinsProgress *progress, GError **error)
{
  gsize size = g_bytes_get_size(request);
  if (!g_file_set_contents_full(path, g_bytes_get_data(request, NULL), (gssize)size,
                                G_FILE_SET_CONTENTS_NONE, 0600, error))
    return NULL;
  g_autoptr(GSubprocess) helper = start_helper(command, path, error);
  if (!helper)
    return NULL;
  gboolean ended = reins_helper_wait(helper, reins_formats_patience(size), progress);
  if (!reins_progress_check(progress, error))
    return NULL;
  if (!ended || !g_subprocess_get_successful(helper)) {
    gboolean lacks_hdf5 = ended && g_subprocess_get_if_exited(helper) &&
                          g_subprocess_get_exit_status(helper) == REINS_EXIT_NO_HDF5;
    reins_fail(error, REINS_ERROR_INVALID, "%s",
               lacks_hdf5 ? _("This build of Reins cannot read MAT-files of version 7.3; in "
                              "MATLAB, save the file with the option -v7")
                          : failure);
    return NULL;
  }
  char *reply = NULL;
  return g_file_get_contents(path, &reply, &size, error) ? g_bytes_new_take(reply, size) : NULL;
}

/* HDF5 opens only files that have a name, so a pipe or a file in memory will not do. */
GBytes *
reins_formats_call(const char *command, GBytes *request, const char *failure,
                   ReinsProgress *progress, GError **error)
{
  g_autofree char *path = NULL;
  int fd = g_file_open_tmp("reins-XXXXXX", &path, error);
  if (fd < 0)
    return NULL;
  g_close(fd, NULL);
  GBytes *reply = exchange(command, path, request, failure, progress, error);
  g_unlink(path);
  return reply;
}
