/* The tokens of MATLAB and Python, without comments and with continued lines joined. */
#include "formats/code/parser.h"

#include "formats/equations/words.h"

#define LONGEST_LOOK_AHEAD 200
#define MINUS_SIGNS "− –"

static gboolean
starts(const char *text, const char *prefix)
{
  return *text == *prefix && strncmp(text, prefix, strlen(prefix)) == 0;
}

static gboolean
ends_line(const char *text)
{
  return strchr("\n", text[strspn(text, " \t")]) != NULL;
}

static const char *
line_end(const char *text)
{
  return text + strcspn(text, "\n");
}

static const char *
move(ReinsCodeParser *self, const char *from, const char *to)
{
  for (; from < to; from++)
    if (*from == '\n') {
      self->line++;
      self->line_start = from + 1;
    }
  return to;
}

/* MATLAB's %{ and %} each stand alone on a line, and nest. */
static const char *
skip_comment(const char *c, gboolean may_be_block)
{
  for (guint depth = 0; may_be_block; c = line_end(c) + 1) {
    c += strspn(c, " \t");
    if (*c && strchr("%#", *c) && c[1] && strchr("{}", c[1]) && ends_line(c + 2))
      depth += c[1] == '{' ? 1 : -(depth > 0);
    if (depth == 0 || !*line_end(c))
      break;
  }
  return line_end(c);
}

/* NumPy abbreviates with the same three dots, but more of the row follows those. */
static gboolean
continues_line(const ReinsCodeParser *self, const char *c)
{
  if (*c == '\\')
    return c[1] && ends_line(c + 1);
  if (!starts(c, "..."))
    return FALSE;
  if (!(self->program->flags & REINS_CODE_PRINTED))
    return self->is_matlab;
  gsize length = 0;
  while (length < LONGEST_LOOK_AHEAD && !strchr("]%\n", c[length]))
    length++;
  return c[length] != ']' && c[3] != ',';
}

static const char *
skip_blanks(ReinsCodeParser *self, const char *c)
{
  gboolean has_percent = self->is_matlab || self->program->flags & REINS_CODE_PRINTED;
  for (gboolean is_first = c == self->line_start;;) {
    const char *end = c;
    if (*c == ' ' || *c == '\t' || (*c == '\n' && self->bracket.skips_breaks))
      end = c + 1;
    else if (c == self->line_start && self->is_matlab && starts(c, REINS_CODE_FILE_MARK))
      return c;
    else if (c == self->line_start && (starts(c, ">>") || (!self->is_matlab && starts(c, "... "))))
      self->line_start = end = c + strspn(c, ">.");
    else if (*c == '#' || (*c == '%' && has_percent) || starts(c, "```") ||
             (is_first && !self->bracket.is_open && (*c == '%' || *c == '!')))
      end = skip_comment(c, self->is_matlab && is_first);
    else if (continues_line(self, c))
      end = line_end(c) + (*line_end(c) != 0);
    else if (*c != '\n' && (g_unichar_isspace(g_utf8_get_char(c)) || starts(c, "\ufeff")))
      end = g_utf8_next_char(c);
    if (end == c)
      return c;
    c = move(self, c, end);
  }
}

static const char *
skip_digits(const char *c)
{
  while (g_ascii_isdigit(*c))
    c++;
  return c;
}

gsize
reins_syntax_measure_number(const char *text)
{
  if (!g_ascii_isdigit(text[*text == '.']))
    return 0;
  const char *c = skip_digits(text);
  while (*c == '_' && g_ascii_isdigit(c[1]))
    c = skip_digits(c + 1);
  if (*c == '.' && !starts(c, "..."))
    c = skip_digits(c + 1);
  if (*c && strchr("eEdD", *c) && g_ascii_isdigit(c[1 + (c[1] == '+' || c[1] == '-')]))
    c = skip_digits(c + 2);
  return c - text;
}

static const char *
skip_name(const char *c)
{
  while (*c == '_' || g_ascii_isalnum(*c) ||
         (*c & 0x80 &&
          (g_unichar_isalnum(g_utf8_get_char(c)) || g_unichar_ismark(g_utf8_get_char(c)))))
    c = g_utf8_next_char(c);
  return c;
}

static const char *
skip_number(const ReinsCodeParser *self, const char *c)
{
  c += reins_syntax_measure_number(c);
  /* The dot of 2.*x is no part of the number. */
  if (self->is_matlab && c[-1] == '.' && *c && strchr("*/^\\'", *c))
    return c - 1;
  return c + (*c && strchr("ijJ", *c) && skip_name(c) == c + 1);
}

/* One that is not closed ends with its line. */
static const char *
skip_string(const ReinsCodeParser *self, const char *c)
{
  const char quote = *c, triple[] = {quote, quote, quote, 0};
  gboolean is_long = !self->is_matlab && starts(c, triple);
  for (c += is_long ? 3 : 1; *c && (is_long || *c != '\n'); c++)
    if (self->is_matlab ? *c == quote && c[1] == quote : *c == '\\' && c[1])
      c++;
    else if (is_long ? starts(c, triple) : *c == quote)
      return c + (is_long ? 3 : 1);
  return c;
}

static const char *
skip_sign(const char *c)
{
  static const char *const long_signs[] = {
      "...", "**=", "//=", "**", "//", "==", "~=", "!=", "<=", ">=", "&&", "||", ".*",
      "./",  ".^",  ".'",  "+=", "-=", "*=", "/=", "%=", "^=", "@=", "|=", "&=", "->"};
  for (gsize i = 0; i < G_N_ELEMENTS(long_signs); i++)
    if (starts(c, long_signs[i]))
      return c + strlen(long_signs[i]);
  return g_utf8_next_char(c);
}

static gboolean
is_transpose(const ReinsCodeParser *self, const ReinsLexeme *last, const char *c)
{
  if (*c != '\'' || c != last->end || last->type == REINS_LEXEME_END ||
      last->type == REINS_LEXEME_BREAK)
    return FALSE;
  if (!self->is_matlab)
    return self->program->flags & REINS_CODE_PRINTED && c[-1] == ']';
  return last->type == REINS_LEXEME_SIGN ? strchr(")]}'", c[-1]) != NULL
                                         : !reins_syntax_is(self, "case");
}

static guint
find_column(const char *line, const char *place)
{
  guint column = 0;
  for (; line < place && g_ascii_isspace(*line); line++)
    column += *line == '\t' ? 8 - column % 8 : 1;
  return column;
}

void
reins_syntax_advance(ReinsCodeParser *self)
{
  if (self->error)
    return;
  const char *after = self->token.end, *c = skip_blanks(self, after), *name = skip_name(c);
  ReinsLexeme token = {REINS_LEXEME_SIGN, c, c, self->line, self->token.column, c > after};
  if (after == self->line_start || token.line != self->token.line)
    token.column = find_column(self->line_start, c);
  if (!*c || (self->is_matlab && c == self->line_start && starts(c, REINS_CODE_FILE_MARK))) {
    token.type = REINS_LEXEME_END;
  } else if (*c == '\n') {
    token.type = REINS_LEXEME_BREAK;
    token.end++;
  } else if (g_ascii_isdigit(c[*c == '.'])) {
    token.type = REINS_LEXEME_NUMBER;
    token.end = skip_number(self, c);
  } else if (!self->is_matlab && name - c <= 2 && (*name == '"' || *name == '\'') &&
             c + strspn(c, "rbfuRBFU") == name && !is_transpose(self, &self->token, c)) {
    token.type = REINS_LEXEME_STRING;
    token.end = skip_string(self, name);
  } else if (name > c) {
    token.type = REINS_LEXEME_NAME;
    token.end = name;
  } else if ((*c == '"' || *c == '\'') && !is_transpose(self, &self->token, c)) {
    token.type = REINS_LEXEME_STRING;
    token.end = skip_string(self, c);
  } else {
    token.end = skip_sign(c);
  }
  move(self, c, token.end);
  self->token = token;
}

void
reins_syntax_resume(ReinsCodeParser *self, const char *place)
{
  move(self, self->token.end, place);
  self->token.end = place;
  self->token.type = REINS_LEXEME_END;
  reins_syntax_advance(self);
}

ReinsLexeme
reins_syntax_peek(const ReinsCodeParser *self)
{
  ReinsCodeParser ahead = *self;
  reins_syntax_advance(&ahead);
  return ahead.token;
}

gboolean
reins_syntax_is(const ReinsCodeParser *self, const char *words)
{
  const ReinsLexeme *token = &self->token;
  gssize length = token->end - token->start;
  if (token->type == REINS_LEXEME_SIGN && *token->start & 0x80 &&
      reins_word_is_listed(token->start, length, MINUS_SIGNS))
    return reins_word_is_listed("-", 1, words);
  return (token->type == REINS_LEXEME_SIGN || token->type == REINS_LEXEME_NAME) &&
         reins_word_is_listed(token->start, length, words);
}

gboolean
reins_syntax_take(ReinsCodeParser *self, const char *words)
{
  gboolean matches = reins_syntax_is(self, words);
  if (matches)
    reins_syntax_advance(self);
  return matches;
}

gboolean
reins_syntax_ends_statement(const ReinsCodeParser *self)
{
  return self->token.type <= REINS_LEXEME_BREAK ||
         reins_syntax_is(self, self->is_matlab ? "; ," : ";");
}

const char *
reins_syntax_intern(ReinsCodeParser *self, const char *start, gsize length)
{
  g_autofree char *text = g_strndup(start, length);
  return g_string_chunk_insert_const(self->program->strings, text);
}
