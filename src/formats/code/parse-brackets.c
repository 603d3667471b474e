/* What stands between brackets: matrices, lists, tuples, dictionaries and arguments. */
#include "formats/code/parser.h"

#include <glib/gi18n.h>

#define ENDS_ENTRY " \t\n,;]"

ReinsBracket
reins_syntax_open(ReinsCodeParser *self, ReinsBracket inside)
{
  ReinsBracket outside = self->bracket;
  self->bracket = inside;
  self->bracket.is_open = TRUE;
  self->bracket.is_subscript |= outside.is_subscript;
  reins_syntax_advance(self);
  return outside;
}

void
reins_syntax_close(ReinsCodeParser *self, ReinsBracket outside, const char *closer)
{
  if (!reins_syntax_is(self, closer))
    reins_syntax_fail(self, NULL);
  self->bracket = outside;
  reins_syntax_advance(self);
}

static const char *
skip_spaces(const char *c)
{
  while (*c == ' ' || *c == '\t')
    c++;
  return c;
}

static const char *
skip_signed_number(const char *start)
{
  const char *digits = start + (*start == '-' || *start == '+');
  gsize length = reins_syntax_measure_number(digits);
  return length > 0 ? digits + length : NULL;
}

/* Entries that are plain numbers make one node, so a large matrix takes little memory. */
static ReinsSyntax *
parse_numbers(ReinsCodeParser *self)
{
  const char *end = NULL;
  guint count = 0;
  for (const char *after = skip_signed_number(self->token.start); after; count++) {
    const char *next = skip_spaces(after);
    gboolean is_whole = *next && strchr(self->bracket.skips_breaks ? ",;]" : ",;]\n", *next);
    const char *following = skip_signed_number(*next == ',' ? skip_spaces(next + 1) : next);
    if (!is_whole && !(self->bracket.splits_at_spaces && next > after && following))
      break;
    end = after;
    after = following;
  }
  if (count == 0)
    return NULL;
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_NUMBERS, NULL, NULL);
  node->text = self->token.start;
  node->count = count;
  reins_syntax_resume(self, end);
  return node;
}

/* A sign on its own, such as * or ×, as a pattern has them. */
static ReinsSyntax *
parse_mark(ReinsCodeParser *self)
{
  const ReinsLexeme *token = &self->token;
  if (!(self->program->flags & REINS_CODE_MATRICES) || token->type != REINS_LEXEME_SIGN ||
      !strchr(ENDS_ENTRY, *token->end) || (reins_syntax_is(self, "+ -") && *token->end == ' '))
    return NULL;
  g_autofree char *text = g_strndup(token->start, token->end - token->start);
  ReinsCellKind kind = reins_cell_read(text, REINS_DECIMAL_POINT).kind;
  if (kind != REINS_CELL_FREE && (kind != REINS_CELL_NUMBER || g_str_equal(text, "∞")))
    return NULL;
  ReinsSyntax *node = reins_syntax_new(
      self, kind == REINS_CELL_FREE ? REINS_SYNTAX_MARK : REINS_SYNTAX_NUMBER, NULL, NULL);
  node->text = "0";
  node->count = 1;
  reins_syntax_advance(self);
  return node;
}

/* Whether a star stands where it cannot be a product, before the first closing bracket. */
static gboolean
shows_stars(const char *start)
{
  char last = '[';
  for (const char *c = start + 1; *c && *c != ']' && *c != '['; c++) {
    if (*c == '*' && strchr(ENDS_ENTRY, c[1]) && c[-1] != '*') {
      const char *next = skip_spaces(c + 1);
      if (strchr("[;,\n*", last) || strchr(";,]\n", *next) ||
          (last == '0' && *next == '0' && strchr(ENDS_ENTRY, next[1])))
        return TRUE;
    }
    last = *c == ' ' || *c == '\t' ? last : *c;
  }
  return FALSE;
}

/* NOLINTBEGIN(misc-no-recursion): reins_syntax_descend() bounds it */
static ReinsSyntax *
parse_comprehension(ReinsCodeParser *self, ReinsSyntax *element)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_COMPREHENSION, element, NULL),
              **tail = &element->next;
  self->bracket.splits_at_spaces = FALSE;
  while (reins_syntax_is(self, "for if") && reins_syntax_descend(self)) {
    gboolean is_loop = reins_syntax_is(self, "for");
    reins_syntax_advance(self);
    ReinsSyntax *target = is_loop ? reins_syntax_targets(self) : NULL;
    if (is_loop)
      reins_syntax_expect(self, "in");
    ReinsSyntax *value = reins_syntax_expression(self);
    tail = reins_syntax_append(
        tail, is_loop ? reins_syntax_new(self, REINS_SYNTAX_FOR, target, value) : value);
    node->count++;
  }
  self->depth -= node->count;
  return node;
}

static ReinsSyntax *
parse_item(ReinsCodeParser *self)
{
  guint n_stars = self->is_matlab                 ? 0
                  : reins_syntax_take(self, "**") ? 2
                                                  : reins_syntax_take(self, "*");
  ReinsSyntax *node = reins_syntax_expression(self);
  if (n_stars > 0)
    (node = reins_syntax_new(self, REINS_SYNTAX_SPREAD, node, NULL))->count = n_stars;
  return !self->is_matlab && reins_syntax_is(self, "for") ? parse_comprehension(self, node) : node;
}

static ReinsSyntax *
parse_row(ReinsCodeParser *self, const char *closer)
{
  ReinsSyntax *row = reins_syntax_new(self, REINS_SYNTAX_LIST, NULL, NULL), **tail = &row->first;
  while (self->token.type > REINS_LEXEME_BREAK && !reins_syntax_is(self, closer) &&
         !reins_syntax_is(self, ";")) {
    ReinsSyntax *entry = parse_numbers(self);
    entry = entry ? entry : parse_mark(self);
    tail = reins_syntax_append(tail, entry ? entry : parse_item(self));
    if (!reins_syntax_take(self, ",") && !(self->bracket.splits_at_spaces && self->token.is_spaced))
      break;
  }
  return row;
}

/* Python's list is one row. A text that mixes the languages may have more. */
static ReinsSyntax *
parse_rows(ReinsCodeParser *self, ReinsSyntaxKind kind, const char *closer)
{
  ReinsCodeFlags flags = self->program->flags;
  ReinsSyntax *node = reins_syntax_new(self, kind, NULL, NULL), **tail = &node->first;
  ReinsBracket outside = reins_syntax_open(
      self,
      (ReinsBracket){.skips_breaks = !self->is_matlab,
                     .splits_at_spaces = self->is_matlab || flags & REINS_CODE_PRINTED,
                     .has_stars = flags & REINS_CODE_MATRICES && shows_stars(self->token.start)});
  gboolean is_list = !self->is_matlab;
  for (;; reins_syntax_advance(self)) {
    ReinsSyntax *row = parse_row(self, closer);
    if (row->first || is_list)
      tail = reins_syntax_append(tail, row);
    if (reins_progress_stopped(self->progress))
      reins_syntax_fail(self, NULL);
    if (self->token.type != REINS_LEXEME_BREAK && !reins_syntax_is(self, ";"))
      break;
    is_list = FALSE;
  }
  if (self->token.type == REINS_LEXEME_END && !self->error) {
    self->token.line = node->line;
    reins_syntax_fail(self, flags & REINS_CODE_MATRICES
                                ? _("The matrix that starts here has no closing “]”")
                                : NULL);
  }
  reins_syntax_close(self, outside, closer);
  if (!is_list)
    return node;
  node->first->line = node->line;
  ReinsSyntax *only = node->first->first;
  return only && only->kind == REINS_SYNTAX_COMPREHENSION && !only->next ? only : node->first;
}

static ReinsSyntax *
parse_dict(ReinsCodeParser *self)
{
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_DICT, NULL, NULL), **tail = &node->first;
  ReinsBracket outside = reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE});
  while (self->token.type != REINS_LEXEME_END && !reins_syntax_is(self, "}")) {
    ReinsSyntax *item = parse_item(self);
    if (reins_syntax_take(self, ":"))
      item = reins_syntax_new(self, REINS_SYNTAX_TUPLE, item, reins_syntax_expression(self));
    else if (item->kind != REINS_SYNTAX_SPREAD)
      reins_syntax_fail(self, _("Reins does not compute sets"));
    if (reins_syntax_is(self, "for"))
      (item = reins_syntax_new(self, REINS_SYNTAX_SPREAD, parse_comprehension(self, item), NULL))
          ->count = 1;
    tail = reins_syntax_append(tail, item);
    if (!reins_syntax_take(self, ","))
      break;
  }
  reins_syntax_close(self, outside, "}");
  return node;
}

ReinsSyntax *
reins_syntax_brackets(ReinsCodeParser *self)
{
  if (reins_syntax_is(self, "["))
    return parse_rows(self, REINS_SYNTAX_MATRIX, "]");
  if (reins_syntax_is(self, "{"))
    return self->is_matlab ? parse_rows(self, REINS_SYNTAX_CELLS, "}") : parse_dict(self);
  ReinsSyntax *node = reins_syntax_new(self, REINS_SYNTAX_TUPLE, NULL, NULL), **tail = &node->first;
  ReinsBracket outside = reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE});
  while (self->is_matlab || (self->token.type != REINS_LEXEME_END && !reins_syntax_is(self, ")"))) {
    ReinsSyntax *item = parse_item(self);
    if (!node->first && (self->is_matlab || !reins_syntax_is(self, ","))) {
      node = item;
      break;
    }
    tail = reins_syntax_append(tail, item);
    if (!reins_syntax_take(self, ","))
      break;
  }
  reins_syntax_close(self, outside, ")");
  return node;
}

static ReinsSyntax *
parse_bound(ReinsCodeParser *self)
{
  return reins_syntax_is(self, ": , ] ) }")
             ? reins_syntax_new(self, REINS_SYNTAX_NOTHING, NULL, NULL)
             : reins_syntax_expression(self);
}

static ReinsSyntax *
parse_argument(ReinsCodeParser *self, gboolean has_slices)
{
  ReinsLexeme next = self->token.type == REINS_LEXEME_NAME ? reins_syntax_peek(self) : self->token;
  if (self->token.type == REINS_LEXEME_NAME && next.end == next.start + 1 && *next.start == '=') {
    ReinsSyntax *keyword = reins_syntax_new(self, REINS_SYNTAX_KEYWORD, NULL, NULL);
    keyword->text =
        reins_syntax_intern(self, self->token.start, self->token.end - self->token.start);
    reins_syntax_advance(self);
    reins_syntax_advance(self);
    keyword->first = reins_syntax_expression(self);
    return keyword;
  }
  ReinsSyntax *start = reins_syntax_is(self, ":") ? parse_bound(self) : parse_item(self);
  if (!has_slices || !reins_syntax_take(self, ":"))
    return start;
  ReinsSyntax *stop = parse_bound(self);
  stop->next = reins_syntax_take(self, ":")
                   ? parse_bound(self)
                   : reins_syntax_new(self, REINS_SYNTAX_NOTHING, NULL, NULL);
  return reins_syntax_new(self, REINS_SYNTAX_SLICE, start, stop);
}

ReinsSyntax *
reins_syntax_arguments(ReinsCodeParser *self)
{
  const char *closer = reins_syntax_is(self, "(") ? ")" : reins_syntax_is(self, "[") ? "]" : "}";
  ReinsSyntax *first = NULL, **tail = &first;
  ReinsBracket outside =
      reins_syntax_open(self, (ReinsBracket){.skips_breaks = TRUE, .is_subscript = TRUE});
  while (self->token.type != REINS_LEXEME_END && !reins_syntax_is(self, closer)) {
    tail = reins_syntax_append(tail, parse_argument(self, self->is_matlab || *closer == ']'));
    if (!reins_syntax_take(self, ","))
      break;
  }
  reins_syntax_close(self, outside, closer);
  return first;
}
/* NOLINTEND(misc-no-recursion) */
