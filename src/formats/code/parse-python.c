/* The statements of Python. A block is what is indented further than its head. */
#include "formats/code/parser.h"

#include <glib/gi18n.h>

static void
skip_breaks(ReinsCodeParser *self)
{
  while (self->token.type == REINS_LEXEME_BREAK)
    reins_syntax_advance(self);
}

static void
read_path(ReinsCodeParser *self, GString *path)
{
  for (gboolean wants_name = TRUE;
       reins_syntax_is(self, ". ...") ||
       (wants_name && self->token.type == REINS_LEXEME_NAME && !reins_syntax_is(self, "import"));
       reins_syntax_advance(self)) {
    wants_name = self->token.type != REINS_LEXEME_NAME;
    g_string_append_len(path, self->token.start, self->token.end - self->token.start);
  }
}

static ReinsSyntax *
parse_imports(ReinsCodeParser *self)
{
  ReinsSyntax *block = reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL),
              **tail = &block->first;
  g_autoptr(GString) path = g_string_new(NULL);
  if (reins_syntax_take(self, "from")) {
    read_path(self, path);
    g_string_append_c(path, '.');
  }
  reins_syntax_expect(self, "import");
  gboolean is_enclosed = reins_syntax_is(self, "(");
  ReinsBracket outside =
      is_enclosed ? reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE}) : self->bracket;
  for (gsize prefix = path->len; self->token.type == REINS_LEXEME_NAME;
       g_string_truncate(path, prefix)) {
    ReinsSyntax *name = reins_syntax_name(self);
    g_string_append(path, name->text);
    gsize length = path->len;
    if (reins_syntax_is(self, "."))
      read_path(self, path);
    if (reins_syntax_take(self, "as")) {
      name = reins_syntax_name(self);
      length = path->len;
    }
    ReinsSyntax *import = reins_syntax_new(self, REINS_SYNTAX_IMPORT, name, NULL);
    import->text = reins_syntax_intern(self, path->str, length);
    tail = reins_syntax_append(tail, import);
    reins_syntax_take(self, ",");
  }
  if (is_enclosed)
    reins_syntax_close(self, outside, ")");
  reins_syntax_take(self, "*");
  return block;
}

static ReinsSyntax *
parse_small_statement(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL);
  if (reins_syntax_is(self, "import from"))
    return parse_imports(self);
  if (reins_syntax_is(self, "global nonlocal")) {
    node = reins_syntax_name(self);
    node->kind = REINS_SYNTAX_GLOBAL;
    for (ReinsSyntax **tail = &node->first; self->token.type == REINS_LEXEME_NAME;
         reins_syntax_take(self, ","))
      tail = reins_syntax_append(tail, reins_syntax_name(self));
  } else if (reins_syntax_take(self, "return")) {
    node->kind = REINS_SYNTAX_RETURN;
    node->first = reins_syntax_ends_statement(self)
                      ? NULL
                      : reins_syntax_attempt(self, reins_syntax_expressions, "");
  } else if (reins_syntax_take(self, "del")) {
    node = reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT,
                            reins_syntax_new(self, REINS_SYNTAX_ERROR, NULL, NULL),
                            reins_syntax_expressions(self));
    node->first->text = _("This statement deletes a part of the value");
    for (ReinsSyntax *target = node->first->next; target->kind == REINS_SYNTAX_INDEX;
         target = node->first->next)
      node->first->next = target->first;
  } else if (reins_syntax_is(self, "break continue raise assert pass")) {
    node->kind = reins_syntax_is(self, "break")      ? REINS_SYNTAX_BREAK
                 : reins_syntax_is(self, "continue") ? REINS_SYNTAX_CONTINUE
                 : reins_syntax_is(self, "raise")    ? REINS_SYNTAX_RAISE
                                                     : REINS_SYNTAX_BLOCK;
    for (reins_syntax_advance(self); !reins_syntax_ends_statement(self);
         reins_syntax_take(self, "from"))
      reins_syntax_expressions(self);
  } else {
    return reins_syntax_simple_statement(self);
  }
  return node;
}

static ReinsSyntax *
parse_line(ReinsCodeParser *self)
{
  ReinsSyntax *first = NULL, **tail = &first;
  do
    if (!reins_syntax_ends_statement(self))
      tail = reins_syntax_append(tail, reins_syntax_attempt(self, parse_small_statement, ""));
  while (reins_syntax_take(self, ";"));
  return first;
}

static ReinsSyntax *
parse_loop_head(ReinsCodeParser *self)
{
  ReinsSyntax *target = reins_syntax_targets(self);
  reins_syntax_expect(self, "in");
  target->next = reins_syntax_expressions(self);
  return target;
}

static ReinsSyntax *
parse_contexts(ReinsCodeParser *self)
{
  ReinsSyntax *block = reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL),
              **tail = &block->first;
  do {
    ReinsSyntax *value = reins_syntax_expression(self);
    tail = reins_syntax_append(
        tail, reins_syntax_take(self, "as")
                  ? reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT, value, reins_syntax_name(self))
                  : value);
  } while (reins_syntax_take(self, ","));
  return block;
}

static ReinsSyntax *
parse_signature(ReinsCodeParser *self)
{
  ReinsFunction *function = self->function;
  function->name = reins_syntax_name(self)->text;
  if (function->is_class) {
    function->parameters->first = reins_syntax_is(self, "(") ? reins_syntax_arguments(self) : NULL;
    return NULL;
  }
  ReinsBracket outside = reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE});
  function->parameters = reins_syntax_parameters(self, ")");
  reins_syntax_close(self, outside, ")");
  if (reins_syntax_take(self, "->"))
    reins_syntax_expression(self);
  return NULL;
}

static gboolean
takes_clause(ReinsCodeParser *self, guint column, const char *word)
{
  skip_breaks(self);
  return self->token.column == column && reins_syntax_take(self, word);
}

/* NOLINTBEGIN(misc-no-recursion): reins_syntax_descend() bounds it */
static ReinsSyntax *parse_block(ReinsCodeParser *self, guint least_column);

static ReinsSyntax *
parse_suite(ReinsCodeParser *self, guint column)
{
  reins_syntax_take(self, ":");
  return self->token.type == REINS_LEXEME_BREAK
             ? parse_block(self, column + 1)
             : reins_syntax_new(self, REINS_SYNTAX_BLOCK, parse_line(self), NULL);
}

static ReinsSyntax *
parse_definition(ReinsCodeParser *self, guint column, const char *decorator)
{
  ReinsSyntax *node = reins_syntax_open_function(self);
  ReinsFunction *function = node->function;
  function->is_class = reins_syntax_is(self, "class");
  function->decorator = decorator;
  function->parameters = function->results = reins_syntax_new(self, REINS_SYNTAX_LIST, NULL, NULL);
  reins_syntax_advance(self);
  ReinsSyntax *error = reins_syntax_attempt(self, parse_signature, ":");
  function->body = parse_suite(self, column);
  function->body = error ? error : function->body;
  function->is_cut = self->token.type == REINS_LEXEME_END;
  reins_syntax_close_function(self);
  return node;
}

static ReinsSyntax *
parse_try(ReinsCodeParser *self, guint column)
{
  ReinsSyntax *body = parse_suite(self, column),
              *handler = reins_syntax_new(self, REINS_SYNTAX_RAISE, NULL, NULL);
  for (gboolean is_first = TRUE; takes_clause(self, column, "except"); is_first = FALSE) {
    if (!reins_syntax_is(self, ":"))
      reins_syntax_attempt(self, parse_contexts, ":");
    ReinsSyntax *block = parse_suite(self, column);
    handler = is_first ? block : handler;
  }
  handler->next = takes_clause(self, column, "else") ? parse_suite(self, column) : NULL;
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_TRY, body, handler);
  return reins_syntax_new(self, REINS_SYNTAX_BLOCK, node,
                          takes_clause(self, column, "finally") ? parse_suite(self, column) : NULL);
}

static ReinsSyntax *
parse_statement(ReinsCodeParser *self)
{
  guint column = self->token.column;
  const char *decorator = NULL;
  for (; reins_syntax_take(self, "@"); skip_breaks(self)) {
    const ReinsSyntax *value = reins_syntax_attempt(self, reins_syntax_expression, "");
    decorator =
        decorator ? ""
                  : reins_syntax_last_name(value->kind == REINS_SYNTAX_CALL ? value->first : value);
  }
  if (reins_syntax_is(self, "def class"))
    return parse_definition(self, column, decorator);
  if (reins_syntax_take(self, "try"))
    return parse_try(self, column);
  if (reins_syntax_take(self, "with")) {
    ReinsSyntax *contexts = reins_syntax_attempt(self, parse_contexts, ":");
    return reins_syntax_new(self, REINS_SYNTAX_BLOCK, contexts, parse_suite(self, column));
  }
  if (!reins_syntax_is(self, "if while for"))
    return parse_line(self);
  ReinsSyntaxKind kind = reins_syntax_is(self, "if")    ? REINS_SYNTAX_IF
                         : reins_syntax_is(self, "for") ? REINS_SYNTAX_FOR
                                                        : REINS_SYNTAX_WHILE;
  ReinsSyntax *node = reins_syntax_new(self, kind, NULL, NULL), **tail = &node->first;
  reins_syntax_advance(self);
  do {
    tail = reins_syntax_append(
        tail, reins_syntax_attempt(
                  self, kind == REINS_SYNTAX_FOR ? parse_loop_head : reins_syntax_expression, ":"));
    tail = reins_syntax_append(tail, parse_suite(self, column));
  } while (kind == REINS_SYNTAX_IF && takes_clause(self, column, "elif"));
  if (kind == REINS_SYNTAX_FOR && node->first->kind == REINS_SYNTAX_ERROR)
    node->kind = REINS_SYNTAX_WHILE;
  if (kind == REINS_SYNTAX_IF && takes_clause(self, column, "else"))
    reins_syntax_append(tail, parse_suite(self, column));
  return node;
}

static ReinsSyntax *
parse_block(ReinsCodeParser *self, guint least_column)
{
  ReinsSyntax *block = reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL),
              **tail = &block->first;
  if (!reins_syntax_descend(self))
    return block;
  for (skip_breaks(self);
       self->token.type != REINS_LEXEME_END && self->token.column >= least_column;
       skip_breaks(self)) {
    guint column = self->token.column;
    ReinsSyntax *statement = parse_statement(self);
    if (reins_progress_stopped(self->progress))
      reins_syntax_fail(self, NULL);
    skip_breaks(self);
    /* What is indented below a head that was not understood may or may not run. */
    if (statement && statement->kind == REINS_SYNTAX_ERROR && !statement->next &&
        self->token.column > column && !(self->program->flags & REINS_CODE_PRINTED))
      statement = reins_syntax_new(self, REINS_SYNTAX_IF, statement, parse_block(self, column + 1));
    tail = reins_syntax_append(tail, statement);
  }
  self->depth--;
  return block;
}
/* NOLINTEND(misc-no-recursion) */

ReinsSyntax *
reins_syntax_python(ReinsCodeParser *self)
{
  return parse_block(self, 0);
}
