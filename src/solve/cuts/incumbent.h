/* The best selection of a search so far, and what follows from it: the cutoff, and the columns
 * that have the same value in every better selection. */
#pragma once

#include "solve/cuts/tree.h"
#include "solve/loss-test.h"

#define REINS_UNSETTLED 2

typedef struct {
  const ReinsCovering *covering;
  ReinsCutSearch *search;
  ReinsProgress *progress;
  double *weights; /* by column */
  double step;     /* every value is a multiple of it; 0 where none is known */
  double cutoff;   /* only a value of at most this is still of interest */
  guint8 *settled; /* by integer column: 0, 1 or REINS_UNSETTLED */
  double root_bound, *root_reduced_costs;
} ReinsIncumbent;

/* It starts from the search's `start`. Its arguments must outlive it. */
ReinsIncumbent *reins_incumbent_new(const ReinsCovering *covering, ReinsCutSearch *search,
                                    ReinsProgress *progress);
void reins_incumbent_free(ReinsIncumbent *self);

/* Takes links that have just passed @test, and drops from @chosen those that are needless. */
void reins_incumbent_offer(ReinsIncumbent *self, ReinsLossTest *test, guint8 *chosen);
/* Takes a @bound that is proven for every selection that is still of interest. */
void reins_incumbent_raise_bound(ReinsIncumbent *self, double bound);
/* For reduced-cost fixing, now and at each new cutoff. */
void reins_incumbent_keep_root(ReinsIncumbent *self, double bound, const double *reduced_costs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsIncumbent, reins_incumbent_free)
