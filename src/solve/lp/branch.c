#include "solve/lp/branch.h"

#include "solve/lp/branch-tree.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#define INTEGRALITY_TOLERANCE 1e-6
/* Well inside the tie tolerance, and well above the rounding of a sum. */
#define OPTIMALITY_TOLERANCE (REINS_TIE_TOLERANCE / 16)
#define MOST_DECIMALS 6
/* More than the rounding of a total of up to REINS_MOST_STEPS. */
#define STEP_SLACK 0.01
#define MOST_CANDIDATES 64
/* Of the value: a rise that counts for little, but more than none. */
#define LEAST_RISE 1e-12

typedef struct {
  ReinsSearch *search;
  const ReinsProgramme *programme;
  ReinsRelaxation *relaxation;
  guint8 *fixings;
  ReinsBranchTree *nodes;
} Tree;

typedef struct {
  guint column; /* REINS_NONE where the node is closed */
  ReinsColumnFixing first;
  double bound;
} Split;

double
reins_cutoff_below(double value)
{
  return value > 0 ? nextafter(value * (1 - OPTIMALITY_TOLERANCE), 0) : -1;
}

static gboolean
costs_are_integers(const ReinsSystem *system, double scale)
{
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    double steps = arc->cost * scale;
    if (steps > 0 && reins_pair_has_arc(system, a) &&
        fabs(steps - round(steps)) > 2 * DBL_EPSILON * steps)
      return FALSE;
  }
  return TRUE;
}

double
reins_find_cost_steps(const ReinsSystem *system)
{
  for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++)
    if (costs_are_integers(system, pow(10, decimals)))
      return pow(10, decimals);
  return 0;
}

static double
round_bound_up(const ReinsSearch *search, double bound)
{
  double steps = bound * search->steps_per_unit;
  return steps > 0 && steps < REINS_MOST_STEPS
             ? MAX(bound, ceil(steps - STEP_SLACK) / search->steps_per_unit)
             : bound;
}

gboolean
reins_search_raise_bound(ReinsSearch *search, double bound)
{
  search->bound = MAX(search->bound, round_bound_up(search, bound));
  search->notify(search->notify_data, NULL);
  return search->bound > search->cutoff;
}

static gboolean
is_fractional(double value)
{
  return fabs(value - round(value)) > INTEGRALITY_TOLERANCE;
}

/* The most fractional link, or else an edge. REINS_NONE where every y is an integer. */
static guint
find_fractional(const ReinsProgramme *programme, const double *values)
{
  guint best = REINS_NONE;
  double most = INTEGRALITY_TOLERANCE;
  for (guint column = programme->first_z_column; column-- > 0;) {
    if (column < programme->first_link_column && best != REINS_NONE)
      break;
    double distance = fabs(values[column] - round(values[column]));
    if (distance > most) {
      most = distance;
      best = column;
    }
  }
  return best;
}

void
reins_search_offer(ReinsSearch *search, const ReinsAnalysis *analysis, const guint *arc_into)
{
  g_autoptr(ReinsSelection) selection = reins_selection_recover(analysis, arc_into);
  double value =
      (search->count ? selection->count : selection->cost) + search->surcharge * selection->count;
  /* An attempt that misses its k may still have the fewest links so far. */
  if (selection->count > search->k && isinf(search->cutoff))
    search->notify(search->notify_data, selection);
  if (value > search->cutoff || selection->count > search->k)
    return;
  g_clear_pointer(&search->best, reins_selection_free);
  search->best = g_steal_pointer(&selection);
  search->cutoff = search->first_will_do ? -1 : reins_cutoff_below(value);
  search->notify(search->notify_data, search->best);
}

void
reins_search_offer_values(ReinsSearch *search, const ReinsProgramme *programme,
                          const double *values)
{
  if (find_fractional(programme, values) != REINS_NONE)
    return;
  const ReinsSystem *system = programme->analysis->system;
  guint n = reins_system_n_vertices(system);
  g_autofree guint *arc_into =
      programme->kept ? g_memdup2(programme->kept, n * sizeof(guint)) : reins_index_map_new(n);
  for (guint column = 0; column < programme->first_z_column; column++)
    if (values[column] > 0.5)
      arc_into[reins_system_arc(system, programme->arc_of_column[column])->head] =
          programme->arc_of_column[column];
  reins_search_offer(search, programme->analysis, arc_into);
}

/* A link that alone passes the cutoff is of no use. Returns whether any was ruled out. */
static gboolean
rule_out_expensive_links(Tree *tree)
{
  const ReinsProgramme *programme = tree->programme;
  gboolean changed = FALSE;
  for (guint column = programme->first_link_column; column < programme->first_z_column; column++)
    if (tree->fixings[column] == REINS_COLUMN_FREE &&
        reins_programme_weight(programme, column, tree->search->count) > tree->search->cutoff) {
      tree->fixings[column] = REINS_COLUMN_AT_0;
      changed = TRUE;
    }
  return changed;
}

/* Among an even sample of the fractional columns, takes the one with the largest product of its two
 * rises (Achterberg, "Constraint Integer Programming", 2007), where they are known. */
static void
improve_split(Tree *tree, const ReinsLpSolution *solution, Split *split)
{
  g_autoptr(GArray) candidates = reins_indices_new();
  for (guint column = 0; column < tree->programme->n_columns; column++)
    if (is_fractional(solution->values[column]))
      reins_indices_add(candidates, column);
  double least = LEAST_RISE * solution->value, best = 0;
  guint stride = candidates->len / MOST_CANDIDATES + 1;
  for (guint i = 0; i < candidates->len; i += stride) {
    double rises[2];
    guint column = reins_indices_at(candidates, i);
    if (!reins_relaxation_estimate_rises(tree->relaxation, column, rises))
      return;
    double score = MAX(rises[0], least) * MAX(rises[1], least);
    if (score > best && MAX(rises[0], rises[1]) > least) {
      best = score;
      split->column = column;
      split->first = rises[0] < rises[1] ? REINS_COLUMN_AT_0 : REINS_COLUMN_AT_1;
    }
  }
}

static ReinsLpOutcome
examine_node(Tree *tree, Split *split)
{
  ReinsSearch *search = tree->search;
  gboolean is_root = reins_branch_tree_is_at_root(tree->nodes);
  ReinsLpRequest request = {
      search->count,
      search->k,
      tree->fixings,
      .surcharge = search->surcharge,
      .enough = search->cutoff,
      .precision = search->steps_per_unit > 0 ? STEP_SLACK / search->steps_per_unit : 0,
      .is_new_budget = is_root && search->is_new_budget};
  for (;; request.is_new_budget = FALSE) {
    ReinsLpOutcome outcome = reins_relaxation_solve(tree->relaxation, &request);
    if (outcome != REINS_LP_SOLVED)
      return outcome == REINS_LP_INFEASIBLE ? REINS_LP_SOLVED : outcome;
    const ReinsLpSolution *solution = reins_relaxation_get_solution(tree->relaxation);
    double bound = round_bound_up(search, solution->bound);
    if (is_root)
      reins_search_raise_bound(search, bound);
    if (solution->is_cut_short)
      return REINS_LP_SOLVED;

    guint fractional = find_fractional(tree->programme, solution->values);
    search->branched |=
        fractional != REINS_NONE && !search->first_will_do && search->surcharge == 0;
    reins_search_offer_values(search, tree->programme, solution->values);
    if (bound > search->cutoff || (fractional == REINS_NONE && request.exact))
      return REINS_LP_SOLVED;
    if (fractional != REINS_NONE) {
      *split = (Split){fractional, REINS_COLUMN_AT_1, bound};
      improve_split(tree, solution, split);
      return REINS_LP_SOLVED;
    }
    /* Integer, yet its duals prove too little: narrow the spread of the costs, or go exact. */
    request.exact = !rule_out_expensive_links(tree);
  }
}

static ReinsLpOutcome
explore(ReinsSearch *search, guint most_nodes, const ReinsProgramme *programme,
        ReinsRelaxation *relaxation, ReinsProgress *progress)
{
  g_autofree guint8 *fixings = g_new0(guint8, programme->n_columns + 1);
  g_autoptr(ReinsBranchTree) nodes = reins_branch_tree_new(fixings);
  Tree tree = {search, programme, relaxation, fixings, nodes};

  for (guint done = 0; search->bound <= search->cutoff && (most_nodes == 0 || done < most_nodes);
       done++) {
    Split split = {REINS_NONE};
    ReinsLpOutcome outcome = examine_node(&tree, &split);
    if (outcome != REINS_LP_SOLVED)
      return outcome;
    if (split.column != REINS_NONE) {
      if (!search->quiet)
        reins_progress_report(progress, _("Branching on a fractional relaxation"),
                              REINS_PROGRESS_UNKNOWN);
      search->branched = TRUE;
      reins_branch_tree_split(nodes, split.column, split.first, split.bound);
    } else if (!reins_branch_tree_advance(nodes, &split.bound) || split.bound > search->cutoff) {
      break;
    } else {
      reins_search_raise_bound(search, split.bound);
    }
  }
  return REINS_LP_SOLVED;
}

ReinsLpOutcome
reins_search_run(ReinsSearch *search, const ReinsProgramme *programme, ReinsRelaxation *relaxation,
                 ReinsProgress *progress)
{
  return explore(search, 0, programme, relaxation, progress);
}

ReinsLpOutcome
reins_search_part(ReinsSearch *search, double limit, guint most_nodes, const ReinsProgramme *part,
                  ReinsRelaxation *relaxation, ReinsProgress *progress, GError **error)
{
  ReinsSearch within = *search;
  within.cutoff = limit;
  within.best = NULL;
  ReinsLpOutcome outcome = explore(&within, most_nodes, part, relaxation, progress);
  if (outcome == REINS_LP_FAILED)
    reins_relaxation_get_error(relaxation, error);
  search->branched = within.branched;
  if (within.best) {
    g_clear_pointer(&search->best, reins_selection_free);
    search->best = within.best;
    search->cutoff = within.cutoff;
  }
  return outcome;
}
