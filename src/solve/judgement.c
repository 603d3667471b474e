#include "solve/judgement.h"

#include "solve/loss-test.h"

static void
keep_first(const ReinsWeakness *weakness, gpointer data)
{
  ReinsItem *lost = data;
  if (lost->index == REINS_NONE)
    *lost = weakness->lost;
}

/* FALSE if it was stopped. */
static gboolean
find_fatal_loss(const ReinsSystem *system, const guint8 *chosen, ReinsSurvival survive,
                ReinsProgress *progress, ReinsItem *lost)
{
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, progress);
  if (!analysis)
    return FALSE;
  g_autoptr(ReinsLossTest) test = reins_loss_test_new(analysis, survive, progress);
  return reins_loss_test_run(test, chosen, keep_first, lost) || lost->index != REINS_NONE;
}

static ReinsTrialStanding
find_standing(const ReinsJudgement *self, const ReinsAnswer *answer)
{
  if (!self->verdict->controllable)
    return REINS_TRIAL_FAILS;
  if (self->fatal_loss.index != REINS_NONE)
    return REINS_TRIAL_FRAGILE;
  if (answer && !reins_question_allows(&answer->question, self->score.count))
    return REINS_TRIAL_TOO_MANY;
  return answer && answer->status == REINS_OPTIMAL && reins_answer_is_equalled(answer, self->score)
             ? REINS_TRIAL_OPTIMAL
             : REINS_TRIAL_CONTROLS;
}

ReinsJudgement *
reins_judgement_new(const ReinsSystem *system, const guint8 *proposed, const ReinsAnswer *answer,
                    ReinsProgress *progress)
{
  g_autofree guint8 *chosen = g_new(guint8, reins_system_n_arcs(system) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    chosen[a] = proposed[a] || reins_system_is_required(system, a);
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, chosen);
  ReinsControllability *verdict = reins_controllability_new(digraph, progress);
  if (!verdict)
    return NULL;
  g_autoptr(ReinsJudgement) self = g_new0(ReinsJudgement, 1);
  self->verdict = verdict;
  self->score = reins_score_links(system, chosen);
  self->fatal_loss = REINS_NO_ITEM;
  if (verdict->controllable && answer && answer->question.survive != REINS_SURVIVE_NOTHING &&
      !find_fatal_loss(system, chosen, answer->question.survive, progress, &self->fatal_loss))
    return NULL;
  self->standing = find_standing(self, answer);
  return g_steal_pointer(&self);
}

void
reins_judgement_free(ReinsJudgement *self)
{
  reins_controllability_free(self->verdict);
  g_free(self);
}
