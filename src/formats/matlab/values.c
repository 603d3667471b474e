#include "formats/matlab/values.h"

#include "model/system.h"

#include <math.h>

#define MOST_FILLED 1000000
#define WRAPPERS                                                                                   \
  "array asarray matrix mat asmatrix sparse full logical double sym csr_matrix csc_matrix tensor"

#define SCALAR_FUNCTIONS "pi e sqrt exp log log10 sin cos tan abs pow"
#define OTHER_FUNCTIONS                                                                            \
  "eig eigs eigvals eigvalsh pole poles norm rank matrix_rank det trace cond ctrb obsv gram lyap " \
  "dlyap cov "                                                                                     \
  "tf zpk makeweight logspace linspace randn normal"

const char *
reins_function_plain_name(const char *name)
{
  const char *dot = strrchr(name, '.');
  return dot ? dot + 1 : name;
}

gboolean
reins_function_is_wrapper(const char *name)
{
  return reins_word_is_among(reins_function_plain_name(name), WRAPPERS);
}

/* NULL unless @known is one entry that is not zero. */
static const ReinsEntry *
find_scalar(const ReinsMatrix *known)
{
  return known && !known->fault && known->n_rows == 1 && known->n_columns == 1
             ? reins_matrix_find(known, 0, 0)
             : NULL;
}

/* A number, or a variable that was set to one. */
static gboolean
read_count(ReinsScanner *scanner, guint64 *count)
{
  ReinsScanner after = *scanner;
  g_autofree char *name = reins_scanner_read_name(&after);
  const ReinsMatrix *known = name ? g_hash_table_lookup(scanner->variables, name) : NULL;
  if (g_ascii_isdigit(*after.at) && !name) {
    *count = g_ascii_strtoull(after.at, (char **)&scanner->at, 10);
    return TRUE;
  }
  const ReinsEntry *value = find_scalar(known);
  if (!value || !reins_cell_is_id((ReinsCell){value->kind, value->value}))
    return FALSE;
  *count = (guint64)value->value;
  *scanner = after;
  return TRUE;
}

/* The arguments of eye(), ones() or zeros(). */
static gboolean
read_filled(ReinsScanner *scanner, const char *function, gboolean is_numpy, ReinsMatrix *matrix)
{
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
  if ((*scanner->n_filled += count) > MOST_FILLED)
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

/* What diag() makes of a vector. */
static gboolean
spread_on_diagonal(ReinsMatrix *matrix)
{
  if (MIN(matrix->n_rows, matrix->n_columns) != 1)
    return FALSE;
  for (guint i = 0; i < matrix->entries->len; i++) {
    ReinsEntry *entry = reins_matrix_entry(matrix, i);
    entry->row = entry->column = MAX(entry->row, entry->column);
  }
  matrix->n_rows = matrix->n_columns = MAX(matrix->n_rows, matrix->n_columns);
  matrix->is_flat = FALSE;
  return TRUE;
}

typedef enum {
  OPENS_WRAPPER, /* what follows a comma in it may only be options, such as dtype=float */
  OPENS_ONE_ARGUMENT,
  OPENS_DIAGONAL,
} Opening;

static gboolean
read_closing(ReinsScanner *scanner, Opening opening, ReinsMatrix *matrix)
{
  reins_scanner_skip_space(scanner);
  if (reins_scanner_take(scanner, ",") &&
      (opening != OPENS_WRAPPER || (!reins_scanner_skip_to(scanner, ")") && !matrix->is_flat &&
                                    g_ascii_isdigit(scanner->at[-1]))))
    return FALSE;
  return reins_scanner_take(scanner, ")") &&
         (opening != OPENS_DIAGONAL || spread_on_diagonal(matrix));
}

/* Reads up to the innermost value, and that value. */
static gboolean
read_inwards(ReinsScanner *scanner, Opening *openings, guint *n_open, ReinsMatrix *matrix)
{
  gboolean is_list = scanner->language == REINS_PYTHON;
  for (reins_scanner_skip_blanks(scanner); !reins_scanner_opens_brackets(scanner);
       reins_scanner_skip_space(scanner)) {
    g_autofree char *name = reins_scanner_read_name(scanner);
    const char *function = name ? reins_function_plain_name(name) : "";
    if (!reins_scanner_take(scanner, "("))
      return !name && read_scalar(scanner, matrix) &&
             (*n_open == 0 || openings[*n_open - 1] != OPENS_WRAPPER);
    if (reins_word_is_among(function, "eye speye identity ones zeros"))
      return read_filled(scanner, function, function != name, matrix);
    gboolean is_diagonal = g_str_equal(function, "diag");
    if (*n_open == REINS_MAX_NESTING || (name && !is_diagonal && !reins_function_is_wrapper(name)))
      return FALSE;
    is_list = name ? g_str_has_suffix(function, "array") || (is_list && is_diagonal) : is_list;
    openings[(*n_open)++] = is_diagonal                                ? OPENS_DIAGONAL
                            : !name || g_str_equal(function, "sparse") ? OPENS_ONE_ARGUMENT
                                                                       : OPENS_WRAPPER;
  }
  matrix->is_flat = is_list;
  return reins_scanner_read_brackets(scanner, matrix, &matrix->fault);
}

/* A number, or a name that is not known to be a matrix. @value is NaN where it is not known. */
static gboolean
read_factor(ReinsScanner *scanner, double *value)
{
  g_autofree char *name = reins_scanner_read_name(scanner);
  const ReinsMatrix *known = name ? g_hash_table_lookup(scanner->variables, name) : NULL;
  const ReinsEntry *entry = find_scalar(known);
  *value = entry && entry->kind == REINS_CELL_NUMBER ? entry->value : NAN;
  if (name)
    return *scanner->at != '(' && (!known || entry || known->is_unrelated);
  if (!g_ascii_isdigit(scanner->at[*scanner->at == '.']))
    return FALSE;
  *value = g_ascii_strtod(scanner->at, (char **)&scanner->at);
  return TRUE;
}

/* The product of the factors before a matrix, as in "-2/m * ". */
static double
read_leading_factors(ReinsScanner *scanner)
{
  ReinsScanner ahead = *scanner;
  double product = reins_scanner_take(&ahead, "-") ? -1 : 1, taken = 1, value = 1;
  for (gboolean divides = FALSE; read_factor(&ahead, &value);) {
    product = divides ? product / value : product * value;
    if ((divides = reins_scanner_take(&ahead, "/")))
      continue;
    if (!reins_scanner_take(&ahead, "*") && !reins_scanner_take(&ahead, ".*"))
      break;
    *scanner = ahead;
    taken = product;
  }
  return taken;
}

/* The same after it, as in "/ m". A power keeps the matrix's size, but makes @product NaN. */
static gboolean
read_trailing_factors(ReinsScanner *scanner, double *product)
{
  for (double value = 1;;) {
    reins_scanner_skip_blanks(scanner);
    scanner->at += *scanner->at == '.' && scanner->at[1] && strchr("*/^", scanner->at[1]);
    gboolean is_power = reins_scanner_take(scanner, "**") || reins_scanner_take(scanner, "^");
    gboolean divides = !is_power && reins_scanner_take(scanner, "/");
    if (!is_power && !divides && !reins_scanner_take(scanner, "*"))
      return TRUE;
    if (!read_factor(scanner, &value))
      return FALSE;
    *product = is_power ? NAN : divides ? *product / value : *product * value;
  }
}

gboolean
reins_scanner_read_value(ReinsScanner *self, const char *ends, ReinsMatrix *matrix)
{
  Opening openings[REINS_MAX_NESTING];
  guint n_open = 0;
  const char *start = self->at;
  double factor = read_leading_factors(self);
  gboolean is_scaled = self->at != start;
  reins_scanner_skip_blanks(self);
  /* In Python, a factor repeats a list. */
  gboolean may_be_list = self->language != REINS_MATLAB && (*self->at == '[' || *self->at == '(');
  if (!read_inwards(self, openings, &n_open, matrix))
    return FALSE;
  for (read_transposes(self, matrix); n_open > 0; read_transposes(self, matrix))
    if (!read_closing(self, openings[--n_open], matrix))
      return FALSE;
  if (may_be_list ? is_scaled : !read_trailing_factors(self, &factor))
    return FALSE;
  matrix->has_size = strchr(ends, *self->at) != NULL;
  if (!matrix->has_size || !isnormal(factor))
    return FALSE;
  for (guint i = 0; i < matrix->entries->len; i++)
    reins_matrix_entry(matrix, i)->value *= factor;
  return TRUE;
}

gboolean
reins_scanner_computes_no_matrix(ReinsScanner start, const char *end)
{
  if (*start.at == '"' || *start.at == '\'')
    return TRUE;
  for (gboolean is_first = TRUE; start.at < end; is_first = FALSE) {
    g_autofree char *name = reins_scanner_read_name(&start);
    const ReinsMatrix *known = name ? g_hash_table_lookup(start.variables, name) : NULL;
    char *after = NULL;
    if (name && !known && is_first &&
        reins_word_is_among(reins_function_plain_name(name), OTHER_FUNCTIONS))
      return TRUE;
    if (known  ? !known->is_unrelated && (known->fault || known->n_rows > 1 || known->n_columns > 1)
        : name ? !reins_word_is_among(reins_function_plain_name(name), SCALAR_FUNCTIONS)
               : start.at < end && !strchr("0123456789.+-*/^()", *start.at))
      return FALSE;
    if (!name && start.at < end) {
      g_ascii_strtod(start.at, &after);
      start.at = MAX(after, start.at + 1);
    }
  }
  return TRUE;
}
