#include "formats/table/matrix.h"

#include "base/place.h"
#include "formats/table/grid.h"
#include "formats/table/headings.h"

#include <glib/gi18n.h>

static gboolean
check_width(const ReinsGrid *self, guint width, GError **error)
{
  for (guint i = self->short_header; i < self->filled->len; i++) {
    const ReinsRow *row = reins_table_row(self->table, reins_indices_at(self->filled, i));
    /* Empty cells at the end of a row, such as a last comma leaves, harm nothing. */
    if (row->count != width && (row->filled > width || row->count < self->left + self->used))
      return reins_table_fail_ragged(row, row->count, width, error);
  }
  return TRUE;
}

static gboolean
measure(ReinsGrid *self, GError **error)
{
  const ReinsTableText *table = self->table;
  guint width = reins_table_width(table), left = width;
  if (!self->is_framed)
    self->start = reins_table_skip_title(table);
  for (guint r = reins_table_next_filled(table, self->start); r < table->rows->len;
       r = reins_table_next_filled(table, r + 1)) {
    const ReinsRow *row = reins_table_row(table, r);
    reins_indices_add(self->filled, r);
    if (row->filled <= width)
      self->used = MAX(self->used, row->filled);
    for (guint c = 0; c < row->filled && (c < left || !self->writes_zeros); c++) {
      ReinsCell cell = reins_table_cell(table, r, c);
      left = cell.kind == REINS_CELL_EMPTY ? left : MIN(left, c);
      self->writes_zeros |= cell.kind == REINS_CELL_NUMBER && cell.value == 0;
    }
  }
  for (guint r = self->start; r < table->rows->len; r++)
    self->height += reins_table_row(table, r)->count > 0;
  if (self->filled->len == 0 || self->used == 0)
    /* Translators: “it” is a file. */
    return reins_fail_at(error, 0, _("There is nothing in it to read"));
  /* Where zeros are written, empty columns are a margin, unless the square needs them. */
  if (!self->is_framed)
    self->left = self->writes_zeros && self->used != self->filled->len ? left : 0;
  self->used -= self->left;
  self->width = width - self->left;
  if (self->filled->len > 1 &&
      reins_table_row(table, reins_indices_at(self->filled, 0))->count + 1 == width)
    reins_grid_try_short_header(self);
  return check_width(self, width, error);
}

/* The table's rows that make up the matrix. A blank row is a row of zeros only where exactly those
 * make up the number @wanted, apart from any at the end. */
static GArray *
choose_rows(const ReinsGrid *self, guint wanted)
{
  const ReinsTableText *table = self->table;
  guint first = self->has_header ? reins_indices_at(self->filled, 0) + 1 : self->start;
  guint last = reins_indices_at(self->filled, self->filled->len - 1);
  GArray *rows = reins_indices_new();
  if (!self->has_row_names && self->filled->len - self->has_header < wanted) {
    for (guint r = first; r < table->rows->len && (r <= last || rows->len < wanted); r++)
      if (reins_table_row(table, r)->count > 0 || (self->width == 1 && !self->writes_zeros))
        reins_indices_add(rows, r);
    if (rows->len == wanted)
      return rows;
  }
  g_array_set_size(rows, 0);
  return g_array_append_vals(rows, &g_array_index(self->filled, guint, self->has_header),
                             self->filled->len - self->has_header);
}

/* A sheet does not end, so a matrix whose zeros are empty starts at its corner, and is as large as
 * it must be. */
static GArray *
choose_sheet_shape(const ReinsGrid *self, const ReinsExpectation *expected, guint *n_columns,
                   GError **error)
{
  const ReinsTableText *table = self->table;
  guint top = reins_indices_at(self->filled, 0), first = self->has_header ? top + 1 : self->start;
  guint n_rows = table->rows->len - first, n_empty = 0;
  gboolean sensors = expected->side == REINS_SENSORS, has_margin = top > first;
  for (guint r = first; r < table->rows->len; r++) {
    has_margin &= first > 0 || !*reins_table_text(table, r, 0);
    for (guint c = 0; c < self->used; c++)
      n_empty += !*reins_table_text(table, r, c);
  }
  *n_columns = self->used;
  if (expected->n_states > 0) {
    n_rows = MAX(n_rows, sensors ? expected->n_terminals : expected->n_states);
    *n_columns = MAX(*n_columns, sensors ? expected->n_states : expected->n_terminals);
    if (!self->has_header &&
        (n_empty > 0 || n_rows > self->filled->len || *n_columns > self->used) &&
        reins_table_cell(table, first, 0).kind == REINS_CELL_WORD &&
        !reins_symbol_is_indexed(reins_grid_text(self, 0, 0), 1, 1)) {
      reins_fail_at(error, first + 1,
                    _("The first cell could be a name or an entry; write the zeros"));
      return NULL;
    }
  } else if (self->has_header) {
    n_rows = MAX(n_rows, self->used);
  } else if (has_margin && (first > 0 || !table->square_size)) {
    reins_fail_at(
        error, 0,
        _("The empty cells before the matrix could be a margin or zeros; write 0 in its corners"));
    return NULL;
  } else if (n_empty > 0 || table->square_size) {
    n_rows = *n_columns = MAX(MAX(n_rows, self->used), first > 0 ? 0 : table->square_size);
  }
  GArray *rows = reins_indices_new();
  while (rows->len < n_rows)
    reins_indices_add(rows, first + rows->len);
  return rows;
}

static GArray *
choose_shape(const ReinsGrid *self, const ReinsExpectation *expected, guint *n_columns)
{
  guint least = self->used - self->has_row_names, most = self->width - self->has_row_names;
  if (expected->n_states > 0) {
    gboolean sensors = expected->side == REINS_SENSORS;
    guint wanted = sensors ? expected->n_states : expected->n_terminals;
    *n_columns = CLAMP(wanted, least, most);
    return choose_rows(self, sensors ? expected->n_terminals : expected->n_states);
  }
  gboolean gaps_count = !self->writes_zeros && !self->has_header;
  GArray *rows = choose_rows(self, gaps_count ? most : least);
  if (gaps_count && rows->len != most) {
    g_array_unref(rows);
    rows = choose_rows(self, least);
  }
  *n_columns = self->has_header ? least : CLAMP(rows->len, least, most);
  return rows;
}

static void
copy_names(const ReinsGrid *self, const GArray *rows, ReinsMatrix *matrix)
{
  if (self->has_header) {
    matrix->column_names = g_ptr_array_new_with_free_func(g_free);
    for (guint j = 0; j < matrix->n_columns; j++)
      g_ptr_array_add(matrix->column_names,
                      g_strdup(reins_grid_text(self, 0, j + self->has_row_names)));
  }
  if (self->has_row_names) {
    matrix->row_names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < rows->len; i++)
      g_ptr_array_add(matrix->row_names, g_strdup(reins_table_text(
                                             self->table, reins_indices_at(rows, i), self->left)));
  }
}

/* A state with no name along one border takes that of the other, or else its number. */
static void
fill_blank_names(ReinsMatrix *matrix, GPtrArray *remarks)
{
  for (guint i = 0; i < matrix->n_rows; i++) {
    char **row = (char **)matrix->row_names->pdata + i,
         **column = (char **)matrix->column_names->pdata + i;
    if (**row && **column)
      continue;
    char *name =
        **row || **column ? g_strconcat(*row, *column, NULL) : g_strdup_printf("x%u", i + 1);
    reins_remark(remarks, _("The name of state %u is blank, so it is called “%s”."), i + 1,
                 reins_excerpt(name).text);
    g_free(*row);
    g_free(*column);
    *row = name;
    *column = g_strdup(name);
  }
}

static gboolean
has_cell(const ReinsTableText *table, const GArray *rows, const char *texts)
{
  for (guint i = 0; i < rows->len && reins_indices_at(rows, i) < table->rows->len; i++)
    for (guint c = 0; c < reins_table_row(table, reins_indices_at(rows, i))->filled; c++)
      if (reins_word_is_among(reins_table_text(table, reins_indices_at(rows, i), c), texts))
        return TRUE;
  return FALSE;
}

/* A few words that fill a matrix are no symbols: one of them says that there is no edge. */
static gboolean
check_words(const ReinsGrid *self, const GArray *rows, const ReinsMatrix *matrix, GError **error)
{
  g_autoptr(GHashTable) words = g_hash_table_new(g_str_hash, g_str_equal);
  guint64 n_words = 0, n_marks = 0, n_cells = (guint64)matrix->n_rows * matrix->n_columns;
  const char *word = NULL;
  gboolean says_no = FALSE, has_tick = FALSE, has_plus = FALSE;
  for (guint i = 0; i < matrix->entries->len && !says_no; i++) {
    const ReinsEntry *entry = reins_matrix_entry(matrix, i);
    const char *text = reins_table_text(self->table, reins_indices_at(rows, entry->row),
                                        self->left + self->has_row_names + entry->column);
    has_tick |= g_str_equal(text, "✓");
    has_plus |= g_str_equal(text, "+");
    n_marks += entry->kind == REINS_CELL_FREE || g_str_equal(text, "1");
    if (entry->kind != REINS_CELL_WORD || strpbrk(text, "0123456789+-*/_"))
      continue;
    g_hash_table_add(words, (char *)(word = text));
    says_no = reins_word_is_among(text, REINS_FALSE_WORDS);
    n_words++;
  }
  /* Beside a tick, a cross may say no. Beside a plus, a minus may be a negative entry. */
  const char *opposite = has_tick && has_cell(self->table, rows, "× x")   ? "×"
                         : has_plus && has_cell(self->table, rows, "- −") ? "-"
                                                                          : NULL;
  guint n_distinct = g_hash_table_size(words) + (n_marks > 0);
  gboolean is_full =
      n_words + n_marks + (matrix->n_rows == matrix->n_columns ? matrix->n_rows : 0) >= n_cells;
  return !(says_no || opposite ||
           (is_full && n_distinct > 1 &&
            n_words > (n_distinct <= 3 ? n_distinct + (n_cells == 4) : 2 * n_distinct))) ||
         reins_fail_at(error, matrix->line,
                       _("It is not clear whether “%s” means an entry or a zero; write 1 and 0 in "
                         "place of such words"),
                       reins_excerpt(opposite ? opposite : word).text);
}

static gboolean
check_names(const ReinsGrid *self, const GArray *rows, const ReinsMatrix *matrix, GError **error)
{
  const GPtrArray *lists[] = {matrix->row_names, matrix->column_names};
  for (guint i = 0; i < G_N_ELEMENTS(lists); i++)
    for (guint j = 0; lists[i] && j < lists[i]->len; j++)
      if (!reins_cell_check_name(lists[i]->pdata[j], matrix->line, error))
        return FALSE;
  const char *last = self->is_framed ? reins_grid_text(self, 0, self->used - 1) : "";
  if (reins_is_heading(last, "total totals grandtotal sum all"))
    return reins_fail_at(
        error, matrix->line,
        /* Translators: a heading such as “Total”, and A, B or C. */
        _("“%s” could hold sums, or be part of %s; remove it, or give it another name"),
        reins_excerpt(last).text, "A");
  /* A name alone may head a group, in the header too. Among empty zeros, one like x3 is a state. */
  for (guint i = 0; self->is_framed && i < rows->len; i++) {
    const ReinsRow *row = reins_table_row(self->table, reins_indices_at(rows, i));
    gboolean is_title =
        row->filled == self->left + 1 &&
        (self->writes_zeros ||
         (i + 1 < rows->len && !strpbrk(matrix->row_names->pdata[i], G_CSET_DIGITS)));
    for (guint j = 0; is_title && j < rows->len; j++)
      is_title = !*reins_table_text(self->table, reins_indices_at(rows, j), self->left + 1 + i);
    if (is_title)
      return reins_fail_at(error, row->line,
                           _("This row could be a state or the title of a group; write its zeros, "
                             "or remove it and its column"));
  }
  return TRUE;
}

ReinsMatrix *
reins_table_read_matrix(const ReinsTableText *table, ReinsExpectation *expected, GPtrArray *remarks,
                        ReinsProgress *progress, GError **error)
{
  g_autoptr(GArray) filled = reins_indices_new();
  ReinsGrid grid = {table, filled};
  grid.is_framed = expected->n_states == 0 && expected->header != REINS_REPLY_NO &&
                   reins_table_find_frame(table, &grid.start, &grid.left);
  if (!measure(&grid, error) || !reins_grid_find_names(&grid, expected, error))
    return NULL;

  guint n_columns = 0, margin = grid.left + grid.has_row_names;
  g_autoptr(GArray) rows = table->is_sheet && !grid.writes_zeros && !grid.has_row_names
                               ? choose_sheet_shape(&grid, expected, &n_columns, error)
                               : choose_shape(&grid, expected, &n_columns);
  g_autoptr(ReinsMatrix) matrix =
      reins_matrix_new(NULL, reins_table_row(table, reins_indices_at(filled, 0))->line);
  if (!rows || !reins_matrix_set_size(matrix, rows->len, n_columns, error))
    return NULL;
  for (guint i = 0; i < rows->len && reins_indices_at(rows, i) < table->rows->len; i++) {
    guint r = reins_indices_at(rows, i);
    const ReinsRow *row = reins_table_row(table, r);
    if (!reins_progress_check(progress, error))
      return NULL;
    for (guint j = 0; j < n_columns && margin + j < row->filled; j++) {
      const char *text = reins_table_value(table, reins_table_text(table, r, margin + j));
      if (!reins_cell_refuse_date(text, row->line, error) ||
          !reins_matrix_add_text(matrix, i, j, text, table->marks, row->line, error))
        return NULL;
    }
  }
  copy_names(&grid, rows, matrix);
  if (!check_words(&grid, rows, matrix, error) || !check_names(&grid, rows, matrix, error))
    return NULL;
  if (table->has_truth_words)
    reins_remark(remarks, _("Words for yes and no were read as 1 and 0."));
  if (expected->n_states == 0 && grid.has_header && grid.has_row_names && rows->len == n_columns &&
      reins_grid_has_blank_name(&grid))
    fill_blank_names(matrix, remarks);
  reins_matrix_finish(matrix);
  reins_table_remark_title(table, grid.start, remarks);
  return g_steal_pointer(&matrix);
}
