#include "export/csv.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define FORMULA_STARTS "=+-@＝＋－＠"

/* A spreadsheet takes a cell that starts with an apostrophe as text. Some split at semicolons
 * whatever the quoting, or drop spaces in front, so what follows those is guarded too. */
void
reins_csv_append_name(GString *csv, const char *name)
{
  gboolean quoted = strpbrk(name, ",;\" ") != NULL, at_start = TRUE;
  g_string_append(csv, quoted ? "\"" : "");
  for (const char *c = name; *c; c = g_utf8_next_char(c)) {
    if (at_start && g_utf8_strchr(FORMULA_STARTS, -1, g_utf8_get_char(c)))
      g_string_append_c(csv, '\'');
    if (*c == '"')
      g_string_append_c(csv, '"');
    g_string_append_unichar(csv, g_utf8_get_char(c));
    at_start = *c == ';' || (at_start && *c == ' ');
  }
  g_string_append(csv, quoted ? "\"," : ",");
}

GString *
reins_csv_finish(GString *csv)
{
  /* Without the mark, Excel reads a legacy code page. */
  return g_str_is_ascii(csv->str) ? csv : g_string_prepend(csv, BYTE_ORDER_MARK);
}
