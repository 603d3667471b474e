/* The statements of MATLAB and Octave. */
#include "formats/code/parser.h"

#include "formats/matlab/model-display.h"

#define ENDS "end endif endfor endparfor endwhile endswitch endfunction end_try_catch"
#define CLAUSES "else elseif case otherwise catch"

static void
skip_breaks(ReinsCodeParser *self)
{
  while (self->token.type != REINS_LEXEME_END && reins_syntax_ends_statement(self))
    reins_syntax_advance(self);
}

static ReinsSyntax *
parse_condition(ReinsCodeParser *self)
{
  return reins_syntax_attempt(self, reins_syntax_expression, NULL);
}

static ReinsSyntax *
new_string(ReinsCodeParser *self, const char *start, gsize length)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_STRING, NULL, NULL);
  node->text = reins_syntax_intern(self, start, length);
  return node;
}

/* As in "hold on". */
static gboolean
is_command(const ReinsCodeParser *self)
{
  ReinsLexeme next = reins_syntax_peek(self);
  return self->token.type == REINS_LEXEME_NAME && next.is_spaced && next.line == self->token.line &&
         (next.type == REINS_LEXEME_NAME || next.type == REINS_LEXEME_NUMBER ||
          next.type == REINS_LEXEME_STRING ||
          (next.type == REINS_LEXEME_SIGN && *next.start == '-' && g_ascii_isalpha(*next.end))) &&
         next.start[strcspn(next.start, "=;,%\n")] != '=';
}

static ReinsSyntax *
parse_command(ReinsCodeParser *self)
{
  const char *c = self->token.end;
  ReinsCodeParser start = *self;
  ReinsSyntax *name = reins_syntax_name(&start), **tail = &name->next;
  for (gsize length; (length = strcspn(c += strspn(c, " \t"), " \t,;%\n")) > 0; c += length)
    tail = reins_syntax_append(tail, new_string(self, c, length));
  reins_syntax_resume(self, c);
  return reins_syntax_new(self, REINS_SYNTAX_CALL, name, NULL);
}

/* Below a line "sys =", the matrices of a model follow as "A =", or in older versions as "a =".
 * Octave shows "sys.a =". */
static ReinsSyntax *
parse_display(ReinsCodeParser *self)
{
  if (!(self->program->flags & REINS_CODE_MATRICES) || self->token.type != REINS_LEXEME_NAME)
    return NULL;
  ReinsCodeParser ahead = *self;
  reins_syntax_advance(&ahead);
  ReinsLexeme field = ahead.token;
  gboolean has_field = reins_syntax_take(&ahead, ".") && ahead.token.type == REINS_LEXEME_NAME;
  if (has_field) {
    field = ahead.token;
    reins_syntax_advance(&ahead);
  }
  ReinsLexeme equals = ahead.token;
  if (*equals.start != '=' || equals.start[1 + strspn(equals.start + 1, " \t")] != '\n')
    return NULL;
  ReinsSyntax *target = reins_syntax_name(self);
  const char *name = target->text;
  if (has_field)
    target = reins_syntax_new(self, REINS_SYNTAX_FIELD, target,
                              new_string(self, field.start, field.end - field.start));
  *self = ahead;
  ReinsDisplay display = {equals.end, equals.line, self->progress};
  if (equals.end[strspn(equals.end, " \t\n")] == '[') {
    reins_syntax_advance(self);
    skip_breaks(self);
    return reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT,
                            reins_syntax_attempt(self, reins_syntax_expression, ""), target);
  }
  gboolean is_part = FALSE;
  ReinsMatrix *matrix = reins_display_read(&display, &is_part);
  reins_syntax_resume(self, display.at);
  if (!matrix) {
    self->model = name;
    return reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL);
  }
  if (is_part && self->model && !has_field && !name[1]) {
    char part = g_ascii_toupper(*name);
    target->text = self->model;
    target = reins_syntax_new(self, REINS_SYNTAX_FIELD, target, new_string(self, &part, 1));
  }
  ReinsSyntax *value = reins_syntax_new(self, REINS_SYNTAX_DISPLAY, NULL, NULL);
  value->line = target->line;
  g_ptr_array_add(self->program->displays, value->matrix = matrix);
  return reins_syntax_new(self, REINS_SYNTAX_ASSIGNMENT, value, target);
}

static ReinsSyntax *
parse_loop_head(ReinsCodeParser *self)
{
  gboolean is_enclosed = reins_syntax_take(self, "(");
  ReinsSyntax *target = reins_syntax_name(self);
  reins_syntax_expect(self, "=");
  target->next = reins_syntax_expression(self);
  if (is_enclosed)
    reins_syntax_expect(self, ")");
  return target;
}

static ReinsSyntax *
parse_signature(ReinsCodeParser *self)
{
  ReinsFunction *function = self->function;
  if (reins_syntax_take(self, "[")) {
    function->results = reins_syntax_parameters(self, "]");
    reins_syntax_expect(self, "]");
    reins_syntax_expect(self, "=");
  } else if (*reins_syntax_peek(self).start == '=') {
    function->results = reins_syntax_new(self, REINS_SYNTAX_LIST, reins_syntax_name(self), NULL);
    reins_syntax_advance(self);
  }
  function->name = reins_syntax_name(self)->text;
  if (reins_syntax_is(self, "(")) {
    ReinsBracket outside = reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE});
    function->parameters = reins_syntax_parameters(self, ")");
    reins_syntax_close(self, outside, ")");
  }
  return NULL;
}

/* Of an "arguments" block, only the defaults change a value. */
static void
parse_defaults(ReinsCodeParser *self)
{
  while (!reins_syntax_ends_statement(self))
    reins_syntax_advance(self);
  for (skip_breaks(self); self->token.type != REINS_LEXEME_END && !reins_syntax_take(self, "end");
       skip_breaks(self)) {
    ReinsSyntax *name = self->token.type == REINS_LEXEME_NAME ? reins_syntax_name(self) : NULL;
    gboolean is_field = reins_syntax_is(self, ".");
    while (self->token.type > REINS_LEXEME_BREAK && !reins_syntax_is(self, "="))
      reins_syntax_advance(self);
    ReinsSyntax *value = reins_syntax_take(self, "=")
                             ? reins_syntax_attempt(self, reins_syntax_expression, "")
                             : NULL;
    for (ReinsSyntax *each = self->function->parameters->first; each && name; each = each->next)
      each->first = each->text == name->text && !is_field ? value : each->first;
  }
}

/* NOLINTBEGIN(misc-no-recursion): reins_syntax_descend() bounds it */
static ReinsSyntax *parse_block(ReinsCodeParser *self);

static ReinsSyntax *
parse_function(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_open_function(self);
  ReinsFunction *function = node->function;
  function->parameters = function->results = reins_syntax_new(self, REINS_SYNTAX_LIST, NULL, NULL);
  ReinsSyntax *error = reins_syntax_attempt(self, parse_signature, NULL);
  for (skip_breaks(self);
       reins_syntax_is(self, "arguments") && *reins_syntax_peek(self).start != '=';
       skip_breaks(self))
    parse_defaults(self);
  function->body = parse_block(self);
  function->body = error ? error : function->body;
  self->lacks_end |= !reins_syntax_take(self, ENDS);
  reins_syntax_close_function(self);
  return node;
}

static void
parse_clauses(ReinsCodeParser *self, ReinsSyntax **tail, const char *more, const char *last)
{
  while (reins_syntax_take(self, more)) {
    tail = reins_syntax_append(tail, parse_condition(self));
    tail = reins_syntax_append(tail, parse_block(self));
  }
  if (reins_syntax_take(self, last))
    reins_syntax_append(tail, parse_block(self));
}

static ReinsSyntax *
parse_compound(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_IF, NULL, NULL), **tail = &node->first;
  if (reins_syntax_take(self, "if")) {
    tail = reins_syntax_append(tail, parse_condition(self));
    parse_clauses(self, reins_syntax_append(tail, parse_block(self)), "elseif", "else");
  } else if (reins_syntax_take(self, "switch")) {
    node->kind = REINS_SYNTAX_SWITCH;
    tail = reins_syntax_append(tail, parse_condition(self));
    skip_breaks(self);
    parse_clauses(self, tail, "case", "otherwise");
  } else if (reins_syntax_take(self, "try")) {
    node->kind = REINS_SYNTAX_TRY;
    tail = reins_syntax_append(tail, parse_block(self));
    if (reins_syntax_take(self, "catch") && self->token.type == REINS_LEXEME_NAME &&
        reins_syntax_peek(self).type == REINS_LEXEME_BREAK)
      reins_syntax_advance(self);
    reins_syntax_append(tail, parse_block(self));
  } else {
    gboolean is_while = reins_syntax_is(self, "while");
    reins_syntax_advance(self);
    ReinsSyntax *head =
        is_while ? parse_condition(self) : reins_syntax_attempt(self, parse_loop_head, NULL);
    node->kind =
        is_while || head->kind == REINS_SYNTAX_ERROR ? REINS_SYNTAX_WHILE : REINS_SYNTAX_FOR;
    reins_syntax_append(reins_syntax_append(tail, head), parse_block(self));
  }
  reins_syntax_take(self, ENDS);
  return node;
}

static ReinsSyntax *
parse_statement(ReinsCodeParser *self)
{
  if (reins_syntax_take(self, "function"))
    return parse_function(self);
  if (reins_syntax_is(self, "if switch try while for parfor"))
    return parse_compound(self);
  if (reins_syntax_is(self, "break continue return")) {
    ReinsSyntaxKind kind = reins_syntax_is(self, "break")    ? REINS_SYNTAX_BREAK
                           : reins_syntax_is(self, "return") ? REINS_SYNTAX_RETURN
                                                             : REINS_SYNTAX_CONTINUE;
    ReinsSyntax *node = reins_syntax_new(self, kind, NULL, NULL);
    reins_syntax_advance(self);
    return node;
  }
  if (reins_syntax_is(self, "global persistent")) {
    ReinsSyntax *node = reins_syntax_name(self);
    node->kind = REINS_SYNTAX_GLOBAL;
    for (ReinsSyntax **tail = &node->first; self->token.type == REINS_LEXEME_NAME;)
      tail = reins_syntax_append(tail, reins_syntax_name(self));
    return node;
  }
  ReinsSyntax *display = parse_display(self);
  return display ? display
         : is_command(self)
             ? parse_command(self)
             : reins_syntax_attempt(self, reins_syntax_simple_statement, ENDS " " CLAUSES);
}

static ReinsSyntax *
parse_block(ReinsCodeParser *self)
{
  ReinsSyntax *block = reins_syntax_new(self, REINS_SYNTAX_BLOCK, NULL, NULL),
              **tail = &block->first;
  if (!reins_syntax_descend(self))
    return block;
  for (skip_breaks(self); self->token.type != REINS_LEXEME_END; skip_breaks(self)) {
    if (reins_syntax_is(self, ENDS " " CLAUSES) ||
        (self->is_flat && self->function && reins_syntax_is(self, "function")))
      break;
    if (reins_progress_stopped(self->progress))
      reins_syntax_fail(self, NULL);
    tail = reins_syntax_append(tail, parse_statement(self));
  }
  self->depth--;
  return block;
}
/* NOLINTEND(misc-no-recursion) */

static ReinsSyntax *
parse_statements(ReinsCodeParser *self)
{
  ReinsSyntax *block = parse_block(self), **tail = reins_syntax_append(&block->first, block->first);
  while (self->token.type != REINS_LEXEME_END) {
    ReinsCodeParser stray = *self;
    reins_syntax_fail(&stray, NULL);
    reins_syntax_advance(self);
    tail = reins_syntax_append(reins_syntax_append(tail, stray.error), parse_block(self)->first);
  }
  return block;
}

/* Its functions nest only if each has an "end". */
static ReinsSyntax *
parse_file(ReinsCodeParser *self)
{
  ReinsCodeParser start = *self;
  guint n_functions = self->program->functions->len;
  ReinsSyntax *block = parse_statements(self);
  if (!self->lacks_end)
    return block;
  *self = start;
  self->is_flat = TRUE;
  g_ptr_array_set_size(self->program->functions, (int)n_functions);
  return parse_statements(self);
}

ReinsSyntax *
reins_syntax_matlab(ReinsCodeParser *self)
{
  ReinsSyntax *body = parse_file(self), **tail = reins_syntax_append(&body->first, body->first);
  while (!self->error && *self->token.start) {
    const char *name = self->token.start + strlen(REINS_CODE_FILE_MARK);
    self->is_flat = self->lacks_end = FALSE;
    self->file++;
    reins_syntax_resume(self, name + strcspn(name, "\n"));
    skip_breaks(self);
    ReinsSyntax *file = reins_syntax_is(self, "function") ? NULL : reins_syntax_open_function(self);
    if (file) {
      ReinsFunction *script = file->function;
      reins_syntax_close_function(self);
      script->name = reins_syntax_intern(self, name, strcspn(name, ".\n"));
      script->parameters = script->results = reins_syntax_new(self, REINS_SYNTAX_LIST, NULL, NULL);
      script->is_script = TRUE;
      script->body = parse_file(self);
    }
    guint n_functions = self->program->functions->len;
    tail = reins_syntax_append(tail, file ? file : parse_file(self));
    /* The file's name counts, whatever its first function says. */
    if (!file && n_functions < self->program->functions->len)
      ((ReinsFunction *)self->program->functions->pdata[n_functions])->name =
          reins_syntax_intern(self, name, strcspn(name, ".\n"));
  }
  return body;
}
