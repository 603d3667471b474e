#include "formats/equations/equations.h"

#include "base/json-text.h"
#include "base/json-tokens.h"
#include "base/number.h"
#include "base/place.h"
#include "formats/code/code.h"
#include "formats/equations/notation.h"
#include "formats/equations/quantities.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define MOST_FAULTS 100
#define SNIFFED_BYTES 65536

gboolean
reins_reader_fault(ReinsEquationReader *self, guint line, const char *format, ...)
{
  GArray *faults = self->result->faults;
  guint place = 0;
  while (place < faults->len && g_array_index(faults, ReinsEquationFault, place).line < line)
    place++;
  if (place == MOST_FAULTS ||
      (place < faults->len && g_array_index(faults, ReinsEquationFault, place).line == line))
    return FALSE;
  va_list arguments;
  va_start(arguments, format);
  ReinsEquationFault fault = {line, g_strdup_vprintf(format, arguments)};
  va_end(arguments);
  g_array_insert_val(faults, place, fault);
  g_array_set_size(faults, MIN(faults->len, MOST_FAULTS));
  return FALSE;
}

gboolean
reins_reader_fault_unexpected(ReinsEquationReader *self, const ReinsToken *token)
{
  if (token->type == REINS_TOKEN_FAULT)
    return reins_reader_fault(self, token->line, "%s", token->key);
  if (reins_token_ends_statement(token))
    return reins_reader_fault(self, token->line, _("The equation is not complete"));
  ReinsNumberText number = reins_number_rounded(token->number, 6);
  char sign[] = {token->sign, 0};
  return reins_reader_fault(self, token->line, _("“%s” is not expected here"),
                            reins_excerpt(token->spelling ? token->spelling
                                          : token->sign   ? sign
                                                          : number.text)
                                .text);
}

const char *
reins_reader_print(ReinsEquationReader *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return g_string_chunk_insert(self->strings, text);
}

gboolean
reins_reader_has_role(const ReinsEquationReader *self, const char *key, ReinsRole role)
{
  return GPOINTER_TO_UINT(g_hash_table_lookup(self->roles, key)) == role + 1;
}

static void
fault_clear(gpointer fault)
{
  g_free(((ReinsEquationFault *)fault)->message);
}

void
reins_reader_init(ReinsEquationReader *self, ReinsProgress *progress)
{
  ReinsEquations *result = g_new0(ReinsEquations, 1);
  result->faults = g_array_new(FALSE, FALSE, sizeof(ReinsEquationFault));
  g_array_set_clear_func(result->faults, fault_clear);
  result->parameters = g_ptr_array_new_with_free_func(g_free);
  result->undefined = g_ptr_array_new_with_free_func(g_free);
  result->remarks = g_ptr_array_new_with_free_func(g_free);
  *self = (ReinsEquationReader){result, progress, g_string_chunk_new(4096),
                                g_array_new(FALSE, FALSE, sizeof(ReinsDeclaration)),
                                g_hash_table_new(g_str_hash, g_str_equal)};
  self->dynamics =
      (ReinsDynamics){reins_expressions_new(), g_array_new(FALSE, FALSE, sizeof(ReinsQuantity)),
                      g_array_new(FALSE, FALSE, sizeof(ReinsFixedValue))};
  self->operating_point = g_string_new(NULL);
  self->parameters = g_hash_table_new(g_str_hash, g_str_equal);
}

void
reins_reader_clear(ReinsEquationReader *self)
{
  g_clear_pointer(&self->result, reins_equations_free);
  reins_expressions_free(self->dynamics.graph);
  g_array_unref(self->dynamics.quantities);
  g_array_unref(self->dynamics.fixed);
  g_hash_table_unref(self->parameters);
  g_string_free(self->operating_point, TRUE);
  g_hash_table_unref(self->roles);
  g_array_unref(self->declarations);
  g_string_chunk_free(self->strings);
}

void
reins_equations_free(ReinsEquations *self)
{
  g_clear_pointer(&self->system, reins_system_unref);
  g_array_unref(self->faults);
  g_ptr_array_unref(self->parameters);
  g_ptr_array_unref(self->undefined);
  g_ptr_array_unref(self->remarks);
  g_free(self);
}

/* Valid UTF-8 with composed letters, in which every line ends in LF. */
static char *
clean(const char *text, gsize most)
{
  g_autofree char *valid = g_utf8_make_valid(text, (gssize)strnlen(text, most));
  char *copy = reins_compose_letters(valid), *end = copy;
  for (const char *c = copy; *c; c++)
    if (*c != '\r' || c[1] != '\n')
      *end++ = (char)(*c == '\r' ? '\n' : *c);
  *end = 0;
  return copy;
}

/* A page whose formulas have a model may show code too. */
static ReinsDialect
choose_dialect(const char *text)
{
  ReinsDialect dialect = reins_find_dialect(text);
  if (dialect == REINS_DIALECT_MATHEMATICS ||
      !(strstr(text, "\n```") || strstr(text, "\\begin{document}")))
    return dialect;
  g_auto(ReinsEquationReader) reader;
  reins_reader_init(&reader, NULL);
  g_autofree char *formulas = reins_keep_formulas(&reader, text);
  return formulas && reins_mathematics_recognise(&reader, text) ? REINS_DIALECT_MATHEMATICS
                                                                : dialect;
}

static void
blame_language(ReinsEquationReader *self, const char *text)
{
  const char *language = reins_find_other_language(text);
  if (!language)
    return;
  g_array_set_size(self->result->faults, 0);
  /* Translators: %s is a programming language. */
  reins_reader_fault(self, 0,
                     _("This looks like %s; Reins reads MATLAB, Octave, Python, and equations in "
                       "plain text or LaTeX"),
                     language);
}

ReinsEquations *
reins_equations_read(const char *text, ReinsProgress *progress)
{
  g_auto(ReinsEquationReader) reader;
  reins_reader_init(&reader, progress);
  g_autofree char *lines = clean(text, REINS_MAX_EQUATION_BYTES);
  ReinsDialect dialect = choose_dialect(lines);
  reins_read_declarations(&reader, lines, dialect);
  if (strlen(text) > REINS_MAX_EQUATION_BYTES)
    reins_reader_fault(&reader, 0, _("The equations are past the limit of 16 MB"));
  else if (dialect == REINS_DIALECT_MATHEMATICS)
    reins_read_mathematics(&reader, lines);
  else
    reins_read_code(&reader, lines, dialect);
  if (reader.result->faults->len == 0 && reader.operating_point->len > 0)
    reins_read_operating_point(&reader);
  if (reader.result->faults->len == 0)
    reins_reader_finish(&reader);
  else
    blame_language(&reader, text);
  return reins_progress_stopped(progress) ? NULL : g_steal_pointer(&reader.result);
}

/* Equations may add terms to the matrices beside them, but they leave out a C with no y = C x. */
static gboolean
says_all_in_equations(const char *text)
{
  g_autoptr(ReinsEquations) equations = reins_equations_read(text, NULL);
  const ReinsModel *model = equations->system ? equations->system->model : NULL;
  return model &&
         (reins_model_quantity(model, model->dynamics.quantities->len - 1)->kind == REINS_OUTPUT ||
          !g_regex_match_simple("\\bC *=", text, G_REGEX_RAW, 0));
}

gboolean
reins_equations_recognise(const char *text)
{
  g_autofree char *start = clean(text, SNIFFED_BYTES);
  if (!strchr(start, '=') && !strstr(start, "return") && !strstr(start, "lambda") &&
      !strchr(start, '@') && !strstr(start, "<-"))
    return FALSE;
  if (reins_find_other_language(start))
    return TRUE;
  g_auto(ReinsEquationReader) reader;
  reins_reader_init(&reader, NULL);
  ReinsDialect dialect = choose_dialect(start);
  reins_read_declarations(&reader, start, dialect);
  if (dialect != REINS_DIALECT_MATHEMATICS)
    return !reins_code_has_matrices(start, dialect) && reins_code_recognise(start, dialect);
  return reins_mathematics_recognise(&reader, start) &&
         (!reins_code_has_matrices(start, dialect) || says_all_in_equations(start));
}

static gboolean
take_string(const ReinsJsonToken *token, gpointer text, GError **error)
{
  if (token->type == REINS_JSON_STRING && token->depth == 0)
    *(char **)text = g_utf8_make_valid(token->text, (gssize)token->length);
  return TRUE;
}

char *
reins_equations_get_text(const ReinsSystem *system)
{
  const char *json = reins_system_get_property(system, REINS_EQUATIONS_PROPERTY);
  g_autoptr(GBytes) bytes = json ? g_bytes_new_static(json, strlen(json)) : NULL;
  char *text = NULL;
  guint offset;
  if (bytes)
    reins_json_scan(bytes, take_string, (gpointer)&text, NULL, &offset, NULL);
  return text;
}

void
reins_equations_set_text(ReinsSystem *system, const char *text)
{
  GArray *properties = system->tables[REINS_PROPERTIES];
  for (guint i = 0; !text && i < properties->len; i++)
    if (g_str_equal(g_array_index(properties, ReinsProperty, i).key, REINS_EQUATIONS_PROPERTY))
      g_array_remove_index(properties, i);
  if (!text) {
    reins_system_set_model(system, NULL);
    return;
  }
  g_autoptr(GString) json = g_string_new(NULL);
  reins_json_append_string(json, text, -1);
  reins_system_set_property(system, REINS_EQUATIONS_PROPERTY, json->str);
}

gboolean
reins_equations_restore_model(ReinsSystem *system, ReinsProgress *progress, GError **error)
{
  g_autofree char *text = reins_equations_get_text(system);
  g_autoptr(ReinsEquations) equations = text ? reins_equations_read(text, progress) : NULL;
  if (equations && equations->system)
    reins_system_set_model(system, equations->system->model);
  return reins_progress_check(progress, error);
}
