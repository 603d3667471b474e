/* A graph of scalar expressions, in which every notation ends. An expression is the number of its
 * node, and its operands have lower numbers.
 *
 * Numbers are exact. Equal expressions are one node, so x − x is REINS_ZERO and a (b + c) is
 * a b + a c: each has a signature, its value modulo a prime at a random point (Schwartz, 1980). Two
 * that differ are confused with a chance of about their degree in 2⁶². */
#pragma once

#include "algebra/operators.h"
#include "base/indices.h"

#include <gmp.h>

#define REINS_MOST_OPERATIONS 5000000

typedef guint ReinsExpr;

enum {
  REINS_ZERO,
  REINS_ONE,
  REINS_UNDEFINED, /* 1 / 0, or √−1. It spreads, but 0 times it is 0. */
  REINS_PI,
};

typedef struct {
  guint64 signature;
  double estimate;       /* of a constant */
  ReinsExpr operands[2]; /* REINS_ZERO where there is none */
  union {
    ReinsExpr slope; /* of a function: its derivative at the operand, which may be a later node */
    guint entry;     /* of a number or a symbol: where its value or its name is kept */
  };
  guint8 op;
  guint8 is_constant; /* it has no symbol */
  guint8 is_rational; /* it has no function */
  guint8 is_truth;    /* it is a condition, or is made of them as below */
} ReinsOperation;

typedef struct {
  GArray *operations, *numbers;
  GPtrArray *names;
  ReinsExpr *table; /* by signature, with open addressing */
  guint table_size;
  gboolean is_full; /* it has reached the limit, so each new expression is REINS_UNDEFINED */
} ReinsExpressions;

ReinsExpressions *reins_expressions_new(void);
void reins_expressions_free(ReinsExpressions *self);

ReinsExpr reins_expr_number(ReinsExpressions *self, mpq_srcptr value);
ReinsExpr reins_expr_ratio(ReinsExpressions *self, long numerator, unsigned long denominator);
/* Digits with an optional point and exponent, as in 0.3 or 1e-6, read exactly. */
ReinsExpr reins_expr_decimal(ReinsExpressions *self, const char *text, gsize length);
/* A quantity with a general value. The same @name gives the same one. */
ReinsExpr reins_expr_symbol(ReinsExpressions *self, const char *name);
/* The same with no name, for any pair of keys. */
ReinsExpr reins_expr_hidden(ReinsExpressions *self, guint64 key, guint64 other_key);
/* One with no name that is like no other. */
ReinsExpr reins_expr_fresh(ReinsExpressions *self);
/* The number or symbol @leaf of another graph. */
ReinsExpr reins_expr_copy_leaf(ReinsExpressions *self, const ReinsExpressions *from,
                               ReinsExpr leaf);

/* @op is REINS_OP_ADD or later. A function of one argument takes REINS_ZERO for @b. */
ReinsExpr reins_expr_apply(ReinsExpressions *self, ReinsOperator op, ReinsExpr a, ReinsExpr b);
/* To any exponent. */
ReinsExpr reins_expr_power(ReinsExpressions *self, ReinsExpr base, ReinsExpr exponent);
/* A branch. @truth is a condition, 1 less a truth, or a product of truths. */
ReinsExpr reins_expr_select(ReinsExpressions *self, ReinsExpr truth, ReinsExpr then,
                            ReinsExpr otherwise);

/* Whether it is a constant with an integer value. */
gboolean reins_expr_get_integer(const ReinsExpressions *self, ReinsExpr expr, gint64 *value);
/* NULL unless it is a number. Valid until the graph grows. */
mpq_srcptr reins_expr_get_number(const ReinsExpressions *self, ReinsExpr expr);
/* NULL unless it is a symbol with a name. */
const char *reins_expr_get_name(const ReinsExpressions *self, ReinsExpr expr);

/* The symbols in @expr, in the order of first mention. A new list, in the time of its nodes. */
GArray *reins_expr_list_symbols(const ReinsExpressions *self, ReinsExpr expr);
/* Extends @marks, a byte for each node, to all their operands, and with @slopes to those. */
void reins_expressions_mark_operands(const ReinsExpressions *self, guint8 *marks, gboolean slopes);

/* @op on doubles. A root or a logarithm of a negative number takes its absolute value. */
double reins_estimate(ReinsOperator op, double a, double b);

static inline guint
reins_expressions_size(const ReinsExpressions *self)
{
  return self->operations->len;
}

/* Valid until the graph grows. */
static inline const ReinsOperation *
reins_expr_at(const ReinsExpressions *self, ReinsExpr expr)
{
  return &g_array_index(self->operations, ReinsOperation, expr);
}

/* NOLINTBEGIN(misc-no-recursion): the slope of a function is made with these */
static inline ReinsExpr
reins_expr_add(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_apply(self, REINS_OP_ADD, a, b);
}

static inline ReinsExpr
reins_expr_subtract(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_apply(self, REINS_OP_SUBTRACT, a, b);
}

static inline ReinsExpr
reins_expr_multiply(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_apply(self, REINS_OP_MULTIPLY, a, b);
}

static inline ReinsExpr
reins_expr_divide(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_apply(self, REINS_OP_DIVIDE, a, b);
}

static inline ReinsExpr
reins_expr_negate(ReinsExpressions *self, ReinsExpr a)
{
  return reins_expr_subtract(self, REINS_ZERO, a);
}

static inline ReinsExpr
reins_expr_function(ReinsExpressions *self, ReinsOperator op, ReinsExpr a)
{
  return reins_expr_apply(self, op, a, REINS_ZERO);
}
/* NOLINTEND(misc-no-recursion) */

/* Truths. That both hold is their product. */
static inline ReinsExpr
reins_expr_less(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_function(self, REINS_OP_IS_POSITIVE, reins_expr_subtract(self, b, a));
}

static inline ReinsExpr
reins_expr_equal(ReinsExpressions *self, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_function(self, REINS_OP_IS_ZERO, reins_expr_subtract(self, a, b));
}

static inline ReinsExpr
reins_expr_not(ReinsExpressions *self, ReinsExpr truth)
{
  return reins_expr_subtract(self, REINS_ONE, truth);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsExpressions, reins_expressions_free)
