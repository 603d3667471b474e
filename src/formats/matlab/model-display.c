#include "formats/matlab/model-display.h"

#include "base/place.h"

#include <glib/gi18n.h>
#include <math.h>

/* Names may have single spaces in them where the columns stand @apart by more. */
static GPtrArray *
split_line(const char *line, gboolean apart)
{
  GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
  gsize length = strcspn(line, "\r\n");
  g_autoptr(GString) text = g_string_new_len(line, (gssize)length);
  g_string_replace(text, "\u00a0", " ", 0);
  g_string_replace(text, "\t", "  ", 0);
  g_auto(GStrv) parts = g_strsplit(text->str, apart ? "  " : " ", -1);
  for (char **part = parts; *part; part++)
    if (*g_strstrip(*part))
      g_ptr_array_add(words, g_strdup(*part));
  return words;
}

static gboolean
is_number(const char *text)
{
  ReinsCellKind kind = reins_cell_read(text, REINS_DECIMAL_POINT).kind;
  return kind != REINS_CELL_WORD && kind != REINS_CELL_JUNK && !g_str_equal(text, "?");
}

static gboolean
is_row(const GPtrArray *words, guint n_columns)
{
  for (guint i = 1; i < words->len; i++)
    if (!is_number(words->pdata[i]))
      return FALSE;
  return words->len == n_columns + 1;
}

/* The names in the heading at @line, or NULL unless a row follows that fits them. */
static GPtrArray *
find_heading(const char *line, gboolean *apart)
{
  for (guint attempt = 0; attempt < 2; attempt++) {
    *apart = attempt == 0;
    g_autoptr(GPtrArray) names = split_line(line, *apart);
    g_autoptr(GPtrArray) row = split_line(reins_text_next_line(line), *apart);
    if (names->len > 0 && !is_number(names->pdata[0]) && is_row(row, names->len) &&
        !is_number(row->pdata[0]) && line[strcspn(line, "=\r\n")] != '=')
      return g_steal_pointer(&names);
  }
  return NULL;
}

static gboolean
shows_labels(const ReinsDisplay *self)
{
  gboolean apart;
  g_autoptr(GPtrArray) names = find_heading(self->at, &apart);
  return names != NULL;
}

static void
skip_space(ReinsDisplay *self)
{
  while (g_unichar_isspace(g_utf8_get_char(self->at))) {
    self->line += *self->at == '\n';
    self->at = g_utf8_next_char(self->at);
  }
}

static void
go_to_line_end(ReinsDisplay *self)
{
  self->at += strcspn(self->at, "\r\n");
}

/* A row that has the wrong length is an error, unless it is plainly the text that follows. */
static gboolean
read_group(ReinsDisplay *self, ReinsMatrix *matrix, guint width, gboolean apart, GError **error)
{
  guint left = matrix->column_names->len - width, n_rows = 0;
  for (go_to_line_end(self);; go_to_line_end(self), n_rows++) {
    const char *line = reins_text_next_line(self->at);
    g_autoptr(GPtrArray) row = split_line(line, apart);
    if (row->len < 2 || !is_number(row->pdata[row->len - 1]) || line[strcspn(line, "=\r\n")] == '=')
      break;
    self->at = line;
    self->line++;
    if (left == 0)
      g_ptr_array_add(matrix->row_names, g_strdup(row->pdata[0]));
    if (!is_row(row, width) || n_rows >= matrix->row_names->len ||
        !g_str_equal(row->pdata[0], matrix->row_names->pdata[n_rows]))
      return reins_fail_at(error, self->line, _("This row does not fit the rows above it"));
    for (guint j = 0; j < width; j++)
      if (!reins_matrix_add_text(matrix, n_rows, left + j, row->pdata[j + 1], REINS_DECIMAL_POINT,
                                 self->line, error))
        return FALSE;
  }
  if (n_rows != matrix->row_names->len)
    return reins_fail_at(error, self->line, _("This row does not fit the rows above it"));
  return reins_matrix_set_size(matrix, n_rows, left + width, error) &&
         reins_progress_check(self->progress, error);
}

/* MATLAB shows "?" for a missing name, and cuts long ones short, which can make two alike. */
static void
drop_unless_distinct(GPtrArray **names)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  g_hash_table_add(seen, "?");
  for (guint i = 0; *names && i < (*names)->len; i++)
    if (!g_hash_table_add(seen, (*names)->pdata[i]))
      g_clear_pointer(names, g_ptr_array_unref);
}

static gboolean
read_labelled(ReinsDisplay *self, ReinsMatrix *matrix, GError **error)
{
  matrix->row_names = g_ptr_array_new_with_free_func(g_free);
  matrix->column_names = g_ptr_array_new_with_free_func(g_free);
  for (ReinsDisplay next = *self;; next = *self) {
    gboolean apart;
    skip_space(&next);
    GPtrArray *names = find_heading(next.at, &apart);
    if (!names)
      break;
    guint width = names->len;
    g_ptr_array_extend_and_steal(matrix->column_names, names);
    *self = next;
    if (!read_group(self, matrix, width, apart, error))
      return FALSE;
  }
  drop_unless_distinct(&matrix->row_names);
  drop_unless_distinct(&matrix->column_names);
  return TRUE;
}

/* MATLAB displays zero as 0, so 0.0000 is a number that is merely small. */
static gboolean
is_rounded_away(const char *entry)
{
  entry += *entry == '-';
  return g_str_has_prefix(entry, "0.0000") && !entry[strspn(entry, "0.")];
}

/* A complex entry is shown as "1 + 2i". */
static void
join_complex_parts(GPtrArray *words)
{
  for (guint i = 1; i + 1 < words->len; i++)
    if (reins_word_is_among(words->pdata[i], "+ -")) {
      char *whole = g_strconcat(words->pdata[i - 1], words->pdata[i], words->pdata[i + 1], NULL);
      g_ptr_array_remove_range(words, i - 1, 3);
      g_ptr_array_insert(words, (int)--i, whole);
    }
}

static gboolean
read_row(const ReinsDisplay *self, ReinsMatrix *matrix, GPtrArray *words, GError **error)
{
  guint row = matrix->n_rows;
  join_complex_parts(words);
  for (guint j = 0; j < words->len; j++) {
    const char *entry = words->pdata[j];
    if (!strchr("+-.0123456789NI*", *entry))
      return reins_fail_at(error, self->line,
                           _("This line is not a row of numbers; in MATLAB, mat2str(full(A)) "
                             "writes any matrix in a form that Reins reads"));
    if (is_rounded_away(entry))
      return reins_fail_at(error, self->line,
                           /* Translators: %s is like 0.0000. “format short g” is MATLAB code. */
                           _("MATLAB displays “%s” for a small number that is not zero; use "
                             "“format short g”, or write 0 for a fixed zero"),
                           reins_excerpt(entry).text);
    if (!reins_matrix_add_text(matrix, row, j, entry, REINS_DECIMAL_POINT, self->line, error))
      return FALSE;
  }
  if (row > 0 && words->len != matrix->n_columns)
    return reins_fail_at(error, self->line, _("This row does not fit the rows above it"));
  return (reins_matrix_set_size(matrix, row + 1, words->len, error) ||
          reins_place_line(error, self->line)) &&
         reins_progress_check(self->progress, error);
}

/* MATLAB displays a common factor on a line of its own, as "1.0e+03 *". */
static void
read_plain(ReinsDisplay *self, ReinsMatrix *matrix)
{
  double factor = 1;
  for (ReinsDisplay next = *self;; next = *self) {
    skip_space(&next);
    if (strchr(">%", *next.at) || next.at[strcspn(next.at, "=\n")] == '=')
      break;
    g_autoptr(GPtrArray) words = split_line(next.at, FALSE);
    if (matrix->n_rows == 0 && words->len == 2 && g_str_has_prefix(next.at, "1.0e") &&
        g_str_equal(words->pdata[1], "*"))
      factor = g_ascii_strtod(next.at, NULL);
    else if (!read_row(&next, matrix, words, &matrix->fault))
      break;
    *self = next;
    go_to_line_end(self);
  }
  /* Dividing by 1000 rounds once, where multiplying by 0.001 would round twice. */
  for (guint i = 0; i < matrix->entries->len; i++) {
    double *value = &reins_matrix_entry(matrix, i)->value;
    *value = factor < 1 ? *value / round(1 / factor) : *value * factor;
  }
}

ReinsMatrix *
reins_display_read(ReinsDisplay *self, gboolean *is_part)
{
  g_autoptr(ReinsMatrix) matrix = reins_matrix_new(NULL, self->line);
  ReinsDisplay next = *self;
  skip_space(&next);
  gboolean is_labelled = shows_labels(&next);
  *is_part = is_labelled || g_str_has_prefix(next.at, "Empty matrix");
  if (is_labelled)
    read_labelled(self, matrix, &matrix->fault);
  else if (!*is_part)
    read_plain(self, matrix);
  reins_matrix_finish(matrix);
  return *is_part || matrix->fault || matrix->n_rows > 0 ? g_steal_pointer(&matrix) : NULL;
}
