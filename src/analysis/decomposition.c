#include "analysis/decomposition.h"

static void
add_walk(const ReinsDecomposition *self, GArray *walks, guint first, guint8 *visited)
{
  reins_indices_add(walks, first);
  guint v = first;
  for (; v != REINS_NONE && !visited[v]; v = self->next[v])
    visited[v] = TRUE;
  g_assert(v == (walks == self->cycles ? first : REINS_NONE));
}

ReinsDecomposition *
reins_decomposition_new(const ReinsSystem *system, const guint *arc_into)
{
  guint n = reins_system_n_vertices(system);
  ReinsDecomposition *self = g_new(ReinsDecomposition, 1);
  *self = (ReinsDecomposition){reins_indices_new(), reins_indices_new(), reins_indices_new(),
                               reins_index_map_new(n)};
  for (guint v = 0; v < n; v++)
    if (arc_into[v] != REINS_NONE)
      self->next[reins_system_arc(system, arc_into[v])->tail] = v;

  g_autofree guint8 *visited = g_new0(guint8, n + 1);
  for (guint v = 0; v < n; v++) {
    gboolean is_state = reins_system_is_state(system, v);
    if (is_state ? arc_into[v] == REINS_NONE : self->next[v] != REINS_NONE)
      add_walk(self, is_state ? self->loose : self->stems, v, visited);
  }
  /* What no path has taken lies on a cycle. */
  for (guint v = 0; v < n; v++)
    if (reins_system_is_state(system, v) && !visited[v])
      add_walk(self, self->cycles, v, visited);
  return self;
}

void
reins_decomposition_free(ReinsDecomposition *self)
{
  g_array_unref(self->stems);
  g_array_unref(self->cycles);
  g_array_unref(self->loose);
  g_free(self->next);
  g_free(self);
}
