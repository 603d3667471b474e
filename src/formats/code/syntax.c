#include "formats/code/parser.h"

#include "base/limits.h"
#include "base/place.h"

#include <glib/gi18n.h>

/* A bracket, a block and an operator each count. */
#define MOST_DEPTH (3 * REINS_MAX_NESTING)
#define MOST_BYTES ((gsize)1 << 30)

ReinsSyntax *
reins_syntax_new(ReinsCodeParser *self, ReinsSyntaxKind kind, ReinsSyntax *first,
                 ReinsSyntax *second)
{
  ReinsSyntax *node = reins_arena_take(&self->program->arena, sizeof(ReinsSyntax));
  *node = (ReinsSyntax){first, .line = first ? first->line : self->token.line, .kind = kind};
  if (first && second)
    first->next = second;
  return node;
}

ReinsSyntax **
reins_syntax_append(ReinsSyntax **tail, ReinsSyntax *node)
{
  for (*tail = node; *tail;)
    tail = &(*tail)->next;
  return tail;
}

ReinsSyntax *
reins_syntax_fail(ReinsCodeParser *self, const char *message)
{
  if (!self->error) {
    g_autofree char *token = g_strndup(self->token.start, self->token.end - self->token.start);
    g_autofree char *text =
        message ? g_strdup(message)
        : self->token.type > REINS_LEXEME_BREAK
            ? g_strdup_printf(_("“%s” is not expected here"), reins_excerpt(token).text)
        : self->bracket.is_open ? g_strdup(_("A bracket is not closed"))
                                : g_strdup(_("The statement is not complete"));
    self->error = reins_syntax_new(self, REINS_SYNTAX_ERROR, NULL, NULL);
    self->error->text = reins_syntax_intern(self, text, strlen(text));
    self->token.type = REINS_LEXEME_END;
  }
  return reins_syntax_new(self, REINS_SYNTAX_NOTHING, NULL, NULL);
}

void
reins_syntax_expect(ReinsCodeParser *self, const char *word)
{
  if (!reins_syntax_take(self, word))
    reins_syntax_fail(self, NULL);
}

gboolean
reins_syntax_descend(ReinsCodeParser *self)
{
  if (self->depth >= MOST_DEPTH)
    reins_syntax_fail(self, _("The expression is nested too deeply"));
  else if (self->program->arena.size > MOST_BYTES)
    reins_syntax_fail(self, _("The code is past the limit of 1 GB of memory"));
  self->depth += !self->error;
  return !self->error;
}

ReinsSyntax *
reins_syntax_name(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_NAME, NULL, NULL);
  node->text = reins_syntax_intern(self, self->token.start, self->token.end - self->token.start);
  if (self->token.type != REINS_LEXEME_NAME)
    reins_syntax_fail(self, NULL);
  for (ReinsFunction *each = self->function; each; each = each->is_expression ? each->parent : NULL)
    g_hash_table_add(each->names, (char *)node->text);
  reins_syntax_advance(self);
  return node;
}

/* Gives the names before the last "=". */
static ReinsSyntax *
skip_statement(ReinsCodeParser *self, const char *ends)
{
  ReinsSyntax *names = NULL, *assigned = NULL;
  for (guint depth = 0; self->token.type != REINS_LEXEME_END;) {
    if (depth == 0 && (reins_syntax_ends_statement(self) || reins_syntax_is(self, ends)))
      break;
    depth += reins_syntax_is(self, "( [ {") - (depth > 0 && reins_syntax_is(self, ") ] }"));
    assigned = depth == 0 && reins_syntax_is(self, "= += -= *= /=") ? names : assigned;
    if (self->token.type == REINS_LEXEME_NAME) {
      ReinsSyntax *name = reins_syntax_name(self);
      name->next = names;
      names = name;
    } else {
      reins_syntax_advance(self);
    }
  }
  return assigned;
}

ReinsSyntax *
reins_syntax_attempt(ReinsCodeParser *self, ReinsSyntax *(*parse)(ReinsCodeParser *),
                     const char *ends)
{
  if (self->error)
    return reins_syntax_fail(self, NULL);
  ReinsCodeParser start = *self;
  guint n_functions = self->program->functions->len;
  ReinsSyntax *node = parse(self);
  if (ends && !reins_syntax_ends_statement(self) && !reins_syntax_is(self, ends))
    reins_syntax_fail(self, NULL);
  if (!self->error)
    return node;
  node = self->error;
  *self = start;
  g_ptr_array_set_size(self->program->functions, (int)n_functions);
  node->count = reins_syntax_is(self, "[ array");
  node->first = skip_statement(self, ends ? ends : "");
  if (!self->program->first_error)
    self->program->first_error = node;
  return node;
}

ReinsSyntax *
reins_syntax_open_function(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_FUNCTION, NULL, NULL);
  node->function = reins_arena_take(&self->program->arena, sizeof(ReinsFunction));
  *node->function = (ReinsFunction){.parent = self->function,
                                    .names = g_hash_table_new(NULL, NULL),
                                    .line = node->line,
                                    .file = self->file};
  g_ptr_array_add(self->program->functions, self->function = node->function);
  return node;
}

void
reins_syntax_close_function(ReinsCodeParser *self)
{
  self->function = self->function->parent;
}

/* NOLINTBEGIN(misc-no-recursion): MOST_DEPTH bounds it */
const ReinsSyntax *
reins_syntax_find(const ReinsSyntax *node, gboolean (*test)(const ReinsSyntax *, gconstpointer),
                  gconstpointer data)
{
  if (test(node, data))
    return node;
  const ReinsSyntax *found = node->kind == REINS_SYNTAX_FUNCTION
                                 ? reins_syntax_find(node->function->body, test, data)
                                 : NULL;
  for (const ReinsSyntax *child = node->first; child && !found; child = child->next)
    found = reins_syntax_find(child, test, data);
  return found;
}
/* NOLINTEND(misc-no-recursion) */

gboolean
reins_syntax_is_name(const ReinsSyntax *node, gconstpointer name)
{
  return node->kind == REINS_SYNTAX_NAME && g_str_equal(node->text, name);
}

gboolean
reins_syntax_is_kind(const ReinsSyntax *node, gconstpointer kind)
{
  return node->kind == GPOINTER_TO_UINT(kind);
}

const char *
reins_syntax_last_name(const ReinsSyntax *node)
{
  node = node->kind == REINS_SYNTAX_FIELD && node->first->next->kind == REINS_SYNTAX_STRING
             ? node->first->next
             : node;
  return node->kind == REINS_SYNTAX_NAME || node->kind == REINS_SYNTAX_STRING ? node->text : "";
}

const ReinsSyntax *
reins_syntax_child(const ReinsSyntax *node, guint index)
{
  for (node = node->first; node && index > 0; index--)
    node = node->next;
  return node;
}

static void
function_clear(gpointer function)
{
  g_hash_table_unref(((ReinsFunction *)function)->names);
}

ReinsProgram *
reins_program_parse(const char *text, ReinsCodeFlags flags, ReinsProgress *progress)
{
  ReinsProgram *program = g_new(ReinsProgram, 1);
  *program =
      (ReinsProgram){text, flags, .functions = g_ptr_array_new_with_free_func(function_clear),
                     .displays = reins_matrices_new(), .strings = g_string_chunk_new(4096)};
  ReinsCodeParser parser = {program,       progress, (flags & REINS_CODE_MATLAB) != 0,
                            {.end = text}, text,     1};
  reins_syntax_advance(&parser);
  program->body = parser.is_matlab ? reins_syntax_matlab(&parser) : reins_syntax_python(&parser);
  /* Blocks that are nested too deeply end the parsing. */
  if (parser.error)
    program->first_error = program->body = parser.error;
  return program;
}

void
reins_program_free(ReinsProgram *self)
{
  g_ptr_array_unref(self->functions);
  g_ptr_array_unref(self->displays);
  g_string_chunk_free(self->strings);
  reins_arena_clear(&self->arena);
  g_free(self);
}
