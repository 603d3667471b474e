#include "formats/code/machine.h"

#include "base/limits.h"

#include <glib/gi18n.h>

#define MOST_ELEMENTS 100000000

ReinsSizes
reins_code_vector_shape(const ReinsMachine *self, guint count)
{
  return self->is_matlab ? reins_code_matrix_shape(1, count) : (ReinsSizes){1, {count}};
}

guint64
reins_code_count(ReinsSizes shape)
{
  guint64 count = 1;
  for (guint axis = 0; axis < shape.rank; axis++)
    count = MIN(count * shape.size[axis], G_MAXUINT);
  return count;
}

static ReinsArray *
header_new(ReinsMachine *self, ReinsSizes shape)
{
  guint64 count = reins_code_count(shape);
  for (guint axis = 0; axis < shape.rank; axis++)
    count = MAX(count, shape.size[axis]);
  if (count > MOST_ELEMENTS || !reins_code_spend(self, 1 + count / 16))
    return NULL;
  while (self->is_matlab && shape.rank > 2 && shape.size[shape.rank - 1] == 1)
    shape.rank--;
  ReinsArray *array = reins_code_new(self, REINS_VALUE_ARRAY, sizeof(ReinsArray));
  array->shape = shape;
  array->count = reins_code_count(shape);
  array->owner = &array->object;
  return array;
}

ReinsArray *
reins_code_array(ReinsMachine *self, ReinsSizes shape)
{
  ReinsArray *array = header_new(self, shape);
  if (array)
    array->items = reins_code_alloc(self, (array->capacity = array->count) * sizeof(ReinsValue));
  return array;
}

ReinsArray *
reins_code_array_of(ReinsMachine *self, ReinsSizes shape, const ReinsValue *items)
{
  ReinsArray *array = reins_code_array(self, shape);
  for (guint i = 0; array && i < array->count; i++)
    array->items[i] = items[i];
  return array;
}

ReinsValue
reins_code_item(ReinsMachine *self, const ReinsArray *array, guint index)
{
  ReinsValue item = *reins_code_slot(array, index);
  return item >= REINS_LAZY_LITERAL
             ? reins_code_decimal(self, self->program->text + (item - REINS_LAZY_LITERAL))
         : item >= REINS_LAZY_INTEGER ? reins_code_integer(self, item - REINS_LAZY_INTEGER)
                                      : item;
}

ReinsValue
reins_code_wrap(ReinsMachine *self, ReinsArray *array)
{
  if (!array)
    return self->stop != REINS_UNSET
               ? self->stop
               : reins_code_fail(self, _("An array is past the limit of 100,000,000 entries"));
  gboolean is_single = array->count == 1 && !array->is_cell && !array->is_open;
  return is_single && (self->is_matlab || array->shape.rank == 0) ? reins_code_item(self, array, 0)
                                                                  : array->object.id;
}

/* NOLINTBEGIN(misc-no-recursion): the number of axes bounds it */
static ReinsArray *convert(ReinsMachine *self, ReinsValue value, guint depth);

/* NumPy takes an array of one element among scalars for a scalar. */
static ReinsArray *
stack_cells(ReinsMachine *self, const ReinsArray *cells, guint depth)
{
  gboolean has_scalars = cells->count == 0;
  for (guint i = 0; i < cells->count && !has_scalars; i++)
    has_scalars = reins_code_kind(self, *reins_code_slot(cells, i)) <= REINS_VALUE_UNKNOWN;
  ReinsArray *whole = has_scalars ? reins_code_array(self, (ReinsSizes){1, {cells->count}}) : NULL;
  for (guint i = 0; i < cells->count; i++) {
    ReinsValue item = *reins_code_slot(cells, i);
    if (has_scalars && whole && reins_code_kind(self, item) <= REINS_VALUE_POISON) {
      const ReinsUnsized *unknown = reins_code_as(self, item, REINS_VALUE_UNKNOWN);
      whole->is_guessed |= unknown && !unknown->is_scalar;
      whole->items[i] = reins_code_demand_scalar(self, item);
      continue;
    }
    const ReinsArray *part = convert(self, item, depth + 1);
    if (!part || part->shape.rank == REINS_CODE_MOST_AXES)
      return NULL;
    ReinsSizes shape = {part->shape.rank + 1, {cells->count}};
    memcpy(shape.size + 1, part->shape.size, part->shape.rank * sizeof(guint));
    whole = whole || has_scalars ? whole : reins_code_array(self, shape);
    if (!whole || whole->count != (guint64)part->count * cells->count)
      return NULL;
    for (guint k = 0; k < part->count; k++)
      whole->items[i * part->count + k] = *reins_code_slot(part, k);
  }
  if (whole)
    whole->is_written = TRUE;
  return whole;
}

static ReinsArray *
convert(ReinsMachine *self, ReinsValue value, guint depth)
{
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  const ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  ReinsArray *array = reins_code_as(self, list ? list->cells : value, REINS_VALUE_ARRAY);
  if (unknown && unknown->is_scalar && unknown->changed == REINS_UNSET)
    value = unknown->scalar;
  if (reins_code_is_scalar(self, value))
    return reins_code_array_of(
        self, self->is_matlab ? reins_code_matrix_shape(1, 1) : (ReinsSizes){0}, &value);
  if (list && array)
    return depth < REINS_CODE_MOST_AXES ? stack_cells(self, array, depth) : NULL;
  return array && !array->is_open ? array : NULL;
}
/* NOLINTEND(misc-no-recursion) */

ReinsArray *
reins_code_numbers(ReinsMachine *self, ReinsValue value)
{
  return convert(self, value, 0);
}

static ReinsArray *
list_keys(ReinsMachine *self, const ReinsCodeRecord *record)
{
  g_autoptr(GArray) keys = reins_code_values_new();
  for (guint i = 0; i < record->count; i++)
    if (record->variables[i]->value != REINS_UNSET)
      g_array_append_val(keys, record->variables[i]->key);
  return reins_code_array_of(self, (ReinsSizes){1, {keys->len}}, reins_code_values(keys));
}

ReinsArray *
reins_code_items(ReinsMachine *self, ReinsValue value)
{
  const ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  const ReinsCodeRecord *record = reins_code_as(self, value, REINS_VALUE_RECORD);
  ReinsArray *array = reins_code_as(self, list ? list->cells : value, REINS_VALUE_ARRAY);
  if (record && record->role == REINS_RECORD_DICT && record->fallback == REINS_UNSET)
    return list_keys(self, record);
  if (!array || array->is_open || array->shape.rank == 0)
    return NULL;
  if (array->shape.rank == 1 || (self->is_matlab && !array->is_cell && array->shape.size[0] == 1))
    return array;
  ReinsArray *items = reins_code_array(
      self, (ReinsSizes){1, {array->count ? array->shape.size[self->is_matlab] : 0}});
  ReinsValue subscripts[] = {
      reins_code_parts(self, REINS_VALUE_SLICE, REINS_NOTHING, REINS_NOTHING, REINS_NOTHING), 0};
  for (guint i = 0; items && i < items->count && reins_code_spend(self, 1); i++) {
    subscripts[self->is_matlab] = reins_code_integer(self, i + self->is_matlab);
    items->items[i] = reins_code_index(self, value, subscripts, 1 + self->is_matlab);
  }
  return items;
}

ReinsArray *
reins_code_gather(ReinsMachine *self, const ReinsArray *array, ReinsSizes shape, guint *taken,
                  gboolean as_view)
{
  g_autofree guint *places = taken;
  as_view &= !self->is_matlab;
  ReinsArray *result = !places && reins_code_count(shape) > 0 ? NULL
                       : as_view                              ? header_new(self, shape)
                                                              : reins_code_array(self, shape);
  if (!result)
    return NULL;
  result->is_cell = array->is_cell;
  result->is_matrix = array->is_matrix && shape.rank == 2;
  result->is_written = array->is_written;
  result->is_guessed = array->is_guessed;
  guint *kept = as_view ? reins_code_alloc(self, result->count * sizeof(guint)) : NULL;
  for (guint i = 0; places && i < result->count; i++)
    if (kept)
      kept[i] = reins_code_slot(array, places[i]) - array->items;
    else if (places[i] != REINS_NONE)
      result->items[i] = reins_code_share(self, *reins_code_slot(array, places[i]));
  if (kept) {
    result->places = kept;
    result->items = array->items;
    result->owner = array->owner;
  }
  return result;
}

ReinsArray *
reins_code_copy(ReinsMachine *self, const ReinsArray *array)
{
  guint *places = g_new0(guint, array->count);
  for (guint i = 0; i < array->count; i++)
    places[i] = i;
  return reins_code_gather(self, array, array->shape, places, FALSE);
}

guint
reins_code_place_by_columns(ReinsSizes shape, guint index)
{
  guint place = 0;
  for (guint axis = 0; axis < shape.rank; axis++) {
    place = place * shape.size[axis] + index % shape.size[axis];
    index /= shape.size[axis];
  }
  return place;
}

/* NumPy copies where the elements are not evenly spaced. */
ReinsArray *
reins_code_reshape(ReinsMachine *self, const ReinsArray *array, ReinsSizes shape,
                   gboolean by_columns)
{
  guint *places = g_new0(guint, array->count);
  gboolean is_even = TRUE;
  for (guint i = 0; i < array->count; i++) {
    places[by_columns ? reins_code_place_by_columns(shape, i) : i] =
        by_columns ? reins_code_place_by_columns(array->shape, i) : i;
    is_even &= i < 2 || reins_code_slot(array, i) - reins_code_slot(array, i - 1) ==
                            reins_code_slot(array, 1) - reins_code_slot(array, 0);
  }
  return reins_code_gather(self, array, shape, places, is_even && !by_columns);
}

ReinsArray *
reins_code_transpose(ReinsMachine *self, const ReinsArray *array)
{
  ReinsSizes shape = {array->shape.rank};
  for (guint axis = 0; axis < shape.rank; axis++)
    shape.size[axis] = array->shape.size[shape.rank - 1 - axis];
  guint *places = g_new0(guint, array->count);
  for (guint i = 0; i < array->count; i++)
    places[i] = reins_code_place_by_columns(array->shape, i);
  return reins_code_gather(self, array, shape, places, TRUE);
}

/* MATLAB adds axes at the end, and NumPy at the start. */
static ReinsSizes
widen(const ReinsMachine *self, ReinsSizes shape, guint rank)
{
  ReinsSizes wide = {MAX(rank, shape.rank), {1, 1, 1, 1}};
  memcpy(wide.size + (self->is_matlab ? 0 : wide.rank - shape.rank), shape.size,
         shape.rank * sizeof(guint));
  return wide;
}

gboolean
reins_code_broadcast(const ReinsMachine *self, ReinsSizes *shape, ReinsSizes other)
{
  ReinsSizes wide = widen(self, *shape, other.rank);
  other = widen(self, other, wide.rank);
  for (guint axis = 0; axis < wide.rank; axis++)
    if (wide.size[axis] == 1)
      wide.size[axis] = other.size[axis];
    else if (other.size[axis] != 1 && other.size[axis] != wide.size[axis])
      return FALSE;
  *shape = wide;
  return TRUE;
}

guint
reins_code_broadcast_place(const ReinsMachine *self, ReinsSizes from, ReinsSizes to, guint index)
{
  guint place = 0, stride = 1;
  from = widen(self, from, to.rank);
  to = widen(self, to, from.rank);
  for (guint axis = to.rank; axis-- > 0; index /= to.size[axis]) {
    place += index % to.size[axis] % from.size[axis] * stride;
    stride *= from.size[axis];
  }
  return place;
}

static char *
describe(ReinsSizes shape)
{
  GString *text = g_string_new(shape.rank == 0 ? "1" : "");
  for (guint axis = 0; axis < shape.rank; axis++)
    g_string_append_printf(text, "%s%u", axis > 0 ? " × " : "", shape.size[axis]);
  return g_string_free(text, FALSE);
}

ReinsValue
reins_code_mismatch(ReinsMachine *self, ReinsSizes one, ReinsSizes other)
{
  g_autofree char *first = describe(one), *second = describe(other);
  /* Translators: the sizes of two arrays, such as 2 × 3. */
  return reins_code_fail(self, _("The sizes %s and %s do not fit together"), first, second);
}

static ReinsArray *
convert_part(ReinsMachine *self, ReinsValue part, gboolean among_cells, guint rank,
             gboolean *is_guessed)
{
  const ReinsUnsized *unknown = reins_code_as(self, part, REINS_VALUE_UNKNOWN);
  ReinsArray *array = reins_code_as(self, part, REINS_VALUE_ARRAY);
  *is_guessed |= (unknown && !unknown->is_scalar) || (array && array->is_guessed);
  if (self->is_matlab && !reins_code_is_poison(self, part) &&
      (among_cells ? !array || (!array->is_cell && array->count > 0)
                   : reins_code_kind(self, part) == REINS_VALUE_RECORD))
    return reins_code_array_of(self, reins_code_matrix_shape(1, 1), &part);
  array = reins_code_numbers(self, reins_code_demand_scalar(self, part));
  return array && array->shape.rank < rank
             ? reins_code_reshape(self, array, widen(self, array->shape, rank), FALSE)
             : array;
}

static ReinsValue
refuse_part(ReinsMachine *self, ReinsSizes whole, ReinsSizes part, guint axis)
{
  if (axis > 0 || whole.rank != 2 || part.rank != 2)
    return reins_code_mismatch(self, whole, part);
  return reins_code_fail(self,
                         ngettext("Ragged row: it has %u entry, but the first row has %u",
                                  "Ragged row: it has %u entries, but the first row has %u",
                                  part.size[1]),
                         part.size[1], whole.size[1]);
}

ReinsValue
reins_code_concatenate(ReinsMachine *self, const ReinsValue *parts, guint count, guint axis,
                       guint rank)
{
  g_autoptr(GPtrArray) arrays = g_ptr_array_new();
  gboolean has_cells = FALSE, is_guessed = FALSE;
  for (guint i = 0; i < count; i++)
    has_cells |= reins_code_as(self, parts[i], REINS_VALUE_ARRAY) &&
                 ((ReinsArray *)reins_code_as(self, parts[i], REINS_VALUE_ARRAY))->is_cell;
  ReinsSizes shape = widen(self, (ReinsSizes){self->is_matlab ? 2 : 1}, rank);
  for (guint i = 0; i < count; i++) {
    ReinsArray *array = convert_part(self, parts[i], has_cells, rank, &is_guessed);
    if (!array)
      return reins_code_not_numbers(self, parts[i]);
    if (array->count == 0)
      continue;
    ReinsSizes part = widen(self, array->shape, self->is_matlab ? MAX(axis + 1, shape.rank) : 0);
    ReinsSizes joined = part;
    joined.size[axis] = shape.size[axis];
    if (axis >= part.rank ||
        (arrays->len > 0 && (shape.rank != part.rank ||
                             memcmp(shape.size, joined.size, part.rank * sizeof(guint)) != 0)))
      return refuse_part(self, shape, part, axis);
    part.size[axis] = MIN(part.size[axis] + (arrays->len > 0 ? shape.size[axis] : 0), G_MAXINT / 2);
    shape = part;
    g_ptr_array_add(arrays, array);
  }
  ReinsArray *whole = reins_code_array(self, shape);
  if (!whole)
    return reins_code_wrap(self, NULL);
  whole->is_cell = has_cells;
  whole->is_guessed = is_guessed;
  shape.rank = axis;
  guint n_blocks = reins_code_count(shape), next = 0;
  for (guint block = 0; block < n_blocks; block++)
    for (guint i = 0; i < arrays->len; i++) {
      const ReinsArray *array = arrays->pdata[i];
      for (guint length = array->count / n_blocks, k = 0; k < length; k++)
        whole->items[next++] = *reins_code_slot(array, block * length + k);
    }
  return reins_code_wrap(self, whole);
}
