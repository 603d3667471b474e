/* The programme's integer optimum: the relaxation, and branching only where that is fractional. It
 * is branch and bound (Land and Doig, 1960; Dakin, 1965), and exponential at worst.
 * Under Assumption 3 the first node settles it.
 *
 * glp_intopt() is not used, because it prunes by tolerances that lose the optimum where costs are
 * widely spread. Here a branch is dropped only on a proven bound, or on a proof that it is
 * infeasible. */
#pragma once

#include "solve/lp/relaxation.h"
#include "solve/selection.h"

/* A larger total is not known to the step. */
#define REINS_MOST_STEPS 1e12

typedef struct {
  gboolean count; /* minimise the number of links, not their cost */
  guint k;
  double surcharge;       /* on each link, as part of a selection's value */
  gboolean is_new_budget; /* as in ReinsLpRequest */
  /* Only a selection whose value is at most this is of interest. */
  double cutoff;
  gboolean first_will_do;
  double steps_per_unit; /* every total is an integer number of steps; 0 where no step is known */
  gboolean quiet;        /* leaves the progress's stage as it is */
  /* Called with each selection that may be better, and with NULL when the bound may have risen. */
  void (*notify)(gpointer data, const ReinsSelection *selection);
  gpointer notify_data;

  ReinsSelection *best; /* what it found, if anything; the caller frees it */
  double bound;         /* proven, for every selection within the cutoff */
  gboolean branched;
} ReinsSearch;

/* Returns REINS_LP_SOLVED once the search is complete, whether or not it found a selection. */
ReinsLpOutcome reins_search_run(ReinsSearch *search, const ReinsProgramme *programme,
                                ReinsRelaxation *relaxation, ReinsProgress *progress);
/* The same on a @part of the programme, up to the value @limit, and for at most @most_nodes nodes
 * unless that is 0. A part proves nothing of the whole, so @search keeps its bound. */
ReinsLpOutcome reins_search_part(ReinsSearch *search, double limit, guint most_nodes,
                                 const ReinsProgramme *part, ReinsRelaxation *relaxation,
                                 ReinsProgress *progress, GError **error);

/* Keeps the selection of the matching @arc_into, if the search wants it, and lowers the cutoff. */
void reins_search_offer(ReinsSearch *search, const ReinsAnalysis *analysis, const guint *arc_into);
/* The same for a solution of @programme, unless it is fractional. */
void reins_search_offer_values(ReinsSearch *search, const ReinsProgramme *programme,
                               const double *values);
/* Takes a proven @bound, and returns whether the search is over. */
gboolean reins_search_raise_bound(ReinsSearch *search, double bound);

/* The cutoff that admits only what is really better than @value. */
double reins_cutoff_below(double value);
/* The `steps_per_unit` of a search for the least cost. */
double reins_find_cost_steps(const ReinsSystem *system);
