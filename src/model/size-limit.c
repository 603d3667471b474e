#include "model/size-limit.h"

#include "base/error.h"
#include "base/language.h"

#include <glib/gi18n.h>

gboolean
reins_check_size(guint size, guint most, const char *refusal, GError **error)
{
  G_GNUC_UNUSED g_auto(ReinsLanguage) language = reins_language_of_user();
  return size <= most ||
         reins_fail(
             error, REINS_ERROR_LIMIT,
             /* Translators: %s is a sentence such as "This system is too large for a slide." */
             ngettext("%s There is %u vertex or arc, and the limit is %u.",
                      "%s There are %u vertices and arcs, and the limit is %u.", size),
             _(refusal), size, most);
}
