#include "solve/guarantees/guarantee.h"

#include "base/error.h"

#include <glib/gi18n.h>

#define ADDRESS(value, type) [value] = &(type),
static const ReinsGuaranteeType *const types[] = {REINS_GUARANTEES(ADDRESS)};

const ReinsGuaranteeType *
reins_guarantee_type(ReinsGuarantee guarantee)
{
  g_assert(guarantee < REINS_N_GUARANTEES);
  return types[guarantee];
}

const char *
reins_guarantee_key(ReinsGuarantee guarantee)
{
  return reins_guarantee_type(guarantee)->key;
}

gboolean
reins_guarantee_parse(const char *key, ReinsGuarantee *guarantee)
{
  for (ReinsGuarantee candidate = 0; candidate < REINS_N_GUARANTEES; candidate++)
    if (g_ascii_strcasecmp(key, types[candidate]->key) == 0) {
      *guarantee = candidate;
      return TRUE;
    }
  return FALSE;
}

ReinsGuarantee
reins_usual_guarantee(const ReinsAnalysis *analysis, GError **why)
{
  ReinsAim aim = {&reins_guarantee_model, analysis->side};
  return analysis->system->model && aim.guarantee->admit(analysis, &aim, why) ? REINS_MODEL
                                                                              : REINS_STRUCTURAL;
}

void
reins_question_set_guarantee(ReinsQuestion *self, ReinsGuarantee guarantee)
{
  self->guarantee = guarantee;
  if (!reins_guarantee_type(guarantee)->is_of_model)
    return;
  self->whole = TRUE;
  self->survive = self->survive == REINS_SURVIVE_LINK ? REINS_SURVIVE_TERMINAL : self->survive;
}

static gboolean
is_narrowed(const ReinsAim *aim)
{
  return aim->n_targets > 0 || aim->horizon > 0;
}

ReinsAim
reins_aim_of(const ReinsQuestion *question, const ReinsSystem *system)
{
  ReinsAim aim = {reins_guarantee_type(question->guarantee), reins_system_side(system),
                  .horizon = question->horizon};
  guint n_states = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    n_states += reins_system_is_state(system, v);
    aim.n_targets += reins_system_vertex(system, v)->is_target != 0;
  }
  if (aim.n_targets == n_states)
    aim.n_targets = 0;
  if (is_narrowed(&aim) && aim.guarantee->for_targets)
    aim.guarantee = aim.guarantee->for_targets;
  return aim;
}

char *
reins_aim_say(const ReinsAim *self, ReinsPhrase phrase)
{
  return self->guarantee->say(self, phrase);
}

gboolean
reins_aim_more_can_hurt(const ReinsAim *self, const ReinsQuestion *question,
                        const ReinsDigraph *digraph)
{
  if (question->whole || !self->guarantee->more_can_hurt || !self->guarantee->more_can_hurt(self))
    return FALSE;
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_input[v] && digraph->out.start[v + 1] - digraph->out.start[v] > 1)
      return TRUE;
  return FALSE;
}

gboolean
reins_admit(const ReinsAnalysis *analysis, const ReinsQuestion *question, GError **error)
{
  g_return_val_if_fail(analysis && question && (!error || !*error), FALSE);
  ReinsAim aim = reins_aim_of(question, analysis->system);
  g_return_val_if_fail(!aim.guarantee->is_of_model ||
                           (question->whole && question->survive != REINS_SURVIVE_LINK),
                       FALSE);
  if (analysis->digraph->n_states == 0)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The system has no states"));
  if (is_narrowed(&aim) && !aim.guarantee->for_targets)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
                      _("The guarantee “%s” cannot have targets or a horizon"), aim.guarantee->key);
  return !aim.guarantee->admit || aim.guarantee->admit(analysis, &aim, error);
}

ReinsVerdict *
reins_judge(const ReinsAnalysis *analysis, const ReinsQuestion *question, const guint8 *chosen,
            ReinsProgress *progress, GError **error)
{
  if (!reins_admit(analysis, question, error))
    return NULL;
  ReinsAim aim = reins_aim_of(question, analysis->system);
  ReinsVerdict *verdict = aim.guarantee->judge(analysis, &aim, chosen, progress, error);
  if (!verdict && error && !*error)
    reins_progress_check(progress, error);
  return verdict;
}

ReinsVerdict *
reins_judge_pattern(const ReinsAnalysis *analysis)
{
  ReinsAim aim = {&reins_guarantee_structural, analysis->side};
  return aim.guarantee->judge(analysis, &aim, NULL, NULL, NULL);
}
