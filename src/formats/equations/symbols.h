/* The names of a mathematical text, and the expressions that are made of them. */
#pragma once

#include "formats/equations/dependence.h"
#include "formats/equations/notation.h"

typedef struct {
  const char *key, *spelling;
  guint line;    /* of its equation or definition, or else of its first mention */
  int lowest;    /* a state has a vertex for each order from this one to below the highest */
  int highest;   /* the order that its equation gives */
  guint first;   /* the node of the lowest order, which the others follow */
  guint body;    /* of a function: its value apart from its arguments; else REINS_NONE */
  guint n_plain; /* mentions without a derivative */
  guint8 is_state, is_defined, is_used, is_called;
} ReinsEquationSymbol;

typedef struct {
  ReinsEquationReader *reader;
  ReinsNotation notation;
  GHashTable *by_key;
  GPtrArray *symbols; /* in the order of first mention */
} ReinsSymbolTable;

/* The entry for @name, which is added if it is new. */
ReinsEquationSymbol *reins_symbol_find(ReinsSymbolTable *self, const ReinsToken *name);
/* "x'" or "x(k+1)". */
const char *reins_symbol_spell(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol,
                               int order);
/* The node for that @order of a state, or for any other symbol. */
guint reins_symbol_node(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, int order);

/* The node for the tokens from @start to before @end, or REINS_NONE after a fault. The names from
 * @bound to before @bound_end count as constants there: they are the arguments of a function, or
 * the derivative that the equation gives. */
guint reins_parse_expression(ReinsSymbolTable *self, const ReinsToken *start, const ReinsToken *end,
                             const ReinsToken *bound, const ReinsToken *bound_end);
