#include "formats/matlab/scanner.h"

#include "base/place.h"
#include "base/text.h"
#include "model/system.h"

#include <glib/gi18n.h>
#include <math.h>

#define NO_BREAK_SPACE "\u00a0"
#define LONGEST_LOOK_AHEAD 200
#define ENDS_ENTRY ",;[])\r\n%#"

typedef struct {
  ReinsScanner *scanner;
  ReinsMatrix *matrix;
  GString *entry;
  guint row, column;
  gboolean has_commas; /* in this row so far, or straight after its first entry */
} Rows;

gboolean
reins_scanner_skip_break(ReinsScanner *self)
{
  if (*self->at != '\r' && *self->at != '\n')
    return FALSE;
  self->at = reins_text_next_line(self->at);
  self->line++;
  return TRUE;
}

static gboolean
ends_line(const char *text)
{
  return strchr("\r\n", text[strspn(text, " \t")]) != NULL;
}

/* MATLAB's %{ and %} each stand alone on a line, and nest. */
static void
skip_comment(ReinsScanner *self)
{
  for (guint depth = 0;;) {
    self->at += strspn(self->at, " \t");
    if (g_str_has_prefix(self->at, "%{") && ends_line(self->at + 2))
      depth++;
    else if (depth > 0 && g_str_has_prefix(self->at, "%}") && ends_line(self->at + 2))
      depth--;
    self->at += strcspn(self->at, "\r\n");
    if (depth == 0 || !reins_scanner_skip_break(self))
      return;
  }
}

/* NumPy abbreviates with the same three dots, but more of the row follows those. */
static gboolean
continues_line(const char *text)
{
  if (*text == '\\')
    return text[1] && ends_line(text + 1);
  if (!g_str_has_prefix(text, "...") || text[3] == ',')
    return FALSE;
  gsize length = 0;
  while (length < LONGEST_LOOK_AHEAD && !strchr("]%\r\n", text[length]))
    length++;
  return text[length] != ']';
}

void
reins_scanner_skip_blanks(ReinsScanner *self)
{
  for (;;) {
    self->at += strspn(self->at, " \t\f");
    if (g_str_has_prefix(self->at, NO_BREAK_SPACE)) {
      self->at += strlen(NO_BREAK_SPACE);
    } else if (continues_line(self->at)) {
      self->at += strcspn(self->at, "\r\n");
      reins_scanner_skip_break(self);
    } else if (*self->at == '%' || *self->at == '#') {
      skip_comment(self);
    } else {
      return;
    }
  }
}

gboolean
reins_scanner_take(ReinsScanner *self, const char *text)
{
  reins_scanner_skip_blanks(self);
  if (strncmp(self->at, text, strlen(text)) != 0)
    return FALSE;
  self->at += strlen(text);
  return TRUE;
}

void
reins_scanner_skip_space(ReinsScanner *self)
{
  do
    reins_scanner_skip_blanks(self);
  while (reins_scanner_skip_break(self));
}

char *
reins_scanner_read_name(ReinsScanner *self)
{
  reins_scanner_skip_blanks(self);
  const char *start = self->at;
  if (!g_ascii_isalpha(*start) && *start != '_')
    return NULL;
  while (g_ascii_isalnum(*self->at) || *self->at == '_' ||
         (*self->at == '.' && g_ascii_isalpha(self->at[1])))
    self->at++;
  return g_strndup(start, self->at - start);
}

/* In MATLAB, three quotation marks start a string whose first character is one. */
static gboolean
opens_triple_quotes(const ReinsScanner *self, const char *triple)
{
  return self->language != REINS_MATLAB && g_str_has_prefix(self->at, triple) &&
         (self->language == REINS_PYTHON || strstr(self->at + 3, triple));
}

static void
skip_string(ReinsScanner *self)
{
  const char *triple = *self->at == '"' ? "\"\"\"" : "'''";
  gboolean is_long = opens_triple_quotes(self, triple);
  gsize length = is_long ? 3 : 1;
  for (self->at += length; *self->at && strncmp(self->at, triple, length) != 0;) {
    if (!is_long && (*self->at == '\r' || *self->at == '\n'))
      return;
    self->at += self->language == REINS_PYTHON && *self->at == '\\' && self->at[1];
    if (!reins_scanner_skip_break(self))
      self->at++;
  }
  self->at += *self->at ? length : 0;
}

gboolean
reins_scanner_skip_to(ReinsScanner *self, const char *stops)
{
  gboolean assigns = FALSE, is_python = self->language == REINS_PYTHON;
  char last = ' ';
  for (guint depth = 0;;) {
    /* Python's % is an operator. */
    self->at += strspn(self->at, is_python ? " \t%" : "");
    reins_scanner_skip_blanks(self);
    char c = *self->at;
    if (!c || (depth == 0 && strchr(stops, c)))
      return assigns;
    if (reins_scanner_skip_break(self))
      continue;
    gboolean transposes = !is_python && (g_ascii_isalnum(last) || strchr(")]}.'", last));
    if (c == '"' ||
        (c == '\'' && (!transposes || (last == 'r' && opens_triple_quotes(self, "'''")))))
      skip_string(self);
    else
      self->at++;
    depth += strchr("([{", c) != NULL;
    depth -= depth > 0 && strchr(")]}", c);
    assigns |= depth == 0 && c == '=' && *self->at != '=' && !strchr("=<>~!", last);
    last = c;
  }
}

gboolean
reins_scanner_opens_brackets(const ReinsScanner *self)
{
  guint depth = 0;
  for (const char *c = self->at; *self->at == '(' && *c && depth <= REINS_MAX_NESTING; c++) {
    depth += strchr("([{", *c) != NULL;
    depth -= strchr(")]}", *c) != NULL;
    if (depth == 0 || (depth == 1 && *c == ','))
      return depth == 1;
  }
  return *self->at == '[';
}

/* Whether the spaces before @next lie inside an entry, as in "a - b" but not in "a -b". A lone
 * star is a free entry, except between factors in a row that commas divide. */
static gboolean
entry_goes_on(const Rows *self, const char *next)
{
  const GString *entry = self->entry;
  char last = entry->str[entry->len - 1];
  if (strchr(ENDS_ENTRY, *next) || (entry->len == 1 && last == '*'))
    return FALSE;
  if (strchr("+-*/^:", last) || strchr("/^:", *next))
    return TRUE;
  if (*next == '+' || *next == '-')
    return next[1] == ' ';
  if (*next != '*' || strchr(ENDS_ENTRY, next[1 + strspn(next + 1, " \t")]))
    return FALSE;
  return !g_ascii_isspace(next[1]) || self->has_commas;
}

/* As in k[0] or K[0][1]. */
static gboolean
opens_subscript(const GString *entry, char next)
{
  gsize end = entry->len;
  while (next == '[' && end > 0 && g_ascii_isdigit(entry->str[end - 1]))
    end--;
  return next == '[' && end > 0 &&
         (g_ascii_isalpha(entry->str[end - 1]) || strchr("_])", entry->str[end - 1]));
}

static gboolean
scan_entry(Rows *self, GError **error)
{
  ReinsScanner *scanner = self->scanner;
  g_string_truncate(self->entry, 0);
  for (guint depth = 0; *scanner->at;) {
    char c = *scanner->at;
    if (depth > 0 ? c == '\r' || c == '\n'
                  : strchr(ENDS_ENTRY, c) && !opens_subscript(self->entry, c))
      break;
    if (self->entry->len > 0 && depth == 0 &&
        (c == ' ' || c == '\t' || g_str_has_prefix(scanner->at, NO_BREAK_SPACE) ||
         g_str_has_prefix(scanner->at, "..."))) {
      reins_scanner_skip_blanks(scanner);
      if (!entry_goes_on(self, scanner->at))
        break;
      c = *scanner->at;
    }
    depth += strchr("([{", c) != NULL;
    depth -= depth > 0 && strchr(")]}", c);
    if (depth > REINS_MAX_NESTING)
      return reins_fail_too_deep(error);
    if (c != '"' && c != '\'')
      g_string_append_c(self->entry, c);
    scanner->at++;
  }
  return TRUE;
}

/* Whether the @subscript, such as "(2)" or "[0, 1]", takes one entry of the @known matrix. */
static gboolean
takes_one_entry(const ReinsMatrix *known, const char *subscript)
{
  if (!*subscript || !strchr("([", *subscript) || subscript[1 + strspn(subscript + 1, " ")] == '[')
    return FALSE;
  if (*subscript == '(')
    return TRUE;
  const char *next = subscript + strcspn(subscript, ",]");
  return known->n_rows == 1 || *next == ',' || g_str_has_prefix(next, "][");
}

/* Whether @entry would be several entries once it was worked out: a range or a block. */
static gboolean
is_block(const Rows *self, const char *entry)
{
  if (strchr(entry, ':'))
    return TRUE;
  for (const char *c = entry; *c;) {
    gsize length = 0;
    while (g_ascii_isalnum(c[length]) || c[length] == '_')
      length++;
    if (g_ascii_isalpha(*c)) {
      g_autofree char *word = g_strndup(c, length);
      const ReinsMatrix *known = g_hash_table_lookup(self->scanner->variables, word);
      if (known ? (known->n_rows > 1 || known->n_columns > 1) && !takes_one_entry(known, c + length)
                : c[length] == '(' &&
                      reins_word_is_among(word, "zeros ones eye diag blkdiag repmat kron"))
        return TRUE;
    }
    c += MAX(length, 1);
  }
  return FALSE;
}

static gboolean
read_entry(Rows *self, GError **error)
{
  ReinsScanner *scanner = self->scanner;
  guint line = scanner->line;
  if (self->column == 0)
    self->has_commas = scanner->at[strcspn(scanner->at, ",;]\r\n")] == ',';
  if (g_str_has_prefix(scanner->at, "..."))
    return reins_fail_at(error, line, _("The matrix is abbreviated with “...”; give all of it"));
  if (!scan_entry(self, error) || !reins_size_validate(self->column + 1, 0, error))
    return reins_place_line(error, line);
  if (is_block(self, self->entry->str))
    return reins_fail_at(error, line, _("“%s” stands for several entries; write each one out"),
                         reins_excerpt(self->entry->str).text);
  return reins_matrix_add_text(self->matrix, self->row, self->column++, self->entry->str,
                               REINS_DECIMAL_POINT, line, error);
}

static gboolean
end_row(Rows *self, GError **error)
{
  guint line = self->scanner->line, length = self->column;
  if (length == 0)
    return TRUE;
  if (self->row > 0 && length != self->matrix->n_columns)
    return reins_fail_at(error, line,
                         /* Translators: a row whose length differs from the others'. */
                         ngettext("Ragged row: it has %u entry, but the first row has %u",
                                  "Ragged row: it has %u entries, but the first row has %u",
                                  length),
                         length, self->matrix->n_columns);
  self->column = 0;
  if (!reins_matrix_set_size(self->matrix, ++self->row, length, error))
    return reins_place_line(error, line);
  return reins_progress_check(self->scanner->progress, error);
}

static gboolean
fail_nested(const ReinsScanner *self, GError **error)
{
  return reins_fail_at(error, self->line,
                       _("Brackets inside a matrix must each hold one whole row"));
}

static gboolean
read_rows(Rows *self, GError **error)
{
  ReinsScanner *scanner = self->scanner;
  guint first_line = scanner->line;
  gboolean in_row = FALSE, has_rows = FALSE, fine = TRUE;
  while (fine) {
    reins_scanner_skip_blanks(scanner);
    /* A tuple's brackets count as square ones. */
    char c = reins_scanner_opens_brackets(scanner) ? '[' : *scanner->at == ')' ? ']' : *scanner->at;
    if (!c)
      return reins_fail_at(error, first_line, _("The matrix that starts here has no closing “]”"));
    if (c == '\r' || c == '\n') {
      fine = in_row || self->matrix->is_flat || end_row(self, error);
      reins_scanner_skip_break(scanner);
    } else if (!strchr(",;[]", c)) {
      fine =
          has_rows && !in_row && c != '.' ? fail_nested(scanner, error) : read_entry(self, error);
    } else if ((c == '[' && (in_row || self->column > 0)) || (c == ';' && in_row)) {
      return fail_nested(scanner, error);
    } else {
      scanner->at++;
      if (c == ']' && !in_row)
        break;
      fine = c == ',' || end_row(self, error);
      has_rows |= c == '[';
      in_row = c == '[' || (in_row && c == ',');
    }
  }
  self->matrix->is_flat &= !has_rows;
  return fine && end_row(self, error);
}

gboolean
reins_scanner_read_brackets(ReinsScanner *self, ReinsMatrix *matrix, GError **error)
{
  g_autoptr(GString) entry = g_string_new(NULL);
  Rows rows = {self, matrix, entry};
  self->at++;
  return read_rows(&rows, error);
}

/* MATLAB displays a common factor on a line of its own, as "1.0e+03 *". */
static double
read_factor(ReinsScanner *self)
{
  char *end = NULL;
  double factor = g_ascii_strtod(self->at, &end);
  if (!g_str_has_prefix(self->at, "1.0e") || factor <= 0 || !g_str_has_prefix(end, " *") ||
      !ends_line(end + 2))
    return 1;
  self->at = end + 2;
  return factor;
}

/* MATLAB displays zero as 0, so 0.0000 is a number that is merely small. */
static gboolean
is_rounded_away(const char *entry)
{
  entry += *entry == '-';
  return g_str_has_prefix(entry, "0.0000") && !entry[strspn(entry, "0.")];
}

static gboolean
read_displayed_row(Rows *self, GError **error)
{
  ReinsScanner *scanner = self->scanner;
  for (; !strchr("\r\n", *scanner->at); reins_scanner_skip_blanks(scanner)) {
    if (!strchr("+-.0123456789NI*", *scanner->at))
      return reins_fail_at(error, scanner->line,
                           _("This line is not a row of numbers; in MATLAB, mat2str(full(A)) "
                             "writes any matrix in a form that Reins reads"));
    if (!read_entry(self, error))
      return FALSE;
    if (is_rounded_away(self->entry->str))
      return reins_fail_at(error, scanner->line,
                           /* Translators: %s is like 0.0000. “format short g” is MATLAB code. */
                           _("MATLAB displays “%s” for a small number that is not zero; use "
                             "“format short g”, or write 0 for a fixed zero"),
                           reins_excerpt(self->entry->str).text);
  }
  return end_row(self, error);
}

gboolean
reins_scanner_read_display(ReinsScanner *self, ReinsMatrix *matrix, GError **error)
{
  g_autoptr(GString) entry = g_string_new(NULL);
  Rows rows = {self, matrix, entry};
  double factor = 1;
  for (;;) {
    ReinsScanner before = *self;
    reins_scanner_skip_space(self);
    if (!*self->at || *self->at == '>' || self->at[strcspn(self->at, "=\r\n")] == '=') {
      *self = before;
      break;
    }
    if (rows.row == 0)
      factor *= read_factor(self);
    if (!read_displayed_row(&rows, error))
      return FALSE;
  }
  /* Dividing by 1000 rounds once, where multiplying by 0.001 would round twice. */
  for (guint i = 0; i < matrix->entries->len; i++) {
    double *value = &g_array_index(matrix->entries, ReinsEntry, i).value;
    *value = factor < 1 ? *value / round(1 / factor) : *value * factor;
  }
  return TRUE;
}
