/* Functions that make arrays. */
#include "formats/code/library.h"

#include <glib/gi18n.h>

#define MOST_RANDOM 10000

typedef enum {
  ZEROS,
  ONES,
  NANS,
  INFINITIES,
  TRUTHS,
  FALSEHOODS,
  CELLS,
  RANDOM,
  GIVEN
} Filling;

static ReinsValue
fill_shape(ReinsMachine *self, ReinsSizes shape, Filling filling, ReinsValue given)
{
  const ReinsValue items[] = {REINS_ZERO,     REINS_ONE,    REINS_UNDEFINED,
                              self->infinity, REINS_VERITY, REINS_FALSEHOOD,
                              REINS_ZERO,     REINS_UNSET,  reins_code_demand_scalar(self, given)};
  if ((filling == RANDOM && reins_code_count(shape) > MOST_RANDOM) ||
      (filling == GIVEN && !reins_code_is_scalar(self, items[GIVEN])))
    return REINS_UNSET;
  if (filling == RANDOM && reins_code_count(shape) == 1 && (self->is_matlab || shape.rank == 0)) {
    ReinsUnsized *number =
        reins_code_unknown(self, reins_code_intern(self, "rand#%u", self->objects->len));
    number->name = "";
    number->is_scalar = number->may_be_renamed = TRUE;
    return number->object.id;
  }
  ReinsArray *array = reins_code_array(self, shape);
  ReinsValue item =
      filling == CELLS
          ? reins_code_wrap(self, reins_code_array(self, reins_code_matrix_shape(0, 0)))
          : items[filling];
  for (guint i = 0; array && item != REINS_ZERO && i < array->count; i++)
    array->items[i] = filling == RANDOM ? reins_expr_fresh(self->graph) : item;
  if (array)
    array->is_cell = filling == CELLS;
  return reins_code_wrap(self, array);
}

/* A vector of zeros can be filled though its length is not known. */
static ReinsValue
open_zeros(ReinsMachine *self, const ReinsCodeCall *call)
{
  guint n_unknown = 0;
  for (guint i = 0; i < call->count; i++)
    n_unknown += call->arguments[i] != REINS_ONE;
  ReinsArray *array = self->trial && n_unknown == 1 && (!self->is_matlab || call->count == 2) &&
                              !reins_code_as(self, call->arguments[0], REINS_VALUE_LIST)
                          ? reins_code_array(self, self->is_matlab ? reins_code_matrix_shape(0, 1)
                                                                   : (ReinsSizes){1})
                          : NULL;
  if (array)
    array->is_open = TRUE;
  return array ? array->object.id : REINS_UNSET;
}

static ReinsValue
fill(ReinsMachine *self, const ReinsCodeCall *call, int filling)
{
  ReinsCodeCall sizes = *call;
  ReinsSizes shape = {0};
  gboolean is_listed = self->is_matlab || filling == RANDOM || !g_str_has_prefix(call->module, "n");
  sizes.count = is_listed && filling != GIVEN ? call->count : MIN(call->count, 1);
  if (!reins_code_read_shape(self, &sizes, 0, &shape))
    return filling == ZEROS || filling == NANS ? open_zeros(self, call) : REINS_UNSET;
  if (self->is_matlab && shape.rank < 2)
    shape = shape.rank == 0 ? reins_code_matrix_shape(1, 1)
                            : reins_code_matrix_shape(shape.size[0], shape.size[0]);
  ReinsValue value =
      fill_shape(self, shape, filling,
                 reins_code_argument(self, call, filling == GIVEN ? 1 : G_MAXUINT, "fill_value"));
  ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
  if (array)
    array->is_matrix = g_str_has_prefix(call->module, "sym");
  return value;
}

static ReinsValue
fill_alike(ReinsMachine *self, const ReinsCodeCall *call, int filling)
{
  const ReinsArray *model = reins_code_numbers(self, call->arguments[0]);
  return model ? fill_shape(self, model->shape, filling,
                            reins_code_argument(self, call, 1, "fill_value"))
               : REINS_UNSET;
}

static ReinsValue
draw(ReinsMachine *self, const ReinsCodeCall *call, int size_place)
{
  ReinsValue size = reins_code_argument(self, call, size_place, "size");
  ReinsSizes shape = {0};
  return size == REINS_UNSET ||
                 reins_code_read_shape(self, &(ReinsCodeCall){.arguments = &size, .count = 1}, 0,
                                       &shape)
             ? fill_shape(self, shape, RANDOM, REINS_UNSET)
             : REINS_UNSET;
}

static ReinsValue
make_identity(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsCodeCall sizes = *call;
  ReinsSizes shape = {0};
  gint64 diagonal = 0;
  sizes.count = MIN(call->count, 2);
  if (!reins_code_read_shape(self, &sizes, 0, &shape) || shape.rank == 0 ||
      (!self->is_matlab && !reins_code_option(self, call, 2, "k", &diagonal)))
    return REINS_UNSET;
  return reins_code_identity(self, shape.size[0], shape.size[shape.rank - 1], diagonal);
}

static ReinsValue
make_range(ReinsMachine *self, const ReinsCodeCall *call, int is_list)
{
  const ReinsValue *given = call->arguments;
  ReinsValue range =
      reins_code_range(self, call->count > 1 ? given[0] : REINS_ZERO,
                       call->count > 2 ? given[2] : REINS_ONE, given[call->count > 1], FALSE);
  const ReinsArray *array = is_list ? reins_code_as(self, range, REINS_VALUE_ARRAY) : NULL;
  return array ? reins_code_list(self, array->items, array->count, FALSE) : range;
}

static ReinsValue
space_evenly(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  gint64 count = self->is_matlab ? 100 : 50, has_end = TRUE;
  if (!reins_code_option(self, call, 2, "num", &count) ||
      !reins_code_option(self, call, 3, "endpoint", &has_end) || count < 2 ||
      reins_code_argument(self, call, 4, "retstep") != REINS_UNSET)
    return REINS_UNSET;
  ReinsValue start = reins_code_demand_scalar(self, call->arguments[0]),
             stop = reins_code_demand_scalar(self, call->arguments[1]);
  ReinsValue shares =
      reins_code_range(self, REINS_ZERO, reins_expr_ratio(self->graph, 1, count - (has_end != 0)),
                       REINS_ONE, has_end != 0);
  return reins_code_combine(
      self, REINS_INFIX_ADD, start,
      reins_code_combine(self, REINS_INFIX_MULTIPLY, shares,
                         reins_code_combine(self, REINS_INFIX_SUBTRACT, stop, start)));
}

static ReinsValue
diagonal(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gint64 offset = 0;
  if (!array || array->shape.rank > 2 || !reins_code_option(self, call, 1, "k", &offset) ||
      g_str_has_prefix(call->module, "sym"))
    return REINS_UNSET;
  guint top = MAX(0, -offset), left = MAX(0, offset), n_rows = array->shape.size[0],
        n_columns = array->shape.size[1];
  if (array->shape.rank < 2 || (self->is_matlab && MIN(n_rows, n_columns) == 1)) {
    guint n = array->count + top + left;
    ReinsArray *matrix = reins_code_array(self, reins_code_matrix_shape(n, n));
    for (guint i = 0; matrix && i < array->count; i++)
      matrix->items[(gsize)(i + top) * n + i + left] = *reins_code_slot(array, i);
    return reins_code_wrap(self, matrix);
  }
  guint count = MIN(n_rows - MIN(top, n_rows), n_columns - MIN(left, n_columns));
  guint *places = g_new(guint, count);
  for (guint i = 0; i < count; i++)
    places[i] = (i + top) * n_columns + i + left;
  return reins_code_wrap(self, reins_code_gather(self, array,
                                                 self->is_matlab ? reins_code_matrix_shape(count, 1)
                                                                 : (ReinsSizes){1, {count}},
                                                 places, FALSE));
}

/* As a matrix, in which a vector is a row. */
static const ReinsArray *
get_matrix(ReinsMachine *self, ReinsValue value)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  if (array && array->shape.rank < 2)
    return reins_code_reshape(self, array, reins_code_matrix_shape(1, array->count), FALSE);
  return array && array->shape.rank == 2 ? array : NULL;
}

static ReinsValue
join_diagonally(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  g_autoptr(GPtrArray) blocks = g_ptr_array_new();
  ReinsSizes shape = reins_code_matrix_shape(0, 0);
  for (guint i = 0; i < call->count; i++) {
    const ReinsArray *block = get_matrix(self, call->arguments[i]);
    if (!block)
      return reins_code_not_numbers(self, call->arguments[i]);
    g_ptr_array_add(blocks, (ReinsArray *)block);
    shape = reins_code_matrix_shape(MIN(shape.size[0] + block->shape.size[0], G_MAXINT),
                                    MIN(shape.size[1] + block->shape.size[1], G_MAXINT));
  }
  ReinsArray *whole = reins_code_array(self, shape);
  for (guint i = 0, top = 0, left = 0; whole && i < blocks->len; i++) {
    const ReinsArray *block = blocks->pdata[i];
    for (guint k = 0, width = block->shape.size[1]; k < block->count; k++)
      whole->items[(top + k / width) * shape.size[1] + left + k % width] =
          *reins_code_slot(block, k);
    top += block->shape.size[0];
    left += block->shape.size[1];
  }
  return reins_code_wrap(self, whole);
}

static ReinsValue
kronecker(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *a = get_matrix(self, call->arguments[0]),
                   *b = get_matrix(self, call->arguments[1]);
  if (!a || !b)
    return reins_code_not_numbers(self, call->arguments[a != NULL]);
  guint height = b->shape.size[0], width = b->shape.size[1];
  ReinsArray *whole =
      (guint64)a->count * b->count < G_MAXINT && a->count > 0 && b->count > 0
          ? reins_code_array(
                self, reins_code_matrix_shape(a->shape.size[0] * height, a->shape.size[1] * width))
          : NULL;
  for (guint i = 0; whole && i < a->count; i++)
    for (guint k = 0;
         *reins_code_slot(a, i) != REINS_ZERO && k < b->count && reins_code_spend(self, 1); k++)
      whole->items[(i / a->shape.size[1] * height + k / width) * whole->shape.size[1] +
                   i % a->shape.size[1] * width + k % width] =
          reins_code_binary(self, REINS_INFIX_MULTIPLY, reins_code_item(self, a, i),
                            reins_code_item(self, b, k));
  if (whole && reins_code_numbers(self, call->arguments[0])->shape.rank < 2 &&
      reins_code_numbers(self, call->arguments[1])->shape.rank < 2)
    whole->shape = (ReinsSizes){1, {whole->count}};
  return reins_code_wrap(self, whole);
}

static ReinsValue
toeplitz(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *column = reins_code_numbers(self, call->arguments[0]),
                   *row = reins_code_numbers(self, call->arguments[call->count > 1]);
  ReinsArray *matrix =
      column && row ? reins_code_array(self, reins_code_matrix_shape(column->count, row->count))
                    : NULL;
  for (guint k = 0; matrix && k < matrix->count; k++) {
    guint i = k / row->count, j = k % row->count;
    matrix->items[k] = i >= j ? *reins_code_slot(column, i - j) : *reins_code_slot(row, j - i);
  }
  return matrix ? reins_code_wrap(self, matrix) : REINS_UNSET;
}

/* sparse(A), sparse(m, n), and sparse(i, j, values, m, n). */
static ReinsValue
make_sparse(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  if (call->count < 3)
    return call->count == 1 ? call->arguments[0] : fill(self, call, ZEROS);
  g_autoptr(GArray) rows = reins_code_positions(self, call->arguments[0], 0);
  g_autoptr(GArray) columns = reins_code_positions(self, call->arguments[1], 0);
  const ReinsArray *values = reins_code_numbers(self, call->arguments[2]);
  gint64 n_rows = 0, n_columns = 0;
  if (!rows || !columns || !values || rows->len != columns->len ||
      (values->count != 1 && values->count != rows->len) ||
      !reins_code_option(self, call, 3, NULL, &n_rows) ||
      !reins_code_option(self, call, 4, NULL, &n_columns))
    return REINS_UNSET;
  for (guint k = 0; k < rows->len; k++) {
    n_rows = MAX(n_rows, reins_indices_at(rows, k) + 1);
    n_columns = MAX(n_columns, reins_indices_at(columns, k) + 1);
  }
  ReinsArray *matrix = reins_code_array(self, reins_code_matrix_shape(n_rows, n_columns));
  for (guint k = 0; matrix && k < rows->len; k++) {
    ReinsValue *slot =
        matrix->items + reins_indices_at(rows, k) * n_columns + reins_indices_at(columns, k);
    *slot = reins_code_binary(
        self, REINS_INFIX_ADD, *slot,
        reins_code_item(self, values, reins_code_place_by_columns(values->shape, k)));
  }
  return reins_code_wrap(self, matrix);
}

/* spdiags(columns, offsets, n, n) */
static ReinsValue
spread_diagonals(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *bands = get_matrix(self, call->arguments[0]),
                   *offsets = reins_code_numbers(self, call->arguments[1]);
  gint64 n = 0, offset = 0;
  if (!bands || !offsets || call->arguments[2] != call->arguments[3] ||
      !reins_code_option(self, call, 2, NULL, &n) || bands->shape.size[0] != n ||
      bands->shape.size[1] != offsets->count)
    return REINS_UNSET;
  ReinsArray *matrix = reins_code_array(self, reins_code_matrix_shape(n, n));
  for (guint k = 0; matrix && k < offsets->count; k++) {
    if (!reins_code_get_integer(self, reins_code_item(self, offsets, k), &offset))
      return REINS_UNSET;
    for (gint64 j = MAX(0, offset); j < MIN(n, n + offset); j++)
      matrix->items[(j - offset) * n + j] = *reins_code_slot(bands, j * offsets->count + k);
  }
  return reins_code_wrap(self, matrix);
}

/* Of what does not depend on a symbol. */
static ReinsValue
find_nonzeros(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  g_autoptr(GArray) places = reins_code_positions(
      self, reins_code_combine(self, REINS_INFIX_UNEQUAL, call->arguments[0], REINS_ZERO), 0);
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  if (!places || !array || call->count > 1 || call->n_results > 1)
    return REINS_UNSET;
  ReinsArray *found = reins_code_array(self, self->is_matlab && array->shape.size[0] > 1
                                                 ? reins_code_matrix_shape(places->len, 1)
                                                 : reins_code_vector_shape(self, places->len));
  for (guint i = 0; found && i < found->count; i++)
    found->items[i] = reins_code_integer(self, reins_indices_at(places, i) + self->is_matlab);
  return reins_code_wrap(self, found);
}

const ReinsLibraryEntry reins_code_making_routines[] = {
    {"zeros", "zeros empty", fill, 0, ZEROS},
    {"ones", "ones", fill, 0, ONES},
    {"nan NaN", "", fill, 0, NANS},
    {"inf Inf", "", fill, 0, INFINITIES},
    {"true", "", fill, 0, TRUTHS},
    {"false", "", fill, 0, FALSEHOODS},
    {"cell", "", fill, 0, CELLS},
    {"rand randn", "rand randn random", fill, 0, RANDOM},
    {"", "full", fill, 1, GIVEN},
    {"", "zeros_like empty_like", fill_alike, 1, ZEROS},
    {"", "ones_like", fill_alike, 1, ONES},
    {"", "full_like", fill_alike, 1, GIVEN},
    {"", "uniform normal gauss", draw, 0, 2},
    {"eye speye", "eye identity", make_identity, 1},
    {"", "range xrange", make_range, 1, TRUE},
    {"", "arange", make_range, 1, FALSE},
    {"linspace", "linspace", space_evenly, 2},
    {"diag", "diag diagonal", diagonal, 1},
    {"blkdiag", "block_diag", join_diagonally, 1},
    {"kron", "kron", kronecker, 2},
    {"toeplitz", "toeplitz", toeplitz, 1},
    {"sparse", "", make_sparse, 1},
    {"spdiags", "", spread_diagonals, 4},
    {"find", "flatnonzero", find_nonzeros, 1},
    {0},
};
