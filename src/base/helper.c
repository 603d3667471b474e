#include "config.h"

#include "base/helper.h"

#include "base/process.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

#define POLL_MICROSECONDS 1000

static char *
find_program(const ReinsHelper *helper)
{
  const char *chosen = g_getenv(helper->variable);
  if (chosen)
    return g_strdup(chosen);
  g_autofree char *folder = reins_process_locate(".", REINS_LIBEXECDIR);
  return g_build_filename(folder, helper->program, NULL);
}

static gboolean
fail_to_start(const ReinsHelper *helper, const char *cause, GError **error)
{
  /* Translators: a helper is a program that Reins runs. Its name, and the cause. */
  return reins_fail(error, helper->code, _("The %s helper could not be started: %s"), helper->title,
                    cause);
}

static gboolean
wait_for(const ReinsHelper *helper, GSubprocess *process, ReinsHelperCall *call,
         ReinsProgress *progress, GError **error)
{
  gint64 deadline = g_get_monotonic_time() + (gint64)(call->seconds * G_USEC_PER_SEC);
  while (g_subprocess_get_identifier(process) && g_get_monotonic_time() <= deadline &&
         !reins_progress_stopped(progress))
    g_usleep(POLL_MICROSECONDS);
  gboolean has_ended = !g_subprocess_get_identifier(process);
  if (!has_ended)
    g_subprocess_force_exit(process);
  if (!reins_progress_check(progress, error))
    return FALSE;

  call->status =
      has_ended && g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process) : -1;
  if (!has_ended)
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT,
                /* Translators: %s is a program that Reins runs, such as Graphviz. */
                ngettext("%s did not finish in %.0f second", "%s did not finish in %.0f seconds",
                         lround(call->seconds)),
                helper->title, call->seconds);
  else if (call->status < 0)
    /* Translators: a helper is a program that Reins runs. Its name, and a signal. */
    reins_fail(error, helper->code, _("The %s helper died (%s)"), helper->title,
               g_strsignal(g_subprocess_get_term_sig(process)));
  else if (call->status > 0)
    reins_fail(error, helper->code, _("The %s helper failed with status %d"), helper->title,
               call->status);
  return call->status == 0;
}

/* @scratch may be NULL. */
static gboolean
run(const ReinsHelper *helper, GSubprocessLauncher *launcher, const char *scratch,
    ReinsHelperCall *call, ReinsProgress *progress, GError **error)
{
  g_autofree char *program = find_program(helper);
  g_autoptr(GError) cause = NULL;
  g_autoptr(GSubprocess) process =
      g_subprocess_launcher_spawn(launcher, &cause, program, call->command, scratch, NULL);
  return process ? wait_for(helper, process, call, progress, error)
                 : fail_to_start(helper, cause->message, error);
}

static int
open_memory_file(const char *name, const void *data, gsize size)
{
  int fd = memfd_create(name, MFD_CLOEXEC);
  if (fd >= 0 && size > 0 && pwrite(fd, data, size, 0) != (gssize)size) {
    close(fd);
    return -1;
  }
  return fd;
}

/* Files in memory stand in for pipes: they never block, and raise no SIGPIPE. */
static GBytes *
call_through_memory(const ReinsHelper *helper, ReinsHelperCall *call, ReinsProgress *progress,
                    GError **error)
{
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  int input = open_memory_file(helper->program, g_bytes_get_data(call->request, NULL),
                               g_bytes_get_size(call->request));
  int output = open_memory_file(helper->program, NULL, 0);
  g_subprocess_launcher_take_stdin_fd(launcher, input);
  g_subprocess_launcher_take_stdout_fd(launcher, output);
  if (input < 0 || output < 0) {
    fail_to_start(helper, g_strerror(errno), error);
    return NULL;
  }
  if (!run(helper, launcher, NULL, call, progress, error))
    return NULL;
  g_autoptr(GMappedFile) mapped = g_mapped_file_new_from_fd(output, FALSE, error);
  return mapped ? g_mapped_file_get_bytes(mapped) : NULL;
}

static GBytes *
call_through_file(const ReinsHelper *helper, ReinsHelperCall *call, ReinsProgress *progress,
                  GError **error)
{
  g_autofree char *scratch = NULL;
  int fd = g_file_open_tmp("reins-XXXXXX", &scratch, error);
  if (fd < 0)
    return NULL;
  g_close(fd, NULL);
  g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
      G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  char *reply = NULL;
  gsize size = g_bytes_get_size(call->request);
  gboolean replied =
      g_file_set_contents_full(scratch, g_bytes_get_data(call->request, NULL), (gssize)size,
                               G_FILE_SET_CONTENTS_NONE, 0600, error) &&
      run(helper, launcher, scratch, call, progress, error) &&
      g_file_get_contents(scratch, &reply, &size, error);
  g_unlink(scratch);
  return replied ? g_bytes_new_take(reply, size) : NULL;
}

GBytes *
reins_helper_call(const ReinsHelper *helper, ReinsHelperCall *call, ReinsProgress *progress,
                  GError **error)
{
  call->status = 0;
  return (helper->needs_named_file ? call_through_file : call_through_memory)(helper, call,
                                                                              progress, error);
}
