#include "solve/solve.h"

#include "base/error.h"
#include "solve/needs.h"

#include <glib/gi18n.h>

static gboolean
fill_answer(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
            GError **error)
{
  const ReinsDigraph *digraph = analysis->digraph;
  if (digraph->n_states == 0)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The system has no states"));
  const ReinsProblemType *type = reins_problem_type(answer->question.problem);
  answer->method = reins_method_choose(answer->question.method, digraph);
  if (!analysis->controllability->controllable) {
    answer->status = REINS_UNCONTROLLABLE;
    return TRUE;
  }
  if (!type->solve(analysis, answer, progress, error))
    return FALSE;
  return !answer->selection || type->verify(&answer->question, answer->selection, analysis) ||
         reins_fail(error, REINS_ERROR_SOLVER,
                    _("The solver’s selection failed the check of Theorem 1"));
}

ReinsAnswer *
reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question, ReinsProgress *progress,
            GError **error)
{
  gint64 start = g_get_monotonic_time();
  g_autoptr(ReinsAnswer) answer = reins_answer_new(question);
  answer->side = analysis->side;
  if (!fill_answer(analysis, answer, progress, error))
    return NULL;
  if (answer->selection && question->survive == REINS_SURVIVE_NOTHING)
    reins_selection_find_needs(answer->selection, analysis);
  answer->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
  return g_steal_pointer(&answer);
}
