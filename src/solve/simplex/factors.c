#include "solve/simplex/factors.h"

#include <math.h>

/* Longer lines count as this long when the pivot is chosen. */
#define LONGEST_LINE 32
/* A pivot is at least this share of the largest entry in its line. */
#define PIVOT_THRESHOLD 0.1

enum {
  ROW,
  COLUMN
};

typedef struct {
  double value;
  guint line[2], next[2]; /* by ROW and COLUMN */
} Cell;

/* The rows are lines 0 to n − 1, and the columns follow. */
typedef struct {
  guint first;
  guint length;        /* its cells that are active: not 0, and in no line that has had its pivot */
  guint step;          /* at which it had its pivot, or REINS_NONE */
  guint before, after; /* among the lines of its length */
} Line;

typedef struct {
  guint n;
  Line *lines;
  Cell *cells;
  guint n_cells;
  gsize room;
  guint of_length[LONGEST_LINE + 1];
  guint *cell_in_row; /* of the column that is being updated */
} Elimination;

static inline void
enlist(Elimination *self, guint at)
{
  Line *line = &self->lines[at];
  guint *head = &self->of_length[MIN(line->length, LONGEST_LINE)];
  line->before = REINS_NONE;
  line->after = *head;
  if (*head != REINS_NONE)
    self->lines[*head].before = at;
  *head = at;
}

static inline void
delist(Elimination *self, guint at)
{
  const Line *line = &self->lines[at];
  if (line->before == REINS_NONE)
    self->of_length[MIN(line->length, LONGEST_LINE)] = line->after;
  else
    self->lines[line->before].after = line->after;
  if (line->after != REINS_NONE)
    self->lines[line->after].before = line->before;
}

static inline void
resize(Elimination *self, guint at, int change)
{
  delist(self, at);
  self->lines[at].length += change;
  enlist(self, at);
}

static inline guint
add_cell(Elimination *self, guint row, guint column, double value)
{
  if (self->n_cells == self->room) {
    self->room = 2 * self->room + 1;
    self->cells = g_renew(Cell, self->cells, self->room);
  }
  self->cells[self->n_cells] =
      (Cell){value, {row, column}, {self->lines[row].first, self->lines[column].first}};
  return self->lines[row].first = self->lines[column].first = self->n_cells++;
}

/* The first active cell from @at on, along a line of the kind @way. */
static inline guint
find_active(const Elimination *self, guint at, int way)
{
  while (at != REINS_NONE &&
         (self->cells[at].value == 0 || self->lines[self->cells[at].line[!way]].step != REINS_NONE))
    at = self->cells[at].next[way];
  return at;
}

#define FOR_ACTIVE(at, self, line, way)                                                            \
  for (guint at = find_active(self, (self)->lines[line].first, way); (at) != REINS_NONE;           \
       (at) = find_active(self, (self)->cells[at].next[way], way))

/* In the shortest line, the large cell whose other line is shortest. REINS_NONE where a line is
 * empty. */
static guint
choose_pivot(const Elimination *self)
{
  guint length = 0;
  while (self->of_length[length] == REINS_NONE)
    length++;
  guint line = self->of_length[length], best = REINS_NONE, shortest = G_MAXUINT;
  int way = line < self->n ? ROW : COLUMN;
  if (length <= 1)
    return find_active(self, self->lines[line].first, way);
  double largest = 0;
  FOR_ACTIVE(at, self, line, way)
  largest = MAX(largest, fabs(self->cells[at].value));
  FOR_ACTIVE(at, self, line, way)
  {
    guint crossing = self->lines[self->cells[at].line[!way]].length;
    if (crossing < shortest && fabs(self->cells[at].value) >= PIVOT_THRESHOLD * largest) {
      shortest = crossing;
      best = at;
    }
  }
  return best;
}

/* Subtracts @factor times the column @source from @column. */
static void
subtract_column(Elimination *self, guint column, guint source, double factor)
{
  FOR_ACTIVE(at, self, column, COLUMN)
  self->cell_in_row[self->cells[at].line[ROW]] = at;
  FOR_ACTIVE(at, self, source, COLUMN)
  {
    guint row = self->cells[at].line[ROW], target = self->cell_in_row[row];
    if (target == REINS_NONE || self->cells[target].line[COLUMN] != column)
      target = add_cell(self, row, column, 0);
    double old = self->cells[target].value, value = old - factor * self->cells[at].value;
    self->cells[target].value = fabs(value) < REINS_NEGLIGIBLE ? 0 : value;
    int change = (self->cells[target].value != 0) - (old != 0);
    if (change != 0) {
      resize(self, row, change);
      resize(self, column, change);
    }
  }
}

/* Writes the step's column of L. */
static void
eliminate(Elimination *self, Cell pivot, guint step, ReinsEtaFile *inverse)
{
  guint row = pivot.line[ROW], column = pivot.line[COLUMN];
  gboolean is_alone = self->lines[column].length == 1;
  for (int way = ROW; way <= COLUMN; way++) {
    delist(self, pivot.line[way]);
    self->lines[pivot.line[way]].step = step;
  }
  FOR_ACTIVE(at, self, row, ROW)
  {
    resize(self, self->cells[at].line[COLUMN], -1);
    if (!is_alone)
      subtract_column(self, self->cells[at].line[COLUMN], column,
                      self->cells[at].value / pivot.value);
  }
  if (is_alone)
    return;
  reins_eta_file_begin(inverse, row, 1);
  FOR_ACTIVE(at, self, column, COLUMN)
  {
    reins_eta_file_add(inverse, self->cells[at].line[ROW], self->cells[at].value / pivot.value);
    resize(self, self->cells[at].line[ROW], -1);
  }
}

/* Writes the pivot's column of U, unless that is the identity's. */
static void
write_upper(const Elimination *self, const Cell *pivot, ReinsEtaFile *inverse)
{
  const Line *column = &self->lines[pivot->line[COLUMN]];
  gboolean begun = pivot->value != 1;
  if (begun)
    reins_eta_file_begin(inverse, pivot->line[ROW], pivot->value);
  for (guint at = column->first; at != REINS_NONE; at = self->cells[at].next[COLUMN]) {
    const Cell *cell = &self->cells[at];
    if (cell->value == 0 || self->lines[cell->line[ROW]].step >= column->step)
      continue;
    if (!begun)
      reins_eta_file_begin(inverse, pivot->line[ROW], 1);
    begun = TRUE;
    reins_eta_file_add(inverse, cell->line[ROW], cell->value);
  }
}

static void
load(Elimination *self, const ReinsSparseMatrix *columns, const guint *basic)
{
  for (guint line = 0; line < 2 * self->n; line++)
    self->lines[line] = (Line){.first = REINS_NONE, .step = REINS_NONE};
  for (guint i = 0; i < self->n; i++)
    for (guint at = columns->start[basic[i]]; at < columns->start[basic[i] + 1]; at++) {
      add_cell(self, columns->index[at], self->n + i, columns->values[at]);
      self->lines[columns->index[at]].length++;
      self->lines[self->n + i].length++;
    }
  for (guint length = 0; length <= LONGEST_LINE; length++)
    self->of_length[length] = REINS_NONE;
  for (guint line = 0; line < 2 * self->n; line++)
    enlist(self, line);
}

gboolean
reins_factorise(const ReinsSparseMatrix *columns, guint *basic, guint n_rows, ReinsEtaFile *inverse)
{
  g_autofree Line *lines = g_new(Line, 2 * (gsize)n_rows + 1);
  g_autofree guint *cell_in_row = reins_index_map_new(n_rows);
  g_autofree guint *pivots = g_new(guint, n_rows);
  g_autofree guint *given = g_memdup2(basic, n_rows * sizeof(guint));
  Elimination self = {n_rows, lines, g_new(Cell, 4 * (gsize)n_rows + 1),
                      .room = 4 * (gsize)n_rows + 1, .cell_in_row = cell_in_row};
  load(&self, columns, basic);
  reins_eta_file_clear(inverse);

  guint step = 0;
  for (; step < n_rows && (pivots[step] = choose_pivot(&self)) != REINS_NONE; step++)
    eliminate(&self, self.cells[pivots[step]], step, inverse);
  gboolean is_regular = step == n_rows;
  while (is_regular && step-- > 0) {
    const Cell *pivot = &self.cells[pivots[step]];
    write_upper(&self, pivot, inverse);
    basic[pivot->line[ROW]] = given[pivot->line[COLUMN] - n_rows];
  }
  reins_eta_file_end_factors(inverse);
  g_free(self.cells);
  return is_regular;
}
