/* One of a model's two ranks, in whichever field settles it. */
#pragma once

#include "analysis/ranks/span.h"

typedef struct {
  ReinsSpan *in_residues;
  ReinsSpan *in_balls; /* NULL until it is needed */
  gboolean is_confirmed;
} ReinsRank;

/* @horizon is 0 for none. @analysis must have a binding, and must outlive it. */
ReinsRank *reins_rank_new(const ReinsAnalysis *analysis, gboolean in_motion, guint horizon);
void reins_rank_free(ReinsRank *self);

/* As reins_span_run(), in residues. Returns the span, which @self owns, if that shows that it falls
 * short; else NULL. */
ReinsSpan *reins_rank_refute(ReinsRank *self, const guint8 *is_chosen, gboolean in_full,
                             ReinsProgress *progress);
/* After that, with the same arguments: the span that has the true answer. NULL if it was stopped,
 * or if no precision within the limit is enough. */
ReinsSpan *reins_rank_settle(ReinsRank *self, const guint8 *is_chosen, gboolean in_full,
                             ReinsProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsRank, reins_rank_free)
