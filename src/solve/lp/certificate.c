#include "solve/lp/certificate.h"

#include <float.h>
#include <math.h>

/* No operation is wrong by more than this share of its result. */
#define ROUNDOFF (LDBL_EPSILON / 2)
/* More than the operations that make any one term. */
#define OPERATIONS_PER_TERM (REINS_MOST_COLUMN_ENTRIES + 4)

/* Compensated summation. Of n terms, it is wrong by at most ROUNDOFF · |sum| + (n · ROUNDOFF)² ·
 * Σ |term|, to first order (Ogita, Rump and Oishi, "Accurate Sum and Dot Product", 2005). */
typedef struct {
  long double rounded, lost, magnitude;
  guint n_terms;
} Sum;

static inline void
add(Sum *sum, long double term)
{
  long double next = sum->rounded + term, taken = next - sum->rounded;
  sum->lost += (sum->rounded - (next - taken)) + (term - taken);
  sum->rounded = next;
  sum->magnitude += fabsl(term);
  sum->n_terms++;
}

/* Adds no more than the true term, which was computed from numbers of this @magnitude. */
static inline long double
at_least(long double term, long double magnitude)
{
  return term - OPERATIONS_PER_TERM * ROUNDOFF * magnitude;
}

static double
round_down(const Sum *sum)
{
  long double total = sum->rounded + sum->lost, growth = sum->n_terms * ROUNDOFF;
  total = at_least(total, fabsl(total)) - 2 * growth * growth * sum->magnitude;
  double rounded = (double)total;
  return rounded > total ? nextafter(rounded, -INFINITY) : rounded;
}

void
reins_correct_duals(const ReinsProgramme *programme, const ReinsLpRequest *request,
                    long double *duals)
{
  for (guint row = programme->first_tail_row; row < programme->n_rows; row++)
    duals[row] = MIN(duals[row], 0);
  if (request->k == REINS_NO_BUDGET)
    duals[programme->budget_row] = 0;
}

static inline long double
reduce(const ReinsProgramme *programme, const long double *duals, guint column, long double weight,
       long double *magnitude)
{
  long double reduced = column >= programme->first_z_column ? -weight : weight;
  *magnitude = weight;
  for (guint at = programme->start[column]; at < programme->start[column + 1]; at++) {
    long double term = duals[programme->entries[at].row] * programme->entries[at].value;
    reduced -= term;
    *magnitude += fabsl(term);
  }
  return reduced;
}

long double
reins_reduced_cost(const ReinsProgramme *programme, const ReinsLpRequest *request,
                   const long double *duals, guint column)
{
  long double magnitude;
  return reduce(programme, duals, column, reins_lp_request_weight(request, programme, column),
                &magnitude);
}

/* The least that the objective, or 0 in its place, less the duals times the rows can be. */
static double
minimise_lagrangian(const ReinsProgramme *programme, const ReinsLpRequest *request,
                    const long double *duals, gboolean with_objective)
{
  Sum sum = {0};
  if (with_objective) {
    /* It is a plain sum of that many costs. */
    long double constant = reins_lp_request_constant(request, programme);
    add(&sum, at_least(constant, constant) - programme->kept_count * ROUNDOFF * constant);
  }
  for (guint row = 0; row < programme->n_rows; row++)
    if (duals[row] != 0) {
      long double term = duals[row] * reins_programme_bound(programme, row, request->k);
      add(&sum, row == programme->budget_row ? at_least(term, fabsl(term)) : term);
    }
  for (guint column = 0; column < programme->n_columns; column++) {
    ReinsColumnFixing fixing = reins_lp_request_fixing(request, column);
    long double weight = with_objective ? reins_lp_request_weight(request, programme, column) : 0;
    if (column >= programme->first_z_column)
      add(&sum, at_least(weight, weight));
    if (fixing == REINS_COLUMN_AT_0)
      continue;
    long double magnitude, reduced = reduce(programme, duals, column, weight, &magnitude);
    reduced = at_least(reduced, magnitude);
    if (fixing == REINS_COLUMN_AT_1 || !(reduced >= 0))
      add(&sum, reduced);
  }
  return round_down(&sum);
}

double
reins_prove_bound(const ReinsProgramme *programme, const ReinsLpRequest *request,
                  const long double *duals)
{
  double bound = minimise_lagrangian(programme, request, duals, TRUE);
  return bound > 0 && isfinite(bound) ? bound : 0;
}

gboolean
reins_prove_infeasible(const ReinsProgramme *programme, const ReinsLpRequest *request,
                       const long double *ray)
{
  return minimise_lagrangian(programme, request, ray, FALSE) > 0;
}
