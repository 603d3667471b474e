#include "base/number.h"

#include <float.h>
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
