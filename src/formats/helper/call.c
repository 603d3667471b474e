#include "formats/helper/call.h"

#include "base/helper.h"
#include "formats/helper/protocol.h"

#include <glib/gi18n.h>

#define LEAST_SECONDS 60
#define SECONDS_PER_BYTE 2e-6

double
reins_formats_patience(gsize size)
{
  return LEAST_SECONDS + (double)size * SECONDS_PER_BYTE;
}

GBytes *
reins_formats_call(const char *command, GBytes *request, const char *failure,
                   ReinsProgress *progress, GError **error)
{
  /* HDF5 opens only files that have a name. */
  static const ReinsHelper helper = {REINS_FORMATS_HELPER_NAME, "REINS_FORMATS_HELPER",
                                     REINS_FORMATS_HELPER_NAME, REINS_ERROR_INVALID,
                                     .needs_named_file = TRUE};
  ReinsHelperCall call = {command, request, reins_formats_patience(g_bytes_get_size(request))};
  GBytes *reply = reins_helper_call(&helper, &call, progress, error);
  if (call.status == 0)
    return reply;
  g_clear_error(error);
  if (call.status == REINS_EXIT_TOO_LARGE)
    reins_fail(error, REINS_ERROR_LIMIT, _("Unpacked, the file is past the limit of 512 MB"));
  else
    reins_fail(error, REINS_ERROR_INVALID, "%s", failure);
  return NULL;
}
