#include "teach/limit.h"

#include "system/error.h"

#include <glib/gi18n.h>

gboolean
reins_teach_check_size(guint size, guint most, const char *refusal, GError **error)
{
  return size <= most ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    _("%s It has %u vertices and arcs, and the limit is %u."), refusal, size, most);
}
