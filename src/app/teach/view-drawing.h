/* What each view computes on its worker. */
#pragma once

#include "app/teach/facts.h"

typedef struct {
  ReinsFigure *figure;
  char *note;  /* how to read it */
  char *plain; /* the figure as text, or NULL */
} ReinsViewDrawing;

void reins_view_drawing_free(ReinsViewDrawing *self);

/* Each takes ReinsFacts and returns a ReinsViewDrawing. The programme's variant is its part. */
gpointer reins_draw_bipartite(gpointer facts, ReinsProgress *progress, GError **error);
gpointer reins_draw_condensation(gpointer facts, ReinsProgress *progress, GError **error);
gpointer reins_draw_programme(gpointer input, ReinsProgress *progress, GError **error);
