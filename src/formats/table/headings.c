#include "formats/table/headings.h"

#include "base/indices.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define MOST_NAMED_COLUMNS 40

gboolean
reins_is_heading(const char *text, const char *headings)
{
  char plain[32];
  gsize length = 0;
  for (const char *c = text; *c && !strchr("([", *c) && length + 1 < sizeof plain; c++)
    if (g_ascii_isalnum(*c))
      plain[length++] = *c;
  plain[length] = 0;
  return reins_word_is_among(plain, headings);
}

guint
reins_table_find_column(const ReinsTableText *table, guint row, const char *headings)
{
  for (guint c = 0; c < reins_table_row(table, row)->filled; c++)
    if (reins_is_heading(reins_table_text(table, row, c), headings))
      return c;
  return REINS_NONE;
}

char *
reins_table_describe_column(const ReinsTableText *table, guint header, guint shift, guint column)
{
  const char *heading =
      header == REINS_NONE || column < shift ? "" : reins_table_text(table, header, column - shift);
  /* Translators: the quotation marks around a name. */
  return *heading ? g_strdup_printf(_("“%s”"), reins_excerpt(heading).text)
                  : g_strdup_printf("%u", column + 1);
}

void
reins_table_remark_unused(const ReinsTableText *table, guint header, guint shift, guint first,
                          const guint *used, guint n_used, GPtrArray *remarks)
{
  guint width = 0, count = 0;
  for (guint r = first; r < table->rows->len; r++)
    width = MAX(width, reins_table_row(table, r)->filled);
  g_autofree guint8 *is_unused = g_new0(guint8, width + 1);
  for (guint r = first; width > 2 && r < table->rows->len; r++)
    for (guint c = 0; c < reins_table_row(table, r)->filled; c++)
      is_unused[c] |= *reins_table_text(table, r, c) != 0;
  for (guint i = 0; i < n_used; i++)
    is_unused[MIN(used[i], width)] = FALSE;

  g_autoptr(GString) list = g_string_new(NULL);
  for (guint c = 0; c < width; c++) {
    if (!is_unused[c] || count++ > MOST_NAMED_COLUMNS)
      continue;
    g_autofree char *name = reins_table_describe_column(table, header, shift, c);
    g_string_append_printf(list, "%s%s", count > 1 ? C_("between names in a list", ", ") : "",
                           count > MOST_NAMED_COLUMNS ? "…" : name);
  }
  if (count > 0)
    reins_remark(remarks,
                 /* Translators: %s is a list of headings, or of numbers. */
                 ngettext("The column %s was left out.", "The columns %s were left out.", count),
                 list->str);
}
