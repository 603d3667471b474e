/* The paths and cycles that a matching's arcs make. No two share a vertex. */
#pragma once

#include "teach/highlight.h"

typedef struct {
  GArray *stems;  /* by their inputs */
  GArray *cycles; /* by their first states */
  GArray *loose;  /* paths that no input starts, by their unmatched first states */
  guint *next;    /* by vertex: the state that it drives, or REINS_NONE */
  ReinsHighlight *highlight;
  char *text;
} ReinsStems;

/* Of the matching of @selection or, where that is NULL, of a maximum one with all the links. */
ReinsStems *reins_stems_new(const ReinsAnalysis *analysis, const ReinsSelection *selection);
void reins_stems_free(ReinsStems *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsStems, reins_stems_free)
