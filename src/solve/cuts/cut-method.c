#include "solve/cuts/cut-method.h"

#include "base/error.h"
#include "solve/cuts/tree.h"
#include "solve/loss-test.h"
#include "solve/lp/detach.h"
#include "solve/lp/partial-result.h"

#include <glib/gi18n.h>
#include <math.h>

/* It owns all that it uses, since it may outlive the call that started it. */
typedef struct {
  ReinsAnalysis *analysis;
  ReinsQuestion question;
  ReinsProgress *progress;
  ReinsInterim *interim;
  ReinsPartialResult *result;
  gboolean traces;

  ReinsCutTree *tree;
  ReinsCutSearch search;
  gboolean bounds_answer; /* the search's bound holds for the question too */
  GError *error;
} Run;

static void
run_free(gpointer data)
{
  Run *self = data;
  reins_analysis_unref(self->analysis);
  reins_progress_unref(self->progress);
  g_clear_pointer(&self->interim, reins_interim_unref);
  reins_partial_result_unref(self->result);
  g_free(self);
}

static void
post_interim(Run *self)
{
  const ReinsPartialResult *result = self->result;
  g_autoptr(ReinsAnswer) answer = reins_answer_new(&self->question);
  answer->side = self->analysis->side;
  answer->method = REINS_METHOD_ILP;
  answer->used_cuts = TRUE;
  reins_answer_stop(
      answer, self->analysis,
      result->selection ? reins_selection_copy(result->selection, self->analysis->system) : NULL,
      result->count_bound, result->cost_bound);
  reins_interim_post(self->interim, answer);
}

static void
keep_selection(Run *self, const ReinsSelection *selection)
{
  g_clear_pointer(&self->result->selection, reins_selection_free);
  self->result->selection = reins_selection_copy(selection, self->analysis->system);
}

static void
on_found(gpointer data, const ReinsSelection *selection)
{
  Run *self = data;
  ReinsPartialResult *result = self->result;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&result->lock);
  if (selection && reins_question_allows(&self->question, selection->count) &&
      (!result->selection || reins_question_rank(&self->question, reins_selection_score(selection),
                                                 reins_selection_score(result->selection)) < 0))
    keep_selection(self, selection);
  else if (selection || !self->bounds_answer)
    return;
  else if (self->search.count)
    result->count_bound = (guint)self->search.bound;
  else
    result->cost_bound = self->search.bound;
  if (self->interim)
    post_interim(self);
}

/* Replaces @best with what @search finds, if anything. FALSE if the run must end. */
static gboolean
improve(Run *self, ReinsCutSearch search, ReinsSelection **best)
{
  self->search = search;
  self->search.start = *best;
  self->search.notify = on_found;
  self->search.notify_data = self;
  gboolean is_complete = reins_cut_tree_search(self->tree, &self->search, &self->error);
  if (self->search.best) {
    g_clear_pointer(best, reins_selection_free);
    *best = g_steal_pointer(&self->search.best);
  }
  g_assert(*best || !is_complete); /* since all the links together survive */
  return is_complete;
}

/* The fewest links, or any number up to @enough. */
static gboolean
find_fewest(Run *self, double enough, ReinsSelection **best)
{
  reins_progress_report(self->progress, _("Searching for the fewest links"),
                        REINS_PROGRESS_UNKNOWN);
  if (!improve(self, (ReinsCutSearch){TRUE, REINS_NO_BUDGET, INFINITY, enough}, best))
    return FALSE;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->result->lock);
  self->result->count_bound = (*best)->count > enough ? (*best)->count : 0;
  return TRUE;
}

static gboolean
find_cheapest(Run *self, guint k, ReinsSelection **best)
{
  if (!self->traces)
    reins_progress_report(self->progress, _("Searching for the least cost"),
                          REINS_PROGRESS_UNKNOWN);
  return improve(self, (ReinsCutSearch){FALSE, k, INFINITY, -1}, best);
}

/* Of the selections that cost as much as @best, one with the fewest links. */
static gboolean
break_tie(Run *self, ReinsSelection **best)
{
  double tie = (*best)->cost * (1 + REINS_TIE_TOLERANCE);
  g_mutex_lock(&self->result->lock);
  self->result->cost_bound = (*best)->cost;
  if (self->interim)
    post_interim(self);
  g_mutex_unlock(&self->result->lock);
  self->bounds_answer = FALSE;
  reins_progress_report(self->progress, _("Reducing the number of links"), REINS_PROGRESS_UNKNOWN);
  for (guint count = G_MAXUINT; (*best)->count < count;) {
    count = (*best)->count;
    if (!improve(self, (ReinsCutSearch){FALSE, count - 1, tie, tie}, best))
      return FALSE;
  }
  return TRUE;
}

/* Where k is too small, it ends with a selection of the fewest links. */
static gboolean
solve(Run *self)
{
  g_autoptr(ReinsSelection) best = NULL;
  ReinsGoal goal = reins_question_goal(&self->question);
  gboolean fewest = reins_goal_has_fewest_links(goal);
  self->bounds_answer = TRUE;
  if ((fewest || goal.k != REINS_NO_BUDGET) &&
      !find_fewest(self, fewest ? -1 : (double)goal.k, &best))
    return FALSE;
  if (fewest ? !find_cheapest(self, best->count, &best)
             : (!best || best->count <= goal.k) &&
                   !(find_cheapest(self, goal.k, &best) && break_tie(self, &best)))
    return FALSE;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->result->lock);
  keep_selection(self, best);
  return self->result->complete = TRUE;
}

static gboolean
trace(Run *self)
{
  g_autoptr(ReinsSelection) cheapest = NULL;
  g_autoptr(ReinsSelection) best = NULL;
  if (!find_fewest(self, -1, &best) || !find_cheapest(self, REINS_NO_BUDGET, &cheapest))
    return FALSE;
  for (guint first_k = best->count, k = first_k;; k++) {
    reins_progress_report(self->progress, _("Searching for the least cost"),
                          (double)(k - first_k) / (cheapest->count - first_k + 1));
    if (k < cheapest->count && !find_cheapest(self, k, &best))
      return FALSE;
    double cost = k < cheapest->count ? best->cost : cheapest->cost;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->result->lock);
    self->result->first_k = first_k;
    g_array_append_val(self->result->curve_costs, cost);
    if (cost <= cheapest->cost * (1 + REINS_TIE_TOLERANCE))
      return self->result->complete = TRUE;
  }
}

static void
work(gpointer data)
{
  Run *self = data;
  g_autoptr(ReinsCutTree) tree =
      reins_cut_tree_new(self->analysis, self->question.survive, self->progress);
  self->tree = tree;
  if (self->traces ? trace(self) : solve(self))
    return;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->result->lock);
  self->result->error = self->error;
}

/* NULL where even all the links do not survive the loss. */
static ReinsPartialResult *
search(const ReinsAnalysis *analysis, const ReinsQuestion *question, gboolean traces,
       ReinsInterim *interim, ReinsProgress *progress)
{
  if (!reins_links_survive(analysis, NULL, question->survive, progress))
    return reins_progress_stopped(progress) ? reins_partial_result_new(REINS_METHOD_ILP) : NULL;
  ReinsPartialResult *result = reins_partial_result_new(REINS_METHOD_ILP);
  Run *run = g_new(Run, 1);
  *run = (Run){reins_analysis_ref(analysis),
               *question,
               progress ? reins_progress_ref(progress) : reins_progress_new(),
               interim ? reins_interim_ref(interim) : NULL,
               reins_partial_result_ref(result),
               traces};
  reins_run_detached(work, run, run_free, progress);
  return result;
}

static gboolean
check_method(const ReinsAnalysis *analysis, const ReinsQuestion *question, GError **error)
{
  if (question->method != REINS_METHOD_FLOW)
    return TRUE;
  return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, "%s",
                    question->survive != REINS_SURVIVE_NOTHING
                        ? _("The flow method cannot find a selection that survives a loss")
                        : REINS_BY_SIDE(analysis->side,
                                        _("The flow method cannot count the costs of inputs"),
                                        _("The flow method cannot count the costs of outputs")));
}

gboolean
reins_solve_by_cuts(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsInterim *interim,
                    ReinsProgress *progress, GError **error)
{
  if (!check_method(analysis, &answer->question, error))
    return FALSE;
  g_autoptr(ReinsPartialResult) result =
      search(analysis, &answer->question, FALSE, interim, progress);
  answer->status = REINS_FRAGILE;
  return !result || reins_partial_result_fill_answer(result, analysis, answer, error);
}

gboolean
reins_trace_by_cuts(const ReinsAnalysis *analysis, const ReinsQuestion *question, ReinsCurve *curve,
                    ReinsProgress *progress, GError **error)
{
  if (!check_method(analysis, question, error))
    return FALSE;
  g_autoptr(ReinsPartialResult) result = search(analysis, question, TRUE, NULL, progress);
  curve->status = REINS_FRAGILE;
  return !result || reins_partial_result_fill_curve(result, curve, error);
}
