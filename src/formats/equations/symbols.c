#include "formats/equations/symbols.h"

#include "algebra/gradient.h"
#include "algebra/substitution.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

void
reins_symbol_table_init(ReinsSymbolTable *self, ReinsEquationReader *reader)
{
  *self = (ReinsSymbolTable){reader,
                             reader->dynamics.graph,
                             {.time = "t"},
                             g_hash_table_new(g_str_hash, g_str_equal),
                             g_ptr_array_new_with_free_func(g_free),
                             g_hash_table_new(NULL, NULL),
                             g_array_new(FALSE, FALSE, sizeof(ReinsVariable)),
                             g_array_new(FALSE, FALSE, sizeof(ReinsScalarEquation)),
                             g_ptr_array_new_with_free_func(g_free)};
}

void
reins_symbol_table_clear(ReinsSymbolTable *self)
{
  g_hash_table_unref(self->by_key);
  g_ptr_array_unref(self->symbols);
  g_hash_table_unref(self->by_expr);
  g_array_unref(self->variables);
  g_array_unref(self->equations);
  g_ptr_array_unref(self->matrices);
  g_clear_pointer(&self->given, g_hash_table_unref);
}

ReinsEquationSymbol *
reins_symbol_find(ReinsSymbolTable *self, const ReinsToken *name)
{
  ReinsEquationSymbol *symbol = g_hash_table_lookup(self->by_key, name->key);
  if (symbol)
    return symbol;
  symbol = g_new(ReinsEquationSymbol, 1);
  *symbol = (ReinsEquationSymbol){name->key, name->spelling, name->line};
  g_hash_table_insert(self->by_key, (char *)name->key, symbol);
  g_ptr_array_add(self->symbols, symbol);
  return symbol;
}

ReinsEquationSymbol *
reins_symbol_element(ReinsSymbolTable *self, const ReinsEquationSymbol *vector, guint index)
{
  const char *gap = g_ascii_isdigit(vector->key[strlen(vector->key) - 1]) ? "_" : "";
  ReinsToken name = {reins_reader_print(self->reader, "%s%s%u", vector->key, gap, index + 1),
                     reins_reader_print(self->reader, "%s%s%u", vector->spelling, gap, index + 1),
                     .line = vector->line};
  ReinsEquationSymbol *element = reins_symbol_find(self, &name);
  element->is_used = TRUE;
  element->is_timed |= vector->is_timed;
  element->n_plain += vector->n_plain;
  gpointer role = g_hash_table_lookup(self->reader->roles, vector->key);
  if (GPOINTER_TO_UINT(role) == REINS_ROLE_INPUT + 1)
    g_hash_table_insert(self->reader->roles, (char *)element->key, role);
  if (vector->is_state)
    element->is_state = element->is_on_left = element->is_no_flow = TRUE;
  return element;
}

const char *
reins_symbol_spell(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol, int order)
{
  if (order == 0)
    return symbol->spelling;
  if (self->notation.step)
    return reins_reader_print(self->reader, "%s(%c%+d)", symbol->spelling, self->notation.step,
                              order);
  if (order > 3)
    return reins_reader_print(self->reader, "%s^{(%d)}", symbol->spelling, order);
  return reins_reader_print(self->reader, "%s%.*s", symbol->spelling, order, "'''");
}

const char *
reins_symbol_label(ReinsSymbolTable *self, const char *key, int order)
{
  return order == 0 ? key : reins_reader_print(self->reader, "%s\n%d", key, order);
}

ReinsExpr
reins_symbol_variable(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, int order)
{
  ReinsExpr expr = reins_expr_symbol(self->graph, reins_symbol_label(self, symbol->key, order));
  if (expr == REINS_UNDEFINED || reins_variable_of(self, expr))
    return expr;
  g_array_append_vals(self->variables, &(ReinsVariable){symbol, order, expr}, 1);
  g_hash_table_insert(self->by_expr, GUINT_TO_POINTER(expr),
                      GUINT_TO_POINTER(self->variables->len));
  symbol->lowest = MIN(symbol->lowest, order);
  symbol->highest = MAX(symbol->highest, order);
  return expr;
}

const ReinsVariable *
reins_variable_of(const ReinsSymbolTable *self, ReinsExpr expr)
{
  guint place = GPOINTER_TO_UINT(g_hash_table_lookup(self->by_expr, GUINT_TO_POINTER(expr)));
  return place > 0 ? &g_array_index(self->variables, ReinsVariable, place - 1) : NULL;
}

gboolean
reins_symbol_is_free(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol)
{
  return !symbol->is_state && !symbol->definition &&
         !g_hash_table_contains(self->reader->roles, symbol->key);
}

static gboolean
is_terminal(const ReinsSymbolTable *self, const char *key, ReinsRole role, char letter)
{
  return reins_reader_has_role(self->reader, key, role) ||
         (reins_names_terminal(key, letter) && !g_hash_table_contains(self->reader->roles, key));
}

gboolean
reins_symbol_is_input(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol)
{
  return !symbol->is_state && !symbol->is_feedback &&
         is_terminal(self, symbol->key, REINS_ROLE_INPUT, 'u');
}

gboolean
reins_symbol_is_output(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol)
{
  return !symbol->is_state && is_terminal(self, symbol->key, REINS_ROLE_OUTPUT, 'y');
}

const char *
reins_symbol_flow_key(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol)
{
  return reins_reader_print(self->reader, "%s'", symbol->key);
}

gboolean
reins_symbols_check_room(ReinsSymbolTable *self)
{
  return !self->graph->is_full ||
         reins_reader_fault(
             self->reader, 0,
             _("The equations and their derivatives are past the limit of %d operations"),
             REINS_MOST_OPERATIONS);
}

guint8 *
reins_symbols_mark_parts(const ReinsSymbolTable *self)
{
  guint8 *parts = g_new0(guint8, reins_expressions_size(self->graph));
  for (guint i = 0; i < self->variables->len; i++) {
    const ReinsVariable *variable = &g_array_index(self->variables, ReinsVariable, i);
    parts[variable->expr] = variable->symbol->is_state                      ? REINS_HAS_STATE
                            : reins_symbol_is_input(self, variable->symbol) ? REINS_HAS_INPUT
                                                                            : 0;
  }
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self->graph); expr++) {
    const ReinsOperation *node = reins_expr_at(self->graph, expr);
    parts[expr] |= parts[node->operands[0]] | parts[node->operands[1]];
  }
  return parts;
}

/* The derivative of the symbol @leaf. */
static ReinsExpr
rate_of(ReinsSymbolTable *self, ReinsExpr leaf)
{
  const ReinsVariable *variable = reins_variable_of(self, leaf);
  if (!variable)
    return leaf == self->reader->dynamics.time ? REINS_ONE : REINS_ZERO;
  ReinsEquationSymbol *symbol = variable->symbol;
  symbol->is_in_product = TRUE;
  symbol->is_state |= reins_reader_has_role(self->reader, symbol->key, REINS_ROLE_STATE);
  symbol->derivative_line = symbol->derivative_line ? symbol->derivative_line : symbol->line;
  if (!symbol->is_state && !symbol->is_timed && !symbol->is_implicit &&
      !reins_symbol_is_input(self, symbol))
    return REINS_ZERO;
  symbol->is_no_flow = TRUE;
  return reins_symbol_variable(self, symbol, variable->order + 1);
}

ReinsExpr
reins_symbols_differentiate(ReinsSymbolTable *self, ReinsExpr expr)
{
  /* A graph of its own keeps the work in proportion to @expr. */
  g_autoptr(ReinsExpressions) small = reins_expressions_new();
  g_autoptr(ReinsSubstitution) there = reins_substitution_new(self->graph, small);
  g_autoptr(ReinsSubstitution) back = reins_substitution_new(small, self->graph);
  g_autoptr(GArray) leaves = reins_expr_list_symbols(self->graph, expr);
  g_autofree ReinsExpr *copies = g_new(ReinsExpr, leaves->len + 1);
  for (guint i = 0; i < leaves->len; i++)
    copies[i] = reins_substitute(there, reins_indices_at(leaves, i), NULL);
  g_autoptr(ReinsGradients) gradients = reins_gradients_new(small, copies, leaves->len);
  const GArray *partials = reins_gradient_of(gradients, reins_substitute(there, expr, NULL));
  ReinsExpr sum = REINS_ZERO;
  for (guint i = 0; i < partials->len; i++) {
    ReinsPartial partial = g_array_index(partials, ReinsPartial, i);
    ReinsExpr rate = rate_of(self, reins_indices_at(leaves, partial.variable));
    ReinsExpr slope = reins_substitute(back, partial.value, NULL);
    sum = reins_expr_add(self->graph, sum, reins_expr_multiply(self->graph, slope, rate));
  }
  return sum;
}
