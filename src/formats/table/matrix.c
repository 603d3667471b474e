#include "formats/table/matrix.h"

#include "base/place.h"
#include "model/system.h"

#include <glib/gi18n.h>

#define CORNER_WORDS "state states name names node nodes row rows id index label labels vertex"

typedef struct {
  const ReinsTableText *table;
  GArray *filled;    /* the rows below the title that are not blank */
  guint start;       /* the row after the title */
  guint left;        /* the empty columns that were left out */
  guint width, used; /* from there: all columns, and those up to the last with something in it */
  gboolean writes_zeros;
  gboolean has_header, has_row_names;
  gboolean short_header; /* with no cell above the rows' names, as R writes it */
  gboolean is_turned;    /* rows and columns have changed places, so that C is read as B is */
} Grid;

/* What the cells of the first row or column are like, as names. */
typedef struct {
  gboolean words;    /* all are words */
  gboolean counting; /* they count up from 0 or 1 */
  gboolean distinct; /* none is empty or repeated */
  gboolean repeats;  /* they are words, up to one that is repeated */
  gboolean symbols;  /* all are like "a12" in its own place, or are single letters */
  GHashTable *set;
} Border;

static void
border_clear(Border *self)
{
  g_hash_table_unref(self->set);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Border, border_clear)

gboolean
reins_symbol_is_indexed(const char *text, guint row, guint column)
{
  char digits[24], wanted[24];
  gsize count = 0;
  text += *text == '-';
  if (!g_unichar_isalpha(g_utf8_get_char(text)))
    return FALSE;
  for (const char *c = g_utf8_next_char(text); *c; c++) {
    if (g_ascii_isdigit(*c) && count + 1 < sizeof digits)
      digits[count++] = *c;
    else if (!strchr("_{}(),", *c))
      return FALSE;
  }
  digits[count] = 0;
  g_snprintf(wanted, sizeof wanted, "%u%u", row, column);
  return g_str_equal(digits, wanted);
}

static guint
height_of(const Grid *self)
{
  return self->is_turned ? self->used : self->filled->len;
}

static guint
breadth_of(const Grid *self)
{
  return self->is_turned ? self->filled->len : self->used;
}

static void
turn(Grid *self)
{
  gboolean had_header = self->has_header;
  self->has_header = self->has_row_names;
  self->has_row_names = had_header;
  self->is_turned = !self->is_turned;
}

/* @down counts the rows that are not blank. */
static const char *
text_at(const Grid *self, guint down, guint across)
{
  guint row = self->is_turned ? across : down, column = self->is_turned ? down : across;
  if (row == 0 && self->short_header && column-- == 0)
    return "";
  return reins_table_text(self->table, reins_indices_at(self->filled, row), self->left + column);
}

static ReinsCell
cell_at(const Grid *self, guint row, guint column)
{
  return reins_cell_read(text_at(self, row, column), self->table->marks);
}

static Border
survey(const Grid *self, gboolean across, guint from)
{
  Border border = {TRUE, TRUE, TRUE, FALSE, TRUE, g_hash_table_new(g_str_hash, g_str_equal)};
  guint end = across ? breadth_of(self) : height_of(self);
  double origin = 0;
  for (guint i = from; i < end && border.distinct; i++) {
    guint row = across ? 0 : i, column = across ? i : 0;
    const char *text = text_at(self, row, column);
    ReinsCell cell = cell_at(self, row, column);
    origin = i == from ? cell.value != 0 : origin;
    border.words &= cell.kind == REINS_CELL_WORD ||
                    (cell.kind == REINS_CELL_JUNK && !strchr(text, ' ')) ||
                    (cell.kind == REINS_CELL_NAN && g_str_equal(text, "NA"));
    border.counting &= cell.kind == REINS_CELL_NUMBER && cell.value == origin + i - from;
    border.symbols &= reins_symbol_is_indexed(text, row + 1, column + 1) ||
                      (self->is_turned && reins_symbol_is_indexed(text, column + 1, row + 1)) ||
                      *text == '-' || g_utf8_strlen(text, 5) == 1;
    border.distinct &= *text && g_hash_table_add(border.set, (char *)text);
  }
  border.repeats = border.words && !border.distinct;
  border.distinct &= from < end;
  border.words &= border.distinct;
  border.counting &= border.distinct;
  return border;
}

static guint
count_shared(GHashTable *first, GHashTable *second)
{
  GHashTableIter iter;
  gpointer name;
  guint count = 0;
  g_hash_table_iter_init(&iter, first);
  while (second && g_hash_table_iter_next(&iter, &name, NULL))
    count += g_hash_table_contains(second, name);
  return count;
}

/* A bit for each kind of cell below the first row and right of the first column. A lone x is
 * only a mark, like a star. */
static guint
inner_kinds(const Grid *self)
{
  guint kinds = 0;
  for (guint row = 1; row < self->filled->len; row++)
    for (guint column = 1; column < self->used; column++)
      kinds |= 1U << (reins_word_is_among(text_at(self, row, column), "x")
                          ? REINS_CELL_FREE
                          : cell_at(self, row, column).kind);
  return kinds;
}

static gboolean
is_corner_label(const char *text)
{
  return !*text || reins_word_is_among(text, CORNER_WORDS) || strpbrk(text, "\\ ") ||
         reins_word_is_among(text, "from/to to/from");
}

/* Where zeros are written, a gap among names that both borders share is a blank name. */
static gboolean
has_blank_name(const Grid *self)
{
  guint n_blank = 0, n_shared = 0;
  for (guint i = 1; self->filled->len == self->used && i < self->used; i++) {
    const char *above = text_at(self, 0, i), *beside = text_at(self, i, 0);
    n_blank += !*above || !*beside;
    n_shared += cell_at(self, 0, i).kind == REINS_CELL_WORD && g_str_equal(above, beside);
  }
  return self->writes_zeros && n_blank > 0 && n_shared >= n_blank &&
         n_blank + n_shared + 1 == self->used;
}

/* Whether a square table has names along both its top and its side. */
static ReinsHeader
guess_frame(const Grid *self)
{
  g_auto(Border) top = survey(self, TRUE, 1);
  g_auto(Border) side = survey(self, FALSE, 1);
  const char *corner = text_at(self, 0, 0);
  gboolean labelled = is_corner_label(corner);
  if (labelled && self->writes_zeros && (top.repeats || side.repeats || has_blank_name(self)))
    return REINS_HEADER_YES;
  if (!top.distinct || !side.distinct || (!labelled && cell_at(self, 0, 0).kind != REINS_CELL_WORD))
    return REINS_HEADER_NO;
  guint kinds = inner_kinds(self), shared = count_shared(top.set, side.set);
  gboolean has_words = (kinds & (1U << REINS_CELL_WORD)) != 0;
  gboolean has_gaps = (kinds & (1U << REINS_CELL_EMPTY)) != 0;
  gboolean alike = shared == g_hash_table_size(top.set);
  if (!top.words)
    return labelled && (alike || top.counting) && (*corner || !has_gaps) && self->used > 2
               ? REINS_HEADER_YES
               : REINS_HEADER_NO;
  if (labelled && (alike || *corner || (!top.symbols && (side.words || side.counting))))
    return alike || *corner || !has_words || shared > 0 || side.counting ? REINS_HEADER_YES
                                                                         : REINS_HEADER_GUESS;
  if (labelled)
    return shared > 0 || (self->writes_zeros && !has_gaps) ? REINS_HEADER_YES : REINS_HEADER_NO;
  if (!side.words || reins_symbol_is_indexed(corner, 1, 1) || (has_words && !alike))
    return REINS_HEADER_NO;
  if (alike)
    return has_words || top.symbols ? REINS_HEADER_GUESS : REINS_HEADER_YES;
  return top.symbols ? REINS_HEADER_NO : REINS_HEADER_GUESS;
}

static guint
count_with_blank_rows(const Grid *self)
{
  guint count = 0;
  for (guint r = reins_indices_at(self->filled, 0); r < self->table->rows->len; r++)
    count += reins_table_row(self->table, r)->count > 0;
  return count;
}

/* Words and one gap are unlikely to be entries, where the other rows write their zeros. */
static gboolean
has_gapped_header(const Grid *self)
{
  guint n_words = 0, n_gaps = 0;
  for (guint column = 0; column < self->used; column++) {
    n_words += cell_at(self, 0, column).kind == REINS_CELL_WORD;
    n_gaps += cell_at(self, 0, column).kind == REINS_CELL_EMPTY;
  }
  return self->writes_zeros && n_words > 1 && n_gaps == 1 && n_words + 1 == self->used;
}

static ReinsHeader
guess_header(const Grid *self, const Border *top, const Border *side, gboolean tall)
{
  gboolean indexed = reins_symbol_is_indexed(text_at(self, 0, 0), 1, 1);
  if (tall && (top->words || (top->counting && self->used > 2)))
    return top->symbols && indexed ? REINS_HEADER_NO : REINS_HEADER_YES;
  ReinsHeader header = self->short_header ? REINS_HEADER_YES : guess_frame(self);
  if (header == REINS_HEADER_NO && has_gapped_header(self))
    return REINS_HEADER_GUESS;
  if (header != REINS_HEADER_NO || !top->words || indexed || self->used < 3)
    return header;
  /* The first row is all words. Unless the table is square with them, they are names. */
  return self->filled->len == self->used ? REINS_HEADER_GUESS : REINS_HEADER_YES;
}

static gboolean
find_square_names(Grid *self, ReinsExpectation *expected, GError **error)
{
  guint height = self->filled->len;
  const char *corner = text_at(self, 0, 0);
  g_auto(Border) top = survey(self, TRUE, 0);
  g_auto(Border) side = survey(self, FALSE, 0);
  g_auto(Border) below = survey(self, FALSE, 1);
  gboolean tall = height == self->used + 1 || (!self->writes_zeros && top.words && !side.words &&
                                               count_with_blank_rows(self) == self->used + 1);
  if (expected->header == REINS_HEADER_GUESS)
    expected->header = guess_header(self, &top, &side, tall);
  if (expected->header == REINS_HEADER_GUESS) {
    expected->is_unclear = TRUE;
    return reins_fail_at(error,
                         reins_table_row(self->table, reins_indices_at(self->filled, 0))->line,
                         _("The first row could hold names or symbolic entries"));
  }
  self->has_header = expected->header == REINS_HEADER_YES;
  if (!self->has_header)
    self->has_row_names =
        self->used == height + 1 && side.words && !reins_symbol_is_indexed(corner, 1, 1);
  else if (!*corner || reins_word_is_among(corner, CORNER_WORDS))
    self->has_row_names = TRUE;
  else if (tall)
    self->has_row_names = top.words && count_shared(top.set, below.set) > 0;
  else
    self->has_row_names = below.words || (below.distinct && height == self->used);
  return TRUE;
}

/* Only its look says whether a first column that names no state holds names or entries. */
static void
remark_on_side(const Grid *self, const Border *side, guint n_known, GPtrArray *remarks)
{
  if (side->words && n_known == 0 && self->has_row_names)
    reins_remark(remarks, "%s",
                 self->is_turned
                     ? _("C’s first row was read as names of columns, not as entries. No state has "
                         "those names, so the columns were taken in order.")
                     : _("B’s first column was read as names of rows, not as entries. No state "
                         "has those names, so the rows were taken in order."));
  else if (side->words && n_known == 0)
    reins_remark(remarks, "%s",
                 self->is_turned
                     ? _("C’s first row was read as symbolic entries, not as names of columns, "
                         "since no state has those names.")
                     : _("B’s first column was read as symbolic entries, not as names of rows, "
                         "since no state has those names."));
  else if (!side->words && !self->has_header && height_of(self) > 2 &&
           (side->counting || n_known == height_of(self)))
    reins_remark(
        remarks, "%s",
        self->is_turned
            ? _("C’s first row was read as an output. If it only numbers the columns, remove it.")
            : _("B’s first column was read as an input. If it only numbers the rows, "
                "add a header that starts with an empty cell."));
}

/* Among columns that write their zeros, one of words and gaps may hold names or comments. */
static void
remark_on_words(const Grid *self, GPtrArray *remarks)
{
  for (guint column = 1; self->writes_zeros && column < breadth_of(self); column++) {
    gboolean has_words = FALSE, has_others = FALSE;
    for (guint row = self->has_header; row < height_of(self) && !has_others; row++) {
      ReinsCellKind kind = cell_at(self, row, column).kind;
      has_words |= kind == REINS_CELL_WORD;
      has_others |= kind != REINS_CELL_WORD && kind != REINS_CELL_EMPTY;
    }
    if (has_words && !has_others) {
      reins_remark(
          remarks,
          self->is_turned
              ? _("Line %u holds only words, which were read as symbolic entries of an output.")
              : _("Column %u holds only words, which were read as symbolic entries of an input."),
          self->is_turned
              ? reins_table_row(self->table, reins_indices_at(self->filled, column))->line
              : self->left + column + 1);
      return;
    }
  }
}

/* For B and its costs, whose number of rows is known; and for C and its costs, once turned. */
static void
find_terminal_names(Grid *self, const ReinsExpectation *expected, GPtrArray *remarks)
{
  const char *corner = text_at(self, 0, 0);
  gboolean labelled = is_corner_label(corner);
  g_auto(Border) top = survey(self, TRUE, labelled);
  const char *last = text_at(self, 0, breadth_of(self) - 1);
  gboolean one_more = height_of(self) == expected->n_states + 1;
  self->has_header =
      self->short_header ||
      (top.words &&
       (one_more || *last == reins_vertex_kinds[reins_sides[expected->side].terminal].letter)) ||
      (one_more && top.counting && (labelled || breadth_of(self) > 2));

  g_auto(Border) side = survey(self, FALSE, self->has_header);
  guint n_known = count_shared(side.set, expected->state_names);
  const char *first =
      height_of(self) > (guint)self->has_header ? text_at(self, self->has_header, 0) : "";
  gboolean symbolic = side.symbols || (strchr(self->is_turned ? "cC" : "bB", *first) && *first &&
                                       !g_ascii_isalpha(first[1]));
  if ((self->is_turned ? self->filled->len : self->width) < 2)
    self->has_row_names = FALSE;
  else if (self->has_header && labelled)
    self->has_row_names = TRUE;
  else if (expected->n_terminals > 0 && breadth_of(self) == expected->n_terminals + 1)
    self->has_row_names = side.words || (side.distinct && n_known == expected->n_states);
  else {
    self->has_row_names = side.words && (n_known > 0 || !symbolic);
    if (expected->n_terminals == 0 && !reins_symbol_is_indexed(first, 1, 1))
      remark_on_side(self, &side, n_known, remarks);
  }
  if (expected->n_terminals == 0)
    remark_on_words(self, remarks);
}

static gboolean
check_width(const Grid *self, guint width, GError **error)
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
measure(Grid *self, GError **error)
{
  const ReinsTableText *table = self->table;
  guint width = reins_table_width(table), left = width;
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
  if (self->filled->len == 0 || self->used == 0)
    /* Translators: “it” is a file. */
    return reins_fail_at(error, 0, _("There is nothing in it to read"));
  /* Where zeros are written, empty columns are a margin, unless the square needs them. */
  self->left = self->writes_zeros && self->used != self->filled->len ? left : 0;
  self->used -= self->left;
  self->width = width - self->left;
  if (self->filled->len > 1 &&
      reins_table_row(table, reins_indices_at(self->filled, 0))->count + 1 == width) {
    self->short_header = TRUE;
    g_auto(Border) top = survey(self, TRUE, 1);
    g_auto(Border) side = survey(self, FALSE, 1);
    self->short_header = side.distinct && (top.words || (top.counting && side.counting));
  }
  return check_width(self, width, error);
}

/* The table's rows that make up the matrix. A blank row is a row of zeros only where exactly those
 * make up the number @wanted, apart from any at the end. */
static GArray *
choose_rows(const Grid *self, guint wanted)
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

static GArray *
choose_shape(const Grid *self, const ReinsExpectation *expected, guint *n_columns)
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
copy_names(const Grid *self, const GArray *rows, ReinsMatrix *matrix)
{
  if (self->has_header) {
    matrix->column_names = g_ptr_array_new_with_free_func(g_free);
    for (guint j = 0; j < matrix->n_columns; j++)
      g_ptr_array_add(matrix->column_names, g_strdup(text_at(self, 0, j + self->has_row_names)));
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

ReinsMatrix *
reins_table_read_matrix(const ReinsTableText *table, ReinsExpectation *expected, GPtrArray *remarks,
                        ReinsProgress *progress, GError **error)
{
  g_autoptr(GArray) filled = reins_indices_new();
  Grid grid = {table, filled};
  if (!measure(&grid, error))
    return NULL;
  if (expected->side == REINS_SENSORS)
    turn(&grid);
  if (expected->n_states > 0)
    find_terminal_names(&grid, expected, remarks);
  else if (!find_square_names(&grid, expected, error))
    return NULL;
  if (grid.is_turned)
    turn(&grid);

  guint n_columns = 0, margin = grid.left + grid.has_row_names;
  g_autoptr(GArray) rows = choose_shape(&grid, expected, &n_columns);
  g_autoptr(ReinsMatrix) matrix =
      reins_matrix_new(NULL, reins_table_row(table, reins_indices_at(filled, 0))->line);
  if (!reins_matrix_set_size(matrix, rows->len, n_columns, error))
    return NULL;
  for (guint i = 0; i < rows->len; i++) {
    guint r = reins_indices_at(rows, i);
    const ReinsRow *row = reins_table_row(table, r);
    if (!reins_progress_check(progress, error))
      return NULL;
    for (guint j = 0; j < n_columns && margin + j < row->filled; j++)
      if (!reins_matrix_add_text(matrix, i, j, reins_table_text(table, r, margin + j), table->marks,
                                 row->line, error))
        return NULL;
  }
  copy_names(&grid, rows, matrix);
  if (expected->n_states == 0 && grid.has_header && grid.has_row_names && rows->len == n_columns &&
      has_blank_name(&grid))
    fill_blank_names(matrix, remarks);
  reins_matrix_finish(matrix);
  reins_table_remark_title(table, grid.start, remarks);
  return g_steal_pointer(&matrix);
}
