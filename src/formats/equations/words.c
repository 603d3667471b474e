#include "formats/equations/words.h"

gboolean
reins_word_is_listed(const char *word, gssize length, const char *words)
{
  gsize size = length < 0 ? strlen(word) : (gsize)length;
  for (const char *c = words; size > 0 && (c = strchr(c, *word)); c++)
    if ((c == words || c[-1] == ' ') && strcspn(c, " ") == size && memcmp(c, word, size) == 0)
      return TRUE;
  return FALSE;
}

gunichar
reins_greek_letter(const char *word, gsize length)
{
  /* In Unicode's order, where the final sigma has a place. */
  static const char *const names[] = {
      "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
      "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "",
      "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
  for (gsize i = 0; length > 1 && i < G_N_ELEMENTS(names); i++)
    if (g_ascii_tolower(*word) == *names[i] && strlen(names[i]) == length &&
        memcmp(word + 1, names[i] + 1, length - 1) == 0)
      return (g_ascii_isupper(*word) ? U'Α' : U'α') + i;
  return 0;
}

gboolean
reins_is_greek(const char *character)
{
  gunichar letter = g_utf8_get_char(character);
  return letter >= U'Α' && letter <= U'ω';
}

gboolean
reins_names_function(const char *word, gssize length)
{
  return word[0] && g_ascii_isalpha(word[1]) &&
         reins_word_is_listed(word, length,
                              "sin cos tan cot sec csc sinh cosh tanh coth sech asin acos atan "
                              "atan2 arcsin arccos arctan exp ln log log2 log10 sqrt abs sign sgn "
                              "sat min max pow floor ceil mod erf heaviside Sin Cos Tan Exp Log "
                              "Abs Min Max asinh acosh atanh arcsinh arccosh arctanh arsinh arcosh "
                              "artanh arccot csch cbrt hypot erfc "
                              "Sqrt");
}

gboolean
reins_names_terminal(const char *key, char letter)
{
  if (*key++ != letter)
    return FALSE;
  if (*key != '_')
    return !key[strspn(key, G_CSET_DIGITS)];
  key += strspn(key, "_{");
  gsize length = strcspn(key, "}");
  return (!key[length] || !key[length + 1]) &&
         !reins_word_is_listed(key, (gssize)length, "max min sat ss eq ref nom bar");
}

typedef struct {
  GString *out;
  const char *c;
} Folder;

static gunichar
last_of(const GString *text)
{
  return text->len > 0 ? g_utf8_get_char(g_utf8_prev_char(text->str + text->len)) : 0;
}

static void
fold_greek(Folder *self, gunichar letter)
{
  gunichar before = last_of(self->out);
  if (g_unichar_isalnum(before) && before != U'Δ')
    g_string_append_c(self->out, ' ');
  g_string_append_unichar(self->out, letter);
  if (letter == U'Δ')
    self->c += strspn(self->c, " ");
  else if (g_ascii_isalpha(*self->c))
    g_string_append_c(self->out, ' ');
}

static void
fold_command(Folder *self)
{
  const char *name = self->c + 1;
  gsize length = strspn(name, G_CSET_a_2_z G_CSET_A_2_Z);
  gsize variant = length > 3 && g_str_has_prefix(name, "var") ? 3 : 0;
  gunichar letter = reins_greek_letter(name + variant, length - variant);
  self->c = name + length;
  if (letter) {
    fold_greek(self, letter);
  } else if (length == 0 && *name && strchr(",;:! \\", *name)) {
    g_string_append(self->out, *self->c++ == '\\' ? "\\\\" : " ");
  } else if (reins_word_is_listed(name, (gssize)length,
                                  "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr "
                                  "Biggl Biggr displaystyle textstyle nonumber notag limits")) {
    self->c += *self->c == '.';
  } else if (length == 0 && *name == '_') {
    g_string_append_c(self->out, *self->c++);
  } else if (reins_word_is_listed(name, (gssize)length, "ell")) {
    g_string_append(self->out, " l");
  } else {
    g_string_append_len(self->out, name - 1, (gssize)length + 1);
  }
}

/* The plain character for one such as 𝑥, ₁ or ｘ. */
static gunichar
plain_form(gunichar character)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  if (g_unichar_fully_decompose(character, TRUE, parts, G_N_ELEMENTS(parts)) == 1)
    character = parts[0];
  return character == U'−' ? '-' : character;
}

static char
script_of(gunichar character)
{
  if ((character >= U'₀' && character <= U'ₜ') || (character >= U'ᵢ' && character <= U'ᵪ') ||
      character == U'ⱼ')
    return '_';
  return (character >= U'⁰' && character <= U'ⁿ') || character == U'¹' || character == U'²' ||
                 character == U'³' || character == U'ᵀ'
             ? '^'
             : 0;
}

static void
fold_script(Folder *self, char script)
{
  g_string_append_printf(self->out, "%c{", script);
  for (; script_of(g_utf8_get_char(self->c)) == script; self->c = g_utf8_next_char(self->c))
    g_string_append_unichar(self->out, plain_form(g_utf8_get_char(self->c)));
  g_string_append_c(self->out, '}');
}

static int
count_dots(gunichar mark)
{
  return mark == 0x307 || mark == U'˙'   ? 1
         : mark == 0x308 || mark == U'¨' ? 2
         : mark == 0x20db                ? 3
                                         : 0;
}

/* A PDF file loses the lowering of an index, and may put a space before it: "v˙ x = …". */
static void
put_dotted(Folder *self, gunichar letter, int n_dots)
{
  g_string_append_printf(self->out, "\\%.*sot{", n_dots, "ddd");
  g_string_append_unichar(self->out, letter);
  const char *index = self->c + (*self->c == ' '), *end = index;
  while (g_unichar_isalnum(plain_form(g_utf8_get_char(end))) && !script_of(g_utf8_get_char(end)))
    end = g_utf8_next_char(end);
  if (end[strspn(end, " ")] == '=' || (end > index && index + strspn(index, G_CSET_DIGITS) == end))
    for (self->c = index; self->c < end; self->c = g_utf8_next_char(self->c))
      g_string_append_unichar(self->out, plain_form(g_utf8_get_char(self->c)));
  g_string_append_c(self->out, '}');
}

static gboolean
fold_dots(Folder *self, gunichar character)
{
  gunichar before = last_of(self->out), base, mark;
  if (count_dots(character) && g_unichar_isalpha(before)) {
    g_string_truncate(self->out, self->out->len - g_unichar_to_utf8(before, NULL));
    put_dotted(self, before, count_dots(character));
    return TRUE;
  }
  const char *after = self->c + (*self->c == ' ');
  gunichar next = plain_form(g_utf8_get_char(after));
  if (count_dots(character) && g_unichar_isalpha(next)) {
    self->c = g_utf8_next_char(after);
    put_dotted(self, next, count_dots(character));
    return TRUE;
  }
  if (!g_unichar_decompose(character, &base, &mark) || !count_dots(mark))
    return FALSE;
  gboolean is_umlaut = mark == 0x308 && base < 0x80 && strchr("aeiouAEIOU", (int)base) &&
                       (g_unichar_isalpha(before) || g_ascii_isalpha(*self->c));
  if (!is_umlaut)
    put_dotted(self, base, count_dots(mark));
  return !is_umlaut;
}

static void
fold_character(Folder *self)
{
  static const struct {
    const char *characters, *plain;
  } signs[] = {{"−–—‐‑‒", "-"},    {"·⋅∗∙•", "*"},
               {"×", "\\times "},  {"÷∕⁄", "/"},
               {"′’´ʹ", "'"},      {"″", "''"},
               {"‴", "'''"},       {"∂𝜕", "d"},
               {"∆", "Δ"},         {"≔≜≡≝≈", "="},
               {"≤⩽", "<="},       {"≥⩾", ">="},
               {"≠", "!="},        {"√", " sqrt "},
               {"∣‖∥", "|"},       {"…⋯⋮", "..."},
               {"½", "\\frac12 "}, {"¼", "\\frac14 "},
               {"¾", "\\frac34 "}, {"⅓", "\\frac13 "},
               {"∑", "\\sum"},     {"∏", "\\prod"},
               {"∀", "\\forall "}, {"±∓", "\\pm "},
               {"⊤", "\\top "},    {"⎧⎨⎩⎪\u200b\u2061\u2062\u2063\ufeff", " "}};
  gunichar character = g_utf8_get_char(self->c);
  if (script_of(character)) {
    fold_script(self, script_of(character));
    return;
  }
  self->c = g_utf8_next_char(self->c);
  for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
    if (g_utf8_strchr(signs[i].characters, -1, character)) {
      g_string_append(self->out, signs[i].plain);
      return;
    }
  if (character == U'∞')
    g_string_append(self->out, g_unichar_isalpha(last_of(self->out)) ? "_{infty}" : "\\infty ");
  else if (!fold_dots(self, character))
    g_string_append_unichar(self->out, g_unichar_isspace(character) ? ' ' : plain_form(character));
}

/* A name in quotation marks stays as it is. */
static gsize
measure_quotation(const char *c)
{
  gsize length = 1;
  while (c[length] && !strchr("\"\n", c[length]))
    length += c[length] == '\\' && c[length + 1] && strchr("\"\\", c[length + 1]) ? 2 : 1;
  return c[length] == '"' ? length + 1 : 1;
}

char *
reins_compose_letters(const char *text)
{
  if (g_str_is_ascii(text))
    return g_strdup(text);
  GString *out = g_string_new(NULL);
  while (*text) {
    gsize length = *text == '"' ? measure_quotation(text) : strcspn(text, "\"");
    g_autofree char *part = *text == '"' ? g_strndup(text, length)
                                         : g_utf8_normalize(text, (gssize)length, G_NORMALIZE_NFC);
    g_string_append(out, part);
    text += length;
  }
  return g_string_free(out, FALSE);
}

char *
reins_fold_mathematics(const char *text)
{
  Folder self = {g_string_sized_new(strlen(text)), text};
  while (*self.c) {
    if (*self.c == '\\') {
      fold_command(&self);
    } else if (g_str_has_prefix(self.c, "{,}")) {
      g_string_append_c(self.out, '.');
      self.c += 3;
    } else if (*self.c & 0x80) {
      fold_character(&self);
    } else {
      gsize length = *self.c == '"' ? measure_quotation(self.c) : 1;
      g_string_append_len(self.out, self.c, (gssize)length);
      self.c += length;
    }
  }
  return g_string_free(self.out, FALSE);
}
