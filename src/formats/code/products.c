/* Matrix products, powers and linear systems. */
#include "formats/code/machine.h"

#include "algebra/linear.h"

#include <glib/gi18n.h>

#define MOST_POWER 64

/* A NumPy vector is a row on the left, and a column on the right. */
static ReinsSizes
as_matrix(const ReinsArray *array, gboolean is_left)
{
  if (array->shape.rank == 2)
    return array->shape;
  return is_left ? reins_code_matrix_shape(1, array->count)
                 : reins_code_matrix_shape(array->count, 1);
}

static ReinsValue
multiply(ReinsMachine *self, const ReinsArray *a, const ReinsArray *b)
{
  ReinsSizes left = as_matrix(a, TRUE), right = as_matrix(b, FALSE), shape = {0};
  guint n_inner = left.size[1], n_columns = right.size[1];
  if (a->shape.rank > 2 || b->shape.rank > 2 || n_inner != right.size[0]) {
    reins_code_want(self, b, n_inner);
    reins_code_want(self, a, right.size[0]);
    return reins_code_mismatch(self, a->shape, b->shape);
  }
  if (a->shape.rank == 2)
    shape.size[shape.rank++] = left.size[0];
  if (b->shape.rank == 2)
    shape.size[shape.rank++] = n_columns;
  ReinsArray *product = reins_code_array(self, shape);
  for (guint i = 0; product && n_inner > 0 && i < a->count; i++) {
    ReinsValue factor = reins_code_item(self, a, i),
               *row = product->items + (gsize)(i / n_inner) * n_columns;
    if (factor != REINS_ZERO && !reins_code_spend(self, n_columns))
      return self->stop;
    for (guint j = 0; factor != REINS_ZERO && j < n_columns; j++) {
      ReinsValue other = reins_code_item(self, b, i % n_inner * n_columns + j);
      if (other != REINS_ZERO)
        row[j] = reins_code_binary(self, REINS_INFIX_ADD, row[j],
                                   reins_code_binary(self, REINS_INFIX_MULTIPLY, factor, other));
    }
  }
  if (product)
    product->is_matrix = (a->is_matrix || b->is_matrix) && shape.rank == 2;
  return reins_code_wrap(self, product);
}

/* A copy with only real numbers, or NULL with a @fault. */
static ReinsArray *
copy_reals(ReinsMachine *self, ReinsValue value, gboolean is_square, ReinsValue *fault)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  ReinsArray *copy = array && array->shape.rank <= 2 ? reins_code_copy(self, array) : NULL;
  if (!copy) {
    *fault = reins_code_not_numbers(self, value);
    return NULL;
  }
  for (guint i = 0; i < copy->count; i++) {
    ReinsValue item = copy->items[i] =
        reins_code_binary(self, REINS_INFIX_ADD, reins_code_item(self, array, i), REINS_ZERO);
    if (item >= REINS_UNSET) {
      *fault = reins_code_is_poison(self, item)
                   ? item
                   : reins_code_fail(self,
                                     _("Reins does not compute this operation on complex numbers"));
      return NULL;
    }
  }
  ReinsSizes shape = as_matrix(copy, TRUE);
  if (is_square && shape.size[0] != shape.size[1]) {
    *fault = reins_code_fail(self, _("Reins solves only linear systems with a square matrix"));
    return NULL;
  }
  if (is_square && !reins_code_spend(self, copy->count))
    *fault = self->stop;
  return self->stop == REINS_UNSET ? copy : NULL;
}

static ReinsValue
solve(ReinsMachine *self, ReinsValue matrix, ReinsValue right)
{
  ReinsValue fault = self->stop;
  ReinsArray *a = copy_reals(self, matrix, TRUE, &fault);
  ReinsArray *b = a ? copy_reals(self, right, FALSE, &fault) : NULL;
  if (!b)
    return fault;
  ReinsSizes shape = as_matrix(b, FALSE);
  if (shape.size[0] != as_matrix(a, FALSE).size[0]) {
    reins_code_want(self, b, a->shape.size[0]);
    return reins_code_mismatch(self, a->shape, b->shape);
  }
  if (reins_expr_solve(self->graph, a->items, shape.size[0], b->items, shape.size[1]) == REINS_ZERO)
    return reins_code_fail(
        self, _("The matrix is singular, so the linear system has no unique solution"));
  b->is_matrix |= a->is_matrix && b->shape.rank == 2;
  return reins_code_wrap(self, b);
}

ReinsValue
reins_code_identity(ReinsMachine *self, guint n_rows, guint n_columns, gint64 diagonal)
{
  ReinsArray *array = reins_code_array(self, reins_code_matrix_shape(n_rows, n_columns));
  for (gint64 i = 0; array && i < n_rows; i++)
    if (i + diagonal >= 0 && i + diagonal < n_columns)
      array->items[i * n_columns + i + diagonal] = REINS_ONE;
  return reins_code_wrap(self, array);
}

ReinsValue
reins_code_inverse(ReinsMachine *self, ReinsValue matrix)
{
  const ReinsArray *array = reins_code_numbers(self, matrix);
  guint n = array ? as_matrix(array, FALSE).size[0] : 0;
  return array ? solve(self, matrix, reins_code_identity(self, n, n, 0))
               : reins_code_not_numbers(self, matrix);
}

ReinsValue
reins_code_determinant(ReinsMachine *self, ReinsValue matrix)
{
  ReinsValue fault = self->stop;
  ReinsArray *a = copy_reals(self, matrix, TRUE, &fault);
  return a ? reins_expr_solve(self->graph, a->items, as_matrix(a, FALSE).size[0], a->items, 0)
           : fault;
}

static ReinsValue
raise_matrix(ReinsMachine *self, ReinsValue base, ReinsValue exponent)
{
  gint64 power = 0;
  if (!reins_code_get_integer(self, exponent, &power) || ABS(power) > MOST_POWER)
    return reins_code_opaque(
        self, reins_code_fail(self, _("Reins computes only small integer powers of a matrix")));
  base = power < 0 ? reins_code_inverse(self, base) : base;
  const ReinsArray *array = reins_code_numbers(self, base);
  if (!array)
    return reins_code_not_numbers(self, base);
  ReinsValue result = reins_code_identity(self, array->shape.size[0], array->shape.size[0], 0);
  for (gint64 i = 0; i < ABS(power) && reins_code_numbers(self, result); i++)
    result = multiply(self, reins_code_numbers(self, result), array);
  return result;
}

/* In B u, the matrix shows how many inputs there are. */
static ReinsValue
list_inputs(ReinsMachine *self, ReinsUnsized *input, guint count)
{
  ReinsArray *vector = reins_code_array(self, self->is_matlab ? reins_code_matrix_shape(count, 1)
                                                              : (ReinsSizes){1, {count}});
  for (guint i = 0; vector && i < count; i++) {
    ReinsValue element = reins_code_unknown_element(self, input, &i, 1);
    reins_code_mention_input(self, reins_code_as(self, element, REINS_VALUE_UNKNOWN));
    vector->items[i] = reins_code_demand_scalar(self, element);
  }
  return reins_code_wrap(self, vector);
}

static ReinsValue
multiply_values(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  ReinsUnsized *left = reins_code_as(self, a, REINS_VALUE_UNKNOWN),
               *right = reins_code_as(self, b, REINS_VALUE_UNKNOWN);
  const ReinsArray *first = left ? NULL : reins_code_numbers(self, a);
  if (first && right && right->is_input && !right->is_scalar && first->shape.rank > 0 &&
      (op == REINS_INFIX_DOT || as_matrix(first, TRUE).size[1] > 1))
    b = list_inputs(self, right, as_matrix(first, TRUE).size[1]);
  right = reins_code_as(self, b, REINS_VALUE_UNKNOWN);
  const ReinsArray *second = right ? NULL : reins_code_numbers(self, b),
                   *known = first ? first : second;
  if ((!first && !left) || (!second && !right))
    return reins_code_not_numbers(self, first || left ? b : a);
  if (first && second &&
      (op == REINS_INFIX_DOT ? first->shape.rank > 0 && second->shape.rank > 0
                             : first->count != 1 && second->count != 1))
    return multiply(self, first, second);
  if (first && second && self->trial && self->trial->n_states == 1)
    reins_code_want(self, second, as_matrix(first, TRUE).size[1]);
  ReinsUnsized *unknown = left ? left : right;
  if (unknown && op == REINS_INFIX_DOT && !unknown->is_scalar &&
      !(left && right && right->is_scalar))
    return reins_code_size_fault(self, unknown);
  reins_code_note_factor(self, a, b);
  /* On the right of a column it is a scalar, but for a row of gains as in B K. */
  if (unknown && known && known->count > 1) {
    ReinsValue scalar = right && as_matrix(known, TRUE).size[1] == 1 &&
                                (reins_code_variation(self, a) || reins_code_variation(self, b))
                            ? reins_code_demand_scalar(self, b)
                            : reins_code_scalar_beside(self, unknown, known, REINS_INFIX_PRODUCT);
    *(left ? &a : &b) = scalar;
  }
  return reins_code_combine(self, REINS_INFIX_MULTIPLY, a, b);
}

static ReinsValue
transpose(ReinsMachine *self, ReinsValue value)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  return array ? reins_code_wrap(self, reins_code_transpose(self, array))
               : reins_code_not_numbers(self, value);
}

ReinsValue
reins_code_matrix_operation(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  if (op == REINS_INFIX_PRODUCT && a < REINS_UNSET && b < REINS_UNSET &&
      !(self->trial && self->trial->n_states == 1))
    return reins_code_binary(self, REINS_INFIX_MULTIPLY, a, b);
  gboolean is_left_single = reins_code_kind(self, a) <= REINS_VALUE_UNKNOWN,
           is_right_single = reins_code_kind(self, b) <= REINS_VALUE_UNKNOWN;
  if (op == REINS_INFIX_PRODUCT || op == REINS_INFIX_DOT)
    return multiply_values(self, op, a, b);
  if (op == REINS_INFIX_MATRIX_POWER)
    return is_left_single && is_right_single ? reins_code_combine(self, REINS_INFIX_POWER, a, b)
                                             : raise_matrix(self, a, b);
  if (op == REINS_INFIX_OVER && is_right_single) {
    const ReinsArray *array = reins_code_as(self, a, REINS_VALUE_ARRAY);
    /* Only a scalar divides a scalar or a column. */
    if (reins_code_is_scalar(self, a) || (array && array->shape.size[1] == 1))
      b = reins_code_demand_scalar(self, b);
    else if (array && reins_code_as(self, b, REINS_VALUE_UNKNOWN))
      b = reins_code_scalar_beside(self, reins_code_as(self, b, REINS_VALUE_UNKNOWN), array,
                                   REINS_INFIX_PRODUCT);
    return reins_code_combine(self, REINS_INFIX_DIVIDE, a, b);
  }
  if (op == REINS_INFIX_OVER)
    return transpose(self, solve(self, transpose(self, b), transpose(self, a)));
  reins_code_note_factor(self, a, b);
  return reins_code_is_scalar(self, a) || (is_left_single && is_right_single)
             ? reins_code_combine(self, REINS_INFIX_DIVIDE, b, a)
             : solve(self, a, b);
}
