/* A formula as plain text. */
#include "figure/math/formula.h"

static void append_list(GString *text, const ReinsAtom *first);

/* NOLINTBEGIN(misc-no-recursion): the parser limits the depth */
static void
append_script(GString *text, char script, const ReinsAtom *first)
{
  for (; first && first->character == REINS_PRIME; first = first->next)
    g_string_append_unichar(text, REINS_PRIME);
  gboolean all_small = TRUE;
  for (const ReinsAtom *atom = first; atom; atom = atom->next)
    all_small &= reins_character_of_script(script, atom->character) && !atom->below && !atom->above;
  if (!all_small)
    append_list(g_string_append_c(text, script), first);
  for (const ReinsAtom *atom = first; atom && all_small; atom = atom->next)
    g_string_append_unichar(text, reins_character_of_script(script, atom->character));
}

static void
append_list(GString *text, const ReinsAtom *first)
{
  for (const ReinsAtom *atom = first; atom; atom = atom->next) {
    if (atom->character)
      g_string_append_unichar(text, atom->character);
    append_list(text, atom->inside);
    if (atom->accent)
      g_string_append_unichar(text, atom->accent->mark);
    append_script(text, '_', atom->below);
    append_script(text, '^', atom->above);
    if (atom->function && atom->next && atom->next->class == REINS_ORDINARY)
      g_string_append_c(text, ' ');
  }
}
/* NOLINTEND(misc-no-recursion) */

char *
reins_text_without_markup(const char *text, ReinsReading reading)
{
  GString *plain = g_string_new(NULL);
  const char *c = text;
  for (ReinsFormula formula; reins_formula_find(&formula, text, c, reading); c = formula.end) {
    gboolean is_markup = formula.sign == REINS_SIGN_MARKUP;
    g_string_append_len(plain, c, (is_markup ? formula.start : formula.end) - c);
    append_list(plain, is_markup ? formula.first : NULL);
  }
  return g_string_free(g_string_append(plain, c), FALSE);
}
