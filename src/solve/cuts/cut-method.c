#include "solve/cuts/cut-method.h"

#include "base/error.h"
#include "solve/cuts/branch-and-cut.h"
#include "solve/judgement.h"

#include <glib/gi18n.h>

/* A demand that all the links leave unmet is met by none of their subsets. */
static void
note_unmet_demand(const ReinsWeakness *weakness, gpointer is_unmet)
{
  *(gboolean *)is_unmet |= !weakness->spent;
}

/* Whether all the links together show that no selection answers the question. @verdict is theirs.
 */
static gboolean
is_hopeless(const ReinsAnalysis *analysis, const ReinsQuestion *question,
            const ReinsVerdict *verdict, ReinsProgress *progress)
{
  gboolean can_hurt = reins_aim_more_can_hurt(&verdict->aim, question, analysis->digraph);
  if (verdict->holds ? question->survive == REINS_SURVIVE_NOTHING : !can_hurt)
    return !verdict->holds;
  gboolean is_unmet = !can_hurt;
  g_autoptr(ReinsTest) test = reins_test_new(analysis, question, progress);
  return !reins_test_run(test, NULL, can_hurt ? note_unmet_demand : NULL, &is_unmet) && is_unmet &&
         !reins_progress_stopped(progress);
}

static gboolean
check_question(const ReinsAnalysis *analysis, const ReinsQuestion *question,
               const ReinsVerdict *verdict, GError **error)
{
  const ReinsGuaranteeType *guarantee = reins_guarantee_type(question->guarantee);
  if (verdict && verdict->holds && guarantee->admit_search &&
      !guarantee->admit_search(analysis, error))
    return FALSE;
  g_autoptr(GError) why = NULL;
  return question->method != REINS_METHOD_FLOW ||
         reins_question_has(question, analysis->system, REINS_HAS_PROGRAMME, &why) ||
         /* Translators: %s says why, such as "The paper’s programme does not apply, since…". */
         reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The flow method cannot answer this. %s"),
                    why->message);
}

/* @verdict is NULL after a stop. */
static ReinsPartialResult *
search(ReinsPlan plan, const ReinsVerdict *verdict, ReinsProgress *progress)
{
  /* A test that cannot judge a set stops the search, so there must be something to stop. */
  g_autoptr(ReinsProgress) own = progress ? NULL : reins_progress_new();
  progress = progress ? progress : own;
  plan.method = REINS_METHOD_ILP;
  plan.engine_new = reins_branch_and_cut_new;
  if (!verdict || !is_hopeless(plan.analysis, &plan.question, verdict, progress))
    return reins_run(&plan, progress);
  ReinsPartialResult *nothing = reins_partial_result_new(plan.method);
  nothing->complete = TRUE;
  return nothing;
}

/* Where a search has found nothing: whether only the loss is to blame. */
static gboolean
find_blame(const ReinsAnalysis *analysis, const ReinsQuestion *question,
           const ReinsVerdict *verdict, ReinsStatus *status, ReinsProgress *progress,
           GError **error)
{
  if (*status != REINS_UNCONTROLLABLE || question->survive == REINS_SURVIVE_NOTHING)
    return TRUE;
  if (verdict->holds) {
    *status = REINS_FRAGILE;
    return TRUE;
  }
  ReinsQuestion any = reins_question_for(question, REINS_P1, 0);
  any.survive = REINS_SURVIVE_NOTHING;
  g_autoptr(ReinsAnswer) answer = reins_answer_new(analysis, &any);
  g_autoptr(ReinsPartialResult) result = search((ReinsPlan){analysis, any}, verdict, progress);
  if (!reins_partial_result_fill_answer(result, analysis, answer, error))
    return FALSE;
  *status = answer->selection ? REINS_FRAGILE : answer->status;
  return TRUE;
}

/* By a verdict and a test that the search has not used. After a stop they prove nothing. */
static gboolean
verify(const ReinsAnalysis *analysis, const ReinsAnswer *answer, ReinsProgress *progress)
{
  g_autofree guint8 *chosen = reins_selection_mark(answer->selection, analysis->system);
  g_autoptr(ReinsJudgement) judgement =
      reins_judgement_new(analysis, &answer->question, chosen, answer, progress, NULL);
  return !judgement || judgement->standing == REINS_TRIAL_OPTIMAL;
}

gboolean
reins_solve_by_cuts(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsInterim *interim,
                    ReinsProgress *progress, GError **error)
{
  const ReinsQuestion *question = &answer->question;
  if (!check_question(analysis, question, answer->verdict, error))
    return FALSE;
  g_autoptr(ReinsPartialResult) result =
      search((ReinsPlan){analysis, *question, .interim = interim}, answer->verdict, progress);
  if (!reins_partial_result_fill_answer(result, analysis, answer, error) ||
      !find_blame(analysis, question, answer->verdict, &answer->status, progress, error))
    return FALSE;
  return answer->status != REINS_OPTIMAL || verify(analysis, answer, progress) ||
         reins_fail(error, REINS_ERROR_SOLVER, _("The solver’s selection failed its last check"));
}

gboolean
reins_trace_by_cuts(const ReinsAnalysis *analysis, ReinsCurve *curve, ReinsProgress *progress,
                    GError **error)
{
  const ReinsQuestion *question = &curve->question;
  g_autoptr(GError) fault = NULL;
  g_autoptr(ReinsVerdict) verdict = reins_judge(analysis, question, NULL, progress, &fault);
  if (fault && fault->domain == REINS_ERROR)
    return reins_fail(error, fault->code, "%s", fault->message);
  if (!check_question(analysis, question, verdict, error))
    return FALSE;
  g_autoptr(ReinsPartialResult) result =
      search((ReinsPlan){analysis, *question, .is_curve = TRUE}, verdict, progress);
  return reins_partial_result_fill_curve(result, curve, error) &&
         find_blame(analysis, question, verdict, &curve->status, progress, error);
}
