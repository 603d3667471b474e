/* Operations on scalars, and on arrays element by element. */
#include "formats/code/machine.h"

#include "algebra/functions.h"
#include "algebra/residue.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define MOST_COMPLEX_POWER 64

typedef struct {
  ReinsExpr real, imaginary;
} Complex;

static Complex
split(const ReinsMachine *self, ReinsValue scalar)
{
  const ReinsValueParts *parts = reins_code_as(self, scalar, reins_code_kind(self, scalar));
  return parts ? (Complex){parts->parts[0], parts->parts[1]} : (Complex){scalar};
}

ReinsValue
reins_code_complex(ReinsMachine *self, ReinsExpr real, ReinsExpr imaginary)
{
  return imaginary == REINS_ZERO ? real
                                 : reins_code_parts(self, REINS_VALUE_COMPLEX, real, imaginary, 0);
}

static ReinsExpr
truth_of(ReinsMachine *self, ReinsValue scalar)
{
  ReinsExpr real = split(self, scalar).real;
  return reins_expr_at(self->graph, real)->is_truth
             ? real
             : reins_expr_not(self->graph, reins_expr_equal(self->graph, real, REINS_ZERO));
}

static ReinsExpr
either(ReinsExpressions *graph, ReinsExpr a, ReinsExpr b)
{
  return reins_expr_not(
      graph, reins_expr_multiply(graph, reins_expr_not(graph, a), reins_expr_not(graph, b)));
}

ReinsValue
reins_code_select(ReinsMachine *self, ReinsExpr truth, ReinsValue then, ReinsValue otherwise)
{
  ReinsExpressions *graph = self->graph;
  Complex a = split(self, then), b = split(self, otherwise);
  if (reins_code_kind(self, then) == REINS_VALUE_TRUTH &&
      reins_code_kind(self, otherwise) == REINS_VALUE_TRUTH)
    return reins_code_boolean(
        self, either(graph, reins_expr_multiply(graph, truth, a.real),
                     reins_expr_multiply(graph, reins_expr_not(graph, truth), b.real)));
  return reins_code_complex(self, reins_expr_select(graph, truth, a.real, b.real),
                            reins_expr_select(graph, truth, a.imaginary, b.imaginary));
}

/* No limit at infinity is ever reached. */
static ReinsExpr
less(ReinsMachine *self, ReinsExpr a, ReinsExpr b)
{
  ReinsExpr lowest = reins_expr_negate(self->graph, self->infinity);
  if (a == self->infinity || b == lowest)
    return REINS_ZERO;
  return b == self->infinity || a == lowest ? REINS_ONE : reins_expr_less(self->graph, a, b);
}

static ReinsValue
combine_reals(ReinsMachine *self, ReinsInfix op, ReinsExpr a, ReinsExpr b)
{
  ReinsExpressions *graph = self->graph;
  switch (op) {
  case REINS_INFIX_EITHER:
    return reins_code_boolean(self, either(graph, truth_of(self, a), truth_of(self, b)));
  case REINS_INFIX_BOTH:
    return reins_code_boolean(self,
                              reins_expr_multiply(graph, truth_of(self, a), truth_of(self, b)));
  case REINS_INFIX_LESS:
  case REINS_INFIX_GREATER:
    return reins_code_boolean(self, op == REINS_INFIX_LESS ? less(self, a, b) : less(self, b, a));
  case REINS_INFIX_AT_LEAST:
  case REINS_INFIX_AT_MOST:
    return reins_code_boolean(
        self,
        reins_expr_not(graph, op == REINS_INFIX_AT_LEAST ? less(self, a, b) : less(self, b, a)));
  case REINS_INFIX_EQUAL:
    return reins_code_boolean(self, reins_expr_equal(graph, a, b));
  case REINS_INFIX_UNEQUAL:
    return reins_code_boolean(self, reins_expr_not(graph, reins_expr_equal(graph, a, b)));
  case REINS_INFIX_POWER:
    return reins_expr_power(graph, a, b);
  case REINS_INFIX_FLOOR_DIVIDE:
    return reins_expr_function(graph, REINS_OP_FLOOR, reins_expr_divide(graph, a, b));
  case REINS_INFIX_MODULO:
    return reins_expr_call(graph, "mod", (ReinsExpr[]){a, b});
  case REINS_INFIX_LEAST:
    return reins_expr_select(graph, less(self, b, a), b, a);
  case REINS_INFIX_GREATEST:
    return reins_expr_select(graph, less(self, a, b), b, a);
  default:
    /* An infinite entry of a pattern is a free one. */
    if (op == REINS_INFIX_DIVIDE && b == REINS_ZERO && a != REINS_ZERO && !self->reader)
      return reins_expr_multiply(graph, a, self->infinity);
    return reins_expr_apply(graph, REINS_OP_ADD + (op - REINS_INFIX_ADD), a, b);
  }
}

static Complex
multiply(ReinsExpressions *graph, Complex a, Complex b)
{
  return (Complex){reins_expr_subtract(graph, reins_expr_multiply(graph, a.real, b.real),
                                       reins_expr_multiply(graph, a.imaginary, b.imaginary)),
                   reins_expr_add(graph, reins_expr_multiply(graph, a.real, b.imaginary),
                                  reins_expr_multiply(graph, a.imaginary, b.real))};
}

static Complex
invert(ReinsExpressions *graph, Complex a)
{
  Complex conjugate = {a.real, reins_expr_negate(graph, a.imaginary)};
  ReinsExpr square = multiply(graph, a, conjugate).real;
  return multiply(graph, conjugate, (Complex){reins_expr_divide(graph, REINS_ONE, square)});
}

static ReinsValue
combine_scalars(ReinsMachine *self, const ReinsValue *arguments, gconstpointer data)
{
  ReinsExpressions *graph = self->graph;
  ReinsInfix op = GPOINTER_TO_UINT(data);
  Complex a = split(self, arguments[0]), b = split(self, arguments[1]), c = {REINS_ONE};
  gint64 power = 0;
  if (a.imaginary == REINS_ZERO && b.imaginary == REINS_ZERO)
    return combine_reals(self, op, a.real, b.real);
  if (op == REINS_INFIX_ADD || op == REINS_INFIX_SUBTRACT) {
    c = (Complex){combine_reals(self, op, a.real, b.real),
                  combine_reals(self, op, a.imaginary, b.imaginary)};
  } else if (op == REINS_INFIX_MULTIPLY || op == REINS_INFIX_DIVIDE) {
    c = multiply(graph, a, op == REINS_INFIX_DIVIDE ? invert(graph, b) : b);
  } else if (op == REINS_INFIX_POWER && reins_code_get_integer(self, arguments[1], &power) &&
             ABS(power) <= MOST_COMPLEX_POWER) {
    for (gint64 i = 0; i < ABS(power); i++)
      c = multiply(graph, c, power < 0 ? invert(graph, a) : a);
  } else {
    return reins_code_fail(self, _("Reins does not compute this operation on complex numbers"));
  }
  return reins_code_complex(self, c.real, c.imaginary);
}

static ReinsValue
apply_to_scalars(ReinsMachine *self, const ReinsValue *arguments, gconstpointer name)
{
  ReinsExpressions *graph = self->graph;
  Complex a = split(self, arguments[0]), b = split(self, arguments[1]);
  if (g_str_equal(name, "real") || g_str_equal(name, "imag"))
    return g_str_equal(name, "real") ? a.real : a.imaginary;
  if (g_str_equal(name, "conj"))
    return a.imaginary ? reins_code_complex(self, a.real, reins_expr_negate(graph, a.imaginary))
                       : arguments[0];
  if (g_str_equal(name, "angle"))
    return reins_expr_call(graph, "atan2", (ReinsExpr[]){a.imaginary, a.real});
  if (g_str_equal(name, "sqrt") && arguments[0] == reins_code_integer(self, -1))
    return reins_code_complex(self, REINS_ZERO, REINS_ONE);
  if (a.imaginary == REINS_ZERO && b.imaginary == REINS_ZERO)
    return reins_expr_call(graph, name, (ReinsExpr[]){a.real, b.real});
  if (g_str_has_prefix(name, "abs"))
    return reins_expr_call(graph, "hypot", (ReinsExpr[]){a.real, a.imaginary});
  if (!g_str_equal(name, "exp"))
    return reins_code_fail(self, _("Reins does not compute this operation on complex numbers"));
  a = multiply(graph, (Complex){reins_expr_function(graph, REINS_OP_EXP, a.real)},
               (Complex){reins_expr_function(graph, REINS_OP_COS, a.imaginary),
                         reins_expr_function(graph, REINS_OP_SIN, a.imaginary)});
  return reins_code_complex(self, a.real, a.imaginary);
}

static ReinsValue
call_on_scalars(ReinsMachine *self, ReinsScalarFunction function, gconstpointer data,
                ReinsValue *scalars, guint count)
{
  for (guint i = 0; i < count; i++) {
    const ReinsUnsized *unknown = reins_code_as(self, scalars[i], REINS_VALUE_UNKNOWN);
    scalars[i] = unknown && unknown->changed == REINS_UNSET ? unknown->scalar : scalars[i];
    if (!reins_code_is_scalar(self, scalars[i]))
      return reins_code_not_numbers(self, scalars[i]);
  }
  return function(self, scalars, data);
}

/* A free entry stays one where it is scaled, or where a zero is added. */
static gboolean
stays_free(ReinsInfix op, ReinsValue a, ReinsValue b)
{
  return (a == REINS_FREE_ZERO || b == REINS_FREE_ZERO) &&
         (op == REINS_INFIX_ADD || op == REINS_INFIX_SUBTRACT ||
          (op >= REINS_INFIX_MULTIPLY && a != REINS_ZERO && b != REINS_ZERO) ||
          (op == REINS_INFIX_PRODUCT && a && b));
}

static ReinsValue
map_arrays(ReinsMachine *self, ReinsScalarFunction function, gconstpointer data, ReinsInfix op,
           ReinsArray **arrays, guint count)
{
  ReinsSizes shape = arrays[0]->shape;
  for (guint k = 1; k < count; k++)
    if (!reins_code_broadcast(self, &shape, arrays[k]->shape)) {
      reins_code_want(self, arrays[0], arrays[k]->count);
      reins_code_want(self, arrays[k], arrays[0]->count);
      return reins_code_mismatch(self, shape, arrays[k]->shape);
    }
  ReinsArray *result = reins_code_array(self, shape);
  for (guint k = 0; result && k < count; k++) {
    result->is_matrix |= arrays[k]->is_matrix && shape.rank == 2;
    result->is_written |= arrays[k]->is_written && arrays[k]->count > 1;
  }
  ReinsValue of_zeros = REINS_UNSET;
  for (guint i = 0; result && i < result->count; i++) {
    ReinsValue scalars[3] = {0}, raw[3] = {0};
    gboolean has_only_zeros = TRUE;
    for (guint k = 0; k < count; k++) {
      const ReinsArray *each = arrays[k];
      guint place = each->count == result->count ? i
                    : each->count == 1           ? 0
                                       : reins_code_broadcast_place(self, each->shape, shape, i);
      raw[k] = *reins_code_slot(each, place);
      scalars[k] = reins_code_item(self, each, place);
      has_only_zeros &= each->count == 1 || raw[k] == REINS_ZERO;
    }
    ReinsValue item = has_only_zeros ? of_zeros : REINS_UNSET;
    if (item == REINS_UNSET && !reins_code_spend(self, 1))
      return self->stop;
    item = item != REINS_UNSET ? item : call_on_scalars(self, function, data, scalars, count);
    item = item == REINS_ZERO && stays_free(op, raw[0], raw[1]) ? REINS_FREE_ZERO : item;
    of_zeros = has_only_zeros ? item : of_zeros;
    if (item != REINS_ZERO)
      result->items[i] = item;
  }
  return reins_code_wrap(self, result);
}

ReinsValue
reins_code_map(ReinsMachine *self, ReinsScalarFunction function, gconstpointer data, ReinsInfix op,
               const ReinsValue *arguments, guint count)
{
  ReinsArray *arrays[3] = {0};
  const ReinsArray *largest = NULL;
  ReinsValue scalars[3] = {0};
  for (guint k = 0; k < count; k++) {
    if (reins_code_kind(self, scalars[k] = arguments[k]) <= REINS_VALUE_UNKNOWN)
      continue;
    if (!(arrays[k] = reins_code_numbers(self, arguments[k])))
      return reins_code_not_numbers(self, arguments[k]);
    largest = largest && largest->count >= arrays[k]->count ? largest : arrays[k];
  }
  if (!largest)
    return reins_code_derive(self, call_on_scalars(self, function, data, scalars, count), arguments,
                             count);
  for (guint k = 0; k < count; k++) {
    ReinsUnsized *unknown = reins_code_as(self, arguments[k], REINS_VALUE_UNKNOWN);
    ReinsValue scalar =
        unknown ? reins_code_scalar_beside(self, unknown, largest, op) : arguments[k];
    if (!arrays[k] && !(arrays[k] = reins_code_numbers(self, scalar)))
      return reins_code_not_numbers(self, scalar);
  }
  return map_arrays(self, function, data, op, arrays, count);
}

static ReinsValue
join_lists(ReinsMachine *self, const ReinsList *list, const ReinsArray *first,
           const ReinsArray *second, gint64 n_times)
{
  g_autoptr(GArray) items = reins_code_values_new();
  for (gint64 i = 0; i < n_times && first->count > 0 && reins_code_spend(self, first->count); i++)
    g_array_append_vals(items, first->items, first->count);
  if (second)
    g_array_append_vals(items, second->items, second->count);
  return reins_code_list(self, reins_code_values(items), items->len, list->is_tuple);
}

/* REINS_UNSET where they are numbers to the operator. */
static ReinsValue
combine_others(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  const char *left = reins_code_get_text(self, a), *right = reins_code_get_text(self, b);
  const ReinsList *list = reins_code_as(self, a, REINS_VALUE_LIST),
                  *other = reins_code_as(self, b, REINS_VALUE_LIST);
  gboolean compares = op == REINS_INFIX_EQUAL || op == REINS_INFIX_UNEQUAL;
  gint64 n_times = 0;
  if (reins_code_is_poison(self, a) || reins_code_is_poison(self, b))
    return reins_code_is_poison(self, a) ? a : b;
  if (compares && (left || right) && reins_code_as(self, left ? b : a, REINS_VALUE_UNKNOWN)) {
    ReinsValue same[] = {
        left ? b : a,
        reins_expr_hidden(self->graph, reins_residue_hash_text(left ? left : right), 1)};
    return reins_code_map(self, combine_scalars, GUINT_TO_POINTER(op), op, same, 2);
  }
  if (compares && (left || right || a == REINS_NOTHING || b == REINS_NOTHING))
    return reins_code_boolean(self, (left ? left == right : a == b) == (op == REINS_INFIX_EQUAL));
  if (left && right && op == REINS_INFIX_ADD && !self->is_matlab)
    return reins_code_text(self, reins_code_intern(self, "%s%s", left, right));
  if (list && other && op == REINS_INFIX_ADD) {
    const ReinsArray *first = reins_code_items(self, a), *second = reins_code_items(self, b);
    return first && second ? join_lists(self, list, first, second, 1)
                           : reins_code_not_numbers(self, first ? b : a);
  }
  if (op != REINS_INFIX_MULTIPLY || !list == !other ||
      reins_code_as(self, list ? b : a, REINS_VALUE_ARRAY))
    return REINS_UNSET;
  if (!reins_code_get_integer(self, list ? b : a, &n_times) ||
      !reins_code_items(self, list ? a : b))
    return reins_code_not_numbers(self, list ? b : a);
  return join_lists(self, list ? list : other, reins_code_items(self, list ? a : b), NULL, n_times);
}

static gboolean
is_python_matrix(const ReinsMachine *self, ReinsValue value)
{
  const ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
  return array && array->is_matrix;
}

ReinsValue
reins_code_binary(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  if (a < REINS_UNSET && b < REINS_UNSET && op >= REINS_INFIX_EITHER)
    return combine_reals(self, op, a, b);
  if (op == REINS_INFIX_ADD && !self->is_matlab &&
      reins_code_is_mask(self, reins_code_as(self, a, REINS_VALUE_ARRAY)) &&
      reins_code_is_mask(self, reins_code_as(self, b, REINS_VALUE_ARRAY)))
    op = REINS_INFIX_EITHER;
  if (op == REINS_INFIX_POWER && is_python_matrix(self, a))
    op = REINS_INFIX_MATRIX_POWER;
  if (op == REINS_INFIX_MULTIPLY && (is_python_matrix(self, a) || is_python_matrix(self, b)))
    op = REINS_INFIX_PRODUCT;
  if (op == REINS_INFIX_MULTIPLY && !self->is_matlab)
    reins_code_note_factor(self, a, b);
  if (op < REINS_INFIX_EITHER)
    return reins_code_matrix_operation(self, op, a, b);
  ReinsValue result = combine_others(self, op, a, b);
  return result != REINS_UNSET ? result
                               : reins_code_map(self, combine_scalars, GUINT_TO_POINTER(op), op,
                                                (ReinsValue[]){a, b}, 2);
}

ReinsValue
reins_code_combine(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b)
{
  return reins_code_map(self, combine_scalars, GUINT_TO_POINTER(op), op, (ReinsValue[]){a, b}, 2);
}

ReinsValue
reins_code_apply(ReinsMachine *self, const char *name, const ReinsValue *arguments, guint count)
{
  return reins_code_map(self, apply_to_scalars, name, REINS_INFIX_POWER, arguments, count);
}

ReinsValue
reins_code_truth(ReinsMachine *self, ReinsValue value)
{
  const ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  const ReinsCodeRecord *record = reins_code_as(self, value, REINS_VALUE_RECORD);
  const ReinsArray *array = list || record ? reins_code_items(self, value)
                                           : reins_code_as(self, value, REINS_VALUE_ARRAY);
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  value = unknown ? unknown->scalar : value;
  if (reins_code_is_scalar(self, value)) {
    ReinsExpr truth = truth_of(self, value);
    return truth == REINS_UNDEFINED ? reins_code_fail(self, _("This condition has no value"))
                                    : truth;
  }
  if (reins_code_is_poison(self, value) || (list && !array))
    return reins_code_not_numbers(self, value);
  if (!array)
    return value != REINS_NOTHING && g_strcmp0(reins_code_get_text(self, value), "") != 0;
  ReinsExpr all = array->count > 0;
  for (guint i = 0; !list && !record && i < array->count; i++) {
    ReinsValue item = reins_code_item(self, array, i);
    if (!reins_code_is_scalar(self, item))
      return reins_code_not_numbers(self, item);
    all = reins_expr_multiply(self->graph, all, truth_of(self, item));
  }
  return all == REINS_UNDEFINED ? reins_code_fail(self, _("This condition has no value")) : all;
}
