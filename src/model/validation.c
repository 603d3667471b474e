#include "model/validation.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <math.h>

gboolean
reins_name_validate(const char *name, GError **error)
{
  if (!*name)
    return reins_fail(error, REINS_ERROR_INVALID, _("A name cannot be empty"));
  if (!g_utf8_validate(name, -1, NULL))
    return reins_fail(error, REINS_ERROR_INVALID, _("A name is not valid Unicode text"));
  guint length = 0;
  for (const char *c = name; *c; c = g_utf8_next_char(c)) {
    if (g_unichar_iscntrl(g_utf8_get_char(c))) {
      g_autofree char *before = g_strndup(name, c - name);
      return reins_fail(
          error, REINS_ERROR_INVALID,
          _("The name that starts “%s” has a line break, a tab or another control character"),
          before);
    }
    if (++length > REINS_MAX_NAME_LENGTH) {
      g_autofree char *start = g_utf8_substring(name, 0, 20);
      return reins_fail(error, REINS_ERROR_LIMIT,
                        _("The name “%s…” is past the limit of 200 characters"), start);
    }
  }
  return TRUE;
}

gboolean
reins_size_validate(gsize n_vertices, gsize n_arcs, GError **error)
{
  if (n_vertices > REINS_MAX_VERTICES)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The system is past the limit of 2,000,000 vertices"));
  if (n_arcs > REINS_MAX_ARCS)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The system is past the limit of 20,000,000 arcs"));
  return TRUE;
}

gboolean
reins_cost_validate(double cost, GError **error)
{
  if (!isfinite(cost))
    return reins_fail(error, REINS_ERROR_INVALID, _("A cost must be a finite number"));
  if (cost < 0)
    return reins_fail(error, REINS_ERROR_INVALID, _("The cost %s is negative; costs are 0 or more"),
                      reins_number_exact(cost).text);
  if (cost > REINS_MAX_COST)
    return reins_fail(error, REINS_ERROR_LIMIT, _("The cost %s is past the limit of 1e12"),
                      reins_number_exact(cost).text);
  return TRUE;
}

gboolean
reins_cost_parse(const char *text, double *cost, GError **error)
{
  g_autofree char *typed = g_strstrip(g_strdup(text));
  g_autofree char *pointed = g_strdelimit(g_strdup(typed), ",", '.');
  char *end = NULL;
  double value = g_ascii_strtod(pointed, &end);

  if (end == pointed || *end || pointed[strspn(pointed, "0123456789.eE+-")])
    return reins_fail(error, REINS_ERROR_INVALID,
                      _("“%s” is not a number; type a cost such as 3 or 2.5"), typed);
  if (g_regex_match_simple("^[1-9][0-9]{0,2},[0-9]{3}$", typed, 0, 0))
    return reins_fail(error, REINS_ERROR_INVALID, _("“%s” could mean %s or %s; type one of those"),
                      typed, reins_number_exact(round(value * 1000)).text,
                      reins_number_exact(value).text);
  if (!reins_cost_validate(value, error))
    return FALSE;
  *cost = value;
  return TRUE;
}
