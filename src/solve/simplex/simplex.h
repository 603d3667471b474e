/* The dual simplex method for a large, sparse programme in which every variable has two bounds:
 * minimise c·x where A x = b. It has steepest-edge pricing, Harris's ratio test and perturbed
 * costs (Koberstein, "The Dual Simplex Method", 2005), and is exponential at worst.
 *
 * A step of GLPK's takes time in proportion to the rows. Here it follows the few entries that
 * change. Nothing that this finds is trusted: the caller proves its bounds from the duals. */
#pragma once

#include "base/progress.h"
#include "solve/simplex/sparse.h"

typedef enum {
  REINS_SIMPLEX_OPTIMAL,
  REINS_SIMPLEX_ABOVE_LIMIT,
  REINS_SIMPLEX_INFEASIBLE, /* the duals are a ray, along which the bound rises without end */
  REINS_SIMPLEX_STOPPED,
  REINS_SIMPLEX_STUCK,
} ReinsSimplexOutcome;

typedef struct {
  guint n_rows, n_variables;
  ReinsSparseMatrix columns;

  /* The caller sets these, and may change them between solves. */
  double *costs, *lower, *upper; /* by variable */
  double *sides;                 /* by row */

  guint *basic;   /* by row */
  double *values; /* by variable */
  double *duals;  /* by row */
} ReinsSimplexProblem;

typedef struct ReinsSimplex ReinsSimplex;

/* @problem must outlive it. */
ReinsSimplex *reins_simplex_new(ReinsSimplexProblem *problem);
void reins_simplex_free(ReinsSimplex *self);

/* Takes the problem's basis and values as the next start. It is needed before the first solve. */
void reins_simplex_restart(ReinsSimplex *self);
/* Starts from the last basis, and may end once the optimum is known to be above @limit. */
ReinsSimplexOutcome reins_simplex_solve(ReinsSimplex *self, double limit, ReinsProgress *progress);
/* After an optimum: by how much one step would raise it, with the basic @variable held at its lower
 * and at its upper bound (Driebeek, 1966). FALSE where it is not basic. */
gboolean reins_simplex_estimate_rises(ReinsSimplex *self, guint variable, double rises[2]);
