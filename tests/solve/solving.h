/* What the solver's tests share. */
#pragma once

#include "solve/curve.h"
#include "support/systems.h"

typedef enum {
  WAY_LP,      /* the paper's programme on GLPK */
  WAY_REDUCED, /* as REINS_METHOD_AUTO treats a large system, whatever the size */
  WAY_SPARSE,  /* the same, as it treats one whose inputs are much contested */
  N_WAYS,
} Way;

/* These assert that there is no error, and that a selection passes the check. */
ReinsAnswer *test_solve(const ReinsAnalysis *analysis, ReinsProblem problem, guint k, Way way,
                        ReinsProgress *progress);
ReinsCurve *test_trace(const ReinsAnalysis *analysis, Way way, ReinsProgress *progress);

double test_draw_cost(GRand *rand, CostKind kind);

/* Small source SCCs above an acyclic layer, with some links switched off: a system with a long
 * curve. @strays in 100 of the links go to any state, and the others stay in their input's group.
 */
ReinsSystem *test_system_layered(GRand *rand, guint n_sources, guint strays, CostKind costs);
