#include "solve/branch.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#define INTEGRALITY_TOLERANCE 1e-6
/* Well inside the tie tolerance, and well above the rounding of a sum. */
#define OPTIMALITY_TOLERANCE (REINS_TIE_TOLERANCE / 16)
#define MOST_DECIMALS 6
#define MOST_STEPS 1e12

typedef struct {
  guint column;
  gboolean is_second;
} Branch;

typedef struct {
  ReinsSearch *search;
  const ReinsProgramme *programme;
  ReinsRelaxation *relaxation;
  double steps_per_unit; /* every total is a whole number of steps; 0 where no step is known */
  guint8 *fixings;
  GArray *path;
} Tree;

double
reins_cutoff_below(double value)
{
  return value > 0 ? nextafter(value * (1 - OPTIMALITY_TOLERANCE), 0) : -1;
}

static gboolean
weights_are_whole(const ReinsProgramme *programme, gboolean count, double scale)
{
  for (guint column = programme->first_link_column; column < programme->first_z_column; column++) {
    double steps = reins_programme_weight(programme, column, count) * scale;
    if (fabs(steps - round(steps)) > 2 * DBL_EPSILON * steps)
      return FALSE;
  }
  return TRUE;
}

static double
find_steps_per_unit(const ReinsProgramme *programme, gboolean count)
{
  for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++)
    if (weights_are_whole(programme, count, pow(10, decimals)))
      return pow(10, decimals);
  return 0;
}

static double
round_bound_up(const Tree *tree, double bound)
{
  double steps = bound * tree->steps_per_unit;
  return steps > 0 && steps < MOST_STEPS ? MAX(bound, ceil(steps - 0.01) / tree->steps_per_unit)
                                         : bound;
}

/* The most fractional link, or else an edge. REINS_NONE where every y is whole. */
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

static void
offer_solution(Tree *tree, const double *values)
{
  const ReinsProgramme *programme = tree->programme;
  const ReinsSystem *system = programme->analysis->system;
  g_autofree guint *arc_into = reins_index_map_new(reins_system_n_vertices(system));
  for (guint column = 0; column < programme->first_z_column; column++)
    if (values[column] > 0.5)
      arc_into[reins_system_arc(system, programme->arc_of_column[column])->head] =
          programme->arc_of_column[column];

  ReinsSearch *search = tree->search;
  g_autoptr(ReinsSelection) selection = reins_selection_recover(programme->analysis, arc_into);
  double value = search->count ? selection->count : selection->cost;
  if (value > search->cutoff)
    return;
  g_clear_pointer(&search->best, reins_selection_free);
  search->best = g_steal_pointer(&selection);
  search->cutoff = search->first_will_do ? -1 : reins_cutoff_below(value);
}

/* A link that alone passes the cutoff is of no use. Returns whether any was ruled out. */
static gboolean
rule_out_dear_links(Tree *tree)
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

/* Solves the current node. @column is the one to branch on, or REINS_NONE where it is closed. */
static ReinsLpOutcome
examine_node(Tree *tree, guint *column)
{
  ReinsSearch *search = tree->search;
  ReinsLpRequest request = {search->count, search->k, tree->fixings, FALSE};
  *column = REINS_NONE;
  for (;;) {
    ReinsLpOutcome outcome = reins_relaxation_solve(tree->relaxation, &request);
    if (outcome != REINS_LP_SOLVED)
      return outcome == REINS_LP_INFEASIBLE ? REINS_LP_SOLVED : outcome;
    const ReinsLpSolution *solution = reins_relaxation_get_solution(tree->relaxation);
    double bound = round_bound_up(tree, solution->bound);
    if (tree->path->len == 0)
      search->bound = MAX(search->bound, bound);

    guint fractional = find_fractional(tree->programme, solution->values);
    search->branched |= fractional != REINS_NONE && !search->first_will_do;
    if (fractional == REINS_NONE)
      offer_solution(tree, solution->values);
    if (bound > search->cutoff || (fractional == REINS_NONE && request.exact))
      return REINS_LP_SOLVED;
    if (fractional != REINS_NONE) {
      *column = fractional;
      return REINS_LP_SOLVED;
    }
    /* Whole, yet its duals prove too little: narrow the spread of the costs, or go exact. */
    request.exact = !rule_out_dear_links(tree);
  }
}

/* Moves to the next open node, depth first. FALSE where none is left. */
static gboolean
backtrack(Tree *tree)
{
  while (tree->path->len > 0) {
    Branch *branch = &g_array_index(tree->path, Branch, tree->path->len - 1);
    if (!branch->is_second) {
      branch->is_second = TRUE;
      tree->fixings[branch->column] = REINS_COLUMN_AT_0;
      return TRUE;
    }
    tree->fixings[branch->column] = REINS_COLUMN_FREE;
    g_array_set_size(tree->path, tree->path->len - 1);
  }
  return FALSE;
}

ReinsLpOutcome
reins_search_run(ReinsSearch *search, const ReinsProgramme *programme, ReinsRelaxation *relaxation,
                 ReinsProgress *progress)
{
  g_autofree guint8 *fixings = g_new0(guint8, programme->n_columns + 1);
  g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Branch));
  Tree tree = {search,  programme, relaxation, find_steps_per_unit(programme, search->count),
               fixings, path};

  while (search->bound <= search->cutoff) {
    guint column;
    ReinsLpOutcome outcome = examine_node(&tree, &column);
    if (outcome != REINS_LP_SOLVED)
      return outcome;
    if (column != REINS_NONE) {
      reins_progress_report(progress, _("Branching on a fractional relaxation"),
                            REINS_PROGRESS_UNKNOWN);
      search->branched = TRUE;
      fixings[column] = REINS_COLUMN_AT_1;
      Branch branch = {column, FALSE};
      g_array_append_val(path, branch);
    } else if (!backtrack(&tree)) {
      break;
    }
  }
  return REINS_LP_SOLVED;
}
