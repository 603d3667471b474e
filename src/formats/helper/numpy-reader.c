/* What numpy.save, numpy.savez and scipy.sparse.save_npz write. A pickle is never opened. */
#include "formats/helper/commands.h"

#include "formats/helper/npy.h"
#include "model/system.h"

#define EXTENSION ".npy"

static void
add_texts(ReinsFindings *findings, const char *name, const ReinsNpy *array)
{
  g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
  for (gsize i = 0; i < array->count && array->count <= REINS_MAX_VERTICES; i++)
    g_ptr_array_add(texts, reins_npy_text(array, i));
  reins_findings_add_list(findings, name, texts);
}

static void
add_dense(ReinsFindings *findings, const char *name, const ReinsNpy *array)
{
  guint64 n_rows = array->rank == 2 ? array->shape[0] : 1;
  guint64 n_columns = array->shape[array->rank == 2];
  ReinsMatState state = array->rank == 1 ? REINS_MAT_FLAT : REINS_MAT_DENSE;
  if (reins_findings_is_too_large(n_rows, n_columns, FALSE))
    state = REINS_MAT_TOO_LARGE;
  for (gsize i = 0; state != REINS_MAT_TOO_LARGE && i < array->count; i++) {
    double real = reins_npy_real(array, i), imaginary = reins_npy_imaginary(array, i);
    if ((real != 0 || imaginary != 0) &&
        !reins_findings_add_entry(findings, array->is_fortran ? i % n_rows : i / n_columns,
                                  array->is_fortran ? i / n_rows : i % n_columns, real, imaginary))
      break;
  }
  reins_findings_add(findings, name, n_rows, n_columns, state);
}

static void
add_array(ReinsFindings *findings, const char *name, GBytes *file)
{
  ReinsNpy array;
  if (!reins_npy_open(&array, file))
    reins_findings_add(findings, name, 0, 0, REINS_MAT_DAMAGED);
  else if (!array.items)
    reins_findings_add(findings, name, 0, 0,
                       array.kind == 'O' ? REINS_MAT_PICKLED : REINS_MAT_OTHER);
  else if (!reins_npy_holds_numbers(&array))
    add_texts(findings, name, &array);
  else if (array.rank > 2)
    reins_findings_add(findings, name, 0, 0, REINS_MAT_NOT_A_MATRIX);
  else
    add_dense(findings, name, &array);
}

typedef struct {
  ReinsFindings *findings;
  const GPtrArray *members;
  double n_rows, n_columns;
  ReinsNpy data;
} Sparse;

static gboolean
open_numbers(const Sparse *self, const char *name, ReinsNpy *array)
{
  return reins_npy_open(array, reins_members_find(self->members, name)) &&
         reins_npy_holds_numbers(array) && array->rank <= 3;
}

static gboolean
add_stored(const Sparse *self, double row, double column, gsize index)
{
  if (!(row >= 0 && row < self->n_rows && column >= 0 && column < self->n_columns))
    return FALSE;
  reins_findings_add_entry(self->findings, (guint)row, (guint)column,
                           reins_npy_real(&self->data, index),
                           reins_npy_imaginary(&self->data, index));
  return TRUE;
}

/* Compressed rows (CSR), columns (CSC), or rows of blocks (BSR). */
static gboolean
add_compressed(const Sparse *self, gboolean by_column)
{
  ReinsNpy starts, indices;
  gsize height = self->data.shape[1], width = self->data.shape[2];
  if (!open_numbers(self, "indptr.npy", &starts) || !open_numbers(self, "indices.npy", &indices) ||
      height == 0 || width == 0 || starts.count == 0 ||
      (double)(starts.count - 1) * (double)height != (by_column ? self->n_columns : self->n_rows))
    return FALSE;
  for (gsize line = 0; line + 1 < starts.count; line++) {
    double first = reins_npy_real(&starts, line), end = reins_npy_real(&starts, line + 1);
    if (!(first >= 0 && first <= end && end <= (double)MIN(indices.count, self->data.shape[0])))
      return FALSE;
    for (gsize k = (gsize)first; k < (gsize)end; k++)
      for (gsize i = 0; i < height; i++)
        for (gsize j = 0; j < width; j++) {
          double major = (double)(line * height + i);
          double minor = reins_npy_real(&indices, k) * (double)width + (double)j;
          if (!add_stored(self, by_column ? minor : major, by_column ? major : minor,
                          reins_npy_locate(&self->data, k, i, j)))
            return FALSE;
        }
  }
  return TRUE;
}

/* A coordinate list (COO). Newer versions of SciPy may store both indices in one array. */
static gboolean
add_coordinates(const Sparse *self)
{
  ReinsNpy rows, columns;
  gsize count = self->data.count;
  gboolean is_joint = open_numbers(self, "coords.npy", &rows);
  if (is_joint
          ? rows.rank != 2 || rows.shape[0] != 2 || rows.shape[1] != count
          : !open_numbers(self, "row.npy", &rows) || !open_numbers(self, "col.npy", &columns) ||
                rows.count != count || columns.count != count)
    return FALSE;
  for (gsize k = 0; k < count; k++) {
    double row = reins_npy_real(&rows, is_joint ? reins_npy_locate(&rows, 0, k, 0) : k);
    double column = is_joint ? reins_npy_real(&rows, reins_npy_locate(&rows, 1, k, 0))
                             : reins_npy_real(&columns, k);
    if (!add_stored(self, row, column, k))
      return FALSE;
  }
  return TRUE;
}

/* Diagonals (DIA), which are padded where they stick out of the matrix. */
static gboolean
add_diagonals(const Sparse *self)
{
  ReinsNpy offsets;
  if (!open_numbers(self, "offsets.npy", &offsets) || self->data.rank != 2 ||
      offsets.count != self->data.shape[0])
    return FALSE;
  for (gsize k = 0; k < offsets.count; k++)
    for (gsize column = 0; column < self->data.shape[1]; column++)
      add_stored(self, (double)column - reins_npy_real(&offsets, k), (double)column,
                 reins_npy_locate(&self->data, k, column, 0));
  return TRUE;
}

static gboolean
add_sparse_entries(Sparse *self, const char *format)
{
  if (!open_numbers(self, "data.npy", &self->data))
    return FALSE;
  if (g_str_equal(format, "coo"))
    return add_coordinates(self);
  return g_str_equal(format, "dia") ? add_diagonals(self)
                                    : add_compressed(self, g_str_equal(format, "csc"));
}

/* FALSE where the archive is not one of scipy.sparse.save_npz. */
static gboolean
add_sparse(ReinsFindings *findings, const GPtrArray *members)
{
  Sparse sparse = {findings, members};
  ReinsNpy label, shape;
  if (!reins_npy_open(&label, reins_members_find(members, "format.npy")) || !label.items ||
      reins_npy_holds_numbers(&label) || label.count != 1 ||
      !open_numbers(&sparse, "shape.npy", &shape))
    return FALSE;
  g_autofree char *format = reins_npy_text(&label, 0);
  if (!g_strv_contains((const char *[]){"csr", "csc", "bsr", "coo", "dia", NULL}, format))
    return FALSE;
  if (shape.count != 2) {
    reins_findings_add(findings, "A", 0, 0, REINS_MAT_NOT_A_MATRIX);
    return TRUE;
  }
  sparse.n_rows = reins_npy_real(&shape, 0);
  sparse.n_columns = reins_npy_real(&shape, 1);
  if (sparse.n_rows > REINS_MAX_VERTICES || sparse.n_columns > REINS_MAX_VERTICES)
    reins_findings_add(findings, "A", G_MAXUINT, G_MAXUINT, REINS_MAT_TOO_LARGE);
  else if (sparse.n_rows >= 0 && sparse.n_columns >= 0 && add_sparse_entries(&sparse, format))
    reins_findings_add(findings, "A", (guint64)sparse.n_rows, (guint64)sparse.n_columns,
                       REINS_MAT_SPARSE);
  else
    reins_findings_add(findings, "A", 0, 0, REINS_MAT_DAMAGED);
  return TRUE;
}

GVariant *
reins_helper_read_numpy(const GPtrArray *members)
{
  ReinsFindings findings;
  reins_findings_init(&findings);
  for (guint i = add_sparse(&findings, members) ? members->len : 0; i < members->len; i++) {
    const ReinsMember *member = members->pdata[i];
    g_autofree char *name = g_strndup(member->name, strlen(member->name) - strlen(EXTENSION));
    add_array(&findings, name, member->contents);
  }
  return reins_findings_end(&findings);
}
