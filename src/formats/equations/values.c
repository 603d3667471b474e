#include "formats/equations/values.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define ZEROS "zeros empty nan NaN zeros_like empty_like"
#define CONSTANT ((ReinsValue){.kind = REINS_VALUE_SCALAR, .node = REINS_NODE_CONSTANT})

ReinsValue
reins_code_fail(ReinsInterpreter *self, const char *message)
{
  if (!self->has_failed && message)
    reins_reader_fault(self->reader, self->c->line, "%s", message);
  else if (!self->has_failed)
    reins_reader_fault_unexpected(self->reader, self->c);
  self->has_failed = TRUE;
  self->c = &g_array_index(self->program->tokens, ReinsToken, self->program->tokens->len - 1);
  return CONSTANT;
}

ReinsValue
reins_code_refuse(ReinsInterpreter *self, ReinsRefusal refusal)
{
  return reins_code_fail(self, reins_refusal_text(refusal));
}

gboolean
reins_code_spend(ReinsInterpreter *self, gsize n_steps)
{
  if (n_steps >= self->steps_left || reins_stopped_at(self->reader->progress, self->steps_left))
    reins_code_refuse(self, REINS_REFUSE_LOOP);
  else
    self->steps_left -= n_steps;
  return !self->has_failed;
}

ReinsCodeSymbol *
reins_code_symbol(ReinsInterpreter *self, const ReinsValue *value)
{
  ReinsCodeSymbol *symbol = g_hash_table_lookup(self->by_key, value->key);
  if (symbol)
    return symbol;
  symbol = g_new(ReinsCodeSymbol, 1);
  *symbol = (ReinsCodeSymbol){reins_node_symbol(self->reader->graph, value->name, self->c->line),
                              value->name, value->kind == REINS_VALUE_INPUT,
                              .is_element = value->is_element};
  g_ptr_array_add(self->symbols, symbol);
  g_hash_table_insert(self->by_key, (char *)value->key, symbol);
  if (value->kind != REINS_VALUE_PARAMETER)
    g_hash_table_insert(self->by_node, GUINT_TO_POINTER(symbol->node), symbol);
  else if (!reins_word_is_listed(value->name, -1,
                                 "pi inf Inf eps nan NaN True False true false None"))
    reins_dependence_add_parameter(self->reader->graph, symbol->node);
  if (value->is_known && value->number == 0)
    reins_node_define(self->reader->graph, symbol->node, REINS_NODE_ZERO, self->c->line);
  return symbol;
}

static ReinsValue
name_element(ReinsInterpreter *self, const ReinsValue *whole, guint index)
{
  guint number = whole->offset + index + self->is_matlab;
  gboolean ends_in_digit = g_ascii_isdigit(whole->name[strlen(whole->name) - 1]);
  ReinsValue element =
      reins_value_free_name(self, reins_reader_print(self->reader, ends_in_digit ? "%s_%u" : "%s%u",
                                                     whole->name, number));
  element.key = reins_reader_print(self->reader, "%s[%u]", whole->key, number);
  element.is_element = TRUE;
  if (whole->kind != REINS_VALUE_PARAMETER)
    element.kind = whole->kind;
  element.varies = element.kind != REINS_VALUE_PARAMETER;
  return element;
}

ReinsCodeSymbol *
reins_code_state(ReinsInterpreter *self, guint index)
{
  if (index >= self->states->len) {
    g_ptr_array_set_size(self->states, (int)index + 1);
    self->last_line = self->c->line;
  }
  if (!self->states->pdata[index]) {
    ReinsValue all = {self->program->state, "", .kind = REINS_VALUE_STATES};
    ReinsValue element = name_element(self, &all, index);
    self->states->pdata[index] = reins_code_symbol(self, &element);
  }
  return self->states->pdata[index];
}

ReinsValue
reins_value_number(double number)
{
  return (ReinsValue){.kind = REINS_VALUE_SCALAR,
                      .node = number == 0 ? REINS_NODE_ZERO : REINS_NODE_CONSTANT,
                      .number = number,
                      .is_known = TRUE};
}

ReinsValue
reins_value_free_name(ReinsInterpreter *self, const char *name)
{
  gboolean is_input =
      reins_reader_has_role(self->reader, name, REINS_ROLE_INPUT) ||
      (reins_names_terminal(name, 'u') && !g_hash_table_contains(self->reader->roles, name));
  return (ReinsValue){name, name, .kind = is_input ? REINS_VALUE_INPUT : REINS_VALUE_PARAMETER,
                      .varies = is_input};
}

ReinsValue
reins_value_vector(ReinsInterpreter *self, guint length)
{
  GArray *items = g_array_new(FALSE, TRUE, sizeof(ReinsValue));
  g_ptr_array_add(self->vectors, items);
  g_array_set_size(items, reins_code_spend(self, length + 1) ? length : 0);
  return (ReinsValue){.kind = REINS_VALUE_VECTOR, .items = items};
}

static ReinsValue
state_value(ReinsInterpreter *self, guint index)
{
  if (index >= self->states->len && !reins_code_spend(self, index - self->states->len))
    return CONSTANT;
  return (ReinsValue){.kind = REINS_VALUE_SCALAR,
                      .node = reins_code_state(self, index)->node,
                      .varies = TRUE,
                      .is_element = TRUE};
}

ReinsValue
reins_value_scalar(ReinsInterpreter *self, ReinsValue value)
{
  for (int i = 0; i < 2 && value.kind == REINS_VALUE_VECTOR && value.items->len == 1; i++)
    value = *reins_value_at(&value, 0);
  switch (value.kind) {
  case REINS_VALUE_UNSET:
    return reins_value_number(0);
  case REINS_VALUE_VECTOR:
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  case REINS_VALUE_STATES: /* right only where there is one state, which shows at the end */
    self->whole_line = self->whole_line ? self->whole_line : self->c->line;
    return state_value(self, value.offset);
  case REINS_VALUE_SCALAR:
    return value;
  default:
    value.node = reins_code_symbol(self, &value)->node;
    /* The same name may be 0 in one place only. */
    if (value.is_known || value.kind == REINS_VALUE_PARAMETER)
      value.node = value.is_known && value.number == 0 ? REINS_NODE_ZERO : REINS_NODE_CONSTANT;
    value.kind = REINS_VALUE_SCALAR;
    return value;
  }
}

ReinsValue
reins_value_item(ReinsInterpreter *self, ReinsValue value, guint index)
{
  if (value.kind == REINS_VALUE_STATES)
    return state_value(self, MIN(value.offset + index, REINS_MAX_VERTICES));
  if (value.kind == REINS_VALUE_VECTOR && index < value.items->len &&
      reins_value_at(&value, index)->kind != REINS_VALUE_UNSET)
    return *reins_value_at(&value, index);
  if (value.kind == REINS_VALUE_VECTOR && value.name)
    return state_value(self, index);
  if (value.kind == REINS_VALUE_VECTOR && (index < value.items->len || value.grows))
    return reins_value_number(0);
  gboolean is_single = value.kind == REINS_VALUE_SCALAR || value.is_known ||
                       (value.kind == REINS_VALUE_INPUT && value.is_element);
  if (is_single && index == 0)
    return value;
  if (is_single || value.kind == REINS_VALUE_VECTOR)
    return reins_code_fail(self, _("Reins cannot tell which element this is"));
  return name_element(self, &value, index);
}

ReinsValue
reins_value_slice(ReinsInterpreter *self, ReinsValue value, guint start, guint stride, guint end)
{
  if (start == 0 && stride == 1 && end == REINS_NONE)
    return value;
  if (end == REINS_NONE && stride == 1 && value.kind > REINS_VALUE_VECTOR) {
    value.offset = MIN(value.offset + start, REINS_MAX_VERTICES);
    return value;
  }
  if (end == REINS_NONE && (value.kind != REINS_VALUE_VECTOR || value.grows))
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  end = end == REINS_NONE ? value.items->len : end;
  ReinsValue slice = reins_value_vector(self, 0);
  for (guint i = start; i < end && !self->has_failed; i += stride)
    reins_value_append(self, &slice, reins_value_item(self, value, i), FALSE);
  return slice;
}

void
reins_value_append(ReinsInterpreter *self, ReinsValue *vector, ReinsValue item, gboolean flatten)
{
  gboolean is_many = flatten && item.kind == REINS_VALUE_VECTOR;
  guint count = is_many ? item.items->len : 1;
  if (flatten && item.kind == REINS_VALUE_STATES)
    item = reins_value_scalar(self, item);
  for (guint i = 0; i < count && reins_code_spend(self, 1); i++) {
    ReinsValue each = is_many ? reins_value_item(self, item, i) : item;
    g_array_append_val(vector->items, each);
  }
  vector->varies |= item.varies;
}

static ReinsValue
combine_scalars(ReinsInterpreter *self, char sign, ReinsValue left, ReinsValue right)
{
  ReinsDependence *graph = self->reader->graph;
  /* 0*x is a common way to make a vector of zeros. */
  if (sign == '*' && ((left.is_known && left.number == 0 && right.kind == REINS_VALUE_STATES) ||
                      (right.is_known && right.number == 0 && left.kind == REINS_VALUE_STATES)))
    return reins_value_number(0);
  left = reins_value_scalar(self, left);
  right = reins_value_scalar(self, right);
  if (left.is_known && right.is_known && strchr("+-*", sign))
    return reins_value_number(sign == '*' ? left.number * right.number
                                          : left.number + (sign == '-' ? -1 : 1) * right.number);
  guint node = sign == '*' ? reins_node_product(graph, left.node, right.node)
               : strchr("/^", sign)
                   ? reins_node_product(graph, left.node, reins_node_function(graph, right.node))
                   : reins_node_sum(graph, left.node, right.node);
  node = sign == '<' ? reins_node_function(graph, node) : node;
  return node == REINS_NODE_ZERO ? reins_value_number(0)
                                 : (ReinsValue){.kind = REINS_VALUE_SCALAR,
                                                .node = node,
                                                .varies = left.varies || right.varies};
}

static gboolean
is_long(const ReinsValue *value)
{
  return value->kind == REINS_VALUE_VECTOR && value->items->len != 1;
}

/* A capital letter that is not known to be a number may be a matrix. */
static gboolean
is_matrix_product(const ReinsInterpreter *self, char sign, const ReinsValue *left,
                  const ReinsValue *right)
{
  gboolean may_be_matrix = left->kind == REINS_VALUE_PARAMETER && !left->is_known &&
                           !left->is_element && g_ascii_isupper(*left->name);
  if (sign == '*' && may_be_matrix && right->kind == REINS_VALUE_STATES && *left->name == 'A')
    return TRUE;
  if (sign == '*' && self->is_matlab && is_long(right) && (is_long(left) || may_be_matrix))
    return TRUE;
  const ReinsValue *other = is_long(left) ? right : is_long(right) ? left : NULL;
  return sign == '@' || sign == '\\' ||
         (other &&
          (other->kind == REINS_VALUE_STATES ||
           (is_long(other) && other->items->len != (other == left ? right : left)->items->len)));
}

static ReinsValue
make_zeros(ReinsInterpreter *self, ReinsValue count)
{
  gboolean is_counted = count.is_known && count.number >= 0 && count.number <= REINS_MAX_VERTICES;
  ReinsValue zeros = reins_value_vector(self, is_counted ? (guint)count.number : 0);
  zeros.grows = !is_counted;
  return zeros;
}

ReinsValue
reins_value_combine(ReinsInterpreter *self, char sign, ReinsValue left, ReinsValue right)
{
  if (sign == '+' && left.is_list && right.is_list) {
    ReinsValue joined = reins_value_vector(self, 0);
    reins_value_append(self, &joined, left, TRUE);
    reins_value_append(self, &joined, right, TRUE);
    joined.is_list = TRUE;
    return joined;
  }
  if (is_matrix_product(self, sign, &left, &right))
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  if (sign == '*' && left.is_list && left.items->len == 1 && !right.varies &&
      (reins_value_at(&left, 0)->is_known ? reins_value_at(&left, 0)->number == 0
                                          : g_strcmp0(reins_value_at(&left, 0)->name, "None") == 0))
    return make_zeros(self, right);
  sign = sign == REINS_SIGN_TIMES_EACH ? '*' : sign;
  if (!is_long(&left) && !is_long(&right))
    return combine_scalars(self, sign, left, right);
  if (left.grows || right.grows)
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  ReinsValue result = reins_value_vector(self, 0);
  for (guint i = 0; i < (is_long(&left) ? left : right).items->len && !self->has_failed; i++)
    reins_value_append(self, &result,
                       combine_scalars(self, sign,
                                       is_long(&left) ? reins_value_item(self, left, i) : left,
                                       is_long(&right) ? reins_value_item(self, right, i) : right),
                       FALSE);
  return result;
}

/* Some function of all of @arguments. With @each, it works on each element of a vector. */
static ReinsValue
apply_to_all(ReinsInterpreter *self, ReinsValue arguments, gboolean each)
{
  ReinsValue result = CONSTANT;
  for (guint i = 0; i < arguments.items->len; i++) {
    ReinsValue argument = *reins_value_at(&arguments, i);
    if (each || !is_long(&argument))
      result = reins_value_combine(self, '<', result, argument);
    else if (argument.grows)
      return reins_code_refuse(self, REINS_REFUSE_MATRIX);
    for (guint k = 0; !each && is_long(&argument) && k < argument.items->len; k++)
      result = reins_value_combine(self, '<', result, reins_value_item(self, argument, k));
  }
  return result;
}

gboolean
reins_is_builtin(const char *function)
{
  return reins_names_function(function, -1) ||
         reins_word_is_listed(function, -1, ZEROS " deal vertcat horzcat ones rand randn");
}

ReinsValue
reins_value_apply(ReinsInterpreter *self, const char *function, ReinsValue arguments)
{
  guint count = arguments.items->len;
  ReinsValue first = count > 0 ? *reins_value_at(&arguments, 0) : CONSTANT;
  if (reins_word_is_listed(function, -1, "dot matmul mtimes cross inv solve lstsq einsum kron"))
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  if (reins_word_is_listed(function, -1,
                           "array asarray tuple list float double reshape squeeze ravel copy "
                           "transpose num2cell tensor")) {
    first.is_list = g_str_equal(function, "list") && first.kind == REINS_VALUE_VECTOR;
    return first;
  }
  if (reins_word_is_listed(function, -1, "size len length numel shape"))
    return CONSTANT;
  if (reins_word_is_listed(function, -1, ZEROS)) {
    first = first.kind == REINS_VALUE_VECTOR && first.items->len > 0 && !strchr(function, '_')
                ? *reins_value_at(&first, 0)
                : first;
    return make_zeros(self, count > 1 && first.is_known && first.number == 1
                                ? *reins_value_at(&arguments, 1)
                                : first);
  }
  if (reins_word_is_listed(function, -1, "deal"))
    return arguments;
  if (!reins_word_is_listed(function, -1, "concatenate hstack vstack stack append vertcat horzcat"))
    return apply_to_all(self, arguments,
                        reins_names_function(function, -1) && (count > 1 || *function != 'm'));
  ReinsValue parts = count == 1 && first.kind == REINS_VALUE_VECTOR ? first : arguments;
  ReinsValue joined = reins_value_vector(self, 0);
  for (guint i = 0; i < parts.items->len; i++)
    reins_value_append(self, &joined, reins_value_item(self, parts, i), TRUE);
  return joined;
}
