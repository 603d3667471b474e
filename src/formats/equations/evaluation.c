/* Recursive descent over an expression of MATLAB or Python, which gives its value as it goes. */
#include "formats/equations/values.h"

#include "base/limits.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>
#include <math.h>

static ReinsValue evaluate_sum(ReinsInterpreter *self, gboolean is_element);

gboolean
reins_code_take(ReinsInterpreter *self, char sign)
{
  gboolean matches = reins_token_is(self->c, sign);
  self->c += matches;
  return matches;
}

void
reins_code_expect(ReinsInterpreter *self, char sign)
{
  if (!reins_code_take(self, sign))
    reins_code_fail(self,
                    reins_token_ends_statement(self->c) ? _("A bracket is not closed") : NULL);
}

ReinsVariable *
reins_code_look_up(ReinsInterpreter *self, const char *name)
{
  ReinsVariable *variable = NULL;
  for (const ReinsScope *scope = self->scope; scope && !variable; scope = scope->outer)
    variable = g_hash_table_lookup(scope->variables, name);
  return variable;
}

static gboolean
ends_list(const ReinsInterpreter *self)
{
  return reins_token_ends_statement(self->c) || reins_token_is_any(self->c, ")]}");
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static guint
read_position(ReinsInterpreter *self, guint least)
{
  ReinsValue value = reins_code_evaluate(self);
  if (value.is_known && value.number >= least && value.number <= REINS_MAX_VERTICES &&
      value.number == floor(value.number))
    return (guint)value.number;
  reins_code_fail(self, _("Reins cannot tell which element this is"));
  return least;
}

static gboolean
takes_open_end(ReinsInterpreter *self)
{
  gboolean is_end = reins_token_is_word(self->c, "end") && reins_token_is_any(self->c + 1, ",)");
  self->c += is_end;
  return is_end || ends_list(self) || reins_token_is_any(self->c, ",:");
}

ReinsRange
reins_code_read_range(ReinsInterpreter *self)
{
  guint first = self->is_matlab;
  ReinsRange range = {reins_token_is(self->c, ':') ? 0 : read_position(self, first) - first, 1};
  range.is_range = reins_code_take(self, ':');
  range.end = !range.is_range        ? range.start + 1
              : takes_open_end(self) ? REINS_NONE
                                     : read_position(self, 0);
  if (!range.is_range || !reins_code_take(self, ':'))
    return range;
  guint last = takes_open_end(self) ? REINS_NONE : read_position(self, 1);
  range.stride = CLAMP(self->is_matlab ? range.end : last, 1, REINS_MAX_VERTICES);
  range.end = self->is_matlab ? last : range.end;
  return range;
}

static ReinsValue
evaluate_subscripts(ReinsInterpreter *self, ReinsValue value, char closer)
{
  if (self->c->type == REINS_TOKEN_STRING && *self->c->key && value.kind != REINS_VALUE_STATES) {
    value = reins_value_free_name(self, self->c++->key);
  } else {
    do {
      ReinsRange range = reins_code_read_range(self);
      value = range.is_range ? reins_value_slice(self, value, range.start, range.stride, range.end)
                             : reins_value_item(self, value, range.start);
    } while (reins_code_take(self, ','));
  }
  reins_code_expect(self, closer);
  return value;
}

/* Options such as dtype=float are passed over, unless they hold a variable. */
static ReinsValue
evaluate_items(ReinsInterpreter *self, char closer, gboolean *has_comma)
{
  ReinsValue list = reins_value_vector(self, 0);
  while (!ends_list(self)) {
    gboolean is_option = self->c->type == REINS_TOKEN_NAME && reins_token_is(self->c + 1, '=');
    const char *keyword = is_option ? self->c->key : NULL;
    self->c += is_option ? 2 : 0;
    gboolean is_spread = !self->is_matlab && reins_code_take(self, '*');
    if (!keyword || !reins_word_is_listed(keyword, -1, "dtype axis order")) {
      ReinsValue item = reins_code_evaluate(self);
      item.keyword = keyword;
      reins_value_append(self, &list, item, is_spread);
    } else {
      self->c = reins_find_sign(self->c, ",");
    }
    if (!reins_code_take(self, ','))
      break;
    *has_comma = TRUE;
  }
  reins_code_expect(self, closer);
  return list;
}

static gboolean
has_only_time(const ReinsValue *arguments)
{
  return arguments->items->len == 1 && reins_value_at(arguments, 0)->is_time;
}

/* After the opening bracket. In MATLAB, a number there makes it an index. */
static ReinsValue
evaluate_call(ReinsInterpreter *self, ReinsValue callee, const ReinsToken *name)
{
  const ReinsFunction *function =
      callee.kind > REINS_VALUE_VECTOR && callee.kind != REINS_VALUE_STATES
          ? reins_program_find(self->program, callee.name)
          : NULL;
  const ReinsVariable *index =
      self->c->type == REINS_TOKEN_NAME ? reins_code_look_up(self, self->c->key) : NULL;
  gboolean has_index =
      (self->c->type == REINS_TOKEN_NUMBER && self->c->number >= 1 &&
       self->c->number == floor(self->c->number) && reins_token_is_any(self->c + 1, ",:)")) ||
      reins_token_is(self->c, ':') ||
      (index && index->value.is_known && callee.kind == REINS_VALUE_INPUT);
  gboolean is_array = callee.kind < REINS_VALUE_PARAMETER || callee.kind == REINS_VALUE_STATES;
  if (is_array && !self->is_matlab)
    return reins_code_fail(self, NULL);
  if (is_array || (self->is_matlab && has_index && !function && !reins_is_builtin(callee.name)))
    return evaluate_subscripts(self, callee, ')');

  gboolean has_comma = FALSE;
  ReinsValue arguments = evaluate_items(self, ')', &has_comma);
  if (function && (arguments.varies || reins_function_is_inside(function, self->scope->function) ||
                   (callee.kind != REINS_VALUE_INPUT && !has_only_time(&arguments))))
    return reins_code_call(self, function, arguments,
                           name > self->scope->function->body + 1 &&
                               reins_token_is(name - 1, '=') && reins_token_is(name - 2, ']'));
  /* F(t) is a signal. */
  if (!arguments.varies && !reins_is_builtin(callee.name) &&
      (callee.kind == REINS_VALUE_INPUT || has_only_time(&arguments)))
    return callee;
  return reins_value_apply(self, callee.name, arguments);
}

/* After the dot. */
static ReinsValue
evaluate_member(ReinsInterpreter *self, ReinsValue value)
{
  if (self->c->type != REINS_TOKEN_NAME)
    return reins_code_fail(self, NULL);
  const char *member = self->c++->key;
  gboolean is_data = value.kind != REINS_VALUE_PARAMETER, has_comma = FALSE;
  if (!is_data && g_str_equal(member, "get") && reins_token_is(self->c, '(') &&
      self->c[1].type == REINS_TOKEN_STRING && *self->c[1].key) {
    value = reins_value_free_name(self, self->c[1].key);
    self->c = reins_find_sign(self->c + 1, "");
    reins_code_expect(self, ')');
    return value;
  }
  if (!is_data)
    return reins_value_free_name(self, member);
  if (reins_word_is_listed(member, -1, "T copy flatten ravel reshape squeeze tolist astype")) {
    if (reins_code_take(self, '('))
      evaluate_items(self, ')', &has_comma);
    return value;
  }
  if (reins_word_is_listed(member, -1, "shape size"))
    return reins_value_free_name(self, member);
  if (value.kind != REINS_VALUE_INPUT)
    return reins_code_refuse(self, REINS_REFUSE_MATRIX);
  value.name = value.key = member;
  return value;
}

/* MATLAB's brackets. A matrix is a vector of its rows. */
static ReinsValue
evaluate_rows(ReinsInterpreter *self)
{
  ReinsValue rows = reins_value_vector(self, 0), column = reins_value_vector(self, 0);
  gboolean is_wide = FALSE;
  while (!ends_list(self)) {
    ReinsValue row = reins_value_vector(self, 0);
    guint n_elements = 0;
    for (; !ends_list(self) && !reins_code_take(self, ';'); n_elements++) {
      reins_value_append(self, &row, evaluate_sum(self, TRUE), TRUE);
      reins_code_take(self, ',');
    }
    is_wide |= n_elements > 1;
    if (n_elements > 0)
      reins_value_append(self, &rows, row, FALSE);
    reins_value_append(self, &column, row, TRUE);
  }
  reins_code_expect(self, ']');
  return is_wide && rows.items->len > 1 ? rows : column;
}

static ReinsValue
evaluate_primary(ReinsInterpreter *self)
{
  const ReinsToken *token = self->c;
  gboolean has_comma = FALSE;
  if (!reins_code_spend(self, 1) || reins_token_is_word(token, "lambda"))
    return reins_code_fail(self, NULL);
  if (token->type == REINS_TOKEN_NUMBER || token->type == REINS_TOKEN_STRING)
    return reins_value_number(self->c++->type == REINS_TOKEN_NUMBER ? token->number : 1);
  if (token->type == REINS_TOKEN_NAME) {
    ReinsVariable *variable = reins_code_look_up(self, self->c++->key);
    if (variable)
      variable->was_read = TRUE;
    return variable ? variable->value : reins_value_free_name(self, token->key);
  }
  if (!reins_code_take(self, '[') && !reins_code_take(self, '('))
    return reins_code_fail(self, NULL);
  if (self->is_matlab && token->sign == '[')
    return evaluate_rows(self);
  ReinsValue list = evaluate_items(self, token->sign == '[' ? ']' : ')', &has_comma);
  list.is_list = !self->is_matlab;
  return list.items->len == 1 && !has_comma && token->sign == '(' ? *reins_value_at(&list, 0)
                                                                  : list;
}

/* Between MATLAB's brackets, a space starts the next element. */
static ReinsValue
evaluate_factor(ReinsInterpreter *self, gboolean is_element)
{
  gboolean is_negative = FALSE;
  for (; reins_token_is_any(self->c, "+-~") || reins_token_is_word(self->c, "not"); self->c++)
    is_negative ^= reins_token_is(self->c, '-');
  const ReinsToken *start = self->c;
  ReinsValue value = evaluate_primary(self);
  while (!is_element || !self->c->is_spaced)
    if (reins_code_take(self, '('))
      value = evaluate_call(self, value, start);
    else if (reins_code_take(self, self->is_matlab ? '{' : '['))
      value = evaluate_subscripts(self, value, self->is_matlab ? '}' : ']');
    else if (reins_code_take(self, '.'))
      value = evaluate_member(self, value);
    else if (!reins_code_take(self, REINS_SIGN_TRANSPOSE))
      break;
  /* The sign matters only to an index, and in that -x(1) gives x(1) no name. */
  value.number = is_negative ? -value.number : value.number;
  value.is_element &= !is_negative || !value.varies;
  return value;
}

static ReinsValue
evaluate_product(ReinsInterpreter *self, gboolean is_element)
{
  ReinsValue value = {0};
  for (char sign = 0;; sign = self->c++->sign) {
    ReinsValue power = evaluate_factor(self, is_element);
    while (reins_code_take(self, '^'))
      power = reins_value_combine(self, '^', power, evaluate_factor(self, is_element));
    value = sign ? reins_value_combine(self, sign, value, power) : power;
    if (!reins_token_is_any(self->c, "*/@\\") && !reins_token_is(self->c, REINS_SIGN_TIMES_EACH))
      return value;
  }
}

static ReinsValue
evaluate_sum(ReinsInterpreter *self, gboolean is_element)
{
  if (self->depth >= REINS_MAX_NESTING)
    return reins_code_refuse(self, REINS_REFUSE_NESTING);
  self->depth++;
  ReinsValue value = evaluate_product(self, is_element);
  while (reins_token_is_any(self->c, "+-<") &&
         !(is_element && self->c->sign != '<' && self->c->is_spaced && !self->c[1].is_spaced)) {
    char sign = self->c++->sign;
    value = reins_value_combine(self, sign, value, evaluate_product(self, is_element));
  }
  self->depth--;
  if (reins_token_is_word(self->c, "for"))
    return reins_code_refuse(self, REINS_REFUSE_LOOP);
  if (self->c->type == REINS_TOKEN_NAME && reins_word_is_listed(self->c->key, -1, "if and or"))
    return reins_code_refuse(self, REINS_REFUSE_BRANCH);
  return value;
}

ReinsValue
reins_code_evaluate(ReinsInterpreter *self)
{
  return evaluate_sum(self, FALSE);
}
/* NOLINTEND(misc-no-recursion) */

ReinsValue
reins_code_evaluate_list(ReinsInterpreter *self)
{
  ReinsValue first = reins_code_evaluate(self);
  if (!reins_token_is(self->c, ','))
    return first;
  ReinsValue list = reins_value_vector(self, 0);
  reins_value_append(self, &list, first, FALSE);
  while (reins_code_take(self, ',') && !ends_list(self))
    reins_value_append(self, &list, reins_code_evaluate(self), FALSE);
  return list;
}
