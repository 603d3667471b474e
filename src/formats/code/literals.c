/* Values that are written out: numbers, texts, matrices, lists and dictionaries. */
#include "formats/code/machine.h"

#include "base/place.h"

#include <glib/gi18n.h>

static void
add_numbers(ReinsMachine *self, const ReinsSyntax *node, GArray *values)
{
  guint next = values->len;
  g_array_set_size(values, next + node->count);
  for (const char *c = node->text; next < values->len; next++) {
    while (*c == ' ' || *c == '\t' || *c == ',')
      c++;
    const char *digits = c + (*c == '-' || *c == '+'),
               *end = digits + reins_syntax_measure_number(digits);
    while (digits < end && (*digits == '0' || *digits == '.'))
      digits++;
    reins_code_values(values)[next] =
        digits == end || g_ascii_isalpha(*digits)
            ? REINS_ZERO
            : REINS_LAZY_LITERAL + (ReinsValue)(c - self->program->text);
    c = end;
  }
}

/* NOLINTBEGIN(misc-no-recursion): reins_code_descend() and the depth of the tree bound it */
ReinsValue
reins_code_collect(ReinsMachine *self, const ReinsSyntax *node, GArray *values)
{
  if (node->kind == REINS_SYNTAX_NUMBERS) {
    add_numbers(self, node, values);
    return reins_code_spend(self, node->count / 16) ? REINS_UNSET : self->stop;
  }
  gboolean is_braced = self->is_matlab && node->kind == REINS_SYNTAX_INDEX;
  ReinsValue value = reins_code_share(
      self, reins_code_evaluate_base(self, node->kind == REINS_SYNTAX_SPREAD ? node->first : node,
                                     1 + is_braced));
  const ReinsArray *items = is_braced ? reins_code_as(self, value, REINS_VALUE_ARRAY) : NULL;
  if (node->kind == REINS_SYNTAX_SPREAD && !(items = reins_code_items(self, value)))
    return reins_code_not_numbers(self, value);
  if (!items || (is_braced && !items->is_cell)) {
    g_array_append_val(values, value);
    return REINS_UNSET;
  }
  for (guint i = 0; i < items->count; i++) {
    value = reins_code_item(self, items, reins_code_place_by_columns(items->shape, i));
    g_array_append_val(values, value);
  }
  return REINS_UNSET;
}

/* Whether it is 0 whatever its names stand for. */
static gboolean
is_written_zero(ReinsMachine *self, const ReinsSyntax *node)
{
  if (node->kind == REINS_SYNTAX_NEGATION)
    return is_written_zero(self, node->first);
  if (node->kind != REINS_SYNTAX_CHAIN)
    return node->kind != REINS_SYNTAX_NAME && node->kind != REINS_SYNTAX_FIELD &&
           node->kind != REINS_SYNTAX_INDEX && node->kind != REINS_SYNTAX_CALL &&
           reins_code_evaluate(self, node) == REINS_ZERO;
  gboolean has_zero = FALSE, has_other = FALSE, is_sum = FALSE;
  for (const ReinsSyntax *each = node->first; each; each = each->next) {
    *(is_written_zero(self, each) ? &has_zero : &has_other) = TRUE;
    is_sum = each->op == REINS_INFIX_ADD || each->op == REINS_INFIX_SUBTRACT;
  }
  return is_sum ? !has_other : has_zero;
}

/* In a pattern, a symbol is a free entry even where it is set to 0. */
static ReinsValue
collect_entries(ReinsMachine *self, const ReinsSyntax *row, GArray *values)
{
  ReinsValue fault = REINS_UNSET;
  for (const ReinsSyntax *each = row->first; each && fault == REINS_UNSET; each = each->next) {
    guint place = values->len;
    fault = reins_code_collect(self, each, values);
    if (!self->reader && each->kind != REINS_SYNTAX_NUMBERS && values->len == place + 1 &&
        reins_code_values(values)[place] == REINS_ZERO && self->frame->n_loops == 0 &&
        !g_str_equal(each->kind == REINS_SYNTAX_CALL ? reins_syntax_last_name(each->first) : "",
                     "zeros") &&
        !reins_syntax_is_name(each, "False") && !is_written_zero(self, each))
      reins_code_values(values)[place] = REINS_FREE_ZERO;
  }
  return fault;
}

static ReinsValue
join_texts(ReinsMachine *self, const GArray *values)
{
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < values->len; i++) {
    const char *part = reins_code_get_text(self, reins_code_values(values)[i]);
    if (!part || !reins_code_spend(self, strlen(part)))
      return reins_code_fail(self, _("Reins expects a number or an array of numbers here"));
    g_string_append(text, part);
  }
  return reins_code_text(self, text->str);
}

static ReinsValue
evaluate_row(ReinsMachine *self, const ReinsSyntax *row, gboolean has_cells)
{
  g_autoptr(GArray) values = reins_code_values_new();
  ReinsValue fault = collect_entries(self, row, values);
  guint n_scalars = 0;
  while (n_scalars < values->len &&
         reins_code_is_scalar(self, reins_code_values(values)[n_scalars]))
    n_scalars++;
  if (fault != REINS_UNSET)
    return fault;
  if (!has_cells && values->len > 0 && reins_code_get_text(self, reins_code_values(values)[0]))
    return join_texts(self, values);
  if (!has_cells && n_scalars < values->len)
    return values->len == 1
               ? reins_code_values(values)[0]
               : reins_code_concatenate(self, reins_code_values(values), values->len, 1, 2);
  ReinsArray *array =
      reins_code_array_of(self, reins_code_matrix_shape(1, values->len), reins_code_values(values));
  if (array)
    array->is_cell = has_cells;
  return array ? array->object.id : reins_code_wrap(self, NULL);
}

/* Truths among numbers are numbers. */
static void
settle_truths(ReinsMachine *self, ReinsArray *array)
{
  guint n_truths = 0;
  for (guint i = 0; i < array->count; i++)
    n_truths += reins_code_kind(self, array->items[i]) == REINS_VALUE_TRUTH;
  for (guint i = 0; n_truths > 0 && n_truths < array->count && i < array->count; i++)
    if (reins_code_kind(self, array->items[i]) == REINS_VALUE_TRUTH)
      array->items[i] = reins_code_combine(self, REINS_INFIX_ADD, array->items[i], REINS_ZERO);
}

static ReinsValue
evaluate_matrix(ReinsMachine *self, const ReinsSyntax *node)
{
  g_autoptr(GArray) rows = reins_code_values_new();
  const ReinsArray *first = NULL;
  guint line = node->line;
  for (const ReinsSyntax *row = node->first; row; row = row->next) {
    ReinsValue value = evaluate_row(self, row, node->kind == REINS_SYNTAX_CELLS);
    const ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
    if (reins_code_is_poison(self, value) ||
        (!array && !row->next && rows->len == 0 && self->is_matlab))
      return value;
    first = first ? first : array;
    line = line == node->line && array && array->shape.size[1] != first->shape.size[1] ? row->line
                                                                                       : line;
    g_array_append_val(rows, value);
  }
  self->line = line;
  ReinsValue whole =
      rows->len > 0 ? reins_code_concatenate(self, reins_code_values(rows), rows->len, 0, 2)
                    : reins_code_wrap(self, reins_code_array(self, reins_code_matrix_shape(0, 0)));
  ReinsArray *array = reins_code_as(self, whole, REINS_VALUE_ARRAY);
  if (array && array->count == 0)
    array->shape = reins_code_matrix_shape(0, 0);
  if (array) {
    array->is_cell |= node->kind == REINS_SYNTAX_CELLS;
    array->is_written = TRUE;
  }
  if (array && !array->is_cell)
    settle_truths(self, array);
  return whole;
}

static ReinsValue
add_pair(ReinsMachine *self, ReinsCodeRecord *dict, ReinsValue pair)
{
  const ReinsArray *items = reins_code_items(self, pair);
  const char *name =
      items && items->count == 2 ? reins_code_key(self, reins_code_item(self, items, 0)) : NULL;
  if (name)
    reins_code_put(self, dict, name, reins_code_item(self, items, 1))->key =
        reins_code_item(self, items, 0);
  return name ? REINS_UNSET : reins_code_fail(self, _("Reins cannot tell which element this is"));
}

ReinsValue
reins_code_update_dict(ReinsMachine *self, ReinsCodeRecord *dict, ReinsValue source)
{
  const ReinsCodeRecord *other = reins_code_as(self, source, REINS_VALUE_RECORD);
  const ReinsArray *pairs = other ? NULL : reins_code_items(self, source);
  ReinsValue fault = other   ? other->fallback
                     : pairs ? REINS_UNSET
                             : reins_code_not_numbers(self, source);
  for (guint i = 0, count = other ? other->count : 0; i < count; i++)
    if (other->variables[i]->value != REINS_UNSET)
      reins_code_put(self, dict, other->variables[i]->name, other->variables[i]->value)->key =
          other->variables[i]->key;
  for (guint i = 0; pairs && i < pairs->count && fault == REINS_UNSET; i++)
    fault = add_pair(self, dict, reins_code_item(self, pairs, i));
  for (guint i = 0; fault != REINS_UNSET && i < dict->count; i++)
    reins_code_put(self, dict, dict->variables[i]->name, reins_code_opaque(self, fault));
  if (fault != REINS_UNSET && self->trial)
    reins_code_set(self, &dict->object, &dict->fallback, fault);
  return dict->object.id;
}

static ReinsValue
evaluate_dict(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsCodeRecord *dict = reins_code_record(self, REINS_RECORD_DICT);
  for (const ReinsSyntax *each = node->first; each; each = each->next) {
    ReinsValue value =
        reins_code_evaluate(self, each->kind == REINS_SYNTAX_SPREAD ? each->first : each);
    reins_code_update_dict(
        self, dict,
        each->kind == REINS_SYNTAX_SPREAD ? value : reins_code_list(self, &value, 1, TRUE));
  }
  return dict->object.id;
}

static ReinsValue
evaluate_list(ReinsMachine *self, const ReinsSyntax *node)
{
  g_autoptr(GArray) values = reins_code_values_new();
  ReinsValue fault = collect_entries(self, node, values);
  return fault != REINS_UNSET ? reins_code_opaque(self, fault)
                              : reins_code_list(self, reins_code_values(values), values->len,
                                                node->kind == REINS_SYNTAX_TUPLE);
}

ReinsValue
reins_code_literal(ReinsMachine *self, const ReinsSyntax *node)
{
  switch (node->kind) {
  case REINS_SYNTAX_NUMBER:
    return g_ascii_isalpha(node->text[node->count - 1])
               ? reins_code_complex(self, REINS_ZERO, reins_code_decimal(self, node->text))
               : reins_code_decimal(self, node->text);
  case REINS_SYNTAX_MARK:
    return reins_expr_fresh(self->graph);
  case REINS_SYNTAX_STRING:
    return reins_code_text(self, node->text);
  case REINS_SYNTAX_NOTHING:
    return REINS_NOTHING;
  case REINS_SYNTAX_MATRIX:
  case REINS_SYNTAX_CELLS:
    return evaluate_matrix(self, node);
  case REINS_SYNTAX_LIST:
  case REINS_SYNTAX_TUPLE:
    return evaluate_list(self, node);
  case REINS_SYNTAX_DICT:
    return evaluate_dict(self, node);
  case REINS_SYNTAX_DISPLAY: {
    ReinsCodeText *shown = reins_code_as(
        self, reins_code_fail(self, _("Reins does not compute with a displayed matrix")),
        REINS_VALUE_POISON);
    shown->displayed = node->matrix;
    return shown->object.id;
  }
  case REINS_SYNTAX_ERROR:
    return reins_code_fail(self, "%s", node->text);
  default:
    return reins_code_fail(self, _("Reins expects a number or an array of numbers here"));
  }
}
/* NOLINTEND(misc-no-recursion) */
