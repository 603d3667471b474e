/* What a run on GLPK has established so far. The run writes it, and whoever waits may read it at
 * any time, since a stop does not wait for the run. */
#pragma once

#include "solve/curve.h"

typedef struct {
  GMutex lock; /* for all the rest */
  ReinsSelection *selection;
  guint count_bound;
  double cost_bound;
  guint first_k;
  GArray *curve_costs;
  ReinsMethod method;
  gboolean guided;
  gboolean complete;
  GError *error;
} ReinsLedger;

ReinsLedger *reins_ledger_new(ReinsMethod method);
ReinsLedger *reins_ledger_ref(ReinsLedger *self);
void reins_ledger_unref(ReinsLedger *self);

/* These take the lock. FALSE where the run failed. */
gboolean reins_ledger_fill_answer(ReinsLedger *self, const ReinsAnalysis *analysis,
                                  ReinsAnswer *answer, GError **error);
gboolean reins_ledger_fill_curve(ReinsLedger *self, ReinsCurve *curve, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsLedger, reins_ledger_unref)
