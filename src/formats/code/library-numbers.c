/* Functions that compute with the elements of arrays. */
#include "formats/code/library.h"

enum {
  MEAN = -1,
  NORM = -2
};

static ReinsValue
operate(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  return op >= REINS_INFIX_EITHER
             ? reins_code_combine(self, op, call->arguments[0], call->arguments[1])
             : reins_code_binary(self, op, call->arguments[0], call->arguments[1]);
}

/* With 0 as the first operand. */
static ReinsValue
operate_on_one(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  return reins_code_combine(self, op, REINS_ZERO, call->arguments[0]);
}

static ReinsValue
take_part(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const char *name = g_str_equal(call->name, "int")         ? "fix"
                     : g_str_has_prefix(call->name, "conj") ? "conj"
                                                            : call->name;
  return reins_code_apply(self, name, call->arguments, 1);
}

static ReinsValue
make_complex(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return reins_code_combine(self, REINS_INFIX_ADD, call->arguments[0],
                            reins_code_combine(self, REINS_INFIX_MULTIPLY,
                                               reins_code_complex(self, REINS_ZERO, REINS_ONE),
                                               call->arguments[1]));
}

/* What depends on a symbol is finite. */
static ReinsValue
classify_scalar(ReinsMachine *self, const ReinsValue *arguments, gconstpointer name)
{
  gboolean is_nan = arguments[0] == REINS_UNDEFINED;
  gboolean is_infinite = arguments[0] == self->infinity ||
                         arguments[0] == reins_expr_negate(self->graph, self->infinity);
  return reins_code_boolean(self, g_str_equal(name, "isnan")   ? is_nan
                                  : g_str_equal(name, "isinf") ? is_infinite
                                                               : !is_nan && !is_infinite);
}

static ReinsValue
classify(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return reins_code_map(self, classify_scalar, call->name, REINS_INFIX_POWER, call->arguments, 1);
}

/* Python takes a half to the even side. */
static ReinsValue
round_scalar(ReinsMachine *self, const ReinsValue *arguments, gconstpointer data)
{
  gint64 twice = 0;
  if (!reins_code_get_integer(
          self, reins_code_combine(self, REINS_INFIX_ADD, arguments[0], arguments[0]), &twice) ||
      twice % 2 == 0)
    return reins_code_apply(self, "round", arguments, 1);
  gint64 below = (twice - 1) / 2;
  return reins_code_integer(self, below + (below % 2 != 0));
}

static ReinsValue
round_to_even(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return call->count > 1
             ? REINS_UNSET
             : reins_code_map(self, round_scalar, NULL, REINS_INFIX_POWER, call->arguments, 1);
}

static ReinsValue
choose_scalar(ReinsMachine *self, const ReinsValue *arguments, gconstpointer data)
{
  ReinsValue truth = reins_code_truth(self, arguments[0]);
  return truth >= REINS_UNSET ? truth : reins_code_select(self, truth, arguments[1], arguments[2]);
}

static ReinsValue
choose(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return reins_code_map(self, choose_scalar, NULL, REINS_INFIX_POWER, call->arguments, 3);
}

static ReinsValue
clip(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  static const char *const keywords[][2] = {{"a_min", "min"}, {"a_max", "max"}};
  ReinsValue value = call->arguments[0];
  for (guint i = 0; i < 2; i++) {
    ReinsValue limit = reins_code_argument(self, call, i + 1, keywords[i][0]);
    limit = limit != REINS_UNSET ? limit : reins_code_argument(self, call, i + 1, keywords[i][1]);
    if (limit != REINS_UNSET && limit != REINS_NOTHING)
      value =
          reins_code_combine(self, i == 0 ? REINS_INFIX_GREATEST : REINS_INFIX_LEAST, value, limit);
  }
  return value;
}

/* FALSE where it is not known. REINS_NONE is all the axes at once. */
static gboolean
find_axis(ReinsMachine *self, const ReinsCodeCall *call, guint index, const ReinsArray *array,
          guint *axis)
{
  gint64 given = G_MAXINT;
  *axis = REINS_NONE;
  if (reins_code_get_text(self, reins_code_argument(self, call, index, NULL)))
    return g_str_equal(reins_code_get_text(self, call->arguments[index]), "all");
  if (!reins_code_option(self, call, index, "axis", &given))
    return FALSE;
  if (given != G_MAXINT)
    *axis = given - self->is_matlab + (given < 0 ? array->shape.rank : 0);
  else if (self->is_matlab)
    *axis = array->shape.size[0] == 1;
  else if (!*call->module && !call->is_method && g_str_equal(call->name, "sum") &&
           array->shape.rank > 0)
    *axis = 0;
  return given == G_MAXINT || *axis < array->shape.rank;
}

/* An array as rows of `length` elements, which lie `stride` apart. */
typedef struct {
  guint n_rows, length, stride;
} Rows;

static Rows
rows_along(const ReinsArray *array, guint axis)
{
  Rows rows = {1, axis == REINS_NONE ? array->count : array->shape.size[axis], 1};
  for (guint k = 0; axis != REINS_NONE && k < array->shape.rank; k++) {
    rows.n_rows *= k == axis ? 1 : array->shape.size[k];
    rows.stride *= k > axis ? array->shape.size[k] : 1;
  }
  return rows;
}

static guint
place_in(Rows rows, guint row, guint index)
{
  return (row / rows.stride * rows.length + index) * rows.stride + row % rows.stride;
}

static ReinsValue
fold(ReinsMachine *self, const ReinsArray *array, Rows rows, guint row, int op)
{
  ReinsValue result = op == REINS_INFIX_MULTIPLY ? REINS_ONE
                      : op == REINS_INFIX_BOTH   ? REINS_VERITY
                      : op == REINS_INFIX_EITHER ? REINS_FALSEHOOD
                                                 : REINS_ZERO;
  for (guint i = 0; i < rows.length && reins_code_spend(self, 1); i++) {
    ReinsValue item = reins_code_item(self, array, place_in(rows, row, i));
    if (op == NORM)
      item = reins_code_binary(self, REINS_INFIX_MULTIPLY, item,
                               reins_code_apply(self, "conj", &item, 1));
    result = i == 0 && op >= REINS_INFIX_LEAST
                 ? item
                 : reins_code_binary(self, op < 0 ? REINS_INFIX_ADD : op, result, item);
  }
  return op == NORM   ? reins_code_apply(self, "sqrt", &result, 1)
         : op == MEAN ? reins_code_binary(self, REINS_INFIX_DIVIDE, result,
                                          reins_code_integer(self, rows.length))
                      : result;
}

static ReinsValue
reduce_along(ReinsMachine *self, const ReinsCodeCall *call, const ReinsArray *array, guint axis,
             int op)
{
  gboolean keeps = self->is_matlab || array->is_matrix ||
                   reins_code_argument(self, call, G_MAXUINT, "keepdims") == REINS_VERITY;
  ReinsSizes shape = {0};
  if (self->is_matlab && array->count == 0 && call->count == 1)
    axis = REINS_NONE;
  for (guint k = 0; axis != REINS_NONE && k < array->shape.rank; k++)
    if (k != axis || keeps)
      shape.size[shape.rank++] = k == axis ? 1 : array->shape.size[k];
  ReinsArray *result = reins_code_array(self, shape);
  for (guint row = 0; result && row < result->count; row++)
    result->items[row] = fold(self, array, rows_along(array, axis), row, op);
  return reins_code_wrap(self, result);
}

static ReinsValue
reduce(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  guint axis = 0;
  return array && find_axis(self, call, 1, array, &axis) ? reduce_along(self, call, array, axis, op)
                                                         : REINS_UNSET;
}

static ReinsValue
find_extreme(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  const ReinsArray *second =
      reins_code_as(self, reins_code_argument(self, call, 1, NULL), REINS_VALUE_ARRAY);
  gboolean is_pair = self->is_matlab ? !second || second->count > 0
                                     : !call->is_method && (!*call->module || *call->module == 't');
  if (call->n_results > 1 || reins_code_argument(self, call, G_MAXUINT, "key") != REINS_UNSET)
    return REINS_UNSET;
  if (call->count > 1 && is_pair) {
    ReinsValue result = call->arguments[0];
    for (guint i = 1; i < (self->is_matlab ? 2 : call->count); i++)
      result = reins_code_combine(self, op, result, call->arguments[i]);
    return result;
  }
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  guint axis = 0;
  return array && array->count > 0 && find_axis(self, call, 1 + self->is_matlab, array, &axis)
             ? reduce_along(self, call, array, axis, op)
             : REINS_UNSET;
}

static ReinsValue
measure(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  ReinsValue order = reins_code_argument(self, call, 1, "ord"), value = call->arguments[0];
  gboolean is_frobenius = g_strcmp0(reins_code_get_text(self, order), "fro") == 0 ||
                          order == REINS_NOTHING || (order == REINS_UNSET && !self->is_matlab);
  guint axis = REINS_NONE;
  if (!array ||
      ((!self->is_matlab || *call->name == 'v') && !find_axis(self, call, 2, array, &axis)))
    return REINS_UNSET;
  if (!is_frobenius && axis == REINS_NONE && array->shape.rank > 1 &&
      MIN(array->shape.size[0], array->shape.size[1]) > 1)
    return REINS_UNSET;
  if (is_frobenius || order == REINS_UNSET || order == reins_code_integer(self, 2))
    return reduce_along(self, call, array, axis, NORM);
  array = reins_code_numbers(self, reins_code_apply(self, "abs", &value, 1));
  return array && (order == REINS_ONE || order == self->infinity)
             ? reduce_along(self, call, array, axis,
                            order == REINS_ONE ? REINS_INFIX_ADD : REINS_INFIX_GREATEST)
             : REINS_UNSET;
}

/* Running sums and products, and differences. */
static ReinsValue
scan(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gboolean differs = op == REINS_INFIX_SUBTRACT;
  gint64 order = 1;
  guint axis = 0;
  if (!array || array->count == 0 || array->shape.rank == 0 || call->count > 2U + differs ||
      !find_axis(self, call, 1 + differs, array, &axis) ||
      (differs && (!reins_code_option(self, call, 1, "n", &order) || order != 1 ||
                   (call->keywords && call->keywords->count > (axis != REINS_NONE)))))
    return REINS_UNSET;
  axis = differs && axis == REINS_NONE ? array->shape.rank - 1 : axis;
  ReinsSizes shape = axis == REINS_NONE ? (ReinsSizes){1, {array->count}} : array->shape;
  if (differs)
    shape.size[axis]--;
  ReinsArray *result = reins_code_array(self, shape);
  Rows from = rows_along(array, axis), to = from;
  to.length -= differs;
  for (guint row = 0; result && row < to.n_rows; row++)
    for (guint i = 0; i < to.length && reins_code_spend(self, 1); i++) {
      ReinsValue item = reins_code_item(self, array, place_in(from, row, i));
      result->items[place_in(to, row, i)] =
          differs ? reins_code_binary(
                        self, op, reins_code_item(self, array, place_in(from, row, i + 1)), item)
          : i > 0 ? reins_code_binary(self, op, result->items[place_in(to, row, i - 1)], item)
                  : item;
    }
  return reins_code_wrap(self, result);
}

static ReinsValue
as_vector(ReinsMachine *self, ReinsValue value, ReinsSizes shape, guint axis)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  if (!array)
    return reins_code_not_numbers(self, value);
  shape.size[axis] = array->count;
  return reins_code_wrap(self, reins_code_reshape(self, array, shape, FALSE));
}

static ReinsValue
dot(ReinsMachine *self, const ReinsCodeCall *call, int is_flat)
{
  const ReinsArray *first = reins_code_numbers(self, call->arguments[0]);
  if (!is_flat)
    return reins_code_binary(self, REINS_INFIX_DOT, call->arguments[0], call->arguments[1]);
  if (call->count > 2 ||
      (first && first->shape.rank > 1 && MIN(first->shape.size[0], first->shape.size[1]) > 1))
    return REINS_UNSET;
  ReinsValue left = reins_code_apply(self, "conj", call->arguments, 1);
  return reins_code_binary(
      self, self->is_matlab ? REINS_INFIX_PRODUCT : REINS_INFIX_DOT,
      as_vector(self, left, reins_code_vector_shape(self, 1), self->is_matlab),
      as_vector(self, call->arguments[1], reins_code_vector_shape(self, 1), 0));
}

static ReinsValue
outer(ReinsMachine *self, const ReinsCodeCall *call, int op)
{
  return reins_code_combine(self, op,
                            as_vector(self, call->arguments[0], reins_code_matrix_shape(1, 1), 0),
                            as_vector(self, call->arguments[1], reins_code_matrix_shape(1, 1), 1));
}

static ReinsValue
cross(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *a = reins_code_numbers(self, call->arguments[0]),
                   *b = reins_code_numbers(self, call->arguments[1]);
  if (!a || !b)
    return reins_code_not_numbers(self, call->arguments[a != NULL]);
  reins_code_want(self, a, 3);
  reins_code_want(self, b, 3);
  if (a->count != b->count || (a->count != 3 && (a->count != 2 || self->is_matlab)))
    return reins_code_mismatch(self, a->shape, b->shape);
  ReinsValue items[3] = {0};
  for (guint i = a->count == 2 ? 2 : 0; i < 3; i++) {
    guint j = (i + 1) % 3, k = (i + 2) % 3;
    items[i] =
        reins_code_binary(self, REINS_INFIX_SUBTRACT,
                          reins_code_binary(self, REINS_INFIX_MULTIPLY, reins_code_item(self, a, j),
                                            reins_code_item(self, b, k)),
                          reins_code_binary(self, REINS_INFIX_MULTIPLY, reins_code_item(self, a, k),
                                            reins_code_item(self, b, j)));
  }
  gboolean takes_second = self->is_matlab ? b->shape.size[0] == 1 : b->shape.rank > a->shape.rank;
  return a->count == 2 ? items[2]
                       : reins_code_wrap(
                             self, reins_code_array_of(self, (takes_second ? b : a)->shape, items));
}

static ReinsValue
trace(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = call->count == 1 ? reins_code_numbers(self, call->arguments[0]) : NULL;
  if (!array || array->shape.rank != 2)
    return REINS_UNSET;
  guint n_columns = array->shape.size[1];
  ReinsValue sum = REINS_ZERO;
  for (guint i = 0; i < MIN(array->shape.size[0], n_columns); i++)
    sum = reins_code_binary(self, REINS_INFIX_ADD, sum,
                            reins_code_item(self, array, i * n_columns + i));
  return sum;
}

static ReinsValue
invert(ReinsMachine *self, const ReinsCodeCall *call, int wants_determinant)
{
  return (wants_determinant ? reins_code_determinant : reins_code_inverse)(self,
                                                                           call->arguments[0]);
}

static ReinsValue
evaluate_polynomial(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *coefficients = reins_code_numbers(self, call->arguments[0]);
  ReinsValue value = REINS_ZERO;
  for (guint i = 0; coefficients && i < coefficients->count; i++)
    value = reins_code_combine(
        self, REINS_INFIX_ADD,
        reins_code_combine(self, REINS_INFIX_MULTIPLY, value, call->arguments[1]),
        reins_code_item(self, coefficients, i));
  return coefficients && call->count == 2 ? value : REINS_UNSET;
}

/* A table is a general function of where it is read, and one of an input is that input. */
static ReinsValue
interpolate(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue table = call->arguments[self->is_matlab ? 1 : 2],
             place = call->arguments[self->is_matlab ? 2 : 0];
  const ReinsArray *array = reins_code_numbers(self, table);
  ReinsUnsized *leaf =
      array && array->count > 0
          ? g_hash_table_lookup(self->leaves, GUINT_TO_POINTER(*reins_code_slot(array, 0)))
          : reins_code_as(self, table, REINS_VALUE_UNKNOWN);
  if (leaf && leaf->is_input && reins_code_variation(self, place) == REINS_WITH_TIME) {
    leaf = array && leaf->whole ? leaf->whole : leaf;
    return reins_code_observe(self, leaf->name, leaf->object.id);
  }
  ReinsCodeCall general = *call;
  ReinsValue result = reins_code_call_unknown(self, &general);
  ReinsUnsized *unknown = reins_code_as(self, result, REINS_VALUE_UNKNOWN);
  if (unknown && reins_code_is_scalar(self, place) &&
      (!self->is_matlab || (array && MIN(array->shape.size[0], array->shape.size[1]) == 1)))
    unknown->is_scalar = TRUE;
  return result;
}

const ReinsLibraryEntry reins_code_number_routines[] = {
    {"plus", "add", operate, 2, REINS_INFIX_ADD},
    {"minus", "subtract", operate, 2, REINS_INFIX_SUBTRACT},
    {"times", "multiply", operate, 2, REINS_INFIX_MULTIPLY},
    {"rdivide", "divide true_divide", operate, 2, REINS_INFIX_DIVIDE},
    {"power", "power pow float_power", operate, 2, REINS_INFIX_POWER},
    {"", "remainder", operate, 2, REINS_INFIX_MODULO},
    {"", "minimum fmin", operate, 2, REINS_INFIX_LEAST},
    {"", "maximum fmax", operate, 2, REINS_INFIX_GREATEST},
    {"and", "logical_and", operate, 2, REINS_INFIX_BOTH},
    {"or", "logical_or", operate, 2, REINS_INFIX_EITHER},
    {"mtimes", "mtimes", operate, 2, REINS_INFIX_PRODUCT},
    {"mldivide linsolve", "solve spsolve LUsolve", operate, 2, REINS_INFIX_UNDER},
    {"mpower", "matrix_power", operate, 2, REINS_INFIX_MATRIX_POWER},
    {"uminus", "negative", operate_on_one, 1, REINS_INFIX_SUBTRACT},
    {"not", "logical_not", operate_on_one, 1, REINS_INFIX_EQUAL},
    {"logical", "bool", operate_on_one, 1, REINS_INFIX_UNEQUAL},
    {"real imag conj angle", "real imag conj conjugate angle int", take_part, 1},
    {"complex", "complex", make_complex, 2},
    {"isnan isinf isfinite", "isnan isinf isfinite", classify, 1},
    {"", "round rint around", round_to_even, 1},
    {"merge ifelse", "where if_else", choose, 3},
    {"clip", "clip clamp", clip, 1},
    {"sum", "sum fsum", reduce, 1, REINS_INFIX_ADD},
    {"prod", "prod", reduce, 1, REINS_INFIX_MULTIPLY},
    {"mean", "mean", reduce, 1, MEAN},
    {"any", "any", reduce, 1, REINS_INFIX_EITHER},
    {"all", "all", reduce, 1, REINS_INFIX_BOTH},
    {"min", "min amin", find_extreme, 1, REINS_INFIX_LEAST},
    {"max", "max amax", find_extreme, 1, REINS_INFIX_GREATEST},
    {"norm vecnorm", "norm", measure, 1},
    {"cumsum", "cumsum", scan, 1, REINS_INFIX_ADD},
    {"cumprod", "cumprod", scan, 1, REINS_INFIX_MULTIPLY},
    {"diff", "diff", scan, 1, REINS_INFIX_SUBTRACT},
    {"", "dot matmul", dot, 2, FALSE},
    {"dot", "vdot inner", dot, 2, TRUE},
    {"", "outer", outer, 2, REINS_INFIX_MULTIPLY},
    {"cross", "cross", cross, 2},
    {"trace", "trace", trace, 1},
    {"inv pinv", "inv pinv inverse", invert, 1, FALSE},
    {"det", "det", invert, 1, TRUE},
    {"polyval", "polyval", evaluate_polynomial, 2},
    {"interp1", "interp", interpolate, 3},
    {0},
};
