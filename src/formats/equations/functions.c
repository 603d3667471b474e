#include "formats/equations/functions.h"

#include "formats/equations/notation.h"
#include "formats/equations/words.h"

#define MOST_FUNCTIONS 256
#define SOLVERS                                                                                    \
  "solve_ivp odeint ode ode45 ode23 ode113 ode78 ode89 ode15s ode23s ode23t ode23tb lsode nlsys "  \
  "NonlinearIOSystem"

const ReinsToken *
reins_find_sign(const ReinsToken *token, const char *signs)
{
  for (int depth = 0; !reins_token_ends_statement(token); token++)
    if ((depth == 0 && reins_token_is_any(token, signs)) ||
        (depth += reins_token_nesting(token)) < 0)
      break;
  return token;
}

/* The first word of each item, which leaves out types and default values. Returns the end. */
static const ReinsToken *
read_names(const ReinsToken *c, const char *separators, const char **names, guint *count)
{
  for (;; c++) {
    if ((c->type == REINS_TOKEN_NAME || reins_token_is(c, '~')) && *count < REINS_MOST_ARGUMENTS &&
        !reins_token_is_word(c, "self"))
      names[(*count)++] = c->spelling;
    c = reins_find_sign(c, separators);
    if (!reins_token_is(c, ','))
      return c;
  }
}

static const ReinsToken *
step(const ReinsToken *c)
{
  return c + (c->type != REINS_TOKEN_END);
}

static gboolean
read_def(ReinsFunction *self)
{
  const ReinsToken *c = self->head + 1;
  if (c->type != REINS_TOKEN_NAME || !reins_token_is(c + 1, '('))
    return FALSE;
  self->name = c->key;
  c = read_names(c + 2, ",", self->arguments, &self->n_arguments);
  self->body = self->end = step(reins_find_sign(step(c), ":"));
  while (self->end->type != REINS_TOKEN_END &&
         (self->end[-1].sign != '\n' || self->end->type == REINS_TOKEN_BREAK ||
          self->end->column > self->head->column))
    self->end++;
  return TRUE;
}

static gboolean
read_matlab_function(ReinsFunction *self)
{
  const ReinsToken *c = self->head + 1, *equals = reins_find_sign(c, "=");
  if (reins_token_is(equals, '=')) {
    for (; c < equals; c++)
      if (c->type == REINS_TOKEN_NAME && self->n_results < REINS_MOST_ARGUMENTS)
        self->results[self->n_results++] = c->key;
    c++;
  }
  if (c->type != REINS_TOKEN_NAME)
    return FALSE;
  self->name = c++->key;
  if (reins_token_is(c, '('))
    c = step(read_names(c + 1, ",", self->arguments, &self->n_arguments));
  self->body = self->end = c;
  while (self->end->type != REINS_TOKEN_END && !reins_token_is_word(self->end, "function"))
    self->end++;
  return TRUE;
}

static gboolean
read_anonymous(ReinsFunction *self, const ReinsToken *first, gboolean is_matlab)
{
  const ReinsToken *c = self->head;
  if (c >= first + 2 && reins_token_is(c - 1, '=') && c[-2].type == REINS_TOKEN_NAME)
    self->name = c[-2].key;
  c = read_names(c + 1 + is_matlab, is_matlab ? "," : ",:", self->arguments, &self->n_arguments);
  self->body = step(c);
  self->end = reins_find_sign(self->body, ",");
  self->is_expression = TRUE;
  return reins_token_is(c, is_matlab ? ')' : ':');
}

static void
list_functions(ReinsProgram *self, gboolean is_matlab)
{
  const ReinsToken *first = reins_token_at(self->tokens, 0);
  guint n_heads = 0;
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END && n_heads < MOST_FUNCTIONS; c++) {
    gboolean is_named = reins_token_is_word(c, is_matlab ? "function" : "def");
    if (!is_named && !(is_matlab ? reins_token_is(c, '@') && reins_token_is(c + 1, '(')
                                 : reins_token_is_word(c, "lambda")))
      continue;
    ReinsFunction function = {.head = c};
    n_heads++;
    if (!is_named   ? read_anonymous(&function, first, is_matlab)
        : is_matlab ? read_matlab_function(&function)
                    : read_def(&function))
      g_array_append_val(self->functions, function);
  }
}

static const ReinsFunction *
function_at(const ReinsProgram *self, guint index)
{
  return &g_array_index(self->functions, ReinsFunction, index);
}

const ReinsFunction *
reins_program_find(const ReinsProgram *self, const char *name)
{
  for (guint i = 0; i < self->functions->len; i++)
    if (g_strcmp0(function_at(self, i)->name, name) == 0)
      return function_at(self, i);
  return NULL;
}

/* Which of the first two arguments is the time, or -1. */
static int
find_time(const ReinsFunction *function)
{
  for (guint i = 0; function->n_arguments > 1 && i < 2; i++)
    if (reins_word_is_listed(function->arguments[i], -1, "t time ~ _ _t t_ tt"))
      return (int)i;
  return -1;
}

static gboolean
names_derivative(const char *name, const char *state)
{
  return name && (strstr(name, "dot") || g_str_has_suffix(name, "dt") ||
                  (*name == 'd' && g_str_equal(name + 1, state)));
}

/* 0 where it cannot be a right-hand side; the higher, the likelier. */
static int
weigh(const ReinsFunction *function)
{
  int time = find_time(function);
  if (function->n_arguments == 0 ||
      (function->name && reins_word_is_listed(function->name, -1, "jac jacobian event events")))
    return 0;
  const char *state = function->arguments[time == 0];
  g_autofree char *name = g_ascii_strdown(function->name ? function->name : "", -1);
  gboolean says_so = names_derivative(function->results[0], state) ||
                     names_derivative(name, state) || strstr(name, "rhs") ||
                     strstr(name, "deriv") || strstr(name, "dynamics") ||
                     g_str_has_prefix(name, "ode") || g_str_has_suffix(name, "ode");
  gboolean has_input = function->n_arguments > 1 && g_str_equal(function->arguments[1], "u");
  return 2 * (time >= 0) + 2 * says_so + has_input;
}

static gboolean
calls(const ReinsFunction *caller, const ReinsFunction *callee)
{
  for (const ReinsToken *c = caller->body; callee->name && caller != callee && c < caller->end; c++)
    if (reins_token_is_word(c, callee->name) && reins_token_is(c + 1, '('))
      return TRUE;
  return FALSE;
}

/* @(t, x) plant(t, x, u) only passes its arguments on. */
static const ReinsFunction *
unwrap(const ReinsProgram *self, const ReinsFunction *function)
{
  const ReinsToken *c = function->body;
  while (c->type == REINS_TOKEN_NAME && reins_token_is(c + 1, '.'))
    c += 2;
  const ReinsFunction *inner = function->is_expression && c->type == REINS_TOKEN_NAME &&
                                       reins_token_is(c + 1, '(') &&
                                       step(reins_find_sign(c + 2, "")) == function->end
                                   ? reins_program_find(self, c->key)
                                   : NULL;
  return inner && weigh(inner) > 0 ? inner : function;
}

/* What the first call of a solver is given. */
static const ReinsFunction *
find_solved(const ReinsProgram *self, gboolean *has_state_first)
{
  for (const ReinsToken *c = reins_token_at(self->tokens, 0); c->type != REINS_TOKEN_END; c++) {
    if (c->type != REINS_TOKEN_NAME || !reins_token_is(c + 1, '(') ||
        !reins_word_is_listed(c->key, -1, SOLVERS) || reins_program_find(self, c->key))
      continue;
    *has_state_first = reins_word_is_listed(c->key, -1, "odeint lsode");
    const ReinsToken *end = reins_find_sign(c + 2, ",");
    for (guint i = 0; i < self->functions->len; i++)
      if (function_at(self, i)->head > c && function_at(self, i)->head < end)
        return unwrap(self, function_at(self, i));
    const ReinsFunction *named = end[-1].key ? reins_program_find(self, end[-1].key) : NULL;
    return named ? unwrap(self, named) : NULL;
  }
  return NULL;
}

static const ReinsFunction *
find_likeliest(ReinsProgram *self)
{
  const ReinsFunction *best = NULL;
  for (guint i = 0; i < self->functions->len; i++) {
    const ReinsFunction *each = function_at(self, i);
    if (weigh(each) == 0 || unwrap(self, each) != each)
      continue;
    self->n_candidates++;
    if (!best || calls(each, best) || (weigh(each) > weigh(best) && !calls(best, each)))
      best = each;
  }
  return best;
}

/* Statements such as dx(1) = … with no function around them. */
static const ReinsFunction *
adopt_statements(ReinsProgram *self, ReinsEquationReader *reader)
{
  const ReinsToken *first = reins_token_at(self->tokens, 0);
  for (const ReinsToken *c = first; c->type != REINS_TOKEN_END; c++) {
    if (c->type != REINS_TOKEN_NAME || (c > first && c[-1].type != REINS_TOKEN_BREAK))
      continue;
    gboolean has_d = *c->key == 'd' && g_ascii_isalpha(c->key[1]) &&
                     (!c->key[2] || reins_word_is_listed(c->key + 2, -1, "dt _dt"));
    if (!has_d && !(g_ascii_isalpha(*c->key) && reins_word_is_listed(c->key + 1, -1, "dot _dot")))
      continue;
    const char *state = reins_reader_print(reader, "%c", c->key[has_d]);
    for (const ReinsToken *use = first; use->type != REINS_TOKEN_END; use++)
      if (reins_token_is_word(use, state) && reins_token_is_any(use + 1, "([") &&
          (use[2].type == REINS_TOKEN_NUMBER || reins_token_is_word(use + 2, "i"))) {
        ReinsFunction all = {
            NULL,         c,        first, reins_token_at(self->tokens, self->tokens->len - 1),
            {"t", state}, {c->key}, 2,     1};
        return function_at(self, g_array_append_val(self->functions, all)->len - 1);
      }
    break;
  }
  return NULL;
}

void
reins_program_init(ReinsProgram *self, ReinsEquationReader *reader, const char *text,
                   ReinsDialect dialect)
{
  *self = (ReinsProgram){reins_scan_code(reader, text, dialect),
                         g_array_new(FALSE, FALSE, sizeof(ReinsFunction))};
  list_functions(self, dialect == REINS_DIALECT_MATLAB);
  gboolean has_state_first = TRUE;
  const ReinsFunction *solved = find_solved(self, &has_state_first);
  const ReinsFunction *chosen = solved && solved->n_arguments > 1 ? solved : find_likeliest(self);
  self->right_side = chosen ? chosen : adopt_statements(self, reader);
  if (!self->right_side)
    return;
  int time = find_time(self->right_side);
  if (time < 0 && self->right_side == solved && solved->n_arguments > 1)
    time = has_state_first;
  self->time = time >= 0 ? self->right_side->arguments[time] : NULL;
  self->state = self->right_side->arguments[time == 0];
}

void
reins_program_clear(ReinsProgram *self)
{
  g_array_unref(self->tokens);
  g_array_unref(self->functions);
}

gboolean
reins_code_recognise(ReinsEquationReader *self, const char *text, ReinsDialect dialect)
{
  g_auto(ReinsProgram) program;
  reins_program_init(&program, self, text, dialect);
  return program.right_side != NULL;
}
