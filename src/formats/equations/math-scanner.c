/* The tokens of mathematics, plain or in LaTeX. Comments, prose, equation numbers and LaTeX's
 * markup are left out, and a fraction becomes (…)/(…). */
#include "formats/equations/notation.h"

#include "base/limits.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define LONGEST_ROW 200

typedef struct {
  ReinsEquationReader *reader;
  const ReinsNotation *notation;
  GArray *tokens;
  const char *c;
  guint line, depth;
  guint n_braces; /* that are open, apart from those of arguments */
  guint first_prose, n_prose;
  gboolean is_spaced, is_displayed;
} Scanner;

static void scan_one(Scanner *self);

static void
add(Scanner *self, ReinsToken token)
{
  token.line = self->line;
  token.is_spaced = self->is_spaced;
  self->is_spaced = FALSE;
  g_array_append_val(self->tokens, token);
}

static void
add_sign(Scanner *self, char sign)
{
  add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = sign});
}

static void
add_break(Scanner *self, char sign)
{
  add(self, (ReinsToken){.type = REINS_TOKEN_BREAK, .sign = sign});
}

static void
add_fault(Scanner *self, const char *message)
{
  add(self, (ReinsToken){message, .type = REINS_TOKEN_FAULT});
}

static void
add_number(Scanner *self, const char *end)
{
  g_autofree char *digits = g_strndup(self->c, end - self->c);
  add(self, (ReinsToken){
                .type = REINS_TOKEN_NUMBER,
                .number = g_ascii_strtod(digits, NULL),
                .value = reins_expr_decimal(self->reader->dynamics.graph, digits, strlen(digits))});
  self->c = end;
}

static void
add_word(Scanner *self, const char *word)
{
  add(self, (ReinsToken){word, word, .type = REINS_TOKEN_NAME, .is_whole = TRUE});
}

/* The last token, across the ends of a few lines. */
static gboolean
follows_sign(const Scanner *self, const char *signs)
{
  guint count = self->tokens->len;
  for (int i = 0; i < 4 && count > 0 && reins_token_at(self->tokens, count - 1)->sign == '\n'; i++)
    count--;
  return count > 0 && reins_token_is_any(reins_token_at(self->tokens, count - 1), signs);
}

static gboolean
starts_comment(const char *c)
{
  return *c == '#' || *c == '%' || g_str_has_prefix(c, "//") || g_str_has_prefix(c, "```");
}

static gboolean
ends_line(const char *c)
{
  c += strspn(c, " \t,.;");
  return !*c || *c == '\n' || starts_comment(c) || g_str_has_prefix(c, "\\\\");
}

static void
skip_group(Scanner *self, char opener, char closer)
{
  for (int depth = 0; *self->c && *self->c != '\n' && (depth > 0 || *self->c == opener);) {
    depth += (*self->c == opener) - (*self->c == closer);
    self->c++;
    if (depth == 0)
      return;
  }
}

/* Such as (3), (2.1) or (4b), at either end of a line. */
static gboolean
skip_equation_number(Scanner *self)
{
  const char *end = self->c + 1 + strspn(self->c + 1, G_CSET_DIGITS ".");
  end += g_ascii_islower(*end);
  gboolean starts_line =
      self->tokens->len == 0 || reins_token_at(self->tokens, self->tokens->len - 1)->sign == '\n';
  if (self->c[1] < '1' || self->c[1] > '9' || *end != ')' || follows_sign(self, "+-*/^=") ||
      !(starts_line || ends_line(end + 1)))
    return FALSE;
  self->c = end + 1;
  return TRUE;
}

static void
scan_environment(Scanner *self, gboolean begins)
{
  const char *start = self->c + (*self->c == '{');
  g_autofree char *name = g_strndup(start, strspn(start, G_CSET_a_2_z G_CSET_A_2_Z));
  skip_group(self, '{', '}');
  if (begins && reins_word_is_listed(name, -1, "array alignat alignedat IEEEeqnarray"))
    skip_group(self, '{', '}');
  if (!reins_word_is_listed(name, -1, "document subequations"))
    self->is_displayed = begins;
  if (begins && g_str_has_suffix(name, "matrix") && (*name != 'm' || follows_sign(self, "(=")))
    add_fault(self, reins_refusal_text(REINS_REFUSE_MATRIX));
  else if (begins && follows_sign(self, "=+-*(") && !g_str_has_prefix(name, "align"))
    add_fault(self, reins_refusal_text(REINS_REFUSE_BRANCH));
  else
    add_break(self, ';');
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static void
scan_argument(Scanner *self)
{
  self->c += strspn(self->c, " \t");
  if (self->depth == REINS_MAX_NESTING) {
    add_fault(self, reins_refusal_text(REINS_REFUSE_NESTING));
    return;
  }
  self->depth++;
  add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '(', .is_whole = TRUE});
  if (*self->c == '{') {
    guint outside = self->n_braces;
    for (self->c++; *self->c && *self->c != '=' && (*self->c != '}' || self->n_braces > outside);)
      scan_one(self);
    if (*self->c == '}')
      self->c++;
    else
      add_fault(self, _("A bracket is not closed"));
  } else if (g_ascii_isdigit(*self->c)) {
    add_number(self, self->c + 1);
  } else if (*self->c) {
    scan_one(self);
  }
  add_sign(self, ')');
  self->depth--;
}

static void
scan_fraction(Scanner *self)
{
  scan_argument(self);
  add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '/', .is_whole = TRUE});
  scan_argument(self);
}

/* \dv{x}{t} and \dv[2]{x}{t}, of the package physics. */
static void
scan_short_derivative(Scanner *self)
{
  add_word(self, "d");
  if (*self->c == '[' && g_ascii_isdigit(self->c[1])) {
    add_sign(self, '^');
    add(self, (ReinsToken){.type = REINS_TOKEN_NUMBER, .number = self->c[1] - '0'});
    skip_group(self, '[', ']');
  }
  scan_argument(self);
  add_sign(self, '/');
  add_word(self, "d");
  scan_argument(self);
}

static void
scan_symbol_command(Scanner *self)
{
  char symbol = *self->c;
  self->c += symbol && strchr("\\[](){}|", symbol);
  if (symbol == '\\' && self->c[0] == '[' && g_ascii_isdigit(self->c[1]))
    skip_group(self, '[', ']');
  if (symbol == '[' || symbol == ']')
    self->is_displayed = symbol == '[';
  /* A brace that gathers the equations has no partner. */
  if (symbol == '{' && !follows_sign(self, "=+-*/(") &&
      (ends_line(self->c) || g_str_has_prefix(self->c + strspn(self->c, " "), "\\begin")))
    return;
  if (symbol == '{' || symbol == '}' || symbol == '|')
    add_sign(self, symbol == '{' ? '(' : symbol == '}' ? ')' : '|');
  else if (symbol && strchr("\\[]()", symbol))
    add_break(self, ';');
  else if (!ends_line(self->c))
    add_fault(self, reins_refusal_text(REINS_REFUSE_MATRIX));
}

static gboolean
scan_sign_command(Scanner *self, const char *name)
{
  static const struct {
    const char *commands;
    char sign;
  } signs[] = {{"cdot times ast", '*'},
               {"div over", '/'},
               {"pm mp", '+'},
               {"lvert rvert vert", '|'},
               {"equiv triangleq coloneqq approx", '='},
               {"le leq ge geq ne neq in", '<'}};
  for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
    if (reins_word_is_listed(name, -1, signs[i].commands)) {
      add_sign(self, signs[i].sign);
      return TRUE;
    }
  return FALSE;
}

static void
scan_command(Scanner *self)
{
  gsize length = strspn(++self->c, G_CSET_a_2_z G_CSET_A_2_Z);
  g_autofree char *name = g_strndup(self->c, length);
  self->c += length;
  if (length == 0) {
    scan_symbol_command(self);
  } else if (reins_word_is_listed(name, -1, "frac dfrac tfrac cfrac nicefrac")) {
    scan_fraction(self);
  } else if (reins_word_is_listed(name, -1, "dv odv")) {
    scan_short_derivative(self);
  } else if (reins_word_is_listed(name, -1, "begin end")) {
    scan_environment(self, *name == 'b');
  } else if (reins_word_is_listed(name, -1,
                                  "label tag hspace vspace phantom hphantom vphantom intertext "
                                  "documentclass usepackage section subsection title author text "
                                  "paragraph maketitle noindent")) {
    self->c += *self->c == '*';
    skip_group(self, '[', ']');
    skip_group(self, '{', '}');
  } else if (reins_word_is_listed(name, -1, "quad qquad")) {
    add_break(self, '&');
  } else if (reins_word_is_listed(name, -1, "partial d dd ud diff")) {
    add_word(self, "d");
  } else if (reins_word_is_listed(name, -1, "sum prod int dots ldots cdots vdots forall")) {
    add_fault(self, reins_refusal_text(REINS_REFUSE_LOOP));
  } else if (reins_names_function(name, -1)) {
    add_word(self, g_string_chunk_insert_const(self->reader->strings, name));
  } else if (!scan_sign_command(self, name)) {
    add_fault(self, reins_reader_print(self->reader, _("Reins does not know the command “\\%s”"),
                                       reins_excerpt(name).text));
  }
}

static void
scan_number(Scanner *self)
{
  const char *end = self->c + strspn(self->c, G_CSET_DIGITS);
  if (*end == '.' && end[1] != '.')
    end += 1 + strspn(end + 1, G_CSET_DIGITS);
  const char *exponent =
      *end == 'e' || *end == 'E' ? end + 1 + (end[1] == '-' || end[1] == '+') : NULL;
  if (exponent && g_ascii_isdigit(*exponent))
    end = exponent + strspn(exponent, G_CSET_DIGITS);
  add_number(self, end);
}

static gboolean
scan_name(Scanner *self)
{
  ReinsToken name;
  const char *end = reins_scan_name(self->reader, self->notation, self->c, &name);
  if (!end)
    return FALSE;
  gssize first_word = name.is_quoted ? 0 : (gssize)strcspn(name.key, " ");
  if (reins_word_is_listed(name.key, first_word, REINS_JOINING_WORDS))
    add_break(self, ';');
  else if (reins_word_is_listed(name.key, first_word, REINS_BRANCH_WORDS))
    add_fault(self, reins_refusal_text(REINS_REFUSE_BRANCH));
  else if (reins_word_is_listed(name.key, first_word, REINS_LOOP_WORDS))
    add_fault(self, reins_refusal_text(REINS_REFUSE_LOOP));
  else
    add(self, name);
  self->c = end;
  return TRUE;
}

/* After an expression they continue the line, as in MATLAB. Elsewhere they stand for "and so on".
 */
static void
scan_dots(Scanner *self)
{
  self->c += strspn(self->c, " \t");
  if (*self->c != '\n' || self->tokens->len == 0 ||
      reins_token_at(self->tokens, self->tokens->len - 1)->type == REINS_TOKEN_BREAK) {
    add_fault(self, reins_refusal_text(REINS_REFUSE_LOOP));
    return;
  }
  self->c += 1 + strspn(self->c + 1, " \t");
  self->line++;
}

/* As in [1 2; 3 4], after the bracket. */
static gboolean
lists_entries(const char *c)
{
  for (int i = 0; i < LONGEST_ROW && c[i] && !strchr("[]\n", c[i]); i++)
    if (c[i] == ';' || (g_ascii_isdigit(c[i]) && c[i + 1] == ' ' && g_ascii_isdigit(c[i + 2])))
      return TRUE;
  return FALSE;
}

static void
scan_other(Scanner *self)
{
  const char *c = self->c;
  self->c = g_utf8_next_char(c);
  if (g_str_has_prefix(c, "...")) {
    self->c = c + 3;
    scan_dots(self);
  } else if (strchr(";$&", *c)) {
    self->is_displayed ^= g_str_has_prefix(c, "$$");
    add_break(self, *c == '&' ? '&' : ';');
  } else if (strchr("<>:=*", *c) && (c[1] == '=' || (*c == '*' && c[1] == '*'))) {
    self->c++;
    add_sign(self, *c == '*' ? '^' : strchr("<>", *c) ? '<' : '=');
  } else if (g_str_has_prefix(c, "{}")) {
    self->c++;
  } else if (*c == '[' && lists_entries(self->c)) {
    add_fault(self, reins_refusal_text(REINS_REFUSE_MATRIX));
    self->c += strcspn(self->c, "\n");
  } else if (strchr("([{)]}", *c)) {
    self->n_braces += (*c == '{') - (*c == '}' && self->n_braces > 0);
    add_sign(self, strchr("([{", *c) ? '(' : ')');
  } else if (strchr("+-*/^=,|<>:", *c)) {
    add_sign(self, *c);
  } else if (g_str_has_prefix(c, "∑") || g_str_has_prefix(c, "∏") || g_str_has_prefix(c, "∫")) {
    add_fault(self, reins_refusal_text(REINS_REFUSE_LOOP));
  } else if (*c == '@') {
    add_fault(self, reins_refusal_text(REINS_REFUSE_MATRIX));
  } else if (*c != '.') {
    g_autofree char *character = g_strndup(c, self->c - c);
    add_fault(self, reins_reader_print(self->reader, _("“%s” is not expected here"),
                                       reins_excerpt(character).text));
  }
}

static void
scan_one(Scanner *self)
{
  const char *c = self->c;
  if (*c == '\n') {
    if (self->depth == 0)
      add_break(self, '\n');
    self->line++;
    self->c++;
  } else if (g_ascii_isspace(*c) || *c == '~') {
    self->is_spaced = TRUE;
    self->c++;
  } else if (starts_comment(c)) {
    self->c += strcspn(c, "\n");
  } else if (g_ascii_isdigit(*c) || (*c == '.' && g_ascii_isdigit(c[1]))) {
    scan_number(self);
  } else if (*c == '(' ? !skip_equation_number(self) : !scan_name(self)) {
    (*c == '\\' ? scan_command : scan_other)(self);
  }
}
/* NOLINTEND(misc-no-recursion) */

/* A line of words, whose only formulas are between dollars. */
static gboolean
is_prose(const Scanner *self)
{
  const char *c = self->c + strspn(self->c, " \t");
  if (self->is_displayed ||
      !(g_unichar_isalpha(g_utf8_get_char(c)) || (*c == '$' && c[1] != '$')) ||
      follows_sign(self, "=+-*/(") ||
      reins_word_is_listed(c, (gssize)strcspn(c, " (\n"), "if else for while"))
    return FALSE;
  gboolean has_word = FALSE, is_formula = FALSE;
  for (; *c && *c != '\n' && !starts_comment(c); c = g_utf8_next_char(c)) {
    gsize length = strspn(c, G_CSET_a_2_z G_CSET_A_2_Z);
    is_formula ^= *c == '$';
    if (!is_formula && (strchr("=+*", *c) || g_str_has_prefix(c, "/dt")))
      return FALSE;
    has_word |= !is_formula && (g_unichar_iswide(g_utf8_get_char(c)) ||
                                (length > 2 && !reins_greek_letter(c, length) &&
                                 !reins_names_function(c, (gssize)length)));
    c += length > 0 ? length - 1 : 0;
  }
  return has_word && !g_str_has_prefix(c, "\ndt") && !g_str_has_prefix(c, "\n=");
}

/* "where $q = k h$" defines q. */
static void
scan_prose(Scanner *self)
{
  const char *end = self->c + strcspn(self->c, "\n");
  for (const char *open; self->c < end && (open = memchr(self->c, '$', end - self->c));) {
    const char *close = memchr(open + 1, '$', end - open - 1);
    if (!close)
      break;
    add_break(self, ';');
    for (self->c = open + 1; self->c < close && memchr(open, '=', close - open);)
      scan_one(self);
    add_break(self, ';');
    self->c = MAX(self->c, close + 1);
  }
  self->c = MAX(self->c, end);
  if (self->n_prose++ == 0)
    self->first_prose = self->line;
}

GArray *
reins_scan_mathematics(ReinsEquationReader *reader, const ReinsNotation *notation, const char *text)
{
  Scanner self = {reader, notation, reins_tokens_new(), text, 1};
  for (guint step = 1; *self.c && !reins_stopped_at(reader->progress, step); step++)
    if ((self.c == text || self.c[-1] == '\n') && is_prose(&self))
      scan_prose(&self);
    else
      scan_one(&self);
  add(&self, (ReinsToken){.type = REINS_TOKEN_END});
  if (self.n_prose > 0)
    reins_remark(reader->result->remarks,
                 ngettext("%u line of words was left out: line %u.",
                          "%u lines of words were left out, from line %u on.", self.n_prose),
                 self.n_prose, self.first_prose);
  return self.tokens;
}
