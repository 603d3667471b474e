#include "formats/matlab/model-display.h"

#include "base/place.h"

#include <glib/gi18n.h>

#define LONGEST_LINE 100000

/* Names may have single spaces in them where the columns stand @apart by more. */
static GPtrArray *
split_line(const char *line, gboolean apart)
{
  GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
  gsize length = strcspn(line, "\r\n");
  g_autoptr(GString) text = g_string_new_len(line, length <= LONGEST_LINE ? (gssize)length : 0);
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

gboolean
reins_scanner_shows_labels(const ReinsScanner *self)
{
  gboolean apart;
  g_autoptr(GPtrArray) names = find_heading(self->at, &apart);
  return names != NULL;
}

static void
go_to_line_end(ReinsScanner *self)
{
  self->at += strcspn(self->at, "\r\n");
}

/* A row that has the wrong length is an error, unless it is plainly the text that follows. */
static gboolean
read_group(ReinsScanner *self, ReinsMatrix *matrix, guint width, gboolean apart, GError **error)
{
  guint left = matrix->column_names->len - width, n_rows = 0;
  for (go_to_line_end(self);; go_to_line_end(self), n_rows++) {
    const char *line = reins_text_next_line(self->at);
    g_autoptr(GPtrArray) row = split_line(line, apart);
    if (row->len < 2 || !is_number(row->pdata[row->len - 1]) || line[strcspn(line, "=\r\n")] == '=')
      break;
    reins_scanner_skip_break(self);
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

gboolean
reins_scanner_read_labelled(ReinsScanner *self, ReinsMatrix *matrix, GError **error)
{
  matrix->row_names = g_ptr_array_new_with_free_func(g_free);
  matrix->column_names = g_ptr_array_new_with_free_func(g_free);
  for (ReinsScanner next = *self;; next = *self) {
    gboolean apart;
    reins_scanner_skip_space(&next);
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
