/* The names of a mathematical text, and the values and equations that are made of them. */
#pragma once

#include "formats/equations/notation.h"

/* A scalar is 1 by 1, and has no `entries`. */
typedef struct {
  guint n_rows, n_columns;
  ReinsExpr scalar;
  const ReinsExpr *entries; /* row by row; they last as long as the table */
} ReinsMathValue;

typedef struct {
  const char *key, *spelling;
  guint line;                   /* of its definition, or else of its first mention */
  guint derivative_line;        /* of the first mention of one */
  guint n_times;                /* at which an input is used */
  int lowest, highest;          /* a state has a vertex for each order but the highest */
  guint n_plain;                /* mentions without a derivative */
  guint n_bare;                 /* those with no bracket after them */
  guint n_raised;               /* those with a power */
  guint size;                   /* of a vector that is not written out, or else 0 */
  const ReinsToken *definition; /* the statement that starts with "name =" or "name(a, b) =" */
  ReinsMathValue value; /* of the definition, once that is read; until then it has no rows */
  guint8 is_state;      /* it has a derivative, and may yet prove to be a flow such as Q̇ */
  guint8 is_on_left;    /* a derivative of it stands on a left side */
  guint8 is_no_flow, is_used, is_called, is_timed, is_bold, is_feedback, is_visited, is_listed;
  guint8 stands_alone;  /* on one side of an equation that does not define it */
  guint8 is_implicit;   /* an equation must be solved for it */
  guint8 is_in_product; /* of which the text takes the derivative */
} ReinsEquationSymbol;

/* A name at one order, which has a symbol of the graph. */
typedef struct {
  ReinsEquationSymbol *symbol;
  int order;
  ReinsExpr expr;
} ReinsVariable;

typedef struct {
  ReinsExpr left, right;
  guint line;
  gboolean is_optional; /* it sets a declared input, so it counts only if it gives an unknown */
  const ReinsEquationSymbol *repeats; /* on its left, which another equation may give too */
} ReinsScalarEquation;

typedef struct {
  ReinsEquationReader *reader;
  ReinsExpressions *graph;
  ReinsNotation notation;
  GHashTable *by_key;
  GPtrArray *symbols;  /* in the order of first mention */
  GHashTable *by_expr; /* → its place in `variables` + 1 */
  GArray *variables;   /* in the order of first use */
  GArray *equations;   /* of ReinsScalarEquation */
  GPtrArray *matrices; /* the entries of all values */
  gsize n_entries;     /* in those */
  GHashTable *given;   /* NULL, or the only names that there are: reins_symbol_label() → value */
  gboolean is_trial;   /* sizes are being sought, so faults do not count */
  gboolean has_new_size; /* one was found */
} ReinsSymbolTable;

void reins_symbol_table_init(ReinsSymbolTable *self, ReinsEquationReader *reader);
void reins_symbol_table_clear(ReinsSymbolTable *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReinsSymbolTable, reins_symbol_table_clear)

/* The entry for @name, which is added if it is new. */
ReinsEquationSymbol *reins_symbol_find(ReinsSymbolTable *self, const ReinsToken *name);
/* x₂ for the vector x and the @index 1. */
ReinsEquationSymbol *reins_symbol_element(ReinsSymbolTable *self, const ReinsEquationSymbol *vector,
                                          guint index);
/* "x'" or "x(k+1)". */
const char *reins_symbol_spell(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol,
                               int order);
/* What tells one variable from all the others. */
const char *reins_symbol_label(ReinsSymbolTable *self, const char *key, int order);
ReinsExpr reins_symbol_variable(ReinsSymbolTable *self, ReinsEquationSymbol *symbol, int order);
/* NULL unless @expr is a variable. Valid until there is a new one. */
const ReinsVariable *reins_variable_of(const ReinsSymbolTable *self, ReinsExpr expr);
/* No state, and neither defined nor declared. */
gboolean reins_symbol_is_free(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol);
/* Declared as one, or named as one. */
gboolean reins_symbol_is_input(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol);
gboolean reins_symbol_is_output(const ReinsSymbolTable *self, const ReinsEquationSymbol *symbol);
/* The key of Q̇ as a name of its own. */
const char *reins_symbol_flow_key(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol);
/* FALSE, with a fault, where the graph is full. */
gboolean reins_symbols_check_room(ReinsSymbolTable *self);

enum {
  REINS_HAS_STATE = 1,
  REINS_HAS_INPUT = 2,
};

/* A new byte for each node of the graph, with those flags. */
guint8 *reins_symbols_mark_parts(const ReinsSymbolTable *self);
/* By time, with the chain rule. */
ReinsExpr reins_symbols_differentiate(ReinsSymbolTable *self, ReinsExpr expr);

/* The value of the tokens from @start to before @end. After a fault it has no rows. Where @head is
 * the f(a, b) of a definition, its arguments are variables, whatever else they mean. */
ReinsMathValue reins_parse_expression(ReinsSymbolTable *self, const ReinsToken *start,
                                      const ReinsToken *end, const ReinsToken *head);

/* Solves the table's equations, and gives the reader its quantities and parameters. */
void reins_find_quantities(ReinsSymbolTable *self, gboolean has_statements);

static inline ReinsMathValue
reins_math_scalar(ReinsExpr expr)
{
  return (ReinsMathValue){1, 1, expr};
}

static inline guint
reins_math_size(ReinsMathValue value)
{
  return value.n_rows * value.n_columns;
}

/* A scalar stands for any entry. */
static inline ReinsExpr
reins_math_entry(ReinsMathValue value, guint index)
{
  return value.entries ? value.entries[index] : value.scalar;
}
