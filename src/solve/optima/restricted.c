/* The question becomes an ordinary one about another system. A forbidden link is switched off. The
 * required links of an input become edges from a new state, its proxy, which has a loop and one
 * free link from that input. Every selection takes that link, since the proxy is a source SCC. And
 * the proxy can drive a state only by giving up its loop, which uses up the input as the link
 * would. */
#include "solve/optima/restricted.h"

#include "solve/solve.h"

ReinsSelection *
reins_selection_of_links(const ReinsSystem *system, const guint8 *chosen)
{
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, chosen);
  g_autoptr(ReinsControllability) verdict = reins_controllability_new(digraph, NULL);
  g_assert(verdict->controllable);
  ReinsSelection *self = g_new0(ReinsSelection, 1);
  self->links = g_new(ReinsChosenLink, digraph->n_links + 1);
  self->arc_into = g_memdup2(verdict->matching->arc_into, digraph->n_vertices * sizeof(guint));
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (!chosen[a])
      continue;
    const ReinsArc *link = reins_system_arc(system, a);
    self->cost += link->cost;
    self->links[self->count++] = (ReinsChosenLink){
        a, self->arc_into[link->head] == a ? REINS_ROLE_MATCHING : REINS_ROLE_REACHABILITY};
  }
  return self;
}

/* The arcs keep their indices. With @count, every link costs 1. */
static ReinsSystem *
restrict_system(const ReinsSystem *system, const guint8 *demands, gboolean count)
{
  ReinsSystem *result = reins_system_copy(system);
  g_autofree guint *proxies = reins_index_map_new(reins_system_n_vertices(system));
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc arc = *reins_system_arc(system, a);
    guint input = arc.tail;
    if (demands[a] == REINS_LINK_REQUIRED && proxies[input] == REINS_NONE) {
      /* It borrows its name: a new one would stay in the pool that the copies share. */
      proxies[input] = reins_system_add_vertex(result, &(ReinsVertex){.kind = REINS_STATE});
      reins_system_vertex(result, proxies[input])->name = reins_system_name(system, input);
      reins_system_add_arc(result, &(ReinsArc){proxies[input], proxies[input]});
      reins_system_add_arc(result, &(ReinsArc){input, proxies[input]});
    }
    if (demands[a] == REINS_LINK_REQUIRED)
      arc = (ReinsArc){proxies[input], arc.head};
    else if (demands[a] == REINS_LINK_FORBIDDEN)
      arc.flags |= REINS_ARC_OFF;
    else if (count && reins_system_is_link(system, a))
      arc.cost = 1;
    *reins_system_arc(result, a) = arc;
  }
  return result;
}

gboolean
reins_solve_restricted(const ReinsAnalysis *analysis, const ReinsAnswer *answer,
                       const guint8 *demands, ReinsSelection **found, ReinsProgress *progress,
                       GError **error)
{
  const ReinsSystem *system = analysis->system;
  ReinsGoal goal = reins_question_settled_goal(&answer->question, answer->selection);
  guint n_arcs = reins_system_n_arcs(system), n_required = 0;
  g_autofree guint8 *chosen = g_new0(guint8, n_arcs + 1);
  double required_cost = 0;
  for (guint a = 0; a < n_arcs; a++) {
    chosen[a] = demands[a] == REINS_LINK_REQUIRED;
    n_required += chosen[a];
    required_cost += chosen[a] ? reins_system_arc(system, a)->cost : 0;
  }
  *found = NULL;
  if (!reins_answer_is_equalled(answer, (ReinsScore){n_required, required_cost}))
    return TRUE;

  g_autoptr(ReinsSystem) restricted = restrict_system(system, demands, goal.count);
  ReinsQuestion question = {REINS_P2};
  if (goal.k != REINS_NO_BUDGET) {
    guint k = MIN(goal.k, n_arcs);
    guint n_proxies = reins_system_n_vertices(restricted) - reins_system_n_vertices(system);
    question = (ReinsQuestion){REINS_P3, k - n_required + n_proxies};
  }
  g_autoptr(ReinsAnalysis) reduced = reins_analysis_new(restricted, progress);
  g_autoptr(ReinsAnswer) reply = reduced ? reins_solve(reduced, &question, progress, error) : NULL;
  if ((reduced && !reply) || !reins_progress_check(progress, error))
    return FALSE;
  if (!reply || reply->status != REINS_OPTIMAL)
    return TRUE;

  for (guint i = 0; i < reply->selection->count; i++)
    if (reply->selection->links[i].arc < n_arcs)
      chosen[reply->selection->links[i].arc] = TRUE;
  for (guint a = 0; a < n_arcs; a++)
    g_assert(!chosen[a] || demands[a] != REINS_LINK_FORBIDDEN);
  g_autoptr(ReinsSelection) selection = reins_selection_of_links(system, chosen);
  if (reins_answer_is_equalled(answer, reins_selection_score(selection)))
    *found = g_steal_pointer(&selection);
  return TRUE;
}
