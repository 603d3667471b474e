/* A smallest submatrix whose determinant is not 0 or ±1 has an even number of nonzeros in each row
 * and column (Camion, "Characterization of Totally Unimodular Matrices", 1965). A column of M has
 * at most three, so such a submatrix has exactly two in each and is a cycle of rows and columns. A
 * cycle's determinant is ±2 when an odd number of its columns have two equal entries, and else 0.
 * Constraints (2) and (3) alone are totally unimodular, so the cycle passes through a constraint
 * (4). Cycles from there are searched depth first, the short ones first. */
#include "solve/lp/submatrix.h"

#define STEPS_PER_POLL 4096

typedef struct {
  guint count;
  ReinsCoefficient entries[REINS_MOST_COLUMN_ENTRIES];
} Column;

typedef struct {
  guint next;   /* where to go on among the row's columns */
  guint entry;  /* and among that column's entries */
  gboolean odd; /* of the columns that lead to this row */
} Frame;

typedef struct {
  ReinsProgress *progress;
  guint n_rows;
  Column *columns;
  GPtrArray *columns_of_row;
  guint *distance; /* by row: how many columns lead back to the first row */
  guint8 *taken;   /* by row */
  guint *barred;   /* by row: how many columns of the path have an entry in it */
  guint steps;
  ReinsSubmatrix path;
} Search;

int
reins_programme_entry(const ReinsProgramme *programme, guint row, guint column)
{
  ReinsCoefficient entries[REINS_MOST_COLUMN_ENTRIES];
  for (guint i = reins_programme_column(programme, column, entries); i-- > 0;)
    if (entries[i].row == row)
      return entries[i].value;
  return 0;
}

static int
value_at(const Column *column, guint row)
{
  for (guint i = 0; i < column->count; i++)
    if (column->entries[i].row == row)
      return column->entries[i].value;
  return 0;
}

static void
measure_distances(Search *self, guint first)
{
  g_autoptr(GArray) queue = reins_indices_new();
  for (guint row = 0; row < self->n_rows; row++)
    self->distance[row] = row == first ? 0 : self->n_rows + REINS_MOST_SUBMATRIX_ORDER;
  reins_indices_add(queue, first);
  for (guint next = 0; next < queue->len; next++) {
    guint row = reins_indices_at(queue, next);
    const GArray *columns = self->columns_of_row->pdata[row];
    for (guint i = 0; i < columns->len; i++) {
      const Column *column = &self->columns[reins_indices_at(columns, i)];
      for (guint e = 0; e < column->count; e++)
        if (self->distance[column->entries[e].row] > self->distance[row] + 1) {
          self->distance[column->entries[e].row] = self->distance[row] + 1;
          reins_indices_add(queue, column->entries[e].row);
        }
    }
  }
}

static guint
count_taken(const Search *self, const Column *column)
{
  guint count = 0;
  for (guint e = 0; e < column->count; e++)
    count += self->taken[column->entries[e].row];
  return count;
}

/* Adds or removes the path's row at @depth, with the column that leads to it. */
static void
hold(Search *self, guint depth, gboolean held)
{
  const Column *column = &self->columns[self->path.columns[depth - 1]];
  self->taken[self->path.rows[depth]] = held;
  for (guint e = 0; e < column->count; e++)
    self->barred[column->entries[e].row] += held ? 1 : -1;
}

static gboolean
may_go_on(Search *self)
{
  if (self->steps % STEPS_PER_POLL == 0 && reins_progress_stopped(self->progress))
    self->steps = REINS_MOST_SUBMATRIX_STEPS;
  return self->steps++ < REINS_MOST_SUBMATRIX_STEPS;
}

/* Looks for an odd cycle of @order rows from the path's first row. */
static gboolean
find_cycle(Search *self, guint order)
{
  Frame frames[REINS_MOST_SUBMATRIX_ORDER] = {0};
  guint depth = 0, first = self->path.rows[0];
  while (may_go_on(self)) {
    Frame *frame = &frames[depth];
    guint row = self->path.rows[depth];
    const GArray *columns = self->columns_of_row->pdata[row];
    if (frame->next == columns->len) {
      if (depth == 0)
        return FALSE;
      hold(self, depth--, FALSE);
      continue;
    }
    guint index = reins_indices_at(columns, frame->next);
    const Column *column = &self->columns[index];
    ReinsCoefficient to = column->entries[frame->entry];
    if (++frame->entry == column->count) {
      frame->entry = 0;
      frame->next++;
    }
    gboolean odd = frame->odd ^ (to.value == value_at(column, row));
    self->path.columns[depth] = index;
    if (depth + 1 == order) {
      if (to.row == first && odd && count_taken(self, column) == 2)
        return TRUE;
    } else if (!self->taken[to.row] && !self->barred[to.row] && count_taken(self, column) == 1 &&
               depth + 1 + self->distance[to.row] <= order) {
      self->path.rows[++depth] = to.row;
      frames[depth] = (Frame){.odd = odd};
      hold(self, depth, TRUE);
    }
  }
  return FALSE;
}

/* Sorts @values and returns the sign of the permutation that did it. */
static int
sort_with_sign(guint *values, guint count)
{
  int sign = 1;
  for (guint i = 1; i < count; i++)
    for (guint j = i; j > 0 && values[j - 1] > values[j]; j--) {
      guint moved = values[j];
      values[j] = values[j - 1];
      values[j - 1] = moved;
      sign = -sign;
    }
  return sign;
}

/* In the cycle's order the determinant has two equal terms, of which the diagonal is one. */
static ReinsSubmatrix
finish(const Search *self, guint order)
{
  ReinsSubmatrix found = self->path;
  found.order = order;
  found.determinant = 2;
  for (guint i = 0; i < order; i++)
    found.determinant *= value_at(&self->columns[found.columns[i]], found.rows[i]);
  found.determinant *= sort_with_sign(found.rows, order) * sort_with_sign(found.columns, order);
  return found;
}

ReinsSubmatrix
reins_submatrix_search(const ReinsProgramme *programme, ReinsProgress *progress)
{
  guint n_rows = programme->budget_row;
  g_autofree Column *columns = g_new0(Column, programme->n_columns + 1);
  g_autoptr(GPtrArray) columns_of_row =
      g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (guint row = 0; row < n_rows; row++)
    g_ptr_array_add(columns_of_row, reins_indices_new());
  for (guint c = 0; c < programme->first_z_column; c++) {
    ReinsCoefficient entries[REINS_MOST_COLUMN_ENTRIES];
    for (guint e = reins_programme_column(programme, c, entries); e-- > 0;)
      if (entries[e].row < n_rows) {
        columns[c].entries[columns[c].count++] = entries[e];
        reins_indices_add(columns_of_row->pdata[entries[e].row], c);
      }
  }

  g_autofree guint *distance = g_new0(guint, n_rows + 1);
  g_autofree guint8 *taken = g_new0(guint8, n_rows + 1);
  g_autofree guint *barred = g_new0(guint, n_rows + 1);
  Search search = {progress, n_rows, columns, columns_of_row, distance, taken, barred};
  for (guint order = 2; order <= REINS_MOST_SUBMATRIX_ORDER; order++)
    for (guint row = programme->first_source_row; row < n_rows && may_go_on(&search); row++) {
      measure_distances(&search, row);
      search.path.rows[0] = row;
      taken[row] = TRUE;
      if (find_cycle(&search, order))
        return finish(&search, order);
      taken[row] = FALSE;
    }
  return (ReinsSubmatrix){0};
}
