#include "formats/code/machine.h"

#include <glib/gi18n.h>

static const char *
root_name(const ReinsSyntax *target)
{
  while (target->kind == REINS_SYNTAX_CALL || target->kind == REINS_SYNTAX_INDEX ||
         target->kind == REINS_SYNTAX_FIELD)
    target = target->first;
  return target->kind == REINS_SYNTAX_NAME ? target->text : NULL;
}

static const char *
field_name(ReinsMachine *self, const ReinsSyntax *node)
{
  const ReinsSyntax *field = node->first->next;
  return field->kind == REINS_SYNTAX_STRING
             ? field->text
             : reins_code_get_text(self, reins_code_evaluate(self, field));
}

/* The source of a variable of which only a part was set. */
static const ReinsSyntax computed = {.kind = REINS_SYNTAX_CHAIN};

/* NOLINTBEGIN(misc-no-recursion): the depth of the tree bounds it */
/* What @target holds now, as it is. In MATLAB that may be REINS_UNSET. */
static ReinsValue
peek(ReinsMachine *self, const ReinsSyntax *target)
{
  if (target->kind == REINS_SYNTAX_NAME) {
    const ReinsCodeVariable *variable = reins_code_look_up(self, target->text);
    if (variable || self->is_matlab)
      return variable ? variable->value : self->frame->scope->fallback;
    /* Statements with no function around them may fill a list that they never made. */
    reins_code_bind(self, target->text, reins_code_unknown(self, target->text)->object.id, NULL);
    return reins_code_unknown(self, target->text)->object.id;
  }
  if (!root_name(target) || (!self->is_matlab && target->kind != REINS_SYNTAX_FIELD))
    return reins_code_evaluate_base(self, target, 1);
  ReinsValue base = peek(self, target->first), fault = REINS_UNSET;
  const ReinsCodeRecord *record = reins_code_as(self, base, REINS_VALUE_RECORD);
  if (base == REINS_UNSET)
    return REINS_UNSET;
  if (target->kind == REINS_SYNTAX_FIELD) {
    const char *name = field_name(self, target);
    ReinsValue part = reins_code_get(record, name);
    if (part != REINS_UNSET || (record && self->is_matlab))
      return record->object.is_private ? part : reins_code_share(self, part);
    return name ? reins_code_field(self, base, name) : REINS_UNSET;
  }
  ReinsCodeRecord *keywords = NULL;
  g_autoptr(GArray) subscripts =
      reins_code_evaluate_all(self, target->first->next, base, &keywords, &fault);
  const ReinsArray *array = reins_code_as(self, base, REINS_VALUE_ARRAY);
  array = array ? array : reins_code_array_of(self, reins_code_matrix_shape(1, 1), &base);
  guint place =
      array ? reins_code_locate_one(self, array, reins_code_values(subscripts), subscripts->len)
            : REINS_NONE;
  return place == REINS_NONE || (*reins_code_slot(array, place) == REINS_ZERO && !array->is_cell)
             ? REINS_UNSET
             : reins_code_share(self, reins_code_item(self, array, place));
}

static void
unpack(ReinsMachine *self, const ReinsSyntax *first, ReinsValue value, const ReinsSyntax *source)
{
  guint count = 0, n_spread = 0;
  for (const ReinsSyntax *each = first; each; each = each->next, count++)
    n_spread += each->kind == REINS_SYNTAX_SPREAD;
  const ReinsArray *items = self->is_matlab && !reins_code_as(self, value, REINS_VALUE_LIST)
                                ? reins_code_as(self, value, REINS_VALUE_ARRAY)
                                : reins_code_items(self, value);
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  ReinsValue fault = REINS_UNSET;
  if (self->trial && value == self->trial->state)
    self->trial->was_indexed = TRUE;
  if (items && (items->count < count - n_spread ||
                (!n_spread && !self->is_matlab && items->count > count))) {
    reins_code_want(self, items, count);
    fault = reins_code_fail(
        self,
        ngettext("%u name stands here for %u values", "%u names stand here for %u values", count),
        count, items->count);
  } else if (!items && (!unknown || n_spread > 0)) {
    fault = reins_code_not_numbers(self, value);
  }
  /* The targets may be among the items. */
  items = items && fault == REINS_UNSET ? reins_code_copy(self, items) : NULL;
  guint next = 0;
  for (const ReinsSyntax *each = first; each; each = each->next) {
    guint n_taken = each->kind == REINS_SYNTAX_SPREAD && items ? items->count + 1 - count : 1;
    ReinsValue item =
        fault != REINS_UNSET ? reins_code_opaque(self, fault)
        : unknown            ? reins_code_unknown_element(self, unknown, &next, 1)
        : !items             ? self->stop
        : each->kind == REINS_SYNTAX_SPREAD
            ? reins_code_list(self, items->items + next, MIN(n_taken, items->count - next), FALSE)
            : reins_code_item(self, items, MIN(next, items->count - 1));
    reins_code_assign(self, each->kind == REINS_SYNTAX_SPREAD ? each->first : each, item, source);
    next += n_spread == 1 ? n_taken : 1;
  }
}

static ReinsValue
change_part(ReinsMachine *self, const ReinsSyntax *target, ReinsValue base, ReinsValue value,
            const ReinsSyntax *source)
{
  if (target->kind == REINS_SYNTAX_FIELD) {
    const char *name = field_name(self, target);
    ReinsValue fault =
        name ? REINS_UNSET : reins_code_fail(self, _("Reins cannot tell which element this is"));
    ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
    if (name && unknown && unknown->may_be_renamed && !*unknown->name)
      unknown->name = name;
    return name ? reins_code_store_field(self, base, name, value) : reins_code_opaque(self, fault);
  }
  ReinsCodeRecord *keywords = NULL;
  ReinsValue fault = REINS_UNSET;
  g_autoptr(GArray) subscripts = reins_code_evaluate_all(
      self, target->first->next,
      base == REINS_UNSET
          ? reins_code_wrap(self, reins_code_array(self, reins_code_matrix_shape(0, 0)))
          : base,
      &keywords, &fault);
  self->line = target->line;
  if (fault != REINS_UNSET) {
    reins_code_spoil(self, self->is_matlab ? REINS_UNSET : base, fault);
    return fault;
  }
  if (self->is_matlab && target->kind == REINS_SYNTAX_CALL && source &&
      source->kind == REINS_SYNTAX_MATRIX && !source->first)
    return reins_code_delete(self, base, reins_code_values(subscripts), subscripts->len);
  return reins_code_store(self, base, reins_code_values(subscripts), subscripts->len, value,
                          target->kind == REINS_SYNTAX_INDEX);
}

void
reins_code_assign(ReinsMachine *self, const ReinsSyntax *target, ReinsValue value,
                  const ReinsSyntax *source)
{
  self->line = target->line;
  if (target->kind == REINS_SYNTAX_NAME) {
    reins_code_bind(self, target->text, value, source);
  } else if (target->kind == REINS_SYNTAX_MATRIX && target->first) {
    const ReinsSyntax *first = target->first->first;
    if (first && !first->next)
      reins_code_assign(self, first, value, source);
    else
      unpack(self, first, value, source);
  } else if (target->kind == REINS_SYNTAX_LIST || target->kind == REINS_SYNTAX_TUPLE) {
    unpack(self, target->first, value, source);
  } else if (target->kind == REINS_SYNTAX_CALL || target->kind == REINS_SYNTAX_INDEX ||
             target->kind == REINS_SYNTAX_FIELD) {
    ReinsValue base = peek(self, target->first),
               changed = change_part(self, target, base, value, source);
    if (changed != base)
      reins_code_assign(self, target->first, changed, &computed);
  } else if (target->kind != REINS_SYNTAX_NOTHING && self->trial) {
    reins_code_forget(self, reins_code_fail(self, _("Reins cannot tell what this statement sets")));
  }
}
/* NOLINTEND(misc-no-recursion) */

void
reins_code_run_assignment(ReinsMachine *self, const ReinsSyntax *node)
{
  const ReinsSyntax *source = node->first, *target = source->next;
  guint n_results = 0;
  /* A type alone declares a field. */
  if (source->kind == REINS_SYNTAX_NOTHING) {
    if (target->kind == REINS_SYNTAX_NAME && self->frame->scope->role == REINS_RECORD_CLASS)
      reins_code_declare(self, self->frame->scope, target->text);
    return;
  }
  for (const ReinsSyntax *each =
           target->kind == REINS_SYNTAX_MATRIX && target->first ? target->first->first : NULL;
       each; each = each->next)
    n_results++;
  const char *updated = self->updated;
  self->updated = root_name(target);
  const ReinsCodeVariable *old = self->updated ? reins_code_look_up(self, self->updated) : NULL;
  self->updated = old && old->source ? self->updated : NULL;
  ReinsValue value =
      reins_code_share(self, reins_code_evaluate_base(self, source, MAX(n_results, 1)));
  self->updated = updated;
  for (; target && self->raised == REINS_UNSET; target = target->next)
    reins_code_assign(self, target, value, source);
}

/* NumPy's arrays and Python's lists change in place. */
void
reins_code_run_update(ReinsMachine *self, const ReinsSyntax *node)
{
  const ReinsSyntax *target = node->first;
  ReinsValue operand = reins_code_evaluate(self, target->next);
  const char *updated = self->updated;
  self->updated = root_name(target);
  ReinsValue old = reins_code_evaluate(self, target);
  self->updated = updated;
  ReinsList *list = reins_code_as(self, old, REINS_VALUE_LIST);
  const ReinsArray *more = list && !list->is_tuple && target->next->op == REINS_INFIX_ADD &&
                                   reins_code_as(self, operand, REINS_VALUE_LIST)
                               ? reins_code_items(self, operand)
                               : NULL;
  for (guint i = 0; more && i < more->count; i++)
    reins_code_append(self, list, reins_code_item(self, more, i));
  ReinsValue value = more ? old : reins_code_binary(self, target->next->op, old, operand);
  const ReinsArray *array = self->is_matlab ? NULL : reins_code_as(self, old, REINS_VALUE_ARRAY);
  if (array && !array->is_open && !(array->is_matrix && target->next->op == REINS_INFIX_MULTIPLY))
    value = reins_code_store(self, old, &(ReinsValue){REINS_UNSET}, 1, value, FALSE);
  if (value != old || target->kind == REINS_SYNTAX_INDEX)
    reins_code_assign(self, target, value, target->next);
}
