#include "app/canvas/dressing.h"

ReinsDressing *
reins_dressing_new(const ReinsSystem *system)
{
  ReinsDressing *self = g_atomic_rc_box_new0(ReinsDressing);
  *self = (ReinsDressing){reins_system_ref(system), REINS_SHOW_USUAL, TRUE,
                          g_new0(const ReinsStyle *, reins_system_n_vertices(system) + 1),
                          g_new0(const ReinsStyle *, reins_system_n_arcs(system) + 1)};
  return self;
}

ReinsDressing *
reins_dressing_ref(const ReinsDressing *self)
{
  return g_atomic_rc_box_acquire((ReinsDressing *)self);
}

static void
dressing_clear(gpointer data)
{
  ReinsDressing *self = data;
  reins_system_unref(self->system);
  g_free(self->vertex_styles);
  g_free(self->arc_styles);
}

void
reins_dressing_unref(ReinsDressing *self)
{
  g_atomic_rc_box_release_full(self, dressing_clear);
}
