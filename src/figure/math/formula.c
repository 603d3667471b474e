/* Between dollars, TeX's rules hold. Outside them a formula must be a whole word that is built on
 * single letters, so that tank_level and IL_6 stay as typed. */
#include "figure/math/parser.h"

#define MOST_LETTERS_IN_SCRIPT 4 /* T_wall is a formula, and x_position a word */

static gboolean
is_letter(gunichar character)
{
  if (character < 0x80)
    return g_ascii_isalpha(character);
  gunichar plain;
  GUnicodeScript script = g_unichar_get_script(character);
  return g_unichar_isalpha(character) && !reins_script_of_character(character, &plain) &&
         (script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
          reins_symbol_of_character(character));
}

static gboolean
is_among(gunichar character, const char *characters)
{
  return character && g_utf8_strchr(characters, -1, character);
}

static gboolean
may_start_word(const char *text, const char *c)
{
  if (c == text)
    return TRUE;
  gunichar before = g_utf8_get_char(g_utf8_prev_char(c));
  if (before < 0x80 && g_ascii_isalnum(before))
    return FALSE;
  return g_unichar_isspace(before) || g_unichar_iswide(before) || is_among(before, "([{,“„‘«→·") ||
         (*c == '\\' && is_among(before, "-/"));
}

static gboolean
may_end_word(const char *c, gboolean after_command)
{
  gunichar next = g_utf8_get_char(c);
  if (next == '.' || next == ':')
    return !g_ascii_isalnum(c[1]) && c[1] != '\\';
  return !next || g_unichar_isspace(next) || g_unichar_iswide(next) ||
         is_among(next, ")]},;!?”“»→…·") || (after_command && is_among(next, "-/"));
}

/* The characters up to @end. */
static ReinsAtom *
spell(ReinsMathParser *self, const char *end, ReinsFace face)
{
  ReinsAtom *first = NULL;
  for (ReinsAtom **last = &first; self->c < end; last = &(*last)->next) {
    *last = reins_parser_new_atom(self, g_utf8_get_char(self->c), face);
    self->c = g_utf8_next_char(self->c);
  }
  return first;
}

static const char *
skip_digits(const char *c)
{
  while (g_ascii_isdigit(*c))
    c++;
  return c;
}

/* Without braces a script takes all of x_12 or T_in. An abbreviation is upright, as ISO 80000-2
 * has it, and indices such as ij are not. */
static ReinsAtom *
parse_bare_script(ReinsMathParser *self, ReinsFace face)
{
  const char *c = self->c;
  if (*c == '{' || *c == '\\')
    return reins_parse_argument(self, face);
  gboolean is_signed = c[-1] == '^' && *c && strchr("+-*", *c);
  const char *letters = skip_digits(c + is_signed), *end = letters;
  guint n_letters = 0;
  for (; is_letter(g_utf8_get_char(end)); end = g_utf8_next_char(end))
    n_letters++;
  gboolean is_chemical = letters > c && g_ascii_isupper(*letters); /* H_2O */
  gboolean is_word = n_letters > 1 && letters + strspn(letters, "ijkxyz") < end;
  end = skip_digits(end);
  self->failed |= end == c || n_letters > MOST_LETTERS_IN_SCRIPT || is_chemical;
  return spell(self, end, is_word ? REINS_FACE_UPRIGHT : face);
}

/* A letter or a command, with its scripts. */
static ReinsAtom *
parse_term(ReinsMathParser *self, ReinsSign *sign)
{
  const char *start = self->c;
  ReinsAtom *atom = reins_parse_nucleus(self, REINS_FACE_MATH);
  if (g_ascii_isdigit(*self->c))
    atom->below = spell(self, skip_digits(self->c), REINS_FACE_MATH);
  reins_parse_scripts(self, atom, REINS_FACE_MATH, parse_bare_script);

  ReinsSign own = atom->accent || reins_symbol_of_character(atom->character) ? REINS_SIGN_SYMBOL
                  : atom->below || atom->above                               ? REINS_SIGN_INDEX
                                                                             : REINS_SIGN_LETTER;
  for (const char *c = start; c < self->c; c++)
    own = *c == '\\' || *c == '_' || *c == '^' ? REINS_SIGN_MARKUP : own;
  *sign = MAX(*sign, own);
  return atom;
}

static gboolean
starts_term(const char *c)
{
  return *c == '\\'
             ? g_ascii_isalpha(c[1])
             : is_letter(g_utf8_get_char(c)) && !is_letter(g_utf8_get_char(g_utf8_next_char(c)));
}

/* The end of an argument such as (t) or [k+1] at @c, or NULL. */
static const char *
skip_argument(const char *c)
{
  char closer = *c == '(' ? ')' : *c == '[' ? ']' : 0;
  const char *end = c + !!closer;
  while (closer && *end &&
         (strchr("0123456789+-,|", *end) || (g_ascii_islower(*end) && !g_ascii_isalnum(end[1]))))
    end++;
  return closer && *end == closer && end > c + 1 ? end + 1 : NULL;
}

/* What carries on the word after @last, or NULL. */
static ReinsAtom *
parse_more(ReinsMathParser *self, const ReinsAtom *last, gboolean after_command, ReinsSign *sign)
{
  const char *c = self->c, *argument_end = skip_argument(c);
  if (argument_end) {
    *sign = MAX(*sign, REINS_SIGN_INDEX);
    return spell(self, argument_end, REINS_FACE_MATH);
  }
  if (*sign == REINS_SIGN_MARKUP && *c && strchr("+-/=", *c) &&
      (starts_term(c + 1) || g_ascii_isdigit(c[1]))) {
    ReinsAtom *operation = spell(self, skip_digits(c + 1), REINS_FACE_MATH);
    if (!operation->next)
      operation->next = parse_term(self, sign);
    return operation;
  }
  gboolean is_plain = last->character && !last->below && !last->above;
  gboolean is_prefix = is_plain && is_among(last->character, "Δ∆δ∂∇");
  /* A space only ends the command of \Delta T or \kappa B. */
  self->c += after_command && is_plain && *c == ' ' && (is_prefix || g_ascii_isupper(c[1]));
  gboolean may_follow = self->c > c || is_prefix || *c == '\\' || c[-1] == '}';
  return may_follow && starts_term(self->c) ? parse_term(self, sign) : NULL;
}

/* Takes the longest formula at @start that ends where a word may. */
static gboolean
parse_word(ReinsFormula *self, const char *start)
{
  ReinsMathParser parser = {start, self};
  ReinsSign sign = REINS_SIGN_LETTER;
  ReinsAtom *last = self->first = parse_term(&parser, &sign), *accepted = NULL;
  gboolean after_command = *start == '\\';
  while (last && !parser.failed) {
    while (last->next)
      last = last->next;
    if (may_end_word(parser.c, after_command)) {
      accepted = last;
      self->end = parser.c;
      self->sign = sign;
    }
    const char *before = parser.c;
    last = last->next = parse_more(&parser, last, after_command, &sign);
    after_command = *before == '\\';
  }
  /* Running out of atoms overwrites the last one. */
  if (!accepted || parser.n_atoms == REINS_MOST_ATOMS)
    return FALSE;
  accepted->next = NULL;
  return TRUE;
}

/* As in Pandoc, dollars hug their formula and no digit follows, so "$5 and $6" is text. */
static const char *
find_closing_dollar(const char *opening)
{
  const char *c = opening + 1;
  while (*c && *c != '$')
    c += *c == '\\' && c[1] ? 2 : 1;
  return *c && !g_ascii_isspace(opening[1]) && !g_ascii_isspace(c[-1]) && !g_ascii_isdigit(c[1])
             ? c
             : NULL;
}

static gboolean
parse_dollars(ReinsFormula *self, const char *opening, const char *closing)
{
  ReinsMathParser parser = {opening + 1, self};
  self->first = reins_parse_list(&parser, REINS_FACE_MATH, '$');
  self->end = closing + 1;
  self->sign = REINS_SIGN_MARKUP;
  for (guint i = 0; !parser.failed && parser.c == closing && i < parser.n_atoms; i++)
    if (g_unichar_isgraph(self->atoms[i].character))
      return TRUE;
  return FALSE;
}

/* Whether it is all of the name, or all of one part of "x1, x2" or "x1 + x2". */
static gboolean
stands_alone(const ReinsFormula *self, const char *name)
{
  const char *before = self->start, *after = self->end + strspn(self->end, " \n");
  while (before > name && (before[-1] == ' ' || before[-1] == '\n'))
    before--;
  return (before == name || strchr(",+", before[-1])) && strchr(",+", *after);
}

static gboolean
is_meant(const ReinsFormula *self, const char *text, ReinsReading reading)
{
  if (reading == REINS_READ_NAME)
    return self->sign >= REINS_SIGN_SYMBOL || stands_alone(self, text);
  if (reading == REINS_READ_TEXT)
    return self->sign == REINS_SIGN_MARKUP;
  gboolean is_problem = self->end == self->start + 2 && *self->start == 'P'; /* P1, P2, P3 */
  return self->sign >= REINS_SIGN_INDEX && !is_problem;
}

/* An unlisted command is shown with its argument, all as typed. */
static const char *
skip_command(const char *c)
{
  c += 1 + (c[1] == '$' ? 1 : strspn(c + 1, G_CSET_a_2_z G_CSET_A_2_Z));
  for (int depth = 0; *c == '{' || (*c && depth > 0); c++)
    depth += (*c == '{') - (*c == '}');
  return c;
}

static gboolean
find_next(ReinsFormula *self, const char *text, const char *from, ReinsReading reading)
{
  for (const char *c = from; *c;) {
    const char *closing = *c == '$' ? find_closing_dollar(c) : NULL;
    self->start = c;
    if (closing ? parse_dollars(self, c, closing)
                : may_start_word(text, c) &&
                      (starts_term(c) || is_among(g_utf8_get_char(c), "Δ∆δ∂∇")) &&
                      parse_word(self, c) && is_meant(self, text, reading))
      return TRUE;
    c = closing ? closing + 1 : *c == '\\' ? skip_command(c) : g_utf8_next_char(c);
  }
  return FALSE;
}

static gboolean
has_stray_backslash(ReinsFormula *scratch, const char *name)
{
  const char *c = name;
  for (; strchr(c, '\\') && find_next(scratch, name, c, REINS_READ_NAME); c = scratch->end)
    if (strchr(c, '\\') < scratch->start)
      return TRUE;
  return strchr(c, '\\') != NULL;
}

/* Spares costs and names such as "pump 12" the search. */
static gboolean
is_plainly_text(const char *text, ReinsReading reading)
{
  if (reading == REINS_READ_SENTENCE ||
      (reading == REINS_READ_NAME && g_ascii_isalpha(text[0]) && !g_ascii_isalpha(text[1])))
    return FALSE;
  const char *c = text;
  while (g_ascii_isalnum(*c) || *c == '.' || *c == '-' || ((*c == ' ' || *c == '\n') && c > text) ||
         (*c == '_' && c - text >= 2 && g_ascii_isalpha(c[-1]) && g_ascii_isalpha(c[-2])))
    c++;
  return !*c;
}

gboolean
reins_formula_find(ReinsFormula *self, const char *text, const char *from, ReinsReading reading)
{
  if (is_plainly_text(text, reading))
    return FALSE;
  /* A name that is not understood is better shown as typed than half set. */
  return !(reading == REINS_READ_NAME && has_stray_backslash(self, text)) &&
         find_next(self, text, from, reading);
}
