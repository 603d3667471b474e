/* The tokens of mathematics, plain or in LaTeX. Comments, prose, equation numbers and LaTeX's
 * markup are left out. */
#include "formats/equations/math-scanner.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

void
reins_scanner_add(ReinsMathScanner *self, ReinsToken token)
{
  token.line = self->line;
  self->follows_for &= token.type == REINS_TOKEN_BREAK;
  token.is_spaced = self->is_spaced;
  self->is_spaced = FALSE;
  g_array_append_val(self->tokens, token);
}

void
reins_scanner_add_sign(ReinsMathScanner *self, char sign)
{
  reins_scanner_add(self, (ReinsToken){.type = REINS_TOKEN_SIGN, .sign = sign});
}

void
reins_scanner_add_break(ReinsMathScanner *self, char sign)
{
  reins_scanner_add(self, (ReinsToken){.type = REINS_TOKEN_BREAK, .sign = sign});
}

void
reins_scanner_add_fault(ReinsMathScanner *self, const char *message)
{
  reins_scanner_add(self, (ReinsToken){message, .type = REINS_TOKEN_FAULT});
}

void
reins_scanner_add_number(ReinsMathScanner *self, const char *end)
{
  const char *digits = g_string_chunk_insert_len(self->reader->strings, self->c, end - self->c);
  reins_scanner_add(self, (ReinsToken){.spelling = digits,
                                       .type = REINS_TOKEN_NUMBER,
                                       .number = g_ascii_strtod(digits, NULL),
                                       .value = reins_expr_decimal(self->reader->dynamics.graph,
                                                                   digits, strlen(digits))});
  self->c = end;
}

char
reins_scanner_innermost(const ReinsMathScanner *self)
{
  return self->open->len > 0 ? self->open->str[self->open->len - 1] : 'b';
}

ReinsToken *
reins_scanner_last(const ReinsMathScanner *self)
{
  static ReinsToken start = {.type = REINS_TOKEN_BREAK, .sign = '\n'};
  return self->tokens->len > 0 ? reins_token_at(self->tokens, self->tokens->len - 1) : &start;
}

void
reins_scanner_end_row(ReinsMathScanner *self)
{
  if (reins_scanner_innermost(self) == 'c' && reins_token_is(reins_scanner_last(self), ','))
    self->tokens->len--;
  if (!reins_token_is_any(reins_scanner_last(self), "[{;"))
    reins_scanner_add_sign(self, ';');
}

void
reins_scanner_refuse_dots(ReinsMathScanner *self)
{
  reins_scanner_add_fault(
      self, _("Reins does not guess what dots stand for; use \\sum, or an index with its "
              "range, as in “i = 1, ..., 4”"));
}

void
reins_scanner_add_word(ReinsMathScanner *self, const char *word)
{
  reins_scanner_add(self, (ReinsToken){word, word, .type = REINS_TOKEN_NAME, .is_whole = TRUE});
}

gboolean
reins_scanner_follows(const ReinsMathScanner *self, const char *signs)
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

gboolean
reins_scanner_ends_line(const char *c)
{
  c += strspn(c, " \t,.;");
  return !*c || *c == '\n' || starts_comment(c) || g_str_has_prefix(c, "\\\\");
}

/* Whether a gap lies between an operand and the cursor. Two spaces or \quad make it far. */
static gboolean
follows_operand(const ReinsMathScanner *self, gboolean is_far)
{
  guint count = self->tokens->len;
  while (count > 0 && reins_token_at(self->tokens, count - 1)->type == REINS_TOKEN_BREAK &&
         reins_token_at(self->tokens, count - 1)->sign == '&')
    count--;
  const ReinsToken *last = count > 0 ? reins_token_at(self->tokens, count - 1) : NULL;
  return last && self->is_spaced &&
         (!is_far || count < self->tokens->len || self->c[-2] == ' ' || self->c[-1] == '\t') &&
         (last->type == REINS_TOKEN_NAME
              ? !reins_names_function(last->key, -1)
              : last->type == REINS_TOKEN_NUMBER || reins_token_is(last, ')'));
}

static void
refuse_label(ReinsMathScanner *self)
{
  reins_scanner_add_fault(self, _("The end of this line may be a factor or a label; put a label or "
                                  "a unit in a comment, or * before a factor"));
}

/* Whether the text has, elsewhere, what stands between the bracket at the cursor and @end. */
static gboolean
occurs_elsewhere(const ReinsMathScanner *self, const char *end)
{
  g_autofree char *label = g_strndup(self->c + 1, end - self->c - 1);
  for (guint i = 0; i < self->tokens->len; i++)
    if (reins_token_is_word(reins_token_at(self->tokens, i), label))
      return TRUE;
  return strstr(end, label) != NULL;
}

/* Such as (3), (2.1) or (4b), at either end of a line; or (A1), (ii) or (mass balance), well after
 * it. */
static gboolean
skip_equation_number(ReinsMathScanner *self)
{
  const ReinsToken *last = reins_scanner_last(self);
  gboolean is_numbered = self->c[1] >= '1' && self->c[1] <= '9';
  const char *end =
      self->c + 1 +
      strspn(self->c + 1, is_numbered ? G_CSET_DIGITS "." : G_CSET_a_2_z G_CSET_A_2_Z " .");
  gboolean is_titled = end > self->c + 1 && follows_operand(self, TRUE);
  end += strspn(end, G_CSET_DIGITS ".");
  end += g_ascii_islower(*end);
  if (!(is_numbered || is_titled) || *end != ')' || reins_scanner_follows(self, "+-*/^=(") ||
      (last->type == REINS_TOKEN_NAME && reins_names_function(last->key, -1)) ||
      !(last->sign == '\n' ||
        (reins_scanner_ends_line(end + 1) && (self->is_spaced || last->type == REINS_TOKEN_BREAK))))
    return FALSE;
  if (!is_numbered && end - self->c <= 4 && occurs_elsewhere(self, end))
    refuse_label(self);
  self->c = end + 1;
  return TRUE;
}

/* The "2." or "-" of a list, before an equation. */
static gboolean
skip_list_mark(ReinsMathScanner *self)
{
  const char *end = self->c + strspn(self->c, G_CSET_DIGITS);
  gboolean is_mark = end > self->c ? *end == '.' || *end == ')'
                                   : self->notation->has_bullets && strchr("-*", *end);
  if (!is_mark || end[1] != ' ' || reins_scanner_last(self)->sign != '\n' ||
      end[strcspn(end, "=\n")] != '=' || strchr("*/=", end[2]))
    return FALSE;
  self->c = end + 1;
  return TRUE;
}

/* A unit such as [m/s], or a word that stands well apart, at the end of an equation. */
static gboolean
refuse_trailer(ReinsMathScanner *self)
{
  const char *c = self->c;
  if (reins_scanner_innermost(self) != 'b' || !follows_operand(self, *c != '['))
    return FALSE;
  gsize length = strspn(c, G_CSET_a_2_z G_CSET_A_2_Z);
  const char *end = c + (*c == '[' ? strcspn(c, "]+;,\n") : length);
  gboolean is_unit = *c == '[' && *end == ']' &&
                     (memchr(c, '/', end - c) || c + 1 + strspn(c + 1, G_CSET_a_2_z) == end);
  gboolean is_word = length > 2 && !reins_greek_letter(c, length) &&
                     !reins_word_is_listed(c, (gssize)length, REINS_JOINING_WORDS " for");
  /* After a value, it is the unit of a parameter. */
  const ReinsToken *last = reins_scanner_last(self);
  if (!(is_unit || is_word) || last->type == REINS_TOKEN_NUMBER)
    return FALSE;
  end += is_unit ? 1 : strspn(end, G_CSET_a_2_z " ");
  if (!reins_scanner_ends_line(end))
    return FALSE;
  refuse_label(self);
  self->c = end;
  return TRUE;
}

static void
scan_number(ReinsMathScanner *self)
{
  const char *end = self->c + strspn(self->c, G_CSET_DIGITS);
  if (*end == '.' && end[1] != '.')
    end += 1 + strspn(end + 1, G_CSET_DIGITS);
  const char *exponent =
      *end == 'e' || *end == 'E' ? end + 1 + (end[1] == '-' || end[1] == '+') : NULL;
  if (exponent && g_ascii_isdigit(*exponent))
    end = exponent + strspn(exponent, G_CSET_DIGITS);
  reins_scanner_add_number(self, end);
  static const struct {
    const char *mark;
    long divisor; /* of 1 for a percentage, and of π for an angle */
  } marks[] = {{"\\%", 100}, {"°C", 1}, {"°", 180}, {"^\\circ", 180}, {"^{\\circ}", 180}};
  ReinsExpressions *graph = self->reader->dynamics.graph;
  /* Right after a number, and with nothing after it, a % starts no comment. */
  const char *sign = self->c + (*self->c == ' ');
  gboolean has_percent = *sign == '%' && !self->notation->is_tex;
  gboolean is_last = has_percent && strchr(",;\n", sign[1 + strspn(sign + 1, " ")]);
  if (is_last && sign == self->c) {
    self->c = sign + 1;
    reins_scanner_last(self)->value =
        reins_expr_divide(graph, reins_scanner_last(self)->value, reins_expr_ratio(graph, 100, 1));
  } else if (is_last || (has_percent && sign == self->c)) {
    /* xgettext:no-c-format */
    reins_scanner_add_fault(self, _("This % may be a percentage or start a comment; write 5% as "
                                    "0.05, or give the comment a line of its own"));
  }
  for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
    if (g_str_has_prefix(self->c + (*self->c == ' '), marks[i].mark)) {
      self->c += (*self->c == ' ') + strlen(marks[i].mark);
      ReinsExpr value = reins_expr_multiply(graph, reins_scanner_last(self)->value,
                                            marks[i].divisor == 180 ? REINS_PI : REINS_ONE);
      reins_scanner_last(self)->value =
          reins_expr_divide(graph, value, reins_expr_ratio(graph, marks[i].divisor, 1));
    }
}

static gboolean
scan_range(ReinsMathScanner *self)
{
  ReinsToken range;
  const ReinsToken *last = reins_scanner_last(self);
  gboolean may_start = last->type == REINS_TOKEN_BREAK || reins_token_is_any(last, ",R") ||
                       self->follows_for || (self->is_spaced && *self->c == '(');
  const char *end = may_start && reins_scanner_innermost(self) == 'b'
                        ? reins_scan_range(self->reader, self->c, &range)
                        : NULL;
  if (!end)
    return FALSE;
  range.is_whole = self->follows_for;
  self->follows_for = FALSE;
  if (!reins_token_is(last, ','))
    reins_scanner_add_break(self, '&');
  reins_scanner_add(self, range);
  reins_scanner_add_break(self, '&');
  self->c = end + (*end == ':');
  return TRUE;
}

/* Words in \text that label the equation. */
static gboolean
is_label(const ReinsMathScanner *self, const ReinsToken *name, const char *end)
{
  const ReinsToken *last = reins_scanner_last(self);
  return g_str_has_prefix(self->c, "\\text") && name->order == 0 &&
         reins_scanner_innermost(self) == 'b' &&
         (*name->key == '(' || g_str_has_suffix(name->key, ":") ||
          (last->type == REINS_TOKEN_BREAK && !reins_scanner_follows(self, "=+-*/") &&
           reins_scanner_ends_line(end) &&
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
scan_name(ReinsMathScanner *self)
{
  ReinsToken name;
  gsize length = strspn(self->c, G_CSET_a_2_z);
  if (self->c[length] == '_' && strchr("{(", self->c[length + 1]) &&
      reins_word_is_listed(self->c, (gssize)length, "sum prod")) {
    self->c += length;
    reins_scanner_read_sum(self, length == 3 ? 'S' : 'P');
    return TRUE;
  }
  const char *end = reins_scan_name(self->reader, self->notation, self->c, &name);
  if (!end)
    return FALSE;
  gssize first_word = name.is_quoted ? 0 : (gssize)strcspn(name.key, " .,");
  if (reins_scanner_innermost(self) == 'c' &&
      reins_word_is_listed(name.key, first_word, REINS_BRANCH_WORDS " for and or")) {
    if (!reins_token_is(reins_scanner_last(self), ',') || strchr("ao", *name.key))
      reins_scanner_add_sign(self, *name.key == 'a'              ? '&'
                                   : g_str_equal(name.key, "or") ? 'v'
                                                                 : ',');
  } else if (reins_word_is_listed(name.key, first_word, REINS_JOINING_WORDS)) {
    reins_scanner_add_break(self, ';');
  } else if (reins_word_is_listed(name.key, first_word, REINS_BRANCH_WORDS)) {
    reins_scanner_add_fault(self,
                            _("Write a branch with \\begin{cases}, or with min, max and sign"));
  } else if (reins_word_is_listed(name.key, first_word, "for all each") &&
             (self->follows_for || *name.key == 'f')) {
    self->follows_for = TRUE;
    reins_scanner_add_break(self, '&');
  } else if (reins_word_is_listed(name.key, first_word, REINS_LOOP_WORDS)) {
    reins_scanner_add_fault(self, _("A sum needs the range of its index, as in \\sum_{j=1}^{4}"));
  } else if (!name.is_quoted && self->notation->may_lack_scripts &&
             has_flattened_function(name.key)) {
    reins_scanner_add_fault(self, _("Write sin^2(x) or sin(2x), since this may be either"));
  } else if (!is_label(self, &name, end)) {
    reins_scanner_add(self, name);
  }
  self->c = end;
  return TRUE;
}

/* After an expression they continue the line, as in MATLAB. Elsewhere they stand for "and so on".
 */
static void
scan_dots(ReinsMathScanner *self)
{
  self->c += strspn(self->c, " \t");
  if (*self->c != '\n' || self->tokens->len == 0 ||
      reins_token_at(self->tokens, self->tokens->len - 1)->type == REINS_TOKEN_BREAK) {
    reins_scanner_refuse_dots(self);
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
lists_entries(const ReinsMathScanner *self)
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
         (has_gap &&
          (is_transposed || (self->notation->has_matrices && reins_scanner_follows(self, "=") &&
                             (reins_scanner_ends_line(c + 1) || strchr(",;", c[1]) ||
                              self->c[0] == '0' || self->c[0] == '1'))));
}

static void
scan_bracket(ReinsMathScanner *self, char bracket)
{
  gboolean is_matrix =
      bracket == '[' ? lists_entries(self) : bracket == ']' && reins_scanner_innermost(self) == '[';
  if (bracket == '[')
    g_string_append_c(self->open, is_matrix ? '['
                                  : reins_scanner_innermost(self) == '['
                                      ? 'b'
                                      : reins_scanner_innermost(self));
  else if (bracket == ']' && self->open->len > 0)
    g_string_truncate(self->open, self->open->len - 1);
  self->n_braces += (bracket == '{') - (bracket == '}' && self->n_braces > 0);
  reins_scanner_add_sign(self, is_matrix ? bracket : strchr("([{", bracket) ? '(' : ')');
}

/* Those of more than one character. */
static gboolean
scan_long_sign(ReinsMathScanner *self)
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
      reins_scanner_add(
          self, (ReinsToken){.spelling = signs[i].text,
                             .type = REINS_TOKEN_SIGN,
                             .sign = signs[i].sign == '=' && reins_scanner_innermost(self) == 'c'
                                         ? 'e'
                                         : signs[i].sign});
      self->c += strlen(signs[i].text);
      return TRUE;
    }
  return FALSE;
}

static void
scan_other(ReinsMathScanner *self)
{
  const char *c = self->c;
  if (scan_long_sign(self))
    return;
  self->c = g_utf8_next_char(c);
  char inside = reins_scanner_innermost(self);
  if (g_str_has_prefix(c, "...")) {
    self->c = c + 3;
    scan_dots(self);
  } else if (inside != 'b' && *c == ';') {
    reins_scanner_end_row(self);
  } else if (inside != 'b' && (*c == '&' || (*c == '=' && inside == 'c'))) {
    reins_scanner_add_sign(self, *c == '&' ? ',' : 'e');
  } else if (strchr(";$&", *c)) {
    reins_scanner_add_break(self, *c == '&' ? '&' : ';');
  } else if (g_str_has_prefix(c, "{}")) {
    self->c++;
  } else if (strchr("([{)]}", *c)) {
    scan_bracket(self, *c);
  } else if (strchr("+-*/^=,|<>:'", *c)) {
    reins_scanner_add_sign(self, *c);
  } else if (*c != '.' && *c != '`') {
    g_autofree char *character = g_strndup(c, self->c - c);
    reins_scanner_add_fault(self, reins_reader_print(self->reader, _("“%s” is not expected here"),
                                                     reins_excerpt(character).text));
  }
}

void
reins_scanner_step(ReinsMathScanner *self)
{
  const char *c = self->c;
  if (*c == '\n') {
    if (reins_scanner_innermost(self) == '[' && !reins_scanner_follows(self, "+-*/,"))
      reins_scanner_end_row(self);
    else if (self->depth == 0 && reins_scanner_innermost(self) == 'b')
      reins_scanner_add_break(self, '\n');
    self->line++;
    self->c++;
  } else if (g_ascii_isspace(*c) || *c == '~') {
    self->is_spaced = TRUE;
    self->c++;
  } else if (starts_comment(c)) {
    self->c += strcspn(c, "\n");
  } else if (skip_list_mark(self) || refuse_trailer(self) || scan_range(self)) {
    return;
  } else if (g_ascii_isdigit(*c) || (*c == '.' && g_ascii_isdigit(c[1]))) {
    scan_number(self);
  } else if (*c == '(' ? !skip_equation_number(self) : !scan_name(self)) {
    (*c == '\\' ? reins_scanner_read_command : scan_other)(self);
  }
}

/* A line of words. */
static gboolean
is_prose(const ReinsMathScanner *self)
{
  const char *c = self->c + strspn(self->c, " \t");
  if (self->is_displayed || self->notation->is_page || reins_scanner_innermost(self) != 'b' ||
      !g_unichar_isalpha(g_utf8_get_char(c)) || reins_scanner_follows(self, "=+-*/(") ||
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
  ReinsMathScanner self = {reader, notation, reins_tokens_new(), text, 1, .open = open};
  for (guint step = 1; *self.c && !reins_stopped_at(reader->progress, step); step++) {
    if (self.tokens->len > REINS_MOST_TOKENS) {
      reins_reader_fault(reader, self.line,
                         _("Written out, the equations are past the limit of %d symbols"),
                         REINS_MOST_TOKENS);
      self.tokens->len = 0;
      break;
    }
    if ((self.c != text && self.c[-1] != '\n') || !is_prose(&self)) {
      reins_scanner_step(&self);
      continue;
    }
    self.c += strcspn(self.c, "\n");
    self.first_prose = self.n_prose++ == 0 ? self.line : self.first_prose;
  }
  reins_scanner_add(&self, (ReinsToken){.type = REINS_TOKEN_END});
  if (self.n_prose > 0)
    reins_remark(reader->result->remarks,
                 ngettext("%u line of words was left out: line %u.",
                          "%u lines of words were left out, from line %u on.", self.n_prose),
                 self.n_prose, self.first_prose);
  return self.tokens;
}
