/* Functions that measure arrays, or move their elements. */
#include "formats/code/library.h"

typedef enum {
  KEEP,
  COPY,
  MATRIX,
  COLUMN_MATRIX,
  AT_LEAST_VECTOR,
  AT_LEAST_MATRIX
} Conversion;
typedef enum {
  SHAPE,
  COUNT,
  LENGTH,
  RANK,
  IS_EMPTY,
  IS_SCALAR
} Measure;
typedef enum {
  ALONG_AXIS,
  ACROSS,
  DOWN,
  NEW_AXIS,
  COLUMNS
} Joining;

static ReinsValue
convert(ReinsMachine *self, const ReinsCodeCall *call, int conversion)
{
  ReinsValue value = call->arguments[0];
  if (reins_code_argument(self, call, G_MAXUINT, "copy") == REINS_FALSEHOOD && conversion == COPY)
    conversion = KEEP;
  const ReinsCodeRecord *record = reins_code_as(self, value, REINS_VALUE_RECORD);
  const ReinsArray *list = reins_code_as(self, value, REINS_VALUE_LIST) &&
                                   g_str_has_suffix(call->name, "copy") &&
                                   !g_str_has_prefix(call->module, "n")
                               ? reins_code_items(self, value)
                               : NULL;
  if (record && conversion == COPY)
    return reins_code_copy_record(self, record)->object.id;
  if (list && *call->name == 'c')
    return reins_code_list(self, list->items, list->count, FALSE);
  const ReinsArray *open = reins_code_as(self, value, REINS_VALUE_ARRAY);
  if ((reins_code_kind(self, value) <= REINS_VALUE_POISON && conversion < AT_LEAST_VECTOR) ||
      (open && open->is_open))
    return reins_code_kind(self, value) == REINS_VALUE_TRUTH
               ? reins_code_combine(self, REINS_INFIX_ADD, value, REINS_ZERO)
               : value;
  ReinsArray *array = reins_code_numbers(self, value);
  if (!array)
    return reins_code_as(self, value, REINS_VALUE_UNKNOWN) ? value
                                                           : reins_code_not_numbers(self, value);
  gboolean is_matrix = conversion == MATRIX || conversion == COLUMN_MATRIX;
  ReinsSizes shape = array->shape;
  if (shape.rank < 2 && conversion >= MATRIX)
    shape = conversion == AT_LEAST_VECTOR ? (ReinsSizes){1, {array->count}}
            : conversion == COLUMN_MATRIX ? reins_code_matrix_shape(array->count, 1)
                                          : reins_code_matrix_shape(1, array->count);
  if (array->count == 1 && conversion == KEEP && *call->name == 'f')
    return reins_code_item(self, array, 0);
  if (array->count > 0 && reins_code_kind(self, *reins_code_slot(array, 0)) == REINS_VALUE_TRUTH &&
      conversion <= COPY && (self->is_matlab || call->count > 1 || call->keywords))
    return reins_code_combine(self, REINS_INFIX_ADD, value, REINS_ZERO);
  if (conversion != COPY && shape.rank == array->shape.rank && is_matrix == array->is_matrix)
    return array->object.id;
  array = conversion == COPY && !reins_code_as(self, value, REINS_VALUE_LIST)
              ? reins_code_copy(self, array)
          : conversion == COPY ? array
                               : reins_code_reshape(self, array, shape, FALSE);
  if (array)
    array->is_matrix = is_matrix || (array->is_matrix && *call->name == 'c');
  return reins_code_wrap(self, array);
}

static ReinsValue
measure_shape(ReinsMachine *self, const ReinsCodeCall *call, ReinsSizes shape)
{
  ReinsValue sizes[REINS_CODE_MOST_AXES];
  gint64 axis = 0;
  for (guint k = 0; k < REINS_CODE_MOST_AXES; k++)
    sizes[k] = reins_code_integer(self, k < shape.rank ? shape.size[k] : 1);
  if (call->count > 1)
    return reins_code_get_integer(self, call->arguments[1], &axis) && axis >= self->is_matlab &&
                   axis < REINS_CODE_MOST_AXES
               ? sizes[axis - self->is_matlab]
               : REINS_UNSET;
  if (self->is_matlab && call->n_results < 2)
    return reins_code_wrap(
        self, reins_code_array_of(self, reins_code_matrix_shape(1, shape.rank), sizes));
  return reins_code_list(self, sizes, self->is_matlab ? REINS_CODE_MOST_AXES : shape.rank, TRUE);
}

static ReinsValue
measure(ReinsMachine *self, const ReinsCodeCall *call, int what)
{
  ReinsValue value = call->arguments[0];
  const char *text = reins_code_get_text(self, value);
  const ReinsArray *array =
      what == LENGTH && !self->is_matlab && !reins_code_as(self, value, REINS_VALUE_ARRAY)
          ? reins_code_items(self, value)
          : reins_code_numbers(self, value);
  if (self->trial && value == self->trial->state)
    self->trial->asked_size = TRUE;
  ReinsSizes shape = array ? array->shape : reins_code_matrix_shape(1, text ? strlen(text) : 1);
  /* An argument that is not known was at least given. */
  if (!array && reins_code_kind(self, value) <= REINS_VALUE_POISON &&
      !(what == IS_EMPTY && reins_code_as(self, value, REINS_VALUE_UNKNOWN)))
    return REINS_UNSET;
  if (!array && (reins_code_as(self, value, REINS_VALUE_ARRAY) ||
                 reins_code_as(self, value, REINS_VALUE_LIST)))
    return reins_code_not_numbers(self, value);
  guint64 count = reins_code_count(shape);
  switch (what) {
  case SHAPE:
    return measure_shape(self, call, shape);
  case COUNT:
    return call->count > 1 ? measure_shape(self, call, shape)
                           : reins_code_integer(self, (gint64)count);
  case LENGTH:
    return reins_code_integer(self, !self->is_matlab && !text ? shape.size[0]
                                    : count == 0              ? 0
                                                              : MAX(shape.size[0], shape.size[1]));
  case RANK:
    return reins_code_integer(self, shape.rank);
  default:
    return reins_code_boolean(self, what == IS_EMPTY  ? count == 0
                                    : self->is_matlab ? count == 1
                                                      : shape.rank == 0);
  }
}

static gboolean
goes_by_columns(ReinsMachine *self, const ReinsCodeCall *call)
{
  ReinsValue order = reins_code_argument(
      self, call,
      call->count > 1 && reins_code_get_text(self, call->arguments[call->count - 1])
          ? call->count - 1
          : G_MAXUINT,
      "order");
  return self->is_matlab || g_strcmp0(reins_code_get_text(self, order), "F") == 0;
}

/* An input is the same in any shape. */
static ReinsValue
pass_unknown(ReinsMachine *self, ReinsValue value)
{
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  const ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
  return (unknown && unknown->is_input) || (array && array->is_open) ? value : REINS_UNSET;
}

static ReinsValue
reshape(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  ReinsSizes shape = {0};
  if (!array || !reins_code_read_shape(self, call, 1, &shape) || shape.rank < 1U + self->is_matlab)
    return pass_unknown(self, call->arguments[0]);
  for (guint k = 0; k < shape.rank; k++)
    if (shape.size[k] == G_MAXUINT) {
      shape.size[k] = 1;
      shape.size[k] = MAX(1, array->count / MAX(reins_code_count(shape), 1));
    }
  reins_code_want(self, array, reins_code_count(shape));
  return reins_code_count(shape) == array->count
             ? reins_code_wrap(self,
                               reins_code_reshape(self, array, shape, goes_by_columns(self, call)))
             : reins_code_mismatch(self, array->shape, shape);
}

static ReinsValue
flatten(ReinsMachine *self, const ReinsCodeCall *call, int copies)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  if (!array)
    return pass_unknown(self, call->arguments[0]);
  ReinsSizes shape = array->is_matrix && call->is_method ? reins_code_matrix_shape(1, array->count)
                                                         : (ReinsSizes){1, {array->count}};
  ReinsArray *flat = reins_code_reshape(self, array, shape, goes_by_columns(self, call));
  return reins_code_wrap(self, flat && copies ? reins_code_copy(self, flat) : flat);
}

static ReinsValue
take_item(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue whole = call->arguments[0];
  if (call->count == 1 && reins_code_kind(self, whole) <= REINS_VALUE_POISON)
    return whole;
  if (self->trial && whole == self->trial->state)
    self->trial->was_indexed = TRUE;
  ReinsValue flat = call->count > 2 || reins_code_as(self, whole, REINS_VALUE_UNKNOWN)
                        ? whole
                        : flatten(self, &(ReinsCodeCall){.arguments = &whole, .count = 1}, FALSE);
  return flat == REINS_UNSET
             ? REINS_UNSET
             : reins_code_index(self, flat,
                                call->count > 1 ? call->arguments + 1 : &(ReinsValue){REINS_ZERO},
                                MAX(call->count - 1, 1));
}

/* Indices that broadcast to all their combinations. */
static ReinsValue
cross_indices(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue parts[2];
  for (guint k = 0; k < 2; k++) {
    const ReinsArray *array = reins_code_numbers(self, call->arguments[k]);
    if (!array || call->count > 2)
      return REINS_UNSET;
    parts[k] =
        reins_code_wrap(self, reins_code_reshape(self, array,
                                                 k == 0 ? reins_code_matrix_shape(array->count, 1)
                                                        : reins_code_matrix_shape(1, array->count),
                                                 FALSE));
  }
  return reins_code_list(self, parts, 2, TRUE);
}

static ReinsValue
squeeze(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  ReinsSizes shape = {0};
  if (!array)
    return reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN) ? call->arguments[0]
                                                                        : REINS_UNSET;
  for (guint k = 0; k < array->shape.rank; k++)
    if (array->shape.size[k] != 1 || (self->is_matlab && array->shape.rank == 2))
      shape.size[shape.rank++] = array->shape.size[k];
  while (self->is_matlab && shape.rank < 2)
    shape.size[shape.rank++] = 1;
  return reins_code_wrap(self, reins_code_reshape(self, array, shape, FALSE));
}

static ReinsValue
transpose(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array =
      call->count == 1 && !call->keywords ? reins_code_numbers(self, call->arguments[0]) : NULL;
  return array ? reins_code_wrap(self, reins_code_transpose(self, array))
               : pass_unknown(self, call->arguments[0]);
}

/* Along @axis, place i takes the element that @sources names there. */
static ReinsValue
take_along(ReinsMachine *self, ReinsValue value, guint axis, const GArray *sources,
           gboolean as_view)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  if (!array || axis >= array->shape.rank)
    return REINS_UNSET;
  ReinsSizes shape = array->shape;
  guint stride = 1, length = shape.size[axis];
  for (guint k = axis + 1; k < shape.rank; k++)
    stride *= shape.size[k];
  shape.size[axis] = sources->len;
  guint *places = reins_code_spend(self, reins_code_count(shape))
                      ? g_new(guint, reins_code_count(shape))
                      : NULL;
  for (guint i = 0, count = reins_code_count(shape); places && i < count; i++)
    places[i] = (i / stride / sources->len * length +
                 reins_indices_at(sources, i / stride % sources->len)) *
                    stride +
                i % stride;
  return reins_code_wrap(self, reins_code_gather(self, array, shape, places, as_view));
}

static gboolean
find_axis(ReinsMachine *self, const ReinsCodeCall *call, guint index, const ReinsArray *array,
          gint64 *axis)
{
  gint64 given = G_MAXINT;
  if (!reins_code_option(self, call, index, "axis", &given) ||
      (given == G_MAXINT && !self->is_matlab && array->shape.rank != 1))
    return FALSE;
  *axis = given != G_MAXINT ? given - self->is_matlab + (given < 0 ? array->shape.rank : 0)
                            : self->is_matlab && array->shape.size[0] == 1;
  return *axis >= 0 && *axis < array->shape.rank;
}

static ReinsValue
flip(ReinsMachine *self, const ReinsCodeCall *call, int fixed_axis)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gint64 axis = fixed_axis;
  if (!array || (axis < 0 && !find_axis(self, call, 1, array, &axis)))
    return REINS_UNSET;
  g_autoptr(GArray) sources = reins_indices_new();
  for (guint i = array->shape.size[axis]; i-- > 0;)
    reins_indices_add(sources, i);
  return take_along(self, array->object.id, axis, sources, TRUE);
}

static ReinsValue
roll(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gint64 axis = 0, shift = 0;
  if (!array || !reins_code_option(self, call, 1, "shift", &shift) ||
      !find_axis(self, call, 2, array, &axis))
    return REINS_UNSET;
  g_autoptr(GArray) sources = reins_indices_new();
  for (gint64 i = 0, length = array->shape.size[axis]; i < length; i++)
    reins_indices_add(sources, ((i - shift) % length + length) % length);
  return take_along(self, array->object.id, axis, sources, FALSE);
}

static ReinsValue
repeat_along(ReinsMachine *self, ReinsValue value, guint axis, guint64 n_times, gboolean each)
{
  const ReinsArray *array = reins_code_numbers(self, value);
  guint length = array ? array->shape.size[axis] : 0;
  g_autoptr(GArray) sources = reins_indices_new();
  for (guint64 i = 0; i < length * n_times && reins_code_spend(self, 1); i++)
    reins_indices_add(sources, each ? i / n_times : i % length);
  return array ? take_along(self, value, axis, sources, FALSE) : value;
}

static ReinsValue
repeat(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array =
      reins_code_numbers(self, reins_code_demand_scalar(self, call->arguments[0]));
  gint64 axis = 0, n_times = 0;
  array = array && array->shape.rank == 0
              ? reins_code_reshape(self, array, (ReinsSizes){1, {1}}, FALSE)
              : array;
  return array && (!self->is_matlab || call->count == 2) &&
                 reins_code_option(self, call, 1, "repeats", &n_times) && n_times > 0 &&
                 find_axis(self, call, 2, array, &axis)
             ? repeat_along(self, array->object.id, axis, n_times, TRUE)
             : REINS_UNSET;
}

static ReinsValue
tile(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  ReinsSizes times = {0}, shape = {0};
  if (!array || !reins_code_read_shape(self, call, 1, &times) || times.rank == 0)
    return REINS_UNSET;
  if (self->is_matlab && times.rank == 1)
    times = reins_code_matrix_shape(times.size[0], times.size[0]);
  if (self->is_matlab && times.rank != array->shape.rank)
    return REINS_UNSET;
  shape = (ReinsSizes){times.rank, {1, 1, 1, 1}};
  reins_code_broadcast(self, &shape, array->shape);
  array = reins_code_reshape(self, array, shape, FALSE);
  ReinsValue value = array ? array->object.id : REINS_UNSET;
  for (guint k = 0; k < times.rank; k++)
    value = repeat_along(self, value, k + shape.rank - times.rank, times.size[k], FALSE);
  return value;
}

static ReinsValue
keep_triangle(ReinsMachine *self, const ReinsCodeCall *call, int sign)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gint64 offset = 0;
  if (!array || array->shape.rank != 2 || !reins_code_option(self, call, 1, "k", &offset))
    return REINS_UNSET;
  guint *places = g_new(guint, array->count), width = array->shape.size[1];
  for (gint64 i = 0; i < array->count; i++)
    places[i] = sign * (i % width - i / width - offset) >= 0 ? i : REINS_NONE;
  return reins_code_wrap(self, reins_code_gather(self, array, array->shape, places, FALSE));
}

static ReinsValue
join_parts(ReinsMachine *self, GArray *parts, Joining joining, gint64 axis)
{
  guint rank = 1;
  for (guint i = 0; i < parts->len; i++) {
    ReinsValue *part = reins_code_values(parts) + i;
    const ReinsArray *array = reins_code_numbers(self, *part);
    ReinsSizes shape = array ? array->shape : (ReinsSizes){0};
    if (array && joining == COLUMNS && shape.rank < 2)
      shape = reins_code_matrix_shape(array->count, 1);
    if (array && joining == NEW_AXIS) {
      gint64 place = axis < 0 ? axis + shape.rank + 1 : axis;
      if (place < 0 || place > shape.rank || shape.rank == REINS_CODE_MOST_AXES)
        return REINS_UNSET;
      memmove(shape.size + place + 1, shape.size + place, (shape.rank++ - place) * sizeof(guint));
      shape.size[place] = 1;
    }
    if (array)
      *part = shape.rank == array->shape.rank
                  ? array->object.id
                  : reins_code_wrap(self, reins_code_reshape(self, array, shape, FALSE));
    rank = MAX(rank, shape.rank);
  }
  axis = joining == DOWN      ? 0
         : joining == COLUMNS ? 1
         : joining == ACROSS  ? rank > 1
         : axis < 0           ? axis + rank
                              : axis;
  return axis < 0 || axis >= REINS_CODE_MOST_AXES
             ? REINS_UNSET
             : reins_code_concatenate(self, reins_code_values(parts), parts->len, axis,
                                      joining == DOWN || self->is_matlab ? 2 : 1);
}

static ReinsValue
join(ReinsMachine *self, const ReinsCodeCall *call, int joining)
{
  gboolean is_listed = !self->is_matlab && !g_str_has_suffix(call->name, "cat") &&
                       !g_str_has_suffix(call->name, "_");
  const ReinsArray *items = is_listed || (!self->is_matlab && *call->module == 't')
                                ? reins_code_items(self, call->arguments[0])
                                : NULL;
  g_autoptr(GArray) parts = reins_code_values_new();
  gboolean has_axis_first = self->is_matlab && joining == ALONG_AXIS;
  gint64 axis = 0;
  if ((is_listed && !items) ||
      ((items || has_axis_first) && !reins_code_option(self, call, !has_axis_first, "axis", &axis)))
    return is_listed && !items ? reins_code_not_numbers(self, call->arguments[0]) : REINS_UNSET;
  for (guint i = has_axis_first; i < (items ? items->count : call->count); i++)
    g_array_append_vals(
        parts, &(ReinsValue){items ? reins_code_item(self, items, i) : call->arguments[i]}, 1);
  /* CasADi's vectors are columns. */
  if (!self->is_matlab && g_str_equal(call->name, "vertcat"))
    joining = ALONG_AXIS;
  if (self->is_matlab && joining == ACROSS)
    joining = COLUMNS;
  if (reins_code_argument(self, call, items ? 1 : G_MAXUINT, "axis") != REINS_NOTHING)
    return join_parts(self, parts, joining, axis - has_axis_first);
  for (guint i = 0; i < parts->len; i++)
    if (reins_code_numbers(self, reins_code_values(parts)[i]))
      reins_code_values(parts)[i] = flatten(
          self, &(ReinsCodeCall){.arguments = reins_code_values(parts) + i, .count = 1}, FALSE);
  return join_parts(self, parts, ALONG_AXIS, 0);
}

static ReinsValue
append(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsList *list =
      call->is_method ? reins_code_as(self, call->arguments[0], REINS_VALUE_LIST) : NULL;
  if (list) {
    reins_code_append(self, list, call->arguments[1]);
    return REINS_NOTHING;
  }
  ReinsValue axis = reins_code_argument(self, call, 2, "axis");
  ReinsValue arguments[] = {reins_code_list(self, call->arguments, 2, TRUE),
                            axis == REINS_UNSET ? REINS_NOTHING : axis};
  return join(self, &(ReinsCodeCall){"concatenate", arguments, 2, .module = ""}, ALONG_AXIS);
}

static ReinsValue
join_blocks(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *rows = reins_code_as(self, call->arguments[0], REINS_VALUE_LIST)
                               ? reins_code_items(self, call->arguments[0])
                               : NULL;
  if (!rows || rows->count == 0)
    return REINS_UNSET;
  if (!reins_code_as(self, reins_code_item(self, rows, 0), REINS_VALUE_LIST))
    return join(self, &(ReinsCodeCall){"hstack", call->arguments, 1, .module = ""}, ACROSS);
  g_autoptr(GArray) parts = reins_code_values_new();
  for (guint i = 0; i < rows->count; i++) {
    const ReinsArray *row = reins_code_items(self, reins_code_item(self, rows, i));
    g_array_append_vals(parts,
                        &(ReinsValue){row && !row->places ? reins_code_concatenate(self, row->items,
                                                                                   row->count, 1, 2)
                                                          : REINS_UNSET},
                        1);
  }
  return reins_code_concatenate(self, reins_code_values(parts), parts->len, 0, 2);
}

static ReinsValue
split(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  gint64 n_parts = 0;
  const ReinsArray *cuts = reins_code_get_integer(self, call->arguments[1], &n_parts)
                               ? NULL
                               : reins_code_items(self, call->arguments[1]);
  if (!array || array->shape.rank == 0 || call->count > 2 || call->keywords ||
      (!cuts && (n_parts <= 0 || array->shape.size[0] % n_parts)))
    return REINS_UNSET;
  g_autoptr(GArray) parts = reins_code_values_new();
  ReinsValue start = REINS_ZERO;
  for (gint64 i = 0; i < (cuts ? cuts->count + 1 : n_parts) && reins_code_spend(self, 1); i++) {
    ReinsValue stop = !cuts ? reins_code_integer(self, (i + 1) * array->shape.size[0] / n_parts)
                      : i < cuts->count ? reins_code_item(self, cuts, i)
                                        : REINS_NOTHING;
    ReinsValue slice = reins_code_parts(self, REINS_VALUE_SLICE, start, stop, REINS_NOTHING);
    g_array_append_vals(parts, &(ReinsValue){reins_code_index(self, array->object.id, &slice, 1)},
                        1);
    start = stop;
  }
  return reins_code_list(self, reins_code_values(parts), parts->len, FALSE);
}

static ReinsValue
fill_in_place(ReinsMachine *self, const ReinsCodeCall *call, int is_diagonal)
{
  const ReinsArray *array = reins_code_as(self, call->arguments[0], REINS_VALUE_ARRAY);
  if (!array || (is_diagonal && array->shape.rank != 2))
    return REINS_UNSET;
  ReinsValue range =
      is_diagonal
          ? reins_code_range(
                self, REINS_ZERO, REINS_ONE,
                reins_code_integer(self, MIN(array->shape.size[0], array->shape.size[1])), FALSE)
          : REINS_UNSET;
  reins_code_store(self, array->object.id, (ReinsValue[]){range, range}, 1 + is_diagonal,
                   call->arguments[1], FALSE);
  return REINS_NOTHING;
}

const ReinsLibraryEntry reins_code_shaping_routines[] = {
    {"double single full sym vpa simplify",
     "asarray asanyarray asfarray float float64 float32 toarray todense simplify", convert, 1,
     KEEP},
    {"", "array copy deepcopy astype tensor DM", convert, 1, COPY},
    {"", "matrix mat asmatrix csr_matrix csc_matrix", convert, 1, MATRIX},
    {"", "Matrix", convert, 1, COLUMN_MATRIX},
    {"", "atleast_1d", convert, 1, AT_LEAST_VECTOR},
    {"", "atleast_2d", convert, 1, AT_LEAST_MATRIX},
    {"size", "shape", measure, 1, SHAPE},
    {"numel", "size", measure, 1, COUNT},
    {"length", "len", measure, 1, LENGTH},
    {"ndims", "ndim", measure, 1, RANK},
    {"isempty", "", measure, 1, IS_EMPTY},
    {"isscalar", "isscalar", measure, 1, IS_SCALAR},
    {"reshape", "reshape", reshape, 2},
    {"", "ravel", flatten, 1, FALSE},
    {"", "flatten", flatten, 1, TRUE},
    {"", "item", take_item, 1},
    {"", "ix_", cross_indices, 2},
    {"squeeze", "squeeze", squeeze, 1},
    {"transpose", "transpose", transpose, 1},
    {"flip", "flip", flip, 1, -1},
    {"flipud", "flipud", flip, 1, 0},
    {"fliplr", "fliplr", flip, 1, 1},
    {"circshift", "roll", roll, 1},
    {"repelem", "repeat", repeat, 1},
    {"repmat", "tile", tile, 2},
    {"triu", "triu", keep_triangle, 1, 1},
    {"tril", "tril", keep_triangle, 1, -1},
    {"cat", "concatenate cat r_", join, 1, ALONG_AXIS},
    {"horzcat", "hstack", join, 1, ACROSS},
    {"vertcat", "vstack row_stack vertcat", join, 1, DOWN},
    {"", "stack", join, 1, NEW_AXIS},
    {"", "column_stack c_ horzcat", join, 1, COLUMNS},
    {"", "append", append, 2},
    {"", "block bmat", join_blocks, 1},
    {"", "split", split, 2},
    {"", "fill", fill_in_place, 2, FALSE},
    {"", "fill_diagonal", fill_in_place, 2, TRUE},
    {0},
};
