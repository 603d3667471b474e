/* The tokens of mathematics, plain or in LaTeX. Comments, prose, equation numbers and LaTeX's
 * markup are left out, and a fraction becomes (…)/(…). */
#include "formats/equations/notation.h"

#include "base/limits.h"
#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define LONGEST_LIMIT 200

typedef struct {
  ReinsEquationReader *reader;
  const ReinsNotation *notation;
  GArray *tokens;
  const char *c;
  guint line, depth;
  guint n_braces; /* that are open, apart from those of arguments */
  guint first_prose, n_prose;
  GString *open; /* [ for a matrix, m for a typeset one, c for cases, and b for a mere [ */
  gboolean is_spaced, is_displayed;
  gboolean follows_brace, follows_for;
} Scanner;

static void scan_one(Scanner *self);

static void
add(Scanner *self, ReinsToken token)
{
  token.line = self->line;
  self->follows_for &= token.type == REINS_TOKEN_BREAK;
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
  const char *digits = g_string_chunk_insert_len(self->reader->strings, self->c, end - self->c);
  add(self, (ReinsToken){
                .spelling = digits,
                .type = REINS_TOKEN_NUMBER,
                .number = g_ascii_strtod(digits, NULL),
                .value = reins_expr_decimal(self->reader->dynamics.graph, digits, strlen(digits))});
  self->c = end;
}

static char
innermost(const Scanner *self)
{
  return self->open->len > 0 ? self->open->str[self->open->len - 1] : 'b';
}

static ReinsToken *
last_token(const Scanner *self)
{
  static ReinsToken start = {.type = REINS_TOKEN_BREAK, .sign = '\n'};
  return self->tokens->len > 0 ? reins_token_at(self->tokens, self->tokens->len - 1) : &start;
}

/* The end of a row, in a matrix or in cases. */
static void
end_row(Scanner *self)
{
  if (innermost(self) == 'c' && reins_token_is(last_token(self), ','))
    self->tokens->len--;
  if (!reins_token_is_any(last_token(self), "[{;"))
    add_sign(self, ';');
}

static void
refuse_dots(Scanner *self)
{
  add_fault(self, _("Reins does not guess what dots stand for; use \\sum, or an index with its "
                    "range, as in “i = 1, ..., 4”"));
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

/* Such as (3), (2.1) or (4b), at either end of a line; or (mass balance), well after it. */
static gboolean
skip_equation_number(Scanner *self)
{
  const ReinsToken *last = last_token(self);
  gboolean is_numbered = self->c[1] >= '1' && self->c[1] <= '9';
  const char *end =
      self->c + 1 + strspn(self->c + 1, is_numbered ? G_CSET_DIGITS "." : G_CSET_a_2_z " ");
  end += g_ascii_islower(*end);
  gboolean is_titled =
      end - self->c > 4 && self->is_spaced && self->tokens->len > 0 && self->c[-2] == ' ';
  if (!(is_numbered || is_titled) || *end != ')' || follows_sign(self, "+-*/^=(") ||
      (last->type == REINS_TOKEN_NAME && reins_names_function(last->key, -1)) ||
      !(last->sign == '\n' ||
        (ends_line(end + 1) && (self->is_spaced || last->type == REINS_TOKEN_BREAK))))
    return FALSE;
  self->c = end + 1;
  return TRUE;
}

static void
end_environment(Scanner *self, char kind)
{
  end_row(self);
  self->tokens->len -= reins_token_is(last_token(self), ';');
  add_sign(self, kind == 'm' ? ']' : '}');
}

static void
scan_environment(Scanner *self, gboolean begins)
{
  const char *start = self->c + (*self->c == '{');
  g_autofree char *name = g_strndup(start, strspn(start, G_CSET_a_2_z G_CSET_A_2_Z));
  skip_group(self, '{', '}');
  if (begins && reins_word_is_listed(name, -1, "array alignat alignedat IEEEeqnarray"))
    skip_group(self, '{', '}');
  gboolean is_term = follows_sign(self, "=+-*("), follows_brace = self->follows_brace;
  self->follows_brace = FALSE;
  char kind = innermost(self);
  if (!begins && kind != 'b') {
    g_string_truncate(self->open, self->open->len - 1);
    end_environment(self, kind);
  } else if (begins && (g_str_has_suffix(name, "cases")
                            ? is_term || last_token(self)->type == REINS_TOKEN_NAME
                            : follows_brace && is_term)) {
    g_string_append_c(self->open, 'c');
    add_sign(self, '{');
  } else if (begins && (reins_word_is_listed(name, -1, "bmatrix pmatrix Bmatrix bsmallmatrix") ||
                        (follows_sign(self, "(") &&
                         reins_word_is_listed(name, -1, "array matrix smallmatrix")))) {
    g_string_append_c(self->open, 'm');
    add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '[', .is_whole = TRUE});
    /* Brackets around it hold no arguments. */
    last_token(self)[-(self->tokens->len > 1)].is_whole |=
        self->tokens->len > 1 && reins_token_is(last_token(self) - 1, '(');
  } else if (g_ascii_tolower(*name) == 'v' && g_str_equal(name + 1, "matrix")) {
    add_fault(self, _("Write out a determinant"));
  } else {
    self->is_displayed = begins;
    add_break(self, ';');
  }
}

/* A limit of a sum, without its blanks and markup. */
static const char *
scan_limit(Scanner *self, char sign)
{
  g_autoptr(GString) text = g_string_new(NULL);
  const char *start = self->c + strspn(self->c, " ");
  if (*start != sign)
    return "";
  self->c = ++start;
  skip_group(self, *start == '(' ? '(' : '{', *start == '(' ? ')' : '}');
  self->c += self->c > start           ? 0
             : g_ascii_isdigit(*start) ? strspn(start, G_CSET_DIGITS)
                                       : g_ascii_isalpha(*start);
  for (const char *c = start; c < self->c && text->len < LONGEST_LIMIT; c++)
    if (g_str_has_prefix(c, "\\substack"))
      c += strlen("substack");
    else if (!strchr("{}() \\", *c))
      g_string_append_c(text, *c);
  return g_string_chunk_insert(self->reader->strings, text->str);
}

static void
scan_sum(Scanner *self, char sign)
{
  const char *upper = scan_limit(self, '^'), *lower = scan_limit(self, '_');
  add(self, (ReinsToken){lower, *upper ? upper : scan_limit(self, '^'), .type = REINS_TOKEN_SIGN,
                         .sign = sign});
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
    for (self->c++; *self->c && *self->c != '=' && self->tokens->len <= REINS_MOST_TOKENS &&
                    (*self->c != '}' || self->n_braces > outside);)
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
    self->c++;
    add_number(self, self->c + strspn(self->c, G_CSET_DIGITS));
    self->c += *self->c == ']';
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
  /* A brace that gathers equations or cases has no partner. */
  self->follows_brace =
      symbol == '{' && g_str_has_prefix(self->c + strspn(self->c, " \n"), "\\begin");
  if (self->follows_brace || (symbol == '{' && last_token(self)->type == REINS_TOKEN_BREAK &&
                              !follows_sign(self, "=+-*/(") && ends_line(self->c)))
    return;
  if (symbol == '{' || symbol == '}' || symbol == '|')
    add_sign(self, symbol == '{' ? '(' : symbol == '}' ? ')' : '|');
  else if (symbol == '\\' && innermost(self) != 'b')
    end_row(self);
  else if (symbol && strchr("\\[]()", symbol))
    add_break(self, ';');
  else if (!ends_line(self->c))
    add_fault(self, _("A backslash is not expected here; write an inverse as M^-1"));
}

static gboolean
scan_sign_command(Scanner *self, const char *name)
{
  static const struct {
    const char *commands;
    char sign;
  } signs[] = {{"cdot times ast", '*'},
               {"div", '/'},
               {"over", 'o'},
               {"lvert rvert vert lVert rVert Vert mid", '|'},
               {"equiv triangleq coloneqq approx", '='},
               {"lbrace lbrack", '('},
               {"rbrace rbrack", ')'},
               {"lt", '<'},
               {"gt", '>'},
               {"le leq leqslant", 'l'},
               {"ge geq geqslant", 'g'},
               {"ne neq", 'n'},
               {"in", 'i'},
               {"land wedge", '&'},
               {"lor vee", 'v'}};
  for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
    if (reins_word_is_listed(name, -1, signs[i].commands)) {
      add(self, (ReinsToken){.spelling = reins_reader_print(self->reader, "\\%s", name),
                             .type = REINS_TOKEN_SIGN,
                             .sign = signs[i].sign,
                             .is_whole = *name == 't'});
      return TRUE;
    }
  return FALSE;
}

static void
scan_function(Scanner *self, const char *name)
{
  add_word(self, g_string_chunk_insert_const(self->reader->strings, name));
  gboolean is_root = g_str_equal(name, "sqrt");
  if (is_root && *self->c == '[') {
    add_sign(self, '_');
    add_sign(self, '(');
    for (self->c++; *self->c && !strchr("]\\\n", *self->c);)
      scan_one(self);
    self->c += *self->c == ']';
    add_sign(self, ')');
  } else if (g_str_equal(name, "log") && *self->c == '_') {
    self->c++;
    add_sign(self, '_');
    scan_argument(self);
  }
  if (is_root && self->c[strspn(self->c, " ")] != '(')
    scan_argument(self);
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
                                  "documentclass usepackage section subsection title author hline "
                                  "paragraph maketitle noindent")) {
    self->c += *self->c == '*';
    skip_group(self, '[', ']');
    skip_group(self, '{', '}');
  } else if (reins_word_is_listed(name, -1, "quad qquad")) {
    self->is_spaced = TRUE;
    if (innermost(self) == 'b')
      add_break(self, '&');
  } else if (reins_word_is_listed(name, -1, "text textrm mathrm mbox si unit")) {
    self->is_spaced = TRUE;
  } else if (reins_word_is_listed(name, -1, "sum prod")) {
    scan_sum(self, *name == 's' ? 'S' : 'P');
  } else if (g_str_equal(name, "forall")) {
    self->follows_for = TRUE;
  } else if (reins_word_is_listed(name, -1, "pm mp")) {
    add_fault(self, _("The sign ± gives two models; choose + or -"));
  } else if (g_str_equal(name, "int")) {
    add_fault(self, _("Give an integral a name, and write the equation of its derivative"));
  } else if (reins_word_is_listed(name, -1, "partial d dd ud diff")) {
    add_word(self, "d");
  } else if (reins_word_is_listed(name, -1, "dots ldots cdots vdots ddots")) {
    refuse_dots(self);
  } else if (reins_names_function(name, -1)) {
    scan_function(self, name);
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
  static const struct {
    const char *mark;
    long divisor; /* of 1 for a percentage, and of π for an angle */
  } marks[] = {{"\\%", 100}, {"°C", 1}, {"°", 180}, {"^\\circ", 180}, {"^{\\circ}", 180}};
  ReinsExpressions *graph = self->reader->dynamics.graph;
  for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
    if (g_str_has_prefix(self->c + (*self->c == ' '), marks[i].mark)) {
      self->c += (*self->c == ' ') + strlen(marks[i].mark);
      ReinsExpr value = reins_expr_multiply(graph, last_token(self)->value,
                                            marks[i].divisor == 180 ? REINS_PI : REINS_ONE);
      last_token(self)->value =
          reins_expr_divide(graph, value, reins_expr_ratio(graph, marks[i].divisor, 1));
    }
}

static gboolean
scan_range(Scanner *self)
{
  ReinsToken range;
  const ReinsToken *last = last_token(self);
  gboolean may_start = last->type == REINS_TOKEN_BREAK || reins_token_is_any(last, ",R") ||
                       self->follows_for || (self->is_spaced && *self->c == '(');
  const char *end =
      may_start && innermost(self) == 'b' ? reins_scan_range(self->reader, self->c, &range) : NULL;
  if (!end)
    return FALSE;
  range.is_whole = self->follows_for;
  self->follows_for = FALSE;
  if (!reins_token_is(last, ','))
    add_break(self, '&');
  add(self, range);
  add_break(self, '&');
  self->c = end + (*end == ':');
  return TRUE;
}

/* Words in \text that label the equation. */
static gboolean
is_label(const Scanner *self, const ReinsToken *name, const char *end)
{
  const ReinsToken *last = last_token(self);
  return g_str_has_prefix(self->c, "\\text") && name->order == 0 && innermost(self) == 'b' &&
         (*name->key == '(' || g_str_has_suffix(name->key, ":") ||
          (last->type == REINS_TOKEN_BREAK && !follows_sign(self, "=+-*/") && ends_line(end) &&
           !(self->tokens->len > 1 && reins_token_is_any(last - 1, "=+-*/"))));
}

/* sin2θ, as a PDF file gives both sin²θ and sin 2θ. */
static gboolean
has_flattened_function(const char *word)
{
  for (const char *c = word; (c = strpbrk(c + 1, G_CSET_DIGITS));)
    if (c - word >= 3 && reins_word_is_listed(c - 3, 3, "sin cos tan") &&
        !reins_names_function(word, -1))
      return TRUE;
  return FALSE;
}

static gboolean
scan_name(Scanner *self)
{
  ReinsToken name;
  gsize length = strspn(self->c, G_CSET_a_2_z);
  if (self->c[length] == '_' && strchr("{(", self->c[length + 1]) &&
      reins_word_is_listed(self->c, (gssize)length, "sum prod")) {
    self->c += length;
    scan_sum(self, length == 3 ? 'S' : 'P');
    return TRUE;
  }
  const char *end = reins_scan_name(self->reader, self->notation, self->c, &name);
  if (!end)
    return FALSE;
  gssize first_word = name.is_quoted ? 0 : (gssize)strcspn(name.key, " .,");
  if (innermost(self) == 'c' &&
      reins_word_is_listed(name.key, first_word, REINS_BRANCH_WORDS " for and or")) {
    if (!reins_token_is(last_token(self), ',') || strchr("ao", *name.key))
      add_sign(self, *name.key == 'a' ? '&' : g_str_equal(name.key, "or") ? 'v' : ',');
  } else if (reins_word_is_listed(name.key, first_word, REINS_JOINING_WORDS)) {
    add_break(self, ';');
  } else if (reins_word_is_listed(name.key, first_word, REINS_BRANCH_WORDS)) {
    add_fault(self, _("Write a branch with \\begin{cases}, or with min, max and sign"));
  } else if (reins_word_is_listed(name.key, first_word, "for all each") &&
             (self->follows_for || *name.key == 'f')) {
    self->follows_for = TRUE;
    add_break(self, '&');
  } else if (reins_word_is_listed(name.key, first_word, REINS_LOOP_WORDS)) {
    add_fault(self, _("A sum needs the range of its index, as in \\sum_{j=1}^{4}"));
  } else if (!name.is_quoted && self->notation->may_lack_scripts &&
             has_flattened_function(name.key)) {
    add_fault(self, _("Write sin^2(x) or sin(2x), since this may be either"));
  } else if (!is_label(self, &name, end)) {
    add(self, name);
  }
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
    refuse_dots(self);
    return;
  }
  self->c += 1 + strspn(self->c + 1, " \t");
  self->line++;
}

static gboolean
ends_operand(char c)
{
  return g_ascii_isalnum(c) || strchr(")}'", c) || c & 0x80;
}

/* Whether the bracket before the cursor is a matrix, as in [a; b], [1 0] and [a b]^T. */
static gboolean
lists_entries(const Scanner *self)
{
  const char *c = self->c;
  gboolean has_gap = FALSE, has_list = FALSE;
  if (g_str_has_prefix(c + strspn(c, " \n"), "\\begin"))
    return FALSE;
  for (int depth = 0; *c != ']' || depth > 0; c++) {
    if (!*c || *c == '=' ||
        (depth += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL)) < 0 ||
        depth > REINS_MAX_NESTING)
      return FALSE;
    const char *next = c[1] == ' ' && *c != ' ' ? c + 1 + strspn(c + 1, " ") : c + 1;
    gboolean is_gap = depth == 0 && next > c + 1 && ends_operand(*c) &&
                      (ends_operand(*next) || *next == '\\' || (*next == '-' && next[1] != ' '));
    has_list |= (depth == 0 &&
                 (*c == ';' || (*c == ',' && !(g_ascii_isdigit(c[-1]) && g_ascii_isdigit(c[1]) &&
                                               !self->notation->has_matrices)))) ||
                (is_gap && g_ascii_isdigit(*c) && g_ascii_isdigit(*next) &&
                 !self->notation->may_lack_scripts);
    has_gap |= is_gap;
  }
  gboolean is_transposed = c[1] == '\'' || (c[1] == '^' && strchr("T\\", c[2 + (c[2] == '{')]));
  return has_list ||
         (has_gap && (is_transposed || (self->notation->has_matrices && follows_sign(self, "=") &&
                                        (ends_line(c + 1) || strchr(",;", c[1]) ||
                                         self->c[0] == '0' || self->c[0] == '1'))));
}

static void
scan_bracket(Scanner *self, char bracket)
{
  gboolean is_matrix =
      bracket == '[' ? lists_entries(self) : bracket == ']' && innermost(self) == '[';
  if (bracket == '[')
    g_string_append_c(self->open, is_matrix ? '[' : innermost(self) == '[' ? 'b' : innermost(self));
  else if (bracket == ']' && self->open->len > 0)
    g_string_truncate(self->open, self->open->len - 1);
  self->n_braces += (bracket == '{') - (bracket == '}' && self->n_braces > 0);
  add_sign(self, is_matrix ? bracket : strchr("([{", bracket) ? '(' : ')');
}

/* Those of more than one character. */
static gboolean
scan_long_sign(Scanner *self)
{
  static const struct {
    const char *text;
    char sign;
  } signs[] = {{"<=", 'l'},
               {">=", 'g'},
               {"!=", 'n'},
               {":=", '='},
               {"=:", '='},
               {"==", '='},
               {"**", '^'},
               {"∈", 'i'},
               {"^\\top", 'T'},
               {"^{\\top}", 'T'},
               {"^{\\top }", 'T'},
               {"^\\intercal", 'T'},
               {"^{\\intercal}", 'T'},
               {"^\\mathsf{T}", 'T'},
               {"^{\\mathsf{T}}", 'T'},
               {"^\\mathrm{T}", 'T'},
               {"^{\\mathrm{T}}", 'T'}};
  for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
    if (*self->c == *signs[i].text && g_str_has_prefix(self->c, signs[i].text)) {
      add(self, (ReinsToken){
                    .spelling = signs[i].text,
                    .type = REINS_TOKEN_SIGN,
                    .sign = signs[i].sign == '=' && innermost(self) == 'c' ? 'e' : signs[i].sign});
      self->c += strlen(signs[i].text);
      return TRUE;
    }
  return FALSE;
}

static void
scan_other(Scanner *self)
{
  const char *c = self->c;
  if (scan_long_sign(self))
    return;
  self->c = g_utf8_next_char(c);
  char inside = innermost(self);
  if (g_str_has_prefix(c, "...")) {
    self->c = c + 3;
    scan_dots(self);
  } else if (inside != 'b' && *c == ';') {
    end_row(self);
  } else if (inside != 'b' && (*c == '&' || (*c == '=' && inside == 'c'))) {
    add_sign(self, *c == '&' ? ',' : 'e');
  } else if (strchr(";$&", *c)) {
    add_break(self, *c == '&' ? '&' : ';');
  } else if (g_str_has_prefix(c, "{}")) {
    self->c++;
  } else if (strchr("([{)]}", *c)) {
    scan_bracket(self, *c);
  } else if (strchr("+-*/^=,|<>:'", *c)) {
    add_sign(self, *c);
  } else if (*c != '.' && *c != '`') {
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
    if (innermost(self) == '[' && !follows_sign(self, "+-*/,"))
      end_row(self);
    else if (self->depth == 0 && innermost(self) == 'b')
      add_break(self, '\n');
    self->line++;
    self->c++;
  } else if (g_ascii_isspace(*c) || *c == '~') {
    self->is_spaced = TRUE;
    self->c++;
  } else if (starts_comment(c)) {
    self->c += strcspn(c, "\n");
  } else if (scan_range(self)) {
    return;
  } else if (g_ascii_isdigit(*c) || (*c == '.' && g_ascii_isdigit(c[1]))) {
    scan_number(self);
  } else if (*c == '(' ? !skip_equation_number(self) : !scan_name(self)) {
    (*c == '\\' ? scan_command : scan_other)(self);
  }
}
/* NOLINTEND(misc-no-recursion) */

/* A line of words. */
static gboolean
is_prose(const Scanner *self)
{
  const char *c = self->c + strspn(self->c, " \t");
  if (self->is_displayed || self->notation->is_page || innermost(self) != 'b' ||
      !g_unichar_isalpha(g_utf8_get_char(c)) || follows_sign(self, "=+-*/(") ||
      reins_word_is_listed(c, (gssize)strcspn(c, " (\n"), "if else for while end"))
    return FALSE;
  gboolean has_word = FALSE;
  for (; *c && *c != '\n' && !starts_comment(c); c = g_utf8_next_char(c)) {
    gsize length = strspn(c, G_CSET_a_2_z G_CSET_A_2_Z);
    if (strchr("=+*", *c) || g_str_has_prefix(c, "/dt"))
      return FALSE;
    has_word |=
        g_unichar_iswide(g_utf8_get_char(c)) ||
        (length > 2 && !reins_greek_letter(c, length) && !reins_names_function(c, (gssize)length));
    c += length > 0 ? length - 1 : 0;
  }
  return has_word && !g_str_has_prefix(c, "\ndt") && !g_str_has_prefix(c, "\n=");
}

GArray *
reins_scan_mathematics(ReinsEquationReader *reader, const ReinsNotation *notation, const char *text)
{
  g_autoptr(GString) open = g_string_new(NULL);
  Scanner self = {reader, notation, reins_tokens_new(), text, 1, .open = open};
  for (guint step = 1; *self.c && !reins_stopped_at(reader->progress, step); step++) {
    if (self.tokens->len > REINS_MOST_TOKENS) {
      reins_reader_fault(reader, self.line,
                         _("Written out, the equations are past the limit of %d symbols"),
                         REINS_MOST_TOKENS);
      self.tokens->len = 0;
      break;
    }
    if ((self.c != text && self.c[-1] != '\n') || !is_prose(&self)) {
      scan_one(&self);
      continue;
    }
    self.c += strcspn(self.c, "\n");
    self.first_prose = self.n_prose++ == 0 ? self.line : self.first_prose;
  }
  add(&self, (ReinsToken){.type = REINS_TOKEN_END});
  if (self.n_prose > 0)
    reins_remark(reader->result->remarks,
                 ngettext("%u line of words was left out: line %u.",
                          "%u lines of words were left out, from line %u on.", self.n_prose),
                 self.n_prose, self.first_prose);
  return self.tokens;
}
