#include "solve/judgement.h"

static ReinsTrialStanding
find_standing(const ReinsJudgement *self, const ReinsAnswer *answer)
{
  if (!self->verdict->controllable)
    return REINS_TRIAL_FAILS;
  if (answer && !reins_question_allows(&answer->question, self->score.count))
    return REINS_TRIAL_TOO_MANY;
  return answer && answer->status == REINS_OPTIMAL && reins_answer_is_equalled(answer, self->score)
             ? REINS_TRIAL_OPTIMAL
             : REINS_TRIAL_CONTROLS;
}

ReinsJudgement *
reins_judgement_new(const ReinsSystem *system, const guint8 *chosen, const ReinsAnswer *answer,
                    ReinsProgress *progress)
{
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, chosen);
  ReinsControllability *verdict = reins_controllability_new(digraph, progress);
  if (!verdict)
    return NULL;
  ReinsJudgement *self = g_new0(ReinsJudgement, 1);
  self->verdict = verdict;
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (chosen[a] && reins_is_candidate(system, a)) {
      self->score.count++;
      self->score.cost += reins_system_arc(system, a)->cost;
    }
  self->standing = find_standing(self, answer);
  return self;
}

void
reins_judgement_free(ReinsJudgement *self)
{
  reins_controllability_free(self->verdict);
  g_free(self);
}
