/* The formulas of a page of Markdown or LaTeX. All else becomes blank, and lines keep their
 * numbers. */
#include "formats/equations/notation.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define DISPLAYS                                                                                   \
  "equation|align|alignat|flalign|eqnarray|IEEEeqnarray|gather|multline|displaymath|dmath"
#define INNER "aligned|split|cases|array|[pbB]?matrix"

/* Up to the closer that follows. One that is missing ends the search, which stays linear. */
#define ANY "(*COMMIT)(?s:.*?)"

/* What no model stands in. */
static const char *const markup_patterns[] = {
    "\\A---\\n(?s:.*?)\\n---$",
    "^\\\\documentclass(?s:.*?)\\\\begin{document}",
    "\\\\end{document}(?s:.*)",
    "<!--" ANY "-->",
    "^ *```+ *(?!math|latex|tex)[{\\w]" ANY "^ *```",
    "\\\\begin{(tikzpicture|circuitikz|verbatim|lstlisting|minted|comment|thebibliography)}" ANY
    "\\\\end{\\1}",
    "\\]\\([^\\s()]*\\.[a-z]{2}[^\\s()]*\\)",
    "https?://\\S+",
    "</?[a-z]+(?: [a-z-]+=[^<>\\n]*)?/?>",
    "\\\\(?:includegraphics|usepackage|begin{(?:figure|table|itemize|enumerate)\\*?})\\[[^\\]\\n]*"
    "\\]",
    "(?<![^\\s])%.*",
    NULL,
};

/* A quoted name, a heading and an escape come first, to be passed over. Then each has a group. */
static const char *const formula_patterns[] = {
    "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|^ *#.*|\\\\[\\\\$]",
    "\\\\\\((" ANY ")\\\\\\)",
    "\\$(?!\\$)((?:[^$\\n]|\\n(?!\\n))++)\\$",
    "\\$\\$(" ANY ")\\$\\$",
    "\\\\\\[(" ANY ")\\\\\\]",
    "^ *```(?:math|latex|tex) *$(" ANY ")```",
    "(\\\\begin{(" DISPLAYS "|(" INNER "))\\*?}" ANY "\\\\end{\\7\\*?})",
    NULL,
};

enum {
  LAST_INLINE_GROUP = 2,
  LAST_FORMULA_GROUP = 6,
  INNER_GROUP = 8,
};

enum {
  OUTSIDE,
  DELIMITER,
  INSIDE,
  UNUSED, /* a formula that is no equation, such as $x$ */
};

static GRegex *
compile(const char *pattern)
{
  return g_regex_new(pattern, G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_OPTIMIZE, 0, NULL);
}

static GRegex *
compile_any(const char *const *patterns)
{
  g_autofree char *pattern = g_strjoinv("|", (char **)patterns);
  return compile(pattern);
}

static void
blank(char *c, const char *end)
{
  for (; c < end; c++)
    *c = *c == '\n' ? '\n' : ' ';
}

static void
blank_markup(char *text)
{
  g_autoptr(GRegex) markup = compile_any(markup_patterns);
  g_autofree char *original = g_strdup(text);
  g_autoptr(GMatchInfo) match = NULL;
  for (g_regex_match(markup, original, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    int start = 0, end = 0;
    g_match_info_fetch_pos(match, 0, &start, &end);
    blank(text + start, text + end);
  }
}

static gboolean
is_equation(const char *c, int length, gboolean is_displayed)
{
  const char *first = c + strspn(c, " \n&");
  static const char *const signs[] = {"=",        "\\equiv", "\\triangleq", "\\coloneqq",
                                      "\\approx", "≔",       "≡",           "≜"};
  for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
    if (g_strstr_len(c, length, signs[i]))
      return TRUE;
  return is_displayed && (*first == '+' || *first == '-' || g_strstr_len(c, length, "matrix}"));
}

/* Marks each byte. Returns whether the text has delimiters that only a page has. */
static gboolean
mark_formulas(const char *text, guint8 *marks)
{
  g_autoptr(GRegex) formulas = compile_any(formula_patterns);
  g_autoptr(GMatchInfo) match = NULL;
  gboolean is_page = FALSE;
  for (g_regex_match(formulas, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    int from = 0, to = 0, start = -1, end = 0, group = 0;
    g_match_info_fetch_pos(match, 0, &from, &to);
    while (start < 0 && ++group <= LAST_FORMULA_GROUP)
      g_match_info_fetch_pos(match, group, &start, &end);
    if (start < 0)
      continue;
    int inner = -1;
    g_match_info_fetch_pos(match, INNER_GROUP, &inner, NULL);
    gboolean is_inner = inner >= 0;
    is_page |= !is_inner;
    gboolean counts = is_inner || is_equation(text + start, end - start, group > LAST_INLINE_GROUP);
    memset(marks + from, counts ? DELIMITER : UNUSED, to - from);
    memset(marks + start, counts ? INSIDE : UNUSED, end - start);
  }
  return is_page;
}

/* Two words in a row that are no mathematics. */
static gboolean
has_phrase(const char *line)
{
  guint n_words = 0;
  for (const char *c = line; *c && n_words < 2;) {
    gsize length = strspn(c, G_CSET_a_2_z G_CSET_A_2_Z);
    if (length > 1 && (c == line || c[-1] != '\\') && !reins_greek_letter(c, length) &&
        !reins_names_function(c, (gssize)length) &&
        (length > 2 || reins_word_is_listed(c, 2, "is of in we as at to be")))
      n_words++;
    else if (g_unichar_iswide(g_utf8_get_char_validated(c, -1)))
      return TRUE;
    else if (*c != ' ')
      n_words = 0;
    c += MAX(length, 1);
  }
  return n_words == 2;
}

/* In a sentence, "k = 2" counts and "S = susceptible" does not. Anything else with "=" has no
 * clear end. @words is the @line without its formulas. */
static void
read_sentence(ReinsEquationReader *reader, const char *words, char *line, guint8 *marks,
              guint number)
{
  g_autoptr(GRegex) equations = compile(
      "(?<![^\\s(,])([\\w\\x80-\\xff]+ *= *-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(?=[,.;)]?(?:$| "
      "+(?:[a-z]{2}|$)|(?<=[,.;]) ))|"
      "(?:(?:/d ?t|['}\\x87\\x8b]) *=|=[^,;]*?[\\w)] *[-+*/^] *[\\w(\\x80-\\xff](?![a-z]{3}))");
  g_autoptr(GMatchInfo) match = NULL;
  for (g_regex_match(equations, words, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    int start = -1, end = 0;
    if (!g_match_info_fetch_pos(match, 1, &start, &end) || start < 0) {
      reins_reader_fault(
          reader, number,
          _("This sentence has an equation; put it between $ signs, or on a line of its own"));
      return;
    }
    memset(marks + start, INSIDE, end - start);
    marks[end] = line[end] && line[end] != '\n' ? DELIMITER : marks[end];
  }
}

/* A line with no delimiters may be an equation too, or go on with one. Returns whether it is. */
static gboolean
keep_line(ReinsEquationReader *reader, char *line, guint8 *marks, guint number,
          gboolean follows_equation)
{
  gsize length = strcspn(line, "\n");
  g_autofree char *words = g_strndup(line, length);
  for (gsize i = 0; i < length; i++)
    words[i] = (char)(marks[i] == OUTSIDE ? words[i] : ' ');
  char first = words[strspn(words, " \t")];
  gboolean has_equals = strchr(words, '=') && first != '#' && words[strspn(words, " =")];
  gboolean is_bare = !has_phrase(words) && first != '|' &&
                     (has_equals || (follows_equation && first && first != '#' && first != '`'));
  if (has_equals && !is_bare)
    read_sentence(reader, words, line, marks, number);
  gsize indent = strspn(line, " \t>");
  if (has_equals && strchr("-*", line[indent]) && line[indent + 1] == ' ' &&
      marks[indent] == OUTSIDE)
    indent++;
  for (gsize i = 0; i < length; i++)
    if (marks[i] == DELIMITER || (marks[i] == UNUSED && is_bare && line[i] == '$'))
      line[i] = marks[i] == DELIMITER ? ';' : ' ';
    else if (marks[i] != INSIDE && (!is_bare || i < indent))
      line[i] = ' ';
  return is_bare;
}

char *
reins_keep_formulas(ReinsEquationReader *reader, const char *text)
{
  if (!strchr(text, '$') && !strstr(text, "\\begin") && !strstr(text, "\\[") &&
      !strstr(text, "\\(") && !strstr(text, "```math"))
    return NULL;
  g_autofree char *page = g_strdup(text);
  g_autofree guint8 *marks = g_new0(guint8, strlen(text) + 1);
  blank_markup(page);
  if (!mark_formulas(page, marks))
    return NULL;
  gboolean is_bare = FALSE;
  guint number = 1;
  for (char *line = page; *line; line += strcspn(line, "\n"), line += *line == '\n')
    is_bare = keep_line(reader, line, marks + (line - page), number++, is_bare);
  return g_steal_pointer(&page);
}
