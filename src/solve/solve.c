#include "solve/solve.h"

#include "base/error.h"
#include "solve/flow/flow-method.h"
#include "solve/lp/lp-method.h"

#include <glib/gi18n.h>

static gboolean
solve_reduced(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
              GError **error)
{
  g_autoptr(ReinsReduction) reduction = reins_reduction_new(analysis, progress);
  if (!reduction) {
    reins_answer_stop(answer, analysis, NULL, 0, 0);
    return TRUE;
  }
  if (answer->question.method == REINS_METHOD_AUTO && reduction->shared_inputs->len > 0)
    return reins_solve_by_lp(analysis, reduction, answer, progress, error);
  if (!reins_reduction_require_exact(reduction, error))
    return FALSE;
  reins_solve_by_flow(reduction, answer, progress);
  return TRUE;
}

static gboolean
fill_answer(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
            GError **error)
{
  const ReinsDigraph *digraph = analysis->digraph;
  if (digraph->n_states == 0)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The system has no states"));
  gboolean whole_programme = answer->question.method == REINS_METHOD_AUTO
                                 ? digraph->n_edges + digraph->n_links <= REINS_MOST_DRAWN_ARCS
                                 : answer->question.method != REINS_METHOD_FLOW;
  answer->method = whole_programme ? REINS_METHOD_LP : REINS_METHOD_FLOW;
  if (!analysis->controllability->controllable) {
    answer->status = REINS_UNCONTROLLABLE;
    return TRUE;
  }
  if (!(whole_programme ? reins_solve_by_lp(analysis, NULL, answer, progress, error)
                        : solve_reduced(analysis, answer, progress, error)))
    return FALSE;
  return !answer->selection || reins_selection_check(answer->selection, analysis) ||
         reins_fail(error, REINS_ERROR_SOLVER,
                    _("The solver’s selection failed the check of Theorem 1"));
}

ReinsAnswer *
reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question, ReinsProgress *progress,
            GError **error)
{
  gint64 start = g_get_monotonic_time();
  g_autoptr(ReinsAnswer) answer = reins_answer_new(question);
  if (!fill_answer(analysis, answer, progress, error))
    return NULL;
  answer->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
  return g_steal_pointer(&answer);
}
