/* Answers as text: fixed keys for scripts, and translated sentences for people. */
#include "solve/answer.h"

#include "analysis/wording.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <math.h>

#define BOUND_DIGITS 6

static const char *const method_keys[] = {"auto", "lp", "flow", "ilp"};

const char *
reins_method_key(ReinsMethod method)
{
  return method_keys[method];
}

const char *
reins_status_key(ReinsStatus status)
{
  static const char *const keys[] = {"optimal", "infeasible", "uncontrollable", "stopped",
                                     "fragile"};
  return keys[status];
}

const char *
reins_link_role_key(ReinsLinkRole role)
{
  return role == REINS_ROLE_MATCHING ? "matching" : "reachability";
}

gboolean
reins_method_parse(const char *key, ReinsMethod *method)
{
  for (*method = REINS_METHOD_AUTO; *method < REINS_METHOD_ILP; ++*method)
    if (g_ascii_strcasecmp(key, method_keys[*method]) == 0)
      return TRUE;
  return FALSE;
}

char *
reins_answer_describe(const ReinsAnswer *self)
{
  if (self->selection)
    return g_strdup_printf(
        ngettext("%u link, cost %s", "%u links, cost %s", self->selection->count),
        self->selection->count, reins_number_total(self->selection->cost).text);
  if (self->status == REINS_INFEASIBLE)
    return g_strdup_printf(_("k = %u is too small"), self->question.k);
  if (self->status == REINS_FRAGILE)
    return g_strdup(_("No selection survives"));
  return g_strdup(self->status == REINS_STOPPED ? _("No selection yet") : _("No selection works"));
}

static char *
describe_optimal(const ReinsAnswer *self)
{
  g_autofree char *duration =
      self->seconds < 0.9995
          ? g_strdup_printf(
                _("%s ms"),
                reins_number_rounded(self->seconds * 1000, self->seconds < 0.009 ? 1 : 3).text)
          : g_strdup_printf(_("%s s"),
                            reins_number_rounded(self->seconds, self->seconds < 100 ? 3 : 5).text);
  if (self->used_cuts)
    return g_strdup_printf(_("Optimal, by branch and cut (ILP), in %s"), duration);
  if (self->method == REINS_METHOD_FLOW)
    /* Translators: here and in the like messages, %s is a duration. */
    return g_strdup_printf(_("Optimal, by minimum-cost flow, in %s"), duration);
  if (self->used_lagrangian)
    return g_strdup_printf(self->method == REINS_METHOD_ILP
                               ? _("Optimal, by flow bounds and branching (ILP), in %s")
                               : _("Optimal, by flow bounds and the linear programme (LP), in %s"),
                           duration);
  if (self->method == REINS_METHOD_ILP)
    return g_strdup_printf(_("Optimal, by branching on a fractional relaxation (ILP), in %s"),
                           duration);
  return g_strdup_printf(_("Optimal, by the linear programme (LP), in %s"), duration);
}

char *
reins_answer_describe_proof(const ReinsAnswer *self)
{
  switch (self->status) {
  case REINS_OPTIMAL:
    return describe_optimal(self);
  case REINS_INFEASIBLE:
    return g_strdup_printf(_("The least k that works is %u."), self->min_links);
  case REINS_UNCONTROLLABLE:
    return g_strdup(REINS_BY_SIDE(
        self->side, _("Even all the links together do not make the system controllable."),
        _("Even all the sensor links together do not make the system observable.")));
  case REINS_FRAGILE:
    return g_strdup(
        self->question.survive == REINS_SURVIVE_LINK
            ? _("Even all the links together can fail with the loss of one link.")
            : REINS_BY_SIDE(
                  self->side, _("Even all the links together can fail with the loss of one input."),
                  _("Even all the sensor links together can fail with the loss of one output.")));
  default:
    if (reins_question_goal(&self->question).count)
      return g_strdup_printf(
          ngettext("Stopped, and not proven optimal. At least %u link is needed.",
                   "Stopped, and not proven optimal. At least %u links are needed.",
                   (guint)self->bound),
          (guint)self->bound);
    return g_strdup_printf(_("Stopped, and not proven optimal. No selection costs less than %s."),
                           reins_number_total(self->bound).text);
  }
}

char *
reins_answer_describe_bound(const ReinsAnswer *self)
{
  if (reins_question_goal(&self->question).count)
    return g_strdup_printf(ngettext("The best so far. At least %u link is needed.",
                                    "The best so far. At least %u links are needed.",
                                    (guint)self->bound),
                           (guint)self->bound);
  /* Rounded down, so that it stays true. */
  double unit = self->bound > 0 ? pow(10, floor(log10(self->bound)) - BOUND_DIGITS + 1) : 1;
  return g_strdup_printf(
      _("The best so far. No selection costs less than %s."),
      reins_number_rounded(floor(self->bound / unit + 1e-6) * unit, BOUND_DIGITS).text);
}

char *
reins_answer_describe_paid(const ReinsAnswer *self, const ReinsSystem *system)
{
  g_autoptr(GArray) paid = reins_list_paid(self->selection, system);
  if (paid->len == 0)
    return NULL;
  long double total = 0;
  for (guint i = 0; i < paid->len; i++)
    total += reins_system_vertex(system, reins_indices_at(paid, i))->cost;
  g_autofree char *names = reins_explain_vertices(system, (const guint *)paid->data, paid->len);
  return g_strdup_printf(
      REINS_BY_SIDE(self->side,
                    /* Translators: "that" is the total cost. First a number, and then names. */
                    ngettext("Of that, %s is for the input %s.",
                             "Of that, %s is for the inputs %s.", paid->len),
                    ngettext("Of that, %s is for the output %s.",
                             "Of that, %s is for the outputs %s.", paid->len)),
      reins_number_total((double)total).text, names);
}

char *
reins_answer_describe_protection(const ReinsAnswer *self)
{
  ReinsScore plain = self->unprotected;
  if (plain.count == 0)
    return NULL;
  int order = reins_compare_costs(reins_selection_score(self->selection), plain);
  ReinsNumberText extra = reins_number_rounded(fabs(self->selection->cost - plain.cost), 9);
  GString *text = g_string_new(NULL);
  if (order > 0)
    reins_say(text, _("The protection costs %s more."), extra.text);
  else if (order < 0)
    reins_say(text, _("The protection takes more links, but costs %s less."), extra.text);
  else
    reins_say(text, "%s", _("The protection costs nothing more."));
  reins_say(
      text,
      ngettext("Without it: %u link, cost %s.", "Without it: %u links, cost %s.", plain.count),
      plain.count, reins_number_total(plain.cost).text);
  return g_string_free(text, FALSE);
}
