#include "algebra/expression.h"

#include "algebra/constants.h"
#include "algebra/residue.h"

#include <math.h>

static ReinsExpr *
slot_of(const ReinsExpressions *self, guint64 signature)
{
  guint mask = self->table_size - 1;
  guint place = (guint)(signature * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15) >> 32) & mask;
  while (self->table[place] != REINS_NONE &&
         reins_expr_at(self, self->table[place])->signature != signature)
    place = (place + 1) & mask;
  return &self->table[place];
}

static void
resize_table(ReinsExpressions *self, guint size)
{
  g_free(self->table);
  self->table = reins_index_map_new(size);
  self->table_size = size;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self); expr++)
    *slot_of(self, reins_expr_at(self, expr)->signature) = expr;
}

static ReinsExpr
append(ReinsExpressions *self, ReinsOperation operation)
{
  ReinsExpr expr = reins_expressions_size(self);
  if ((self->is_full = expr == REINS_MOST_OPERATIONS))
    return REINS_UNDEFINED;
  if (expr > self->table_size / 2)
    resize_table(self, self->table_size * 2);
  g_array_append_val(self->operations, operation);
  return *slot_of(self, operation.signature) = expr;
}

static void
number_clear(gpointer number)
{
  mpq_clear(number);
}

ReinsExpressions *
reins_expressions_new(void)
{
  ReinsExpressions *self = g_new(ReinsExpressions, 1);
  *self = (ReinsExpressions){g_array_new(FALSE, FALSE, sizeof(ReinsOperation)),
                             g_array_new(FALSE, FALSE, sizeof(mpq_t)),
                             g_ptr_array_new_with_free_func(g_free)};
  g_array_set_clear_func(self->numbers, number_clear);
  resize_table(self, 256);
  reins_expr_ratio(self, 0, 1);
  reins_expr_ratio(self, 1, 1);
  for (int op = REINS_OP_UNDEFINED; op <= REINS_OP_PI; op++)
    append(self, (ReinsOperation){reins_residue_apply(op, 0, 0), reins_estimate(op, 0, 0), .op = op,
                                  .is_constant = TRUE, .is_rational = TRUE});
  return self;
}

void
reins_expressions_free(ReinsExpressions *self)
{
  g_array_unref(self->operations);
  g_array_unref(self->numbers);
  g_ptr_array_unref(self->names);
  g_free(self->table);
  g_free(self);
}

mpq_srcptr
reins_expr_get_number(const ReinsExpressions *self, ReinsExpr expr)
{
  const ReinsOperation *node = reins_expr_at(self, expr);
  return node->op == REINS_OP_NUMBER ? (mpq_srcptr)self->numbers->data + node->entry : NULL;
}

/* A number takes the place of an equal expression that is none, such as (x + 2) − x. */
static ReinsExpr
intern_number(ReinsExpressions *self, mpq_srcptr value, guint64 signature)
{
  ReinsExpr expr = *slot_of(self, signature);
  mpq_srcptr known = expr == REINS_NONE ? NULL : reins_expr_get_number(self, expr);
  if (known && mpq_equal(known, value))
    return expr;
  expr = append(self, (ReinsOperation){signature, mpq_get_d(value), .entry = self->numbers->len,
                                       .is_constant = TRUE, .is_rational = TRUE});
  if (self->is_full)
    return expr;
  mpq_t copy;
  mpq_init(copy);
  mpq_set(copy, value);
  g_array_append_vals(self->numbers, copy, 1);
  return expr;
}

ReinsExpr
reins_expr_number(ReinsExpressions *self, mpq_srcptr value)
{
  return intern_number(self, value, reins_residue_of(value));
}

static ReinsExpr
intern_symbol(ReinsExpressions *self, const char *name, guint64 signature)
{
  ReinsExpr known = *slot_of(self, signature);
  if (known != REINS_NONE)
    return known;
  g_ptr_array_add(self->names, g_strdup(name));
  return append(self, (ReinsOperation){signature, .entry = self->names->len - 1,
                                       .op = REINS_OP_SYMBOL, .is_rational = TRUE});
}

ReinsExpr
reins_expr_symbol(ReinsExpressions *self, const char *name)
{
  return intern_symbol(self, name, reins_residue_hash_text(name));
}

ReinsExpr
reins_expr_hidden(ReinsExpressions *self, guint64 key, guint64 other_key)
{
  return intern_symbol(self, NULL,
                       reins_residue_hash(reins_residue_hash(REINS_OP_SYMBOL, key), other_key));
}

ReinsExpr
reins_expr_fresh(ReinsExpressions *self)
{
  guint size = reins_expressions_size(self);
  return reins_expr_hidden(self, reins_expr_at(self, size - 1)->signature, size);
}

const char *
reins_expr_get_name(const ReinsExpressions *self, ReinsExpr expr)
{
  const ReinsOperation *node = reins_expr_at(self, expr);
  return node->op == REINS_OP_SYMBOL ? self->names->pdata[node->entry] : NULL;
}

ReinsExpr
reins_expr_copy_leaf(ReinsExpressions *self, const ReinsExpressions *from, ReinsExpr leaf)
{
  guint64 signature = reins_expr_at(from, leaf)->signature;
  mpq_srcptr number = reins_expr_get_number(from, leaf);
  if (leaf <= REINS_PI)
    return leaf;
  return number ? intern_number(self, number, signature)
                : intern_symbol(self, reins_expr_get_name(from, leaf), signature);
}

/* NOLINTBEGIN(misc-no-recursion): a slope needs only nodes whose own slopes exist by then */
static ReinsExpr
make_slope(ReinsExpressions *self, ReinsExpr expr)
{
  const ReinsOperation node = *reins_expr_at(self, expr);
  ReinsExpr a = node.operands[0];
  switch (node.op) {
  case REINS_OP_POWER:
    return reins_expr_divide(self, reins_expr_multiply(self, node.operands[1], expr), a);
  case REINS_OP_EXP:
    return expr;
  case REINS_OP_LOG:
    return reins_expr_divide(self, REINS_ONE, a);
  case REINS_OP_SIN:
    return reins_expr_function(self, REINS_OP_COS, a);
  case REINS_OP_COS:
    return reins_expr_negate(self, reins_expr_function(self, REINS_OP_SIN, a));
  case REINS_OP_ATAN:
    return reins_expr_divide(self, REINS_ONE,
                             reins_expr_add(self, REINS_ONE, reins_expr_multiply(self, a, a)));
  case REINS_OP_ERF: {
    ReinsExpr bell = reins_expr_function(self, REINS_OP_EXP,
                                         reins_expr_negate(self, reins_expr_multiply(self, a, a)));
    ReinsExpr root = reins_expr_power(self, REINS_PI, reins_expr_ratio(self, 1, 2));
    return reins_expr_divide(self, reins_expr_add(self, bell, bell), root);
  }
  default:
    return REINS_ZERO;
  }
}

static gboolean
makes_truth(ReinsOperator op, ReinsExpr a, const ReinsOperation *first,
            const ReinsOperation *second)
{
  if (op == REINS_OP_SUBTRACT)
    return a == REINS_ONE && second->is_truth;
  return op == REINS_OP_MULTIPLY ? first->is_truth && second->is_truth : op >= REINS_OP_IS_POSITIVE;
}

static ReinsExpr
intern_operation(ReinsExpressions *self, ReinsOperator op, ReinsExpr a, ReinsExpr b)
{
  const ReinsOperation *first = reins_expr_at(self, a), *second = reins_expr_at(self, b);
  guint64 signature = reins_residue_apply(op, first->signature, second->signature);
  ReinsExpr expr = *slot_of(self, signature);
  if (expr != REINS_NONE)
    return expr;
  gboolean is_constant = first->is_constant && second->is_constant;
  expr = append(self,
                (ReinsOperation){
                    signature,
                    is_constant ? reins_estimate(op, first->estimate, second->estimate) : 0,
                    {a, b},
                    .op = op,
                    .is_constant = is_constant,
                    .is_rational = op < REINS_OP_POWER && first->is_rational && second->is_rational,
                    .is_truth = makes_truth(op, a, first, second),
                });
  if (op >= REINS_OP_POWER && !is_constant && !self->is_full) {
    ReinsExpr slope = make_slope(self, expr);
    g_array_index(self->operations, ReinsOperation, expr).slope = slope;
  }
  return expr;
}

ReinsExpr
reins_expr_apply(ReinsExpressions *self, ReinsOperator op, ReinsExpr a, ReinsExpr b)
{
  if (op == REINS_OP_MULTIPLY && (a == REINS_ZERO || b == REINS_ZERO))
    return REINS_ZERO;
  if (a == REINS_UNDEFINED || b == REINS_UNDEFINED || (op == REINS_OP_DIVIDE && b == REINS_ZERO))
    return REINS_UNDEFINED;
  if (op == REINS_OP_MULTIPLY && a == b && reins_expr_at(self, a)->is_truth)
    return a;
  ReinsExpr folded = reins_expr_at(self, a)->is_constant ? reins_fold(self, op, a, b) : REINS_NONE;
  return folded != REINS_NONE ? folded : intern_operation(self, op, a, b);
}

/* By repeated squaring. */
static ReinsExpr
raise_to_integer(ReinsExpressions *self, ReinsExpr base, gint64 exponent)
{
  ReinsExpr result = REINS_ONE;
  for (guint64 rest = ABS(exponent); rest > 0; rest >>= 1) {
    result = rest & 1 ? reins_expr_multiply(self, result, base) : result;
    base = rest > 1 ? reins_expr_multiply(self, base, base) : base;
  }
  return exponent < 0 ? reins_expr_divide(self, REINS_ONE, result) : result;
}

ReinsExpr
reins_expr_power(ReinsExpressions *self, ReinsExpr base, ReinsExpr exponent)
{
  gint64 integer = 0;
  if (reins_expr_get_integer(self, exponent, &integer))
    return raise_to_integer(self, base, integer);
  if (reins_expr_get_number(self, exponent))
    return reins_expr_apply(self, REINS_OP_POWER, base, exponent);
  if (base == REINS_ZERO)
    return REINS_ZERO;
  return reins_expr_function(
      self, REINS_OP_EXP,
      reins_expr_multiply(self, exponent, reins_expr_function(self, REINS_OP_LOG, base)));
}
/* NOLINTEND(misc-no-recursion) */

ReinsExpr
reins_expr_select(ReinsExpressions *self, ReinsExpr truth, ReinsExpr then, ReinsExpr otherwise)
{
  if (truth <= REINS_UNDEFINED)
    return truth == REINS_UNDEFINED ? truth : truth == REINS_ONE ? then : otherwise;
  /* An arm with no value is one that the condition is there to avoid. */
  if (then == REINS_UNDEFINED || then == otherwise)
    return otherwise;
  if (otherwise == REINS_UNDEFINED)
    return then;
  ReinsExpr first = reins_expr_multiply(self, truth, then);
  return reins_expr_add(self, first,
                        reins_expr_multiply(self, reins_expr_not(self, truth), otherwise));
}

GArray *
reins_expr_list_symbols(const ReinsExpressions *self, ReinsExpr expr)
{
  GArray *symbols = reins_indices_new();
  g_autoptr(GArray) stack = reins_indices_new();
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (reins_indices_add(stack, expr); stack->len > 0;) {
    expr = reins_indices_at(stack, --stack->len);
    const ReinsOperation *node = reins_expr_at(self, expr);
    if (node->is_constant || !g_hash_table_add(seen, GUINT_TO_POINTER(expr)))
      continue;
    if (node->op == REINS_OP_SYMBOL)
      reins_indices_add(symbols, expr);
    reins_indices_add(stack, node->operands[1]);
    reins_indices_add(stack, node->operands[0]);
  }
  return symbols;
}

void
reins_expressions_mark_operands(const ReinsExpressions *self, guint8 *marks, gboolean slopes)
{
  for (gboolean has_new = TRUE; has_new;) {
    has_new = FALSE;
    for (ReinsExpr expr = reins_expressions_size(self); expr-- > 0;) {
      const ReinsOperation *node = reins_expr_at(self, expr);
      if (!marks[expr])
        continue;
      marks[node->operands[0]] = marks[node->operands[1]] = TRUE;
      if (slopes && node->op >= REINS_OP_POWER && !marks[node->slope])
        has_new = marks[node->slope] = TRUE;
    }
  }
}
