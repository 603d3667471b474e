/* Branch and cut (Padberg and Rinaldi, 1991) on the covering programme; exponential at worst. It
 * takes the open node with the least bound, and plunges from there.
 *
 * glp_intopt() is not used, because it prunes by tolerances that lose the optimum where costs are
 * widely spread. Here a node is dropped only on a proven bound or a proof of infeasibility. */
#pragma once

#include "solve/cuts/covering.h"

/* One search: the least count, or the least cost, among selections with at most k links. */
typedef struct {
  gboolean count;
  guint k;
  double ceiling; /* only a value of at most this is of interest */
  double enough;  /* and one of at most this ends the search; negative for none */
  /* Called with every selection that works, good or not, and with NULL when the bound rises. */
  void (*notify)(gpointer data, const ReinsSelection *selection);
  gpointer notify_data;

  const ReinsSelection *start; /* one that works, or NULL */
  ReinsSelection *best;        /* within k and the ceiling, if any; the caller frees it */
  double bound;                /* proven */
} ReinsCutSearch;

/* It keeps its cuts from one search to the next, and must stay on one thread. */
typedef struct ReinsCutTree ReinsCutTree;

/* All the links together must survive. @analysis and @progress must outlive it. */
ReinsCutTree *reins_cut_tree_new(const ReinsAnalysis *analysis, ReinsSurvival survive,
                                 ReinsProgress *progress);
void reins_cut_tree_free(ReinsCutTree *self);

/* FALSE if it was stopped, and with @error if GLPK failed. The tree can then only be freed. */
gboolean reins_cut_tree_search(ReinsCutTree *self, ReinsCutSearch *search, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsCutTree, reins_cut_tree_free)
