/* The Matrix Market exchange format: a banner, a line of sizes, and an entry a line. */
#include "formats/format.h"

#include "base/place.h"
#include "base/text.h"
#include "model/system.h"

#include <glib/gi18n.h>

#define MOST_WORDS 6
#define LINES_PER_CHECK 65536

typedef struct {
  const char *next;
  guint line;
  GString *copy;
  const char *words[MOST_WORDS];
  guint n_words;
  gboolean coordinate, mirrored, skew;
  gboolean skips_diagonal;
  guint n_values; /* in an entry: none in a pattern, two in a complex matrix */
} Reader;

static void
split_line(Reader *self)
{
  g_string_append_len(g_string_truncate(self->copy, 0), self->next,
                      (gssize)strcspn(self->next, "\r\n"));
  self->next = reins_text_next_line(self->next);
  self->line++;
  self->n_words = 0;
  char *rest = NULL;
  for (char *word = strtok_r(self->copy->str, " \t", &rest); word && self->n_words < MOST_WORDS;
       word = strtok_r(NULL, " \t", &rest))
    self->words[self->n_words++] = word;
}

static gboolean
read_line(Reader *self)
{
  while (*self->next) {
    split_line(self);
    if (self->n_words > 0 && *self->words[0] != '%')
      return TRUE;
  }
  return FALSE;
}

static guint64
count_lines(Reader rest)
{
  guint64 count = 0;
  while (read_line(&rest))
    count++;
  return count;
}

static gboolean
read_banner(Reader *self, GError **error)
{
  do
    split_line(self);
  while (self->n_words == 0 && *self->next);
  const char **words = self->words;
  if (self->n_words != 5 || !reins_word_is_among(words[0], "%%MatrixMarket %MatrixMarket") ||
      !reins_word_is_among(words[1], "matrix") ||
      !reins_word_is_among(words[2], "coordinate array") ||
      !reins_word_is_among(words[3], "real double integer unsigned-integer complex pattern") ||
      !reins_word_is_among(words[4], "general symmetric skew-symmetric hermitian"))
    return reins_fail_at(error, self->line, _("A Matrix Market file starts with a line like “%s”"),
                         "%%MatrixMarket matrix coordinate real general");
  self->coordinate = reins_word_is_among(words[2], "coordinate");
  self->n_values = 1 + reins_word_is_among(words[3], "complex");
  self->n_values -= self->coordinate && reins_word_is_among(words[3], "pattern");
  self->mirrored = !reins_word_is_among(words[4], "general");
  self->skew = reins_word_is_among(words[4], "skew-symmetric");
  return TRUE;
}

static gboolean
read_integer(const Reader *self, guint word, guint64 *value, GError **error)
{
  ReinsCell cell = reins_cell_read(self->words[word], REINS_DECIMAL_POINT);
  *value = (guint64)CLAMP(cell.value, 0, 1e18);
  return (cell.kind == REINS_CELL_NUMBER && (double)*value == MIN(cell.value, 1e18)) ||
         reins_fail_at(error, self->line, _("“%s” must be an integer, 0 or more"),
                       reins_excerpt(self->words[word]).text);
}

/* Some collections put a % before the line of sizes. The last comment is taken for it where it has
 * three integers, the third counts the lines that follow, and the next line does not do so. */
static gboolean
read_sizes_in_comment(Reader *self)
{
  Reader comment = *self;
  gboolean found = FALSE;
  for (Reader ahead = *self; *ahead.next && strchr("%\r\n", *ahead.next); split_line(&ahead))
    if (*ahead.next == '%') {
      comment = ahead;
      found = TRUE;
    }
  guint64 count = 0;
  comment.next += strspn(comment.next, "%");
  Reader sizes = comment;
  split_line(&sizes);
  if (!found || !self->coordinate || sizes.n_words != 3 || !read_integer(&sizes, 0, &count, NULL) ||
      !read_integer(&sizes, 1, &count, NULL) || !read_integer(&sizes, 2, &count, NULL) ||
      count_lines(sizes) != count)
    return FALSE;
  Reader usual = *self;
  guint64 stated = 0;
  if (read_line(&usual) && usual.n_words == 3 && read_integer(&usual, 2, &stated, NULL) &&
      stated + 1 == count)
    return FALSE;
  *self = comment;
  split_line(self);
  return TRUE;
}

static gboolean
read_sizes(Reader *self, ReinsMatrix *matrix, guint64 *count, GError **error)
{
  guint64 rows = 0, columns = 0;
  if (!(read_sizes_in_comment(self) || read_line(self)) ||
      self->n_words != (self->coordinate ? 3 : 2))
    return reins_fail_at(error, self->line, "%s",
                         self->coordinate
                             ? _("This line must give the numbers of rows, columns and entries")
                             : _("This line must give the numbers of rows and columns"));
  matrix->line = self->line;
  if (!read_integer(self, 0, &rows, error) || !read_integer(self, 1, &columns, error) ||
      (self->coordinate && !read_integer(self, 2, count, error)))
    return FALSE;
  if (!reins_matrix_set_size(matrix, rows, columns, error) ||
      !reins_size_validate(0, MIN(*count, G_MAXUINT), error))
    return reins_place_line(error, self->line);
  if (self->mirrored && rows != columns)
    return reins_fail_at(error, self->line, _("A symmetric matrix must be square"));
  if (self->coordinate)
    return TRUE;
  *count = self->mirrored ? rows * (rows + 1) / 2 : rows * columns;
  /* A skew-symmetric array should leave out its diagonal, but some from SciPy have it. */
  self->skips_diagonal = self->skew && count_lines(*self) != *count;
  *count -= self->skips_diagonal ? rows : 0;
  return TRUE;
}

static gboolean
read_position(const Reader *self, const ReinsMatrix *matrix, guint *row, guint *column,
              GError **error)
{
  guint64 i = 0, j = 0;
  if (!read_integer(self, 0, &i, error) || !read_integer(self, 1, &j, error))
    return FALSE;
  *row = (guint)i - 1;
  *column = (guint)j - 1;
  return (i >= 1 && i <= matrix->n_rows && j >= 1 && j <= matrix->n_columns) ||
         reins_fail_at(error, self->line,
                       /* Translators: its row and column, and the matrix's rows × columns. */
                       _("The entry (%s, %s) lies outside the %u × %u matrix, which counts from 1"),
                       reins_excerpt(self->words[0]).text, reins_excerpt(self->words[1]).text,
                       matrix->n_rows, matrix->n_columns);
}

static gboolean
read_value(const Reader *self, ReinsCell *cell, GError **error)
{
  *cell = (ReinsCell){REINS_CELL_NUMBER, 1, REINS_FREE_ENTRY};
  for (guint part = 0; part < self->n_values; part++) {
    const char *text = self->words[self->n_words - self->n_values + part];
    ReinsCell read = reins_cell_read(text, REINS_DECIMAL_POINT);
    if (read.kind == REINS_CELL_JUNK || read.kind == REINS_CELL_WORD)
      return reins_fail_at(error, self->line, _("“%s” is not a number"), reins_excerpt(text).text);
    if (part == 0)
      *cell = read;
    else if (!reins_cell_is_zero(read))
      cell->kind = MAX(MAX(cell->kind, read.kind), REINS_CELL_FREE);
  }
  return TRUE;
}

static gboolean
read_entry(const Reader *self, ReinsMatrix *matrix, guint row, guint column, GError **error)
{
  guint wanted = self->n_values + (self->coordinate ? 2 : 0);
  ReinsCell cell;
  if (self->n_words != wanted)
    return reins_fail_at(error, self->line,
                         ngettext("An entry of this file must have %u number",
                                  "An entry of this file must have %u numbers", wanted),
                         wanted);
  if ((self->coordinate && !read_position(self, matrix, &row, &column, error)) ||
      !read_value(self, &cell, error) ||
      !reins_matrix_add(matrix, row, column, cell, self->line, error))
    return FALSE;
  if (self->skew)
    cell.value = -cell.value;
  guint mirror_row = column, mirror_column = row;
  return !self->mirrored || row == column ||
         reins_matrix_add(matrix, mirror_row, mirror_column, cell, self->line, error);
}

static gboolean
read_entries(Reader *self, ReinsMatrix *matrix, guint64 count, ReinsProgress *progress,
             GError **error)
{
  guint row = self->skips_diagonal, column = 0;
  for (guint64 done = 0; done < count; done++) {
    if (done % LINES_PER_CHECK == 0 && !reins_progress_check(progress, error))
      return FALSE;
    if (!read_line(self))
      return reins_fail_at(error, self->line,
                           /* Translators: how many entries there are, and should be. */
                           _("The file is truncated: it ends after entry %llu of %llu"),
                           (unsigned long long)done, (unsigned long long)count);
    if (!read_entry(self, matrix, row, column, error))
      return FALSE;
    if (++row == matrix->n_rows) {
      column++;
      row = self->mirrored ? column + self->skips_diagonal : 0;
    }
  }
  return !read_line(self) ||
         reins_fail_at(error, self->line, _("The file has more entries than line %u announces"),
                       matrix->line);
}

static ReinsMatrix *
read_matrix(const char *text, ReinsProgress *progress, GError **error)
{
  g_autoptr(GString) copy = g_string_new(NULL);
  g_autoptr(ReinsMatrix) matrix = reins_matrix_new(NULL, 0);
  Reader reader = {.next = text, .copy = copy};
  guint64 count = 0;
  if (!read_banner(&reader, error) || !read_sizes(&reader, matrix, &count, error) ||
      !read_entries(&reader, matrix, count, progress, error))
    return NULL;
  reins_matrix_finish(matrix);
  return g_steal_pointer(&matrix);
}

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  return reins_sample_weigh(sample, reins_text_shows(sample->data, "^%%?MatrixMarket"), "mtx");
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  ReinsMatrix *matrix = read_matrix(g_bytes_get_data(contents, NULL), progress, error);
  if (matrix)
    g_ptr_array_add(source->matrices = reins_matrices_new(), matrix);
  return matrix != NULL;
}

const ReinsFormat reins_matrix_market_format = {
    /* Translators: the name of a file format. */
    .name = N_("Matrix Market"), .extensions = "mtx", .flags = REINS_FORMAT_MATRICES,
    .recognise = recognise,      .read = read_source,
};
