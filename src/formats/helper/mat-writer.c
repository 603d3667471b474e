#include "formats/helper/commands.h"

#include "formats/helper/protocol.h"

#include <matio.h>

/* With no date in it, the same system always gives the same bytes. */
#define HEADER "MATLAB 5.0 MAT-file, written by Reins"

/* Takes @variable, which may be NULL. */
static gboolean
write_variable(mat_t *file, matvar_t *variable)
{
  gboolean written = variable && Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE) == 0;
  Mat_VarFree(variable);
  return written;
}

/* From a sorted coordinate list to compressed sparse columns (CSC), by counting and a prefix sum.
 * O(n + m); Davis, Direct Methods for Sparse Linear Systems, chapter 2. */
static matvar_t *
make_sparse(const char *name, size_t *dims, const ReinsMatEntry *entries, guint count)
{
  g_autofree mat_uint32_t *rows = g_new0(mat_uint32_t, count + 1);
  g_autofree mat_uint32_t *starts = g_new0(mat_uint32_t, dims[1] + 1);
  g_autofree double *values = g_new0(double, count + 1);
  for (guint i = 0; i < count; i++) {
    rows[i] = entries[i].row;
    values[i] = entries[i].value;
    starts[entries[i].column + 1]++;
  }
  for (gsize column = 0; column < dims[1]; column++)
    starts[column + 1] += starts[column];
  /* MATLAB wants room for one entry, even in a matrix of zeros. */
  guint room = MAX(count, 1);
  mat_sparse_t sparse = {room, rows, room, starts, dims[1] + 1, room, values};
  return Mat_VarCreate(name, MAT_C_SPARSE, MAT_T_DOUBLE, 2, dims, &sparse, 0);
}

static matvar_t *
make_dense(const char *name, size_t *dims, const ReinsMatEntry *entries, guint count)
{
  g_autofree double *values = g_new0(double, dims[0] * dims[1] + 1);
  for (guint i = 0; i < count; i++)
    values[entries[i].column * dims[0] + entries[i].row] = entries[i].value;
  return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, dims, values, 0);
}

static matvar_t *
make_list(const char *name, const char *const *texts)
{
  guint count = g_strv_length((char **)texts);
  matvar_t *cells = Mat_VarCreate(name, MAT_C_CELL, MAT_T_CELL, 2, (size_t[]){count, 1}, NULL, 0);
  for (guint i = 0; cells && i < count; i++)
    Mat_VarSetCell(cells, (int)i,
                   Mat_VarCreate(NULL, MAT_C_CHAR, MAT_T_UTF8, 2,
                                 (size_t[]){1, g_utf8_strlen(texts[i], -1)}, (char *)texts[i], 0));
  return cells;
}

gboolean
reins_helper_write_mat(GVariant *variables, const char *path)
{
  mat_t *file = Mat_CreateVer(path, HEADER, MAT_FT_MAT5);
  if (!file)
    return FALSE;
  g_autoptr(GVariantIter) matrices = NULL;
  g_autoptr(GVariantIter) lists = NULL;
  g_variant_get(variables, REINS_MAT_VARIABLES, &matrices, &lists);
  const char *name, **texts;
  guint64 rows, columns;
  guint state;
  GVariant *listed;
  gboolean written = TRUE;
  while (g_variant_iter_loop(matrices, "(&sttu@a(uud))", &name, &rows, &columns, &state, &listed)) {
    gsize count = 0;
    const ReinsMatEntry *entries = g_variant_get_fixed_array(listed, &count, sizeof *entries);
    size_t dims[] = {rows, columns};
    gboolean sparse = state == REINS_MAT_SPARSE && rows > 0 && columns > 0;
    written &=
        write_variable(file, (sparse ? make_sparse : make_dense)(name, dims, entries, count));
  }
  while (g_variant_iter_next(lists, "(&s^a&s)", &name, &texts)) {
    written &= write_variable(file, make_list(name, texts));
    g_free(texts);
  }
  return Mat_Close(file) == 0 && written;
}
