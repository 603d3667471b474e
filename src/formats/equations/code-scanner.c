/* The tokens of MATLAB and Python, without comments and with continued lines joined. */
#include "formats/equations/functions.h"

#include "formats/equations/notation.h"

typedef struct {
  ReinsEquationReader *reader;
  GArray *tokens;
  GString *brackets; /* that are open */
  const char *c, *line_start;
  guint line;
  gboolean is_matlab, is_spaced;
} Scanner;

static gboolean
shows(const char *text, const char *pattern)
{
  return g_regex_match_simple(pattern, text, G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

#define DERIVATIVE "^[ \\t]*(d[a-zA-Z](_?dt)?|[a-zA-Z]_?dot)"

ReinsDialect
reins_find_dialect(const char *text)
{
  if (shows(text, "^[ \\t]*def +[^ (\\n]+ *\\(|^[^%#\"\\\\\\n]*\\blambda +\\w+ *, *\\w[\\w, =.]*:"
                  "|" DERIVATIVE "(\\[\\d+\\] *=| *= *np\\.)"))
    return REINS_DIALECT_PYTHON;
  if (shows(text, "^[ \\t]*function( *\\[| +\\w)[^\\n]*\\(|^[^%#\"\\n]*@ *\\("
                  "|" DERIVATIVE "(\\(([1-9]\\d*|i)(, *[1:])?\\) *=| *= *(\\[|zeros))"))
    return REINS_DIALECT_MATLAB;
  return REINS_DIALECT_MATHEMATICS;
}

static void
move_to(Scanner *self, const char *end)
{
  for (; self->c < end; self->c++)
    if (*self->c == '\n') {
      self->line++;
      self->line_start = self->c + 1;
    }
}

static void
add(Scanner *self, ReinsToken token, const char *end)
{
  token.line = self->line;
  token.column = self->c - self->line_start;
  token.is_spaced = self->is_spaced;
  if (token.type != REINS_TOKEN_BREAK)
    token.spelling = g_string_chunk_insert_len(self->reader->strings, self->c, end - self->c);
  if (token.type == REINS_TOKEN_NAME)
    token.key = token.spelling;
  self->is_spaced = FALSE;
  g_array_append_val(self->tokens, token);
  move_to(self, end);
}

static char
innermost(const Scanner *self)
{
  return self->brackets->len > 0 ? self->brackets->str[self->brackets->len - 1] : '\0';
}

static const char *
skip_past(const char *c, const char *mark)
{
  const char *found = strstr(c, mark);
  return found ? found + strlen(mark) : c + strlen(c);
}

static gboolean
skip_blank(Scanner *self)
{
  const char *c = self->c, *end = NULL;
  if (self->is_matlab && g_str_has_prefix(c, "%{") && c[2 + strspn(c + 2, " \t")] == '\n')
    end = skip_past(c, "%}");
  else if (*c == '#' || (self->is_matlab && *c == '%') || g_str_has_prefix(c, "```"))
    end = c + strcspn(c, "\n");
  else if (g_str_has_prefix(c, self->is_matlab ? "..." : "\\\n"))
    end = skip_past(c, "\n");
  else if (c == self->line_start && g_str_has_prefix(c, ">>"))
    end = c + strspn(c, ">");
  else if (*c == '\n' ? innermost(self) && (!self->is_matlab || innermost(self) == '(')
                      : g_unichar_isspace(g_utf8_get_char(c)))
    end = g_utf8_next_char(c);
  if (end)
    move_to(self, end);
  self->is_spaced |= end != NULL;
  return end != NULL;
}

static void
scan_string(Scanner *self)
{
  const char *c = self->c, triple[] = {*c, *c, *c, 0}, *end = c + 1;
  if (!self->is_matlab && g_str_has_prefix(c, triple)) {
    add(self, (ReinsToken){"", .type = REINS_TOKEN_STRING}, skip_past(c + 3, triple));
    return;
  }
  while (*end && *end != *c && *end != '\n')
    end += !self->is_matlab && *end == '\\' && end[1] ? 2 : 1;
  const char *text = g_string_chunk_insert_len(self->reader->strings, c + 1, end - c - 1);
  add(self, (ReinsToken){text, .type = REINS_TOKEN_STRING}, end + (*end == *c));
}

static gboolean
is_transpose(const Scanner *self)
{
  const ReinsToken *last =
      self->tokens->len > 0 ? reins_token_at(self->tokens, self->tokens->len - 1) : NULL;
  return self->is_matlab && *self->c == '\'' && last && !self->is_spaced &&
         (last->type == REINS_TOKEN_NAME || last->type == REINS_TOKEN_NUMBER ||
          reins_token_is_any(last, ")]}'"));
}

static void
scan_number(Scanner *self)
{
  char *end;
  double number = g_ascii_strtod(self->c, &end);
  /* The dot of 2.*x or of 2... is no part of the number. */
  if (self->is_matlab && end[-1] == '.' && *end && strchr("*/^.", *end))
    end--;
  add(self, (ReinsToken){.type = REINS_TOKEN_NUMBER, .number = number}, end);
}

static void
scan_sign(Scanner *self)
{
  static const struct {
    const char *text;
    char sign;
  } long_signs[] = {{"**", '^'},
                    {".^", '^'},
                    {"./", '/'},
                    {"//", '/'},
                    {"%", '/'},
                    {"==", '<'},
                    {"~=", '<'},
                    {"!=", '<'},
                    {"<=", '<'},
                    {">=", '<'},
                    {"&&", '<'},
                    {"||", '<'},
                    {"&", '<'},
                    {"|", '<'},
                    {">", '<'},
                    {"!", '~'},
                    {"–", '-'},
                    {"−", '-'},
                    {".*", REINS_SIGN_TIMES_EACH},
                    {".'", REINS_SIGN_TRANSPOSE}};
  const char *end = g_utf8_next_char(self->c);
  ReinsToken token = {.type = REINS_TOKEN_SIGN, .sign = *self->c & 0x80 ? '?' : *self->c};
  for (gsize i = 0; i < G_N_ELEMENTS(long_signs); i++)
    if (*self->c == *long_signs[i].text && g_str_has_prefix(self->c, long_signs[i].text)) {
      token.sign = long_signs[i].sign;
      end = self->c + strlen(long_signs[i].text);
      break;
    }
  if (!innermost(self) && strchr(self->is_matlab ? "\n;," : "\n;", token.sign))
    token.type = REINS_TOKEN_BREAK;
  else if (token.sign == '\n')
    token.sign = ';';
  else if (strchr("([{", token.sign))
    g_string_append_c(self->brackets, token.sign);
  else if (strchr(")]}", token.sign) && innermost(self))
    g_string_truncate(self->brackets, self->brackets->len - 1);
  add(self, token, end);
}

static const char *
skip_name(const char *c)
{
  while (*c == '_' || g_unichar_isalnum(g_utf8_get_char(c)) || g_unichar_ismark(g_utf8_get_char(c)))
    c = g_utf8_next_char(c);
  return c;
}

GArray *
reins_scan_code(ReinsEquationReader *reader, const char *text, ReinsDialect dialect)
{
  g_autoptr(GString) brackets = g_string_new(NULL);
  Scanner self = {
      reader, reins_tokens_new(), brackets, text, text, 1, dialect == REINS_DIALECT_MATLAB};
  for (guint step = 1; *self.c && !reins_stopped_at(reader->progress, step); step++) {
    const char *c = self.c;
    if (skip_blank(&self))
      continue;
    if (g_ascii_isdigit(*c) || (*c == '.' && g_ascii_isdigit(c[1])))
      scan_number(&self);
    else if (skip_name(c) > c)
      add(&self, (ReinsToken){.type = REINS_TOKEN_NAME}, skip_name(c));
    else if ((*c == '"' || *c == '\'') && !is_transpose(&self))
      scan_string(&self);
    else
      scan_sign(&self);
  }
  add(&self, (ReinsToken){.type = REINS_TOKEN_END}, self.c);
  return self.tokens;
}
