/* The derivatives that take several tokens, or hide in a word: dx/dt, d²x/dt², d/dt x, diff(x, t),
 * der(x), xdot and dxdt. Each matcher moves its cursor past what it has matched. */
#include "formats/equations/notation.h"

#include "base/limits.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>
#include <math.h>

#define HIGHEST_ORDER 100000000 /* past the limit on states, which refuses it */
#define LONGEST_OPERAND 10000

typedef struct {
  ReinsEquationReader *reader;
  ReinsNotation *notation;
  const ReinsToken *end;
  gboolean is_left;                        /* of the equals sign */
  gboolean has_time;                       /* a derivative has shown it */
  const ReinsToken *operand, *operand_end; /* of the last derivative, where that is a bracket */
  const char *fault;                       /* that the last matcher has found */
} Joiner;

static gboolean
take(const ReinsToken **at, char sign)
{
  gboolean matches = reins_token_is(*at, sign);
  *at += matches;
  return matches;
}

/* LaTeX's braces may be doubled. */
static int
take_openers(const ReinsToken **at)
{
  int count = 0;
  while (count < 3 && take(at, '('))
    count++;
  return count;
}

static gboolean
take_closers(const ReinsToken **at, int count)
{
  while (count > 0 && take(at, ')'))
    count--;
  return count == 0;
}

static gboolean
starts_with_d(const ReinsToken *token)
{
  return token->type == REINS_TOKEN_NAME && !token->is_quoted && *token->key == 'd' &&
         *token->spelling == 'd';
}

static int
take_order(const ReinsToken **at)
{
  if ((*at)->type != REINS_TOKEN_NUMBER || (*at)->number < 1 ||
      (*at)->number != floor((*at)->number))
    return 0;
  double order = (*at)++->number;
  return (int)MIN(order, HIGHEST_ORDER);
}

/* ^2 or ^{2}; 0 where there is none. */
static int
take_power(const ReinsToken **at)
{
  const ReinsToken *c = *at;
  if (!take(&c, '^'))
    return 0;
  gboolean is_braced = take(&c, '(');
  int order = take_order(&c);
  if (!order || (is_braced && !take(&c, ')')))
    return 0;
  *at = c;
  return order;
}

/* x or (x). */
static gboolean
take_operand(const ReinsToken **at, ReinsToken *operand)
{
  gboolean is_enclosed = reins_token_is(*at, '(');
  const ReinsToken *name = *at + is_enclosed;
  if (name->type != REINS_TOKEN_NAME || (is_enclosed && !reins_token_is(name + 1, ')')))
    return FALSE;
  *operand = *name;
  *at = name + 1 + is_enclosed;
  return TRUE;
}

/* A name, or else a bracket, which is noted. */
static gboolean
take_any_operand(Joiner *self, const ReinsToken **at, ReinsToken *operand)
{
  /* In LaTeX, d(mv) has a product. */
  const ReinsToken *word = *at + 1;
  gboolean is_product = self->notation->is_tex && reins_token_is(*at, '(') && !(*at)->is_whole &&
                        word->type == REINS_TOKEN_NAME && !word->is_whole &&
                        reins_has_several_atoms(word->key);
  if (!is_product && take_operand(at, operand))
    return TRUE;
  const ReinsToken *closer = *at;
  for (int depth = 0; !reins_token_is(closer, '=') && closer < self->end &&
                      closer < *at + LONGEST_OPERAND && (depth += reins_token_nesting(closer)) > 0;)
    closer++;
  if (closer == *at || !reins_token_is_any(closer, ")]"))
    return FALSE;
  *operand =
      (ReinsToken){.type = REINS_TOKEN_SIGN, .line = closer->line, .sign = 'd', .is_spaced = TRUE};
  self->operand = *at;
  self->operand_end = *at = closer + 1;
  return TRUE;
}

/* "/dt", with the order of dt² if that is a digit in the word. Only on the left can another letter
 * than t become the time. */
static gboolean
take_denominator(Joiner *self, const ReinsToken **at, int *digit, const char **time)
{
  const ReinsToken *c = *at;
  gboolean has_bar = take(&c, '/') || take(&c, 'o');
  int n_open = has_bar ? take_openers(&c) : 0;
  /* A PDF file gives the two halves of a fraction on two lines. */
  c += !has_bar && c->type == REINS_TOKEN_BREAK && c->sign == '\n';
  if (!starts_with_d(c))
    return FALSE;
  ReinsToken name = *c++;
  if (name.key[1])
    name.key++;
  else if (!take_operand(&c, &name))
    return FALSE;
  const char *rest = g_utf8_next_char(name.key);
  *digit = g_ascii_isdigit(*rest) ? *rest - '0' : 0;
  if (rest[*digit > 0] || g_ascii_isdigit(*name.key))
    return FALSE;
  *time = reins_reader_print(self->reader, "%.*s", (int)(rest - name.key), name.key);
  take_power(&c);
  if (!take_closers(&c, n_open))
    return FALSE;
  *at = c;
  if (g_str_equal(*time, self->notation->time) || (self->is_left && has_bar && !self->has_time))
    return TRUE;
  if (has_bar && !self->notation->step && !*digit)
    self->fault = _("Reins reads derivatives by time only; write this one out");
  return FALSE;
}

static void
drop_start(ReinsToken *name, gsize length)
{
  name->key += length;
  name->spelling += length;
}

static gboolean
take_leibniz(Joiner *self, const ReinsToken **at, ReinsToken *derivative)
{
  const ReinsToken *c = *at;
  int n_open = take_openers(&c);
  if (!starts_with_d(c))
    return FALSE;
  *derivative = *c++;
  drop_start(derivative, 1);
  gboolean is_bare = !derivative->key[g_ascii_isdigit(*derivative->key)];
  int order = is_bare && *derivative->key ? *derivative->key - '0' : is_bare ? take_power(&c) : 0;
  int digit = 0;
  const char *time = NULL;
  gboolean has_operand = !is_bare || take_any_operand(self, &c, derivative);
  gboolean is_over = reins_token_is(c, 'o');
  if (!take_closers(&c, is_over ? 0 : n_open) || !take_denominator(self, &c, &digit, &time) ||
      !take_closers(&c, is_over ? n_open : 0))
    return FALSE;
  if (!is_bare && digit && *derivative->key == '0' + digit && *derivative->spelling == '0' + digit)
    drop_start(derivative, 1);
  if (!has_operand && !take_any_operand(self, &c, derivative))
    return FALSE;
  if (!has_operand && c[-1].type == REINS_TOKEN_NAME &&
      (c->type == REINS_TOKEN_NAME || reins_token_is_any(c, "(^"))) {
    self->fault = _("It is not clear whether this is the derivative of a product; put brackets "
                    "around what follows d/dt");
    return FALSE;
  }
  derivative->is_spaced = (*at)->is_spaced || n_open > 0;
  self->has_time = TRUE;
  derivative->order += MAX(MAX(order, digit), 1);

  self->notation->time = time;
  *at = c;
  return TRUE;
}

static gboolean
take_call(Joiner *self, const ReinsToken **at, ReinsToken *derivative)
{
  const ReinsToken *c = *at + 1;
  if ((*at)->type != REINS_TOKEN_NAME || !reins_token_is(c, '(') ||
      !(reins_word_is_listed((*at)->key, -1, "diff der") ||
        (self->is_left && reins_token_is_word(*at, "D"))) ||
      (++c)->type == REINS_TOKEN_END)
    return FALSE;
  *derivative = *c++;
  if (derivative->type != REINS_TOKEN_NAME || !reins_token_is_any(c, ",)")) {
    c = *at + 1;
    if (*(*at)->key == 'D' || !take_any_operand(self, &c, derivative))
      return FALSE;
    derivative->order = 1;
    *at = c;
    return TRUE;
  }
  if (reins_token_is(c, ',') && reins_token_is_word(c + 1, "t"))
    c += 2;
  int order = take(&c, ',') ? take_order(&c) : 1;
  if (!order || !take(&c, ')') || (*(*at)->key == 'D' && !reins_token_is(c, '='))) {
    if (*(*at)->key != 'D')
      self->fault = _("Reins reads derivatives by time only; write this one out");
    return FALSE;
  }
  derivative->order += order;
  *at = c;
  return TRUE;
}

/* Reads the word's middle as the name, as it does the x of dxdt. An index may follow: xdot1. */
static void
unwrap(Joiner *self, ReinsToken *name, const char *prefix, const char *suffix, int order)
{
  const char *start =
      g_str_has_prefix(name->spelling, prefix) ? name->spelling + strlen(prefix) : "";
  const char *end = *start ? strstr(start + 1, suffix) : NULL,
             *index = end ? end + strlen(suffix) : "";
  if (!end || index[strspn(index, "_" G_CSET_DIGITS)])
    return;
  g_autofree char *middle = g_strdup_printf("%.*s%s", (int)(end - start), start, index);
  ReinsToken inner;
  if (!reins_scan_name(self->reader, self->notation, middle, &inner))
    return;
  name->key = inner.key;
  name->spelling = inner.spelling;
  name->order += order;
}

static ReinsToken
read_word(Joiner *self, ReinsToken name)
{
  if (name.type == REINS_TOKEN_NAME && !name.is_whole) {
    unwrap(self, &name, "", "ddot", 2);
    unwrap(self, &name, "", "dot", 1);
    unwrap(self, &name, "d", "dt", 1);
    if (self->notation->has_bare_d && self->is_left && starts_with_d(&name) &&
        g_ascii_isalpha(name.key[1])) {
      drop_start(&name, 1);
      name.order++;
    }
  }
  return name;
}

/* The L of Ldi/dt. */
static gboolean
take_with_coefficient(Joiner *self, const ReinsToken **at, ReinsToken *coefficient,
                      ReinsToken *derivative)
{
  const ReinsToken *word = *at, *c = word + 1;
  int digit;
  const char *time;
  if (word->type != REINS_TOKEN_NAME || !reins_token_is(c, '/'))
    return FALSE;
  const char *key = strchr(word->key, 'd'), *spelling = strchr(word->spelling, 'd');
  if (!key || !spelling || !g_unichar_isalpha(g_utf8_get_char(key + 1)) ||
      !take_denominator(self, &c, &digit, &time))
    return FALSE;
  *coefficient = *derivative = *word;
  coefficient->key = reins_reader_print(self->reader, "%.*s", (int)(key - word->key), word->key);
  coefficient->spelling =
      reins_reader_print(self->reader, "%.*s", (int)(spelling - word->spelling), word->spelling);
  derivative->key = key + 1;
  derivative->spelling = spelling + 1;
  derivative->order++;
  *at = c;
  return TRUE;
}

/* What is left of d(xy)/dt. */
static gboolean
is_stray_denominator(Joiner *self, const ReinsToken *token)
{
  gboolean is_bar = reins_token_is_any(token, "/o");
  const ReinsToken *name = token + 1 + (is_bar && reins_token_is(token + 1, '('));
  return !self->notation->step && is_bar &&
         (reins_token_is_word(name, "dt") ||
          (reins_token_is_word(name, "d") && reins_token_is_word(name + 1, "t")));
}

/* The derivative of a vector of names is the vector of their derivatives. */
static gboolean
lists_names(const ReinsToken *c, const ReinsToken *end)
{
  for (; c < end; c++)
    if (c->type == REINS_TOKEN_NAME ? !reins_token_is_any(c - 1, "[;,")
                                    : !reins_token_is_any(c, "()[];,"))
      return FALSE;
  return TRUE;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static void join(Joiner *self, const ReinsToken *c, const ReinsToken *end, GArray *joined,
                 guint depth);

static void
add_chain_rule(Joiner *self, const ReinsToken *derivative, GArray *joined, guint depth)
{
  const ReinsToken *start = self->operand, *end = self->operand_end;
  gboolean is_vector = lists_names(start, end);
  guint first = joined->len;
  g_array_append_vals(joined, derivative, !is_vector);
  /* diff(a - b, t) */
  gboolean has_time =
      !is_vector && reins_token_is_word(end - 2, "t") && reins_token_is(end - 3, ',');
  g_array_append_vals(joined, start, 1);
  join(self, start + 1, end - (has_time ? 3 : 1), joined, depth + 1);
  g_array_append_vals(joined, end - 1, 1);
  for (guint i = first; is_vector && i < joined->len; i++)
    if (reins_token_at(joined, i)->type == REINS_TOKEN_NAME) {
      reins_token_at(joined, i)->order += derivative->order;
      reins_token_at(joined, i)->is_whole = TRUE;
    }
}

static void
join(Joiner *self, const ReinsToken *c, const ReinsToken *end, GArray *joined, guint depth)
{
  while (c < end) {
    ReinsToken token, coefficient;
    if (c->type == REINS_TOKEN_BREAK || reins_token_is(c, '='))
      self->is_left = c->type == REINS_TOKEN_BREAK;
    self->fault = depth == REINS_MAX_NESTING ? _("The expression is nested too deeply") : NULL;
    if (!self->fault && (take_leibniz(self, &c, &token) || take_call(self, &c, &token))) {
      token.is_whole = TRUE;
    } else if (self->fault || is_stray_denominator(self, c)) {
      token = (ReinsToken){self->fault ? self->fault
                                       : _("It is not clear what this is the derivative of; put "
                                           "brackets around a product, as in d(m v)/dt"),
                           .type = REINS_TOKEN_FAULT, .line = c++->line};
    } else if (take_with_coefficient(self, &c, &coefficient, &token)) {
      g_array_append_val(joined, coefficient);
    } else {
      token = read_word(self, *c++);
    }
    if (reins_token_is(&token, 'd'))
      add_chain_rule(self, &token, joined, depth);
    else
      g_array_append_val(joined, token);
  }
}
/* NOLINTEND(misc-no-recursion) */

GArray *
reins_join_derivatives(ReinsEquationReader *reader, ReinsNotation *notation, const GArray *tokens)
{
  Joiner self = {reader, notation, reins_token_at(tokens, tokens->len - 1), TRUE};
  GArray *joined = reins_tokens_new();
  join(&self, reins_token_at(tokens, 0), self.end, joined, 0);
  return g_array_append_vals(joined, reins_token_at(tokens, tokens->len - 1), 1);
}
