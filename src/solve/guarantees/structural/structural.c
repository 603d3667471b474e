#include "solve/guarantees/structural/structural.h"

#include "solve/guarantees/structural/loss-test.h"
#include "solve/guarantees/structural/methods.h"
#include "solve/guarantees/structural/separation.h"
#include "solve/guarantees/targets/targets.h"
#include "solve/required.h"

#include <glib/gi18n.h>

static void
append_all(GArray *indices, const GArray *more)
{
  g_array_append_vals(indices, more->data, more->len);
}

static ReinsVerdict *
make_verdict(const ReinsAim *aim, const ReinsDigraph *digraph, const ReinsControllability *found)
{
  ReinsVerdict *verdict = reins_verdict_new(aim);
  if (found->unreachable->len > 0) {
    ReinsObstacle *unreachable = reins_verdict_add(verdict, &reins_obstacle_unreachable);
    append_all(unreachable->states, found->unreachable);
    unreachable->shortfall = found->unreachable->len;
  }
  if (found->deficiency > 0) {
    ReinsObstacle *dilation = reins_verdict_add(verdict, &reins_obstacle_dilation);
    dilation->shortfall = found->deficiency;
    append_all(dilation->states, found->dilation);
    append_all(dilation->others, found->dilation_tails);
    for (guint i = 0; i < found->dilation->len; i++) {
      const guint *start = digraph->in.start + reins_indices_at(found->dilation, i);
      g_array_append_vals(dilation->arcs, digraph->in.arc + start[0], start[1] - start[0]);
    }
  }
  if (verdict->holds)
    verdict->arc_into = g_memdup2(found->matching->arc_into, digraph->n_vertices * sizeof(guint));
  return verdict;
}

static ReinsVerdict *
judge(const ReinsAnalysis *analysis, const ReinsAim *aim, const guint8 *chosen,
      ReinsProgress *progress, GError **error)
{
  if (!chosen)
    return make_verdict(aim, analysis->digraph, analysis->controllability);
  g_autoptr(ReinsDigraph) digraph = reins_digraph_build(analysis->system, chosen, progress);
  g_autoptr(ReinsControllability) found =
      digraph ? reins_controllability_new(digraph, progress) : NULL;
  return found ? make_verdict(aim, digraph, found) : NULL;
}

static void
add_missable(GArray *missable, guint8 *is_missable, guint state)
{
  if (!is_missable[state])
    reins_indices_add(missable, state);
  is_missable[state] = TRUE;
}

/* The analysis's matching has as many edges as can be, so alternating paths of edges from the
 * states that it gives a link find them all. */
GArray *
reins_find_missable(const ReinsAnalysis *analysis, guint8 *is_missable)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const ReinsMatching *matching = analysis->controllability->matching;
  GArray *missable = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_input[v] && matching->head_from[v] != REINS_NONE)
      add_missable(missable, is_missable, matching->head_from[v]);
  for (guint next = 0; next < missable->len; next++) {
    guint state = reins_indices_at(missable, next);
    for (guint i = digraph->in.start[state]; i < digraph->in_links[state]; i++)
      add_missable(missable, is_missable, matching->head_from[digraph->in.other[i]]);
  }
  return missable;
}

/* A link that enters neither a missable state nor a source SCC is of no use after any loss. */
static void
mark_useful(const ReinsAnalysis *analysis, const ReinsAim *aim, guint8 *is_useful)
{
  g_array_unref(reins_find_missable(analysis, is_useful));
  for (guint i = 0; i < analysis->sccs->start[analysis->sccs->n_sources]; i++)
    is_useful[analysis->sccs->members[i]] = TRUE;
}

/* The analysis's matching gives a selection, and each source SCC needs a link. */
static void
improve_stopped(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsScore *bounds)
{
  g_autoptr(ReinsSelection) first =
      reins_selection_recover(analysis, analysis->controllability->matching->arc_into);
  long double sources_cost = reins_required_total(analysis).cost;
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    if (!reins_required_enters(analysis, source))
      sources_cost += reins_system_arc(analysis->system, analysis->cheapest_link[source])->cost;
  bounds->cost = MAX(bounds->cost, (double)sources_cost);
  if (!answer->question.whole)
    bounds->count = MAX(bounds->count, reins_selection_bound_count(first, analysis));
  if (!answer->used_cuts)
    reins_answer_offer(answer, g_steal_pointer(&first));
}

const ReinsGuaranteeType reins_guarantee_structural = {
    .key = "structural",
    .title = N_("Pattern"),
    .for_targets = &reins_guarantee_targets,
    .obstacles = (const ReinsObstacleKind *const[]){&reins_obstacle_unreachable,
                                                    &reins_obstacle_dilation, NULL},
    .say = reins_structural_say,
    .judge = judge,
    .find_needs = reins_structural_find_needs,
    .test_new = reins_loss_test_new,
    .mark_useful = mark_useful,
    .separator_new = reins_separation_new,
    .improve_stopped = improve_stopped,
    .solve = reins_solve_by_programme,
    .trace = reins_trace_by_programme,
};
