#include "solve/remedy.h"

#define MOST_TRIED 12

/* A shortfall in motion is the worse, since it is also one of the guarantee `motion`. */
static guint64
weigh(const ReinsVerdict *verdict)
{
  guint64 sum = 0;
  for (guint i = 0; i < verdict->obstacles->len; i++) {
    const ReinsObstacle *obstacle = reins_verdict_obstacle(verdict, i);
    sum += (guint64)obstacle->shortfall << (obstacle->kind->heading[verdict->aim.side] ? 0 : 32);
  }
  return sum;
}

/* Those in a source SCC come first, since nothing else reaches them. */
static GArray *
list_candidates(const ReinsAnalysis *analysis, const ReinsVerdict *verdict)
{
  GArray *states = reins_indices_new();
  for (int in_source = TRUE; in_source >= FALSE; in_source--)
    for (guint i = 0; i < verdict->obstacles->len; i++) {
      const GArray *marked = reins_verdict_obstacle(verdict, i)->states;
      for (guint j = 0; j < marked->len && states->len < MOST_TRIED; j++) {
        guint state = reins_indices_at(marked, j);
        if ((reins_sccs_group(analysis->sccs, state) < analysis->sccs->n_sources) == in_source)
          reins_indices_add(states, state);
      }
    }
  return states;
}

ReinsSuggestion *
reins_find_remedy(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                  const ReinsVerdict *verdict, ReinsProgress *progress)
{
  g_autoptr(ReinsSuggestion) best = NULL;
  g_autoptr(GArray) states = list_candidates(analysis, verdict);
  guint64 least = weigh(verdict);
  for (guint i = 0; i < states->len && least > 0; i++) {
    g_autoptr(ReinsSuggestion) suggestion =
        reins_suggestion_new(analysis, REINS_NONE, reins_indices_at(states, i), REINS_NONE);
    g_autoptr(ReinsSystem) changed = reins_suggestion_apply(suggestion, analysis->system);
    g_autoptr(ReinsAnalysis) after = reins_analysis_new(changed, progress);
    g_autoptr(ReinsVerdict) tried =
        after ? reins_judge(after, question, NULL, progress, NULL) : NULL;
    if (!tried || weigh(tried) >= least)
      continue;
    least = weigh(tried);
    suggestion->completes = tried->holds;
    g_clear_pointer(&best, reins_suggestion_free);
    best = g_steal_pointer(&suggestion);
  }
  return reins_progress_stopped(progress) ? NULL : g_steal_pointer(&best);
}
