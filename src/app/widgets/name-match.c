#include "app/widgets/name-match.h"

#include "figure/math/formula.h"

/* So "θ1" finds `\theta_1`. */
static gboolean
is_drawn_with(const char *name, const char *key)
{
  if (!strpbrk(name, "\\_^$"))
    return FALSE;
  g_autofree char *drawn = reins_text_without_markup(name, REINS_READ_NAME);
  g_autofree char *level = g_utf8_normalize(drawn, -1, G_NORMALIZE_NFKC);
  g_autofree char *folded = g_utf8_casefold(level, -1);
  return strstr(folded, key) != NULL;
}

char *
reins_search_key(const char *editable_text)
{
  return g_strstrip(g_utf8_casefold(editable_text, -1));
}

gboolean
reins_name_matches(const char *name, const char *key)
{
  g_autofree char *folded = g_str_is_ascii(name) ? NULL : g_utf8_casefold(name, -1);
  return strcasestr(folded ? folded : name, key) || is_drawn_with(name, key);
}
