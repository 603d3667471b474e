/* Finds the matrices that MATLAB or Python source writes out, by top-down parsing of an island
 * grammar: other statements are skipped. It runs nothing, so a variable that a statement computes
 * or changes is marked as one that cannot be used. */
#include "base/file.h"
#include "base/place.h"
#include "formats/format.h"
#include "formats/matlab/model-display.h"
#include "formats/matlab/values.h"
#include "model/system.h"

#include <glib/gi18n.h>

#define MOST_VARIABLES 10000
#define ENDS_STATEMENT ",;\r\n"
#define MODEL_FUNCTIONS "ss dss StateSpace lti dlti"
#define MODEL_FIELDS "ABCDE"

/* Matrices with no name take these in turn. */
static const char *const usual_names[] = {"A", "B", "W", NULL};

typedef struct {
  ReinsScanner scanner;
  GPtrArray *matrices;
  guint n_unnamed;
  char *model; /* the one whose matrices are being displayed, or NULL */
} Reader;

static gboolean
skip_statement(ReinsScanner *scanner)
{
  return reins_scanner_skip_to(scanner, ENDS_STATEMENT);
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

static char *
name_field(const char *model, char field)
{
  return g_strdup_printf("%s.%c", model, field);
}

/* What was known of a model does not outlast a new value for it. */
static void
forget_fields(Reader *self, const char *model)
{
  for (const char *field = MODEL_FIELDS; *field; field++) {
    g_autofree char *name = name_field(model, *field);
    ReinsMatrix *matrix = g_hash_table_lookup(self->scanner.variables, name);
    if (g_hash_table_remove(self->scanner.variables, name))
      g_ptr_array_remove(self->matrices, matrix);
  }
}

/* A variable, or a value that is written out. It stops at the comma or the bracket after it. */
static ReinsMatrix *
read_argument(ReinsScanner *scanner, const char *field)
{
  reins_scanner_skip_space(scanner);
  ReinsScanner start = *scanner;
  g_autofree char *name = reins_scanner_read_name(scanner);
  const ReinsMatrix *known = name ? g_hash_table_lookup(scanner->variables, name) : NULL;
  reins_scanner_skip_space(scanner);
  if (known && strchr(",)", *scanner->at))
    return reins_matrix_new_alias(known, field, start.line);

  *scanner = start;
  ReinsMatrix *matrix = reins_matrix_new(field, start.line);
  gboolean is_written = reins_scanner_read_value(scanner, ",)\r\n", matrix);
  reins_scanner_skip_space(scanner);
  if (!is_written || !strchr(",)", *scanner->at)) {
    mark_computed(matrix, start.line);
    *scanner = start;
    reins_scanner_skip_to(scanner, ",)");
  }
  return matrix;
}

/* The arguments of ss(A, B, C, D) or dss(A, B, C, D, E), and an option 'E' after them. */
static void
read_arguments(ReinsScanner *scanner, const char *model, guint most, GPtrArray *fields)
{
  gboolean e_follows = FALSE;
  do {
    reins_scanner_skip_space(scanner);
    gboolean is_text = *scanner->at == '\'' || *scanner->at == '"';
    most = is_text ? 0 : most;
    if (e_follows || fields->len < most) {
      g_autofree char *field = name_field(model, e_follows ? 'E' : MODEL_FIELDS[fields->len]);
      g_ptr_array_add(fields, read_argument(scanner, field));
      e_follows = FALSE;
    } else {
      e_follows =
          is_text && g_ascii_toupper(scanner->at[1]) == 'E' && scanner->at[2] == *scanner->at;
      reins_scanner_skip_to(scanner, ",)");
    }
  } while (reins_scanner_take(scanner, ","));
}

/* A model's matrices become the variables "sys.A", "sys.B" and so on. FALSE where no model is made
 * of matrices here. */
static gboolean
read_model(Reader *self, const char *model, const char *ends)
{
  ReinsScanner scanner = self->scanner;
  g_autofree char *name = reins_scanner_read_name(&scanner);
  g_autoptr(GPtrArray) fields = reins_matrices_new();
  if (!name || !reins_word_is_among(reins_function_plain_name(name), MODEL_FUNCTIONS) ||
      !reins_scanner_take(&scanner, "("))
    return FALSE;
  read_arguments(&scanner, model, g_str_equal(reins_function_plain_name(name), "dss") ? 5 : 4,
                 fields);
  /* With fewer arguments, SciPy's lti() makes a transfer function. */
  if (fields->len < (g_str_has_suffix(name, "lti") ? 4 : 2) || !reins_scanner_take(&scanner, ")"))
    return FALSE;
  reins_scanner_skip_blanks(&scanner);
  if (!strchr(ends, *scanner.at))
    return FALSE;
  self->scanner = scanner;
  forget_fields(self, model);
  for (guint i = 0; i < fields->len; i++)
    assign(self, reins_matrix_ref(fields->pdata[i]));
  return TRUE;
}

/* Below a line "sys =", the matrices of a model follow as "A =", or in older versions as "a =". */
static ReinsMatrix *
read_displayed(Reader *self, const char *name, guint line)
{
  ReinsScanner *scanner = &self->scanner;
  gboolean is_labelled = reins_scanner_shows_labels(scanner);
  gboolean is_empty = g_str_has_prefix(scanner->at, "Empty matrix");
  g_autofree char *field = (is_labelled || is_empty) && self->model && !name[1]
                               ? name_field(self->model, g_ascii_toupper(*name))
                               : NULL;
  g_autoptr(ReinsMatrix) matrix = reins_matrix_new(field ? field : name, line);
  if (is_labelled)
    reins_scanner_read_labelled(scanner, matrix, &matrix->fault);
  else if (!is_empty)
    reins_scanner_read_display(scanner, matrix, &matrix->fault);
  if (is_labelled || is_empty || matrix->fault || matrix->n_rows > 0)
    return g_steal_pointer(&matrix);
  g_free(self->model);
  self->model = g_strdup(name);
  return NULL;
}

static void
read_assignment(Reader *self, const char *name)
{
  ReinsScanner *scanner = &self->scanner;
  guint line = scanner->line;
  reins_scanner_skip_blanks(scanner);
  ReinsScanner start = *scanner;
  reins_scanner_skip_space(scanner);
  if (read_model(self, name, ENDS_STATEMENT))
    return;
  gboolean is_displayed = scanner->line > start.line && *scanner->at != '[';
  ReinsMatrix *matrix =
      is_displayed ? read_displayed(self, name, line) : reins_matrix_new(name, line);
  if (is_displayed ? matrix && matrix->fault
                   : !reins_scanner_read_value(scanner, ENDS_STATEMENT, matrix)) {
    *scanner = start;
    skip_statement(scanner);
    matrix->is_unrelated = !matrix->fault && reins_scanner_computes_no_matrix(start, scanner->at);
    mark_computed(matrix, line);
  }
  forget_fields(self, name);
  if (matrix)
    assign(self, matrix);
}

/* In "A(1, 2) = 3", "A += 1" or "[A, B] = f()", which lies from @target on. */
static void
mark_targets(Reader *self, ReinsScanner target)
{
  gboolean several = reins_scanner_take(&target, "[");
  for (char *next; (next = reins_scanner_read_name(&target)); reins_scanner_take(&target, ",")) {
    g_autofree char *name = next;
    ReinsMatrix *matrix = g_hash_table_lookup(target.variables, name);
    /* In MATLAB, "B(2, 1) = 1" makes a B where there was none. */
    if (!matrix && *target.at == '(' &&
        (g_strv_contains(usual_names, name) || g_str_equal(name, "C")))
      assign(self, matrix = reins_matrix_new(name, target.line));
    /* One that is filled entry by entry is taken to keep its size. */
    if (matrix)
      matrix->has_size =
          !several &&
          (matrix->has_size || (!matrix->fault && MAX(matrix->n_rows, matrix->n_columns) > 1)) &&
          (*target.at == '(' || *target.at == '[');
    if (matrix)
      mark_computed(matrix, target.line);
    if (!several)
      break;
  }
}

/* On its own from @start, or as in "step(ss(…))" and "return ss(…)" where there is no A yet. */
static gboolean
read_unnamed_model(Reader *self, ReinsScanner start)
{
  self->scanner = start;
  if (read_model(self, "ans", ENDS_STATEMENT))
    return TRUE;
  g_free(reins_scanner_read_name(&self->scanner));
  reins_scanner_take(&self->scanner, "(");
  return !g_hash_table_contains(start.variables, "A") &&
         read_model(self, "ans", ENDS_STATEMENT ")");
}

static void
read_statement(Reader *self)
{
  ReinsScanner *scanner = &self->scanner;
  ReinsScanner start = *scanner;
  g_autofree char *name = reins_scanner_read_name(scanner);
  /* A Python annotation, as in "A: np.ndarray = …". */
  if (name && scanner->language == REINS_PYTHON &&
      !reins_word_is_among(name, "else try except finally") && reins_scanner_take(scanner, ":"))
    reins_scanner_skip_to(scanner, "=\r\n");
  if (name && !reins_scanner_take(scanner, "==") && reins_scanner_take(scanner, "=")) {
    read_assignment(self, name);
    return;
  }
  if (name && read_unnamed_model(self, start))
    return;
  *scanner = start;
  if (skip_statement(scanner)) {
    mark_targets(self, start);
  } else if ((*start.at == '[' || (name && reins_function_is_wrapper(name))) &&
             usual_names[self->n_unnamed] && self->matrices->len == self->n_unnamed) {
    *scanner = start;
    read_assignment(self, usual_names[self->n_unnamed++]);
  }
}

static ReinsLanguage
find_language(const char *path, const char *text)
{
  if (reins_path_has_extension(path, "m"))
    return REINS_MATLAB;
  return reins_path_has_extension(path, "py") ||
                 reins_text_shows(text, "(^|\\n)(import|from) (numpy|scipy|control)|=\\s*np\\.")
             ? REINS_PYTHON
             : REINS_EITHER_LANGUAGE;
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  g_autoptr(GHashTable) variables = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GPtrArray) matrices = reins_matrices_new();
  const char *text = g_bytes_get_data(contents, NULL);
  gsize n_filled = 0;
  Reader reader = {{text, 1, variables, progress, find_language(source->path, text), &n_filled},
                   matrices};
  ReinsScanner *scanner = &reader.scanner;
  while (*scanner->at && matrices->len < MOST_VARIABLES && !reins_progress_stopped(progress)) {
    if (reins_scanner_take(scanner, ",") || reins_scanner_take(scanner, ";") ||
        reins_scanner_take(scanner, ">") || reins_scanner_skip_break(scanner))
      continue;
    read_statement(&reader);
  }
  g_free(reader.model);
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
  static const char brackets[] = "^(\\[|[\\w.]*(array|matrix)\\(|[\\w.(]*\\bd?ss\\(\\[)";
  static const char assignment[] =
      "(^|[\\r\\n;])[ \\t>]*(?!sep=)[a-z_][\\w.]*(: *np\\.\\w+)?[ \\t]*=\\s*"
      "-?([\\w.]+ *[*/] *)*(\\(*\\[|[\\w.]+\\(|[\\r\\n])";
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
