/* Which elements subscripts take, by the rules of MATLAB and of NumPy. */
#include "formats/code/machine.h"

#include "algebra/functions.h"

#include <glib/gi18n.h>

#define MOST_INDEX 100000000

gboolean
reins_code_is_colon(const ReinsMachine *self, ReinsValue value)
{
  const ReinsValueParts *slice = reins_code_as(self, value, REINS_VALUE_SLICE);
  return slice && slice->parts[0] == REINS_NOTHING && slice->parts[1] == REINS_NOTHING &&
         slice->parts[2] == REINS_NOTHING;
}

static gboolean
get_bound(ReinsMachine *self, ReinsValue bound, gint64 size, gint64 lowest, gint64 *place)
{
  if (bound == REINS_NOTHING)
    return TRUE;
  if (!reins_code_get_integer(self, bound, place))
    return FALSE;
  *place = CLAMP(*place + (*place < 0 ? size : 0), lowest, size + lowest);
  return TRUE;
}

static GArray *
slice_positions(ReinsMachine *self, const ReinsValueParts *slice, guint size)
{
  gint64 step = 1;
  if (slice->parts[2] != REINS_NOTHING &&
      (!reins_code_get_integer(self, slice->parts[2], &step) || step == 0))
    return NULL;
  gint64 start = step > 0 ? 0 : (gint64)size - 1, stop = step > 0 ? (gint64)size : -1;
  if (!get_bound(self, slice->parts[0], size, -(step < 0), &start) ||
      !get_bound(self, slice->parts[1], size, -(step < 0), &stop))
    return NULL;
  GArray *positions = reins_indices_new();
  for (gint64 i = start; step > 0 ? i < stop : i > stop; i += step)
    reins_indices_add(positions, i);
  return positions;
}

static gboolean
get_position(ReinsMachine *self, ReinsValue index, guint size, guint *position)
{
  gint64 integer = 0;
  if (index >= REINS_UNSET || !reins_code_get_integer(self, index, &integer))
    return FALSE;
  integer += self->is_matlab ? -1 : integer < 0 ? (gint64)size : 0;
  *position = integer;
  return integer >= 0 && integer < MOST_INDEX;
}

gboolean
reins_code_is_mask(const ReinsMachine *self, const ReinsArray *array)
{
  return array && array->count > 0 &&
         reins_code_kind(self, *reins_code_slot(array, 0)) == REINS_VALUE_TRUTH;
}

GArray *
reins_code_positions(ReinsMachine *self, ReinsValue subscript, guint size)
{
  const ReinsValueParts *slice = reins_code_as(self, subscript, REINS_VALUE_SLICE);
  const ReinsArray *array = slice ? NULL : reins_code_numbers(self, subscript);
  if (!array)
    return slice ? slice_positions(self, slice, size) : NULL;
  g_autoptr(GArray) positions = reins_indices_new();
  for (guint i = 0; i < array->count; i++) {
    ReinsValue item = reins_code_item(
        self, array, self->is_matlab ? reins_code_place_by_columns(array->shape, i) : i);
    guint position = i;
    if (reins_code_is_mask(self, array) ? item != REINS_VERITY && item != REINS_FALSEHOOD
                                        : !get_position(self, item, size, &position))
      return NULL;
    if (item != REINS_FALSEHOOD)
      reins_indices_add(positions, position);
  }
  return g_steal_pointer(&positions);
}

static ReinsValue
refuse_subscript(ReinsMachine *self, ReinsValue subscript)
{
  const ReinsValueParts *slice = reins_code_as(self, subscript, REINS_VALUE_SLICE);
  for (guint i = 0; slice && i < 3; i++)
    subscript = reins_code_is_poison(self, slice->parts[i]) ? slice->parts[i] : subscript;
  return reins_code_is_poison(self, subscript)
             ? subscript
             : reins_code_fail(self, _("Reins cannot tell which element this is"));
}

/* @positions are of one axis, or of all as one. */
static ReinsValue
check_bounds(ReinsMachine *self, const ReinsArray *array, const GArray *positions, guint size,
             guint axis)
{
  guint count = 0;
  for (guint i = 0; i < positions->len; i++)
    count = MAX(count, reins_indices_at(positions, i) + 1);
  if (count <= size)
    return REINS_UNSET;
  reins_code_want(self, array, count);
  if (self->trial && self->is_matlab && axis == 1 &&
      reins_code_wrap(self, (ReinsArray *)array) == self->trial->state)
    self->trial->is_turned = TRUE;
  return reins_code_fail(self,
                         ngettext("The index %u is past the end of an array with %u element",
                                  "The index %u is past the end of an array with %u elements",
                                  size),
                         count - !self->is_matlab, size);
}

static guint *
places_new(ReinsMachine *self, ReinsSizes shape)
{
  return reins_code_count(shape) < MOST_INDEX && reins_code_spend(self, reins_code_count(shape) / 4)
             ? g_new0(guint, reins_code_count(shape) + 1)
             : NULL;
}

static ReinsValue
locate_linearly(ReinsMachine *self, const ReinsArray *array, ReinsValue subscript,
                ReinsElements *selection)
{
  g_autoptr(GArray) positions = reins_code_positions(self, subscript, array->count);
  if (!positions)
    return refuse_subscript(self, subscript);
  ReinsValue fault = check_bounds(self, array, positions, array->count, 0);
  if (fault != REINS_UNSET)
    return fault;
  const ReinsArray *index = reins_code_numbers(self, subscript);
  ReinsSizes shape = reins_code_matrix_shape(positions->len, 1);
  if (index && !reins_code_is_mask(self, index))
    shape = index->shape;
  else if (index && index->shape.size[0] == 1)
    shape = reins_code_matrix_shape(1, positions->len);
  if (index && array->count > 1 && MIN(shape.size[0], shape.size[1]) <= 1 &&
      MAX(array->shape.size[0], array->shape.size[1]) == array->count)
    shape = array->shape.size[0] == 1 ? reins_code_matrix_shape(1, positions->len)
                                      : reins_code_matrix_shape(positions->len, 1);
  *selection = (ReinsElements){shape, places_new(self, shape)};
  for (guint i = 0; selection->places && i < positions->len; i++)
    selection->places[reins_code_place_by_columns(shape, i)] =
        reins_code_place_by_columns(array->shape, reins_indices_at(positions, i));
  return selection->places ? REINS_UNSET : reins_code_wrap(self, NULL);
}

/* What one subscript adds to the place of each element: it runs along `shape`, which broadcasts. */
typedef struct {
  GArray *positions;
  guint stride;
  ReinsSizes shape;
  gboolean is_advanced;
} Axis;

static void
axis_clear(gpointer axis)
{
  g_clear_pointer(&((Axis *)axis)->positions, g_array_unref);
}

/* NumPy's slices end where the array does, which hides that the state is longer. */
static void
want_slice(ReinsMachine *self, const ReinsArray *array, const ReinsValueParts *slice)
{
  gint64 bound = 0;
  for (guint i = 0; slice && i < 2 && array->shape.size[0] == array->count; i++)
    if (reins_code_get_integer(self, slice->parts[i], &bound) && bound + !i > array->count)
      reins_code_want(self, array, bound + !i);
}

static ReinsValue
add_axis(ReinsMachine *self, const ReinsArray *array, ReinsValue subscript, guint *next,
         GArray *axes)
{
  const ReinsArray *index = reins_code_numbers(self, subscript);
  guint axis = *next, size = 1, stride = 1;
  *next += subscript == REINS_NOTHING                            ? 0
           : reins_code_is_mask(self, index) && !self->is_matlab ? index->shape.rank
                                                                 : 1;
  if (*next > array->shape.rank && !self->is_matlab)
    return reins_code_fail(self, _("There are more subscripts than the array has axes"));
  for (guint k = axis; k < array->shape.rank; k++)
    *(k < *next ? &size : &stride) *= array->shape.size[k];
  want_slice(self, array, reins_code_as(self, subscript, REINS_VALUE_SLICE));
  Axis added = {subscript == REINS_NOTHING ? reins_code_positions(self, REINS_ZERO, 1)
                                           : reins_code_positions(self, subscript, size),
                stride, .is_advanced = index && !self->is_matlab};
  if (!added.positions)
    return refuse_subscript(self, subscript);
  added.shape = added.is_advanced && !reins_code_is_mask(self, index)
                    ? index->shape
                    : (ReinsSizes){1, {added.positions->len}};
  g_array_append_val(axes, added);
  return check_bounds(self, array, added.positions, size, axis);
}

/* NumPy's arrays of indices broadcast together. Their axes stand in their place if they are
 * neighbours, and else first. */
static ReinsValue
combine_axes(ReinsMachine *self, GArray *axes, ReinsElements *selection)
{
  ReinsSizes joint = {0}, shape = {0};
  guint first = REINS_NONE, n_advanced = 0, start = 0;
  for (guint k = 0; k < axes->len; k++) {
    const Axis *axis = &g_array_index(axes, Axis, k);
    if (!axis->is_advanced)
      continue;
    if (!reins_code_broadcast(self, &joint, axis->shape))
      return reins_code_mismatch(self, joint, axis->shape);
    first = MIN(first, k);
    start = k - first == n_advanced++ ? first : 0;
  }
  if (axes->len - n_advanced + joint.rank > REINS_CODE_MOST_AXES)
    return reins_code_fail(self, _("There are more subscripts than the array has axes"));
  g_autofree guint *own = g_new0(guint, axes->len + 1);
  for (guint k = 0; k <= axes->len; k++) {
    for (guint j = 0; k == start && j < joint.rank; j++)
      shape.size[shape.rank++] = joint.size[j];
    if (k < axes->len && !g_array_index(axes, Axis, k).is_advanced)
      shape.size[own[k] = shape.rank++] = g_array_index(axes, Axis, k).positions->len;
  }
  *selection = (ReinsElements){shape, places_new(self, shape), joint.rank == 0};
  for (guint i = 0, count = reins_code_count(shape); selection->places && i < count; i++) {
    guint index[REINS_CODE_MOST_AXES], together = 0;
    for (guint j = shape.rank, rest = i; j-- > 0; rest /= shape.size[j])
      index[j] = rest % shape.size[j];
    for (guint j = 0; j < joint.rank; j++)
      together = together * joint.size[j] + index[start + j];
    for (guint k = 0; k < axes->len; k++) {
      const Axis *axis = &g_array_index(axes, Axis, k);
      guint place = axis->is_advanced
                        ? reins_code_broadcast_place(self, axis->shape, joint, together)
                        : index[own[k]];
      selection->places[i] += axis->stride * reins_indices_at(axis->positions, place);
    }
  }
  return selection->places ? REINS_UNSET : reins_code_wrap(self, NULL);
}

guint
reins_code_locate_one(ReinsMachine *self, const ReinsArray *array, const ReinsValue *subscripts,
                      guint count)
{
  guint place = 0, position = 0;
  if (self->is_matlab && count == 1)
    return get_position(self, subscripts[0], 0, &position) && position < array->count
               ? reins_code_place_by_columns(array->shape, position)
               : REINS_NONE;
  for (guint k = 0; k < count && count == array->shape.rank; k++) {
    guint size = array->shape.size[k];
    if (!get_position(self, subscripts[k], size, &position) || position >= size)
      return REINS_NONE;
    place = place * size + position;
  }
  return count == array->shape.rank && array->count > 0 ? place : REINS_NONE;
}

ReinsValue
reins_code_locate(ReinsMachine *self, const ReinsArray *array, const ReinsValue *subscripts,
                  guint count, ReinsElements *selection)
{
  /* A tuple is the subscripts, where a list is one. */
  const ReinsList *tuple = count == 1 ? reins_code_as(self, subscripts[0], REINS_VALUE_LIST) : NULL;
  const ReinsArray *items = tuple && tuple->is_tuple ? reins_code_items(self, subscripts[0]) : NULL;
  ReinsValue several[REINS_CODE_MOST_AXES];
  if (items && items->count <= REINS_CODE_MOST_AXES) {
    for (count = 0; count < items->count; count++)
      several[count] = reins_code_item(self, items, count);
    subscripts = several;
  }
  if (self->is_matlab && count == 1)
    return locate_linearly(self, array, subscripts[0], selection);
  if (self->is_matlab && count > 0 && count < array->shape.rank)
    return refuse_subscript(self, REINS_UNSET);
  g_autoptr(GArray) axes = g_array_new(FALSE, FALSE, sizeof(Axis));
  g_array_set_clear_func(axes, axis_clear);
  ReinsValue colon = reins_code_parts(self, REINS_VALUE_SLICE, REINS_NOTHING, REINS_NOTHING,
                                      REINS_NOTHING),
             fault = REINS_UNSET;
  guint next = 0;
  for (guint k = 0; k <= count && fault == REINS_UNSET; k++) {
    /* Python's three dots, which may be left out at the end, stand for the other axes. */
    gboolean is_rest = k == count || subscripts[k] == REINS_UNSET;
    guint n_later = 0;
    for (guint later = k + 1; is_rest && later < count; later++)
      n_later += subscripts[later] != REINS_NOTHING;
    while (is_rest && fault == REINS_UNSET && next + n_later < array->shape.rank)
      fault = add_axis(self, array, colon, &next, axes);
    fault = is_rest ? fault : add_axis(self, array, subscripts[k], &next, axes);
  }
  return fault != REINS_UNSET ? fault : combine_axes(self, axes, selection);
}

static ReinsValue
take_element(ReinsMachine *self, ReinsUnsized *whole, const guint *indices, guint count)
{
  ReinsValue element = reins_code_unknown_element(self, whole, indices, count);
  const ReinsUnsized *leaf = reins_code_as(self, element, REINS_VALUE_UNKNOWN);
  return leaf && leaf->whole == whole ? reins_code_observe(self, leaf->name, element) : element;
}

static ReinsValue
look_up_in_unknown(ReinsMachine *self, const ReinsUnsized *table, ReinsValue index)
{
  ReinsValue result = reins_code_call_unknown(
      self, &(ReinsCodeCall){table->name ? table->name : "", &index, 1, .n_results = 1,
                             .module = "", .cause = refuse_subscript(self, index)});
  ReinsUnsized *element = reins_code_as(self, result, REINS_VALUE_UNKNOWN);
  if (element)
    element->is_element = TRUE;
  return result;
}

/* An input may be given as a row or a column, or as its values in time. */
static ReinsValue
index_unknown(ReinsMachine *self, ReinsUnsized *unknown, const ReinsValue *subscripts, guint count)
{
  guint indices[REINS_CODE_MOST_AXES], n_indices = 0;
  ReinsVariation variation = 0;
  for (guint k = 0; k < count; k++)
    variation |= reins_code_variation(self, subscripts[k]);
  for (guint k = 0; k < count && count <= REINS_CODE_MOST_AXES; k++) {
    gboolean is_idle =
        reins_code_is_colon(self, subscripts[k]) ||
        reins_code_variation(self, subscripts[k]) == REINS_WITH_TIME ||
        (count == 2 && k == 1 && n_indices == 1 && subscripts[k] == (ReinsValue)self->is_matlab);
    /* Vectorised code takes p(1, :) for p(1). It may be a row all the same. */
    if (k == 1 && count == 2 && n_indices == 1 && reins_code_is_colon(self, subscripts[k]) &&
        !unknown->is_input && unknown->cause == REINS_UNSET && unknown->changed == REINS_UNSET &&
        unknown->key)
      return reins_code_field(
          self, unknown->object.id,
          reins_code_intern(self, "%s%u", unknown->name, indices[0] + self->is_matlab));
    if (is_idle && (unknown->is_input || (count == 1 && !variation)))
      continue;
    if (get_position(self, subscripts[k], 0, &indices[n_indices])) {
      n_indices++;
      continue;
    }
    const ReinsValueParts *slice = reins_code_as(self, subscripts[k], REINS_VALUE_SLICE);
    gint64 stop = 0;
    g_autoptr(GArray) positions =
        count == 1 && (!slice || (reins_code_get_integer(self, slice->parts[1], &stop) && stop > 0))
            ? reins_code_positions(self, subscripts[k], MIN(stop, MOST_INDEX / 100))
            : NULL;
    ReinsArray *part =
        positions
            ? reins_code_array(self, self->is_matlab ? reins_code_matrix_shape(positions->len, 1)
                                                     : (ReinsSizes){1, {positions->len}})
            : NULL;
    for (guint i = 0; part && i < part->count; i++)
      part->items[i] = reins_code_demand_scalar(
          self, take_element(self, unknown, &(guint){reins_indices_at(positions, i)}, 1));
    if (part)
      return reins_code_wrap(self, part);
    if (count == 1 && reins_code_kind(self, subscripts[k]) <= REINS_VALUE_UNKNOWN &&
        !reins_code_variation(self, unknown->object.id))
      return look_up_in_unknown(self, unknown, subscripts[0]);
    return reins_code_opaque(self, reins_code_size_fault(self, unknown));
  }
  return n_indices > 0 ? take_element(self, unknown, indices, n_indices) : unknown->object.id;
}

/* A table of constants is a general function of its index, and one of an input is that input. */
static ReinsValue
look_up_in_table(ReinsMachine *self, const ReinsArray *table, const ReinsValue *subscripts,
                 guint count, ReinsValue fault)
{
  if (!self->trial)
    return reins_code_opaque(self, fault);
  const ReinsUnsized *first =
      table->count > 0
          ? g_hash_table_lookup(self->leaves, GUINT_TO_POINTER(*reins_code_slot(table, 0)))
          : NULL;
  const ReinsUnsized *unknown = reins_code_as(self, subscripts[0], REINS_VALUE_UNKNOWN);
  ReinsExpr index = unknown ? unknown->scalar : subscripts[0];
  if (count > 1 || index >= REINS_UNSET || reins_expr_at(self->graph, index)->is_constant ||
      table->count == 0 || (table->shape.rank > 1 && !self->is_matlab) ||
      !reins_code_is_scalar(self, *reins_code_slot(table, 0)))
    return fault;
  if (first && first->is_input && first->whole &&
      reins_code_variation(self, index) == REINS_WITH_TIME)
    return reins_code_observe(self, first->whole->name, first->whole->object.id);
  return reins_code_variation(self, table->object.id)
             ? fault
             : reins_expr_call_unknown(self->graph,
                                       reins_code_intern(self, "#%u", table->object.id), &index, 1);
}

static ReinsValue
index_record(ReinsMachine *self, ReinsCodeRecord *record, const ReinsValue *subscripts, guint count)
{
  const char *key = reins_code_key(
      self, count == 1 ? subscripts[0] : reins_code_list(self, subscripts, count, TRUE));
  if (key && count == 1 && reins_code_get_text(self, subscripts[0]))
    return reins_code_field(self, record->object.id, key);
  return key && reins_code_get(record, key) != REINS_UNSET
             ? reins_code_get(record, key)
             : reins_code_opaque(self, refuse_subscript(self, subscripts[0]));
}

ReinsValue
reins_code_index(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts, guint count)
{
  ReinsUnsized *unknown = reins_code_as(self, base, REINS_VALUE_UNKNOWN);
  const ReinsList *list = reins_code_as(self, base, REINS_VALUE_LIST);
  const ReinsArray *array = reins_code_as(self, list ? list->cells : base, REINS_VALUE_ARRAY);
  if (count == 0 || reins_code_is_poison(self, base))
    return base;
  if (self->trial && base == self->trial->state)
    self->trial->was_indexed = TRUE;
  /* Python's x[0][0] and x[0, 0] want a column. */
  if (self->trial && !self->is_matlab &&
      (base < REINS_UNSET
           ? reins_expr_at(self->graph, base)->op == REINS_OP_SYMBOL &&
                 reins_code_variation(self, base) == REINS_WITH_STATE
           : base == self->trial->state && count == 2 && subscripts[1] != REINS_NOTHING &&
                 subscripts[0] != REINS_NOTHING && subscripts[0] != REINS_UNSET))
    self->trial->is_turned = TRUE;
  if (unknown && count == 1 && reins_code_get_text(self, subscripts[0]))
    return reins_code_field(self, base, reins_code_get_text(self, subscripts[0]));
  if (unknown && !(unknown->is_scalar && !unknown->key))
    return index_unknown(self, unknown, subscripts, count);
  if (reins_code_as(self, base, REINS_VALUE_RECORD) && !self->is_matlab)
    return index_record(self, reins_code_as(self, base, REINS_VALUE_RECORD), subscripts, count);

  if (reins_code_as(self, base, REINS_VALUE_RECORD))
    array = reins_code_array_of(self, reins_code_matrix_shape(1, 1), &base);
  if (!array && !(array = reins_code_numbers(self, base)))
    return reins_code_not_numbers(self, base);
  guint place = reins_code_locate_one(self, array, subscripts, count);
  if (place != REINS_NONE && !(self->is_matlab && array->is_cell)) {
    ReinsValue item = reins_code_item(self, array, place);
    return reins_code_is_poison(self, item) ? reins_code_opaque(self, item) : item;
  }
  ReinsElements selection = {0};
  ReinsValue fault = reins_code_locate(self, array, subscripts, count, &selection);
  if (fault != REINS_UNSET)
    return look_up_in_table(self, array, subscripts, count, fault);
  /* A row or a column of a matrix object keeps both axes. */
  if (array->is_matrix && selection.shape.rank == 1)
    selection.shape = reins_code_is_scalar(self, subscripts[0])
                          ? reins_code_matrix_shape(1, selection.shape.size[0])
                          : reins_code_matrix_shape(selection.shape.size[0], 1);
  ReinsArray *part =
      reins_code_gather(self, array, selection.shape, selection.places, selection.is_view && !list);
  return list && part ? reins_code_list(self, part->items, part->count, list->is_tuple)
                      : reins_code_wrap(self, part);
}
