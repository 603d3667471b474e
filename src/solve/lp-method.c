#include "solve/lp-method.h"

#include "solve/guide.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  /* Either a guide, or the whole programme with its relaxation. */
  ReinsGuide *guide;
  ReinsProgramme *programme;
  ReinsRelaxation *relaxation;

  ReinsProgress *progress;
  GError **error;
  double cost_steps;
  ReinsSelection *best; /* always a selection that works */
  guint count_bound;
  double cost_bound; /* for the k that was asked */
  gboolean branched;
  gboolean quiet;         /* the caller reports the progress */
  ReinsLpOutcome outcome; /* once a search stops or fails, the later ones do nothing */
} Run;

static void
run_init(Run *run, const ReinsAnalysis *analysis, const ReinsReduction *reduction,
         ReinsProgress *progress, GError **error)
{
  *run = (Run){.progress = progress, .error = error};
  run->cost_steps = reins_find_cost_steps(analysis->system);
  run->best = reins_selection_recover(analysis, analysis->controllability->matching->arc_into);
  run->count_bound = reins_selection_bound_count(run->best, analysis);
  if (reins_progress_stopped(progress)) {
    run->outcome = REINS_LP_STOPPED;
  } else if (reduction) {
    run->guide = reins_guide_new(reduction, progress);
  } else {
    run->programme = reins_programme_new(analysis);
    run->relaxation = reins_relaxation_new(run->programme, progress);
  }
}

static void
run_clear(Run *run)
{
  g_clear_pointer(&run->guide, reins_guide_free);
  g_clear_pointer(&run->relaxation, reins_relaxation_free);
  g_clear_pointer(&run->programme, reins_programme_free);
  g_clear_pointer(&run->best, reins_selection_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

static ReinsMethod
method_used(const Run *run)
{
  if (run->guide && !reins_guide_used_glpk(run->guide))
    return REINS_METHOD_FLOW;
  return run->branched ? REINS_METHOD_ILP : REINS_METHOD_LP;
}

/* Returns whether it found a selection. */
static gboolean
run_search(Run *run, ReinsSearch *search, const char *stage)
{
  if (run->outcome != REINS_LP_SOLVED)
    return FALSE;
  if (!run->quiet)
    reins_progress_report(run->progress, stage, REINS_PROGRESS_UNKNOWN);
  search->steps_per_unit = search->count ? 1 : run->cost_steps;
  search->quiet = run->quiet;
  run->outcome = run->guide
                     ? reins_guide_search(run->guide, search, run->error)
                     : reins_search_run(search, run->programme, run->relaxation, run->progress);
  if (run->outcome == REINS_LP_FAILED && !run->guide)
    reins_relaxation_get_error(run->relaxation, run->error);
  run->branched |= search->branched;
  if (search->best) {
    reins_selection_free(run->best);
    run->best = search->best;
  }
  return search->best != NULL;
}

/* Finds a selection with at most @enough links, or else one with the fewest. */
static void
minimise_count(Run *run, guint enough)
{
  if (run->guide && run->outcome == REINS_LP_SOLVED && run->best->count > enough) {
    /* The flow's count is nearly always right, and costs lead a search better than equal weights. */
    guint flow_count = reins_guide_bound_count(run->guide);
    run->count_bound = MAX(run->count_bound, flow_count);
    ReinsSearch attempt = {.k = MAX(enough, run->count_bound), .cutoff = INFINITY};
    if (run->best->count > attempt.k)
      run_search(run, &attempt, _("Finding the fewest links"));
    run->cost_bound = attempt.k == enough ? attempt.bound : reins_guide_bound_cost(run->guide);
  }
  if (run->best->count <= MAX(enough, run->count_bound))
    return;
  ReinsSearch search = {
      .count = TRUE, .k = REINS_NO_BUDGET, .cutoff = reins_cutoff_below(run->best->count)};
  run_search(run, &search, _("Finding the fewest links"));
  run->count_bound = run->outcome == REINS_LP_SOLVED
                         ? run->best->count
                         : CLAMP((guint)ceil(search.bound), run->count_bound, run->best->count);
}

static void
minimise_cost(Run *run, guint k)
{
  ReinsSearch search = {.k = k, .cutoff = reins_cutoff_below(run->best->cost)};
  run_search(run, &search, _("Finding the least cost"));
  run->cost_bound =
      run->outcome == REINS_LP_SOLVED ? run->best->cost : MAX(run->cost_bound, search.bound);
}

/* The least k that keeps the cost. It is seldom far, so the steps down start at one link and double
 * until one fails. Then they halve what is left. */
static void
break_cost_tie(Run *run)
{
  double cutoff = run->best->cost * (1 + REINS_TIE_TOLERANCE);
  guint least = run->count_bound;
  for (guint stride = 1; least < run->best->count && run->outcome == REINS_LP_SOLVED;) {
    stride = MIN(stride, (run->best->count - least + 1) / 2);
    ReinsSearch search = {.k = run->best->count - stride, .cutoff = cutoff, .first_will_do = TRUE};
    if (run_search(run, &search, _("Breaking ties")))
      stride *= 2;
    else
      least = search.k + 1;
  }
}

static void
answer_question(Run *run, const ReinsQuestion *question)
{
  if (question->problem == REINS_P1 || question->problem == REINS_P4) {
    minimise_count(run, 0);
    minimise_cost(run, run->best->count);
    return;
  }
  guint k = question->problem == REINS_P3 ? question->k : REINS_NO_BUDGET;
  minimise_count(run, k);
  if (run->best->count > k)
    return;
  minimise_cost(run, k);
  break_cost_tie(run);
}

gboolean
reins_solve_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction,
                  ReinsAnswer *answer, ReinsProgress *progress, GError **error)
{
  const ReinsQuestion *question = &answer->question;
  g_auto(Run) run = {0};
  run_init(&run, analysis, reduction, progress, error);
  answer_question(&run, question);
  if (run.outcome == REINS_LP_FAILED)
    return FALSE;

  answer->method = method_used(&run);
  answer->guided = run.guide && answer->method != REINS_METHOD_FLOW;
  if (run.outcome == REINS_LP_STOPPED) {
    reins_answer_stop(answer, analysis, g_steal_pointer(&run.best), run.count_bound,
                      run.cost_bound);
  } else if (question->problem == REINS_P3 && run.best->count > question->k) {
    answer->status = REINS_INFEASIBLE;
    answer->min_links = run.best->count;
  } else {
    answer->status = REINS_OPTIMAL;
    answer->selection = g_steal_pointer(&run.best);
  }
  return TRUE;
}

gboolean
reins_trace_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction, ReinsCurve *curve,
                  ReinsProgress *progress, GError **error)
{
  g_auto(Run) run = {0};
  run_init(&run, analysis, reduction, progress, error);
  minimise_cost(&run, REINS_NO_BUDGET);
  double tie = run.best->cost * (1 + REINS_TIE_TOLERANCE);
  guint most = run.best->count;
  minimise_count(&run, 0);

  curve->first_k = run.best->count;
  guint n_most = most - curve->first_k + 1;
  curve->costs = g_new(double, n_most);
  run.quiet = TRUE;
  for (gboolean ended = FALSE; !ended && curve->n_points < n_most; ended = run.best->cost <= tie) {
    reins_progress_report(progress, _("Tracing the curve"), (double)curve->n_points / n_most);
    minimise_cost(&run, curve->first_k + curve->n_points);
    if (run.outcome != REINS_LP_SOLVED)
      break;
    curve->costs[curve->n_points++] = run.best->cost;
  }
  curve->method = method_used(&run);
  curve->guided = run.guide && curve->method != REINS_METHOD_FLOW;
  curve->status = run.outcome == REINS_LP_SOLVED ? REINS_OPTIMAL : REINS_STOPPED;
  return run.outcome != REINS_LP_FAILED;
}
