/* Finds a table's delimiter from a sample of rows (dialect sniffing), and splits its text into rows
 * and cells in linear time, with the quoting of RFC 4180. */
#include "formats/table/table.h"

#include "base/place.h"
#include "base/text.h"
#include "model/system.h"

#include <glib/gi18n.h>

#define ROWS_PER_CHECK 4096
#define MOST_ROWS (2 * REINS_MAX_ARCS + REINS_SAMPLE_ROWS) /* a blank row may follow each arc */

typedef struct {
  ReinsTableText *table;
  const char *at;
  char *out;
  guint line;
  gboolean lenient; /* while a delimiter is only being tried */
  guint width;      /* of the first rows, once that is known */
  gboolean unabridged;
} Splitter;

/* The length of the white space at @text, which a tab is unless it divides the cells. */
static gsize
space_length(const char *text, char delimiter)
{
  if ((guchar)*text < 0x80)
    return *text == ' ' || *text == '\f' || *text == '\x1a' || (*text == '\t' && delimiter != '\t');
  if ((*text & 0xc0) == 0x80)
    return 0;
  gunichar character = g_utf8_get_char(text);
  gboolean blank = g_unichar_isspace(character) || character == 0xfeff || character == 0x200b;
  return blank ? g_utf8_next_char(text) - text : 0;
}

static void
skip_spaces(Splitter *self)
{
  for (gsize length; (length = space_length(self->at, self->table->delimiter)) > 0;)
    self->at += length;
}

static gboolean
at_line_end(const char *text)
{
  return !*text || *text == '\n' || *text == '\r';
}

static gboolean
copy_quoted(Splitter *self, GError **error)
{
  guint first_line = self->line;
  for (self->at++; *self->at != '"' || self->at[1] == '"'; self->at++) {
    if (!*self->at)
      return self->lenient ||
             reins_fail_at(error, first_line, _("A quotation mark on this line is never closed"));
    self->line += *self->at == '\n' || (*self->at == '\r' && self->at[1] != '\n');
    *self->out++ = at_line_end(self->at) ? ' ' : *self->at;
    self->at += *self->at == '"' || (*self->at == '\r' && self->at[1] == '\n');
  }
  self->at++;
  return TRUE;
}

/* After a space. Between delimiters it needs a space and no digit after it, or "Tank #1" would be
 * cut. */
static gboolean
starts_comment(const char *text, char delimiter)
{
  return (*text == '#' || (*text == '%' && delimiter == ' ')) &&
         (delimiter == ' ' || (text[1] == ' ' && !g_ascii_isdigit(text[2])));
}

/* "Tank # A" could be one name, so a comment after a name that is not quoted is in doubt. */
static gboolean
ends_at_comment(Splitter *self, const char *text, const char *cell)
{
  if (!starts_comment(text, self->table->delimiter))
    return FALSE;
  *self->out = 0;
  if (self->lenient || self->at[-1] == '"' ||
      reins_cell_read(cell, REINS_DECIMAL_POINT).kind != REINS_CELL_WORD)
    return TRUE;
  if (!self->table->doubtful_line)
    self->table->doubtful_line = self->line;
  return !self->unabridged;
}

static gboolean
read_cell(Splitter *self, GError **error)
{
  char delimiter = self->table->delimiter, *start = self->out;
  if (*self->at == '"' && !copy_quoted(self, error))
    return FALSE;
  /* NetworkX ends a line with the edge's attributes, as a Python dictionary. */
  gboolean to_line_end = *self->at == '{';
  while (!at_line_end(self->at) && (to_line_end || *self->at != delimiter)) {
    gsize space = to_line_end ? 0 : space_length(self->at, delimiter);
    if (space > 0 && (delimiter == ' ' || ends_at_comment(self, self->at + space, start)))
      break;
    *self->out++ = space > 0 ? ' ' : *self->at;
    self->at += MAX(space, 1);
  }
  while (self->out > start && self->out[-1] == ' ')
    self->out--;
  *self->out++ = 0;
  guint offset = start + strspn(start, " ") - self->table->text;
  g_array_append_val(self->table->cells, offset);
  return TRUE;
}

static gboolean
read_row(Splitter *self, GError **error)
{
  ReinsTableText *table = self->table;
  ReinsRow row = {table->cells->len, 0, 0, self->line};
  for (gboolean more = !at_line_end(self->at); more;) {
    if (!read_cell(self, error))
      return FALSE;
    if (!reins_size_validate(row.count++, 0, error) && !self->lenient)
      return reins_place_line(error, row.line);
    if (table->text[g_array_index(table->cells, guint, table->cells->len - 1)])
      row.filled = row.count;
    skip_spaces(self);
    if (table->delimiter == ' ')
      more = !at_line_end(self->at) && !starts_comment(self->at, ' ');
    else if ((more = *self->at == table->delimiter))
      self->at++;
    skip_spaces(self);
  }
  g_array_append_val(table->rows, row);
  return table->rows->len <= MOST_ROWS || reins_size_validate(0, table->rows->len, error);
}

/* Markdown's fences count too. A spreadsheet's "#N/A" or "#DIV/0!" is a cell. */
static gboolean
is_comment_line(const char *text)
{
  if (*text != '#')
    return *text == '%' || g_str_has_prefix(text, "```");
  gsize length = strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
  return !(length >= 3 && (text[length + 1] == '!' || g_str_has_prefix(text, "#N/A")));
}

/* Whether the comment here has the cells of a row, as "#1 pump,tank" has. Above the rows, a header
 * such as "#from,to" has them too, but its second cell does not come again. */
static gboolean
could_be_row(const Splitter *self, gboolean is_leading)
{
  char delimiter[] = {self->table->delimiter, 0};
  gboolean is_spaced = *delimiter == ' ';
  if (self->lenient || *self->at == '`' ||
      (is_spaced ? strchr(" \t", self->at[1]) != NULL
                 : is_leading && g_str_has_prefix(self->at, "# ")))
    return FALSE;
  g_autofree char *line = g_strchomp(g_strndup(self->at, strcspn(self->at, "\r\n")));
  g_auto(GStrv) cells =
      is_spaced ? g_regex_split_simple("\\s+", line, 0, 0) : g_strsplit(line, delimiter, -1);
  guint count = g_strv_length(cells);
  if (self->width < 2 || count < self->width || (count > self->width && !strchr(line, '"')))
    return FALSE;
  return !is_leading || g_ascii_isdigit(self->at[1]) ||
         (self->line < REINS_SAMPLE_ROWS && *cells[1] && strstr(self->at + strlen(line), cells[1]));
}

static void
read_leading_comment(ReinsTableText *table, const char *comment)
{
  g_autofree char *line = g_strndup(comment, MIN(strcspn(comment, "\r\n"), REINS_SAMPLE_ROWS));
  g_autofree char *valid = g_utf8_make_valid(line, -1);
  table->comment_names_ends |= g_regex_match_simple(
      "^\\W*((from|source)\\w*\\W+(to|target)|edge.?list)|^%\\s*(a?sym|bip)\\s", valid,
      G_REGEX_CASELESS, 0);
  table->comment_says_undirected |=
      g_regex_match_simple("^(#\\s*undirected graph|%\\s*sym\\s)", valid, G_REGEX_CASELESS, 0);
  table->comment_says_bipartite |= g_regex_match_simple("^%\\s*bip\\s", valid, 0, 0);
  table->comment_is_networkx |= g_str_has_prefix(valid, "# GMT ");
}

static gboolean
read_rows(Splitter *self, guint most, ReinsProgress *progress, GError **error)
{
  ReinsTableText *table = self->table;
  for (guint n_filled = 0; *self->at && n_filled < most; self->line++) {
    if (self->line % ROWS_PER_CHECK == 0 && !reins_progress_check(progress, error))
      return FALSE;
    skip_spaces(self);
    gboolean is_comment = is_comment_line(self->at);
    gboolean is_doubtful = is_comment && could_be_row(self, n_filled == 0);
    if (is_doubtful && !table->doubtful_line)
      table->doubtful_line = self->line;
    if (!is_comment || (is_doubtful && self->unabridged)) {
      if (!read_row(self, error))
        return FALSE;
      n_filled += reins_table_row(table, table->rows->len - 1)->count > 0;
    } else if (!self->lenient && n_filled == 0 && self->line < REINS_SAMPLE_ROWS) {
      read_leading_comment(table, self->at);
    }
    self->at = reins_text_next_line(self->at);
  }
  return TRUE;
}

static gboolean
split_with(Splitter start, char delimiter, guint most, ReinsProgress *progress, GError **error)
{
  start.table->delimiter = delimiter;
  g_array_set_size(start.table->cells, 0);
  g_array_set_size(start.table->rows, 0);
  start.lenient = most == REINS_SAMPLE_ROWS;
  return read_rows(&start, most, progress, error);
}

/* Whether most rows are divided, or else the last few: a long title may stand over a short table.
 * @loose is set where a row below a divided one is not, and has a space in it. */
static gboolean
divides_rows(const ReinsTableText *table, gboolean *loose)
{
  guint divided = 0, whole = 0, run = 0;
  for (guint r = 0; r < table->rows->len; r++) {
    guint count = reins_table_row(table, r)->count;
    *loose |= count == 1 && divided > 0 && strchr(reins_table_text(table, r, 0), ' ');
    /* CSV does not quote a name that has a semicolon. */
    if (count == 1 && table->delimiter == ';' &&
        g_regex_match_simple("\\pL,\\S|,\\pL", reins_table_text(table, r, 0), 0, 0))
      return FALSE;
    divided += count > 1;
    whole += count == 1;
    run = count == 1 ? 0 : run + (count > 1);
  }
  return divided > 0 && (divided >= whole || run >= 2);
}

/* Whether the rows are like "0,5 0 1,25", where the commas divide nothing. */
static gboolean
has_spaced_decimals(const ReinsTableText *table)
{
  gboolean found = FALSE;
  for (guint r = 0; r < table->rows->len; r++)
    for (guint c = 0; c < reins_table_row(table, r)->count; c++) {
      const char *text = reins_table_text(table, r, c);
      if (!strchr(text, ','))
        continue;
      if (reins_table_row(table, r)->count < 2 ||
          reins_cell_read(text, REINS_DECIMAL_COMMA).kind != REINS_CELL_NUMBER ||
          !g_ascii_isdigit(strchr(text, ',')[1]) || *text == ',')
        return FALSE;
      found = TRUE;
    }
  return found;
}

/* Whether @mark stands in the first lines anywhere but within a quoted cell. */
static gboolean
occurs_unquoted(const char *text, char mark)
{
  for (guint n = 0; *text && n < REINS_SAMPLE_ROWS; text = reins_text_next_line(text)) {
    gboolean quoted = FALSE, is_comment = is_comment_line(text);
    n += !is_comment && !at_line_end(text);
    for (const char *c = text; !is_comment && !at_line_end(c); c++) {
      if (*c == mark && !quoted)
        return TRUE;
      quoted ^= *c == '"' && (quoted || c == text || strchr(" \t;,|\"", c[-1]));
    }
  }
  return FALSE;
}

static char
find_delimiter(Splitter start)
{
  for (const char *candidate = "\t;,|"; *candidate; candidate++) {
    gboolean loose = FALSE;
    split_with(start, *candidate, REINS_SAMPLE_ROWS, NULL, NULL);
    if (!divides_rows(start.table, &loose) || !occurs_unquoted(start.at, *candidate))
      continue;
    split_with(start, ' ', REINS_SAMPLE_ROWS, NULL, NULL);
    gboolean spaced = FALSE;
    for (guint r = 0; r < start.table->rows->len; r++)
      spaced |=
          reins_table_row(start.table, r)->count > 2 && *reins_table_text(start.table, r, 2) == '{';
    spaced |= *candidate == '\t' ? loose : *candidate == ',' && has_spaced_decimals(start.table);
    return spaced ? ' ' : *candidate;
  }
  return ' ';
}

/* What the numbers themselves prove counts for more than the custom of the delimiter. */
static ReinsDecimalMarks
find_marks(const ReinsTableText *table)
{
  ReinsDecimalMarks proven = 0;
  for (guint i = 0; i < table->cells->len && !proven; i++)
    proven = reins_cell_proven_mark(table->text + g_array_index(table->cells, guint, i));
  if (proven)
    return proven;
  return table->delimiter == ';' ? REINS_DECIMAL_COMMA : REINS_DECIMAL_POINT;
}

static ReinsTableText *
split(const char *text, gboolean unabridged, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsTableText) self = reins_table_new(2 * strlen(text) + 2);
  Splitter start = {self, text, self->text, 1, .unabridged = unabridged};

  /* Excel's own way to name the delimiter. */
  gboolean named = g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr("\t;,|", text[4]);
  if (named) {
    start.at = reins_text_next_line(text);
    start.line++;
  }
  char delimiter = named ? text[4] : find_delimiter(start);
  split_with(start, delimiter, REINS_SAMPLE_ROWS, NULL, NULL);
  start.width = reins_table_width(self);
  if (!split_with(start, delimiter, G_MAXUINT, progress, error))
    return NULL;
  self->marks = find_marks(self);
  reins_table_find_truth_words(self);
  return g_steal_pointer(&self);
}

ReinsTableText *
reins_table_split(const char *text, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsTableText) self = split(text, FALSE, progress, error);
  if (self && self->doubtful_line && !(self->unabridged = split(text, TRUE, progress, error)))
    return NULL;
  return g_steal_pointer(&self);
}
