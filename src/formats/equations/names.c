/* One name with all that belongs to it: accents, indices, primes and its argument of time. */
#include "formats/equations/notation.h"

#include "formats/equations/words.h"

#define MOST_DEPTH 6
#define LONGEST_GROUP 800
#define HIGHEST_SHIFT 100000000 /* past the limit on states, which refuses it */
#define DOTS "dot ddot dddot ddddot"
#define ACCENTS "hat widehat bar overline tilde widetilde"
#define BOLD "mathbf boldsymbol bm vec bf"
#define FACES "mathrm text textrm textit mathit mathsf mathtt mathcal operatorname mbox rm it"

typedef struct {
  const ReinsNotation *notation;
  const char *c;
  GString *key, *spelling;
  ReinsToken *token;
  guint depth;
} Scanner;

static gboolean scan_name(Scanner *self);

static const char *
skip_blanks(const char *c)
{
  return c + strspn(c, " \t");
}

static gboolean
is_letter(const char *c)
{
  return *c & 0x80 ? g_unichar_isalpha(g_utf8_get_char(c)) || g_unichar_ismark(g_utf8_get_char(c))
                   : g_ascii_isalpha(*c);
}

static const char *
skip_word(const char *c)
{
  while (is_letter(c) || g_ascii_isdigit(*c))
    c = g_utf8_next_char(c);
  return c;
}

static gsize
command_length(const char *c)
{
  return *c == '\\' ? strspn(c + 1, G_CSET_a_2_z G_CSET_A_2_Z) : 0;
}

static void
append(Scanner *self, const char *text, gssize length)
{
  g_string_append_len(self->key, text, length);
  g_string_append_len(self->spelling, text, length);
}

/* The closing brace for the one at @c, or NULL. */
static const char *
find_closer(const char *c)
{
  for (int i = 0, depth = 0; i < LONGEST_GROUP && c[i] && c[i] != '\n'; i++)
    if ((depth += (c[i] == '{') - (c[i] == '}')) == 0)
      return c + i;
  return NULL;
}

/* Reads "k", "k+1" or "k - 2", and returns its end; or NULL. */
static const char *
read_shift(const char *c, char step, int *shift)
{
  c = skip_blanks(c);
  if (!step || *c != step)
    return NULL;
  c = skip_blanks(c + 1);
  *shift = 0;
  if (*c != '+' && *c != '-')
    return c;
  const char *digits = skip_blanks(c + 1);
  char *end;
  guint64 size = g_ascii_strtoull(digits, &end, 10);
  if (!g_ascii_isdigit(*digits))
    return NULL;
  size = MIN(size, HIGHEST_SHIFT);
  *shift = *c == '-' ? -(int)size : (int)size;
  return skip_blanks(end);
}

static gboolean
take_shift(Scanner *self, const char *text, const char *closer)
{
  int shift;
  const char *end = read_shift(text, self->notation->step, &shift);
  if (!end || !g_str_equal(end, closer) || self->token->is_timed)
    return FALSE;
  self->token->order += shift;
  return self->token->is_timed = TRUE;
}

/* The script after _ or ^, without its braces, blanks and faces; or NULL. */
static char *
read_script(const Scanner *self, const char *c, const char **end)
{
  const char *start = c;
  if (command_length(c))
    c = skip_blanks(c + 1 + command_length(c));
  if (*c == '{' &&
      (c == start || reins_word_is_listed(start + 1, (gssize)command_length(start), FACES)))
    *end = find_closer(c) ? find_closer(c) + 1 : NULL;
  else if (c > start)
    *end = start + 1 + command_length(start);
  else if (g_ascii_isdigit(*c))
    *end = c + strspn(c, G_CSET_DIGITS);
  else if (is_letter(c))
    *end = self->notation->is_tex ? g_utf8_next_char(c) : skip_word(c);
  else
    *end = *c == '*' || *c == '+' ? c + 1 : NULL;
  if (!*end)
    return NULL;
  GString *script = g_string_new(NULL);
  for (c = start; c < *end; c++)
    if (command_length(c) && reins_word_is_listed(c + 1, (gssize)command_length(c), FACES))
      c += command_length(c);
    else if (!strchr("{} \t\\", *c))
      g_string_append_c(script, *c);
  return g_string_free(script, FALSE);
}

static void
append_subscript(Scanner *self, const char *script)
{
  gboolean is_number = !script[strspn(script, G_CSET_DIGITS)];
  gboolean follows_digit =
      self->key->len > 0 && g_ascii_isdigit(self->key->str[self->key->len - 1]);
  gunichar greek = reins_greek_letter(script, strlen(script));
  if (is_number && !follows_digit)
    g_string_append(self->key, script);
  else if (greek)
    g_string_append_c(g_string_append_unichar(g_string_append(self->key, "_{"), greek), '}');
  else
    g_string_append_printf(self->key, "_{%s}", script);
  gboolean is_bare = !*skip_word(script) && (is_number || !g_ascii_isdigit(*script)) &&
                     (is_number || !self->notation->is_tex || !*g_utf8_next_char(script));
  g_string_append_printf(self->spelling, is_bare ? "_%s" : "_{%s}", script);
}

static gboolean
scan_subscript(Scanner *self)
{
  const char *c = skip_blanks(self->c), *end;
  g_autofree char *script = *c == '_' ? read_script(self, skip_blanks(c + 1), &end) : NULL;
  if (!script)
    return FALSE;
  self->c = end;
  char *comma = strrchr(script, ',');
  if (take_shift(self, comma ? comma + 1 : script, "")) {
    *(comma ? comma : script) = 0;
  } else if (reins_word_is_listed(script, -1, "dot ddot next")) {
    self->token->order += g_str_equal(script, "ddot") ? 2 : 1;
    return TRUE;
  }
  if (*script)
    append_subscript(self, script);
  return TRUE;
}

/* Any other superscript is a power. */
static gboolean
scan_superscript(Scanner *self)
{
  const char *end;
  g_autofree char *script = *self->c == '^' ? read_script(self, self->c + 1, &end) : NULL;
  if (!script || (*end == '.' && g_ascii_isdigit(end[1])))
    return FALSE;
  gsize n_digits = *script == '(' ? strspn(script + 1, G_CSET_DIGITS) : 0;
  gboolean is_braced = self->c[1] == '{';
  gboolean is_counted = is_braced && n_digits > 0 && g_str_equal(script + 1 + n_digits, ")");
  const char *face = self->c + 1 + is_braced;
  gboolean is_upright = reins_word_is_listed(face + 1, (gssize)command_length(face), FACES) &&
                        !g_str_equal(script, "T") && !*skip_word(script);
  if (reins_word_is_listed(script, -1, "prime primeprime primeprimeprime ' ''")) {
    guint8 count = *script == 'p' ? strlen(script) / strlen("prime") : strlen(script);
    self->token->order += count;
    self->token->n_primes += count;
  } else if (self->notation->step && g_str_equal(script, "+")) {
    self->token->order++;
  } else if (is_counted || is_upright ||
             reins_word_is_listed(
                 script, -1, "* ast star + - 2+ ++ max min ref eq ss in out des nom opt 0 circ")) {
    g_autofree char *label =
        g_strdup_printf("^{%s}", reins_word_is_listed(script, -1, "ast star") ? "*" : script);
    append(self, label, -1);
  } else if (!is_braced ||
             !take_shift(self, script + (*script == '('), *script == '(' ? ")" : "")) {
    return FALSE;
  }
  self->c = end;
  return TRUE;
}

static gboolean
lists_indices(const Scanner *self, const char *c, gsize length)
{
  guint n_letters = 0;
  for (gsize i = 0; i < length; i++)
    if (g_ascii_islower(c[i]) && (c[i] == self->notation->step || g_ascii_islower(c[i + 1]) ||
                                  !(self->notation->indices >> (c[i] - 'a') & 1)))
      return FALSE;
    else
      n_letters += g_ascii_islower(c[i]);
  return n_letters > 0;
}

/* (t), [k+1], (0) or an index such as (2). */
static gboolean
scan_argument(Scanner *self)
{
  const char *c = skip_blanks(self->c);
  if ((*c != '(' && *c != '[') || reins_names_function(self->key->str, -1))
    return FALSE;
  char closer = *c == '(' ? ')' : ']', step = self->notation->step;
  gsize n_digits = c == self->c ? strspn(c + 1, G_CSET_DIGITS) : 0;
  int shift = 0;
  gsize n_index = c == self->c ? strspn(c + 1, G_CSET_a_2_z G_CSET_DIGITS "+-, ") : 0;
  if (c[1 + n_index] == closer && lists_indices(self, c + 1, n_index)) {
    g_autoptr(GString) script = g_string_new_len(c + 1, (gssize)n_index);
    g_string_replace(script, " ", "", 0);
    append_subscript(self, script->str);
    self->c = c + n_index + 2;
    return TRUE;
  }
  const char *end = n_digits ? c + 1 + n_digits : read_shift(c + 1, step ? step : 't', &shift);
  if (!end || *end != closer || (shift && !step) || self->token->is_timed)
    return FALSE;
  self->c = end + 1;
  self->token->order += shift;
  if (n_digits == 0)
    self->token->is_timed = TRUE;
  else if (g_str_has_prefix(c, "(0)"))
    self->token->is_initial = TRUE;
  else
    append(self, c + 1, (gssize)n_digits);
  return TRUE;
}

static gboolean
scan_prime(Scanner *self)
{
  if (*self->c != '\'')
    return FALSE;
  self->c++;
  self->token->order++;
  self->token->n_primes = MIN(self->token->n_primes + 1, G_MAXUINT8);
  return TRUE;
}

/* Letters and digits, with the subscripts among them. */
static void
scan_word(Scanner *self)
{
  gsize length = strspn(self->c, G_CSET_a_2_z G_CSET_A_2_Z);
  gboolean is_differential = *self->c == 'd' && reins_greek_letter(self->c + 1, length - 1);
  gunichar greek = reins_greek_letter(self->c + is_differential, length - is_differential);
  if (greek) {
    g_string_append_unichar(g_string_append(self->key, is_differential ? "d" : ""), greek);
    g_string_append_len(self->spelling, self->c, (gssize)length);
    self->c += length;
  }
  do {
    const char *end = skip_word(self->c);
    append(self, self->c, end - self->c);
    self->c = end;
  } while (scan_subscript(self) && !self->token->is_timed && !self->token->order);
}

static gboolean
scan_quotation(Scanner *self)
{
  const char *c = self->c + 1;
  for (; *c && !strchr("\"\n", *c); c++) {
    c += *c == '\\' && c[1] && strchr("\"\\", c[1]);
    append(self, c, 1);
  }
  self->c = c + 1;
  self->token->is_whole = self->token->is_quoted = TRUE;
  return *c == '"';
}

/* NOLINTBEGIN(misc-no-recursion): MOST_DEPTH bounds it */
static gboolean
scan_enclosed(Scanner *self, char closer)
{
  self->c = skip_blanks(self->c + 1);
  if (!scan_name(self) || *skip_blanks(self->c) != closer)
    return FALSE;
  self->c = skip_blanks(self->c) + 1;
  return TRUE;
}

static gboolean
scan_operand(Scanner *self)
{
  if (*self->c == '{')
    return scan_enclosed(self, '}');
  if (!is_letter(self->c))
    return *self->c == '\\' && scan_name(self);
  append(self, self->c, g_utf8_next_char(self->c) - self->c);
  self->c = g_utf8_next_char(self->c);
  return TRUE;
}

/* Words in \text are one name. */
static gboolean
scan_text(Scanner *self)
{
  const char *closer = *self->c == '{' ? find_closer(self->c) : NULL;
  g_autofree char *words = closer ? g_strstrip(g_strndup(self->c + 1, closer - self->c - 1)) : NULL;
  if (!words || !*words || strpbrk(words, "/^"))
    return FALSE;
  append(self, words, -1);
  self->c = closer + 1;
  return TRUE;
}

static gboolean
scan_command(Scanner *self)
{
  const char *name = self->c + 1;
  gssize length = (gssize)command_length(self->c);
  self->c = skip_blanks(name + length);
  if (reins_word_is_listed(name, length, DOTS)) {
    self->token->order += (int)length - 2;
    return scan_operand(self);
  }
  if (reins_word_is_listed(name, length, ACCENTS)) {
    const char *accent = name[length - 1] == 't'   ? "\u0302"
                         : name[length - 2] == 'd' ? "\u0303"
                                                   : "\u0304";
    if (!scan_operand(self) || self->key->len == 0)
      return FALSE;
    /* It is on the letter, whether or not it covers the index too. */
    g_string_insert(self->key, (gssize)strcspn(self->key->str, "_^" G_CSET_DIGITS), accent);
    g_string_insert(self->spelling, (gssize)strcspn(self->spelling->str, "_^" G_CSET_DIGITS),
                    accent);
    return TRUE;
  }
  if (reins_word_is_listed(name, length, BOLD)) {
    self->token->is_bold = TRUE;
    return scan_operand(self);
  }
  if (!reins_word_is_listed(name, length, FACES))
    return FALSE;
  self->token->is_whole = TRUE;
  if (length == 2)
    return scan_name(self);
  return *name == 't' || name[1] == 'b' ? scan_text(self) : scan_operand(self);
}

/* [A] is a concentration. */
static gboolean
scan_concentration(Scanner *self)
{
  if (!g_ascii_isupper(self->c[1]) && self->c[1] != '\\' &&
      !(g_ascii_islower(self->c[1]) && g_ascii_isupper(self->c[2])))
    return FALSE;
  self->token->is_whole = TRUE;
  return scan_enclosed(self, ']');
}

/* The dot of Δẋ is that of the name Δx. */
static void
scan_increment(Scanner *self)
{
  const char *next = g_str_has_prefix(self->c, "Δ") ? self->c + strlen("Δ") : "";
  const char *command = next + (*next == '{');
  if (*command == '\\' && reins_word_is_listed(command + 1, (gssize)command_length(command),
                                               DOTS " " ACCENTS " " BOLD)) {
    append(self, self->c, next - self->c);
    self->c = next;
  }
}

static gboolean
scan_name(Scanner *self)
{
  if (++self->depth > MOST_DEPTH)
    return FALSE;
  scan_increment(self);
  if (is_letter(self->c))
    scan_word(self);
  else if (!(*self->c == '\\'  ? scan_command(self)
             : *self->c == '{' ? scan_enclosed(self, '}')
             : *self->c == '[' ? scan_concentration(self)
                               : *self->c == '"' && scan_quotation(self)))
    return FALSE;
  while (scan_subscript(self) || scan_superscript(self) || scan_prime(self) || scan_argument(self))
    ;
  self->depth--;
  return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

const char *
reins_scan_name(ReinsEquationReader *reader, const ReinsNotation *notation, const char *text,
                ReinsToken *name)
{
  g_autoptr(GString) key = g_string_new(NULL);
  g_autoptr(GString) spelling = g_string_new(NULL);
  ReinsToken token = {.type = REINS_TOKEN_NAME};
  Scanner self = {notation, text, key, spelling, &token};
  if (!scan_name(&self) || key->len == 0)
    return NULL;
  token.key = g_string_chunk_insert_const(reader->strings, key->str);
  token.spelling = g_string_chunk_insert_const(reader->strings, spelling->str);
  *name = token;
  return self.c;
}
