#include "solve/flow/flow-method.h"

#include "solve/flow/descent.h"

#include <math.h>

/* A total that is too small for the flow's units is found again, with this many times itself as the
 * ceiling. No link that expensive is in its selection, or in one that ties with it. */
#define CEILING_FACTOR 2

static ReinsSelection *
recover(const ReinsFlow *flow)
{
  g_autofree guint *arc_into = reins_reduction_expand(flow->reduction, flow->option_of_state);
  ReinsSelection *selection = reins_selection_recover(flow->reduction->analysis, arc_into);
  g_assert(selection->count == reins_flow_count(flow));
  return selection;
}

static ReinsStatus
descend(ReinsFlow *flow, const ReinsQuestion *question, ReinsProgress *progress, double *least)
{
  g_autoptr(ReinsDescent) descent = reins_descent_new(flow, progress);
  ReinsGoal goal = reins_question_goal(question);
  gboolean fewest = reins_goal_has_fewest_links(goal);
  ReinsDescentOutcome step = reins_descent_reach(descent, fewest ? 0 : goal.k);
  *least = reins_flow_cost(flow);
  if (step == REINS_DESCENT_NONE)
    return fewest ? REINS_OPTIMAL : REINS_INFEASIBLE;

  for (ReinsUnits first = flow->total; step == REINS_DESCENT_TAKEN;) {
    double spent = reins_flow_from_units(flow, flow->total - first);
    step = reins_descent_step(descent, *least * REINS_TIE_TOLERANCE - spent);
  }
  return step == REINS_DESCENT_STOPPED ? REINS_STOPPED : REINS_OPTIMAL;
}

void
reins_solve_by_flow(const ReinsReduction *reduction, ReinsAnswer *answer, ReinsProgress *progress)
{
  g_autoptr(ReinsFlow) flow = NULL;
  ReinsWeights weights = {.ceiling = INFINITY};
  gboolean filled = FALSE;
  double least = 0;
  answer->method = REINS_METHOD_FLOW;
  do {
    g_clear_pointer(&flow, reins_flow_free);
    flow = reins_flow_new(reduction, &weights, progress);
    filled = flow && reins_flow_fill(flow, progress);
    least = flow ? reins_flow_cost(flow) : 0;
    answer->status = filled ? descend(flow, &answer->question, progress, &least) : REINS_STOPPED;
    weights.ceiling = CEILING_FACTOR * least;
  } while (answer->status == REINS_OPTIMAL && reins_flow_is_coarse(flow, least));

  if (answer->status == REINS_INFEASIBLE)
    answer->min_links = reins_flow_count(flow);
  else if (answer->status == REINS_OPTIMAL)
    answer->selection = recover(flow);
  else
    reins_answer_stop(answer, reduction->analysis, filled ? recover(flow) : NULL,
                      reduction->n_settled +
                          MAX(reduction->n_states - reduction->n_tails, reduction->n_gates),
                      flow && !reins_flow_is_coarse(flow, least) ? least : 0);
}

/* The costs from the most links to the fewest, or NULL if it was stopped. */
static GArray *
list_costs(ReinsFlow *flow, ReinsProgress *progress)
{
  if (!flow || !reins_flow_fill(flow, progress))
    return NULL;
  g_autoptr(GArray) costs = g_array_new(FALSE, FALSE, sizeof(double));
  g_autoptr(ReinsDescent) descent = reins_descent_new(flow, progress);
  ReinsDescentOutcome step = REINS_DESCENT_TAKEN;
  for (; step == REINS_DESCENT_TAKEN; step = reins_descent_step(descent, INFINITY)) {
    double cost = reins_flow_cost(flow);
    g_array_append_val(costs, cost);
  }
  return step == REINS_DESCENT_NONE ? g_steal_pointer(&costs) : NULL;
}

void
reins_trace_by_flow(const ReinsReduction *reduction, ReinsCurve *curve, ReinsProgress *progress)
{
  ReinsWeights weights = {.ceiling = INFINITY};
  curve->method = REINS_METHOD_FLOW;
  for (gboolean coarse = TRUE; coarse;) {
    g_autoptr(ReinsFlow) flow = reins_flow_new(reduction, &weights, progress);
    g_autoptr(GArray) costs = list_costs(flow, progress);
    if (!costs) {
      curve->n_points = 0;
      curve->status = REINS_STOPPED;
      return;
    }
    curve->first_k = reins_flow_count(flow);
    curve->costs = g_renew(double, curve->costs, MAX(costs->len, curve->n_points));
    coarse = FALSE;
    while (!coarse && curve->n_points < costs->len) {
      double cost = g_array_index(costs, double, costs->len - 1 - curve->n_points);
      coarse = reins_flow_is_coarse(flow, cost);
      if (coarse)
        weights.ceiling = CEILING_FACTOR * cost;
      else
        curve->costs[curve->n_points++] = cost;
    }
  }

  double tie = curve->costs[curve->n_points - 1] * (1 + REINS_TIE_TOLERANCE);
  while (curve->n_points > 1 && curve->costs[curve->n_points - 2] <= tie)
    curve->n_points--;
  curve->status = REINS_OPTIMAL;
}
