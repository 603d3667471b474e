#include "solve/problems/problem.h"

#include "base/error.h"

#include <glib/gi18n.h>

#define ADDRESS(value, type) [value] = &(type),
static const ReinsProblemType *const types[] = {REINS_PROBLEMS(ADDRESS)};

const ReinsProblemType *
reins_problem_type(ReinsProblem problem)
{
  g_assert(problem < REINS_N_PROBLEMS);
  return types[problem];
}

const char *
reins_problem_key(ReinsProblem problem)
{
  return reins_problem_type(problem)->key;
}

gboolean
reins_problem_parse(const char *key, ReinsProblem *problem)
{
  for (ReinsProblem candidate = 0; candidate < REINS_N_PROBLEMS; candidate++)
    if (g_ascii_strcasecmp(key, types[candidate]->key) == 0) {
      *problem = candidate;
      return TRUE;
    }
  return FALSE;
}

gboolean
reins_question_takes_k(const ReinsQuestion *self)
{
  return (reins_problem_type(self->problem)->parameters & REINS_PARAMETER_K) != 0;
}

void
reins_question_set_k(ReinsQuestion *self, guint k)
{
  if (!reins_question_takes_k(self))
    self->problem = REINS_P3;
  self->k = k;
}

ReinsGoal
reins_question_goal(const ReinsQuestion *self)
{
  ReinsGoal goal = reins_problem_type(self->problem)->goal(self);
  g_assert(!goal.count || goal.k == REINS_NO_BUDGET);
  return goal;
}

ReinsGoal
reins_question_settled_goal(const ReinsQuestion *self, const ReinsSelection *optimum)
{
  ReinsGoal goal = reins_question_goal(self);
  if (goal.k == REINS_LEAST_BUDGET)
    goal.k = optimum ? optimum->count : REINS_NO_BUDGET;
  return goal;
}

gboolean
reins_question_allows(const ReinsQuestion *self, guint count)
{
  return count <= reins_question_settled_goal(self, NULL).k;
}

int
reins_question_rank(const ReinsQuestion *self, ReinsScore one, ReinsScore other)
{
  int order = reins_problem_type(self->problem)->compare(one, other);
  order = order ? order : reins_compare_counts(one, other);
  return order ? order : (one.cost > other.cost) - (one.cost < other.cost);
}

gboolean
reins_question_is_plain(const ReinsQuestion *self, const ReinsSystem *system)
{
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_vertex(system, reins_system_arc(system, a)->tail)->cost > 0 &&
        reins_is_candidate(system, a))
      return FALSE;
  return self->survive == REINS_SURVIVE_NOTHING;
}

gboolean
reins_question_require_plain(const ReinsQuestion *self, const ReinsSystem *system, GError **error)
{
  return reins_question_is_plain(self, system) ||
         reins_fail(
             error, REINS_ERROR_NOT_APPLICABLE, "%s",
             self->survive != REINS_SURVIVE_NOTHING
                 ? _("The paper’s programme does not apply, since it cannot express surviving a "
                     "loss")
                 : REINS_BY_SIDE(
                       reins_system_side(system),
                       _("The paper’s programme does not apply, since it has no costs on inputs"),
                       _("The paper’s programme does not apply, since it has no costs on "
                         "outputs")));
}

char *
reins_question_describe(const ReinsQuestion *self)
{
  const ReinsProblemType *type = reins_problem_type(self->problem);
  return type->describe ? type->describe(self) : g_strdup(_(type->title));
}

char *
reins_question_describe_in_full(const ReinsQuestion *self, ReinsSide side)
{
  g_autofree char *problem = reins_question_describe(self);
  if (self->survive == REINS_SURVIVE_NOTHING)
    return g_steal_pointer(&problem);
  return g_strdup_printf(
      self->survive == REINS_SURVIVE_LINK
          /* Translators: here and in the like messages, %s is "Cheapest (P2)". */
          ? _("%s, surviving the loss of any one link")
          : REINS_BY_SIDE(side, _("%s, surviving the loss of any one input"),
                          _("%s, surviving the loss of any one output")),
      problem);
}

const char *
reins_survival_key(ReinsSurvival survive, ReinsSide side)
{
  if (survive == REINS_SURVIVE_TERMINAL)
    return reins_vertex_kinds[reins_sides[side].terminal].key;
  return survive == REINS_SURVIVE_LINK ? "link" : "nothing";
}

gboolean
reins_survival_parse(const char *key, ReinsSurvival *survive, ReinsSide *side)
{
  for (*survive = REINS_SURVIVE_NOTHING; *survive <= REINS_SURVIVE_TERMINAL; ++*survive)
    for (*side = 0; *side < REINS_N_SIDES; ++*side)
      if (g_ascii_strcasecmp(key, reins_survival_key(*survive, *side)) == 0)
        return TRUE;
  return FALSE;
}

ReinsScore
reins_score_links(const ReinsSystem *system, const guint8 *chosen)
{
  g_autofree guint8 *paid = g_new0(guint8, reins_system_n_vertices(system) + 1);
  guint count = 0;
  long double cost = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (!chosen[a] || !reins_is_candidate(system, a))
      continue;
    const ReinsArc *link = reins_system_arc(system, a);
    count++;
    cost += link->cost;
    cost += paid[link->tail] ? 0 : reins_system_vertex(system, link->tail)->cost;
    paid[link->tail] = TRUE;
  }
  return (ReinsScore){count, (double)cost};
}

int
reins_compare_counts(ReinsScore one, ReinsScore other)
{
  return (one.count > other.count) - (one.count < other.count);
}

int
reins_compare_costs(ReinsScore one, ReinsScore other)
{
  return (one.cost > other.cost * (1 + REINS_TIE_TOLERANCE)) -
         (other.cost > one.cost * (1 + REINS_TIE_TOLERANCE));
}

gboolean
reins_verify_control(const ReinsQuestion *question, const ReinsSelection *selection,
                     const ReinsAnalysis *analysis)
{
  return reins_question_allows(question, selection->count) &&
         reins_selection_check(selection, analysis);
}
