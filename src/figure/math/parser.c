#include "figure/math/parser.h"

#define MOST_DEPTH 8
#define LONGEST_COMMAND 15
/* Accented letters before this are in every font, and stay whole. */
#define FIRST_RARE_LETTER 0x1e00

static const struct {
  const char *command;
  ReinsFace face;
  gboolean is_switch; /* it holds to the end of the group, and takes no argument */
} faces[] = {{"\\mathrm", REINS_FACE_UPRIGHT},       {"\\operatorname", REINS_FACE_UPRIGHT},
             {"\\mathit", REINS_FACE_ITALIC},        {"\\mathbf", REINS_FACE_BOLD},
             {"\\boldsymbol", REINS_FACE_BOLD_MATH}, {"\\bm", REINS_FACE_BOLD_MATH},
             {"\\mathcal", REINS_FACE_CALLIGRAPHIC}, {"\\text", REINS_FACE_TEXT},
             {"\\textrm", REINS_FACE_TEXT},          {"\\mbox", REINS_FACE_TEXT},
             {"\\rm", REINS_FACE_UPRIGHT, TRUE},     {"\\it", REINS_FACE_ITALIC, TRUE},
             {"\\bf", REINS_FACE_BOLD, TRUE}};

typedef struct {
  char text[LONGEST_COMMAND + 1];
} Command;

ReinsAtom *
reins_parser_new_atom(ReinsMathParser *self, gunichar character, ReinsFace face)
{
  self->failed |= self->n_atoms == REINS_MOST_ATOMS;
  self->n_atoms = MIN(self->n_atoms + 1, REINS_MOST_ATOMS);
  if (face != REINS_FACE_TEXT)
    character = character == '-' ? U'−' : character == '*' ? U'∗' : character;
  const ReinsSymbol *symbol =
      character && face != REINS_FACE_TEXT ? reins_symbol_of_character(character) : NULL;
  ReinsAtom *atom = &self->formula->atoms[self->n_atoms - 1];
  *atom = (ReinsAtom){character, face, symbol ? symbol->class : REINS_ORDINARY};
  return atom;
}

static ReinsAtom *
fail(ReinsMathParser *self)
{
  self->failed = TRUE;
  return reins_parser_new_atom(self, 0, REINS_FACE_MATH);
}

static ReinsAtom *
new_group(ReinsMathParser *self, ReinsAtom *inside, const ReinsAccent *accent)
{
  ReinsAtom *group = reins_parser_new_atom(self, 0, REINS_FACE_MATH);
  group->inside = inside;
  group->accent = accent;
  return group;
}

static void
skip_spaces(ReinsMathParser *self)
{
  self->c += strspn(self->c, " ");
}

/* The command at @c, or an empty one. */
static Command
peek_command(const char *c)
{
  Command command = {""};
  if (*c != '\\' || !g_ascii_isprint(c[1]))
    return command;
  gsize length = 1 + MAX(1, strspn(c + 1, G_CSET_a_2_z G_CSET_A_2_Z));
  if (length <= LONGEST_COMMAND)
    memcpy(command.text, c, length);
  return command;
}

static gboolean
find_face(const Command *command, gboolean is_switch, ReinsFace *face)
{
  for (gsize i = 0; *command->text && i < G_N_ELEMENTS(faces); i++)
    if (faces[i].is_switch == is_switch && g_str_equal(faces[i].command, command->text)) {
      *face = faces[i].face;
      return TRUE;
    }
  return FALSE;
}

static ReinsAtom *
spell_function(ReinsMathParser *self, const char *function)
{
  ReinsAtom *group = new_group(self, NULL, NULL), **end = &group->inside;
  group->function = function;
  group->class = REINS_FUNCTION;
  for (const char *c = function + 1; *c; c++, end = &(*end)->next)
    *end = reins_parser_new_atom(self, (guchar)*c, REINS_FACE_UPRIGHT);
  return group;
}

/* NOLINTBEGIN(misc-no-recursion): MOST_DEPTH bounds it */
static ReinsAtom *
parse_command(ReinsMathParser *self, ReinsFace face)
{
  Command command = peek_command(self->c);
  self->c += strlen(command.text);
  const ReinsSymbol *symbol = reins_symbol_of_command(command.text);
  if (symbol)
    return reins_parser_new_atom(self, symbol->character, face);
  const char *function = reins_function_of_command(command.text);
  if (function)
    return spell_function(self, function);
  const ReinsAccent *accent = reins_accent_of_command(command.text);
  if (!accent && !find_face(&command, FALSE, &face))
    return fail(self);
  ReinsAtom *inside = reins_parse_argument(self, face);
  gboolean is_lone = inside && !inside->next && !inside->below && !inside->above;
  return is_lone && !accent ? inside : new_group(self, inside, accent);
}

static ReinsAtom *
parse_character(ReinsMathParser *self, ReinsFace face)
{
  gunichar character = g_utf8_get_char(self->c), base, mark;
  gboolean is_plain_text = face == REINS_FACE_TEXT && character < 0x80 &&
                           g_ascii_isprint(character) && !strchr("$}_^", (int)character);
  gboolean is_symbol = !g_unichar_isalnum(character) && reins_symbol_of_character(character) &&
                       !(character < 0x80 && strchr("$}_", (int)character));
  if (!is_plain_text && !is_symbol && !g_unichar_isalnum(character) && character != '-' &&
      character != '*' && character != '~')
    return fail(self);
  self->c = g_utf8_next_char(self->c);

  const ReinsAccent *accent =
      character >= FIRST_RARE_LETTER && g_unichar_decompose(character, &base, &mark) && base < 0x80
          ? reins_accent_of_mark(mark)
          : NULL;
  ReinsAtom *atom = reins_parser_new_atom(self,
                                          accent             ? base
                                          : character == '~' ? ' '
                                                             : character,
                                          face);
  if (accent)
    atom = new_group(self, atom, accent);
  for (guint depth = self->depth; (accent = reins_accent_of_mark(g_utf8_get_char(self->c)));) {
    self->c = g_utf8_next_char(self->c);
    atom = ++depth > MOST_DEPTH ? fail(self) : new_group(self, atom, accent);
  }
  return atom;
}

ReinsAtom *
reins_parse_argument(ReinsMathParser *self, ReinsFace face)
{
  if (self->failed || self->depth == MOST_DEPTH)
    return fail(self);
  skip_spaces(self);
  self->depth++;
  gboolean is_group = *self->c == '{';
  self->c += is_group;
  ReinsAtom *list = is_group ? reins_parse_list(self, face, '}') : reins_parse_nucleus(self, face);
  self->c += is_group && !self->failed;
  self->depth--;
  gboolean is_wrapper = list && list->inside && !list->accent && !list->function && !list->below &&
                        !list->above && !list->next;
  return is_wrapper ? list->inside : list;
}

ReinsAtom *
reins_parse_nucleus(ReinsMathParser *self, ReinsFace face)
{
  if (*self->c == '{')
    return new_group(self, reins_parse_argument(self, face), NULL);
  return *self->c == '\\' ? parse_command(self, face) : parse_character(self, face);
}

static gsize
prime_length(const char *c)
{
  return *c == '\'' ? 1 : g_utf8_get_char(c) == REINS_PRIME ? 3 : 0;
}

/* Characters such as ₁₂, which are all lowered or all raised. */
static ReinsAtom *
parse_small_characters(ReinsMathParser *self, char script, ReinsFace face)
{
  ReinsAtom *first = NULL, **end = &first;
  for (gunichar plain; reins_script_of_character(g_utf8_get_char(self->c), &plain) == script;
       end = &(*end)->next) {
    *end = reins_parser_new_atom(self, plain, face);
    self->c = g_utf8_next_char(self->c);
  }
  return first;
}

void
reins_parse_scripts(ReinsMathParser *self, ReinsAtom *atom, ReinsFace face,
                    ReinsParseScript parse_script)
{
  /* Where each script goes on; NULL once it is complete. Primes may start the superscript. */
  ReinsAtom **below = atom->below ? NULL : &atom->below, **above = &atom->above;
  while (!self->failed && face != REINS_FACE_TEXT) {
    gunichar plain;
    char small = reins_script_of_character(g_utf8_get_char(self->c), &plain);
    gsize prime = prime_length(self->c);
    if (!small && !prime && *self->c != '_' && *self->c != '^')
      return;
    ReinsAtom ***place = small == '_' || *self->c == '_' ? &below : &above;
    if (!*place) {
      self->failed = TRUE;
    } else if (prime) {
      *above = reins_parser_new_atom(self, REINS_PRIME, face);
      above = &(*above)->next;
      self->c += prime;
    } else {
      self->c += !small;
      **place = small ? parse_small_characters(self, small, face) : parse_script(self, face);
      *place = NULL;
    }
  }
}

ReinsAtom *
reins_parse_list(ReinsMathParser *self, ReinsFace face, char closer)
{
  ReinsAtom *first = NULL, **end = &first;
  while (!self->failed) {
    if (face != REINS_FACE_TEXT)
      skip_spaces(self);
    if (*self->c == closer)
      break;
    Command command = peek_command(self->c);
    if (find_face(&command, TRUE, &face) || g_str_equal(command.text, "\\!") ||
        g_str_equal(command.text, "\\left") || g_str_equal(command.text, "\\right")) {
      self->c += strlen(command.text);
      continue;
    }
    gboolean starts_with_script =
        face != REINS_FACE_TEXT && (*self->c == '_' || *self->c == '^' || prime_length(self->c));
    *end = starts_with_script ? new_group(self, NULL, NULL) : reins_parse_nucleus(self, face);
    if (face != REINS_FACE_TEXT)
      skip_spaces(self);
    reins_parse_scripts(self, *end, face, reins_parse_argument);
    end = &(*end)->next;
  }
  return first;
}
/* NOLINTEND(misc-no-recursion) */
