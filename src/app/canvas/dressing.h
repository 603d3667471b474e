/* Another way to dress the drawing, for a lesson. Immutable once it is given to the canvas. */
#pragma once

#include "figure/system-figure.h"

typedef struct {
  ReinsSystem *system; /* the styles are ignored once the drawing has another structure */
  ReinsShow show;
  gboolean shows_answer;
  const ReinsStyle **vertex_styles,
      **arc_styles; /* by vertex and by arc; NULL for the usual style */
} ReinsDressing;

/* It starts as the usual dressing. */
ReinsDressing *reins_dressing_new(const ReinsSystem *system);
ReinsDressing *reins_dressing_ref(const ReinsDressing *self);
void reins_dressing_unref(ReinsDressing *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDressing, reins_dressing_unref)
