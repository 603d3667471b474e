#include "solve/guarantees/model/model.h"

#include "analysis/ranks/combination.h"
#include "base/error.h"
#include "solve/cuts/constraints.h"
#include "solve/guarantees/targets/scope.h"

#include <glib/gi18n.h>

#define MOST_NAMED 3

static gboolean
check_size(const ReinsModel *model, GError **error)
{
  gboolean is_exact = model->is_exact_at_point && model->is_exact_in_motion;
  guint most = !is_exact          ? REINS_MOST_STATES_WITH_FUNCTIONS
               : model->is_linear ? REINS_MOST_LINEAR_STATES
                                  : REINS_MOST_NONLINEAR_STATES;
  if (model->n_states > most)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      !is_exact ? _("For a model with functions such as sin, the limit "
                                    "is %u states, and this one has %u")
                      : model->is_linear
                          ? _("For a linear model, the limit is %u states, and this one has %u")
                          : _("For a nonlinear model, the limit is %u states, and this one has %u"),
                      most, model->n_states);
  return model->is_linear || model->n_operations <= REINS_MOST_NONLINEAR_OPERATIONS ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    _("For a nonlinear model, the limit is %u operations, and this one has %u"),
                    REINS_MOST_NONLINEAR_OPERATIONS, model->n_operations);
}

static gboolean
admit(const ReinsAnalysis *analysis, const ReinsAim *aim, GError **error)
{
  const ReinsModel *model = analysis->system->model;
  if (!model)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The system has no equations"));
  if (!analysis->binding)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
                      _("The drawing was changed, and no longer follows its equations"));
  if (model->dynamics.only_arcs_since)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
                      /* Translators: %s is a clause such as "it has a delay". */
                      _("Reins cannot judge the model itself, since %s"),
                      model->dynamics.only_arcs_since);
  return check_size(model, error);
}

/* What is chosen is links, so an input with none counts in the verdict, but can be in no answer. */
static gboolean
admit_search(const ReinsAnalysis *analysis, GError **error)
{
  for (guint v = 0; v < analysis->digraph->n_vertices; v++)
    if (analysis->digraph->is_input[v] && reins_binding_lacks_links(analysis->binding, v))
      return reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
                        _("“%s” acts only in motion, so it has no link yet and cannot be chosen"),
                        reins_system_name(analysis->system, v));
  return TRUE;
}

guint8 *
reins_mark_inputs(const ReinsAnalysis *analysis, const guint8 *chosen)
{
  const ReinsDigraph *digraph = analysis->digraph;
  guint8 *is_chosen = g_new0(guint8, digraph->n_vertices);
  for (guint v = 0; v < digraph->n_vertices; v++) {
    if (!digraph->is_input[v])
      continue;
    is_chosen[v] = !chosen && reins_binding_lacks_links(analysis->binding, v);
    for (guint i = digraph->out.start[v]; i < digraph->out.start[v + 1]; i++)
      is_chosen[v] |= !chosen || chosen[digraph->out.arc[i]];
  }
  return is_chosen;
}

const ReinsGuaranteeType *
reins_implied_guarantee(const ReinsAim *aim)
{
  if (!reins_aim_needs_linearisation(aim) || reins_aim_is_functional(aim))
    return NULL;
  return aim->n_targets > 0 || aim->horizon > 0 ? &reins_guarantee_targets
                                                : &reins_guarantee_structural;
}

/* A state that is out of reach has a null vector of its own, which says nothing new. */
static void
add_null_vectors(ReinsVerdict *verdict, const ReinsObstacleKind *kind, const ReinsSpan *span,
                 const guint8 *is_out_of_reach)
{
  const guint *vertex_of = span->kind.analysis->binding->vertex_of;
  g_autoptr(GArray) missing = reins_span_list_missing(span);
  g_autofree guint8 *is_marked = g_new0(guint8, span->n_rows);
  ReinsObstacle *obstacle = NULL;
  for (guint i = 0; i < missing->len; i++) {
    if (is_out_of_reach[vertex_of[reins_indices_at(missing, i)]])
      continue;
    obstacle = obstacle ? obstacle : reins_verdict_add(verdict, kind);
    g_autofree ReinsScalar *vector =
        reins_span_find_null_vector(span, reins_indices_at(missing, i));
    for (guint row = 0; row < span->n_rows; row++)
      is_marked[row] |= !reins_scalar_is_zero(reins_scalar_at(span->field, vector, row));
    GArray *combination =
        obstacle->shortfall++ < 2 * MOST_NAMED && obstacle->combinations->len < MOST_NAMED
            ? reins_recognise_combination(span, vector)
            : NULL;
    if (combination)
      g_ptr_array_add(obstacle->combinations, combination);
  }
  for (guint row = 0; obstacle && row < span->n_rows; row++)
    if (is_marked[row])
      reins_indices_add(obstacle->states, vertex_of[row]);
}

static void
add_obstacles(ReinsVerdict *verdict, const ReinsSpan *at_point, const ReinsSpan *in_motion,
              const guint8 *chosen)
{
  const ReinsAnalysis *analysis = at_point->kind.analysis;
  g_autofree guint8 *is_out_of_reach = g_new0(guint8, analysis->digraph->n_vertices);
  if (reins_span_is_complete(in_motion)) {
    if (reins_aim_needs_linearisation(&verdict->aim))
      add_null_vectors(verdict, &reins_obstacle_only_in_motion, at_point, is_out_of_reach);
    return;
  }
  g_autoptr(ReinsScope) scope = reins_scope_new(analysis, &verdict->aim);
  g_autoptr(GArray) missed = reins_scope_list_out_of_reach(scope, chosen);
  if (missed->len > 0 && !analysis->binding->model->has_operating_point) {
    ReinsObstacle *obstacle = reins_verdict_add(verdict, &reins_obstacle_out_of_reach);
    obstacle->shortfall = g_array_append_vals(obstacle->states, missed->data, missed->len)->len;
    for (guint i = 0; i < missed->len; i++)
      is_out_of_reach[reins_indices_at(missed, i)] = TRUE;
  }
  add_null_vectors(verdict, &reins_obstacle_invariant, in_motion, is_out_of_reach);
}

static const ReinsSpan *
take_rank(ReinsRank *rank, const guint8 *is_chosen, ReinsProgress *progress)
{
  reins_rank_refute(rank, is_chosen, TRUE, progress);
  return reins_rank_settle(rank, is_chosen, TRUE, progress);
}

static ReinsVerdict *
judge(const ReinsAnalysis *analysis, const ReinsAim *aim, const guint8 *chosen,
      ReinsProgress *progress, GError **error)
{
  reins_progress_report(progress, _("Checking the model"), REINS_PROGRESS_UNKNOWN);
  g_autofree guint8 *is_chosen = reins_mark_inputs(analysis, chosen);
  g_autoptr(ReinsRank) first = reins_rank_new(analysis, FALSE, aim->horizon);
  g_autoptr(ReinsRank) second = reins_rank_new(analysis, TRUE, aim->horizon);
  const ReinsSpan *at_point = take_rank(first, is_chosen, progress), *in_motion = at_point;
  if (at_point && reins_model_has_two_ranks(analysis->binding->model))
    in_motion = take_rank(second, is_chosen, progress);
  if (!in_motion) {
    if (!reins_progress_stopped(progress))
      reins_fail(error, REINS_ERROR_LIMIT,
                 _("The values of the model differ too much in size for Reins to find its rank"));
    return NULL;
  }
  ReinsVerdict *verdict = reins_verdict_new(aim);
  verdict->ranks = g_array_copy(at_point->ranks);
  verdict->rank = at_point->rank;
  verdict->motion_rank = in_motion->rank;
  add_obstacles(verdict, at_point, in_motion, chosen);
  if (verdict->holds && (aim->n_targets > 0 || aim->horizon > 0))
    verdict->steps =
        MAX(in_motion->steps, reins_aim_needs_linearisation(aim) ? at_point->steps : 0);
  return verdict;
}

static void
find_needs(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsProgress *progress)
{
  reins_find_reach_or(answer, analysis, 1, progress);
}

/* All the inputs are a poor selection, but they work. */
static void
improve_stopped(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsScore *bounds)
{
  if (!answer->verdict || !answer->verdict->holds ||
      answer->question.survive != REINS_SURVIVE_NOTHING)
    return;
  ReinsSelection *all = reins_selection_new(analysis->system, NULL, TRUE, NULL);
  all->steps = answer->verdict->steps;
  reins_answer_offer(answer, all);
}

/* The cuts of the pattern hold, but they are not all. */
static ReinsSeparator *
separator_new(ReinsConstraints *constraints, ReinsProgress *progress)
{
  const ReinsGuaranteeType *implied = reins_implied_guarantee(&constraints->covering->aim);
  ReinsSeparator *separator = implied ? implied->separator_new(constraints, progress) : NULL;
  if (separator)
    separator->is_thorough = FALSE;
  return separator;
}

static const ReinsObstacleKind *const obstacles[] = {
    &reins_obstacle_out_of_reach, &reins_obstacle_invariant, &reins_obstacle_only_in_motion, NULL};

const ReinsGuaranteeType reins_guarantee_model = {
    .key = "model",
    .title = N_("Model as written"),
    .for_targets = &reins_guarantee_model,
    .obstacles = obstacles,
    .say = reins_model_say,
    .is_of_model = TRUE,
    .admit = admit,
    .admit_search = admit_search,
    .judge = judge,
    .find_needs = find_needs,
    .test_new = reins_model_test_new,
    .improve_stopped = improve_stopped,
    .separator_new = separator_new,
};

const ReinsGuaranteeType reins_guarantee_motion = {
    .key = "motion",
    .title = N_("Model in motion"),
    .for_targets = &reins_guarantee_motion,
    .obstacles = obstacles,
    .say = reins_model_say,
    .is_of_model = TRUE,
    .admit = admit,
    .admit_search = admit_search,
    .judge = judge,
    .find_needs = find_needs,
    .test_new = reins_model_test_new,
    .improve_stopped = improve_stopped,
};
