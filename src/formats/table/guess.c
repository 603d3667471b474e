#include "formats/table/guess.h"

#include "formats/table/headings.h"
#include "model/system.h"

#define HEADER_SEARCH_ROWS 12

static const char *const headings[REINS_N_COLUMNS] = {REINS_FROM_HEADINGS, REINS_TO_HEADINGS,
                                                      REINS_COST_HEADINGS, "type direction"};

/* What the first two columns of the first rows hold. */
typedef struct {
  guint n_rows, width;
  guint n_words, n_ids, n_others; /* ids are integers from 0 up */
  gboolean binary;                /* no id is above 1 */
  gboolean indexed;               /* a word is like "a12" in its own place */
  gboolean recurs;                /* a name stands in both columns */
  gboolean has_dictionary, has_zero_weight;
} Sample;

static gboolean
find_known_header(const ReinsTableText *table, ReinsEdgeLayout *layout)
{
  guint row = reins_table_next_filled(table, 0), width = reins_table_width(table);
  for (guint n = 0; n < HEADER_SEARCH_ROWS && row < table->rows->len; n++) {
    ReinsEdgeLayout found = {row + 1, row, {0}, TRUE, TRUE};
    for (ReinsEdgeColumn column = 0; column < REINS_N_COLUMNS; column++)
      found.columns[column] = reins_table_find_column(table, row, headings[column]);
    if (found.columns[REINS_COLUMN_COST] == REINS_NONE)
      found.columns[REINS_COLUMN_COST] =
          reins_table_find_column(table, row, "weight weights w value");
    /* Further down, "start end" is more likely an edge, and "from A to B" is a title. */
    gboolean plain = reins_is_heading(
        reins_table_text(table, row, found.columns[REINS_COLUMN_FROM]), "from source");
    if (found.columns[REINS_COLUMN_FROM] != REINS_NONE &&
        found.columns[REINS_COLUMN_TO] != REINS_NONE &&
        (plain || row <= reins_table_next_filled(table, layout->first)) &&
        (table->delimiter != ' ' || reins_table_row(table, row)->filled <= width + 1)) {
      *layout = found;
      return TRUE;
    }
    row = reins_table_next_filled(table, row + 1);
  }
  return FALSE;
}

static Sample
take_sample(const ReinsTableText *table, guint first)
{
  Sample sample = {.binary = TRUE};
  g_autoptr(GHashTable) columns = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint r = reins_table_next_filled(table, first);
       r < table->rows->len && sample.n_rows < REINS_SAMPLE_ROWS;
       r = reins_table_next_filled(table, r + 1)) {
    sample.n_rows++;
    sample.width = MAX(sample.width, reins_table_row(table, r)->filled);
    sample.has_dictionary |= *reins_table_text(table, r, 2) == '{';
    ReinsCell weight = reins_table_cell(table, r, 2);
    sample.has_zero_weight |=
        weight.kind != REINS_CELL_EMPTY && (weight.kind > REINS_CELL_UNCLEAR || weight.value == 0);
    for (guint c = 0; c < 2; c++) {
      const char *text = reins_table_text(table, r, c);
      ReinsCell cell = reins_table_cell(table, r, c);
      gboolean word = (cell.kind == REINS_CELL_WORD && *text != '-') ||
                      (cell.kind == REINS_CELL_JUNK && !strchr(text, ' '));
      sample.n_words += word;
      sample.n_ids += reins_cell_is_id(cell);
      sample.n_others += !word && !reins_cell_is_id(cell);
      sample.binary &= !reins_cell_is_id(cell) || cell.value <= 1;
      sample.indexed |= word && reins_symbol_is_indexed(text, sample.n_rows, c + 1);
      guint seen = GPOINTER_TO_UINT(g_hash_table_lookup(columns, text)) | 1U << c;
      g_hash_table_insert(columns, (char *)text, GUINT_TO_POINTER(seen));
      sample.recurs |= seen == 3;
    }
  }
  return sample;
}

static gboolean
stands_below(const ReinsTableText *table, guint row, const char *name)
{
  for (guint r = row + 1; r < table->rows->len; r++)
    if (g_str_equal(reins_table_text(table, r, 0), name) ||
        g_str_equal(reins_table_text(table, r, 1), name))
      return TRUE;
  return FALSE;
}

gboolean
reins_table_starts_with_strangers(const ReinsTableText *table, guint row)
{
  for (guint c = 0; c < 2; c++) {
    const char *text = reins_table_text(table, row, c);
    if (reins_table_cell(table, row, c).kind != REINS_CELL_WORD || stands_below(table, row, text))
      return FALSE;
  }
  return TRUE;
}

/* Headings of the user's own show by being words above numbers. */
static gboolean
looks_like_header(const ReinsTableText *table, guint row)
{
  if (row >= table->rows->len || !reins_table_starts_with_strangers(table, row))
    return FALSE;
  Sample below = take_sample(table, row + 1);
  gboolean third_is_word = reins_table_cell(table, row, 2).kind == REINS_CELL_WORD &&
                           *reins_table_text(table, row, 2) != '{';
  guint next = reins_table_next_filled(table, row + 1);
  return below.n_rows > 0 &&
         (below.n_words == 0 ||
          (third_is_word && reins_table_cell(table, next, 2).kind <= REINS_CELL_UNCLEAR));
}

ReinsEdgeLayout
reins_table_find_edge_layout(const ReinsTableText *table, ReinsHeader header)
{
  guint start = reins_table_skip_title(table), row = reins_table_next_filled(table, start);
  ReinsEdgeLayout layout = {start, start, {0, 1, 2, REINS_NONE}};
  if (header != REINS_HEADER_NO && find_known_header(table, &layout))
    return layout;
  layout.has_header =
      header == REINS_HEADER_GUESS ? looks_like_header(table, row) : header == REINS_HEADER_YES;
  if (layout.has_header && row < table->rows->len)
    layout.first = row + 1;
  return layout;
}

static gboolean
reads_as_square(const ReinsTableText *table, ReinsHeader header, gboolean *framed)
{
  ReinsExpectation expected = {.header = header};
  g_autoptr(ReinsMatrix) matrix = reins_table_read_matrix(table, &expected, NULL, NULL, NULL);
  *framed = matrix && matrix->row_names && matrix->column_names;
  return matrix && matrix->n_rows == matrix->n_columns;
}

ReinsTableKind
reins_table_guess(const ReinsTableText *table, ReinsHeader header)
{
  ReinsEdgeLayout layout = reins_table_find_edge_layout(table, header);
  Sample sample = take_sample(table, layout.first);
  gboolean framed = FALSE, small = sample.n_rows <= sample.width + 1;
  gboolean square = small && sample.width <= 4 && reads_as_square(table, header, &framed);
  gboolean names_states =
      framed && sample.n_ids > 0 && (square || !reins_table_numbers_rows(table, layout.first, 3));
  if ((layout.is_known && !names_states) || table->comment_names_ends || sample.has_dictionary)
    return REINS_TABLE_EDGES;
  if (sample.width < 2 || (framed && sample.width > 2) ||
      (small && (sample.n_others > 0 || sample.indexed)) || sample.n_others > sample.n_rows / 2)
    return REINS_TABLE_MATRIX;

  if (sample.n_ids == 0) {
    if (sample.width > 3)
      return small && (sample.n_rows + 1 >= sample.width || sample.n_rows == 1) ? REINS_TABLE_MATRIX
                                                                                : REINS_TABLE_EDGES;
    return square && !sample.recurs && !layout.has_header && sample.n_rows == sample.width
               ? REINS_TABLE_UNKNOWN
               : REINS_TABLE_EDGES;
  }
  if (sample.width > 3)
    return REINS_TABLE_MATRIX;
  /* Nothing but 0 and 1 makes an edge list only in the smallest of cases. */
  if (sample.binary && sample.n_rows > 1)
    return sample.width == 2 && sample.n_rows == 2 && sample.n_words == 0 && !layout.has_header
               ? REINS_TABLE_UNKNOWN
               : REINS_TABLE_MATRIX;
  if (square)
    return sample.has_zero_weight && !sample.n_words ? REINS_TABLE_MATRIX : REINS_TABLE_UNKNOWN;
  /* A few rows of three numbers are more likely a matrix that lacks a row or a column. */
  return sample.width == 3 && sample.n_words == 0 &&
                 (sample.has_zero_weight ? sample.n_rows <= 5
                                         : sample.n_rows <= 3 && !sample.recurs)
             ? REINS_TABLE_MATRIX
             : REINS_TABLE_EDGES;
}
