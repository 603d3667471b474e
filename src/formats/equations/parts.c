/* Gives each name of a mathematical text its part: state, input, output or parameter. */
#include "formats/equations/unknowns.h"

#include "algebra/functions.h"
#include "base/place.h"
#include "formats/equations/quantities.h"
#include "model/validation.h"

#include <glib/gi18n.h>

/* One short equation can ask for a million states. */
static gboolean
check_size(ReinsSymbolTable *self)
{
  g_autoptr(GError) error = NULL;
  gsize n_states = 0;
  for (guint i = 0; i < self->symbols->len; i++) {
    const ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    n_states += symbol->is_state ? (gsize)symbol->highest - symbol->lowest : 0;
  }
  if (n_states == 0)
    return reins_reader_fault(self->reader, 0,
                              _("No equation has a derivative, so there is no state"));
  return reins_size_validate(n_states, 0, &error) ||
         reins_reader_fault(self->reader, 0, "%s", error->message);
}

static gboolean
check_declarations(ReinsSymbolTable *self)
{
  for (guint i = 0; i < self->reader->declarations->len; i++) {
    const ReinsDeclaration *each = &g_array_index(self->reader->declarations, ReinsDeclaration, i);
    const ReinsEquationSymbol *symbol = g_hash_table_lookup(self->by_key, each->name.key);
    if (each->role == REINS_ROLE_INPUT && symbol && symbol->is_state)
      reins_reader_fault(self->reader, each->name.line,
                         _("“%s” has a derivative, so it is a state and cannot be an input"),
                         reins_excerpt(each->name.spelling).text);
  }
  return self->reader->result->faults->len == 0;
}

/* A flow such as Q̇ is a name of its own, where it has no equation and there is no Q. */
static void
name_flows(ReinsSymbolTable *self, const GArray *given, ReinsSubstitution *values)
{
  for (guint e = 0; e < given->len; e++)
    if (reins_indices_at(given, e) != REINS_NONE) {
      ReinsEquationSymbol *symbol = reins_variable_of(self, reins_indices_at(given, e))->symbol;
      symbol->is_no_flow = TRUE;
      symbol->is_implicit = !symbol->is_state;
    }
  for (guint i = 0; i < self->variables->len; i++) {
    ReinsVariable variable = g_array_index(self->variables, ReinsVariable, i);
    ReinsEquationSymbol *symbol = variable.symbol;
    if (!symbol->is_state || symbol->is_no_flow || variable.order != symbol->highest)
      continue;
    symbol->key = reins_symbol_flow_key(self, symbol);
    symbol->spelling = reins_reader_print(self->reader, "\\dot{%s}", symbol->spelling);
    symbol->is_state = FALSE;
    g_hash_table_insert(self->by_key, (char *)symbol->key, symbol);
    g_array_index(self->variables, ReinsVariable, i).order = 0;
    reins_substitution_set(values, variable.expr, reins_symbol_variable(self, symbol, 0));
  }
}

/* What is left of the names that are no states: definitions, signals, and other times. */
static void
settle_variable(ReinsSymbolTable *self, ReinsVariable variable, ReinsSubstitution *values)
{
  ReinsEquationSymbol *symbol = variable.symbol;
  gboolean is_input = reins_symbol_is_input(self, symbol);
  if (symbol->is_state || (symbol->is_implicit && variable.order == 0))
    return;
  if (variable.order != 0 && (!self->notation.step || symbol->is_implicit)) {
    reins_reader_fault(self->reader, MAX(symbol->derivative_line, symbol->line),
                       _("No equation gives the derivative of “%s”"),
                       reins_excerpt(symbol->spelling).text);
  } else if (is_input) {
    if (symbol->n_times++ == 1 && !self->reader->dynamics.only_arcs_since)
      self->reader->dynamics.only_arcs_since = _("an input occurs at several times");
    ReinsExpr input = reins_expr_symbol(self->graph, symbol->key);
    if (variable.order != 0)
      reins_substitution_set(
          values, variable.expr,
          symbol->n_times == 1 && symbol->n_plain == 0
              ? input
              : reins_expr_multiply(self->graph, input, reins_expr_fresh(self->graph)));
  } else if (symbol->definition) {
    reins_substitution_set(values, variable.expr, symbol->value.scalar);
  } else if (symbol->is_timed &&
             variable.expr == reins_symbol_variable(self, symbol, variable.order)) {
    ReinsExpr time = reins_expr_add(self->graph, self->reader->dynamics.time,
                                    reins_expr_ratio(self->graph, variable.order, 1));
    reins_substitution_set(values, variable.expr,
                           reins_expr_call_unknown(self->graph, symbol->key, &time, 1));
  }
}

static ReinsExpr
resolve(ReinsSymbolTable *self, ReinsSubstitution *values, ReinsExpr expr, guint line)
{
  ReinsExpr cyclic = REINS_NONE;
  expr =
      self->reader->result->faults->len == 0 ? reins_substitute(values, expr, &cyclic) : REINS_ZERO;
  if (expr == REINS_NONE)
    reins_refuse_nonlinear(self, line, cyclic);
  return expr == REINS_NONE ? REINS_ZERO : expr;
}

static void
add_states(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, guint line,
           ReinsSubstitution *values)
{
  for (int order = symbol->lowest; symbol->is_state && order < symbol->highest; order++) {
    ReinsExpr state = reins_symbol_variable(self, symbol, order);
    ReinsExpr next = resolve(self, values, reins_symbol_variable(self, symbol, order + 1), line);
    reins_reader_add_quantity(
        self->reader,
        &(ReinsQuantity){reins_symbol_spell(self, symbol, order), REINS_STATE, state, next, line});
  }
}

/* Of a vector, each entry. */
static void
add_terminal(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, ReinsVertexKind kind,
             ReinsSubstitution *values)
{
  guint size = MAX(symbol->size, symbol->value.entries ? reins_math_size(symbol->value) : 0);
  for (guint i = 0; i < MAX(size, 1); i++) {
    const ReinsVariable *entry =
        symbol->value.entries ? reins_variable_of(self, symbol->value.entries[i]) : NULL;
    ReinsEquationSymbol *part = size == 0 ? symbol
                                : entry && kind == REINS_INPUT
                                    ? entry->symbol
                                    : reins_symbol_element(self, symbol, i);
    if (part->is_listed)
      continue;
    part->is_listed = TRUE;
    ReinsExpr expr = symbol->value.entries && kind == REINS_OUTPUT
                         ? symbol->value.entries[i]
                         : reins_symbol_variable(self, part, 0);
    reins_reader_add_quantity(
        self->reader,
        &(ReinsQuantity){part->spelling, kind, kind == REINS_INPUT ? expr : REINS_ZERO,
                         kind == REINS_OUTPUT ? resolve(self, values, expr, symbol->line)
                                              : REINS_ZERO,
                         symbol->line});
  }
}

static void
add_declared(ReinsSymbolTable *self, const ReinsDeclaration *declaration, ReinsSubstitution *values)
{
  const ReinsToken *name = &declaration->name;
  if (declaration->role > REINS_ROLE_OUTPUT ||
      (declaration->may_be_prose && !g_hash_table_contains(self->by_key, name->key)))
    return;
  ReinsEquationSymbol *symbol = reins_symbol_find(self, name);
  g_autofree char *stem = g_strndup(name->key, strlen(name->key) - (name->order > 0));
  ReinsEquationSymbol *state = name->order > 0 ? g_hash_table_lookup(self->by_key, stem) : NULL;
  if (state && state->is_state && declaration->role == REINS_ROLE_OUTPUT &&
      name->order <= state->highest)
    reins_reader_add_quantity(
        self->reader,
        &(ReinsQuantity){
            reins_symbol_spell(self, state, name->order), REINS_OUTPUT,
            .value =
                resolve(self, values, reins_symbol_variable(self, state, name->order), name->line),
            .line = name->line});
  else if (declaration->role == REINS_ROLE_INPUT)
    add_terminal(self, symbol, REINS_INPUT, values);
  else if (symbol->is_state || symbol->definition || symbol->is_implicit)
    add_terminal(self, symbol, REINS_OUTPUT, values);
  else
    reins_reader_fault(self->reader, name->line, _("No equation gives the output “%s”"),
                       reins_excerpt(name->spelling).text);
}

/* u2 comes before u10. */
static int
compare_indices(gconstpointer a, gconstpointer b)
{
  const char *first = (*(ReinsEquationSymbol *const *)a)->key;
  const char *second = (*(ReinsEquationSymbol *const *)b)->key;
  return strlen(first) == strlen(second) ? strcmp(first, second)
                                         : (int)strlen(first) - (int)strlen(second);
}

static void
add_undeclared(ReinsSymbolTable *self, ReinsSubstitution *values)
{
  g_autoptr(GArray) results = reins_indices_new();
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    reins_indices_add(results,
                      resolve(self, values, reins_symbol_variable(self, symbol, 0), symbol->line));
  }
  g_autofree guint8 *parts = reins_symbols_mark_parts(self);
  g_autoptr(GPtrArray) inputs = g_ptr_array_new();
  for (guint i = 0; i < results->len; i++) {
    ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    ReinsExpr value = reins_indices_at(results, i);
    if (symbol->is_state || symbol->is_listed)
      continue;
    if (reins_symbol_is_output(self, symbol) &&
        (symbol->value.entries || parts[value] & REINS_HAS_STATE))
      add_terminal(self, symbol, REINS_OUTPUT, values);
    else if (symbol->is_used && reins_symbol_is_input(self, symbol))
      g_ptr_array_add(inputs, symbol);
    else if (parts[value] || symbol->is_called || symbol->size > 0 || symbol->value.entries ||
             (symbol->definition && reins_token_is(symbol->definition + 1, '(')))
      continue;
    else if (symbol->is_used)
      reins_reader_add_parameter(self->reader, symbol->spelling, value);
    else if (symbol->definition) /* The operating point may use it. */
      g_hash_table_insert(self->reader->parameters, (char *)symbol->spelling,
                          GUINT_TO_POINTER(value));
  }
  g_ptr_array_sort(inputs, compare_indices);
  for (guint i = 0; i < inputs->len; i++)
    add_terminal(self, inputs->pdata[i], REINS_INPUT, values);
}

void
reins_find_quantities(ReinsSymbolTable *self, gboolean has_statements)
{
  if (!reins_symbols_check_room(self) || !check_declarations(self) ||
      (has_statements && !check_size(self)))
    return;
  g_autoptr(ReinsSubstitution) values = reins_substitution_new(self->graph, self->graph);
  g_autoptr(GArray) given = reins_solve_equations(self, values);
  if (!given)
    return;
  name_flows(self, given, values);
  for (guint i = 0; i < self->variables->len; i++)
    settle_variable(self, g_array_index(self->variables, ReinsVariable, i), values);
  for (guint e = 0; e < given->len; e++)
    if (reins_indices_at(given, e) != REINS_NONE)
      add_states(self, reins_variable_of(self, reins_indices_at(given, e))->symbol,
                 g_array_index(self->equations, ReinsScalarEquation, e).line, values);
  for (guint i = 0; i < self->reader->declarations->len; i++)
    add_declared(self, &g_array_index(self->reader->declarations, ReinsDeclaration, i), values);
  add_undeclared(self, values);
}
