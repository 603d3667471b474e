#include "base/error.h"
#include "solve/guarantees/targets/scope.h"
#include "solve/needs.h"

#include <glib/gi18n.h>

/* The places of the obstacles in their list. */
enum {
  REACH,
  INDEPENDENCE,
  SEPARATION,
};

static gboolean
admit(const ReinsAnalysis *analysis, const ReinsAim *aim, GError **error)
{
  guint n_states = analysis->digraph->n_states;
  gboolean has_all_rows = aim->n_targets == 0 || reins_aim_is_functional(aim);
  guint most = has_all_rows ? REINS_MOST_ROWS_WITH_TARGETS : REINS_MOST_STATES_WITH_TARGETS;
  if (n_states > most)
    return reins_fail(
        error, REINS_ERROR_LIMIT,
        aim->n_targets == 0
            ? _("With a horizon for all the states, the limit is %u states, and this system has %u")
            : REINS_BY_SIDE(aim->side,
                            _("With targets, the limit is %u states, and this system has %u"),
                            _("With targets for the sensors, the limit is %u states, and this "
                              "system has %u")),
        most, n_states);
  return aim->n_targets <= REINS_MOST_ROWS_WITH_TARGETS ||
         reins_fail(error, REINS_ERROR_LIMIT, _("The limit is %u targets, and this system has %u"),
                    REINS_MOST_ROWS_WITH_TARGETS, aim->n_targets);
}

/* A target that is out of reach has a null vector of its own, which says nothing new. */
static void
add_tied(ReinsVerdict *verdict, const ReinsAnalysis *analysis, ReinsKrylov *krylov,
         const GArray *out_of_reach)
{
  g_autoptr(GArray) missing = reins_krylov_list_missing(krylov);
  guint n_kept = 0;
  for (guint i = 0, j = 0; i < missing->len; i++)
    if (j < out_of_reach->len && reins_indices_at(out_of_reach, j) == reins_indices_at(missing, i))
      j++;
    else
      g_array_index(missing, guint, n_kept++) = reins_indices_at(missing, i);
  if (g_array_set_size(missing, n_kept)->len == 0)
    return;
  gboolean is_functional = reins_aim_is_functional(&verdict->aim);
  ReinsObstacle *obstacle = reins_verdict_add(verdict, is_functional ? &reins_obstacle_hidden
                                                                     : &reins_obstacle_dependent);
  g_autoptr(GArray) tied = reins_krylov_list_tied(krylov, missing);
  for (guint i = 0; i < tied->len; i++) {
    guint state = reins_indices_at(tied, i);
    gboolean is_other = is_functional && !reins_system_vertex(analysis->system, state)->is_target;
    reins_indices_add(is_other ? obstacle->others : obstacle->states, state);
  }
  obstacle->shortfall = is_functional ? obstacle->states->len : missing->len;
}

static ReinsVerdict *
judge(const ReinsAnalysis *analysis, const ReinsAim *aim, const guint8 *chosen,
      ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsScope) scope = reins_scope_new(analysis, aim);
  g_autoptr(ReinsKrylov) krylov = reins_scope_make_krylov(scope);
  guint steps = reins_krylov_span(krylov, chosen, FALSE, progress);
  if (reins_progress_stopped(progress))
    return NULL;
  ReinsVerdict *verdict = reins_verdict_new(aim);
  verdict->steps = steps;
  if (steps > 0)
    return verdict;
  g_autoptr(GArray) out_of_reach = reins_scope_list_out_of_reach(scope, chosen);
  if (out_of_reach->len > 0) {
    ReinsObstacle *obstacle = reins_verdict_add(verdict, &reins_obstacle_out_of_reach);
    g_array_append_vals(obstacle->states, out_of_reach->data, out_of_reach->len);
    obstacle->shortfall = out_of_reach->len;
  }
  add_tied(verdict, analysis, krylov, out_of_reach);
  g_assert(!verdict->holds);
  return verdict;
}

/* By choice, as reins_choice_of() numbers them: whether it alone reaches some target. */
static guint8 *
mark_sole_reachers(const ReinsAnswer *answer, const ReinsAnalysis *analysis)
{
  const ReinsSystem *system = analysis->system;
  const guint several = REINS_NONE - 1;
  g_autoptr(ReinsScope) scope = reins_scope_new(analysis, &answer->aim);
  g_autofree guint *reacher = reins_index_map_new(reins_system_n_vertices(system));
  for (guint i = 0; i < answer->selection->n_links; i++) {
    guint link = answer->selection->links[i].arc;
    guint choice = reins_choice_of(&answer->question, system, link).index;
    reins_scope_walk_down(scope, &reins_system_arc(system, link)->head, 1);
    for (guint j = 0; j < scope->reached->len; j++) {
      guint *known = &reacher[reins_indices_at(scope->reached, j)];
      *known = *known == REINS_NONE || *known == choice ? choice : several;
    }
  }
  guint8 *is_sole = g_new0(guint8, reins_system_size(system));
  for (guint i = 0; i < scope->targets->len; i++)
    if (reacher[reins_indices_at(scope->targets, i)] < several)
      is_sole[reacher[reins_indices_at(scope->targets, i)]] = TRUE;
  return is_sole;
}

/* An optimum can spare no choice that is not required, so only those take a rank. */
void
reins_find_reach_or(ReinsAnswer *answer, const ReinsAnalysis *analysis, guint other,
                    ReinsProgress *progress)
{
  if (answer->status != REINS_OPTIMAL)
    return;
  g_autofree guint8 *is_sole = mark_sole_reachers(answer, analysis);
  for (guint i = 0; i < answer->selection->n_links; i++) {
    ReinsChosenLink *link = &answer->selection->links[i];
    gboolean reaches =
        is_sole[reins_choice_of(&answer->question, analysis->system, link->arc).index];
    link->needs = 1U << (reaches ? REACH : other);
    if (reaches || !reins_choice_is_required(&answer->question, analysis, link->arc))
      continue;
    g_autoptr(ReinsVerdict) without =
        reins_answer_try_without(answer, analysis, link->arc, progress);
    if (!without)
      return;
    link->needs = without->holds ? 0 : link->needs;
  }
  answer->selection->needs_of = answer->aim.guarantee;
}

static void
find_needs(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsProgress *progress)
{
  reins_find_reach_or(answer, analysis,
                      reins_aim_is_functional(&answer->aim) ? SEPARATION : INDEPENDENCE, progress);
}

/* Any state may hide a target, so a sensor on it may be of use. */
static void
mark_useful(const ReinsAnalysis *analysis, const ReinsAim *aim, guint8 *is_useful)
{
  g_autoptr(ReinsScope) scope = reins_scope_new(analysis, aim);
  for (guint v = 0; v < analysis->digraph->n_vertices; v++)
    is_useful[v] = scope->is_functional || scope->distance[v] != REINS_NONE;
}

/* The cheapest link into @target from an input that has no other, or REINS_NONE. */
static guint
find_dedicated_link(const ReinsAnalysis *analysis, guint target)
{
  const ReinsDigraph *digraph = analysis->digraph;
  guint best = REINS_NONE;
  for (guint i = digraph->in_links[target]; i < digraph->in.start[target + 1]; i++) {
    guint input = digraph->in.other[i], link = digraph->in.arc[i];
    if (digraph->out.start[input + 1] - digraph->out.start[input] == 1 &&
        (best == REINS_NONE || reins_system_arc(analysis->system, link)->cost <
                                   reins_system_arc(analysis->system, best)->cost))
      best = link;
  }
  return best;
}

/* A dedicated input at each target always works, in one step. */
static void
improve_stopped(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsScore *bounds)
{
  const ReinsSystem *system = analysis->system;
  if (answer->question.survive != REINS_SURVIVE_NOTHING)
    return;
  g_autofree guint8 *chosen = g_new(guint8, reins_system_n_arcs(system) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    chosen[a] = reins_system_is_required(system, a);
  g_autoptr(ReinsScope) scope = reins_scope_new(analysis, &answer->aim);
  for (guint i = 0; i < scope->targets->len; i++) {
    guint link = find_dedicated_link(analysis, reins_indices_at(scope->targets, i));
    if (link == REINS_NONE)
      return;
    chosen[link] = TRUE;
  }
  if (answer->question.whole)
    reins_complete_inputs(system, chosen);
  ReinsSelection *direct = reins_selection_new(system, chosen, answer->question.whole, NULL);
  direct->steps = 1;
  reins_answer_offer(answer, direct);
}

const ReinsGuaranteeType reins_guarantee_targets = {
    .key = "structural",
    .for_targets = &reins_guarantee_targets,
    .obstacles =
        (const ReinsObstacleKind *const[]){&reins_obstacle_out_of_reach, &reins_obstacle_dependent,
                                           &reins_obstacle_hidden, NULL},
    .say = reins_targets_say,
    .admit = admit,
    .judge = judge,
    .find_needs = find_needs,
    .more_can_hurt = reins_aim_is_functional,
    .test_new = reins_targets_test_new,
    .mark_useful = mark_useful,
    .separator_new = reins_targets_separator_new,
    .improve_stopped = improve_stopped,
};
