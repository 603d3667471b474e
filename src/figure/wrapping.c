#include "figure/wrapping.h"

#include "model/validation.h"

#include <math.h>

/* In ems: the widths past which a name breaks at a space, inside a word, and onto a third line. */
#define WIDEST_PHRASE 4.0
#define WIDEST_WORD 6.5
#define WIDEST_OF_TWO_LINES 7.0
/* A further line must leave at most this share of the width. */
#define WORTH_A_LINE 0.8
#define SCRIPT_ALLOWANCE 1.16 /* scripts reach towards the rim, and TeX sets them wider */
#define SHORTEST_TO_WRAP 8    /* bytes */

/* A line may end at @end, and the next then starts at @next. */
typedef struct {
  const char *end, *next;
  double before, after; /* the name's width up to each */
} Break;

/* Both parts must be plainly words, or one could be read as a formula. */
static gboolean
may_break_word(const char *name, const char *c)
{
  gunichar before = g_utf8_get_char(g_utf8_prev_char(c)), after = g_utf8_get_char(c);
  if (g_unichar_iswide(before) && g_unichar_iswide(after))
    return g_unichar_isalpha(before) && g_unichar_isalpha(after);
  return (before == '-' || before == '_' || before == '/') && c - name > 2 &&
         g_unichar_isalpha(after) && g_unichar_isalpha(g_utf8_get_char(g_utf8_next_char(c)));
}

static guint
find_breaks(const char *name, const ReinsFont *font, gboolean in_words, Break *breaks)
{
  guint count = 0;
  gboolean is_list = g_strrstr(name, ", ") != strstr(name, ", ");
  ReinsFormula formula;
  gboolean has_formula = reins_formula_find(&formula, name, name, REINS_READ_NAME);
  for (const char *c = name; *c && count < REINS_MAX_NAME_LENGTH;) {
    if (has_formula && c == formula.start) {
      c = formula.end;
      has_formula = reins_formula_find(&formula, name, c, REINS_READ_NAME);
      continue;
    }
    gboolean is_space = c > name && *c == ' ' && c[-1] != ' ' && c[strspn(c, " ")];
    if (is_list ? is_space && c[-1] == ','
                : is_space || (c > name && in_words && may_break_word(name, c))) {
      g_autofree char *start = g_strndup(name, c - name);
      double width = reins_lettering_measure(start, font).x;
      breaks[count++] = (Break){c, c + strspn(c, " "), width, width + is_space * font->size / 4};
    }
    c = g_utf8_next_char(c);
  }
  return count;
}

/* Minimises the longest line by trying every one or two breaks. Returns how many it chose. */
static guint
choose_breaks(const Break *breaks, guint count, double width, double em, const Break *chosen[2])
{
  double of_two = INFINITY, of_three = INFINITY;
  const Break *one = breaks;
  for (const Break *a = breaks; a < breaks + count; a++) {
    if (MAX(a->before, width - a->after) < of_two) {
      of_two = MAX(a->before, width - a->after);
      one = a;
    }
    for (const Break *b = a + 1; b < breaks + count; b++) {
      double longest = fmax(a->before, fmax(b->before - a->after, width - b->after));
      if (longest < of_three) {
        of_three = longest;
        chosen[0] = a;
        chosen[1] = b;
      }
    }
  }
  if (count > 1 && of_two > WIDEST_OF_TWO_LINES * em && of_three <= WORTH_A_LINE * of_two)
    return 2;
  chosen[0] = one;
  return count > 0 && of_two <= WORTH_A_LINE * width ? 1 : 0;
}

static char *
wrap(const char *name, const ReinsFont *font, double width)
{
  if (width <= WIDEST_PHRASE * font->size || strchr(name, '\n') ||
      (width <= WIDEST_WORD * font->size && !strchr(name, ' ')))
    return NULL;
  Break breaks[REINS_MAX_NAME_LENGTH] = {{NULL}};
  const Break *chosen[2] = {breaks, breaks};
  guint count = find_breaks(name, font, width > WIDEST_WORD * font->size, breaks);
  guint n_chosen = choose_breaks(breaks, count, width, font->size, chosen);
  if (n_chosen == 0)
    return NULL;
  GString *lines = g_string_new(NULL);
  for (guint i = 0; i < n_chosen; name = chosen[i++]->next)
    g_string_append_c(g_string_append_len(lines, name, chosen[i]->end - name), '\n');
  return g_string_free(g_string_append(lines, name), FALSE);
}

char *
reins_name_wrap(const char *name, const ReinsFont *font)
{
  return strlen(name) < SHORTEST_TO_WRAP ? NULL
                                         : wrap(name, font, reins_lettering_measure(name, font).x);
}

ReinsPoint
reins_name_measure(const char *name, const ReinsFont *font)
{
  ReinsPoint size = reins_lettering_measure(name, font);
  g_autofree char *lines = strlen(name) < SHORTEST_TO_WRAP ? NULL : wrap(name, font, size.x);
  if (lines)
    return reins_lettering_measure(lines, font);
  ReinsFormula formula;
  if (strpbrk(name, "_^") && reins_formula_find(&formula, name, name, REINS_READ_NAME) &&
      formula.start == name && !*formula.end)
    size.x *= SCRIPT_ALLOWANCE;
  return size;
}
