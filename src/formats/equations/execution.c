/* The statements of a function, one after another. */
#include "formats/equations/values.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

void
reins_code_bind(ReinsInterpreter *self, const char *name, ReinsValue value)
{
  value.keyword = NULL;
  g_hash_table_insert(self->scope->variables, (char *)name,
                      g_memdup2(&(ReinsVariable){value, self->c->line}, sizeof(ReinsVariable)));
}

/* dx1 = x(2) gives a derivative, where v = x(2) gives a name. */
static gboolean
is_result(ReinsInterpreter *self, const char *name)
{
  const ReinsFunction *function = self->scope->function;
  const char *state = self->program->state;
  for (guint i = 0; i < function->n_results; i++)
    if (g_str_equal(function->results[i], name))
      return TRUE;
  return g_str_has_suffix(name, "dt") ||
         (*name == 'd' && g_str_has_prefix(name + 1, state) &&
          g_ascii_isdigit(name[strlen(name) - 1])) ||
         (g_str_has_prefix(name, state) && strpbrk(name, G_CSET_DIGITS) && strstr(name, "dot"));
}

static void
lend_name(ReinsInterpreter *self, const char *name, const ReinsValue *value)
{
  ReinsCodeSymbol *symbol = value->kind == REINS_VALUE_INPUT && value->is_element
                                ? reins_code_symbol(self, value)
                            : value->kind == REINS_VALUE_SCALAR && value->is_element
                                ? g_hash_table_lookup(self->by_node, GUINT_TO_POINTER(value->node))
                                : NULL;
  if (!symbol || symbol->is_renamed || g_str_equal(name, "_") || is_result(self, name) ||
      self->scope->function != self->program->right_side ||
      !g_hash_table_add(self->names, (char *)name))
    return;
  symbol->name = name;
  symbol->is_renamed = TRUE;
}

static ReinsValue
copy_vector(ReinsInterpreter *self, ReinsValue vector)
{
  GArray *items = reins_value_vector(self, 0).items;
  if (reins_code_spend(self, vector.items->len))
    g_array_append_vals(items, vector.items->data, vector.items->len);
  vector.items = items;
  return vector;
}

/* A constant takes the name that it is given, so that the user knows it among the parameters. */
static void
assign(ReinsInterpreter *self, const char *name, ReinsValue value)
{
  ReinsValue named = reins_value_free_name(self, name);
  gboolean is_declared = reins_reader_has_role(self->reader, name, REINS_ROLE_INPUT);
  if (named.kind == REINS_VALUE_INPUT &&
      (!value.varies || (is_declared && value.kind != REINS_VALUE_INPUT))) {
    value = named;
  } else if (value.kind == REINS_VALUE_VECTOR) {
    value = copy_vector(self, value);
  } else if (!value.varies && !value.is_time && !is_result(self, name)) {
    named.number = value.number;
    named.is_known = value.is_known;
    named.is_element = value.is_element || value.kind == REINS_VALUE_SCALAR;
    value = named;
  } else {
    lend_name(self, name, &value);
  }
  reins_code_bind(self, name, value);
}

static void
store(ReinsInterpreter *self, ReinsValue *vector, guint index, ReinsValue item)
{
  if (index >= vector->items->len && reins_code_spend(self, index - vector->items->len))
    g_array_set_size(vector->items, index + 1);
  if (!self->has_failed)
    *reins_value_at(vector, index) = item;
  vector->varies |= item.varies;
}

/* The vector called @name, which starts as zeros or as a copy of the state. */
static ReinsValue *
open_vector(ReinsInterpreter *self, const char *name)
{
  ReinsVariable *variable = g_hash_table_lookup(self->scope->variables, name);
  if (variable && variable->value.kind == REINS_VALUE_VECTOR)
    return &variable->value;
  ReinsValue vector = reins_value_vector(self, 0);
  vector.grows = variable != NULL;
  if (variable && variable->value.kind == REINS_VALUE_STATES) {
    vector.name = name;
    vector.varies = TRUE;
  }
  reins_code_bind(self, name, vector);
  return &reins_code_look_up(self, name)->value;
}

/* A second subscript may only say that the vector is a row or a column. */
static ReinsRange
read_target_range(ReinsInterpreter *self)
{
  char closer = self->c++->sign == '(' ? ')' : ']';
  ReinsRange range = reins_code_read_range(self);
  if (reins_code_take(self, ',')) {
    ReinsRange second = reins_code_read_range(self);
    if (second.start > 0 && range.start > 0)
      reins_code_refuse(self, REINS_REFUSE_MATRIX);
    range = second.start > 0 ? second : range;
  }
  reins_code_expect(self, closer);
  return range;
}

/* Gives @value to the target at the cursor. With a @sign it is as in +=. */
static void
assign_target(ReinsInterpreter *self, ReinsValue value, char sign)
{
  const ReinsToken *name = self->c;
  if (sign) {
    const ReinsVariable *old =
        name->type == REINS_TOKEN_NAME ? reins_code_look_up(self, name->key) : NULL;
    if (!old) {
      reins_code_fail(self, NULL);
      return;
    }
    if (!reins_token_is_any(name + 1, "(["))
      value = reins_value_combine(self, sign, old->value, value);
  }
  if (reins_code_take(self, '~'))
    return;
  if (name->type != REINS_TOKEN_NAME) {
    reins_code_fail(self, NULL);
    return;
  }
  if (!reins_token_is_any(++self->c, "([")) {
    /* A field that is set is read later as a parameter, which is right only for a constant. */
    if (reins_token_is(self->c, '.') && !value.varies)
      self->c = reins_find_sign(self->c, ",=");
    else
      assign(self, name->key, value);
    return;
  }
  ReinsRange range = read_target_range(self);
  if (!value.varies && reins_value_free_name(self, name->key).kind == REINS_VALUE_INPUT &&
      !g_str_equal(name->key, self->program->state)) {
    assign(self, name->key, value);
    return;
  }
  gboolean is_many = range.is_range && value.kind == REINS_VALUE_VECTOR;
  if (range.end == REINS_NONE && !is_many && value.varies)
    reins_code_refuse(self, REINS_REFUSE_MATRIX);
  guint count = range.end != REINS_NONE
                    ? (MAX(range.end, range.start) - range.start + range.stride - 1) / range.stride
                : is_many ? value.items->len
                          : 0;
  ReinsValue *vector = open_vector(self, name->key);
  for (guint i = 0, index = range.start; i < count && reins_code_spend(self, 1);
       i++, index += range.stride) {
    ReinsValue item = is_many || (range.is_range && value.kind > REINS_VALUE_PARAMETER)
                          ? reins_value_item(self, value, i)
                          : value;
    store(self, vector, index,
          reins_value_scalar(
              self,
              sign ? reins_value_combine(self, sign, reins_value_item(self, *vector, index), item)
                   : item));
  }
}

/* One target, or several that unpack @value. */
static void
assign_targets(ReinsInterpreter *self, const ReinsToken *equals, ReinsValue value, char sign)
{
  gboolean is_enclosed = reins_code_take(self, '[') || reins_code_take(self, '(');
  const ReinsToken *end = equals - is_enclosed - (sign != 0);
  if (!reins_token_is(reins_find_sign(self->c, ",="), ',') &&
      (!is_enclosed || self->c + 1 == end)) {
    assign_target(self, value, sign);
    /* A type, as in k: float = 1. */
    self->c = reins_token_is(self->c, ':') ? end : self->c;
  }
  for (guint i = 0; self->c < end; i++) {
    assign_target(self, reins_value_item(self, value, i), sign);
    if (!reins_code_take(self, ',') && !is_enclosed)
      break;
  }
  if (self->c != end)
    reins_code_fail(self, NULL);
}

static void
run_assignment(ReinsInterpreter *self)
{
  const ReinsToken *start = self->c, *last = reins_find_sign(start, "=");
  for (const ReinsToken *c = last; reins_token_is(c, '='); c = reins_find_sign(c + 1, "="))
    last = c;
  self->c = last + 1;
  ReinsValue value = reins_code_evaluate_list(self);
  const ReinsToken *end = self->c;
  if (!reins_token_ends_statement(end))
    reins_code_fail(self, NULL);
  while (!self->has_failed && start <= last) {
    const ReinsToken *equals = reins_find_sign(self->c = start, "=");
    assign_targets(self, equals, value,
                   equals > start && reins_token_is_any(equals - 1, "+-*/") ? equals[-1].sign
                                                                            : '\0');
    start = equals + 1;
  }
  self->c = self->has_failed ? self->c : end;
}

/* Of the statements that assign nothing, only these change a value. */
static void
run_call(ReinsInterpreter *self)
{
  const ReinsToken *c = self->c;
  const ReinsVariable *list = c->type == REINS_TOKEN_NAME ? reins_code_look_up(self, c->key) : NULL;
  if (!list || list->value.kind != REINS_VALUE_VECTOR || !reins_token_is(c + 1, '.')) {
    gboolean is_harmless = c->type == REINS_TOKEN_NAME || c->type == REINS_TOKEN_STRING;
    self->c = is_harmless ? reins_find_sign(c, "") : c;
    return;
  }
  self->c += 2;
  gboolean extends = reins_token_is_word(self->c, "extend");
  if (!extends && !reins_token_is_word(self->c, "append"))
    return;
  self->c++;
  reins_code_expect(self, '(');
  ReinsValue item = reins_code_evaluate(self);
  reins_value_append(self, open_vector(self, c->key), item, extends);
  reins_code_expect(self, ')');
}

/* The function that the statement at the cursor defines, or NULL. */
static const ReinsFunction *
find_definition(ReinsInterpreter *self)
{
  const ReinsToken *c = self->c;
  const ReinsToken *name = reins_token_is_word(c, "def") ? c + 1 : c;
  const ReinsFunction *function =
      name->type == REINS_TOKEN_NAME ? reins_program_find(self->program, name->key) : NULL;
  return function && function->head == (name == c ? c + 2 : c) ? function : NULL;
}

static void
run_statement(ReinsInterpreter *self)
{
  const char *word = self->c->type == REINS_TOKEN_NAME ? self->c->key : "";
  const ReinsFunction *defined = find_definition(self);
  if (defined)
    self->c = defined->end;
  else if (reins_word_is_listed(word, -1, "for parfor while"))
    reins_code_refuse(self, REINS_REFUSE_LOOP);
  else if (reins_word_is_listed(word, -1, "if switch try with") ||
           (g_str_equal(word, "match") && self->c[1].type == REINS_TOKEN_NAME))
    reins_code_refuse(self, REINS_REFUSE_BRANCH);
  else if (reins_token_is(reins_find_sign(self->c, "="), '='))
    run_assignment(self);
  else
    run_call(self);
  if (!defined && !reins_token_ends_statement(self->c))
    reins_code_fail(self, NULL);
}

static ReinsValue
get_result(ReinsInterpreter *self, guint index)
{
  const ReinsFunction *function = self->scope->function;
  ReinsVariable *result =
      index < function->n_results ? reins_code_look_up(self, function->results[index]) : NULL;
  if (result)
    return result->value;
  self->c = self->has_failed ? self->c : function->head;
  return reins_code_fail(self, _("The function returns no value"));
}

ReinsValue
reins_code_run(ReinsInterpreter *self)
{
  const ReinsFunction *function = self->scope->function;
  if (self->has_failed)
    return reins_code_fail(self, NULL);
  self->c = function->body;
  while (!function->is_expression && self->c < function->end && reins_code_spend(self, 1)) {
    if (self->c->type == REINS_TOKEN_BREAK)
      self->c++;
    else if (self->c->type == REINS_TOKEN_NAME &&
             reins_word_is_listed(self->c->key, -1,
                                  self->is_matlab ? "return end endfunction" : "return"))
      break;
    else
      run_statement(self);
  }
  if (!function->is_expression && (self->is_matlab || self->c >= function->end))
    return get_result(self, 0);
  self->c += !function->is_expression;
  ReinsValue value =
      function->is_expression ? reins_code_evaluate(self) : reins_code_evaluate_list(self);
  return self->c == function->end || reins_token_ends_statement(self->c)
             ? value
             : reins_code_fail(self, NULL);
}

ReinsValue
reins_code_call(ReinsInterpreter *self, const ReinsFunction *function, ReinsValue arguments,
                gboolean wants_all)
{
  const ReinsToken *caller = self->c;
  g_autoptr(GHashTable) variables = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  ReinsScope scope = {function, variables, self->scope}, *before = self->scope;
  while (scope.outer && !reins_function_is_inside(function, scope.outer->function))
    scope.outer = scope.outer->outer;
  self->scope = &scope;
  for (guint i = 0; i < MIN(arguments.items->len, function->n_arguments); i++) {
    ReinsValue argument = *reins_value_at(&arguments, i);
    reins_code_bind(self, argument.keyword ? argument.keyword : function->arguments[i],
                    argument.kind == REINS_VALUE_VECTOR ? copy_vector(self, argument) : argument);
  }
  ReinsValue result = reins_code_run(self);
  if (wants_all && function->n_results > 1) {
    result = reins_value_vector(self, 0);
    for (guint i = 0; i < function->n_results; i++)
      reins_value_append(self, &result, get_result(self, i), FALSE);
  }
  self->scope = before;
  self->c = self->has_failed ? self->c : caller;
  return result;
}
