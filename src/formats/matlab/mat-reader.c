#include "formats/matlab/mat-file.h"

#include "base/place.h"
#include "formats/helper/call.h"
#include "formats/helper/protocol.h"

#include <glib/gi18n.h>
#include <math.h>

static void
add_entries(ReinsMatrix *matrix, GVariant *listed)
{
  gsize count = 0;
  const ReinsMatEntry *entries = g_variant_get_fixed_array(listed, &count, sizeof *entries);
  for (gsize i = 0; i < count && !matrix->fault; i++) {
    ReinsCell cell = {isnan(entries[i].value) ? REINS_CELL_NAN : REINS_CELL_NUMBER,
                      entries[i].value};
    if (entries[i].row < matrix->n_rows && entries[i].column < matrix->n_columns)
      reins_matrix_add(matrix, entries[i].row, entries[i].column, cell, 0, &matrix->fault);
  }
  reins_matrix_finish(matrix);
}

static ReinsMatrix *
make_matrix(const char *name, guint64 rows, guint64 columns, ReinsMatState state, GVariant *listed)
{
  ReinsMatrix *matrix = reins_matrix_new(name, 0);
  if (!reins_matrix_set_size(matrix, rows, columns, &matrix->fault))
    return matrix;
  if (state == REINS_MAT_TOO_LARGE)
    reins_fail(&matrix->fault, REINS_ERROR_LIMIT,
               _("“%s” is past the limit of 20,000,000 arcs, or of 500,000,000 entries in a matrix "
                 "that is not sparse"),
               reins_excerpt(name).text);
  else if (state == REINS_MAT_DAMAGED)
    reins_fail_at(&matrix->fault, 0, _("The variable “%s” is damaged"), reins_excerpt(name).text);
  else if (state == REINS_MAT_OLD_SPARSE)
    reins_fail_at(&matrix->fault, 0,
                  _("“%s” is sparse and the MAT-file has version 4; save it in version 5 or later"),
                  reins_excerpt(name).text);
  else if (state == REINS_MAT_NOT_A_MATRIX)
    reins_fail_at(&matrix->fault, 0, _("“%s” is not a matrix of numbers with two dimensions"),
                  reins_excerpt(name).text);
  else
    add_entries(matrix, listed);
  return matrix;
}

GPtrArray *
reins_mat_read(GBytes *bytes, GHashTable **name_lists, ReinsProgress *progress, GError **error)
{
  if (!reins_mat_check(bytes, progress, error))
    return NULL;
  g_autoptr(GBytes) reply =
      reins_formats_call(REINS_READ_MAT_COMMAND, bytes,
                         _("The MAT-file is damaged, or too large to read"), progress, error);
  if (!reply)
    return NULL;
  g_autoptr(GVariant) variables =
      g_variant_new_from_bytes(G_VARIANT_TYPE(REINS_MAT_VARIABLES), reply, FALSE);
  g_autoptr(GVariantIter) listed = NULL;
  g_autoptr(GVariantIter) lists = NULL;
  g_variant_get(variables, REINS_MAT_VARIABLES, &listed, &lists);

  GPtrArray *matrices = reins_matrices_new();
  char *name, **texts;
  guint64 rows, columns;
  guint state;
  GVariant *entries;
  while (g_variant_iter_loop(listed, "(&sttu@a(uud))", &name, &rows, &columns, &state, &entries))
    g_ptr_array_add(matrices, make_matrix(name, rows, columns, state, entries));

  *name_lists =
      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
  while (g_variant_iter_next(lists, "(s^as)", &name, &texts)) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (char **text = texts; *text; text++)
      g_ptr_array_add(names, *text);
    g_free(texts);
    g_hash_table_insert(*name_lists, name, names);
  }
  return matrices;
}
