/* Why a pattern and its model can disagree: the model ties entries that the pattern leaves free. */
#pragma once

#include "teach/highlight.h"

typedef struct {
  char *heading, *text;
  ReinsHighlight *matrices; /* both pairs with their ranks; NULL where they are too large */
  ReinsHighlight *marks;    /* the states that the model fails on; NULL where it holds */
} ReinsTies;

/* For all the states. It takes all the links or, where the model works with those but not with
 * the pattern's answer, that answer. Fails as reins_judge() does. */
ReinsTies *reins_ties_new(const ReinsAnalysis *analysis, ReinsProgress *progress, GError **error);
void reins_ties_free(ReinsTies *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsTies, reins_ties_free)
