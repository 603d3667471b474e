#include "solve/lp/lp-method.h"

#include "base/number.h"
#include "solve/lagrangian/lagrangian.h"
#include "solve/lp/detach.h"
#include "solve/lp/partial-result.h"

#include <glib/gi18n.h>
#include <math.h>

/* Beyond this many arcs, GLPK can be too long between two checks of the progress. */
#define MOST_ARCS_ATTACHED 10000
/* Where the flow takes an input twice for more than a few states, and this share of them, the
 * Lagrangian relaxation needs many rounds, and its programme grows to most of the whole. It copes
 * better with a budget. */
#define FEW_CLASHES 8
#define MOST_CLASHES 0.03
#define MOST_CLASHES_WITH_BUDGET 0.08

typedef struct {
  ReinsAnalysis *analysis;
  ReinsReduction *reduction;
  ReinsProgress *progress;
  ReinsPartialResult *partial;
  gboolean is_curve;
  ReinsQuestion question;
  ReinsRoute route;

  /* Either a Lagrangian relaxation, or a programme with its relaxation: the whole one, or with a
   * reduction, what that leaves. */
  ReinsLagrangian *lagrangian;
  ReinsProgramme *programme;
  ReinsRelaxation *relaxation;

  double cost_steps;
  ReinsSelection *best; /* always a selection that works */
  guint count_bound;
  guint asked_k; /* a bound on the cost counts only for a k of at least this */
  const ReinsSearch *search;
  gboolean branched;
  gboolean quiet;         /* the caller reports the progress */
  ReinsLpOutcome outcome; /* once a search stops or fails, the later ones do nothing */
  GError *error;
} Run;

static void
run_free(gpointer data)
{
  Run *run = data;
  g_clear_pointer(&run->lagrangian, reins_lagrangian_free);
  g_clear_pointer(&run->relaxation, reins_relaxation_free);
  g_clear_pointer(&run->programme, reins_programme_free);
  g_clear_pointer(&run->best, reins_selection_free);
  g_clear_pointer(&run->reduction, reins_reduction_unref);
  g_clear_pointer(&run->progress, reins_progress_unref);
  reins_partial_result_unref(run->partial);
  reins_analysis_unref(run->analysis);
  g_free(run);
}

/* Brings the partial result up to date. @selection may be NULL. */
static void
publish(gpointer data, const ReinsSelection *selection)
{
  Run *run = data;
  ReinsPartialResult *partial = run->partial;
  const ReinsSearch *search = run->search;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&partial->lock);
  gboolean no_better = selection && partial->selection && search && selection->count > search->k &&
                       selection->count >= partial->selection->count;
  if (selection && !no_better && !run->is_curve) {
    g_clear_pointer(&partial->selection, reins_selection_free);
    partial->selection = reins_selection_copy(selection, run->analysis->system);
  }

  partial->count_bound = MAX(partial->count_bound, run->count_bound);
  if (search && search->count)
    partial->count_bound = MAX(partial->count_bound, (guint)ceil(search->bound));
  else if (search && search->k >= run->asked_k && !search->first_will_do && search->surcharge == 0)
    partial->cost_bound = MAX(partial->cost_bound, search->bound);
  if (run->lagrangian)
    partial->cost_bound = MAX(partial->cost_bound, reins_lagrangian_bound_cost(run->lagrangian));

  partial->used_lagrangian = run->lagrangian && reins_lagrangian_used_glpk(run->lagrangian);
  if (!run->lagrangian || partial->used_lagrangian)
    partial->method =
        run->branched || (search && search->branched) ? REINS_METHOD_ILP : REINS_METHOD_LP;
}

/* Returns whether it found a selection. A quiet run needs no @stage. */
static gboolean
run_search(Run *run, ReinsSearch *search, const char *stage)
{
  if (run->outcome != REINS_LP_SOLVED)
    return FALSE;
  if (!run->quiet)
    reins_progress_report(run->progress, stage, REINS_PROGRESS_UNKNOWN);
  search->steps_per_unit = search->count           ? 1
                           : search->surcharge > 0 ? 1 / search->surcharge
                                                   : run->cost_steps;
  search->quiet = run->quiet;
  search->notify = publish;
  search->notify_data = run;
  run->search = search;
  run->outcome = run->lagrangian
                     ? reins_lagrangian_search(run->lagrangian, search, &run->error)
                     : reins_search_run(search, run->programme, run->relaxation, run->progress);
  if (run->outcome == REINS_LP_FAILED && !run->lagrangian)
    reins_relaxation_get_error(run->relaxation, &run->error);
  run->branched |= search->branched;
  if (search->best) {
    reins_selection_free(run->best);
    run->best = search->best;
  }
  if (run->outcome == REINS_LP_SOLVED && isfinite(search->cutoff))
    search->bound = search->count ? run->best->count : run->best->cost;
  publish(run, NULL);
  run->search = NULL;
  return search->best != NULL;
}

/* Finds a selection with at most @enough links, or else one with the fewest. */
static void
minimise_count(Run *run, guint enough)
{
  if (run->lagrangian && run->outcome == REINS_LP_SOLVED && run->best->count > enough) {
    /* The flow's count is nearly always right, and costs lead a search better than equal weights.
     */
    guint flow_count = reins_lagrangian_bound_count(run->lagrangian);
    run->count_bound = MAX(run->count_bound, flow_count);
    ReinsSearch attempt = {.k = MAX(enough, run->count_bound), .cutoff = INFINITY};
    if (run->best->count > attempt.k)
      run_search(run, &attempt, _("Finding the fewest links"));
  }
  if (run->best->count <= MAX(enough, run->count_bound))
    return;
  ReinsSearch search = {
      .count = TRUE, .k = REINS_NO_BUDGET, .cutoff = reins_cutoff_below(run->best->count)};
  run_search(run, &search, _("Finding the fewest links"));
  if (run->outcome == REINS_LP_SOLVED)
    run->count_bound = run->best->count;
}

static void
minimise_cost(Run *run, guint k)
{
  ReinsSearch search = {.k = k,
                        .is_new_budget =
                            k != REINS_NO_BUDGET && (!run->is_curve || k == run->count_bound),
                        .cutoff = reins_cutoff_below(run->best->cost)};
  run_search(run, &search, _("Finding the least cost"));
}

/* Where every total is a number of steps, one search settles the tie: it has a surcharge so small
 * that all the links that might be saved do not make up a step. FALSE where that would be lost in
 * the rounding. */
static gboolean
break_tie_by_surcharge(Run *run, guint k)
{
  if (!run->reduction || run->lagrangian || run->cost_steps == 0)
    return FALSE;
  double parts = ldexp(run->cost_steps, (int)g_bit_storage(run->best->count - run->count_bound));
  double value = run->best->cost + run->best->count / parts;
  if (value * parts >= REINS_MOST_STEPS)
    return FALSE;
  ReinsSearch search = {.k = k, .surcharge = 1 / parts, .cutoff = reins_cutoff_below(value)};
  run_search(run, &search, NULL);
  return TRUE;
}

/* The least k that keeps the cost, by exponential search, since it is seldom far: the steps down
 * start at one link and double until one fails. O(log links) searches. */
static void
break_cost_tie(Run *run)
{
  double cutoff = run->best->cost * (1 + REINS_TIE_TOLERANCE);
  guint least = run->count_bound;
  for (guint stride = 1; least < run->best->count && run->outcome == REINS_LP_SOLVED;) {
    stride = MIN(stride, (run->best->count - least + 1) / 2);
    ReinsSearch search = {.k = run->best->count - stride, .cutoff = cutoff, .first_will_do = TRUE};
    if (run_search(run, &search, NULL))
      stride *= 2;
    else
      least = search.k + 1;
  }
}

/* The searches that follow keep this as their stage. */
static void
announce(Run *run, char *stage)
{
  if (run->outcome == REINS_LP_SOLVED)
    reins_progress_announce(run->progress, stage);
  run->quiet = TRUE;
  g_free(stage);
}

static void
answer_question(Run *run, const ReinsQuestion *question)
{
  ReinsGoal goal = reins_question_goal(question);
  if (reins_goal_has_fewest_links(goal)) {
    minimise_count(run, 0);
    run->asked_k = run->best->count;
    announce(run, g_strdup_printf(ngettext("%u link is the fewest. Finding the least cost",
                                           "%u links are the fewest. Finding the least cost",
                                           run->asked_k),
                                  run->asked_k));
    minimise_cost(run, run->asked_k);
    return;
  }
  guint k = run->asked_k = goal.k;
  minimise_count(run, k);
  if (run->best->count > k)
    return;
  minimise_cost(run, k);
  if (run->best->count == run->count_bound)
    return;
  announce(run, g_strdup_printf(_("The least cost is %s. Breaking ties"),
                                reins_number_total(run->best->cost).text));
  if (!break_tie_by_surcharge(run, k))
    break_cost_tie(run);
}

/* From the fewest links upwards, so that each point's selection is a start for the next. */
static void
trace_curve(Run *run)
{
  minimise_cost(run, REINS_NO_BUDGET);
  double tie = run->best->cost * (1 + REINS_TIE_TOLERANCE);
  guint last = run->best->count;
  minimise_count(run, 0);

  guint first = run->best->count;
  run->quiet = TRUE;
  for (guint k = first; k <= last && (k == first || run->best->cost > tie); k++) {
    reins_progress_report(run->progress, _("Tracing the curve"),
                          (double)(k - first) / (last - first + 1));
    minimise_cost(run, k);
    if (run->outcome != REINS_LP_SOLVED)
      return;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->partial->lock);
    run->partial->first_k = first;
    g_array_append_val(run->partial->curve_costs, run->best->cost);
  }
}

static ReinsProgramme *
reduce_programme(const ReinsReduction *reduction)
{
  g_autoptr(GArray) arcs = reins_indices_new();
  for (guint option = 0; option < reduction->n_options; option++)
    reins_indices_add(arcs, reduction->options[option].arc);
  return reins_programme_new_part(reduction->analysis, arcs,
                                  reduction->analysis->controllability->matching->arc_into);
}

static gboolean
is_much_contested(const Run *run)
{
  gboolean has_budget = run->is_curve || reins_question_goal(&run->question).k < REINS_LEAST_BUDGET;
  double share = has_budget ? MOST_CLASHES_WITH_BUDGET : MOST_CLASHES;
  return reins_lagrangian_count_clashes(run->lagrangian) >
         MAX(FEW_CLASHES, share * run->reduction->n_states);
}

static void
choose_relaxation(Run *run)
{
  if (!run->reduction) {
    run->programme = reins_programme_new(run->analysis);
    run->relaxation = reins_relaxation_new(run->programme, run->progress);
    return;
  }
  run->lagrangian = reins_lagrangian_new(run->reduction, run->progress);
  if (run->route == REINS_ROUTE_SPARSE ||
      (run->route == REINS_ROUTE_QUICKEST && is_much_contested(run))) {
    g_clear_pointer(&run->lagrangian, reins_lagrangian_free);
    run->programme = reduce_programme(run->reduction);
    run->relaxation = reins_relaxation_new_sparse(run->programme, run->progress);
  }
}

static void
work(gpointer data)
{
  Run *run = data;
  const ReinsAnalysis *analysis = run->analysis;
  run->cost_steps = reins_find_cost_steps(analysis->system);
  run->best = reins_selection_recover(analysis, analysis->controllability->matching->arc_into);
  run->count_bound = reins_selection_bound_count(run->best, analysis);
  run->asked_k = REINS_NO_BUDGET;
  choose_relaxation(run);
  publish(run, run->best);
  if (run->is_curve)
    trace_curve(run);
  else
    answer_question(run, &run->question);
  g_assert(run->count_bound <= run->best->count);
  if (run->outcome == REINS_LP_SOLVED)
    publish(run, run->best);

  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->partial->lock);
  run->partial->complete = run->outcome == REINS_LP_SOLVED;
  run->partial->error = g_steal_pointer(&run->error);
}

/* @question is NULL for the curve. */
static ReinsPartialResult *
find(const ReinsAnalysis *analysis, const ReinsReduction *reduction, ReinsRoute route,
     const ReinsQuestion *question, ReinsProgress *progress)
{
  ReinsPartialResult *partial =
      reins_partial_result_new(reduction ? REINS_METHOD_FLOW : REINS_METHOD_LP);
  if (reins_progress_stopped(progress))
    return partial;
  Run *run = g_new(Run, 1);
  *run = (Run){reins_analysis_ref(analysis),
               reduction ? reins_reduction_ref(reduction) : NULL,
               progress ? reins_progress_ref(progress) : NULL,
               reins_partial_result_ref(partial),
               !question,
               question ? *question : (ReinsQuestion){0},
               route};
  if (progress && reins_system_n_arcs(analysis->system) > MOST_ARCS_ATTACHED) {
    reins_run_detached(work, run, run_free, progress);
  } else {
    work(run);
    run_free(run);
  }
  return partial;
}

gboolean
reins_solve_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction, ReinsRoute route,
                  ReinsAnswer *answer, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsPartialResult) partial =
      find(analysis, reduction, route, &answer->question, progress);
  return reins_partial_result_fill_answer(partial, analysis, answer, error);
}

gboolean
reins_trace_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction, ReinsRoute route,
                  ReinsCurve *curve, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsPartialResult) partial = find(analysis, reduction, route, NULL, progress);
  return reins_partial_result_fill_curve(partial, curve, error);
}
