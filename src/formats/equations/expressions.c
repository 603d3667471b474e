/* Recursive descent over a mathematical expression. The order of operations matters only in so far
 * as it decides what a factor 0 removes. */
#include "formats/equations/symbols.h"

#include "base/limits.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsSymbolTable *table;
  ReinsDependence *graph;
  const ReinsToken *c, *end, *bound, *bound_end;
  guint depth;
  gboolean is_between_bars, has_failed;
} Parser;

static guint parse_list(Parser *self, gboolean *has_comma);

ReinsEquationSymbol *
reins_symbol_find(ReinsSymbolTable *self, const ReinsToken *name)
{
  ReinsEquationSymbol *symbol = g_hash_table_lookup(self->by_key, name->key);
  if (symbol)
    return symbol;
  symbol = g_new(ReinsEquationSymbol, 1);
  *symbol = (ReinsEquationSymbol){name->key, name->spelling, name->line, .first = REINS_NONE,
                                  .body = REINS_NONE};
  g_hash_table_insert(self->by_key, (char *)name->key, symbol);
  g_ptr_array_add(self->symbols, symbol);
  return symbol;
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

guint
reins_symbol_node(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, int order)
{
  if (!symbol->is_state)
    symbol->lowest = symbol->highest = order = 0;
  if (symbol->first == REINS_NONE)
    for (int each = symbol->lowest; each <= symbol->highest; each++) {
      guint node = reins_node_symbol(self->reader->graph, reins_symbol_spell(self, symbol, each),
                                     symbol->line);
      symbol->first = MIN(symbol->first, node);
    }
  return symbol->first + (order - symbol->lowest);
}

static guint
fail(Parser *self, const char *message)
{
  const ReinsToken *token = self->c < self->end ? self->c : self->end - 1;
  if (!self->has_failed && message)
    reins_reader_fault(self->table->reader, token->line, "%s", message);
  else if (!self->has_failed)
    reins_reader_fault_unexpected(self->table->reader, token);
  self->has_failed = TRUE;
  self->c = self->end;
  return REINS_NODE_CONSTANT;
}

static gboolean
sees(const Parser *self, const char *signs)
{
  return self->c < self->end && reins_token_is_any(self->c, signs);
}

static gboolean
take(Parser *self, const char *signs)
{
  gboolean matches = sees(self, signs);
  self->c += matches;
  return matches;
}

static gboolean
is_bound(const Parser *self, const ReinsToken *name)
{
  for (const ReinsToken *c = self->bound; c != self->bound_end; c++)
    if (c->type == REINS_TOKEN_NAME && c->order == name->order && g_str_equal(c->key, name->key))
      return TRUE;
  return FALSE;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static guint
parse_enclosed(Parser *self, gboolean *has_comma)
{
  gboolean is_bar = reins_token_is(self->c, '|'), was_between_bars = self->is_between_bars;
  if (self->depth == REINS_MAX_NESTING)
    return fail(self, reins_refusal_text(REINS_REFUSE_NESTING));
  self->c++;
  self->depth++;
  self->is_between_bars = is_bar;
  guint value = parse_list(self, has_comma);
  self->is_between_bars = was_between_bars;
  self->depth--;
  if (!take(self, is_bar ? "|" : ")"))
    return fail(self, self->c < self->end ? NULL : _("A bracket is not closed"));
  return value;
}

/* f(x) and f·(x) depend on the same variables, so they need not be told apart. */
static guint
parse_name(Parser *self)
{
  const ReinsToken *name = self->c++;
  gboolean is_euler = g_str_equal(name->key, "e") && sees(self, "^") &&
                      !reins_symbol_find(self->table, name)->is_state &&
                      !reins_symbol_find(self->table, name)->is_defined &&
                      !g_hash_table_contains(self->table->reader->roles, "e");
  if (name->is_initial || is_euler || is_bound(self, name))
    return REINS_NODE_CONSTANT;
  ReinsEquationSymbol *symbol = reins_symbol_find(self->table, name);
  if (symbol->is_defined && !symbol->is_state && name->order != 0)
    return fail(self, reins_reader_print(self->table->reader,
                                         _("“%s” is used at another time than that of its "
                                           "definition; write out its value there"),
                                         reins_excerpt(symbol->spelling).text));
  gboolean has_comma = FALSE, is_applied = sees(self, "(");
  guint argument = is_applied ? parse_enclosed(self, &has_comma) : REINS_NODE_CONSTANT;
  symbol->is_used = TRUE;
  symbol->is_called |= has_comma;
  guint value = is_applied && symbol->body != REINS_NONE
                    ? symbol->body
                    : reins_symbol_node(self->table, symbol, name->order);
  return reins_node_product(self->graph, value, reins_node_function(self->graph, argument));
}

static guint
parse_primary(Parser *self)
{
  gboolean has_comma = FALSE;
  while (take(self, "+-"))
    ;
  if (self->c == self->end)
    return fail(self, _("The equation is not complete"));
  if (self->c->type == REINS_TOKEN_NAME)
    return parse_name(self);
  if (self->c->type == REINS_TOKEN_NUMBER)
    return self->c++->number == 0 ? REINS_NODE_ZERO : REINS_NODE_CONSTANT;
  if (!sees(self, "(|"))
    return fail(self, NULL);
  guint value = parse_enclosed(self, &has_comma);
  return has_comma ? fail(self, reins_refusal_text(REINS_REFUSE_MATRIX)) : value;
}

/* A divisor and an exponent are like factors that are never 0. */
static guint
parse_product(Parser *self)
{
  guint value = parse_primary(self);
  while (self->c < self->end && !sees(self, self->is_between_bars ? "+-<>,)=|" : "+-<>,)=")) {
    gboolean is_factor = take(self, "*") || !take(self, "/^");
    guint next = parse_primary(self);
    value = reins_node_product(self->graph, value,
                               is_factor ? next : reins_node_function(self->graph, next));
  }
  return value;
}

static guint
parse_list(Parser *self, gboolean *has_comma)
{
  guint value = parse_product(self);
  while (sees(self, "+-<>") || (self->depth > 0 && sees(self, ","))) {
    *has_comma |= sees(self, ",");
    self->c++;
    value = reins_node_sum(self->graph, value, parse_product(self));
  }
  return value;
}
/* NOLINTEND(misc-no-recursion) */

guint
reins_parse_expression(ReinsSymbolTable *self, const ReinsToken *start, const ReinsToken *end,
                       const ReinsToken *bound, const ReinsToken *bound_end)
{
  Parser parser = {self, self->reader->graph, start, end, bound, bound_end};
  gboolean has_comma = FALSE;
  guint value = parse_list(&parser, &has_comma);
  /* In a = b = c, both b and c say what a is. */
  while (take(&parser, "="))
    value = reins_node_sum(parser.graph, value, parse_list(&parser, &has_comma));
  if (parser.c < end)
    fail(&parser, NULL);
  return parser.has_failed ? REINS_NONE : value;
}
