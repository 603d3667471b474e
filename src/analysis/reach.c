#include "analysis/reach.h"

#include "analysis/scc.h"

static void
list_arcs(ReinsReach *self, const ReinsAdjacency *out, guint n_vertices)
{
  g_autofree guint *first = reins_index_map_new(self->n_components);
  g_autofree guint *next = g_new(guint, n_vertices + 1);
  for (guint v = 0; v < n_vertices; v++) {
    next[v] = first[self->component[v]];
    first[self->component[v]] = v;
  }
  g_autofree guint *last_tail = reins_index_map_new(self->n_components);
  for (guint tail = 0; tail < self->n_components; tail++)
    for (guint v = first[tail]; v != REINS_NONE; v = next[v])
      for (guint i = out->start[v]; i < out->start[v + 1]; i++) {
        guint head = self->component[out->other[i]];
        if (head != tail && last_tail[head] != tail)
          g_array_append_vals(self->arcs, (guint[]){tail, head}, 2);
        last_tail[head] = tail;
      }
}

ReinsReach *
reins_reach_new(const ReinsAdjacency *out, guint n_vertices, ReinsProgress *progress)
{
  g_autoptr(ReinsReach) self = g_new0(ReinsReach, 1);
  self->arcs = reins_indices_new();
  self->component = reins_index_map_new(n_vertices);
  self->n_components = reins_find_components(out, n_vertices, NULL, self->component, progress);
  if (self->n_components == REINS_NONE)
    return NULL;
  self->masks = g_new(guint64, self->n_components + 1);
  list_arcs(self, out, n_vertices);
  return g_steal_pointer(&self);
}

void
reins_reach_free(ReinsReach *self)
{
  g_array_unref(self->arcs);
  g_free(self->component);
  g_free(self->masks);
  g_free(self);
}

void
reins_reach_aim(ReinsReach *self, const GArray *targets, guint first)
{
  memset(self->masks, 0, self->n_components * sizeof *self->masks);
  for (guint i = 0; i < REINS_REACH_BATCH && first + i < targets->len; i++)
    self->masks[self->component[reins_indices_at(targets, first + i)]] |= (guint64)1 << i;
  const guint *ends = (const guint *)self->arcs->data;
  for (guint i = 0; i < self->arcs->len; i += 2)
    self->masks[ends[i]] |= self->masks[ends[i + 1]];
}
