#include "base/error.h"

G_DEFINE_QUARK(reins - error - quark, reins_error)

gboolean
reins_fail(GError **error, ReinsError code, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(REINS_ERROR, code, format, arguments));
  va_end(arguments);
  return FALSE;
}
