/* A matching's stems and cycles, in words and on the drawing. */
#pragma once

#include "analysis/decomposition.h"
#include "teach/highlight.h"

typedef struct {
  ReinsDecomposition *parts;
  ReinsHighlight *highlight;
  char *text;
} ReinsStems;

/* Of the matching of @selection or, where that is NULL, of a maximum one with all the links. */
ReinsStems *reins_stems_new(const ReinsAnalysis *analysis, const ReinsSelection *selection);
void reins_stems_free(ReinsStems *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsStems, reins_stems_free)
