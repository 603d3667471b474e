#include "solve/simplex/simplex.h"

#include "solve/flow/heap.h"
#include "solve/simplex/factors.h"

#include <float.h>
#include <math.h>

#define PRIMAL_TOLERANCE 1e-7
#define LEAST_PIVOT 1e-7
/* The two ways to compute a pivot may differ by this share. */
#define PIVOT_AGREEMENT 1e-7
/* The heaviest cost is scaled to about 2 to this power, and the next two are in that scale. */
#define COST_EXPONENT 20
#define DUAL_TOLERANCE 1e-7
#define PERTURBATION 1e-3
/* Without the perturbation the basis may be short of optimal. Another round then has a smaller one.
 */
#define PERTURBATION_FALL_BITS 4
#define MOST_ROUNDS 8
#define LEAST_WEIGHT 1e-2
#define STEPS_PER_POLL 16
#define MOST_STEPS_PER_ROW 50

typedef struct {
  double cost;    /* scaled, and perturbed */
  double reduced; /* cost */
  double weight;  /* of a basic variable: the squared length of its row of the inverse */
  int direction;  /* in which it can leave its bound; 0 where it is basic or fixed */
  gboolean is_basic;
} Variable;

struct ReinsSimplex {
  ReinsSimplexProblem *problem;
  guint n_variables;
  ReinsSparseMatrix rows;
  Variable *variables;
  ReinsEtaFile *inverse;
  gboolean has_factors;
  guint n_updates;
  ReinsHeap violated; /* rows, the most urgent first */
  ReinsSparseVector inverse_row, pivot_row, pivot_column;
  int shift;
  double objective;
};

static ReinsSparseMatrix
transpose(const ReinsSparseMatrix *columns, guint n_columns, guint n_rows)
{
  guint n_entries = columns->start[n_columns];
  ReinsSparseMatrix rows = {g_new0(guint, n_rows + 1), g_new(guint, n_entries),
                            g_new(double, n_entries)};
  for (guint at = 0; at < n_entries; at++)
    rows.start[columns->index[at]]++;
  for (guint row = 0; row < n_rows; row++)
    rows.start[row + 1] += rows.start[row];
  for (guint column = n_columns; column-- > 0;)
    for (guint at = columns->start[column]; at < columns->start[column + 1]; at++) {
      guint place = --rows.start[columns->index[at]];
      rows.index[place] = column;
      rows.values[place] = columns->values[at];
    }
  return rows;
}

ReinsSimplex *
reins_simplex_new(ReinsSimplexProblem *problem)
{
  ReinsSimplex *self = g_new0(ReinsSimplex, 1);
  self->problem = problem;
  self->n_variables = problem->n_variables;
  self->rows = transpose(&problem->columns, self->n_variables, problem->n_rows);
  self->variables = g_new0(Variable, self->n_variables);
  self->inverse = reins_eta_file_new(problem->n_rows);
  self->inverse_row = reins_sparse_vector_new(problem->n_rows);
  self->pivot_row = reins_sparse_vector_new(self->n_variables);
  self->pivot_column = reins_sparse_vector_new(problem->n_rows);
  return self;
}

void
reins_simplex_restart(ReinsSimplex *self)
{
  const ReinsSimplexProblem *problem = self->problem;
  for (guint v = 0; v < self->n_variables; v++)
    self->variables[v] = (Variable){.direction = problem->values[v] > 0 ? -1 : 1};
  for (guint row = 0; row < problem->n_rows; row++)
    self->variables[problem->basic[row]] = (Variable){.weight = 1, .is_basic = TRUE};
  self->has_factors = FALSE;
}

void
reins_simplex_free(ReinsSimplex *self)
{
  g_free(self->rows.start);
  g_free(self->rows.index);
  g_free(self->rows.values);
  g_free(self->variables);
  g_free(self->violated.entries);
  reins_eta_file_free(self->inverse);
  reins_sparse_vector_free(&self->inverse_row);
  reins_sparse_vector_free(&self->pivot_row);
  reins_sparse_vector_free(&self->pivot_column);
  g_free(self);
}

static inline void
add_line(ReinsSparseVector *vector, const ReinsSparseMatrix *matrix, guint line, double factor)
{
  for (guint at = matrix->start[line]; at < matrix->start[line + 1]; at++)
    reins_sparse_vector_add(vector, matrix->index[at], factor * matrix->values[at]);
}

/* How far the row's basic variable is above its upper bound, or, if negative, below its lower. */
static inline double
find_violation(const ReinsSimplexProblem *problem, guint row)
{
  guint v = problem->basic[row];
  double value = problem->values[v];
  if (value < problem->lower[v] - PRIMAL_TOLERANCE)
    return value - problem->lower[v];
  return value > problem->upper[v] + PRIMAL_TOLERANCE ? value - problem->upper[v] : 0;
}

/* The heap's key: negative for a violated row. */
static inline gint64
rank_row(const ReinsSimplex *self, guint row)
{
  double violation = find_violation(self->problem, row);
  if (violation == 0)
    return 0;
  return -reins_heap_key(violation * violation / self->variables[self->problem->basic[row]].weight);
}

static inline void
watch_row(ReinsSimplex *self, guint row)
{
  gint64 key = rank_row(self, row);
  if (key < 0)
    reins_heap_push(&self->violated, key, row);
}

static guint
choose_row(ReinsSimplex *self)
{
  while (self->violated.length > 0) {
    ReinsHeapEntry entry = reins_heap_pop(&self->violated);
    if (entry.key == rank_row(self, entry.node))
      return entry.node;
  }
  return REINS_NONE;
}

static void
set_costs(ReinsSimplex *self)
{
  double scale = ldexp(1, self->shift);
  for (guint v = 0; v < self->n_variables; v++)
    self->variables[v].cost = scale * self->problem->costs[v];
}

/* Tied costs make the method stall. So each variable that is not basic is pressed against its bound
 * by up to @size, drawn by Knuth's multiplicative hash to be the same on each run. */
static void
perturb_costs(ReinsSimplex *self, double size)
{
  for (guint v = 0; v < self->n_variables; v++) {
    Variable *variable = &self->variables[v];
    guint32 hash = v * 2654435761U;
    hash = (hash ^ hash >> 15) * 2654435761U;
    double change = variable->direction * size * (0.5 + hash * 0x1p-33);
    variable->cost += change;
    variable->reduced += change;
    self->objective += change * self->problem->values[v];
  }
}

/* Puts each variable that is not basic at the bound that suits its reduced cost, which makes any
 * basis dual feasible. */
static void
compute_duals(ReinsSimplex *self)
{
  ReinsSimplexProblem *problem = self->problem;
  const ReinsSparseMatrix *columns = &problem->columns;
  ReinsSparseVector *duals = &self->inverse_row;
  reins_sparse_vector_zero(duals);
  for (guint row = 0; row < problem->n_rows; row++)
    reins_sparse_vector_add(duals, row, self->variables[problem->basic[row]].cost);
  reins_eta_file_solve_transposed(self->inverse, duals);
  for (guint v = 0; v < self->n_variables; v++) {
    Variable *variable = &self->variables[v];
    double reduced = variable->cost;
    for (guint at = columns->start[v]; at < columns->start[v + 1]; at++)
      reduced -= duals->values[columns->index[at]] * columns->values[at];
    variable->reduced = variable->is_basic ? 0 : reduced;
    if (variable->is_basic || problem->lower[v] == problem->upper[v])
      variable->direction = 0;
    else if (variable->direction == 0 || variable->direction * reduced < -2 * DUAL_TOLERANCE)
      variable->direction = reduced < -2 * DUAL_TOLERANCE ? -1 : 1;
  }
}

static void
compute_values(ReinsSimplex *self)
{
  ReinsSimplexProblem *problem = self->problem;
  ReinsSparseVector *rest = &self->pivot_column;
  reins_sparse_vector_zero(rest);
  for (guint row = 0; row < problem->n_rows; row++)
    reins_sparse_vector_add(rest, row, problem->sides[row]);
  self->objective = 0;
  for (guint v = 0; v < self->n_variables; v++) {
    const Variable *variable = &self->variables[v];
    problem->values[v] = variable->direction < 0 ? problem->upper[v] : problem->lower[v];
    if (!variable->is_basic && problem->values[v] != 0) {
      add_line(rest, &problem->columns, v, -problem->values[v]);
      self->objective += variable->cost * problem->values[v];
    }
  }
  reins_eta_file_solve(self->inverse, rest);
  self->violated.length = 0;
  for (guint row = 0; row < problem->n_rows; row++) {
    problem->values[problem->basic[row]] = rest->values[row];
    self->objective += self->variables[problem->basic[row]].cost * rest->values[row];
    watch_row(self, row);
  }
}

/* Computes everything anew from the basis. FALSE where that is singular. */
static gboolean
refresh(ReinsSimplex *self)
{
  ReinsSimplexProblem *problem = self->problem;
  if (!self->has_factors || reins_eta_file_is_worn(self->inverse)) {
    self->n_updates = 0;
    self->has_factors =
        reins_factorise(&problem->columns, problem->basic, problem->n_rows, self->inverse);
    if (!self->has_factors)
      return FALSE;
  }
  compute_duals(self);
  compute_values(self);
  return TRUE;
}

/* The leaving variable's row of the tableau, times @sign. */
static void
compute_pivot_row(ReinsSimplex *self, guint row, double sign)
{
  ReinsSparseVector *inverse_row = &self->inverse_row;
  reins_sparse_vector_zero(inverse_row);
  reins_sparse_vector_add(inverse_row, row, sign);
  reins_eta_file_solve_transposed(self->inverse, inverse_row);
  reins_sparse_vector_zero(&self->pivot_row);
  for (guint i = 0; i < inverse_row->length; i++) {
    guint line = inverse_row->listed[i];
    if (inverse_row->values[line] != 0)
      add_line(&self->pivot_row, &self->rows, line, inverse_row->values[line]);
  }
}

/* Harris's ratio test: the largest pivot among those that keep the reduced costs within the
 * tolerance. */
static guint
choose_entering(const ReinsSimplex *self)
{
  const ReinsSparseVector *row = &self->pivot_row;
  double longest = INFINITY, largest = LEAST_PIVOT;
  for (guint i = 0; i < row->length; i++) {
    const Variable *variable = &self->variables[row->listed[i]];
    double pivot = variable->direction * row->values[row->listed[i]];
    double room = MAX(variable->direction * variable->reduced + DUAL_TOLERANCE, 0);
    if (pivot > LEAST_PIVOT && room < longest * pivot)
      longest = room / pivot;
  }
  guint best = REINS_NONE;
  for (guint i = 0; i < row->length; i++) {
    const Variable *variable = &self->variables[row->listed[i]];
    double pivot = variable->direction * row->values[row->listed[i]];
    if (pivot > largest && variable->direction * variable->reduced <= longest * pivot) {
      largest = pivot;
      best = row->listed[i];
    }
  }
  return best;
}

static void
update_duals(ReinsSimplex *self, guint entering, double violation)
{
  const ReinsSparseVector *row = &self->pivot_row;
  Variable *variable = &self->variables[entering];
  double step = variable->reduced / row->values[entering];
  if (step < 0) {
    variable->cost -= variable->reduced;
  } else {
    for (guint i = 0; i < row->length; i++)
      self->variables[row->listed[i]].reduced -= step * row->values[row->listed[i]];
    self->objective += step * fabs(violation);
  }
  variable->reduced = 0;
}

/* Moves the values and the weights (Forrest and Goldfarb, 1992) along the pivot column, which
 * becomes the next eta. */
static void
exchange(ReinsSimplex *self, guint row, guint entering, double violation)
{
  ReinsSimplexProblem *problem = self->problem;
  const ReinsSparseVector *column = &self->pivot_column;
  ReinsSparseVector *products = &self->inverse_row;
  double pivot = column->values[row], step = violation / pivot, weight = 0;
  for (guint i = 0; i < products->length; i++)
    weight += products->values[products->listed[i]] * products->values[products->listed[i]];
  reins_eta_file_solve(self->inverse, products);

  double twice = violation > 0 ? 2 : -2;
  reins_eta_file_begin(self->inverse, row, pivot);
  for (guint i = 0; i < column->length; i++) {
    guint other = column->listed[i];
    double entry = column->values[other], ratio = entry / pivot;
    if (other == row || fabs(entry) < REINS_NEGLIGIBLE)
      continue;
    Variable *variable = &self->variables[problem->basic[other]];
    double changed = variable->weight + ratio * (ratio * weight - twice * products->values[other]);
    variable->weight = MAX(changed, LEAST_WEIGHT);
    problem->values[problem->basic[other]] -= step * entry;
    reins_eta_file_add(self->inverse, other, entry);
    watch_row(self, other);
  }

  guint leaving = problem->basic[row];
  self->variables[leaving].is_basic = FALSE;
  if (problem->lower[leaving] < problem->upper[leaving])
    self->variables[leaving].direction = violation > 0 ? -1 : 1;
  problem->values[leaving] = violation > 0 ? problem->upper[leaving] : problem->lower[leaving];
  self->variables[entering] = (Variable){self->variables[entering].cost, .is_basic = TRUE,
                                         .weight = MAX(weight / (pivot * pivot), LEAST_WEIGHT)};
  problem->values[entering] += step;
  problem->basic[row] = entering;
  watch_row(self, row);
  self->n_updates++;
}

/* FALSE where rounding has spoilt the inverse, which shows in a pivot that is not the same by row
 * and by column. */
static gboolean
take_step(ReinsSimplex *self, guint row, guint entering, double violation)
{
  ReinsSparseVector *column = &self->pivot_column;
  reins_sparse_vector_zero(column);
  add_line(column, &self->problem->columns, entering, 1);
  reins_eta_file_solve(self->inverse, column);
  double by_row = copysign(1, violation) * self->pivot_row.values[entering];
  if (fabs(column->values[row] - by_row) > PIVOT_AGREEMENT * fabs(by_row))
    return FALSE;
  update_duals(self, entering, violation);
  exchange(self, row, entering, violation);
  return TRUE;
}

static ReinsSimplexOutcome
iterate(ReinsSimplex *self, double limit, ReinsProgress *progress)
{
  for (gsize steps = 0; steps < (gsize)MOST_STEPS_PER_ROW * self->problem->n_rows; steps++) {
    if (steps % STEPS_PER_POLL == 0 && reins_progress_stopped(progress))
      return REINS_SIMPLEX_STOPPED;
    guint row = choose_row(self);
    if (row == REINS_NONE)
      return REINS_SIMPLEX_OPTIMAL;
    if (self->objective > limit)
      return REINS_SIMPLEX_ABOVE_LIMIT;
    double violation = find_violation(self->problem, row);
    compute_pivot_row(self, row, copysign(1, violation));
    guint entering = choose_entering(self);
    if (entering == REINS_NONE)
      return REINS_SIMPLEX_INFEASIBLE;
    self->has_factors = take_step(self, row, entering, violation);
    if (!self->has_factors && self->n_updates == 0)
      break;
    if ((!self->has_factors || reins_eta_file_is_worn(self->inverse)) && !refresh(self))
      break;
  }
  return REINS_SIMPLEX_STUCK;
}

ReinsSimplexOutcome
reins_simplex_solve(ReinsSimplex *self, double limit, ReinsProgress *progress)
{
  ReinsSimplexProblem *problem = self->problem;
  double heaviest = 0;
  for (guint v = 0; v < self->n_variables; v++)
    heaviest = MAX(heaviest, fabs(problem->costs[v]));
  self->shift = heaviest > 0 ? MIN(COST_EXPONENT - ilogb(heaviest), DBL_MAX_EXP - 1) : 0;

  ReinsSimplexOutcome outcome = REINS_SIMPLEX_OPTIMAL;
  for (guint round = 0; outcome == REINS_SIMPLEX_OPTIMAL; round++) {
    set_costs(self);
    if (round == MOST_ROUNDS || !refresh(self))
      return REINS_SIMPLEX_STUCK;
    if (self->violated.length == 0)
      break;
    double size = ldexp(PERTURBATION, -PERTURBATION_FALL_BITS * (int)round);
    perturb_costs(self, size);
    outcome = iterate(self, ldexp(limit, self->shift) + size * self->n_variables, progress);
  }
  if (outcome != REINS_SIMPLEX_INFEASIBLE)
    compute_duals(self);
  double unit = outcome == REINS_SIMPLEX_INFEASIBLE ? 1 : ldexp(1, -self->shift);
  for (guint row = 0; row < problem->n_rows; row++)
    problem->duals[row] = unit * self->inverse_row.values[row];
  return outcome;
}

gboolean
reins_simplex_estimate_rises(ReinsSimplex *self, guint variable, double rises[2])
{
  const ReinsSimplexProblem *problem = self->problem;
  if (!self->variables[variable].is_basic)
    return FALSE;
  guint row = 0;
  while (problem->basic[row] != variable)
    row++;
  compute_pivot_row(self, row, 1);
  double steps[2] = {INFINITY, INFINITY};
  for (guint i = 0; i < self->pivot_row.length; i++) {
    const Variable *other = &self->variables[self->pivot_row.listed[i]];
    double pivot = other->direction * self->pivot_row.values[self->pivot_row.listed[i]];
    if (fabs(pivot) > LEAST_PIVOT)
      steps[pivot < 0] = MIN(steps[pivot < 0], fabs(other->reduced / pivot));
  }
  double value = problem->values[variable];
  rises[0] = ldexp(steps[0] * (value - problem->lower[variable]), -self->shift);
  rises[1] = ldexp(steps[1] * (problem->upper[variable] - value), -self->shift);
  return TRUE;
}
