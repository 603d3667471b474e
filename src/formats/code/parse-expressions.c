/* Precedence climbing. A run of operators of one precedence is one node, so a long sum is flat. */
#include "formats/code/parser.h"

#include <glib/gi18n.h>

#define PYTHON_KEYWORDS "if else elif for in is and or not def class while return yield await"
#define MATLAB_KEYWORDS "if else elseif for while switch case otherwise function"

enum {
  LEVEL_NOT = 3,
  LEVEL_PYTHON_OR = 5
};

typedef struct {
  const char *signs;
  ReinsInfix op;
  guint matlab_level, python_level; /* 0 where the language lacks it */
} Infix;

static const Infix infixes[] = {
    {"+ +=", REINS_INFIX_ADD, 7, 7},
    {"- -=", REINS_INFIX_SUBTRACT, 7, 7},
    {"* *=", REINS_INFIX_PRODUCT, 8, 0},
    {"* *=", REINS_INFIX_MULTIPLY, 0, 8},
    {"/ /=", REINS_INFIX_OVER, 8, 0},
    {"/ /=", REINS_INFIX_DIVIDE, 0, 8},
    {".*", REINS_INFIX_MULTIPLY, 8, 8},
    {"./", REINS_INFIX_DIVIDE, 8, 8},
    {"\\", REINS_INFIX_UNDER, 8, 0},
    {"@ @=", REINS_INFIX_DOT, 0, 8},
    {"// //=", REINS_INFIX_FLOOR_DIVIDE, 0, 8},
    {"% %=", REINS_INFIX_MODULO, 0, 8},
    {"^=", REINS_INFIX_MATRIX_POWER, 8, 0},
    {"**=", REINS_INFIX_POWER, 0, 8},
    {":", REINS_INFIX_RANGE, 6, 0},
    {"<", REINS_INFIX_LESS, 5, 4},
    {"<=", REINS_INFIX_AT_MOST, 5, 4},
    {">", REINS_INFIX_GREATER, 5, 4},
    {">=", REINS_INFIX_AT_LEAST, 5, 4},
    {"==", REINS_INFIX_EQUAL, 5, 4},
    {"!= ~=", REINS_INFIX_UNEQUAL, 5, 4},
    {"in", REINS_INFIX_IN, 0, 4},
    {"not", REINS_INFIX_NOT_IN, 0, 4},
    {"is", REINS_INFIX_IS, 0, 4},
    {"& &=", REINS_INFIX_BOTH, 4, 6},
    {"| |=", REINS_INFIX_EITHER, 3, 5},
    {"&&", REINS_INFIX_AND, 2, 0},
    {"and", REINS_INFIX_AND, 0, 2},
    {"||", REINS_INFIX_OR, 1, 0},
    {"or", REINS_INFIX_OR, 0, 1},
};

static guint
level_of(const ReinsCodeParser *self, const Infix *infix)
{
  return !infix ? 0 : self->is_matlab ? infix->matlab_level : infix->python_level;
}

static gboolean
is_update(const ReinsCodeParser *self)
{
  return self->token.type == REINS_LEXEME_SIGN && self->token.end[-1] == '=' &&
         !strchr("=<>!~", *self->token.start);
}

static const Infix *
find_infix(const ReinsCodeParser *self)
{
  for (gsize i = 0; !reins_syntax_is(self, ", ; ) ]") && i < G_N_ELEMENTS(infixes); i++)
    if (level_of(self, &infixes[i]) && reins_syntax_is(self, infixes[i].signs))
      return &infixes[i];
  return NULL;
}

static gboolean
starts_entry(const ReinsCodeParser *self)
{
  return self->bracket.splits_at_spaces && self->token.is_spaced;
}

/* In [a -b] and [0 * 0], the sign starts another entry. */
static const Infix *
next_infix(const ReinsCodeParser *self)
{
  gboolean is_tight = starts_entry(self) && !g_ascii_isspace(*self->token.end);
  if (is_update(self) || (is_tight && reins_syntax_is(self, "+ -") && *self->token.end != '.') ||
      (is_tight && reins_syntax_is(self, "+ -") && g_ascii_isdigit(self->token.end[1])) ||
      (starts_entry(self) && self->bracket.has_stars && reins_syntax_is(self, "*")))
    return NULL;
  return find_infix(self);
}

static ReinsSyntax *
join(ReinsCodeParser *self, ReinsSyntax *left, ReinsInfix op, ReinsSyntax *right)
{
  right->op = op;
  return reins_syntax_new(self, REINS_SYNTAX_CHAIN, left, right);
}

static ReinsSyntax *
parse_string(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_STRING, NULL, NULL);
  g_autoptr(GString) text = g_string_new(NULL);
  gboolean is_formatted = FALSE;
  do {
    const char *quote = self->token.start + strcspn(self->token.start, "'\""),
               *end = self->token.end;
    is_formatted |= memchr(self->token.start, 'f', quote - self->token.start) != NULL;
    end -= end > quote + 1 && end[-1] == *quote;
    g_string_append_len(text, quote + 1, end - quote - 1);
    reins_syntax_advance(self);
  } while (!self->is_matlab && self->token.type == REINS_LEXEME_STRING && !starts_entry(self));
  if (is_formatted) {
    node->kind = REINS_SYNTAX_ERROR;
    g_string_assign(text, _("Reins does not compute formatted strings"));
  }
  node->text = reins_syntax_intern(self, text->str, text->len);
  return node;
}

/* NOLINTBEGIN(misc-no-recursion): reins_syntax_descend() bounds it */
static ReinsSyntax *parse_level(ReinsCodeParser *self, guint least);

ReinsSyntax *
reins_syntax_parameters(ReinsCodeParser *self, const char *closer)
{
  ReinsSyntax *list = reins_syntax_new(self, REINS_SYNTAX_LIST, NULL, NULL), **tail = &list->first;
  while (!reins_syntax_is(self, closer) && self->token.type > REINS_LEXEME_BREAK) {
    guint n_stars = reins_syntax_take(self, "**") ? 2 : reins_syntax_take(self, "* /");
    ReinsSyntax *name = self->token.type == REINS_LEXEME_NAME ? reins_syntax_name(self) : NULL;
    if (!name && n_stars == 0) {
      name = reins_syntax_new(self, REINS_SYNTAX_NAME, NULL, NULL);
      name->text = reins_syntax_intern(self, "~", 1);
      reins_syntax_expect(self, "~");
    }
    if (*closer != ':' && reins_syntax_take(self, ":"))
      reins_syntax_expression(self);
    ReinsSyntax *fallback = reins_syntax_take(self, "=") ? reins_syntax_expression(self) : NULL;
    if (name) {
      name->first = fallback;
      name->count = n_stars + (self->is_matlab && g_str_equal(name->text, "varargin"));
      tail = reins_syntax_append(tail, name);
    }
    if (!reins_syntax_take(self, ",") && *closer != ']')
      break;
  }
  return list;
}

static ReinsSyntax *
parse_anonymous(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_open_function(self);
  ReinsFunction *function = node->function;
  function->is_expression = TRUE;
  if (self->is_matlab) {
    ReinsBracket outside = reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE});
    function->parameters = reins_syntax_parameters(self, ")");
    reins_syntax_close(self, outside, ")");
  } else {
    function->parameters = reins_syntax_parameters(self, ":");
    reins_syntax_expect(self, ":");
  }
  function->body = reins_syntax_expression(self);
  reins_syntax_close_function(self);
  return node;
}

static ReinsSyntax *
parse_primary(ReinsCodeParser *self)
{
  if (self->token.type == REINS_LEXEME_STRING)
    return parse_string(self);
  if (reins_syntax_is(self, "( [ {"))
    return reins_syntax_brackets(self);
  if (reins_syntax_take(self, self->is_matlab ? "@" : "lambda"))
    return !self->is_matlab || reins_syntax_is(self, "(")
               ? parse_anonymous(self)
               : reins_syntax_new(self, REINS_SYNTAX_HANDLE, reins_syntax_name(self), NULL);
  if (reins_syntax_is(self, "...") && self->program->flags & REINS_CODE_MATRICES)
    return reins_syntax_fail(self, _("The matrix is abbreviated with “...”; give all of it"));
  gboolean is_end = self->is_matlab && reins_syntax_is(self, "end");
  if (reins_syntax_is(self, self->is_matlab ? MATLAB_KEYWORDS : PYTHON_KEYWORDS) ||
      (is_end && !self->bracket.is_subscript))
    return reins_syntax_fail(self, NULL);
  if (self->token.type != REINS_LEXEME_NUMBER && !is_end && !reins_syntax_is(self, "..."))
    return reins_syntax_name(self);
  ReinsSyntax *node = reins_syntax_new(
      self, self->token.type == REINS_LEXEME_NUMBER ? REINS_SYNTAX_NUMBER : REINS_SYNTAX_END, NULL,
      NULL);
  node->text = self->token.start;
  node->count = self->token.end - self->token.start;
  reins_syntax_advance(self);
  /* A pattern may have an entry such as 2k. */
  if (self->program->flags & REINS_CODE_MATRICES && self->bracket.is_open &&
      self->token.type == REINS_LEXEME_NAME && !self->token.is_spaced)
    return join(self, node, REINS_INFIX_MULTIPLY, reins_syntax_name(self));
  return node;
}

static ReinsSyntax *
parse_field(ReinsCodeParser *self, ReinsSyntax *base)
{
  ReinsSyntax *name =
      self->is_matlab && reins_syntax_is(self, "(") ? reins_syntax_brackets(self) : NULL;
  if (!name) {
    name = reins_syntax_new(self, REINS_SYNTAX_STRING, NULL, NULL);
    name->text = reins_syntax_intern(self, self->token.start, self->token.end - self->token.start);
    if (self->token.type != REINS_LEXEME_NAME)
      reins_syntax_fail(self, NULL);
    reins_syntax_advance(self);
  }
  return reins_syntax_new(self, REINS_SYNTAX_FIELD, base, name);
}

static ReinsSyntax *parse_unary(ReinsCodeParser *self, gboolean is_exponent);

/* MATLAB's powers group from the left, and rank with its transposes. */
static ReinsSyntax *
parse_postfix(ReinsCodeParser *self, gboolean is_exponent)
{
  ReinsSyntax *node = parse_primary(self);
  guint depth = self->depth;
  gboolean takes_powers = !is_exponent || !self->is_matlab;
  while (self->token.type == REINS_LEXEME_SIGN && reins_syntax_descend(self)) {
    gboolean is_joined = !starts_entry(self), conjugates = reins_syntax_is(self, "'");
    if (is_joined && reins_syntax_is(self, self->is_matlab ? "( {" : "( [")) {
      ReinsSyntaxKind kind = reins_syntax_is(self, "(") ? REINS_SYNTAX_CALL : REINS_SYNTAX_INDEX;
      node = reins_syntax_new(self, kind, node, reins_syntax_arguments(self));
    } else if (is_joined && reins_syntax_take(self, ".")) {
      node = parse_field(self, node);
    } else if (takes_powers && reins_syntax_take(self, "' .'")) {
      node = reins_syntax_new(self, REINS_SYNTAX_TRANSPOSE, node, NULL);
      node->count = conjugates;
    } else if (takes_powers && reins_syntax_is(self, "^ ** .^")) {
      ReinsInfix op = self->is_matlab && !reins_syntax_is(self, ".^") ? REINS_INFIX_MATRIX_POWER
                                                                      : REINS_INFIX_POWER;
      reins_syntax_advance(self);
      node = join(self, node, op, parse_unary(self, TRUE));
    } else {
      break;
    }
  }
  self->depth = depth;
  return node;
}

static ReinsSyntax *
parse_unary(ReinsCodeParser *self, gboolean is_exponent)
{
  if (!reins_syntax_descend(self))
    return reins_syntax_fail(self, NULL);
  ReinsSyntax *node = NULL;
  if (reins_syntax_take(self, "+"))
    node = parse_unary(self, is_exponent);
  else if (reins_syntax_take(self, "-"))
    node = reins_syntax_new(self, REINS_SYNTAX_NEGATION, parse_unary(self, is_exponent), NULL);
  else if (reins_syntax_take(self, "~ !"))
    node = reins_syntax_is(self, ", ]")
               ? reins_syntax_new(self, REINS_SYNTAX_NOTHING, NULL, NULL)
               : reins_syntax_new(self, REINS_SYNTAX_NOT, parse_unary(self, is_exponent), NULL);
  else if (!self->is_matlab && reins_syntax_take(self, "not"))
    (node = reins_syntax_new(self, REINS_SYNTAX_NOT, parse_level(self, LEVEL_NOT), NULL))->count =
        1;
  else
    node = parse_postfix(self, is_exponent);
  self->depth--;
  return node;
}

static ReinsSyntax *
parse_level(ReinsCodeParser *self, guint least)
{
  ReinsSyntax *node = parse_unary(self, FALSE);
  const Infix *infix = next_infix(self);
  for (guint level; (level = level_of(self, infix)) >= least;) {
    ReinsSyntax **tail = &node->next;
    node = reins_syntax_new(
        self, infix->op == REINS_INFIX_RANGE ? REINS_SYNTAX_RANGE : REINS_SYNTAX_CHAIN, node, NULL);
    for (; level_of(self, infix) == level; infix = next_infix(self)) {
      ReinsInfix op = infix->op;
      reins_syntax_advance(self);
      if (op == REINS_INFIX_NOT_IN)
        reins_syntax_expect(self, "in");
      op = op == REINS_INFIX_IS && reins_syntax_take(self, "not") ? REINS_INFIX_IS_NOT : op;
      ReinsSyntax *operand = parse_level(self, level + 1);
      operand->op = op;
      tail = reins_syntax_append(tail, operand);
    }
  }
  return node;
}

ReinsSyntax *
reins_syntax_expression(ReinsCodeParser *self)
{
  ReinsSyntax *node = parse_level(self, 1);
  if (self->is_matlab || !reins_syntax_is(self, "if") || !reins_syntax_descend(self))
    return node;
  ReinsCodeParser before = *self;
  reins_syntax_advance(self);
  ReinsSyntax *condition = parse_level(self, 1);
  /* With no "else" it is the filter of a comprehension. */
  if (reins_syntax_take(self, "else")) {
    condition->next = reins_syntax_expression(self);
    node = reins_syntax_new(self, REINS_SYNTAX_CHOICE, node, condition);
  } else if (!self->error) {
    *self = before;
  }
  self->depth--;
  return node;
}

static ReinsSyntax *
parse_tuple(ReinsCodeParser *self, gboolean are_targets)
{
  ReinsSyntax *tuple = reins_syntax_new(self, REINS_SYNTAX_TUPLE, NULL, NULL),
              **tail = &tuple->first;
  do {
    gboolean is_spread = reins_syntax_take(self, "*");
    ReinsSyntax *item =
        are_targets ? parse_level(self, LEVEL_PYTHON_OR) : reins_syntax_expression(self);
    if (is_spread)
      (item = reins_syntax_new(self, REINS_SYNTAX_SPREAD, item, NULL))->count = 1;
    if (!tuple->first && !reins_syntax_is(self, ","))
      return item;
    tail = reins_syntax_append(tail, item);
  } while (reins_syntax_take(self, ",") && !reins_syntax_ends_statement(self) &&
           !reins_syntax_is(self, "= : in"));
  return tuple;
}

ReinsSyntax *
reins_syntax_expressions(ReinsCodeParser *self)
{
  return self->is_matlab ? reins_syntax_expression(self) : parse_tuple(self, FALSE);
}

ReinsSyntax *
reins_syntax_targets(ReinsCodeParser *self)
{
  return parse_tuple(self, TRUE);
}
/* NOLINTEND(misc-no-recursion) */

ReinsSyntax *
reins_syntax_simple_statement(ReinsCodeParser *self)
{
  ReinsSyntax *value = reins_syntax_expressions(self), *targets = NULL;
  const char *ends = self->is_matlab ? "= end" : "=";
  if (is_update(self) && find_infix(self)) {
    ReinsInfix op = find_infix(self)->op;
    reins_syntax_advance(self);
    ReinsSyntax *update =
        reins_syntax_new(self, REINS_SYNTAX_UPDATE, value,
                         reins_syntax_attempt(self, reins_syntax_expressions, ends));
    value->next->op = op;
    return update;
  }
  /* A type, as in k: float = 1. Alone, it still declares a field. */
  if (!self->is_matlab && reins_syntax_take(self, ":")) {
    reins_syntax_expression(self);
    if (!reins_syntax_is(self, "="))
      return reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT,
                              reins_syntax_new(self, REINS_SYNTAX_NOTHING, NULL, NULL), value);
  }
  while (reins_syntax_take(self, "=")) {
    value->next = targets;
    targets = value;
    value = reins_syntax_attempt(self, reins_syntax_expressions, ends);
  }
  if (!targets)
    return value;
  if (value->kind == REINS_SYNTAX_FUNCTION && *reins_syntax_last_name(targets))
    value->function->name = reins_syntax_last_name(targets);
  ReinsSyntax *assignment = reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT, value, targets);
  assignment->line = targets->line;
  return assignment;
}
