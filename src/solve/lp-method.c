#include "solve/lp-method.h"

#include "solve/branch.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  const ReinsProgramme *programme;
  ReinsRelaxation *relaxation;
  ReinsProgress *progress;
  ReinsSelection *best; /* always a selection that works */
  double count_bound, cost_bound;
  gboolean branched;
  ReinsLpOutcome outcome; /* once a search stops or fails, the later ones do nothing */
} Run;

static void
keep_better(Run *run, ReinsSelection *selection)
{
  reins_selection_free(run->best);
  run->best = selection;
}

/* Returns whether it found a selection. */
static gboolean
run_search(Run *run, ReinsSearch *search, const char *stage)
{
  if (run->outcome != REINS_LP_SOLVED)
    return FALSE;
  reins_progress_report(run->progress, stage, REINS_PROGRESS_UNKNOWN);
  run->outcome = reins_search_run(search, run->programme, run->relaxation, run->progress);
  run->branched |= search->branched;
  if (search->best)
    keep_better(run, search->best);
  return search->best != NULL;
}

static void
minimise_count(Run *run)
{
  ReinsSearch search = {
      .count = TRUE, .k = REINS_NO_BUDGET, .cutoff = reins_cutoff_below(run->best->count)};
  run_search(run, &search, _("Finding the fewest links"));
  run->count_bound =
      run->outcome == REINS_LP_SOLVED ? run->best->count : MAX(run->count_bound, search.bound);
}

static void
minimise_cost(Run *run, guint k)
{
  ReinsSearch search = {.k = k, .cutoff = reins_cutoff_below(run->best->cost)};
  run_search(run, &search, _("Finding the least cost"));
  run->cost_bound =
      run->outcome == REINS_LP_SOLVED ? run->best->cost : MAX(run->cost_bound, search.bound);
}

/* The least k that keeps the cost. One link fewer is tried first, since that usually fails. */
static void
break_cost_tie(Run *run)
{
  double cutoff = run->best->cost * (1 + REINS_TIE_TOLERANCE);
  guint least = (guint)run->count_bound;
  for (guint k = run->best->count - 1; least < run->best->count && run->outcome == REINS_LP_SOLVED;
       k = (least + run->best->count - 1) / 2) {
    ReinsSearch search = {.k = k, .cutoff = cutoff, .first_will_do = TRUE};
    if (!run_search(run, &search, _("Breaking ties")))
      least = k + 1;
  }
}

/* Every source SCC needs a link, and so does each state that the edges cannot match. */
static void
set_first_bounds(Run *run, const ReinsAnalysis *analysis)
{
  guint n_matching = 0;
  for (guint i = 0; i < run->best->count; i++)
    n_matching += run->best->links[i].role == REINS_ROLE_MATCHING;
  run->count_bound = MAX(n_matching, analysis->sccs->n_sources);
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    run->cost_bound += reins_system_arc(analysis->system, analysis->cheapest_link[source])->cost;
}

static void
answer_question(Run *run, const ReinsQuestion *question)
{
  if (question->problem == REINS_P1 || question->problem == REINS_P4) {
    minimise_count(run);
    minimise_cost(run, run->best->count);
    return;
  }
  guint k = question->problem == REINS_P3 ? question->k : REINS_NO_BUDGET;
  if (run->best->count > k)
    minimise_count(run);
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
  g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
  g_autoptr(ReinsRelaxation) relaxation = reins_relaxation_new(programme, progress);
  Run run = {programme, relaxation, progress,
             reins_selection_recover(analysis, analysis->controllability->matching->arc_into)};
  set_first_bounds(&run, analysis);
  answer_question(&run, question);

  g_autoptr(ReinsSelection) best = run.best;
  if (run.outcome == REINS_LP_FAILED) {
    reins_relaxation_get_error(relaxation, error);
    return FALSE;
  }
  gboolean fits = question->problem != REINS_P3 || best->count <= question->k;
  answer->method = run.branched ? REINS_METHOD_ILP : REINS_METHOD_LP;
  answer->status = run.outcome == REINS_LP_STOPPED ? REINS_STOPPED
                   : fits                          ? REINS_OPTIMAL
                                                   : REINS_INFEASIBLE;
  answer->min_links = best->count;
  answer->bound = question->problem == REINS_P1 ? MIN(ceil(run.count_bound), best->count)
                  : fits                        ? MIN(run.cost_bound, best->cost)
                                                : run.cost_bound;
  answer->selection = fits ? g_steal_pointer(&best) : NULL;
  return TRUE;
}

gboolean
reins_trace_by_lp(const ReinsAnalysis *analysis, const ReinsReduction *reduction, ReinsCurve *curve,
                  ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
  g_autoptr(ReinsRelaxation) relaxation = reins_relaxation_new(programme, progress);
  const guint *arc_into = analysis->controllability->matching->arc_into;
  Run run = {programme, relaxation, progress, reins_selection_recover(analysis, arc_into)};
  set_first_bounds(&run, analysis);
  minimise_cost(&run, REINS_NO_BUDGET);
  double tie = run.best->cost * (1 + REINS_TIE_TOLERANCE);
  guint most = run.best->count;
  minimise_count(&run);
  curve->first_k = run.best->count;
  curve->costs = g_new(double, most - curve->first_k + 1);
  for (guint k = curve->first_k; k <= most; k++) {
    minimise_cost(&run, k);
    if (run.outcome != REINS_LP_SOLVED)
      break;
    curve->costs[curve->n_points++] = run.best->cost;
    if (run.best->cost <= tie)
      break;
  }
  reins_selection_free(run.best);
  curve->method = run.branched ? REINS_METHOD_ILP : REINS_METHOD_LP;
  curve->status = run.outcome == REINS_LP_SOLVED ? REINS_OPTIMAL : REINS_STOPPED;
  if (run.outcome == REINS_LP_FAILED)
    reins_relaxation_get_error(relaxation, error);
  return run.outcome != REINS_LP_FAILED;
}
