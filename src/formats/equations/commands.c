/* The tokens of LaTeX's commands and environments. A fraction becomes (…)/(…). */
#include "formats/equations/math-scanner.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define LONGEST_LIMIT 200

static void
skip_group(ReinsMathScanner *self, char opener, char closer)
{
  for (int depth = 0; *self->c && *self->c != '\n' && (depth > 0 || *self->c == opener);) {
    depth += (*self->c == opener) - (*self->c == closer);
    self->c++;
    if (depth == 0)
      return;
  }
}

static void
end_environment(ReinsMathScanner *self, char kind)
{
  reins_scanner_end_row(self);
  self->tokens->len -= reins_token_is(reins_scanner_last(self), ';');
  reins_scanner_add_sign(self, kind == 'm' ? ']' : '}');
}

static void
scan_environment(ReinsMathScanner *self, gboolean begins)
{
  const char *start = self->c + (*self->c == '{');
  g_autofree char *name = g_strndup(start, strspn(start, G_CSET_a_2_z G_CSET_A_2_Z));
  skip_group(self, '{', '}');
  if (begins && reins_word_is_listed(name, -1, "array alignat alignedat IEEEeqnarray"))
    skip_group(self, '{', '}');
  gboolean is_term = reins_scanner_follows(self, "=+-*("), follows_brace = self->follows_brace;
  self->follows_brace = FALSE;
  char kind = reins_scanner_innermost(self);
  if (!begins && kind != 'b') {
    g_string_truncate(self->open, self->open->len - 1);
    end_environment(self, kind);
  } else if (begins && (g_str_has_suffix(name, "cases")
                            ? is_term || reins_scanner_last(self)->type == REINS_TOKEN_NAME
                            : follows_brace && is_term)) {
    g_string_append_c(self->open, 'c');
    reins_scanner_add_sign(self, '{');
  } else if (begins && (reins_word_is_listed(name, -1, "bmatrix pmatrix Bmatrix bsmallmatrix") ||
                        (reins_scanner_follows(self, "(") &&
                         reins_word_is_listed(name, -1, "array matrix smallmatrix")))) {
    /* Brackets around it hold no arguments. */
    if (reins_token_is(reins_scanner_last(self), '('))
      reins_scanner_last(self)->is_whole = TRUE;
    g_string_append_c(self->open, 'm');
    reins_scanner_add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '[', .is_whole = TRUE});
  } else if (g_ascii_tolower(*name) == 'v' && g_str_equal(name + 1, "matrix")) {
    reins_scanner_add_fault(self, _("Write out a determinant"));
  } else {
    self->is_displayed = begins;
    reins_scanner_add_break(self, ';');
  }
}

/* A limit of a sum, without its blanks and markup. */
static const char *
scan_limit(ReinsMathScanner *self, char sign)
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

void
reins_scanner_read_sum(ReinsMathScanner *self, char sign)
{
  const char *upper = scan_limit(self, '^'), *lower = scan_limit(self, '_');
  reins_scanner_add(self, (ReinsToken){lower, *upper ? upper : scan_limit(self, '^'),
                                       .type = REINS_TOKEN_SIGN, .sign = sign});
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static void
scan_argument(ReinsMathScanner *self)
{
  self->c += strspn(self->c, " \t");
  if (self->depth == REINS_MAX_NESTING) {
    reins_scanner_add_fault(self, _("The expression is nested too deeply"));
    return;
  }
  self->depth++;
  reins_scanner_add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '(', .is_whole = TRUE});
  if (*self->c == '{') {
    guint outside = self->n_braces;
    for (self->c++; *self->c && *self->c != '=' && self->tokens->len <= REINS_MOST_TOKENS &&
                    (*self->c != '}' || self->n_braces > outside);)
      reins_scanner_step(self);
    if (*self->c == '}')
      self->c++;
    else
      reins_scanner_add_fault(self, _("A bracket is not closed"));
  } else if (g_ascii_isdigit(*self->c)) {
    reins_scanner_add_number(self, self->c + 1);
  } else if (*self->c) {
    reins_scanner_step(self);
  }
  reins_scanner_add_sign(self, ')');
  self->depth--;
}

static void
scan_fraction(ReinsMathScanner *self)
{
  scan_argument(self);
  reins_scanner_add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = '/', .is_whole = TRUE});
  scan_argument(self);
}

/* \dv{x}{t} and \dv[2]{x}{t}, of the package physics. */
static void
scan_short_derivative(ReinsMathScanner *self)
{
  reins_scanner_add_word(self, "d");
  if (*self->c == '[' && g_ascii_isdigit(self->c[1])) {
    reins_scanner_add_sign(self, '^');
    self->c++;
    reins_scanner_add_number(self, self->c + strspn(self->c, G_CSET_DIGITS));
    self->c += *self->c == ']';
  }
  scan_argument(self);
  reins_scanner_add_sign(self, '/');
  reins_scanner_add_word(self, "d");
  scan_argument(self);
}

static void
scan_symbol_command(ReinsMathScanner *self)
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
  if (self->follows_brace ||
      (symbol == '{' && reins_scanner_last(self)->type == REINS_TOKEN_BREAK &&
       !reins_scanner_follows(self, "=+-*/(") && reins_scanner_ends_line(self->c)))
    return;
  if (symbol == '{' || symbol == '}' || symbol == '|')
    reins_scanner_add_sign(self, symbol == '{' ? '(' : symbol == '}' ? ')' : '|');
  else if (symbol == '\\' && reins_scanner_innermost(self) != 'b')
    reins_scanner_end_row(self);
  else if (symbol && strchr("\\[]()", symbol))
    reins_scanner_add_break(self, ';');
  else if (!reins_scanner_ends_line(self->c))
    reins_scanner_add_fault(self, _("A backslash is not expected here; write an inverse as M^-1"));
}

static gboolean
scan_sign_command(ReinsMathScanner *self, const char *name)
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
      reins_scanner_add(self,
                        (ReinsToken){.spelling = reins_reader_print(self->reader, "\\%s", name),
                                     .type = REINS_TOKEN_SIGN,
                                     .sign = signs[i].sign,
                                     .is_whole = *name == 't'});
      return TRUE;
    }
  return FALSE;
}

static void
scan_function(ReinsMathScanner *self, const char *name)
{
  reins_scanner_add_word(self, g_string_chunk_insert_const(self->reader->strings, name));
  gboolean is_root = g_str_equal(name, "sqrt");
  if (is_root && *self->c == '[') {
    reins_scanner_add_sign(self, '_');
    reins_scanner_add_sign(self, '(');
    for (self->c++; *self->c && !strchr("]\\\n", *self->c);)
      reins_scanner_step(self);
    self->c += *self->c == ']';
    reins_scanner_add_sign(self, ')');
  } else if (g_str_equal(name, "log") && *self->c == '_') {
    self->c++;
    reins_scanner_add_sign(self, '_');
    scan_argument(self);
  }
  if (is_root && self->c[strspn(self->c, " ")] != '(')
    scan_argument(self);
}

void
reins_scanner_read_command(ReinsMathScanner *self)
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
    if (reins_scanner_innermost(self) == 'b')
      reins_scanner_add_break(self, '&');
  } else if (reins_word_is_listed(name, -1, "text textrm mathrm mbox si unit")) {
    self->is_spaced = TRUE;
  } else if (reins_word_is_listed(name, -1, "sum prod")) {
    reins_scanner_read_sum(self, *name == 's' ? 'S' : 'P');
  } else if (g_str_equal(name, "forall")) {
    self->follows_for = TRUE;
  } else if (reins_word_is_listed(name, -1, "pm mp")) {
    reins_scanner_add_fault(self, _("The sign ± gives two models; choose + or -"));
  } else if (g_str_equal(name, "int")) {
    reins_scanner_add_fault(self,
                            _("Give an integral a name, and write the equation of its derivative"));
  } else if (reins_word_is_listed(name, -1, "partial d dd ud diff")) {
    reins_scanner_add_word(self, "d");
  } else if (reins_word_is_listed(name, -1, "dots ldots cdots vdots ddots")) {
    reins_scanner_refuse_dots(self);
  } else if (reins_names_function(name, -1)) {
    scan_function(self, name);
  } else if (!scan_sign_command(self, name)) {
    reins_scanner_add_fault(self, reins_reader_print(self->reader,
                                                     _("Reins does not know the command “\\%s”"),
                                                     reins_excerpt(name).text));
  }
}
/* NOLINTEND(misc-no-recursion) */
