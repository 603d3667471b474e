/* What a name stands for, and whether a bracket after it holds arguments, a time or a factor. */
#include "formats/equations/parser.h"

#include "algebra/functions.h"
#include "algebra/substitution.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define INVERTIBLE "sin cos tan cot sinh cosh tanh"

static gboolean
is_time(ReinsParser *self, const ReinsToken *token)
{
  return reins_token_is_word(token, self->table->notation.time) && !token->is_quoted &&
         reins_symbol_is_free(self->table, reins_symbol_find(self->table, token));
}

static gboolean
has_arguments(const ReinsEquationSymbol *symbol)
{
  return symbol->definition && reins_token_is(symbol->definition + 1, '(');
}

gboolean
reins_parser_varies(ReinsParser *self, const ReinsToken *token)
{
  const ReinsEquationSymbol *symbol = reins_symbol_find(self->table, token);
  return symbol->is_state || symbol->is_timed || reins_symbol_is_input(self->table, symbol) ||
         is_time(self, token) || reins_token_is_argument(self->head, token) ||
         (symbol->definition && !(symbol->value.n_rows > 0 &&
                                  reins_expr_at(self->graph, symbol->value.scalar)->is_constant));
}

static gboolean
is_function(ReinsParser *self, const ReinsToken *token)
{
  return token->type == REINS_TOKEN_NAME && !token->is_quoted &&
         reins_names_function(token->key, -1) &&
         reins_symbol_is_free(self->table, reins_symbol_find(self->table, token));
}

/* The entries of a vector, or of the derivative of one that is written out. */
static ReinsMathValue
list_entries(ReinsParser *self, ReinsEquationSymbol *symbol, int order)
{
  ReinsMathValue value = symbol->size > 0 ? (ReinsMathValue){symbol->size, 1} : symbol->value;
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, value.n_rows, value.n_columns, &entries);
  for (guint i = 0; i < reins_math_size(result); i++) {
    const ReinsVariable *entry = reins_variable_of(self->table, reins_math_entry(value, i));
    if (symbol->size == 0 && !entry)
      return reins_parser_fail(self,
                               _("“%s” has a derivative, so each of its entries must be a name"),
                               reins_excerpt(symbol->spelling).text);
    ReinsEquationSymbol *element =
        entry ? entry->symbol : reins_symbol_element(self->table, symbol, i);
    if (element->definition && !reins_symbol_is_input(self->table, element))
      return reins_parser_fail(self, _("“%s” already has an equation, in line %u"),
                               reins_excerpt(element->spelling).text, element->line);
    if (entry && symbol->is_state)
      element->is_state = element->is_on_left = element->is_no_flow = TRUE;
    entries[i] = reins_symbol_variable(self->table, element, (entry ? entry->order : 0) + order);
  }
  return reins_math_settle(result);
}

/* A PDF file gives x² as x2. */
static gboolean
is_flattened_power(ReinsSymbolTable *table, const ReinsToken *name)
{
  gsize length = strlen(name->key) - 1;
  if (!strchr("234", name->key[length]) || strchr(name->spelling, '_') ||
      !reins_symbol_is_free(table, reins_symbol_find(table, name)))
    return FALSE;
  g_autofree char *stem = g_strndup(name->key, length);
  const ReinsEquationSymbol *base = g_hash_table_lookup(table->by_key, stem);
  return base && base->is_state;
}

static ReinsMathValue
look_up(ReinsParser *self, const ReinsToken *name)
{
  gpointer value;
  if (g_hash_table_lookup_extended(self->table->given,
                                   reins_symbol_label(self->table, name->key, name->order), NULL,
                                   &value))
    return reins_math_scalar(GPOINTER_TO_UINT(value));
  const ReinsEquationSymbol *symbol = reins_symbol_find(self->table, name);
  return reins_parser_fail(
      self, _("“%s” is no state, input or parameter of the model"),
      reins_excerpt(reins_symbol_spell(self->table, symbol, name->order)).text);
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
/* The arguments in the definition of @symbol: as its body has them, or as the rest of the text
 * does. */
static GArray *
parse_head(ReinsParser *self, const ReinsEquationSymbol *symbol, gboolean is_inside)
{
  ReinsParser head = *self;
  head.head = is_inside ? symbol->definition : self->head;
  head.c = symbol->definition + 1;
  head.end = reins_statement_equals(head.c);
  GArray *arguments = reins_parse_arguments(&head);
  if (head.has_failed)
    *self = (ReinsParser){self->table, self->graph,          self->end,
                          self->end,   .depth = self->depth, .has_failed = TRUE};
  return arguments;
}

/* A function of the user's own, which takes @given. After μ(S) = …, a bare μ means μ(S). Each
 * argument passes through a new symbol, since the entries of a vector stand for themselves. */
static ReinsMathValue
call_own(ReinsParser *self, const ReinsEquationSymbol *symbol, GArray *given)
{
  g_autoptr(GArray) actual = given ? given : parse_head(self, symbol, FALSE);
  g_autoptr(GArray) formal = parse_head(self, symbol, TRUE);
  if (symbol->value.n_rows == 0 || self->has_failed)
    return reins_parser_fail(self, _("The function “%s” has no value here, or calls itself"),
                             reins_excerpt(symbol->spelling).text);
  if (formal->len != actual->len)
    return reins_parser_fail(self, _("“%s” has the wrong number of arguments"),
                             reins_excerpt(symbol->spelling).text);
  g_autoptr(ReinsSubstitution) bind = reins_substitution_new(self->graph, self->graph);
  g_autoptr(ReinsSubstitution) fill = reins_substitution_new(self->graph, self->graph);
  for (guint i = 0; i < formal->len; i++) {
    if (reins_indices_at(formal, i) == reins_indices_at(actual, i))
      continue;
    if (reins_expr_at(self->graph, reins_indices_at(formal, i))->op != REINS_OP_SYMBOL)
      return reins_parser_fail(self, _("The arguments in the definition of “%s” must be names"),
                               reins_excerpt(symbol->spelling).text);
    ReinsExpr stand_in = reins_expr_fresh(self->graph);
    reins_substitution_set(bind, reins_indices_at(formal, i), stand_in);
    reins_substitution_set(fill, stand_in, reins_indices_at(actual, i));
  }
  ReinsExpr *entries;
  ReinsMathValue result =
      reins_math_new(self, symbol->value.n_rows, symbol->value.n_columns, &entries);
  for (guint i = 0; i < reins_math_size(result); i++)
    entries[i] = reins_substitute(
        fill, reins_substitute(bind, reins_math_entry(symbol->value, i), NULL), NULL);
  return reins_math_settle(result);
}

static ReinsMathValue
value_of(ReinsParser *self, const ReinsToken *name)
{
  ReinsSymbolTable *table = self->table;
  ReinsEquationSymbol *symbol = reins_symbol_find(table, name);
  if (g_str_equal(name->key, "π") && !name->is_quoted && reins_symbol_is_free(self->table, symbol))
    return reins_math_scalar(REINS_PI);
  if (table->given)
    return look_up(self, name);
  if (is_time(self, name))
    return reins_math_scalar(table->reader->dynamics.time);
  if (name->is_initial)
    return reins_math_scalar(reins_expr_call_unknown(self->graph, name->key, NULL, 0));
  if (reins_token_is_argument(self->head, name) && !symbol->value.entries && symbol->size == 0)
    return reins_math_scalar(reins_expr_hidden(
        self->graph, reins_expr_symbol(self->graph, self->head->key),
        reins_expr_symbol(self->graph, reins_symbol_label(table, name->key, name->order))));
  symbol->is_used = TRUE;
  if (symbol->size > 0 || (symbol->value.entries && name->order != 0))
    return list_entries(self, symbol, name->order);
  if (has_arguments(symbol) && name->order == 0)
    return call_own(self, symbol, NULL);
  if (symbol->value.n_rows > 0 && name->order > 0 && !table->notation.step &&
      !has_arguments(symbol) && !reins_symbol_is_input(table, symbol))
    return reins_math_differentiate(self, symbol->value, name->order);
  if (symbol->definition && name->order != 0 && !reins_symbol_is_input(table, symbol))
    return reins_parser_fail(self,
                             _("“%s” is used at another time than that of its definition; "
                               "write out its value there"),
                             reins_excerpt(symbol->spelling).text);
  if (symbol->value.n_rows > 0 && (symbol->value.entries || !reins_symbol_is_input(table, symbol)))
    return symbol->value;
  if (symbol->is_bold && !symbol->definition)
    return reins_parser_fail(self,
                             _("The size of the vector or matrix “%s” is not known; write it "
                               "out, as in A = [a b; c d]"),
                             reins_excerpt(symbol->spelling).text);
  if (table->notation.may_lack_scripts && is_flattened_power(table, name))
    return reins_parser_fail(self,
                             _("“%s” may be a power or a name; write a power with ^, or list "
                               "the name after “parameters:”"),
                             reins_excerpt(name->spelling).text);
  /* It is part of a loop. */
  symbol->is_implicit |= symbol->definition && symbol->value.n_rows == 0;
  return reins_math_scalar(reins_symbol_variable(table, symbol, name->order));
}

static gboolean
is_plain_factor(ReinsParser *self, const ReinsToken *token)
{
  return token < self->end && !is_function(self, token) &&
         (token->type == REINS_TOKEN_NAME || token->type == REINS_TOKEN_NUMBER);
}

/* With no bracket: sin 2θ, sin ωt, and the θ alone of sin θ cos φ or sin θ u. */
static ReinsExpr
parse_bare_argument(ReinsParser *self)
{
  const ReinsToken *last = self->c;
  while (is_plain_factor(self, last) &&
         (last->type == REINS_TOKEN_NUMBER || !reins_parser_varies(self, last)))
    last++;
  if (last >= self->end || !is_time(self, last))
    for (last = self->c; is_plain_factor(self, last) && is_plain_factor(self, last + 1) &&
                         (last->type == REINS_TOKEN_NUMBER || g_str_equal(last->key, "π"));)
      last++;
  ReinsMathValue value = reins_parse_factor(self);
  while (self->c <= last && !self->has_failed)
    value = reins_math_combine(self, '*', value, reins_parse_factor(self));
  if ((is_plain_factor(self, self->c) && last->type == REINS_TOKEN_NAME &&
       !reins_parser_varies(self, last)) ||
      (reins_parser_sees(self, "/") && !self->c->is_spaced &&
       self->c[1].type == REINS_TOKEN_NUMBER))
    reins_parser_doubt(self,
                       _("an argument such as that of sin a x needs brackets to show its end"));
  return reins_math_need_scalar(self, value);
}

static ReinsExpr
call_known(ReinsParser *self, const char *name, const GArray *arguments)
{
  const ReinsExpr *each = (const ReinsExpr *)arguments->data;
  guint arity = reins_function_arity(name);
  if (arity == 0)
    return reins_expr_call_unknown(self->graph, name, each, arguments->len);
  if (arguments->len != arity && !(reins_word_is_listed(name, -1, "min max") && arguments->len > 2))
    return reins_parser_fail(self, _("“%s” has the wrong number of arguments"), name).scalar;
  ReinsExpr value = reins_expr_call(self->graph, name, each);
  for (guint i = arity; i < arguments->len; i++)
    value = reins_expr_call(self->graph, name, (ReinsExpr[]){value, each[i]});
  return value;
}

static ReinsExpr
take_root(ReinsParser *self, ReinsExpr value, ReinsExpr degree)
{
  gint64 integer = 0;
  if (reins_expr_get_integer(self->graph, degree, &integer) && integer % 2 != 0)
    return reins_expr_call(self->graph, "nthroot", (ReinsExpr[]){value, degree});
  return reins_expr_power(self->graph, value, reins_expr_divide(self->graph, REINS_ONE, degree));
}

/* diag(a, b) or inv(M). */
static ReinsMathValue
parse_matrix_function(ReinsParser *self, const ReinsToken *name)
{
  if (*name->key == 'i')
    return reins_math_combine(self, '^', reins_parse_factor(self),
                              reins_math_scalar(reins_expr_negate(self->graph, REINS_ONE)));
  g_autoptr(GArray) diagonal = reins_parse_arguments(self);
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, diagonal->len, diagonal->len, &entries);
  for (gsize i = 0; i < result.n_rows; i++)
    entries[i * result.n_rows + i] = reins_indices_at(diagonal, i);
  return reins_math_settle(result);
}

/* sin x, sin² x or sin⁻¹ x. */
static ReinsMathValue
parse_function(ReinsParser *self, const ReinsToken *token)
{
  g_autofree char *name = g_ascii_strdown(token->key, -1);
  ReinsExpr power = REINS_ONE, base = REINS_NONE;
  if (reins_parser_take(self, "_")) {
    g_autoptr(GArray) script = reins_parse_arguments(self);
    base = reins_indices_at(script, 0);
  }
  if (reins_parser_take(self, "^"))
    power = reins_math_need_scalar(self, reins_parse_factor(self));
  gboolean is_inverse = reins_expr_negate(self->graph, power) == REINS_ONE &&
                        reins_word_is_listed(name, -1, INVERTIBLE);
  g_autofree char *called = g_strconcat(is_inverse ? "a" : "", name, NULL);
  g_autoptr(GArray) arguments = NULL;
  const ReinsToken *after =
      reins_parser_sees(self, "(") ? reins_bracket_end(self->c, self->end) : NULL;
  if (after && !(after + 1 < self->end && reins_token_is(after + 1, '/') && after[1].is_whole))
    arguments = reins_parse_arguments(self);
  else
    reins_indices_add(arguments = reins_indices_new(), parse_bare_argument(self));
  if (base != REINS_NONE && g_str_equal(name, "sqrt"))
    return reins_math_scalar(take_root(self, reins_indices_at(arguments, 0), base));
  ReinsExpr value = call_known(self, called, arguments);
  if (base != REINS_NONE)
    value =
        reins_expr_divide(self->graph, value, reins_expr_function(self->graph, REINS_OP_LOG, base));
  return reins_math_scalar(is_inverse ? value : reins_expr_power(self->graph, value, power));
}

/* Adds the states that @whole stands for in f(x): x₁, x₂ and so on, or all where it is x. */
static gboolean
add_whole_state(ReinsParser *self, ReinsEquationSymbol *whole, GArray *arguments)
{
  ReinsSymbolTable *table = self->table;
  guint length = arguments->len;
  for (int takes_all = 0; takes_all <= g_str_equal(whole->key, "x") && arguments->len == length;
       takes_all++)
    for (guint i = 0; i < table->symbols->len; i++) {
      ReinsEquationSymbol *part = table->symbols->pdata[i];
      gboolean is_part =
          g_str_has_prefix(part->key, whole->key) && g_ascii_isdigit(part->key[strlen(whole->key)]);
      for (int k = 0; part->is_state && (is_part || takes_all) && k < MAX(part->highest, 1) &&
                      !self->graph->is_full;
           k++)
        reins_indices_add(arguments, reins_symbol_variable(table, part, k));
    }
  return arguments->len > length;
}

static ReinsMathValue
parse_unknown_call(ReinsParser *self, ReinsEquationSymbol *symbol)
{
  g_autoptr(GArray) written = reins_parse_arguments(self);
  g_autoptr(GArray) arguments = reins_indices_new();
  for (guint i = 0; i < written->len; i++) {
    const ReinsVariable *variable = reins_variable_of(self->table, reins_indices_at(written, i));
    ReinsEquationSymbol *whole = variable ? variable->symbol : NULL;
    if (whole && reins_symbol_is_free(self->table, whole) &&
        reins_word_is_listed(whole->key, -1, "x X z q") && add_whole_state(self, whole, arguments))
      whole->is_called = TRUE;
    else
      reins_indices_add(arguments, reins_indices_at(written, i));
  }
  if (symbol->is_bold)
    return value_of(self, &(ReinsToken){symbol->key, symbol->spelling});
  symbol->is_called = TRUE;
  const ReinsExpr *each = (const ReinsExpr *)arguments->data;
  /* Such as round and expit, which are functions only before a bracket. */
  gboolean is_known = arguments->len > 0 && reins_function_arity(symbol->key) == arguments->len &&
                      !reins_reader_has_role(self->table->reader, symbol->key, REINS_ROLE_FUNCTION);
  return reins_math_scalar(
      is_known ? reins_expr_call(self->graph, symbol->key, each)
               : reins_expr_call_unknown(self->graph, symbol->key, each, arguments->len));
}

/* Whether the bracket at the cursor has only names, as arguments often are and factors never. */
static gboolean
lists_names(const ReinsParser *self)
{
  const ReinsToken *c = self->c;
  while (c + 2 < self->end && c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ','))
    c += 2;
  return c + 2 < self->end && c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ')');
}

/* After α = 1/(V + 40), α(V) is α. */
static gboolean
repeats_arguments(ReinsParser *self, const ReinsEquationSymbol *symbol)
{
  if (!symbol->definition || !lists_names(self))
    return FALSE;
  gboolean varies =
      symbol->value.entries || !reins_expr_at(self->graph, symbol->value.scalar)->is_constant;
  for (const ReinsToken *c = symbol->definition; !reins_token_ends_statement(c); c++)
    if (c->type == REINS_TOKEN_NAME && c > symbol->definition &&
        reins_token_is_argument(self->c - 1, c))
      return TRUE;
  return varies && (symbol->value.entries || reins_token_is(self->c + 2, ','));
}

/* x(t - τ), whose own factor keeps it from cancelling against x(t). */
static ReinsMathValue
parse_delayed(ReinsParser *self, const ReinsToken *name)
{
  ReinsMathValue value = value_of(self, name);
  g_autoptr(GArray) times = reins_parse_arguments(self);
  const ReinsEquationSymbol *symbol = reins_symbol_find(self->table, name);
  if (self->table->notation.step && symbol->is_state)
    return reins_parser_fail(self, _("A shift in time must be an integer, as in x(k-2)"));
  reins_parser_doubt(self, _("it has a delay"));
  ReinsExpr factor =
      reins_expr_call_unknown(self->graph, "", (const ReinsExpr *)times->data, times->len);
  return reins_math_combine(self, '*', value, reins_math_scalar(factor));
}

static gboolean
holds_time(ReinsParser *self)
{
  for (const ReinsToken *c = reins_bracket_end(self->c, self->end); c > self->c; c--)
    if (c < self->end && is_time(self, c) && !self->c->is_spaced)
      return TRUE;
  return self->c + 1 < self->end && is_time(self, self->c + 1);
}

static void
doubt_call(ReinsParser *self)
{
  reins_parser_doubt(self, _("a name before a bracket may be a factor or a function; put * after "
                             "it, or list it after “functions:”"));
}

/* For a name that the text does not define. */
static gboolean
is_call(ReinsParser *self, const ReinsToken *name, const ReinsEquationSymbol *symbol)
{
  if (symbol->is_called ||
      reins_reader_has_role(self->table->reader, name->key, REINS_ROLE_FUNCTION))
    return TRUE;
  if (!reins_symbol_is_free(self->table, symbol) || self->c->is_whole)
    return FALSE;
  /* L(di/dt) */
  if (self->c[1].is_whole && self->c[1].order > 0 && lists_names(self))
    return FALSE;
  gboolean is_listed = lists_names(self), is_close = !self->c->is_spaced;
  gboolean is_word = strspn(name->key, G_CSET_a_2_z) > 2;
  if (symbol->n_bare == 0 &&
      (is_listed ||
       (is_close &&
        (holds_time(self) || (is_word && (name->is_whole || self->table->notation.has_stars))))))
    return TRUE;
  if (is_listed || (symbol->n_bare == 0 && is_close &&
                    (self->table->notation.has_stars || is_word ||
                     reins_word_is_listed(name->key, -1, "f φ ψ"))))
    doubt_call(self);
  return FALSE;
}

ReinsMathValue
reins_parse_name(ReinsParser *self)
{
  const ReinsToken *name = self->c++;
  ReinsEquationSymbol *symbol = reins_symbol_find(self->table, name);
  if (is_function(self, name))
    return parse_function(self, name);
  if (g_str_equal(name->key, "e") && reins_parser_sees(self, "^") &&
      reins_symbol_is_free(self->table, symbol) && !reins_token_is_argument(self->head, name) &&
      !name->is_quoted) {
    self->c++;
    if (symbol->n_raised < symbol->n_plain && !name->is_whole)
      reins_parser_doubt(self, _("e may be a parameter or Euler’s number; write exp(x), or list e "
                                 "after “parameters:”"));
    ReinsExpr exponent = reins_math_need_scalar(self, reins_parse_exponent(self, TRUE));
    return reins_math_scalar(reins_expr_function(self->graph, REINS_OP_EXP, exponent));
  }
  if (!reins_parser_sees(self, "(") || name->is_timed || name->is_initial || self->table->given ||
      (self->is_in_row && self->c->is_spaced) || is_time(self, name) ||
      g_str_equal(name->key, "π") || reins_token_is_argument(self->head, name))
    return value_of(self, name);
  if (reins_word_is_listed(name->key, -1, "diag inv") && reins_symbol_is_free(self->table, symbol))
    return parse_matrix_function(self, name);
  if (has_arguments(symbol) && !self->c->is_whole)
    return call_own(self, symbol, reins_parse_arguments(self));
  if (repeats_arguments(self, symbol)) {
    self->c = reins_bracket_end(self->c, self->end) + 1;
    return value_of(self, name);
  }
  if (reins_parser_varies(self, name) && !self->c->is_whole && holds_time(self))
    return parse_delayed(self, name);
  if (symbol->is_state || reins_symbol_is_input(self->table, symbol)) {
    if (lists_names(self) && !self->c->is_whole && !self->c->is_spaced && !self->c[1].is_whole)
      doubt_call(self);
  } else if (!symbol->definition && is_call(self, name, symbol)) {
    return parse_unknown_call(self, symbol);
  }
  return value_of(self, name);
}
/* NOLINTEND(misc-no-recursion) */
