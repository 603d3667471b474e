/* The programme's linear relaxation, by GLPK's simplex method, which is exponential at worst and
 * quick in practice. This is the only file that calls GLPK to solve.
 *
 * GLPK's state belongs to a thread, so a thread has one relaxation at a time, and keeps it. Where
 * GLPK would abort, a solve fails instead. After a solve that stopped or failed, the relaxation
 * can only be freed. */
#pragma once

#include "solve/goal.h"
#include "solve/lp/basis.h"

typedef enum {
  REINS_LP_SOLVED,
  REINS_LP_INFEASIBLE,
  REINS_LP_STOPPED,
  REINS_LP_FAILED,
} ReinsLpOutcome;

typedef enum {
  REINS_COLUMN_FREE,
  REINS_COLUMN_AT_0,
  REINS_COLUMN_AT_1,
} ReinsColumnFixing;

/* What to solve. Each solve starts from the basis of the one before. */
typedef struct {
  gboolean count; /* minimise the number of links, not their cost */
  guint k;
  const guint8 *fixings; /* a ReinsColumnFixing for each column, or NULL */
  gboolean exact;        /* in rational arithmetic: slow, but free of tolerances */
  double penalty;        /* if not 0, k may be exceeded at this cost for each link */
} ReinsLpRequest;

typedef struct {
  double *values; /* by column */
  double bound;   /* proven: no solution is lower, whatever GLPK's tolerances did */
  double value;
  long double *duals; /* by row */
  double excess;      /* the links beyond k */
} ReinsLpSolution;

typedef struct ReinsRelaxation ReinsRelaxation;

/* @programme must outlive it. */
ReinsRelaxation *reins_relaxation_new(const ReinsProgramme *programme, ReinsProgress *progress);
void reins_relaxation_free(ReinsRelaxation *self);
/* The first solve starts from @basis, and each keeps it up to date. It is borrowed, or NULL. */
void reins_relaxation_use_basis(ReinsRelaxation *self, ReinsBasis *basis);

ReinsLpOutcome reins_relaxation_solve(ReinsRelaxation *self, const ReinsLpRequest *request);
/* The last solution, until the next solve. */
const ReinsLpSolution *reins_relaxation_get_solution(const ReinsRelaxation *self);
/* Says what GLPK reported when a solve failed. */
void reins_relaxation_get_error(const ReinsRelaxation *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsRelaxation, reins_relaxation_free)
