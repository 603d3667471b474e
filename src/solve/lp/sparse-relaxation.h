/* The programme's relaxation in the form of simplex/simplex.h. Its variables are the columns,
 * and then a slack for each row. */
#pragma once

#include "solve/lp/request.h"
#include "solve/simplex/simplex.h"

typedef struct ReinsSparseRelaxation ReinsSparseRelaxation;

/* @programme must outlive it. */
ReinsSparseRelaxation *reins_sparse_relaxation_new(const ReinsProgramme *programme);
void reins_sparse_relaxation_free(ReinsSparseRelaxation *self);

ReinsSimplexOutcome reins_sparse_relaxation_solve(ReinsSparseRelaxation *self,
                                                  const ReinsLpRequest *request,
                                                  ReinsProgress *progress);
/* The values, the duals and the basis of the last solve. */
const ReinsSimplexProblem *reins_sparse_relaxation_get_problem(const ReinsSparseRelaxation *self);
/* As reins_relaxation_estimate_rises(). */
gboolean reins_sparse_relaxation_estimate_rises(ReinsSparseRelaxation *self, guint column,
                                                double rises[2]);
