/* Finds the matrices that MATLAB or Python source writes out, by top-down parsing of an island
 * grammar: other statements are skipped. It runs nothing, so a variable that a statement computes
 * or changes is marked as one that cannot be used. */
#include "base/place.h"
#include "formats/format.h"
#include "formats/matlab/scanner.h"
#include "model/system.h"

#include <glib/gi18n.h>

#define MOST_VARIABLES 10000
#define MOST_FILLED 1000000
#define WRAPPERS                                                                                   \
  "array asarray matrix mat asmatrix sparse full logical double sym csr_matrix csc_matrix tensor"

/* Matrices with no name take these in turn. */
static const char *const usual_names[] = {"A", "B", "W", NULL};

typedef struct {
  ReinsScanner scanner;
  GPtrArray *matrices;
  guint n_unnamed;
  gsize n_filled;
} Reader;

static char *
read_name(ReinsScanner *scanner)
{
  reins_scanner_skip_blanks(scanner);
  const char *start = scanner->at;
  if (!g_ascii_isalpha(*start) && *start != '_')
    return NULL;
  while (g_ascii_isalnum(*scanner->at) || *scanner->at == '_' ||
         (*scanner->at == '.' && g_ascii_isalpha(scanner->at[1])))
    scanner->at++;
  return g_strndup(start, scanner->at - start);
}

/* Without its module, as "array" of "np.array". */
static const char *
plain_function(const char *name)
{
  const char *dot = strrchr(name, '.');
  return dot ? dot + 1 : name;
}

static gboolean
is_wrapper(const char *name)
{
  return reins_word_is_among(plain_function(name), WRAPPERS);
}

static gboolean
at_statement_end(ReinsScanner *scanner)
{
  reins_scanner_skip_blanks(scanner);
  return strchr(",;\r\n", *scanner->at) != NULL;
}

/* Goes to the next of @stops outside brackets and strings. Returns whether it passed an "=". */
static gboolean
skip_to(ReinsScanner *scanner, const char *stops)
{
  gboolean assigns = FALSE;
  char last = ' ';
  for (guint depth = 0;;) {
    reins_scanner_skip_blanks(scanner);
    char c = *scanner->at;
    if (!c || (depth == 0 && strchr(stops, c)))
      return assigns;
    if (reins_scanner_skip_break(scanner))
      continue;
    scanner->at++;
    gboolean transposes = g_ascii_isalnum(last) || strchr(")]}.'", last);
    if (c == '"' || (c == '\'' && !transposes)) {
      scanner->at += strcspn(scanner->at, c == '"' ? "\"\r\n" : "'\r\n");
      scanner->at += *scanner->at == c;
    }
    depth += strchr("([{", c) != NULL;
    depth -= depth > 0 && strchr(")]}", c);
    assigns |= depth == 0 && c == '=' && *scanner->at != '=' && !strchr("=<>~!", last);
    last = c;
  }
}

static gboolean
skip_statement(ReinsScanner *scanner)
{
  return skip_to(scanner, ",;\r\n");
}

static gboolean
read_count(ReinsScanner *scanner, guint64 *count)
{
  reins_scanner_skip_blanks(scanner);
  if (!g_ascii_isdigit(*scanner->at))
    return FALSE;
  *count = g_ascii_strtoull(scanner->at, (char **)&scanner->at, 10);
  return TRUE;
}

/* The arguments of eye(), ones() or zeros(). */
static gboolean
read_filled(Reader *self, const char *function, gboolean is_numpy, ReinsMatrix *matrix)
{
  ReinsScanner *scanner = &self->scanner;
  gboolean diagonal = reins_word_is_among(function, "eye speye identity");
  gboolean paired = reins_scanner_take(scanner, "(");
  guint64 rows = 0, columns = 0;
  if (!read_count(scanner, &rows))
    return FALSE;
  if (!reins_scanner_take(scanner, ",") || !read_count(scanner, &columns))
    columns = is_numpy && !diagonal ? 1 : rows;
  if ((paired && !reins_scanner_take(scanner, ")")) || !reins_scanner_take(scanner, ")") ||
      !reins_matrix_set_size(matrix, rows, columns, &matrix->fault))
    return FALSE;
  if (g_str_equal(function, "zeros"))
    return TRUE;
  guint64 count = diagonal ? MIN(rows, columns) : rows * columns;
  if ((self->n_filled += count) > MOST_FILLED)
    return FALSE;
  for (guint i = 0; i < count; i++)
    reins_matrix_add(matrix, diagonal ? i : i % rows, diagonal ? i : i / rows,
                     (ReinsCell){REINS_CELL_NUMBER, 1}, scanner->line, NULL);
  return TRUE;
}

static gboolean
read_scalar(ReinsScanner *scanner, ReinsMatrix *matrix)
{
  gsize length = strspn(scanner->at, "0123456789.eE+-");
  g_autofree char *text = g_strndup(scanner->at, length);
  ReinsCell cell = reins_cell_read(text, REINS_DECIMAL_POINT);
  scanner->at += length;
  return cell.kind == REINS_CELL_NUMBER && reins_matrix_set_size(matrix, 1, 1, NULL) &&
         reins_matrix_add(matrix, 0, 0, cell, scanner->line, NULL);
}

static void
read_transposes(ReinsScanner *scanner, ReinsMatrix *matrix)
{
  gboolean transposed = FALSE;
  while (reins_scanner_take(scanner, "'") || reins_scanner_take(scanner, ".'") ||
         reins_scanner_take(scanner, ".T"))
    transposed = !transposed;
  if (transposed)
    reins_matrix_transpose(matrix);
}

/* FALSE where the value is not written out, or has a fault. */
static gboolean
read_value(Reader *self, ReinsMatrix *matrix)
{
  ReinsScanner *scanner = &self->scanner;
  guint n_open = 0;
  gboolean filled = FALSE, is_sparse = FALSE;
  for (char *next; !filled && (next = read_name(scanner));) {
    g_autofree char *name = next;
    const char *function = plain_function(name);
    filled = reins_word_is_among(function, "eye speye identity ones zeros");
    if (!reins_scanner_take(scanner, "(") || n_open == REINS_MAX_NESTING ||
        !(filled ? read_filled(self, function, function != name, matrix) : is_wrapper(name)))
      return FALSE;
    matrix->is_flat |= g_str_has_suffix(function, "array");
    is_sparse |= g_str_equal(function, "sparse");
    n_open += !filled;
    while (!filled && reins_scanner_skip_break(scanner))
      reins_scanner_skip_blanks(scanner);
  }
  if (!filled &&
      !(*scanner->at == '[' ? reins_scanner_read_brackets(scanner, matrix, &matrix->fault)
                            : n_open == 0 && read_scalar(scanner, matrix)))
    return FALSE;
  for (read_transposes(scanner, matrix); n_open > 0; n_open--) {
    /* What follows a comma may only be options, such as dtype=float. */
    if (reins_scanner_take(scanner, ",") &&
        (is_sparse ||
         (!skip_to(scanner, ")") && !matrix->is_flat && g_ascii_isdigit(scanner->at[-1]))))
      return FALSE;
    while (reins_scanner_skip_break(scanner))
      reins_scanner_skip_blanks(scanner);
    if (!reins_scanner_take(scanner, ")"))
      return FALSE;
    read_transposes(scanner, matrix);
  }
  return at_statement_end(scanner);
}

static void
mark_computed(ReinsMatrix *matrix, guint line)
{
  if (!matrix->fault)
    reins_fail_at(&matrix->fault, line,
                  /* Translators: %s is a variable. “Here” is a line of a script. */
                  _("“%s” is computed here, and Reins reads only matrices that are written out. "
                    "Run the script and save the result, for example as a MAT-file"),
                  reins_excerpt(matrix->name).text);
}

/* Takes @matrix. */
static void
assign(Reader *self, ReinsMatrix *matrix)
{
  ReinsMatrix *earlier = g_hash_table_lookup(self->scanner.variables, matrix->name);
  g_hash_table_replace(self->scanner.variables, matrix->name, matrix);
  if (earlier)
    g_ptr_array_remove(self->matrices, earlier);
  reins_matrix_finish(matrix);
  g_ptr_array_add(self->matrices, matrix);
}

static void
read_assignment(Reader *self, const char *name)
{
  ReinsScanner *scanner = &self->scanner;
  ReinsMatrix *matrix = reins_matrix_new(name, scanner->line);
  reins_scanner_skip_blanks(scanner);
  ReinsScanner start = *scanner;
  while (reins_scanner_skip_break(scanner))
    reins_scanner_skip_blanks(scanner);
  gboolean displayed = scanner->line > start.line && *scanner->at != '[';
  if (displayed ? !reins_scanner_read_display(scanner, matrix, &matrix->fault)
                : !read_value(self, matrix)) {
    mark_computed(matrix, matrix->line);
    *scanner = start;
    skip_statement(scanner);
  }
  assign(self, matrix);
}

/* In "A(1, 2) = 3", "A += 1" or "[A, B] = f()", which lies from @target on. */
static void
mark_targets(Reader *self, ReinsScanner target)
{
  gboolean several = reins_scanner_take(&target, "[");
  for (char *next; (next = read_name(&target)); reins_scanner_take(&target, ",")) {
    g_autofree char *name = next;
    ReinsMatrix *matrix = g_hash_table_lookup(target.variables, name);
    /* In MATLAB, "B(2, 1) = 1" makes a B where there was none. */
    if (!matrix && *target.at == '(' &&
        (g_strv_contains(usual_names, name) || g_str_equal(name, "C")))
      assign(self, matrix = reins_matrix_new(name, target.line));
    if (matrix)
      mark_computed(matrix, target.line);
    if (!several)
      break;
  }
}

static void
read_statement(Reader *self)
{
  ReinsScanner *scanner = &self->scanner;
  ReinsScanner start = *scanner;
  g_autofree char *name = read_name(scanner);
  if (name && !reins_scanner_take(scanner, "==") && reins_scanner_take(scanner, "=")) {
    read_assignment(self, name);
    return;
  }
  *scanner = start;
  if (skip_statement(scanner)) {
    mark_targets(self, start);
  } else if ((*start.at == '[' || (name && is_wrapper(name))) && usual_names[self->n_unnamed] &&
             self->matrices->len == self->n_unnamed) {
    *scanner = start;
    read_assignment(self, usual_names[self->n_unnamed++]);
  }
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  g_autoptr(GHashTable) variables = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GPtrArray) matrices = reins_matrices_new();
  Reader reader = {{g_bytes_get_data(contents, NULL), 1, variables, progress}, matrices};
  ReinsScanner *scanner = &reader.scanner;
  while (*scanner->at && matrices->len < MOST_VARIABLES && !reins_progress_stopped(progress)) {
    if (reins_scanner_take(scanner, ",") || reins_scanner_take(scanner, ";") ||
        reins_scanner_take(scanner, ">") || reins_scanner_skip_break(scanner))
      continue;
    read_statement(&reader);
  }
  if (!reins_progress_check(progress, error))
    return FALSE;
  if (*scanner->at)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The file is past the limit of 10,000 variables"));
  source->matrices = g_steal_pointer(&matrices);
  return TRUE;
}

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  static const char brackets[] = "^(\\[|[\\w.]*(array|matrix)\\()";
  static const char assignment[] =
      "(^|[\\r\\n;])[ \\t>]*(?!sep=)[a-z_][\\w.]*[ \\t]*=\\s*(\\[|[\\w.]+\\(|[\\r\\n])";
  if (reins_text_shows(sample->substance, brackets) ||
      reins_text_shows(sample->substance, assignment))
    return REINS_EVIDENCE_WEAK;
  return reins_sample_weigh(sample, FALSE, "m py");
}

const ReinsFormat reins_literals_format = {
    .name = N_("MATLAB or NumPy text"),
    .extensions = "m py",
    .flags = REINS_FORMAT_MATRICES | REINS_FORMAT_VARIABLES,
    .recognise = recognise,
    .read = read_source,
};
