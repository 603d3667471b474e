#include "formats/code/machine.h"

#include "base/limits.h"

#include <glib/gi18n.h>

gpointer
reins_code_alloc(ReinsMachine *self, gsize size)
{
  return reins_arena_take(&self->arena, size);
}

gpointer
reins_code_new(ReinsMachine *self, ReinsValueKind kind, gsize size)
{
  ReinsObject *object = reins_code_alloc(self, size);
  *object = (ReinsObject){REINS_UNSET + self->objects->len, kind};
  g_ptr_array_add(self->objects, object);
  return object;
}

ReinsValueKind
reins_code_kind(const ReinsMachine *self, ReinsValue value)
{
  return value < REINS_UNSET || value >= REINS_LAZY_INTEGER
             ? REINS_VALUE_REAL
             : ((ReinsObject *)self->objects->pdata[value - REINS_UNSET])->kind;
}

gpointer
reins_code_as(const ReinsMachine *self, ReinsValue value, ReinsValueKind kind)
{
  return kind != REINS_VALUE_REAL && reins_code_kind(self, value) == kind
             ? self->objects->pdata[value - REINS_UNSET]
             : NULL;
}

gboolean
reins_code_is_scalar(const ReinsMachine *self, ReinsValue value)
{
  return reins_code_kind(self, value) <= REINS_VALUE_COMPLEX;
}

const char *
reins_code_intern(ReinsMachine *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  reins_code_spend(self, strlen(text));
  return g_string_chunk_insert_const(self->program->strings, text);
}

ReinsValue
reins_code_fail(ReinsMachine *self, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  ReinsCodeText *poison = reins_code_new(self, REINS_VALUE_POISON, sizeof(ReinsCodeText));
  poison->text = g_string_chunk_insert_const(self->program->strings, message);
  poison->line = self->line;
  poison->is_constant = !self->trial;
  self->n_steps += 16;
  return poison->object.id;
}

ReinsValue
reins_code_not_numbers(ReinsMachine *self, ReinsValue value)
{
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  const ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  const ReinsArray *array = reins_code_as(self, list ? list->cells : value, REINS_VALUE_ARRAY);
  if (unknown)
    return unknown->changed != REINS_UNSET ? unknown->changed
                                           : reins_code_size_fault(self, unknown);
  if (reins_code_is_poison(self, list ? list->cells : value))
    return list ? list->cells : value;
  if (array && array->is_open)
    return reins_code_fail(self, _("Reins does not know the size of this vector"));
  for (guint i = 0; array && i < array->count; i++) {
    const ReinsArray *row = reins_code_items(self, *reins_code_slot(array, i)),
                     *first = reins_code_items(self, *reins_code_slot(array, 0));
    unknown = reins_code_as(self, *reins_code_slot(array, i), REINS_VALUE_UNKNOWN);
    if (reins_code_is_poison(self, *reins_code_slot(array, i)))
      return *reins_code_slot(array, i);
    if (unknown && first)
      return reins_code_size_fault(self, unknown);
    if (row && first && row->count != first->count)
      return reins_code_fail(self,
                             ngettext("Ragged row: it has %u entry, but the first row has %u",
                                      "Ragged row: it has %u entries, but the first row has %u",
                                      row->count),
                             row->count, first->count);
  }
  return reins_code_fail(self, _("Reins expects a number or an array of numbers here"));
}

ReinsValue
reins_code_integer(ReinsMachine *self, gint64 integer)
{
  gpointer key = GSIZE_TO_POINTER(integer);
  ReinsValue value = GPOINTER_TO_UINT(g_hash_table_lookup(self->integers, key));
  if (value == REINS_ZERO && integer != 0) {
    value = reins_expr_ratio(self->graph, integer, 1);
    g_hash_table_insert(self->integers, key, GUINT_TO_POINTER(value));
  }
  return value;
}

gboolean
reins_code_get_integer(ReinsMachine *self, ReinsValue value, gint64 *integer)
{
  if (value == REINS_FALSEHOOD || value == REINS_VERITY)
    value = value == REINS_VERITY ? REINS_ONE : REINS_ZERO;
  return value < REINS_UNSET && reins_expr_get_integer(self->graph, value, integer);
}

ReinsValue
reins_code_decimal(ReinsMachine *self, const char *text)
{
  const char *digits = text + (*text == '-' || *text == '+');
  gsize length = reins_syntax_measure_number(digits);
  ReinsValue value = length < 10 && strspn(digits, G_CSET_DIGITS) == length
                         ? reins_code_integer(self, g_ascii_strtoll(digits, NULL, 10))
                         : reins_expr_decimal(self->graph, digits, length);
  return *text == '-' ? reins_expr_negate(self->graph, value) : value;
}

ReinsValue
reins_code_parts(ReinsMachine *self, ReinsValueKind kind, ReinsValue first, ReinsValue second,
                 ReinsValue third)
{
  ReinsValueParts *parts = reins_code_new(self, kind, sizeof(ReinsValueParts));
  *parts = (ReinsValueParts){parts->object, {first, second, third}};
  return parts->object.id;
}

ReinsValue
reins_code_boolean(ReinsMachine *self, ReinsExpr truth)
{
  return truth <= REINS_ONE ? REINS_FALSEHOOD + truth
                            : reins_code_parts(self, REINS_VALUE_TRUTH, truth, 0, 0);
}

ReinsValue
reins_code_text(ReinsMachine *self, const char *text)
{
  ReinsCodeText *object = reins_code_new(self, REINS_VALUE_TEXT, sizeof(ReinsCodeText));
  object->text = g_string_chunk_insert_const(self->program->strings, text);
  return object->object.id;
}

const char *
reins_code_get_text(const ReinsMachine *self, ReinsValue value)
{
  const ReinsCodeText *text = reins_code_as(self, value, REINS_VALUE_TEXT);
  return text ? text->text : NULL;
}

ReinsValue
reins_code_builtin(ReinsMachine *self, const char *name, const char *module, ReinsValue receiver)
{
  ReinsBuiltin *builtin = reins_code_new(self, REINS_VALUE_BUILTIN, sizeof(ReinsBuiltin));
  *builtin = (ReinsBuiltin){builtin->object, name, module, receiver};
  return builtin->object.id;
}

ReinsValue
reins_code_list(ReinsMachine *self, const ReinsValue *items, guint count, gboolean is_tuple)
{
  ReinsArray *cells = reins_code_array_of(self, (ReinsSizes){1, {count}}, items);
  if (!cells)
    return reins_code_wrap(self, NULL);
  cells->is_cell = TRUE;
  ReinsList *list = reins_code_new(self, REINS_VALUE_LIST, sizeof(ReinsList));
  *list = (ReinsList){list->object, cells->object.id, is_tuple};
  return list->object.id;
}

static guint8 *
variation_at(ReinsMachine *self, ReinsExpr expr)
{
  GByteArray *known = self->variations;
  while (known->len <= expr) {
    const ReinsOperation *node = reins_expr_at(self->graph, known->len);
    guint8 own = node->op < REINS_OP_ADD
                     ? 0
                     : known->data[node->operands[0]] | known->data[node->operands[1]];
    g_byte_array_append(known, &own, 1);
  }
  return known->data + expr;
}

void
reins_code_set_variation(ReinsMachine *self, ReinsExpr symbol, ReinsVariation variation)
{
  *variation_at(self, symbol) = variation;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static ReinsVariation
find_variation(ReinsMachine *self, ReinsValue value, guint depth)
{
  ReinsValueKind kind = reins_code_kind(self, value);
  gconstpointer object = reins_code_as(self, value, kind);
  ReinsVariation found = 0;
  if (depth++ > REINS_MAX_NESTING || !reins_code_spend(self, 1))
    return REINS_WITH_STATE;
  switch (kind) {
  case REINS_VALUE_REAL:
    return value < REINS_UNSET ? *variation_at(self, value) : 0;
  case REINS_VALUE_TRUTH:
  case REINS_VALUE_COMPLEX:
  case REINS_VALUE_SLICE:
    for (guint i = 0; i < 3; i++)
      found |= find_variation(self, ((const ReinsValueParts *)object)->parts[i], depth);
    return found;
  case REINS_VALUE_UNKNOWN:
    return find_variation(self, ((const ReinsUnsized *)object)->scalar, depth) |
           find_variation(self, ((const ReinsUnsized *)object)->changed, depth);
  case REINS_VALUE_POISON:
    return ((const ReinsCodeText *)object)->is_constant ? 0 : REINS_WITH_STATE;
  case REINS_VALUE_LIST:
    return find_variation(self, ((const ReinsList *)object)->cells, depth);
  case REINS_VALUE_ARRAY:
    for (guint i = 0; i < ((const ReinsArray *)object)->count && !(found & REINS_WITH_STATE); i++)
      found |= find_variation(self, *reins_code_slot(object, i), depth);
    return found;
  case REINS_VALUE_RECORD:
    for (guint i = 0; i < ((const ReinsCodeRecord *)object)->count && !(found & REINS_WITH_STATE);
         i++)
      found |= find_variation(self, ((const ReinsCodeRecord *)object)->variables[i]->value, depth);
    return found;
  case REINS_VALUE_CLOSURE: /* it may have captured a state */
    return self->trial && value >= self->trial->first_object ? REINS_WITH_STATE : 0;
  default:
    return 0;
  }
}
/* NOLINTEND(misc-no-recursion) */

ReinsVariation
reins_code_variation(ReinsMachine *self, ReinsValue value)
{
  return find_variation(self, value, 0);
}

ReinsValue
reins_code_share(ReinsMachine *self, ReinsValue value)
{
  ReinsObject *object = reins_code_as(self, value, reins_code_kind(self, value));
  if (object)
    object->is_private = FALSE;
  return value;
}
