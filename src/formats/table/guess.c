#include "formats/table/guess.h"

#include "formats/table/adjacency.h"
#include "formats/table/counts.h"
#include "formats/table/headings.h"
#include "model/system.h"

#define HEADER_SEARCH_ROWS 12
#define MOST_EDGE_COLUMNS 12
#define LEAST_TIME_STAMP 1e8

/* Words that make a header only where no edge has them. */
#define TAIL_ROLES "regulator tf transcriptionfactor parent pre presynaptic sender cause citing"
#define OTHER_ROLES                                                                                \
  "gene targetgene child post postsynaptic receiver recipient effect cited predator prey "         \
  "consumer resource " REINS_FROM_HEADINGS " " REINS_TO_HEADINGS
#define FOREIGN_ROLES                                                                                                        \
  "von nach quelle ziel origen destino 起点 终点 源 目标 源节点 目标节点 始点 終点 откуда куда " \
  "Откуда Куда источник цель Источник Цель"
#define NOUNS                                                                                      \
  "v|var|col|column|id|name|node|vertex|gene|protein|interactor|species|neuron|region|user|"       \
  "person|item|entity|station|bus"
#define RELATION_HEADINGS                                                                          \
  "type interaction interactiontype relation relationship predicate sign effect"
#define VALUE_HEADINGS "weight score value label time timestamp " REINS_COST_HEADINGS

static const char *const headings[REINS_N_COLUMNS] = {REINS_FROM_HEADINGS, REINS_TO_HEADINGS,
                                                      REINS_COST_HEADINGS, "type direction"};

/* What the first two columns of the first rows hold. */
typedef struct {
  guint n_rows, width;
  guint n_words, n_ids, n_others; /* ids are integers from 0 up */
  gboolean binary;                /* no id is above 1 */
  gboolean indexed;               /* a word is like "a12" in its own place */
  gboolean recurs;                /* a name stands in both columns */
  gboolean has_dictionary;
  guint n_zero_weights, n_times; /* rows with such a third cell, and with a time stamp at the end */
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
    guint filled = reins_table_row(table, r)->filled;
    sample.n_times += filled > 3 &&
                      reins_table_cell(table, r, filled - 1).value >= LEAST_TIME_STAMP &&
                      reins_cell_is_id(reins_table_cell(table, r, filled - 1));
    sample.n_zero_weights +=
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

static gboolean
first_cells_match(const ReinsTableText *table, guint row, const char *pattern)
{
  g_autofree char *both =
      g_strconcat(reins_table_text(table, row, 0), "\n", reins_table_text(table, row, 1), NULL);
  return g_regex_match_simple(pattern, both, G_REGEX_CASELESS, 0);
}

/* Like "Gene1, Gene2", where no vertex is called "Gene3". */
static gboolean
are_numbered(const ReinsTableText *table, guint row)
{
  const char *first = reins_table_text(table, row, 0);
  if (!first_cells_match(table, row, "^(v|\\pL{2,})[ _.]?[01ai]\n\\1[ _.]?[12bj]$"))
    return FALSE;
  gsize stem = strlen(first) - 1;
  for (guint r = row + 1; r < MIN(table->rows->len, row + REINS_SAMPLE_ROWS); r++)
    for (guint c = 0; c < 2; c++) {
      const char *name = reins_table_text(table, r, c);
      if (strncmp(name, first, stem) == 0 &&
          (strspn(name + stem, "0123456789") > 0 || strlen(name) == stem + 1))
        return FALSE;
    }
  return TRUE;
}

/* Whether a cell past the second is a word above numbers or signs, or is a usual heading. */
static gboolean
heads_later_column(const ReinsTableText *table, guint row)
{
  guint next = reins_table_next_filled(table, row + 1);
  for (guint c = 2; c < reins_table_row(table, row)->filled; c++) {
    const char *text = reins_table_text(table, row, c);
    ReinsCellKind below = reins_table_cell(table, next, c).kind;
    if (reins_table_cell(table, row, c).kind == REINS_CELL_WORD && *text != '{' &&
        (below == REINS_CELL_EMPTY
             ? c == 2
             : below != REINS_CELL_WORD ||
                   (reins_is_heading(text, RELATION_HEADINGS " " VALUE_HEADINGS) &&
                    !g_str_equal(text, reins_table_text(table, next, c)))))
      return TRUE;
  }
  return FALSE;
}

static gboolean
has_role(const char *text)
{
  return reins_is_heading(text, TAIL_ROLES " " OTHER_ROLES) ||
         reins_word_is_among(text, FOREIGN_ROLES);
}

/* Headings of the user's own show by being words above numbers, or by what they say. */
static gboolean
looks_like_header(const ReinsTableText *table, guint row, ReinsEdgeLayout *layout)
{
  if (row >= table->rows->len || !reins_table_starts_with_strangers(table, row))
    return FALSE;
  Sample below = take_sample(table, row + 1);
  if (below.n_rows == 0)
    return FALSE;
  gboolean numbered = are_numbered(table, row);
  gboolean has_wording =
      (numbered && first_cells_match(table, row, "^(" NOUNS ")[ _.]?.\n")) ||
      first_cells_match(table, row,
                        "^(from|source|src|start)(.+)\n(to|target|dst|end)\\2$|^(.+)(from|source|"
                        "src|start)\n\\4(to|target|dst|end)$") ||
      (has_role(reins_table_text(table, row, 0)) && has_role(reins_table_text(table, row, 1)));
  if (below.n_words == 0 || heads_later_column(table, row))
    return TRUE;
  layout->is_worded = has_wording;
  layout->header_is_unclear = numbered && !has_wording;
  return has_wording || (reins_table_row(table, row)->filled > 2 &&
                         reins_is_heading(reins_table_text(table, row, 1), RELATION_HEADINGS));
}

/* In "a activates b", the third column has the vertices of the first, and the second has none. */
static gboolean
has_relation_column(const ReinsTableText *table, guint first, gboolean *is_unclear)
{
  g_autoptr(GHashTable) columns = g_hash_table_new(g_str_hash, g_str_equal);
  guint n_distinct[3] = {0}, n_rows = 0;
  gboolean recurs = FALSE, is_verb = TRUE, has_names = TRUE;
  for (guint r = reins_table_next_filled(table, first);
       r < table->rows->len && n_rows < REINS_SAMPLE_ROWS;
       r = reins_table_next_filled(table, r + 1), n_rows++) {
    const char *relation = reins_table_text(table, r, 1);
    if (reins_table_row(table, r)->filled != 3 ||
        reins_table_cell(table, r, 2).kind == REINS_CELL_FREE ||
        (reins_table_cell(table, r, 1).kind != REINS_CELL_WORD &&
         !(reins_word_is_among(relation, "+ - 1 -1 +1") &&
           reins_table_cell(table, r, 0).kind == REINS_CELL_WORD &&
           reins_table_cell(table, r, 2).kind == REINS_CELL_WORD)))
      return FALSE;
    has_names &= reins_table_cell(table, r, 2).kind == REINS_CELL_WORD;
    is_verb &= reins_is_heading(relation, "pp pd activates inhibits represses regulates binds "
                                          "activation inhibition repression interactswith");
    for (guint c = 0; c < 3; c++) {
      const char *text = reins_table_text(table, r, c);
      guint seen = GPOINTER_TO_UINT(g_hash_table_lookup(columns, text)), now = seen | 1U << c;
      g_hash_table_insert(columns, (char *)text, GUINT_TO_POINTER(now));
      if (now != 2 && (now & 2))
        return FALSE;
      n_distinct[c] += now != seen;
      recurs |= now == 5;
    }
  }
  *is_unclear = has_names && n_rows > 3 && n_distinct[1] <= 3 && 2 * n_distinct[1] <= n_distinct[2];
  /* A dash alone may mean an edge with no direction. */
  if (n_distinct[1] == 1 && g_hash_table_contains(columns, "-"))
    return FALSE;
  return n_rows > 0 && (is_verb || (recurs && n_distinct[1] < n_distinct[2]));
}

/* What the user's own headings say of the order of the columns. */
static void
order_columns(const ReinsTableText *table, guint row, ReinsEdgeLayout *layout)
{
  const char *first = reins_table_text(table, row, 0), *second = reins_table_text(table, row, 1);
  layout->has_relation |= reins_table_row(table, row)->filled > 2 &&
                          reins_is_heading(second, RELATION_HEADINGS) &&
                          !reins_is_heading(reins_table_text(table, row, 2), VALUE_HEADINGS);
  if (reins_is_heading(second, TAIL_ROLES) &&
      !reins_is_heading(first, TAIL_ROLES " " REINS_FROM_HEADINGS)) {
    layout->columns[REINS_COLUMN_FROM] = 1;
    layout->columns[REINS_COLUMN_TO] = 0;
  }
}

ReinsEdgeLayout
reins_table_find_edge_layout(const ReinsTableText *table, ReinsHeader header)
{
  guint start = reins_table_skip_title(table), row = reins_table_next_filled(table, start);
  ReinsEdgeLayout layout = {start, start, {0, 1, 2, REINS_NONE}};
  if (header != REINS_HEADER_NO && find_known_header(table, &layout))
    return layout;
  guint past_counts = header == REINS_HEADER_NO || table->comment_names_ends
                          ? row
                          : reins_table_skip_counts(table, row, &layout.counts_are_unclear);
  if (layout.counts_are_unclear && header == REINS_HEADER_YES)
    past_counts = reins_table_next_filled(table, row + 1);
  layout.counts_are_unclear &= header == REINS_HEADER_GUESS;
  if ((layout.has_counts = past_counts > row)) {
    layout.first = past_counts;
    return layout;
  }
  layout.has_header = header == REINS_HEADER_GUESS ? looks_like_header(table, row, &layout)
                                                   : header == REINS_HEADER_YES;
  if (layout.has_header && row < table->rows->len) {
    layout.first = row + 1;
    order_columns(table, row, &layout);
  }
  layout.has_relation =
      layout.has_relation || has_relation_column(table, layout.first, &layout.relation_is_unclear);
  if (layout.has_relation)
    memcpy(layout.columns, (guint[]){0, 2, 3, REINS_NONE}, sizeof layout.columns);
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

/* Vertices by number, and then such things as a rating and a time. */
static ReinsTableKind
guess_wide(const Sample *sample, gboolean square)
{
  if (sample->n_others > 0 || sample->binary || sample->width > MOST_EDGE_COLUMNS)
    return REINS_TABLE_MATRIX;
  if (sample->n_times == sample->n_rows)
    return square ? REINS_TABLE_UNKNOWN : REINS_TABLE_EDGES;
  if (square || sample->n_rows <= sample->width + (sample->width > 4) || sample->n_words > 0 ||
      4 * sample->n_zero_weights > sample->n_rows)
    return REINS_TABLE_MATRIX;
  return sample->recurs ? REINS_TABLE_EDGES : REINS_TABLE_MATRIX;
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
  if (layout.has_counts || layout.has_relation)
    return square && !framed ? REINS_TABLE_UNKNOWN : REINS_TABLE_EDGES;
  ReinsTableKind listed = header == REINS_HEADER_YES || sample.n_others > sample.n_rows
                              ? REINS_TABLE_UNKNOWN
                              : reins_table_guess_adjacency(table);
  if (listed != REINS_TABLE_UNKNOWN)
    return listed;
  if (layout.has_header && sample.recurs && sample.n_ids + sample.n_others == 0 &&
      ((sample.width <= 4 && !square) ||
       reins_is_heading(reins_table_text(table, layout.first - 1, 2), RELATION_HEADINGS)))
    return REINS_TABLE_EDGES;
  if (sample.width < 2 || (framed && sample.width > 2) ||
      (small && (sample.n_others > 0 || sample.indexed)) || sample.n_others > sample.n_rows / 2)
    return REINS_TABLE_MATRIX;

  if (sample.n_ids == 0) {
    if (sample.width > 3 && small && sample.recurs && !layout.has_header &&
        sample.n_rows + 1 == sample.width)
      return REINS_TABLE_UNKNOWN;
    if (sample.width > 3)
      return small && (sample.n_rows + 1 >= sample.width || sample.n_rows == 1) ? REINS_TABLE_MATRIX
                                                                                : REINS_TABLE_EDGES;
    return square && !sample.recurs && !layout.has_header && sample.n_rows == sample.width
               ? REINS_TABLE_UNKNOWN
               : REINS_TABLE_EDGES;
  }
  if (sample.width > 3)
    return guess_wide(&sample, square);
  /* Nothing but 0 and 1 makes an edge list only in the smallest of cases. */
  if (sample.binary && sample.n_rows > 1)
    return sample.width == 2 && sample.n_rows == 2 && sample.n_words == 0 && !layout.has_header
               ? REINS_TABLE_UNKNOWN
               : REINS_TABLE_MATRIX;
  if (square)
    return sample.n_zero_weights > 0 && !sample.n_words ? REINS_TABLE_MATRIX : REINS_TABLE_UNKNOWN;
  /* A few rows of three numbers are more likely a matrix that lacks a row or a column. */
  return sample.width == 3 && sample.n_words == 0 &&
                 (sample.n_zero_weights > 0 ? sample.n_rows <= 5
                                            : sample.n_rows <= 3 && !sample.recurs)
             ? REINS_TABLE_MATRIX
             : REINS_TABLE_EDGES;
}
