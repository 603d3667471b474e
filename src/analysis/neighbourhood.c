#include "analysis/neighbourhood.h"

#include "analysis/digraph.h"

const char *const reins_direction_keys[] = {"around", "upstream", "downstream", NULL};

guint
reins_usual_steps(ReinsDirection direction)
{
  return direction == REINS_AROUND ? 1 : REINS_ALL_STEPS;
}

typedef struct {
  const ReinsDigraph *digraph;
  guint *distance; /* by vertex; REINS_NONE until it is reached */
  GArray *queue;
} Search;

static void
reach(Search *self, guint vertex, guint distance)
{
  if (self->digraph->is_state[vertex] && self->distance[vertex] == REINS_NONE) {
    self->distance[vertex] = distance;
    reins_indices_add(self->queue, vertex);
  }
}

static void
follow(Search *self, const ReinsAdjacency *arcs, guint state)
{
  for (guint entry = arcs->start[state]; entry < arcs->start[state + 1]; entry++)
    reach(self, arcs->other[entry], self->distance[state] + 1);
}

ReinsNeighbourhood *
reins_neighbourhood_new(const ReinsSystem *drawing, const GArray *centres, ReinsDirection direction,
                        guint steps)
{
  g_return_val_if_fail(drawing->side == REINS_ACTUATORS, NULL);
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(drawing, NULL);
  g_autofree guint *distance = reins_index_map_new(digraph->n_vertices);
  g_autoptr(GArray) queue = reins_indices_new();
  Search search = {digraph, distance, queue};
  ReinsNeighbourhood *self = g_atomic_rc_box_new(ReinsNeighbourhood);
  *self = (ReinsNeighbourhood){reins_system_ref(drawing), g_array_copy((GArray *)centres),
                               direction, g_new0(guint8, digraph->n_vertices + 1),
                               .n_all_states = digraph->n_states};

  for (guint i = 0; i < centres->len; i++)
    reach(&search, reins_indices_at(centres, i), 0);
  for (guint i = 0; i < queue->len; i++) {
    guint state = reins_indices_at(queue, i);
    self->most_steps = distance[state];
    self->has[state] = distance[state] <= steps;
    self->n_states += self->has[state];
    if (direction != REINS_DOWNSTREAM)
      follow(&search, &digraph->in, state);
    if (direction != REINS_UPSTREAM)
      follow(&search, &digraph->out, state);
  }
  self->steps = MIN(steps, self->most_steps);
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++)
    if (reins_system_has_cost(drawing, a))
      self->has[reins_system_terminal_end(drawing, a)] |=
          self->has[reins_system_state_end(drawing, a)];
  return self;
}

ReinsNeighbourhood *
reins_neighbourhood_ref(const ReinsNeighbourhood *self)
{
  return g_atomic_rc_box_acquire((ReinsNeighbourhood *)self);
}

static void
neighbourhood_clear(gpointer data)
{
  ReinsNeighbourhood *self = data;
  reins_system_unref(self->system);
  g_array_unref(self->centres);
  g_free(self->has);
}

void
reins_neighbourhood_unref(ReinsNeighbourhood *self)
{
  g_atomic_rc_box_release_full(self, neighbourhood_clear);
}

gboolean
reins_neighbourhood_has(const ReinsNeighbourhood *self, ReinsItem item)
{
  if (item.table != REINS_ARCS)
    return item.table == REINS_VERTICES && self->has[item.index];
  const ReinsArc *arc = reins_system_arc(self->system, item.index);
  return self->has[arc->tail] && self->has[arc->head];
}
