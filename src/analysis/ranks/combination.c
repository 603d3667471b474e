/* The point is general, so a ratio that comes out as a small fraction is one everywhere. */
#include "analysis/ranks/combination.h"

#include "base/place.h"

#define MOST_PARAMETERS 40
#define MOST_STATES_WITH_PARAMETERS 8
#define LARGEST_DENOMINATOR 60
#define LARGEST_MULTIPLE 1000

typedef struct {
  const ReinsSpan *span;
  const ReinsModel *model;
  const ReinsScalar *vector;
  GArray *rows, *parameters;
  guint n_forms; /* each parameter, and for the actuators each times the state itself */
} Search;

static GArray *
list_parameters(const ReinsModel *model, guint most)
{
  const ReinsExpressions *graph = model->dynamics.graph;
  g_autofree guint8 *is_variable = g_new0(guint8, reins_expressions_size(graph));
  is_variable[model->dynamics.time] = TRUE;
  for (guint i = 0; i < model->dynamics.quantities->len; i++)
    is_variable[reins_model_quantity(model, i)->symbol] = TRUE;
  GArray *parameters = reins_indices_new();
  reins_indices_add(parameters, REINS_ONE);
  for (ReinsExpr expr = 0; expr < reins_expressions_size(graph) && parameters->len <= most; expr++)
    if (!is_variable[expr] && reins_expr_get_name(graph, expr))
      reins_indices_add(parameters, expr);
  return parameters;
}

/* The term of that @form for the state at @position, and in @rest the entry over its factor. */
static ReinsWeightedState
divide_by_form(const Search *self, guint position, guint form, ReinsScalar *rest)
{
  ReinsField *field = self->span->field;
  guint row = reins_indices_at(self->rows, position);
  ReinsWeightedState term = {self->span->kind.analysis->binding->vertex_of[row], 0,
                             reins_indices_at(self->parameters, form % self->parameters->len),
                             form >= self->parameters->len};
  const double factors[] = {
      self->model->point[term.parameter],
      term.is_squared ? 2 * self->model->point[reins_model_quantity(self->model, row)->symbol] : 1};
  g_autofree ReinsScalar *factor = reins_scalars_new(field, 1);
  reins_scalars_copy(field, rest, reins_scalar_at(field, self->vector, row), 1);
  for (guint i = 0; i < G_N_ELEMENTS(factors); i++) {
    reins_scalar_set(field, factor, factors[i]);
    field->apply(field, REINS_OP_DIVIDE, rest, rest, factor);
  }
  return term;
}

/* Makes @rest an integer by the least factor, with which it scales @unit down and @terms up. */
static int
make_integer(ReinsField *field, const ReinsScalar *rest, ReinsScalar *unit, GArray *terms)
{
  g_autofree ReinsScalar *ratio = reins_scalars_new(field, 1), *sum = reins_scalars_new(field, 1);
  field->apply(field, REINS_OP_DIVIDE, ratio, rest, unit);
  for (int factor = 1; factor <= LARGEST_DENOMINATOR; factor++) {
    field->apply(field, REINS_OP_ADD, sum, sum, ratio);
    int integer = field->get_integer(field, sum, LARGEST_MULTIPLE);
    if (integer == 0)
      continue;
    for (guint i = 0; i < terms->len; i++)
      if (abs(g_array_index(terms, ReinsWeightedState, i).multiple *= factor) > LARGEST_MULTIPLE)
        return G_MAXINT;
    reins_scalar_set(field, sum, factor);
    field->apply(field, REINS_OP_DIVIDE, unit, unit, sum);
    return integer;
  }
  return 0;
}

static GArray *
try_first_form(const Search *self, guint first)
{
  ReinsField *field = self->span->field;
  g_autofree ReinsScalar *unit = reins_scalars_new(field, 1), *rest = reins_scalars_new(field, 1);
  g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(ReinsWeightedState));
  ReinsWeightedState term = divide_by_form(self, 0, first, unit);
  term.multiple = 1;
  g_array_append_val(terms, term);
  for (guint position = 1; position < self->rows->len; position++) {
    term.multiple = 0;
    for (guint form = 0; form < self->n_forms && term.multiple == 0; form++) {
      term = divide_by_form(self, position, form, rest);
      term.multiple = make_integer(field, rest, unit, terms);
    }
    if (term.multiple == 0 || term.multiple == G_MAXINT)
      return NULL;
    g_array_append_val(terms, term);
  }
  return g_steal_pointer(&terms);
}

GArray *
reins_recognise_combination(const ReinsSpan *span, const ReinsScalar *vector)
{
  const ReinsModel *model = span->kind.analysis->binding->model;
  g_autoptr(GArray) rows = reins_indices_new();
  for (guint row = 0; row < span->n_rows; row++)
    if (!reins_scalar_is_zero(reins_scalar_at(span->field, vector, row)))
      reins_indices_add(rows, row);
  g_autoptr(GArray) parameters =
      list_parameters(model, rows->len > MOST_STATES_WITH_PARAMETERS ? 0 : MOST_PARAMETERS);
  gboolean has_squares = span->kind.analysis->side == REINS_ACTUATORS &&
                         reins_matrix_kind_varies(&span->kind) && !model->dynamics.is_discrete;
  Search search = {span, model, vector, rows, parameters, parameters->len * (has_squares ? 2 : 1)};
  GArray *terms = NULL;
  for (guint form = 0; form < search.n_forms && !terms; form++)
    terms = try_first_form(&search, form);
  return terms;
}

/* Without its sign. Empty for 1. */
static void
append_coefficient(GString *text, const ReinsWeightedState *term, const ReinsSystem *system)
{
  const char *name = reins_expr_get_name(system->model->dynamics.graph, term->parameter);
  if (ABS(term->multiple) != 1)
    g_string_append_printf(text, "%d·", ABS(term->multiple));
  if (name)
    g_string_append_printf(text, "%s·", reins_excerpt(name).text);
}

char *
reins_combination_write_sum(const GArray *combination, const ReinsSystem *system)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < combination->len; i++) {
    const ReinsWeightedState *term = &g_array_index(combination, ReinsWeightedState, i);
    g_string_append(text, i == 0 ? "" : term->multiple < 0 ? " − " : " + ");
    append_coefficient(text, term, system);
    g_string_append_printf(text, "%s%s", reins_excerpt(reins_system_name(system, term->state)).text,
                           term->is_squared ? "²" : "");
  }
  return g_string_free(text, FALSE);
}

char *
reins_combination_write_ratio(const GArray *combination, const ReinsSystem *system)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < combination->len; i++) {
    const ReinsWeightedState *term = &g_array_index(combination, ReinsWeightedState, i);
    g_string_append_printf(text, "%s%s", i > 0 ? " : " : "", term->multiple < 0 ? "−" : "");
    append_coefficient(text, term, system);
    if (g_str_has_suffix(text->str, "·"))
      g_string_truncate(text, text->len - strlen("·"));
    else
      g_string_append_c(text, '1');
  }
  return g_string_free(text, FALSE);
}
