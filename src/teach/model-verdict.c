#include "teach/model-verdict.h"

#include "analysis/wording.h"

#include <glib/gi18n.h>

ReinsVerdict *
reins_judge_model(const ReinsAnalysis *analysis, const guint8 *chosen, ReinsProgress *progress,
                  GError **error)
{
  g_autoptr(ReinsSystem) system = reins_system_copy(analysis->system);
  reins_system_clear_targets(system);
  g_autoptr(ReinsAnalysis) of_all = reins_analysis_new(system, NULL);
  ReinsQuestion question = {0};
  reins_question_set_guarantee(&question, REINS_MODEL);
  return reins_judge(of_all, &question, chosen, progress, error);
}

char *
reins_say_aside_of_values(const ReinsAnalysis *analysis, const ReinsQuestion *question)
{
  ReinsAim aim = reins_aim_of(&(ReinsQuestion){.horizon = question->horizon}, analysis->system);
  GString *text = g_string_new(NULL);
  if (analysis->system->model && !reins_has_own_coefficients(analysis))
    reins_say(text, "%s", _("This is about the pattern, and not the model’s own coefficients."));
  else if (analysis->system->model && !reins_guarantee_type(question->guarantee)->is_of_model)
    reins_say(text, "%s", _("This is about the model’s own coefficients, and not the pattern."));
  reins_say_taken(text, reins_aim_say(&aim, REINS_SAY_ASIDE));
  return g_string_free(text, text->len == 0);
}
