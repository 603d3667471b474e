#include "base/code-page.h"

#include "base/text.h"

#include <glib/gi18n.h>

#define MOST_ACCENTS_IN_A_ROW 3 /* as in Finnish and Icelandic */
#define PUNCTUATION "«»‘’“”„…–—\u00a0¿¡°²³®™´·×"
#define RARE_SIGNS "ƒˆ˜¤¦¨¬¯¸‹›‚¶"
#define WORDS_OF_ONE_LETTER "àÀáÁåÅäÄéÉèÈíÍóÓôöÖøØüÜßµºª"

const ReinsCodePage reins_code_pages[] = {
    /* Translators: this and the next few say what an encoding is for. */
    {"Windows-1252", N_("Western")},
    {"GBK", N_("Simplified Chinese")},
    {"Big5", N_("Traditional Chinese")},
    {"Shift-JIS", N_("Japanese")},
    {"EUC-KR", N_("Korean")},
    {"Windows-1251", N_("Cyrillic")},
    {"Windows-1250", N_("Central European")},
    {"Windows-1253", N_("Greek")},
    {"Windows-1254", N_("Turkish")},
    {"Windows-1255", N_("Hebrew")},
    {"Windows-1256", N_("Arabic")},
    {"Windows-1257", N_("Baltic")},
    {"Windows-1258", N_("Vietnamese")},
    {"Windows-874", N_("Thai")},
    {NULL},
};

/* Windows writes supersets of the standards, and plain Shift-JIS has no backslash. */
static const char *
iconv_name(const char *name)
{
  static const char *const aliases[][2] = {
      {"Shift-JIS Shift_JIS ShiftJIS SJIS Windows-932", "CP932"},
      {"GB2312 Windows-936", "GBK"},
      {"EUC-KR Windows-949", "CP949"},
      {"Latin-1", "ISO-8859-1"},
      {"UTF-8-SIG", "UTF-8"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(aliases); i++)
    if (reins_word_is_among(name, aliases[i][0]))
      return aliases[i][1];
  return name;
}

gboolean
reins_code_page_is_known(const char *name)
{
  /* To iconv, "" is the locale's encoding, and "//IGNORE" drops what it cannot read. */
  g_autofree char *nothing = *name && !strchr(name, '/')
                                 ? g_convert("", 0, "UTF-8", iconv_name(name), NULL, NULL, NULL)
                                 : NULL;
  return nothing != NULL;
}

GBytes *
reins_code_page_decode(const char *name, const char *data, gsize size)
{
  gsize length = 0;
  g_autofree char *text =
      g_convert(data, (gssize)size, "UTF-8", iconv_name(name), NULL, &length, NULL);
  return text && g_utf8_validate_len(text, length, NULL)
             ? g_bytes_new_take(g_steal_pointer(&text), length)
             : NULL;
}

/* Characters past ASCII that stand side by side. */
typedef struct {
  guint length, n_letters;
  gboolean is_uniform, has_sign, has_unit, has_rare_sign, has_late_capital;
  const char *end;
} Run;

static gboolean
is_among(gunichar character, const char *characters)
{
  return g_utf8_strchr(characters, -1, character) != NULL;
}

static Run
measure_run(const char *start)
{
  Run run = {.is_uniform = TRUE, .end = start};
  gunichar last = 0;
  for (; (guchar)*run.end >= 0x80; run.end = g_utf8_next_char(run.end)) {
    gunichar character = g_utf8_get_char(run.end);
    gboolean is_letter = g_unichar_isalpha(character) && !is_among(character, "µºª");
    run.length++;
    run.n_letters += is_letter;
    run.is_uniform &= !last || character == last;
    run.has_sign |= !is_letter && !is_among(character, PUNCTUATION);
    run.has_unit |= is_among(character, "µº°€£\u00a0");
    run.has_rare_sign |= is_among(character, RARE_SIGNS);
    run.has_late_capital |= g_unichar_isupper(character) && g_unichar_islower(last) && last != 0xdf;
    last = character;
  }
  run.has_late_capital |= g_unichar_islower(last) && !is_among(last, "ßµºª") &&
                          g_ascii_isupper(*run.end) && !g_ascii_isalpha(run.end[1]);
  return run;
}

/* @n_before counts the ASCII letters just before the run. */
static gboolean
is_plausible(const char *start, Run run, guint n_before)
{
  gboolean in_word = n_before > 0 || g_ascii_isalpha(*run.end);
  if (run.has_rare_sign)
    return run.length == 1 && !in_word;
  if (run.n_letters == 0 && run.length == 1) /* Polish comes out as "Wroc³aw" */
    return n_before < 2 || !g_ascii_islower(*run.end) ||
           !is_among(g_utf8_get_char(start), "³¹£¥¿¾");
  if (run.n_letters == 0)
    return run.is_uniform || !run.has_sign || (run.length == 2 && run.has_unit);
  if (run.has_sign || run.has_late_capital)
    return FALSE;
  if (in_word)
    return run.n_letters <= MOST_ACCENTS_IN_A_ROW;
  gunichar first = g_utf8_get_char(start);
  if (first == 0xa0 && run.length == 2)
    first = g_utf8_get_char(g_utf8_next_char(start));
  return run.n_letters == 1 && is_among(first, WORDS_OF_ONE_LETTER) &&
         (run.length == 1 || g_strstr_len(start, run.end - start, "\u00a0"));
}

gboolean
reins_text_is_western(const char *text)
{
  /* In Shift-JIS, many characters start with the byte of an opening quotation mark. */
  if ((strstr(text, "“") && !strstr(text, "”") && !strstr(text, "„")) ||
      (strstr(text, "‘") && !strstr(text, "’")))
    return FALSE;
  for (guint n_before = 0; *text;) {
    if ((guchar)*text < 0x80) {
      n_before = g_ascii_isalpha(*text++) ? n_before + 1 : 0;
      continue;
    }
    Run run = measure_run(text);
    if (!is_plausible(text, run, n_before))
      return FALSE;
    text = run.end;
    n_before = 0;
  }
  return TRUE;
}
