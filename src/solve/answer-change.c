#include "solve/answer-change.h"

#include "base/number.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_LINKS_NAMED 3
/* Of a total cost: the digits that are free of the noise of binary arithmetic. */
#define SOUND_DIGITS 13

static gboolean
are_comparable(const ReinsAnswer *one, const ReinsAnswer *other)
{
  const ReinsQuestion *first = &one->question, *second = &other->question;
  return one->side == other->side && first->problem == second->problem &&
         first->method == second->method && first->survive == second->survive &&
         (first->k == second->k || !reins_question_takes_k(first)) &&
         one->status != REINS_STOPPED && other->status != REINS_STOPPED;
}

static char *
describe_cost(double before, double after)
{
  double change = fabs(after - before), larger = fmax(before, after);
  if (change <= REINS_TIE_TOLERANCE * larger)
    return NULL;
  int digits = SOUND_DIGITS - (int)(floor(log10(larger)) - floor(log10(change)));
  ReinsNumberText rounded = reins_number_rounded(change, MAX(digits, 1));
  /* Translators: a sign and a number, by which the least cost has changed. */
  return g_strdup_printf(_("cost %s%s"), after > before ? "+" : "−",
                         reins_number_total(g_ascii_strtod(rounded.text, NULL)).text);
}

/* No name has a line break in it. */
static char *
identify(ReinsAnswered self, guint position, gboolean by_row)
{
  guint link = self.answer->selection->links[position].arc;
  const ReinsArc *arc = reins_system_arc(self.drawing, link);
  return by_row ? g_strdup_printf("%u", link)
                : g_strjoin("\n", reins_system_name(self.drawing, arc->tail),
                            reins_system_name(self.drawing, arc->head), NULL);
}

/* The chosen links of @self that @other lacks. */
static GArray *
subtract(ReinsAnswered self, ReinsAnswered other, gboolean by_row)
{
  g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < other.answer->selection->count; i++)
    g_hash_table_add(known, identify(other, i, by_row));
  GArray *links = reins_indices_new();
  for (guint i = 0; i < self.answer->selection->count; i++) {
    g_autofree char *identity = identify(self, i, by_row);
    if (!g_hash_table_contains(known, identity))
      reins_indices_add(links, self.answer->selection->links[i].arc);
  }
  return links;
}

static void
add_phrases(GPtrArray *phrases, const ReinsSystem *drawing, const GArray *links, gboolean are_in)
{
  guint count = links->len;
  if (count > MOST_LINKS_NAMED) {
    /* Translators: links that have entered the cheapest selection, or left it. */
    g_ptr_array_add(phrases,
                    g_strdup_printf(are_in ? ngettext("%u link in", "%u links in", count)
                                           : ngettext("%u link out", "%u links out", count),
                                    count));
    return;
  }
  for (guint i = 0; i < count; i++) {
    g_autofree char *link = reins_system_describe_arc(drawing, reins_indices_at(links, i));
    /* Translators: a link, such as "u4 → x6", has entered the selection, or left it. */
    g_ptr_array_add(phrases, g_strdup_printf(are_in ? _("%s in") : _("%s out"), link));
  }
}

static char *
describe_links(ReinsAnswered before, ReinsAnswered after, gboolean same_rows)
{
  g_autoptr(GArray) left = subtract(before, after, same_rows);
  g_autoptr(GArray) entered = subtract(after, before, same_rows);
  g_autoptr(GPtrArray) phrases = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  add_phrases(phrases, before.drawing, left, FALSE);
  add_phrases(phrases, after.drawing, entered, TRUE);
  return phrases->len > 0 ? g_strjoinv(C_("between names in a list", ", "), (char **)phrases->pdata)
                          : NULL;
}

char *
reins_describe_answer_change(ReinsAnswered before, ReinsAnswered after, gboolean same_rows)
{
  const ReinsSelection *old = before.answer->selection, *new = after.answer->selection;
  if (!are_comparable(before.answer, after.answer) || (!old && !new))
    return NULL;
  if (!old)
    return g_strdup(_("a selection works now"));
  if (!new) {
    g_autofree char *was = reins_answer_describe(before.answer);
    /* Translators: %s is "3 links, cost 52". */
    return g_strdup_printf(_("no selection works now (before: %s)"), was);
  }
  g_autofree char *cost = describe_cost(old->cost, new->cost);
  g_autofree char *links = describe_links(before, after, same_rows);
  if (!links)
    return g_steal_pointer(&cost);
  /* Translators: "cost +19; u3 → x5 out, u4 → x6 in". */
  return g_strdup_printf(C_("change of the answer", "%s; %s"), cost ? cost : _("same cost"), links);
}
