#include "analysis/digraph.h"

static gboolean
is_kept(const ReinsDigraph *self, const ReinsArc *arc, gboolean chosen)
{
  return self->is_state[arc->head] && !(arc->flags & REINS_ARC_OFF) &&
         (self->is_state[arc->tail] || chosen);
}

/* Turns counts into starts, and makes room for the entries. */
static void
allocate_entries(ReinsAdjacency *adjacency, guint n_vertices)
{
  guint total = 0;
  for (guint v = 0; v <= n_vertices; v++) {
    guint count = adjacency->start[v];
    adjacency->start[v] = total;
    total += count;
  }
  adjacency->arc = g_new(guint, total + 1);
  adjacency->other = g_new(guint, total + 1);
}

static void
put_entry(ReinsAdjacency *adjacency, guint entry, guint arc, guint other)
{
  adjacency->arc[entry] = arc;
  adjacency->other[entry] = other;
}

ReinsDigraph *
reins_digraph_new(const ReinsSystem *system, const guint8 *chosen)
{
  return reins_digraph_build(system, chosen, NULL);
}

ReinsDigraph *
reins_digraph_build(const ReinsSystem *system, const guint8 *chosen, ReinsProgress *progress)
{
  g_autoptr(ReinsDigraph) self = g_new0(ReinsDigraph, 1);
  guint n = self->n_vertices = reins_system_n_vertices(system);
  self->side = reins_system_side(system);
  self->is_state = g_new0(guint8, n + 1);
  self->is_input = g_new0(guint8, n + 1);
  self->in.start = g_new0(guint, n + 1);
  self->out.start = g_new0(guint, n + 1);
  self->in_links = g_new0(guint, n + 1);
  for (guint v = 0; v < n; v++) {
    self->is_state[v] = reins_system_is_state(system, v);
    self->is_input[v] = reins_system_is_input(system, v);
    self->n_states += self->is_state[v];
    self->n_inputs += self->is_input[v];
  }

  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_stopped_at(progress, a))
      return NULL;
    const ReinsArc *arc = reins_system_arc(system, a);
    if (!is_kept(self, arc, !chosen || chosen[a]))
      continue;
    self->in.start[arc->head]++;
    self->out.start[arc->tail]++;
    self->in_links[arc->head] += self->is_state[arc->tail];
    self->n_edges += self->is_state[arc->tail];
  }
  allocate_entries(&self->in, n);
  allocate_entries(&self->out, n);
  self->n_links = self->in.start[n] - self->n_edges;
  for (guint v = 0; v < n; v++)
    self->in_links[v] += self->in.start[v];

  gsize bytes = (n + 1) * sizeof(guint);
  g_autofree guint *next_edge = g_memdup2(self->in.start, bytes);
  g_autofree guint *next_link = g_memdup2(self->in_links, bytes);
  g_autofree guint *next_out = g_memdup2(self->out.start, bytes);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_stopped_at(progress, a))
      return NULL;
    const ReinsArc *arc = reins_system_arc(system, a);
    if (!is_kept(self, arc, !chosen || chosen[a]))
      continue;
    guint *next_in = self->is_state[arc->tail] ? next_edge : next_link;
    put_entry(&self->in, next_in[arc->head]++, a, arc->tail);
    put_entry(&self->out, next_out[arc->tail]++, a, arc->head);
  }
  return g_steal_pointer(&self);
}

static void
adjacency_clear(ReinsAdjacency *adjacency)
{
  g_free(adjacency->start);
  g_free(adjacency->arc);
  g_free(adjacency->other);
}

void
reins_digraph_free(ReinsDigraph *self)
{
  adjacency_clear(&self->in);
  adjacency_clear(&self->out);
  g_free(self->in_links);
  g_free(self->is_state);
  g_free(self->is_input);
  g_free(self);
}
