#include "solve/cuts/pool.h"

#include <math.h>

#define VIOLATION_TOLERANCE 1e-6
#define MOST_IDLE_SEARCHES 300

typedef struct {
  ReinsRow *row;
  double depth;
} Violation;

static guint
hash_row(gconstpointer row)
{
  return ((const ReinsRow *)row)->hash;
}

static gboolean
rows_are_equal(gconstpointer a, gconstpointer b)
{
  const ReinsRow *one = a, *other = b;
  return one->bound == other->bound && one->n_terms == other->n_terms &&
         memcmp(one->terms, other->terms, one->n_terms * sizeof(ReinsTerm)) == 0;
}

ReinsPool *
reins_pool_new(void)
{
  ReinsPool *self = g_new(ReinsPool, 1);
  *self = (ReinsPool){g_ptr_array_new_with_free_func(g_free),
                      g_hash_table_new(hash_row, rows_are_equal)};
  return self;
}

void
reins_pool_free(ReinsPool *self)
{
  g_hash_table_unref(self->cuts);
  g_ptr_array_unref(self->rows);
  g_free(self);
}

static int
compare_terms(gconstpointer a, gconstpointer b)
{
  const ReinsTerm *one = a, *other = b;
  return (one->column > other->column) - (one->column < other->column);
}

ReinsRow *
reins_pool_add(ReinsPool *self, ReinsRowKind kind, GArray *terms, double bound)
{
  g_autofree ReinsRow *row = g_malloc(sizeof(ReinsRow) + terms->len * sizeof(ReinsTerm));
  *row = (ReinsRow){kind, bound, .n_terms = terms->len};
  g_array_sort(terms, compare_terms);
  for (guint i = 0; i < terms->len; i++) {
    row->terms[i] = g_array_index(terms, ReinsTerm, i);
    row->hash = (row->hash * 31 + row->terms[i].column) * 31 + (guint)row->terms[i].value;
  }
  if (kind == REINS_ROW_CUT) {
    if (g_hash_table_contains(self->cuts, row))
      return NULL;
    g_hash_table_add(self->cuts, row);
  }
  g_ptr_array_add(self->rows, row);
  return g_steal_pointer(&row);
}

/* How far @values lie beyond the row's hyperplane, or 0. */
static double
find_depth(const ReinsRow *row, const double *values)
{
  double lack = row->bound, square = 0;
  for (guint i = 0; i < row->n_terms; i++) {
    lack -= row->terms[i].value * values[row->terms[i].column];
    square += (double)row->terms[i].value * row->terms[i].value;
  }
  return lack > VIOLATION_TOLERANCE ? lack / sqrt(MAX(square, 1)) : 0;
}

static int
compare_depths(gconstpointer a, gconstpointer b)
{
  const Violation *one = a, *other = b;
  return (one->depth < other->depth) - (one->depth > other->depth);
}

GPtrArray *
reins_pool_find_violated(ReinsPool *self, const double *values, guint most)
{
  g_autoptr(GArray) violations = g_array_new(FALSE, FALSE, sizeof(Violation));
  for (guint i = self->rows->len; i-- > 0;) {
    ReinsRow *row = self->rows->pdata[i];
    if (row->is_loaded)
      continue;
    Violation violation = {row, find_depth(row, values)};
    if (violation.depth > 0) {
      g_array_append_val(violations, violation);
    } else if (row->kind == REINS_ROW_CUT && ++row->idle > MOST_IDLE_SEARCHES) {
      g_hash_table_remove(self->cuts, row);
      g_ptr_array_remove_index_fast(self->rows, i);
    }
  }
  g_array_sort(violations, compare_depths);
  GPtrArray *rows = g_ptr_array_new();
  for (guint i = 0; i < MIN(violations->len, most); i++)
    g_ptr_array_add(rows, g_array_index(violations, Violation, i).row);
  return rows;
}
