#include "solve/solve.h"

#include "solve/cuts/cut-method.h"

/* The answer for all the states is only a comparison, so it may take this long, or as long as the
 * answer itself took. */
#define SECONDS_FOR_ALL_STATES 1.0

static gboolean
fill_answer(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsInterim *interim,
            ReinsProgress *progress, GError **error)
{
  if (!reins_admit(analysis, &answer->question, error))
    return FALSE;
  const ReinsGuaranteeType *guarantee = answer->aim.guarantee;
  GError *fault = NULL;
  if (!answer->verdict)
    answer->verdict = guarantee->judge(analysis, &answer->aim, NULL, progress, &fault);
  if (fault) {
    g_propagate_error(error, fault);
    return FALSE;
  }
  if (answer->used_cuts ? !reins_solve_by_cuts(analysis, answer, interim, progress, error)
                        : !guarantee->solve(analysis, answer, progress, error))
    return FALSE;
  if (answer->selection && answer->question.survive == REINS_SURVIVE_NOTHING)
    guarantee->find_needs(answer, analysis, progress);
  return TRUE;
}

static ReinsAnswer *
solve(const ReinsAnalysis *analysis, const ReinsQuestion *question, const ReinsVerdict *verdict,
      ReinsInterim *interim, ReinsProgress *progress, GError **error)
{
  g_return_val_if_fail(analysis && question && (!error || !*error), NULL);
  g_return_val_if_fail(question->method != REINS_METHOD_ILP, NULL);
  gint64 start = g_get_monotonic_time();
  g_autoptr(ReinsAnswer) answer = reins_answer_new(analysis, question);
  answer->verdict = verdict ? reins_verdict_ref(verdict) : NULL;
  if (!fill_answer(analysis, answer, interim, progress, error))
    return NULL;
  answer->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
  return g_steal_pointer(&answer);
}

ReinsAnswer *
reins_solve(const ReinsAnalysis *analysis, const ReinsQuestion *question, ReinsProgress *progress,
            GError **error)
{
  return solve(analysis, question, NULL, NULL, progress, error);
}

static void
find_unprotected(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress)
{
  ReinsQuestion question = answer->question;
  question.survive = REINS_SURVIVE_NOTHING;
  question.method = REINS_METHOD_AUTO;
  g_autoptr(ReinsAnswer) plain = solve(analysis, &question, answer->verdict, NULL, progress, NULL);
  if (plain && plain->status == REINS_OPTIMAL)
    answer->unprotected = reins_selection_score(plain->selection);
}

static void
solve_for_all_states(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress)
{
  g_autoptr(ReinsSystem) system = reins_system_copy(analysis->system);
  reins_system_clear_targets(system);
  ReinsQuestion question = answer->question;
  question.horizon = 0;
  question.method = REINS_METHOD_AUTO;
  g_autoptr(ReinsProgress) brief =
      progress ? reins_progress_new_quiet(progress) : reins_progress_new();
  reins_progress_set_time_limit(brief, MAX(answer->seconds, SECONDS_FOR_ALL_STATES));
  g_autoptr(ReinsAnalysis) of_all = reins_analysis_new(system, brief);
  g_autoptr(ReinsAnswer) all = of_all ? solve(of_all, &question, NULL, NULL, brief, NULL) : NULL;
  if (!all || all->status == REINS_STOPPED)
    return;
  /* The least k is compared with the targets' own, and P3 may choose more than that. */
  if (all->status == REINS_INFEASIBLE) {
    question = reins_question_for(&answer->question, REINS_P1, 0);
    g_autoptr(ReinsAnswer) fewest = solve(analysis, &question, answer->verdict, NULL, brief, NULL);
    if (!fewest || fewest->status != REINS_OPTIMAL)
      return;
    answer->min_links = fewest->selection->count;
  }
  answer->for_all_states = g_steal_pointer(&all);
}

ReinsAnswer *
reins_solve_in_full(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                    ReinsInterim *interim, ReinsProgress *progress, GError **error)
{
  return reins_solve_judged(analysis, question, NULL, interim, progress, error);
}

ReinsAnswer *
reins_solve_judged(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                   const ReinsVerdict *verdict, ReinsInterim *interim, ReinsProgress *progress,
                   GError **error)
{
  ReinsAnswer *answer = solve(analysis, question, verdict, interim, progress, error);
  if (answer && answer->status == REINS_FRAGILE && answer->verdict && answer->verdict->holds)
    answer->fragility = reins_fragility_new(analysis, question, progress);
  if (answer && answer->status == REINS_OPTIMAL && question->survive != REINS_SURVIVE_NOTHING)
    find_unprotected(analysis, answer, progress);
  if (answer && answer->status == REINS_OPTIMAL && answer->aim.n_targets > 0)
    solve_for_all_states(analysis, answer, progress);
  return answer;
}
