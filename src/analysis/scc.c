#include "analysis/scc.h"

typedef struct {
  guint vertex;
  guint entry; /* the next out-arc to follow */
  guint low;
} Visit;

typedef struct {
  const ReinsAdjacency *out;
  guint *component; /* numbered as they close, so sinks come first */
  guint *order;     /* when each state was first seen */
  guint *open;
  Visit *path;
  guint n_components, n_seen, n_open, depth, steps;
} Search;

static void
enter(Search *search, guint vertex)
{
  search->order[vertex] = search->n_seen++;
  search->open[search->n_open++] = vertex;
  search->path[search->depth++] =
      (Visit){vertex, search->out->start[vertex], search->order[vertex]};
}

static void
leave(Search *search)
{
  Visit visit = search->path[--search->depth];
  if (visit.low == search->order[visit.vertex]) {
    while (search->component[visit.vertex] == REINS_NONE)
      search->component[search->open[--search->n_open]] = search->n_components;
    search->n_components++;
  } else {
    Visit *parent = &search->path[search->depth - 1];
    parent->low = MIN(parent->low, visit.low);
  }
}

static gboolean
search_from(Search *search, guint root, ReinsProgress *progress)
{
  const ReinsAdjacency *out = search->out;
  enter(search, root);
  while (search->depth > 0) {
    if (reins_stopped_at(progress, search->steps++))
      return FALSE;
    Visit *visit = &search->path[search->depth - 1];
    if (visit->entry == out->start[visit->vertex + 1]) {
      leave(search);
      continue;
    }
    guint head = out->other[visit->entry++];
    if (search->order[head] == REINS_NONE)
      enter(search, head);
    else if (search->component[head] == REINS_NONE)
      visit->low = MIN(visit->low, search->order[head]);
  }
  return TRUE;
}

guint
reins_find_components(const ReinsAdjacency *out, guint n_vertices, const guint8 *wanted,
                      guint *component, ReinsProgress *progress)
{
  g_autofree guint *order = reins_index_map_new(n_vertices);
  g_autofree guint *open = g_new0(guint, n_vertices + 1);
  g_autofree Visit *path = g_new0(Visit, n_vertices + 1);
  Search search = {out, component, order, open, path};
  for (guint v = 0; v < n_vertices; v++)
    if ((!wanted || wanted[v]) && order[v] == REINS_NONE && !search_from(&search, v, progress))
      return REINS_NONE;
  g_assert(search.n_open == 0);
  return search.n_components;
}

static void
number_sources_first(ReinsSccs *self, const ReinsDigraph *digraph)
{
  g_autofree guint8 *entered = g_new0(guint8, self->count + 1);
  g_autofree guint *number = reins_index_map_new(self->count);
  for (guint v = 0; v < digraph->n_vertices; v++)
    for (guint i = digraph->in.start[v]; i < digraph->in_links[v] && !entered[self->of_vertex[v]];
         i++)
      entered[self->of_vertex[v]] = self->of_vertex[digraph->in.other[i]] != self->of_vertex[v];
  for (guint c = 0; c < self->count; c++)
    self->n_sources += !entered[c];

  guint next_source = 0, next_other = self->n_sources;
  for (guint v = 0; v < digraph->n_vertices; v++) {
    guint c = self->of_vertex[v];
    if (c == REINS_NONE)
      continue;
    if (number[c] == REINS_NONE)
      number[c] = entered[c] ? next_other++ : next_source++;
    self->of_vertex[v] = number[c];
  }
  g_assert(next_source == self->n_sources && next_other == self->count);
  self->topological = g_new(guint, self->count + 1);
  for (guint c = 0; c < self->count; c++)
    self->topological[self->count - 1 - c] = number[c];
}

static void
list_members(ReinsSccs *self, const ReinsDigraph *digraph)
{
  self->start = g_new0(guint, self->count + 1);
  self->members = g_new(guint, digraph->n_states + 1);
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_state[v])
      self->start[self->of_vertex[v]]++;
  for (guint c = 0; c < self->count; c++)
    self->start[c + 1] += self->start[c];
  for (guint v = digraph->n_vertices; v-- > 0;)
    if (digraph->is_state[v])
      self->members[--self->start[self->of_vertex[v]]] = v;
}

ReinsSccs *
reins_sccs_new(const ReinsDigraph *digraph)
{
  return reins_sccs_build(digraph, NULL);
}

ReinsSccs *
reins_sccs_build(const ReinsDigraph *digraph, ReinsProgress *progress)
{
  g_autoptr(ReinsSccs) self = g_new0(ReinsSccs, 1);
  self->of_vertex = reins_index_map_new(digraph->n_vertices);
  self->count = reins_find_components(&digraph->out, digraph->n_vertices, digraph->is_state,
                                      self->of_vertex, progress);
  if (self->count == REINS_NONE)
    return NULL;
  number_sources_first(self, digraph);
  if (reins_progress_stopped(progress))
    return NULL;
  list_members(self, digraph);
  return g_steal_pointer(&self);
}

void
reins_sccs_free(ReinsSccs *self)
{
  g_free(self->of_vertex);
  g_free(self->start);
  g_free(self->members);
  g_free(self->topological);
  g_free(self);
}
