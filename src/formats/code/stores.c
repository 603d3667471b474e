/* Changes to a part of a value. Python changes it in place, and MATLAB a copy if it is shared. */
#include "formats/code/machine.h"

#include <glib/gi18n.h>

/* Each may be the same object as @changed, or not. */
static void
spoil_twins(ReinsMachine *self, const ReinsObject *changed)
{
  for (const GSList *twin = changed->twins; twin; twin = twin->next)
    reins_code_spoil(
        self, ((const ReinsObject *)twin->data)->id,
        reins_code_fail(self, _("A branch decides which array this statement changes")));
}

/* The same elements, and zeros, in a larger @shape. A vector grows in amortised constant time. */
static ReinsArray *
grow(ReinsMachine *self, const ReinsArray *array, ReinsSizes shape)
{
  guint64 count = reins_code_count(shape);
  gboolean is_vector = (shape.size[0] == count && array->shape.size[0] >= array->count) ||
                       (shape.rank == 2 && shape.size[1] == count) || array->count == 0;
  gboolean has_room =
      is_vector && count <= array->capacity && (array->object.is_private || !self->is_matlab);
  ReinsArray *grown =
      reins_code_array(self, (ReinsSizes){1, {has_room ? 0 : MIN(count << is_vector, G_MAXUINT)}});
  if (!grown)
    return NULL;
  if (has_room)
    *grown = (ReinsArray){grown->object, .capacity = array->capacity, array->items,
                          .owner = array->owner};
  grown->shape = shape;
  grown->count = count;
  grown->is_cell = array->is_cell;
  grown->is_open = array->is_open;
  for (guint i = array->count; has_room && i < count; i++)
    reins_code_set(self, grown->owner, grown->items + i, REINS_ZERO);
  for (guint i = 0; !has_room && i < array->count; i++) {
    guint place = 0, stride = 1;
    for (guint axis = shape.rank, rest = i; axis-- > 0; stride *= shape.size[axis]) {
      guint size = axis < array->shape.rank ? array->shape.size[axis] : 1;
      place += rest % size * stride;
      rest /= size;
    }
    grown->items[place] = reins_code_share(self, *reins_code_slot(array, i));
  }
  return grown;
}

void
reins_code_append(ReinsMachine *self, ReinsList *list, ReinsValue item)
{
  const ReinsArray *cells = reins_code_as(self, list->cells, REINS_VALUE_ARRAY);
  ReinsArray *grown = cells ? grow(self, cells, (ReinsSizes){1, {cells->count + 1}}) : NULL;
  spoil_twins(self, &list->object);
  if (grown)
    reins_code_set(self, grown->owner, grown->items + cells->count, item);
  if (cells)
    reins_code_set(self, &list->object, &list->cells, reins_code_wrap(self, grown));
}

static guint
find_extent(ReinsMachine *self, ReinsValue subscript, guint size)
{
  g_autoptr(GArray) positions = reins_code_positions(self, subscript, size);
  for (guint i = 0; positions && i < positions->len; i++)
    size = MAX(size, reins_indices_at(positions, i) + 1);
  return size;
}

/* What MATLAB makes of an array that is too small for the subscripts. */
static ReinsSizes
fit_shape(ReinsMachine *self, const ReinsArray *array, const ReinsValue *subscripts, guint count,
          const ReinsArray *source)
{
  ReinsSizes shape = array->shape;
  if (count == 1) {
    guint extent = find_extent(self, subscripts[0], array->count);
    if (extent > array->count &&
        (array->count == 0 || shape.size[0] == array->count || shape.size[1] == array->count))
      shape = shape.rank == 1 ? (ReinsSizes){1, {extent}}
              : shape.size[1] == 1 && (shape.size[0] > 1 || array->is_open)
                  ? reins_code_matrix_shape(extent, 1)
                  : reins_code_matrix_shape(1, extent);
    return shape;
  }
  guint n_colons = 0;
  for (guint k = 0; k < count; k++)
    n_colons += reins_code_is_colon(self, subscripts[k]);
  for (guint k = 0; k < count && count >= array->shape.rank && count <= REINS_CODE_MOST_AXES; k++) {
    guint size = k < array->shape.rank ? shape.size[k] : array->count > 0;
    if (size == 0 && reins_code_is_colon(self, subscripts[k]))
      size = n_colons == 1 || k >= source->shape.rank ? source->count : source->shape.size[k];
    shape.size[k] = find_extent(self, subscripts[k], size);
    shape.rank = count;
  }
  return shape;
}

/* As in x(x < 0) = 0, where the mask depends on a state. */
static gboolean
store_by_mask(ReinsMachine *self, ReinsArray *array, ReinsValue subscript, const ReinsArray *source)
{
  const ReinsArray *mask = reins_code_numbers(self, subscript);
  if (!mask || mask->count != array->count || source->count != 1 ||
      !reins_code_is_scalar(self, reins_code_item(self, source, 0)))
    return FALSE;
  for (guint i = 0; i < mask->count; i++)
    if (reins_code_kind(self, *reins_code_slot(mask, i)) != REINS_VALUE_TRUTH)
      return FALSE;
  for (guint i = 0; i < mask->count; i++) {
    ReinsValue truth = reins_code_truth(self, *reins_code_slot(mask, i)),
               old = reins_code_item(self, array, i);
    if (reins_code_is_scalar(self, old))
      reins_code_set(self, array->owner, reins_code_slot(array, i),
                     reins_code_is_poison(self, truth)
                         ? truth
                         : reins_code_select(self, truth, reins_code_item(self, source, 0), old));
  }
  return TRUE;
}

static void
put_item(ReinsMachine *self, ReinsArray *array, guint place, ReinsValue item)
{
  /* A truth among numbers is a number, and the other way round. */
  gboolean is_logical = reins_code_kind(self, *reins_code_slot(array, place)) == REINS_VALUE_TRUTH;
  if (!array->is_cell && item < REINS_LAZY_INTEGER && reins_code_is_scalar(self, item) &&
      is_logical != (reins_code_kind(self, item) == REINS_VALUE_TRUTH))
    item = reins_code_combine(
        self, is_logical && item <= REINS_ONE ? REINS_INFIX_UNEQUAL : REINS_INFIX_ADD, item,
        REINS_ZERO);
  reins_code_set(self, array->owner, reins_code_slot(array, place), item);
}

/* REINS_UNSET, or a poison. */
static ReinsValue
scatter(ReinsMachine *self, ReinsArray *array, const ReinsValue *subscripts, guint count,
        ReinsValue value, ReinsArray *source)
{
  guint place = reins_code_locate_one(self, array, subscripts, count);
  if (place != REINS_NONE && (!source || source->count == 1)) {
    put_item(self, array, place,
             source ? *reins_code_slot(source, 0) : reins_code_demand_scalar(self, value));
    return REINS_UNSET;
  }
  ReinsElements selection = {0};
  ReinsValue fault = reins_code_locate(self, array, subscripts, count, &selection);
  g_autofree guint *places = selection.places;
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  if (fault != REINS_UNSET) {
    value = source ? value : reins_code_demand_scalar(self, value);
    source = source ? source : reins_code_numbers(self, value);
    return count == 1 && source && store_by_mask(self, array, subscripts[0], source) ? REINS_UNSET
                                                                                     : fault;
  }
  guint n_places = reins_code_count(selection.shape);
  ReinsSizes shape = selection.shape;
  if (unknown && !source)
    value = n_places == 1 ? reins_code_demand_scalar(self, value)
                          : reins_code_scalar_beside(self, unknown, array, REINS_INFIX_ADD);
  /* A copy, since it may overlap the target. */
  source = source ? reins_code_copy(self, source)
                  : reins_code_array_of(self, reins_code_vector_shape(self, 1), &value);
  if (!source)
    return reins_code_wrap(self, NULL);
  if (source->count != n_places && source->count != 1 &&
      (self->is_matlab || !reins_code_broadcast(self, &shape, source->shape) ||
       reins_code_count(shape) != n_places)) {
    reins_code_want(self, source, n_places);
    return reins_code_mismatch(self, selection.shape, source->shape);
  }
  for (guint i = 0; i < n_places; i++)
    if (self->is_matlab)
      put_item(self, array, places[reins_code_place_by_columns(shape, i)],
               source->items[reins_code_place_by_columns(source->shape, i)]);
    else
      put_item(self, array, places[i],
               source->items[source->count == n_places
                                 ? i
                                 : reins_code_broadcast_place(self, source->shape, shape, i)]);
  return REINS_UNSET;
}

/* NULL for a value whose size is not known. */
static ReinsArray *
find_source(ReinsMachine *self, ReinsValue value, gboolean is_whole)
{
  if (!is_whole &&
      (reins_code_is_poison(self, value) || reins_code_as(self, value, REINS_VALUE_UNKNOWN)))
    return NULL;
  ReinsArray *array = is_whole ? NULL : reins_code_numbers(self, value);
  return array ? array : reins_code_array_of(self, reins_code_vector_shape(self, 1), &value);
}

static ReinsValue
store_in_unknown(ReinsMachine *self, ReinsUnsized *unknown, const char *name, ReinsValue value)
{
  if (self->is_matlab && !unknown->object.is_private) {
    ReinsUnsized *copy = reins_code_new(self, REINS_VALUE_UNKNOWN, sizeof(ReinsUnsized));
    ReinsObject object = {copy->object.id, REINS_VALUE_UNKNOWN, TRUE};
    *copy = *unknown;
    copy->object = object;
    copy->parts = unknown->parts ? reins_code_copy_record(self, unknown->parts) : NULL;
    unknown = copy;
  }
  unknown->parts = unknown->parts ? unknown->parts : reins_code_record(self, REINS_RECORD_STRUCT);
  ReinsCodeVariable *part = reins_code_declare(self, unknown->parts, name);
  /* Another arm of a branch sees the old value. */
  if (part->value == REINS_UNSET)
    part->value = reins_code_unknown_field(self, unknown, name)->object.id;
  part->owner = &unknown->object;
  reins_code_put(self, unknown->parts, name, value);
  reins_code_set(
      self, &unknown->object, &unknown->changed,
      reins_code_fail(self, _("This changes a part of a value whose size Reins does not know")));
  return unknown->object.id;
}

ReinsValue
reins_code_store_field(ReinsMachine *self, ReinsValue base, const char *name, ReinsValue value)
{
  ReinsCodeRecord *record = reins_code_as(self, base, REINS_VALUE_RECORD);
  const ReinsArray *array = reins_code_as(self, base, REINS_VALUE_ARRAY);
  if (reins_code_as(self, base, REINS_VALUE_UNKNOWN))
    return store_in_unknown(self, reins_code_as(self, base, REINS_VALUE_UNKNOWN), name, value);
  if (base == REINS_UNSET ||
      (self->is_matlab && (base == REINS_ZERO || (array && array->count == 0))))
    record = reins_code_record(self, REINS_RECORD_STRUCT);
  /* A function or a module may have attributes, which no model reads. */
  if (reins_code_as(self, base, REINS_VALUE_CLOSURE) ||
      reins_code_as(self, base, REINS_VALUE_BUILTIN))
    return base;
  if (!record)
    return reins_code_is_poison(self, base) ? base
                                            : reins_code_fail(self, _("This value has no fields"));
  if (self->is_matlab && !record->object.is_private)
    (record = reins_code_copy_record(self, record))->object.is_private = TRUE;
  spoil_twins(self, &record->object);
  reins_code_put(self, record, name, value);
  return record->object.id;
}

static ReinsValue
store_in_python(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts, guint count,
                ReinsValue value)
{
  ReinsList *list = reins_code_as(self, base, REINS_VALUE_LIST);
  ReinsCodeRecord *record = reins_code_as(self, base, REINS_VALUE_RECORD);
  ReinsArray *array = reins_code_as(self, list ? list->cells : base, REINS_VALUE_ARRAY);
  ReinsValue key =
      record && count > 1 ? reins_code_list(self, subscripts, count, TRUE) : subscripts[0];
  if (record && reins_code_key(self, key)) {
    reins_code_store_field(self, base, reins_code_key(self, key), value);
    reins_code_find(record, reins_code_key(self, key))->key = key;
    return base;
  }
  gboolean is_whole = list && !reins_code_as(self, key, REINS_VALUE_SLICE);
  ReinsValue fault =
      array ? REINS_UNSET : reins_code_fail(self, _("Reins cannot tell which element this is"));
  if (array) {
    spoil_twins(self, list ? &list->object : array->owner);
    fault = scatter(self, array, subscripts, count, value, find_source(self, value, is_whole));
  }
  if (fault != REINS_UNSET)
    reins_code_spoil(self, base, fault);
  return array || record || list ? base : reins_code_is_poison(self, base) ? base : fault;
}

ReinsValue
reins_code_store(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts, guint count,
                 ReinsValue value, gboolean in_braces)
{
  ReinsUnsized *unknown = reins_code_as(self, base, REINS_VALUE_UNKNOWN);
  ReinsArray *array = reins_code_as(self, base, REINS_VALUE_ARRAY);
  gint64 index = 0;
  if (count == 0 || reins_code_is_poison(self, base))
    return count == 0 ? value : base;
  if (unknown && count == 1 && reins_code_get_text(self, subscripts[0]))
    return store_in_unknown(self, unknown, reins_code_get_text(self, subscripts[0]), value);
  if (unknown && count == 1 && reins_code_get_integer(self, subscripts[0], &index) && index >= 0)
    return store_in_unknown(self, unknown, reins_code_intern(self, "[%" G_GINT64_FORMAT "]", index),
                            value);
  if (unknown && !unknown->is_scalar) {
    ReinsValue fault = reins_code_size_fault(self, unknown);
    reins_code_spoil(self, base, fault);
    return reins_code_opaque(self, fault);
  }
  if (!self->is_matlab && !(array && array->is_open))
    return store_in_python(self, base, subscripts, count, value);

  if (!array)
    array = base == REINS_UNSET
                ? reins_code_array(self, reins_code_matrix_shape(0, 0))
                : reins_code_array_of(self, reins_code_matrix_shape(1, 1),
                                      &(ReinsValue){reins_code_demand_scalar(self, base)});
  ReinsArray *source = find_source(self, value, in_braces && self->is_matlab);
  if (!array)
    return reins_code_wrap(self, NULL);
  if (reins_code_locate_one(self, array, subscripts, count) == REINS_NONE) {
    const ReinsArray single = {.shape = {2, {1, 1}}, 1};
    ReinsSizes shape = fit_shape(self, array, subscripts, count, source ? source : &single);
    if (reins_code_count(shape) != array->count && (array = grow(self, array, shape)))
      array->object.is_private = TRUE;
  }
  if (array && !array->object.is_private && !array->is_open)
    array = reins_code_copy(self, array);
  if (!array)
    return reins_code_wrap(self, NULL);
  array->object.is_private = TRUE;
  array->is_cell |= self->is_matlab && (in_braces || (source && source->is_cell));
  ReinsValue fault = scatter(self, array, subscripts, count, value, source);
  /* A matrix that is filled entry by entry is taken to keep its size. */
  if (fault != REINS_UNSET && !self->reader && array->count > 1)
    reins_code_spoil(self, array->object.id, fault);
  else if (fault != REINS_UNSET)
    return reins_code_opaque(self, fault);
  return reins_code_wrap(self, array);
}

ReinsValue
reins_code_delete(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts, guint count)
{
  const ReinsArray *array = reins_code_numbers(self, base);
  if (!array || count == 0 || count > 2)
    return reins_code_not_numbers(self, base);
  guint axis = count == 2 && reins_code_is_colon(self, subscripts[0]);
  guint size = count == 1 ? array->count : array->shape.size[axis];
  g_autoptr(GArray) positions = reins_code_positions(self, subscripts[axis], size);
  ReinsArray *kept = reins_code_array(self, reins_code_vector_shape(self, size));
  if (!positions || !kept)
    return reins_code_fail(self, _("Reins cannot tell which element this is"));
  for (guint i = 0; i < size; i++)
    kept->items[i] = REINS_VERITY;
  for (guint i = 0; i < positions->len; i++)
    if (reins_indices_at(positions, i) < size)
      kept->items[reins_indices_at(positions, i)] = REINS_FALSEHOOD;
  ReinsValue others[] = {subscripts[0], subscripts[count - 1]};
  others[axis] = kept->object.id;
  return reins_code_index(self, array->object.id, others, count);
}
