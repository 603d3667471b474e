#include "formats/table-edges.h"

#include "formats/place.h"

#include <glib/gi18n.h>
#include <math.h>

#define HEADER_SEARCH_ROWS 12
#define SAMPLE_ROWS 200
#define ROWS_PER_CHECK 65536

typedef enum {
  FROM,
  TO,
  COST,
  DIRECTION,
  N_COLUMNS
} Column;

/* Headings in lower case, and with only their letters and digits. */
static const char *const headings[N_COLUMNS] = {
    "from source src tail start origin fromnode fromnodeid fromid sourcenode sourceid node1 nodea "
    "vertex1 endnodes1",
    "to target dst dest destination head end tonode tonodeid toid targetnode targetid node2 nodeb "
    "vertex2 endnodes2",
    "cost costs linkcost price",
    "type direction",
};

typedef struct {
  guint first; /* the first row of edges */
  guint title_end;
  guint columns[N_COLUMNS];
  gboolean has_header, is_known; /* whether its headings are the usual ones */
  gboolean short_header;         /* with no cell above the rows' numbers, as R writes it */
} Layout;

/* What the first two columns of the first rows hold. */
typedef struct {
  guint n_rows, width;
  guint n_words, n_ids, n_others; /* ids are whole numbers from 0 up */
  gboolean binary;                /* no id is above 1 */
  gboolean indexed;               /* a word is like "a12" in its own place */
  gboolean recurs;                /* a name stands in both columns */
  gboolean has_dictionary, has_zero_weight;
} Sample;

static gboolean
is_heading(const char *text, const char *words)
{
  char plain[32];
  gsize length = 0;
  for (const char *c = text; *c && !strchr("([", *c) && length + 1 < sizeof plain; c++)
    if (g_ascii_isalnum(*c))
      plain[length++] = *c;
  plain[length] = 0;
  return reins_word_is_among(plain, words);
}

static guint
find_column(const ReinsTableText *table, guint row, const char *words)
{
  for (guint c = 0; c < reins_table_row(table, row)->filled; c++)
    if (is_heading(reins_table_text(table, row, c), words))
      return c;
  return REINS_NONE;
}

static gboolean
find_known_header(const ReinsTableText *table, Layout *layout)
{
  guint row = reins_table_next_filled(table, 0), width = reins_table_width(table);
  for (guint n = 0; n < HEADER_SEARCH_ROWS && row < table->rows->len; n++) {
    Layout found = {row + 1, row, {0}, TRUE, TRUE};
    for (Column column = 0; column < N_COLUMNS; column++)
      found.columns[column] = find_column(table, row, headings[column]);
    if (found.columns[COST] == REINS_NONE)
      found.columns[COST] = find_column(table, row, "weight weights w value");
    /* Further down, "start end" is more likely an edge, and "from A to B" is a title. */
    gboolean plain = is_heading(reins_table_text(table, row, found.columns[FROM]), "from source");
    if (found.columns[FROM] != REINS_NONE && found.columns[TO] != REINS_NONE &&
        (plain || row <= reins_table_next_filled(table, layout->first)) &&
        (table->delimiter != ' ' || reins_table_row(table, row)->filled <= width + 1)) {
      *layout = found;
      return TRUE;
    }
    row = reins_table_next_filled(table, row + 1);
  }
  return FALSE;
}

static gboolean
is_id(ReinsCell cell)
{
  return cell.kind == REINS_CELL_NUMBER && cell.value >= 0 && cell.value < 1e18 &&
         cell.value == floor(cell.value);
}

static Sample
take_sample(const ReinsTableText *table, guint first)
{
  Sample sample = {.binary = TRUE};
  g_autoptr(GHashTable) columns = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint r = reins_table_next_filled(table, first);
       r < table->rows->len && sample.n_rows < SAMPLE_ROWS;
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
      sample.n_ids += is_id(cell);
      sample.n_others += !word && !is_id(cell);
      sample.binary &= !is_id(cell) || cell.value <= 1;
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

/* Whether the first two cells of @row are words that no later edge has. */
static gboolean
starts_with_strangers(const ReinsTableText *table, guint row)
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
  if (row >= table->rows->len || !starts_with_strangers(table, row))
    return FALSE;
  Sample below = take_sample(table, row + 1);
  gboolean third_is_word = reins_table_cell(table, row, 2).kind == REINS_CELL_WORD &&
                           *reins_table_text(table, row, 2) != '{';
  guint next = reins_table_next_filled(table, row + 1);
  return below.n_rows > 0 &&
         (below.n_words == 0 ||
          (third_is_word && reins_table_cell(table, next, 2).kind <= REINS_CELL_UNCLEAR));
}

static Layout
find_layout(const ReinsTableText *table, ReinsHeader header)
{
  guint start = reins_table_skip_title(table), row = reins_table_next_filled(table, start);
  Layout layout = {start, start, {0, 1, 2, REINS_NONE}};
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
  Layout layout = find_layout(table, header);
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

static guint
read_end(const ReinsTableText *table, guint row, guint column, ReinsGraph *graph, GError **error)
{
  const char *text = reins_table_text(table, row, column);
  guint line = reins_table_row(table, row)->line;
  char whole[24];
  if (!*text) {
    reins_fail_at(error, line, _("Ragged row: an edge needs two vertices, and this row lacks one"));
    return REINS_NONE;
  }
  if (g_ascii_tolower(*text) == 'n' && g_str_equal(text + 1, "aN")) {
    reins_fail_at(error, line, _("A vertex is NaN"));
    return REINS_NONE;
  }
  if (*text == '#' && (g_str_has_suffix(text, "!") || reins_word_is_among(text, "#N/A #NAME?"))) {
    reins_fail_at(error, line, _("A vertex is the spreadsheet error “%s”"),
                  reins_excerpt(text).text);
    return REINS_NONE;
  }
  /* NumPy and MATLAB write vertex 7 as 7.000000e+00. */
  if (g_ascii_isdigit(*text) && strpbrk(text, ".,+") &&
      is_id(reins_table_cell(table, row, column))) {
    g_snprintf(whole, sizeof whole, "%" G_GUINT64_FORMAT,
               (guint64)reins_table_cell(table, row, column).value);
    text = whole;
  }
  return reins_graph_mention(graph, text, line, error);
}

/* From NetworkX's {'cost': 2.5, 'colour': 'red'}. */
static const char *
find_cost_attribute(ReinsGraph *graph, const char *dictionary)
{
  const char *key = strstr(dictionary, "'cost':");
  if (!key)
    return NULL;
  const char *value = key + strlen("'cost':");
  value += strspn(value, " '");
  if (g_str_has_prefix(value, "np.") && strchr(value, '('))
    value = strchr(value, '(') + 1;
  return g_string_chunk_insert_len(graph->strings, value, (gssize)strcspn(value, ",})'"));
}

static gboolean
read_edge(const ReinsTableText *table, const Layout *layout, guint row, ReinsGraph *graph,
          GError **error)
{
  ReinsGraphArc arc = {.line = reins_table_row(table, row)->line,
                       .cost = reins_table_text(table, row, layout->columns[COST])};
  if (*arc.cost == '{')
    arc.cost = find_cost_attribute(graph, arc.cost);
  arc.undirected =
      layout->columns[DIRECTION] == REINS_NONE
          ? table->comment_says_undirected
          : reins_word_is_among(reins_table_text(table, row, layout->columns[DIRECTION]),
                                "undirected mutual");
  return (arc.tail = read_end(table, row, layout->columns[FROM], graph, error)) != REINS_NONE &&
         (arc.head = read_end(table, row, layout->columns[TO], graph, error)) != REINS_NONE &&
         reins_graph_add_arc(graph, &arc, error);
}

static void
explain(const ReinsTableText *table, const Layout *layout, const ReinsGraph *graph,
        GPtrArray *remarks)
{
  reins_table_remark_title(table, layout->title_end, remarks);
  if (table->comment_says_undirected && layout->columns[DIRECTION] == REINS_NONE)
    reins_remark(remarks, _("A comment says that the graph is undirected."));
  guint row = reins_table_next_filled(table, layout->title_end);
  if (row == table->rows->len)
    return;
  const char *from = reins_table_text(table, row, layout->columns[FROM] - layout->short_header);
  const char *to = reins_table_text(table, row, layout->columns[TO] - layout->short_header);
  if (layout->has_header)
    /* Translators: the headings of the columns where the edges start and end. */
    reins_remark(remarks, _("Read as an edge list, from the column “%s” to the column “%s”."),
                 reins_excerpt(from).text, reins_excerpt(to).text);
  else if (graph->arcs->len > 0)
    reins_remark(
        /* Translators: the number of a line, and the two ends of its edge. */
        remarks, _("Read as an edge list with no header: line %u is %s → %s."),
        reins_table_row(table, row)->line,
        reins_excerpt(reins_graph_node(graph, reins_graph_arc(graph, 0)->tail)->name).text,
        reins_excerpt(reins_graph_node(graph, reins_graph_arc(graph, 0)->head)->name).text);
}

/* "node1, node2" may as well be the first edge. */
static gboolean
doubt_header(const ReinsTableText *table, const Layout *layout, const ReinsGraph *graph,
             GPtrArray *remarks)
{
  guint row = layout->first - 1;
  for (Column column = FROM; layout->is_known && column <= TO; column++) {
    const char *heading =
        reins_table_text(table, row, layout->columns[column] - layout->short_header);
    if (!g_hash_table_contains(graph->indices, heading))
      continue;
    reins_remark(
        remarks,
        _("Line %u was read as a header, but “%s” is also a vertex, so it may be an edge."),
        reins_table_row(table, row)->line, reins_excerpt(heading).text);
    return TRUE;
  }
  return FALSE;
}

/* Headings such as "V1, V2" look like any other names, but no other edge has them. */
static gboolean
doubt_first_edge(const ReinsTableText *table, const Layout *layout, const ReinsGraph *graph,
                 GPtrArray *remarks)
{
  guint row = reins_table_next_filled(table, layout->first);
  if (graph->arcs->len == 1 || !starts_with_strangers(table, row))
    return FALSE;
  reins_remark(remarks,
               _("Line %u was read as an edge, but “%s” and “%s” occur nowhere else, so it may be "
                 "a header."),
               reins_table_row(table, row)->line,
               reins_excerpt(reins_table_text(table, row, 0)).text,
               reins_excerpt(reins_table_text(table, row, 1)).text);
  return TRUE;
}

/* A longer row than any should be is a name with a space in it, or a cost with a comma. */
static gboolean
check_length(const ReinsTableText *table, guint row, guint usual, GError **error)
{
  const ReinsRow *cells = reins_table_row(table, row);
  const char *third = reins_table_text(table, row, 2);
  if (g_str_has_suffix(reins_table_text(table, row, 1), "->") ||
      g_str_has_suffix(reins_table_text(table, row, 1), "→"))
    return reins_fail_at(error, cells->line,
                         _("An edge list has no arrows: give just the two names on each line"));
  if (table->delimiter == ' '
          ? cells->filled > 3 && *reins_table_text(table, row, cells->filled - 1) == '{'
          : g_str_has_suffix(third, " {}") || strstr(third, " {'"))
    return reins_fail_at(error, cells->line,
                         _("A name has a space in it, so it is not clear where it ends; put tabs "
                           "between the columns"));
  return cells->filled <= usual || *third == '{' ||
         (cells->filled == 3 && reins_table_cell(table, row, 2).kind != REINS_CELL_WORD) ||
         reins_table_fail_ragged(cells, cells->filled, usual, error);
}

/* Moves the columns past one that only numbers the rows and has no heading. */
static gboolean
skip_row_numbers(const ReinsTableText *table, ReinsHeader header, Layout *layout, GError **error)
{
  guint top = reins_table_next_filled(table, layout->title_end);
  if (header == REINS_HEADER_NO || !reins_table_numbers_rows(table, top + 1, 3))
    return TRUE;
  const ReinsRow *headings_row = reins_table_row(table, top);
  guint below = reins_table_next_filled(table, top + 1);
  if (!layout->is_known && !*reins_table_text(table, top, 0)) {
    *layout = (Layout){top + 1, layout->title_end, {1, 2, 3, REINS_NONE}, TRUE};
    return TRUE;
  }
  if (!layout->has_header || headings_row->count + 1 != reins_table_row(table, below)->count)
    return TRUE;
  ReinsCell third = reins_table_cell(table, below, 2);
  if (headings_row->count == 2 && third.kind != REINS_CELL_WORD)
    return !is_id(third) || reins_fail_at(error, headings_row->line,
                                          _("The first column could hold vertices or number the "
                                            "rows; give every column a heading"));
  layout->short_header = TRUE;
  for (Column column = 0; column < N_COLUMNS; column++)
    layout->columns[column] += layout->columns[column] != REINS_NONE;
  return TRUE;
}

/* A vertex where a cost should be shows that the columns are not from, to and cost. */
static gboolean
check_third_column(const ReinsTableText *table, const Layout *layout, const ReinsGraph *graph,
                   GError **error)
{
  for (guint r = layout->first; !layout->is_known && r < table->rows->len; r++) {
    const char *text = reins_table_text(table, r, layout->columns[COST]);
    if (*text && !g_ascii_isdigit(*text) && g_hash_table_contains(graph->indices, text))
      return reins_fail_at(error, reins_table_row(table, r)->line,
                           /* Translators: “from” and “to” are headings, and stay in English. */
                           _("The vertex “%s” stands where a cost would; add a header that calls "
                             "two columns “from” and “to”, and quote any name with a space in it"),
                           reins_excerpt(text).text);
  }
  return TRUE;
}

ReinsGraph *
reins_table_read_edges(const ReinsTableText *table, ReinsHeader *header, gboolean *in_doubt,
                       GPtrArray *remarks, ReinsProgress *progress, GError **error)
{
  Layout layout = find_layout(table, *header);
  if (!skip_row_numbers(table, *header, &layout, error))
    return NULL;
  g_autoptr(ReinsGraph) graph = reins_graph_new();
  graph->marks = table->marks;
  graph->sort_numbers = TRUE;
  gboolean guessed = *header == REINS_HEADER_GUESS;
  *header = layout.has_header ? REINS_HEADER_YES : REINS_HEADER_NO;
  guint usual =
      MAX(layout.is_known ? reins_table_row(table, layout.first - 1)->count + layout.short_header
                          : reins_table_width(table),
          2);
  if (layout.is_known && reins_table_row(table, layout.first - 1)->filled == 2 &&
      !layout.short_header)
    layout.columns[COST] = 2;

  for (guint r = layout.first; r < table->rows->len; r++) {
    if (r % ROWS_PER_CHECK == 0 && !reins_progress_check(progress, error))
      return NULL;
    if (reins_table_row(table, r)->filled > 0 &&
        !(check_length(table, r, usual, error) && read_edge(table, &layout, r, graph, error)))
      return NULL;
  }
  if (!check_third_column(table, &layout, graph, error))
    return NULL;
  explain(table, &layout, graph, remarks);
  *in_doubt = guessed && graph->arcs->len > 0 &&
              (layout.has_header ? doubt_header : doubt_first_edge)(table, &layout, graph, remarks);
  return g_steal_pointer(&graph);
}
