#include "system/number.h"

#include "system/error.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

ReinsNumberText
reins_number_rounded(double value, int digits)
{
  char format[16];
  ReinsNumberText number;
  g_snprintf(format, sizeof format, "%%.%dg", digits);
  g_ascii_formatd(number.text, sizeof number.text, format, value == 0 ? 0 : value);
  return number;
}

ReinsNumberText
reins_number_exact(double value)
{
  for (int digits = DBL_DIG; digits < DBL_DECIMAL_DIG; digits++) {
    ReinsNumberText number = reins_number_rounded(value, digits);
    if (g_ascii_strtod(number.text, NULL) == value)
      return number;
  }
  return reins_number_rounded(value, DBL_DECIMAL_DIG);
}

ReinsNumberText
reins_number_total(double value)
{
  return value == floor(value) ? reins_number_exact(value) : reins_number_rounded(value, DBL_DIG);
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
