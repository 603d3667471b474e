#include "solve/lp/sparse-relaxation.h"

#include <math.h>

/* At this many times the highest cost for each link, the cheapest solution nearly always has the
 * fewest. */
#define FEWEST_LINKS_PRICE 16
#define MOST_PRICES 12
/* A solution this near to k is left to the steps under the budget. */
#define NEAR_LINKS 8
/* From this far, the last basis is a worse start than none. */
#define FAR_LINKS 40
#define LINK_TOLERANCE 1e-6

/* An optimum where each link has a price. */
typedef struct {
  double cost;   /* without the price, and less a constant */
  double excess; /* the links beyond k */
} Point;

struct ReinsSparseRelaxation {
  const ReinsProgramme *programme;
  ReinsSimplexProblem problem;
  ReinsSimplex *simplex;
  guint budget_slack;
  double price;                /* of each link, while that stands in for the budget; otherwise 0 */
  gboolean is_started, counts; /* the second, of the last request */
};

/* A slack is largest when the columns that count against its row are 1, and the others 0. */
static void
load_matrix(ReinsSparseRelaxation *self)
{
  const ReinsProgramme *programme = self->programme;
  ReinsSimplexProblem *problem = &self->problem;
  guint n = programme->n_columns, n_entries = programme->start[n];
  ReinsSparseMatrix *columns = &problem->columns;
  *columns = (ReinsSparseMatrix){g_new(guint, n + programme->n_rows + 1),
                                 g_new(guint, n_entries + programme->n_rows),
                                 g_new(double, n_entries + programme->n_rows)};
  memcpy(columns->start, programme->start, (n + 1) * sizeof(guint));
  for (guint at = 0; at < n_entries; at++) {
    columns->index[at] = programme->entries[at].row;
    columns->values[at] = programme->entries[at].value;
    problem->upper[n + columns->index[at]] += programme->entries[at].value < 0;
  }
  for (guint row = 0; row < programme->n_rows; row++) {
    columns->index[n_entries + row] = row;
    columns->values[n_entries + row] = 1;
    columns->start[n + row + 1] = n_entries + row + 1;
    problem->sides[row] = reins_programme_bound(programme, row, 0);
    problem->upper[n + row] += row < programme->first_tail_row ? 0 : problem->sides[row];
  }
}

ReinsSparseRelaxation *
reins_sparse_relaxation_new(const ReinsProgramme *programme)
{
  guint n_rows = programme->n_rows, n_variables = programme->n_columns + n_rows;
  ReinsSparseRelaxation *self = g_new0(ReinsSparseRelaxation, 1);
  self->programme = programme;
  self->budget_slack = programme->n_columns + programme->budget_row;
  self->problem = (ReinsSimplexProblem){n_rows,
                                        n_variables,
                                        .costs = g_new0(double, n_variables),
                                        .lower = g_new0(double, n_variables),
                                        .upper = g_new0(double, n_variables),
                                        .sides = g_new0(double, n_rows),
                                        .basic = g_new0(guint, n_rows),
                                        .values = g_new0(double, n_variables),
                                        .duals = g_new0(double, n_rows)};
  load_matrix(self);
  self->simplex = reins_simplex_new(&self->problem);
  return self;
}

void
reins_sparse_relaxation_free(ReinsSparseRelaxation *self)
{
  ReinsSimplexProblem *problem = &self->problem;
  reins_simplex_free(self->simplex);
  g_free(problem->columns.start);
  g_free(problem->columns.index);
  g_free(problem->columns.values);
  g_free(problem->costs);
  g_free(problem->lower);
  g_free(problem->upper);
  g_free(problem->sides);
  g_free(problem->basic);
  g_free(problem->values);
  g_free(problem->duals);
  g_free(self);
}

/* Each state starts with its cheapest arc, and every other row with its slack. */
static void
start_afresh(ReinsSparseRelaxation *self)
{
  const ReinsProgramme *programme = self->programme;
  ReinsSimplexProblem *problem = &self->problem;
  guint *basic = problem->basic;
  for (guint row = 0; row < programme->n_rows; row++)
    basic[row] = programme->n_columns + row;
  for (guint column = 0; column < programme->first_z_column; column++) {
    guint row = programme->entries[programme->start[column]].row;
    if (basic[row] >= programme->n_columns ||
        programme->costs[column] < programme->costs[basic[row]])
      basic[row] = column;
  }
  memset(problem->values, 0, problem->n_variables * sizeof(double));
  reins_simplex_restart(self->simplex);
}

/* Returns the part of the objective that is the same for every solution. */
static double
load_request(ReinsSparseRelaxation *self, const ReinsLpRequest *request)
{
  const ReinsProgramme *programme = self->programme;
  ReinsSimplexProblem *problem = &self->problem;
  ReinsLpRequest unfixed = {request->count, .surcharge = request->surcharge};
  long double constant = reins_lp_request_constant(request, programme);
  for (guint column = 0; column < programme->n_columns; column++) {
    double weight = (double)reins_lp_request_weight(&unfixed, programme, column);
    problem->costs[column] = column < programme->first_z_column ? weight : -weight;
    constant += column < programme->first_z_column ? 0 : weight;
    problem->lower[column] = reins_lp_request_fixing(request, column) == REINS_COLUMN_AT_1;
    problem->upper[column] = reins_lp_request_fixing(request, column) != REINS_COLUMN_AT_0;
  }
  double side = MIN(reins_programme_bound(programme, programme->budget_row, request->k),
                    programme->n_columns + 1.0);
  problem->sides[programme->budget_row] = side;
  problem->upper[self->budget_slack] =
      MAX(side + programme->n_columns - programme->first_z_column, 0);
  return (double)constant;
}

/* Solves with a price on each link in place of the budget. */
static ReinsSimplexOutcome
solve_priced(ReinsSparseRelaxation *self, const ReinsLpRequest *request, ReinsProgress *progress,
             Point *point)
{
  const ReinsProgramme *programme = self->programme;
  ReinsSimplexProblem *problem = &self->problem;
  ReinsLpRequest priced = *request;
  priced.surcharge += self->price;
  priced.k = REINS_NO_BUDGET;
  double constant = load_request(self, &priced) - self->price * request->k;
  ReinsSimplexOutcome outcome = reins_simplex_solve(
      self->simplex, request->enough > 0 ? request->enough - constant : INFINITY, progress);
  double links = problem->sides[programme->budget_row] - problem->values[self->budget_slack];
  *point = (Point){-self->price * links,
                   links - reins_programme_bound(programme, programme->budget_row, request->k)};
  for (guint column = programme->first_link_column; column < programme->n_columns; column++)
    point->cost += problem->costs[column] * problem->values[column];
  if (outcome != REINS_SIMPLEX_INFEASIBLE)
    problem->duals[programme->budget_row] -= self->price;
  return outcome;
}

/* Looks for the price at which the optimum has k links. Each is where the best solution with too
 * many and the best with too few are equal (Kelley's cutting-plane method, 1960). */
static void
find_price(ReinsSparseRelaxation *self, const ReinsLpRequest *request, ReinsProgress *progress)
{
  ReinsLpRequest whole = *request;
  whole.enough = self->price = 0;
  for (guint column = 0; column < self->programme->n_columns; column++)
    self->price = MAX(self->price, FEWEST_LINKS_PRICE * self->programme->costs[column]);
  Point few, many;
  start_afresh(self);
  if (solve_priced(self, &whole, progress, &few) != REINS_SIMPLEX_OPTIMAL ||
      few.excess > -LINK_TOLERANCE)
    return;
  self->price = 0;
  start_afresh(self);
  if (solve_priced(self, &whole, progress, &many) != REINS_SIMPLEX_OPTIMAL ||
      many.excess < NEAR_LINKS)
    return;
  Point next = many;
  for (guint i = 0; i < MOST_PRICES; i++) {
    self->price = MAX((few.cost - many.cost) / (many.excess - few.excess), 0);
    if (fabs(next.excess) > FAR_LINKS)
      start_afresh(self);
    if (solve_priced(self, &whole, progress, &next) != REINS_SIMPLEX_OPTIMAL ||
        fabs(next.excess) < NEAR_LINKS || next.excess >= many.excess - LINK_TOLERANCE ||
        next.excess <= few.excess + LINK_TOLERANCE)
      return;
    *(next.excess > 0 ? &many : &few) = next;
  }
}

/* Half a link more than k makes the budget bind, on a basis that is as good without the price. */
static void
replace_price_by_budget(ReinsSparseRelaxation *self, const ReinsLpRequest *request,
                        ReinsProgress *progress)
{
  ReinsLpRequest priced = *request;
  priced.surcharge += self->price;
  load_request(self, &priced);
  self->problem.sides[self->programme->budget_row] += 0.5;
  self->problem.upper[self->budget_slack] = 0;
  reins_simplex_solve(self->simplex, INFINITY, progress);
  self->price = 0;
}

/* The budget's row has every link, so steps are slow once it binds. A price stands in for it as
 * long as that gives k links. Its duals are large, so they serve only where the bound may be rough.
 */
ReinsSimplexOutcome
reins_sparse_relaxation_solve(ReinsSparseRelaxation *self, const ReinsLpRequest *request,
                              ReinsProgress *progress)
{
  if (request->is_new_budget) {
    find_price(self, request, progress);
  } else if (!self->is_started || request->count != self->counts) {
    start_afresh(self);
    self->price = 0;
  }
  self->is_started = TRUE;
  self->counts = request->count;
  if (self->price > 0 && request->precision > 0) {
    Point point;
    ReinsSimplexOutcome outcome = solve_priced(self, request, progress, &point);
    if (outcome != REINS_SIMPLEX_OPTIMAL || fabs(point.excess) < LINK_TOLERANCE)
      return outcome;
  }
  if (self->price > 0)
    replace_price_by_budget(self, request, progress);
  double constant = load_request(self, request);
  return reins_simplex_solve(self->simplex,
                             request->enough > 0 ? request->enough - constant : INFINITY, progress);
}

const ReinsSimplexProblem *
reins_sparse_relaxation_get_problem(const ReinsSparseRelaxation *self)
{
  return &self->problem;
}

gboolean
reins_sparse_relaxation_estimate_rises(ReinsSparseRelaxation *self, guint column, double rises[2])
{
  return reins_simplex_estimate_rises(self->simplex, column, rises);
}
