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
} ReinsFindings;

ReinsFindings *reins_findings_new(ReinsMethod method);
ReinsFindings *reins_findings_ref(ReinsFindings *self);
void reins_findings_unref(ReinsFindings *self);

/* These take the lock. FALSE where the run failed. */
gboolean reins_findings_fill_answer(ReinsFindings *self, const ReinsAnalysis *analysis,
                                    ReinsAnswer *answer, GError **error);
gboolean reins_findings_fill_curve(ReinsFindings *self, ReinsCurve *curve, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsFindings, reins_findings_unref)
