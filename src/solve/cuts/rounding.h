/* Good selections for branch and cut to start from: the greedy heuristic for covering problems
 * (Chvátal, 1979), started from a fractional solution, and then a pass that drops what is needless.
 */
#pragma once

#include "solve/cuts/covering.h"
#include "solve/loss-test.h"

/* A byte for each arc, set for links that pass @test and include the required ones, or NULL if it
 * was stopped. All the links together must pass. @weights and @values are by column; without
 * @values it starts from no link, or on a large system from any matching. */
guint8 *reins_round(const ReinsCovering *covering, ReinsLossTest *test, const double *weights,
                    const double *values, ReinsProgress *progress);
/* Drops from @chosen, the heaviest first, each link that the rest can spare; on a large system,
 * none. */
void reins_drop_needless(const ReinsCovering *covering, ReinsLossTest *test, const double *weights,
                         guint8 *chosen, ReinsProgress *progress);
