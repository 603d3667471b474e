#include "solve/solve.h"

#include "solve/lp-method.h"
#include "system/error.h"

#include <glib/gi18n.h>

static gboolean
fill_answer(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
            GError **error)
{
  if (analysis->digraph->n_states == 0)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The system has no states"));
  if (answer->question.method == REINS_METHOD_FLOW)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("This version has no flow method"));
  if (!analysis->controllability->controllable) {
    answer->status = REINS_UNCONTROLLABLE;
    answer->method = REINS_METHOD_LP;
    return TRUE;
  }
  if (!reins_solve_by_lp(analysis, answer, progress, error))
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
