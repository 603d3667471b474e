/* The format of scripts that define matrices, and of what MATLAB and NumPy print. */
#include "formats/code/machine.h"

#include "algebra/writing.h"
#include "base/file.h"
#include "base/place.h"
#include "formats/equations/words.h"
#include "formats/format.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_VARIABLES 10000
#define LONGEST_FORMULA 2000
/* They give something else than a matrix of a model. */
#define OTHER_FUNCTIONS                                                                            \
  "eig eigs eigvals eigvalsh pole poles norm rank matrix_rank det trace cond ctrb obsv gram lyap " \
  "dlyap cov tf zpk makeweight logspace linspace randn normal"

typedef struct {
  ReinsMachine *code;
  GPtrArray *matrices;
  GHashTable *by_value, *names; /* value → its matrix; symbol → its name */
  GArray *line_starts;
  gboolean has_model; /* in a variable */
} Exporter;

static guint
find_line(const Exporter *self, guint offset)
{
  guint low = 0, high = self->line_starts->len;
  while (high - low > 1)
    *(reins_indices_at(self->line_starts, (low + high) / 2) <= offset ? &low : &high) =
        (low + high) / 2;
  return low + 1;
}

/* The nearest double, which GMP's own conversion is not. */
static double
round_number(const ReinsExpressions *graph, ReinsExpr constant)
{
  mpq_srcptr number = reins_expr_get_number(graph, constant);
  double quotient = number ? mpz_get_d(mpq_numref(number)) / mpz_get_d(mpq_denref(number)) : NAN;
  double value = isnan(quotient) ? reins_expr_at(graph, constant)->estimate : quotient;
  return value == 0 ? G_MINDOUBLE : value;
}

static gboolean
add_entry(Exporter *self, ReinsMatrix *matrix, guint row, guint column, ReinsValue item)
{
  ReinsMachine *code = self->code;
  guint line = matrix->line;
  ReinsCell cell = {REINS_CELL_FREE, 0, REINS_FREE_ENTRY};
  g_autofree char *text = NULL;
  if (item >= REINS_LAZY_LITERAL) {
    const char *start = code->program->text + (item - REINS_LAZY_LITERAL);
    cell = (ReinsCell){REINS_CELL_NUMBER, g_ascii_strtod(start, NULL)};
    cell.value = cell.value == 0 ? G_MINDOUBLE : cell.value;
    return reins_matrix_add(matrix, row, column, cell, find_line(self, item - REINS_LAZY_LITERAL),
                            &matrix->fault);
  }
  if (item != REINS_FREE_ZERO)
    item = reins_code_combine(code, REINS_INFIX_ADD,
                              reins_code_item(code, &(ReinsArray){.items = &item}, 0), REINS_ZERO);
  const ReinsCodeText *poison = reins_code_as(code, item, REINS_VALUE_POISON);
  if (poison)
    return reins_fail_at(&matrix->fault, poison->line, _("Reins cannot compute “%s”. %s"),
                         reins_excerpt(matrix->name).text, poison->text);
  if (item == REINS_ZERO)
    return TRUE;
  if (item == REINS_UNDEFINED)
    cell = (ReinsCell){REINS_CELL_NAN};
  else if (item < REINS_UNSET && reins_expr_at(code->graph, item)->is_constant)
    cell =
        (ReinsCell){REINS_CELL_NUMBER, round_number(code->graph, item),
                    text = reins_expr_get_integer(code->graph, item, &(gint64){0})
                               ? NULL
                               : reins_expr_write(code->graph, item, self->names, LONGEST_FORMULA)};
  else if (item < REINS_UNSET)
    cell = (ReinsCell){REINS_CELL_WORD, 0,
                       text = reins_expr_write(code->graph, item, self->names, LONGEST_FORMULA)};
  else if (item != REINS_FREE_ZERO)
    cell.text = NULL;
  if (item < REINS_UNSET && cell.kind == REINS_CELL_WORD && !text &&
      reins_expr_at(code->graph, item)->op == REINS_OP_SYMBOL)
    cell = (ReinsCell){REINS_CELL_FREE, 0, REINS_FREE_ENTRY};
  return reins_matrix_add(matrix, row, column, cell, line, &matrix->fault);
}

static void
explain(ReinsMachine *code, ReinsMatrix *matrix, ReinsValue value)
{
  const ReinsUnsized *unknown = reins_code_as(code, value, REINS_VALUE_UNKNOWN);
  ReinsValueKind kind = reins_code_kind(code, value);
  code->line = matrix->line;
  const ReinsCodeText *poison =
      reins_code_as(code, reins_code_not_numbers(code, value), REINS_VALUE_POISON);
  matrix->is_unrelated =
      unknown
          ? unknown->is_one_of_several ||
                (unknown->function && reins_word_is_listed(unknown->function, -1, OTHER_FUNCTIONS))
          : kind != REINS_VALUE_POISON && kind != REINS_VALUE_LIST;
  /* Translators: a variable, and a sentence that gives the cause. */
  reins_fail_at(&matrix->fault, poison->line, _("Reins cannot compute “%s”. %s"),
                reins_excerpt(matrix->name).text, poison->text);
}

static ReinsMatrix *
convert(Exporter *self, const char *name, ReinsValue value, guint line)
{
  ReinsMachine *code = self->code;
  const ReinsCodeText *shown = reins_code_as(code, value, REINS_VALUE_POISON);
  const ReinsMatrix *same =
      shown ? shown->displayed : g_hash_table_lookup(self->by_value, GUINT_TO_POINTER(value));
  if (same)
    return reins_matrix_new_alias(same, name, line);
  ReinsMatrix *matrix = reins_matrix_new(name, line);
  const ReinsArray *array = reins_code_numbers(code, value);
  if (!array || array->shape.rank > 2 || array->is_cell) {
    explain(code, matrix, value);
    return matrix;
  }
  guint n_columns = array->shape.rank == 2 ? array->shape.size[1] : array->count;
  matrix->is_flat = array->shape.rank == 1;
  matrix->has_size = reins_matrix_set_size(matrix, array->count > 0 ? array->count / n_columns : 0,
                                           array->count > 0 ? n_columns : 0, &matrix->fault);
  for (guint i = 0; i < array->count && !matrix->fault; i++)
    if (*reins_code_slot(array, i) != REINS_ZERO)
      add_entry(self, matrix, i / n_columns, i % n_columns, *reins_code_slot(array, i));
  reins_matrix_finish(matrix);
  if (value >= REINS_UNSET)
    g_hash_table_insert(self->by_value, GUINT_TO_POINTER(value), matrix);
  return matrix;
}

static void
add_matrix(Exporter *self, const char *name, ReinsValue value, guint line)
{
  ReinsValueKind kind = reins_code_kind(self->code, value);
  if (kind != REINS_VALUE_UNSET && kind < REINS_VALUE_RECORD &&
      self->matrices->len <= MOST_VARIABLES && !reins_matrices_find(self->matrices, name))
    g_ptr_array_add(self->matrices, convert(self, name, value, line));
}

/* A struct or a model gives "sys.A" and so on. */
static void
add_variable(Exporter *self, const char *name, ReinsValue value, guint line)
{
  const ReinsUnsized *unknown = reins_code_as(self->code, value, REINS_VALUE_UNKNOWN);
  const ReinsCodeRecord *record =
      unknown ? unknown->parts : reins_code_as(self->code, value, REINS_VALUE_RECORD);
  for (guint i = 0; record && record->role != REINS_RECORD_CLASS && i < record->count; i++) {
    const ReinsCodeVariable *field = record->variables[i];
    if (g_ascii_isalpha(*field->name))
      add_matrix(self, reins_code_intern(self->code, "%s.%s", name, field->name), field->value,
                 field->line);
  }
  self->has_model |= record && record->role == REINS_RECORD_STATE_SPACE;
  if (!record || unknown)
    add_matrix(self, name, value, line);
}

/* C = [B, A*B] is Kalman's matrix, and W = B*B' a Gramian. */
static gboolean
is_result_of_analysis(const ReinsCodeVariable *variable)
{
  return variable->source && reins_word_is_listed(variable->name, -1, "C W") &&
         reins_syntax_find(variable->source, reins_syntax_is_name, "A") &&
         reins_syntax_find(variable->source, reins_syntax_is_name, "B") &&
         !reins_syntax_find(variable->source, reins_syntax_is_name, "size") &&
         !reins_syntax_find(variable->source, reins_syntax_is_name, "C");
}

static void
add_scope(Exporter *self, const ReinsCodeRecord *scope)
{
  for (guint i = 0; i < scope->count; i++) {
    const ReinsCodeVariable *each = reins_code_find(scope, scope->variables[i]->name);
    const ReinsUnsized *unknown = reins_code_as(self->code, each->value, REINS_VALUE_UNKNOWN);
    if (!each->is_counter && !is_result_of_analysis(each) &&
        (each->source || !unknown || unknown->parts || unknown->cause != REINS_UNSET))
      add_variable(self, each->name, each->value, each->line);
  }
}

static gboolean
has_state_matrix(const GPtrArray *matrices)
{
  for (guint i = 0; i < matrices->len; i++) {
    const ReinsMatrix *each = matrices->pdata[i];
    if (g_str_equal(each->name, "A") || g_str_has_suffix(each->name, ".A"))
      return TRUE;
  }
  return FALSE;
}

static void
name_symbols(Exporter *self)
{
  GHashTableIter each;
  gpointer symbol = NULL, leaf = NULL;
  for (g_hash_table_iter_init(&each, self->code->leaves);
       g_hash_table_iter_next(&each, &symbol, &leaf);)
    if (*((ReinsUnsized *)leaf)->name &&
        (!((ReinsUnsized *)leaf)->function || !((ReinsUnsized *)leaf)->may_be_renamed))
      g_hash_table_insert(self->names, symbol, (char *)((ReinsUnsized *)leaf)->name);
}

/* Matrices with no name are A, B and W in turn. Those in functions count where the script has no A.
 */
static void
add_all(Exporter *self)
{
  static const char *const usual_names[] = {"A", "B", "W"};
  ReinsMachine *code = self->code;
  name_symbols(self);
  add_scope(self, code->script);
  for (guint i = 0; i < MIN(code->unnamed->len, G_N_ELEMENTS(usual_names)); i++)
    add_matrix(self, usual_names[i], g_array_index(code->unnamed, ReinsUnnamedValue, i).value,
               g_array_index(code->unnamed, ReinsUnnamedValue, i).line);
  for (guint i = 0; i < code->program->functions->len && !has_state_matrix(self->matrices); i++) {
    const ReinsFunction *function = code->program->functions->pdata[i];
    if (!function->is_expression && !function->is_class &&
        !g_hash_table_contains(code->scopes, function))
      reins_code_call_blindly(code, function);
    name_symbols(self);
    if (!function->is_expression && g_hash_table_contains(code->scopes, function))
      add_scope(self, g_hash_table_lookup(code->scopes, function));
  }
  if (code->state_space != REINS_UNSET && !self->has_model &&
      !reins_matrices_find(self->matrices, "sys") &&
      !(has_state_matrix(self->matrices) && reins_matrices_find(self->matrices, "B")))
    add_variable(self, "ans", code->state_space, 0);
}

static ReinsCodeFlags
find_flags(const char *path, const char *text)
{
  if (reins_path_has_extension(path, "m"))
    return REINS_CODE_MATLAB;
  if (reins_path_has_extension(path, "py") ||
      reins_text_shows(text, "(^|\\n)(import \\w|from \\S+ import|def \\w+\\()"))
    return REINS_CODE_PYTHON;
  gboolean is_python = reins_text_shows(
      text,
      "(^|\\n)[^%\\n]*(\\b(np|numpy|ct|control|signal)\\.\\w|\\[\\s*\\[|\\w\\[|array\\(|\"\"\")");
  return REINS_CODE_PRINTED | (is_python ? REINS_CODE_PYTHON : REINS_CODE_MATLAB);
}

static gboolean
has_any_matrix(const GPtrArray *matrices)
{
  for (guint i = 0; i < matrices->len; i++) {
    const ReinsMatrix *each = matrices->pdata[i];
    if (MIN(each->n_rows, each->n_columns) > 1 || (!each->name[1] && strchr("ABCWbc", *each->name)))
      return TRUE;
  }
  return has_state_matrix(matrices);
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  g_autofree char *text = g_strdup(g_bytes_get_data(contents, NULL));
  g_autoptr(GArray) line_starts = reins_indices_new();
  reins_indices_add(line_starts, 0);
  for (char *c = text; (c = strpbrk(c, "\r\n")); c++)
    if ((*c = c[0] == '\r' && c[1] == '\n' ? ' ' : '\n') == '\n')
      reins_indices_add(line_starts, c + 1 - text);
  g_autoptr(ReinsProgram) program =
      reins_program_parse(text, REINS_CODE_MATRICES | find_flags(source->path, text), progress);
  g_autoptr(ReinsMachine) code = reins_code_machine_new(program, NULL, progress);
  g_autoptr(GPtrArray) matrices = reins_matrices_new();
  g_autoptr(GHashTable) by_value = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
  reins_code_run_script(code);
  add_all(&(Exporter){code, matrices, by_value, names, line_starts});
  const ReinsCodeText *stop = reins_code_as(code, code->stop, REINS_VALUE_POISON);
  if (!reins_progress_check(progress, error))
    return FALSE;
  if (stop)
    return reins_fail_at(error, stop->line, "%s", stop->text);
  if (matrices->len > MOST_VARIABLES)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The file is past the limit of 10,000 variables"));
  if (program->functions->len > 0 && !has_any_matrix(matrices))
    return reins_fail_at(error, 0,
                         _("It has no matrix, and no right-hand side such as f(t, x) that gives "
                           "the derivative of a state"));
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
