/* Names the variables and sheets that an import had no use for. */
#include "formats/import/parts.h"

#include "base/place.h"

#include <glib/gi18n.h>

#define MOST_NAMED 60

void
reins_importer_account_for(const ReinsImporter *self, gconstpointer contents)
{
  g_hash_table_add(self->accounted, (gpointer)contents);
}

static int
compare_names(gconstpointer a, gconstpointer b)
{
  return strcmp(*(char *const *)a, *(char *const *)b);
}

static GPtrArray *
find_unused(const ReinsImporter *self, const ReinsSource *source)
{
  GPtrArray *names = g_ptr_array_new();
  for (guint i = 0; i < source->matrices->len; i++) {
    const ReinsMatrix *matrix = source->matrices->pdata[i];
    if (!g_hash_table_contains(self->accounted, matrix->entries))
      g_ptr_array_add(names, matrix->name);
  }
  if (source->name_lists) {
    GHashTableIter iter;
    gpointer name, list;
    g_hash_table_iter_init(&iter, source->name_lists);
    while (g_hash_table_iter_next(&iter, &name, &list))
      if (!g_hash_table_contains(self->accounted, list))
        g_ptr_array_add(names, name);
  }
  g_ptr_array_sort(names, compare_names);
  return names;
}

static void
name_unused(const ReinsImporter *self, const ReinsSource *source, GPtrArray *remarks)
{
  g_autoptr(GPtrArray) names = find_unused(self, source);
  if (names->len == 0)
    return;
  g_autoptr(GString) list = g_string_new(NULL);
  for (guint i = 0; i <= MOST_NAMED && i < names->len; i++)
    g_string_append_printf(list, "%s%s", i > 0 ? C_("between names in a list", ", ") : "",
                           i < MOST_NAMED ? reins_excerpt(names->pdata[i]).text : "…");
  reins_remark(
      remarks,
      source->sheets
          /* Translators: how many sheets of a workbook, and their names. */
          ? ngettext("%u sheet was left out: %s.", "%u sheets were left out: %s.", names->len)
          /* Translators: how many variables, and their names. */
          : ngettext("%u variable was left out: %s.", "%u variables were left out: %s.",
                     names->len),
      names->len, list->str);
}

void
reins_importer_name_unused(const ReinsImporter *self)
{
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++) {
    const ReinsSource *source = self->given->sources[part];
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    if (source && reins_source_has_variables(source))
      name_unused(self, source, remarks);
    reins_importer_pass_on(self, part, remarks);
  }
}
