/* Recursive descent over a mathematical expression. */
#include "formats/equations/parser.h"

#include "algebra/functions.h"
#include "base/limits.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

ReinsMathValue
reins_parser_fail(ReinsParser *self, const char *format, ...)
{
  const ReinsToken *token = self->c < self->end ? self->c : self->end - 1;
  gboolean counts = !self->has_failed && !self->table->is_trial;
  if (counts && format) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    reins_reader_fault(self->table->reader, token->line, "%s", message);
  } else if (counts) {
    reins_reader_fault_unexpected(self->table->reader, token);
  }
  self->has_failed = TRUE;
  self->c = self->end;
  return reins_math_scalar(REINS_ONE);
}

void
reins_parser_doubt(ReinsParser *self, const char *clause)
{
  if (!self->table->is_trial && !self->has_failed)
    reins_reader_doubt(self->table->reader, self->c[-1].line, clause);
}

static void
close_bracket(ReinsParser *self, const char *closer)
{
  if (self->c == self->end)
    reins_parser_fail(self, _("A bracket is not closed"));
  else if (reins_parser_sees(self, ","))
    reins_parser_fail(self, _("A comma is not expected here; write a number as 0.5, and a vector "
                              "as [a; b]"));
  else if (!reins_parser_take(self, closer))
    reins_parser_fail(self, NULL);
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static ReinsExpr
parse_scalar(ReinsParser *self)
{
  return reins_math_need_scalar(self, reins_parse_sum(self));
}

/* a < b ≤ c */
static ReinsExpr
parse_comparisons(ReinsParser *self, ReinsExpr left)
{
  ReinsExpr truth = REINS_ONE;
  while (reins_parser_sees(self, REINS_COMPARISONS)) {
    char sign = self->c++->sign;
    ReinsExpr right = parse_scalar(self);
    ReinsExpr holds = strchr("<g", sign)   ? reins_expr_less(self->graph, left, right)
                      : strchr(">l", sign) ? reins_expr_less(self->graph, right, left)
                                           : reins_expr_equal(self->graph, left, right);
    truth = reins_expr_multiply(self->graph, truth,
                                strchr("gln", sign) ? reins_expr_not(self->graph, holds) : holds);
    left = right;
  }
  return truth;
}

/* Comparisons, with "and" and "or" between them. */
static ReinsExpr
parse_condition(ReinsParser *self)
{
  ReinsExpr none = REINS_ONE;
  do {
    ReinsExpr all = REINS_ONE;
    do {
      ReinsExpr left = parse_scalar(self);
      if (reins_parser_sees(self, REINS_COMPARISONS))
        left = parse_comparisons(self, left);
      else if (!reins_expr_at(self->graph, left)->is_truth)
        reins_parser_fail(self, _("A condition needs a comparison, such as x > 0"));
      all = reins_expr_multiply(self->graph, all, left);
    } while (reins_parser_take(self, "&,") && !reins_parser_sees(self, ";}"));
    none = reins_expr_multiply(self->graph, none, reins_expr_not(self->graph, all));
  } while (reins_parser_take(self, "v"));
  return reins_expr_not(self->graph, none);
}

/* Rows of a value and its condition. The last one holds where no other does. */
static ReinsMathValue
parse_cases(ReinsParser *self)
{
  g_autoptr(GArray) arms = reins_indices_new();
  do {
    reins_indices_add(arms, parse_scalar(self));
    while (reins_parser_take(self, ","))
      ;
    gboolean is_last = reins_parser_sees(self, "}") ||
                       (reins_parser_sees(self, ";") && reins_token_is(self->c + 1, '}'));
    reins_indices_add(arms, is_last ? REINS_ONE : parse_condition(self));
  } while (reins_parser_take(self, ";") && !reins_parser_sees(self, "}"));
  if (arms->len == 2)
    return reins_parser_fail(self, _("A branch needs a value for every case"));
  ReinsExpr value = reins_indices_at(arms, arms->len - 2);
  for (guint i = arms->len - 2; i > 0; i -= 2) {
    value = reins_expr_select(self->graph, reins_indices_at(arms, i - 1),
                              reins_indices_at(arms, i - 2), value);
  }
  return reins_math_scalar(value);
}

/* What a bracket holds: a sum, a comparison, or TeX's a \over b. */
static ReinsMathValue
parse_contents(ReinsParser *self)
{
  ReinsMathValue value = reins_parse_sum(self);
  if (reins_parser_take(self, "o"))
    return reins_math_combine(self, '/', value, reins_parse_sum(self));
  if (!reins_parser_sees(self, REINS_COMPARISONS))
    return value;
  return reins_math_scalar(parse_comparisons(self, reins_math_need_scalar(self, value)));
}

GArray *
reins_parse_arguments(ReinsParser *self)
{
  GArray *arguments = reins_indices_new();
  ReinsParser outer = *self;
  self->is_between_bars = self->is_in_row = FALSE;
  guint n_open = 0;
  /* LaTeX may have braces around the brackets. */
  do
    n_open += reins_parser_take(self, "(");
  while (n_open == 1 && reins_parser_sees(self, "(") &&
         reins_token_is(MIN(reins_bracket_end(self->c, self->end), self->end - 1) + 1, ')'));
  do {
    ReinsMathValue value = parse_contents(self);
    if (value.n_columns > 1 && value.n_rows > 1)
      reins_math_need_scalar(self, value);
    for (guint i = 0; i < reins_math_size(value); i++)
      reins_indices_add(arguments, reins_math_entry(value, i));
  } while (reins_parser_take(self, ","));
  while (n_open-- > 0)
    close_bracket(self, ")");
  self->is_between_bars = outer.is_between_bars;
  self->is_in_row = outer.is_in_row;
  return arguments;
}

/* |x|, or the length of a vector. */
static ReinsMathValue
parse_magnitude(ReinsParser *self)
{
  ReinsMathValue value = reins_parse_sum(self);
  if (!value.entries)
    return reins_math_scalar(reins_expr_call(self->graph, "abs", &value.scalar));
  if (value.n_columns > 1)
    reins_math_need_scalar(self, value);
  value = reins_math_combine(self, '*', reins_math_transpose(self, value), value);
  return reins_math_scalar(reins_expr_call(self->graph, "sqrt", &value.scalar));
}

static ReinsMathValue
parse_enclosed(ReinsParser *self)
{
  ReinsParser outer = *self;
  char opener = self->c->sign;
  self->is_between_bars = opener == '|';
  self->is_in_row = FALSE;
  self->c += opener != '[';
  ReinsMathValue value = opener == '|'   ? parse_magnitude(self)
                         : opener == '{' ? parse_cases(self)
                         : opener == '[' ? reins_parse_matrix(self)
                                         : parse_contents(self);
  close_bracket(self, opener == '|' ? "|" : opener == '{' ? "}" : opener == '[' ? "]" : ")");
  self->is_between_bars = outer.is_between_bars;
  self->is_in_row = outer.is_in_row;
  return value;
}

static ReinsMathValue
parse_primary(ReinsParser *self)
{
  if (self->c == self->end)
    return reins_parser_fail(self, _("The equation is not complete"));
  if (self->c->type == REINS_TOKEN_NAME)
    return reins_parse_name(self);
  if (self->c->type == REINS_TOKEN_NUMBER)
    return reins_math_scalar(self->c++->value);
  if (reins_parser_take(self, "d")) {
    int order = self->c[-1].order;
    return reins_math_differentiate(self, parse_enclosed(self), order);
  }
  if (!reins_parser_sees(self, "([{|"))
    return reins_parser_fail(self, NULL);
  ReinsMathValue value = parse_enclosed(self);
  /* The bar of \frac binds its two halves before all else. */
  if (reins_parser_sees(self, "/") && self->c->is_whole && self->c + 1 < self->end) {
    self->c++;
    return reins_math_combine(self, '/', value, parse_enclosed(self));
  }
  return value;
}

/* A prime, ^T or ^{T}. */
static gboolean
take_transpose(ReinsParser *self, ReinsMathValue value)
{
  if (reins_parser_take(self, "T") || (value.entries && reins_parser_take(self, "'")))
    return TRUE;
  if (!(value.entries || self->table->notation.has_matrices) || !reins_parser_sees(self, "^"))
    return FALSE;
  gboolean is_braced = reins_token_is(self->c + 1, '(');
  const ReinsToken *name = self->c + 1 + is_braced;
  if (!reins_token_is_word(name, "T") || (is_braced && !reins_token_is(name + 1, ')')))
    return FALSE;
  self->c = name + 1 + is_braced;
  return TRUE;
}

/* Whether the next name is part of the same word. */
static gboolean
continues_word(const ReinsParser *self)
{
  return self->c < self->end && self->c->type == REINS_TOKEN_NAME && !self->c->is_spaced &&
         self->c[-1].type != REINS_TOKEN_SIGN;
}

ReinsMathValue
reins_parse_exponent(ReinsParser *self, gboolean is_of_e)
{
  ReinsMathValue value = reins_parse_factor(self);
  if (continues_word(self) && !self->table->notation.is_tex &&
      (is_of_e || self->c[-1].type == REINS_TOKEN_NAME))
    reins_parser_doubt(self, _("an exponent such as that of e^kt needs brackets to show its end"));
  return value;
}

ReinsMathValue
reins_parse_factor(ReinsParser *self)
{
  gboolean is_negative = FALSE;
  for (; reins_parser_sees(self, "+-"); self->c++)
    is_negative ^= self->c->sign == '-';
  if (self->depth == REINS_MAX_NESTING)
    return reins_parser_fail(self, "%s", _("The expression is nested too deeply"));
  self->depth++;
  ReinsMathValue value = parse_primary(self);
  while (take_transpose(self, value))
    value = reins_math_transpose(self, value);
  if (reins_parser_take(self, "^"))
    value = reins_math_combine(self, '^', value, reins_parse_exponent(self, FALSE));
  self->depth--;
  return is_negative ? reins_math_combine(self, '-', reins_math_scalar(REINS_ZERO), value) : value;
}

static gboolean
sees_factor(const ReinsParser *self)
{
  if (self->c == self->end || (self->is_in_row && self->c->is_spaced))
    return FALSE;
  return self->c->type != REINS_TOKEN_SIGN ||
         reins_parser_sees(self, self->is_between_bars ? "([{d" : "([{d|");
}

/* Everyone reads k/m x, g/l sin θ and 1/2 m v² from left to right, but not F/m l or 1/2π. */
static void
check_after_divisor(ReinsParser *self, const ReinsToken *slash)
{
  const ReinsToken *next = self->c;
  gboolean is_ratio = slash[-1].type == REINS_TOKEN_NUMBER && slash[1].type == REINS_TOKEN_NUMBER;
  gboolean is_plain =
      next->type == REINS_TOKEN_SIGN
          ? next->is_spaced || slash[1].type != REINS_TOKEN_NAME ||
                slash[-1].type == REINS_TOKEN_NUMBER
          : next->type == REINS_TOKEN_NAME &&
                (reins_names_function(next->key, -1) ||
                 (next->is_spaced && (is_ratio || reins_parser_varies(self, next))));
  if (!is_plain && !(reins_token_is(slash + 1, '(') && next->is_spaced))
    reins_parser_doubt(self, _("a divisor such as that of a/b c needs brackets to show its end"));
}

/* In A x, a state or an input with no size of its own has that which A needs. */
static void
infer_size(ReinsParser *self, guint size)
{
  if (size < 2 || self->c == self->end || self->c->type != REINS_TOKEN_NAME)
    return;
  ReinsEquationSymbol *symbol = reins_symbol_find(self->table, self->c);
  if (symbol->size == 0 && !symbol->definition &&
      (symbol->is_state || symbol->is_bold || reins_symbol_is_input(self->table, symbol))) {
    symbol->size = size;
    self->table->has_new_size = TRUE;
  }
}

/* The whole word in 1/RC and exp(-E/RT), but only the m of k/mx. */
static ReinsMathValue
parse_divisor(ReinsParser *self)
{
  ReinsMathValue value = reins_parse_factor(self);
  while (continues_word(self) && self->c[-1].type == REINS_TOKEN_NAME &&
         (!reins_parser_varies(self, self->c) || reins_token_is(self->c + 1, ')')) &&
         !reins_names_function(self->c->key, -1))
    value = reins_math_combine(self, '*', value, reins_parse_factor(self));
  return value;
}

static gboolean
is_unit(const ReinsToken *token)
{
  return token->type == REINS_TOKEN_NUMBER && token->is_whole;
}

/* A number with no sign before it may have been a script, or a part of the last number. */
static void
check_number(ReinsParser *self)
{
  const ReinsToken *last = self->c - 1;
  if (self->c->type != REINS_TOKEN_NUMBER || is_unit(self->c) || self->c->key)
    return;
  if (last->type == REINS_TOKEN_NUMBER && !last->key && !reins_token_is(last - 1, '^'))
    reins_parser_fail(self, _("Two numbers stand side by side; put a sign between them"));
  else if (reins_token_is_word(last, "x") && last[-1].type == REINS_TOKEN_NUMBER &&
           self->c->number == 10 && reins_token_is(self->c + 1, '^'))
    reins_parser_fail(self, _("This x may be a name or a sign of multiplication; write *"));
  else if (self->table->notation.may_lack_scripts)
    reins_parser_doubt(self, _("a number after a factor may be a power; put ^ or * before it"));
}

/* A capital letter before a vector is a matrix, unless the text says otherwise. */
static void
check_capital(ReinsParser *self, const ReinsToken *name)
{
  if (name->type == REINS_TOKEN_NAME && g_ascii_isupper(*name->key) &&
      reins_symbol_is_free(self->table, reins_symbol_find(self->table, name)) &&
      !reins_symbol_is_input(self->table, reins_symbol_find(self->table, name)))
    reins_parser_fail(self,
                      _("The size of the matrix “%s” is not known; write it out, as in "
                        "A = [a b; c d], or list it after “parameters:” if it is a number"),
                      reins_excerpt(name->spelling).text);
}

static ReinsMathValue
parse_product(ReinsParser *self)
{
  const ReinsToken *last = self->c + reins_parser_sees(self, "+-");
  ReinsMathValue value = reins_parse_factor(self);
  for (const ReinsToken *slash = NULL; sees_factor(self) || reins_parser_sees(self, "*/");) {
    const ReinsToken *sign = reins_parser_sees(self, "*/") ? self->c++ : NULL, *start = self->c;
    if (!sign && slash && !is_unit(self->c))
      check_after_divisor(self, slash);
    if (!sign)
      check_number(self);
    gboolean divides = sign ? sign->sign == '/' : slash && is_unit(start);
    slash = sign && divides ? sign : NULL;
    infer_size(self, divides ? 0 : value.n_columns);
    ReinsMathValue next = divides ? parse_divisor(self) : reins_parse_factor(self);
    if (sign && sign->is_whole && value.n_columns == 1 && value.entries && next.entries)
      return reins_parser_fail(self, _("Write out a cross product, entry by entry"));
    if (!value.entries && next.entries && last)
      check_capital(self, last);
    last = divides ? NULL : start;
    value = reins_math_combine(self, divides ? '/' : '*', value, next);
  }
  return value;
}

ReinsMathValue
reins_parse_sum(ReinsParser *self)
{
  ReinsMathValue value = parse_product(self);
  /* [a -b] has two entries. */
  while (reins_parser_sees(self, "+-") &&
         !(self->is_in_row && self->c->is_spaced && !self->c[1].is_spaced)) {
    char sign = self->c++->sign;
    value = reins_math_combine(self, sign, value, parse_product(self));
  }
  return value;
}
/* NOLINTEND(misc-no-recursion) */

ReinsMathValue
reins_parse_expression(ReinsSymbolTable *self, const ReinsToken *start, const ReinsToken *end,
                       const ReinsToken *head)
{
  ReinsParser parser = {self, self->graph, start, end, head};
  ReinsMathValue value = reins_parse_sum(&parser);
  if (reins_parser_take(&parser, "o"))
    value = reins_math_combine(&parser, '/', value, reins_parse_sum(&parser));
  if (parser.c < end)
    reins_parser_fail(&parser, NULL);
  return parser.has_failed ? (ReinsMathValue){0} : value;
}
