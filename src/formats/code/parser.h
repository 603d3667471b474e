/* Recursive descent, with one token of look-ahead. A copy of the parser is a place to return to. */
#pragma once

#include "formats/code/syntax.h"

typedef enum {
  REINS_LEXEME_END,
  REINS_LEXEME_BREAK,
  REINS_LEXEME_NAME,
  REINS_LEXEME_NUMBER,
  REINS_LEXEME_STRING,
  REINS_LEXEME_SIGN,
} ReinsLexemeType;

typedef struct {
  ReinsLexemeType type;
  const char *start, *end;
  guint line, column;
  gboolean is_spaced; /* a blank comes before it */
} ReinsLexeme;

/* What the innermost bracket makes of the text. */
typedef struct {
  gboolean is_open, skips_breaks, splits_at_spaces, has_stars, is_subscript;
} ReinsBracket;

typedef struct {
  ReinsProgram *program;
  ReinsProgress *progress;
  gboolean is_matlab;
  ReinsLexeme token;
  const char *line_start;
  guint line, depth, file;
  ReinsBracket bracket;
  ReinsFunction *function;
  ReinsSyntax *error; /* while there is one, the text seems to have ended */
  gboolean is_flat;   /* MATLAB's functions have no "end" in this file */
  gboolean lacks_end; /* one has turned out to have none */
  const char *model;  /* whose matrices are being displayed */
} ReinsCodeParser;

/* lexer.c */
void reins_syntax_advance(ReinsCodeParser *self);
/* Goes on from @place, which is not before the token. */
void reins_syntax_resume(ReinsCodeParser *self, const char *place);
ReinsLexeme reins_syntax_peek(const ReinsCodeParser *self);
/* Whether the token is one of the @words or signs, which spaces separate. */
gboolean reins_syntax_is(const ReinsCodeParser *self, const char *words);
gboolean reins_syntax_take(ReinsCodeParser *self, const char *words);
gboolean reins_syntax_ends_statement(const ReinsCodeParser *self);
const char *reins_syntax_intern(ReinsCodeParser *self, const char *start, gsize length);

/* syntax.c */
ReinsSyntax *reins_syntax_new(ReinsCodeParser *self, ReinsSyntaxKind kind, ReinsSyntax *first,
                              ReinsSyntax *second);
/* Appends @node at @tail, and gives the new tail. */
ReinsSyntax **reins_syntax_append(ReinsSyntax **tail, ReinsSyntax *node);
/* With no @message, the token is not expected. */
ReinsSyntax *reins_syntax_fail(ReinsCodeParser *self, const char *message);
void reins_syntax_expect(ReinsCodeParser *self, const char *word);
/* FALSE, with an error, where it is too deep. Else `depth` must be lowered afterwards. */
gboolean reins_syntax_descend(ReinsCodeParser *self);
ReinsSyntax *reins_syntax_name(ReinsCodeParser *self);
/* What @parse gives if one of the @ends follows, or else the end of the statement. Otherwise it
 * goes there, and gives an error. */
ReinsSyntax *reins_syntax_attempt(ReinsCodeParser *self, ReinsSyntax *(*parse)(ReinsCodeParser *),
                                  const char *ends);
ReinsSyntax *reins_syntax_open_function(ReinsCodeParser *self);
void reins_syntax_close_function(ReinsCodeParser *self);

/* parse-expressions.c */
ReinsSyntax *reins_syntax_expression(ReinsCodeParser *self);
/* Python's a, b is a tuple. */
ReinsSyntax *reins_syntax_expressions(ReinsCodeParser *self);
ReinsSyntax *reins_syntax_targets(ReinsCodeParser *self);
ReinsSyntax *reins_syntax_parameters(ReinsCodeParser *self, const char *closer);
/* An assignment or an expression. */
ReinsSyntax *reins_syntax_simple_statement(ReinsCodeParser *self);

/* parse-brackets.c */
/* Passes the opening bracket, and gives what to restore at the closing one. */
ReinsBracket reins_syntax_open(ReinsCodeParser *self, ReinsBracket inside);
void reins_syntax_close(ReinsCodeParser *self, ReinsBracket outside, const char *closer);
ReinsSyntax *reins_syntax_brackets(ReinsCodeParser *self);
/* Of a call or an index, at its opening bracket. */
ReinsSyntax *reins_syntax_arguments(ReinsCodeParser *self);

ReinsSyntax *reins_syntax_matlab(ReinsCodeParser *self);
ReinsSyntax *reins_syntax_python(ReinsCodeParser *self);
