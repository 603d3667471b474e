#include "solve/guarantees/targets/scope.h"

/* Fixed, so that every run gives the same answer. */
#define SEED 1

static void
visit(ReinsScope *self, guint state, guint depth)
{
  if (self->depth[state] != REINS_NONE)
    return;
  self->depth[state] = depth;
  reins_indices_add(self->reached, state);
}

/* The edges at a state are the entries of @arcs before its @end. */
static void
walk(ReinsScope *self, const ReinsAdjacency *arcs, const guint *end, const guint *states,
     guint n_states)
{
  for (guint i = 0; i < self->reached->len; i++)
    self->depth[reins_indices_at(self->reached, i)] = REINS_NONE;
  g_array_set_size(self->reached, 0);
  for (guint i = 0; i < n_states; i++)
    visit(self, states[i], 0);
  for (guint next = 0; next < self->reached->len; next++) {
    guint state = reins_indices_at(self->reached, next), depth = self->depth[state] + 1;
    for (guint i = arcs->start[state]; depth < self->horizon && i < end[state]; i++)
      visit(self, arcs->other[i], depth);
  }
}

void
reins_scope_walk_up(ReinsScope *self, const guint *states, guint n_states)
{
  walk(self, &self->digraph->in, self->digraph->in_links, states, n_states);
}

void
reins_scope_walk_down(ReinsScope *self, const guint *states, guint n_states)
{
  walk(self, &self->digraph->out, self->digraph->out.start + 1, states, n_states);
}

ReinsScope *
reins_scope_new(const ReinsAnalysis *analysis, const ReinsAim *aim)
{
  const ReinsDigraph *digraph = analysis->digraph;
  ReinsScope *self = g_new(ReinsScope, 1);
  *self = (ReinsScope){digraph,
                       reins_aim_is_functional(aim),
                       MIN(aim->horizon ? aim->horizon : G_MAXUINT, digraph->n_states),
                       reins_indices_new(),
                       .reached = reins_indices_new(),
                       .depth = reins_index_map_new(digraph->n_vertices)};
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (aim->n_targets ? reins_system_vertex(analysis->system, v)->is_target : digraph->is_state[v])
      reins_indices_add(self->targets, v);
  reins_scope_walk_up(self, (const guint *)self->targets->data, self->targets->len);
  self->distance = g_memdup2(self->depth, digraph->n_vertices * sizeof(guint));
  return self;
}

void
reins_scope_free(ReinsScope *self)
{
  g_array_unref(self->targets);
  g_free(self->distance);
  g_array_unref(self->reached);
  g_free(self->depth);
  g_free(self);
}

GArray *
reins_scope_list_out_of_reach(ReinsScope *self, const guint8 *chosen)
{
  const ReinsDigraph *digraph = self->digraph;
  g_autoptr(GArray) entered = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++)
    for (guint i = digraph->in_links[v]; i < digraph->in.start[v + 1]; i++)
      if (!chosen || chosen[digraph->in.arc[i]])
        reins_indices_add(entered, v);
  reins_scope_walk_down(self, (const guint *)entered->data, entered->len);
  GArray *missed = reins_indices_new();
  for (guint i = 0; i < self->targets->len; i++)
    if (self->depth[reins_indices_at(self->targets, i)] == REINS_NONE)
      reins_indices_add(missed, reins_indices_at(self->targets, i));
  return missed;
}

ReinsWeakness
reins_scope_demand_reach(ReinsScope *self, guint target)
{
  reins_scope_walk_up(self, &target, 1);
  return (ReinsWeakness){REINS_NO_ITEM, (const guint *)self->reached->data, self->reached->len, 1};
}

gboolean
reins_scope_test_reach(ReinsScope *self, const guint8 *chosen, ReinsWeaknessFunc found,
                       gpointer data, ReinsProgress *progress)
{
  g_autoptr(GArray) missed = reins_scope_list_out_of_reach(self, chosen);
  for (guint i = 0; found && i < missed->len && !reins_progress_stopped(progress); i++) {
    ReinsWeakness weakness = reins_scope_demand_reach(self, reins_indices_at(missed, i));
    found(&weakness, data);
  }
  return missed->len == 0;
}

ReinsKrylov *
reins_scope_make_krylov(const ReinsScope *self)
{
  return reins_krylov_new(
      &(ReinsKrylovTask){self->digraph, self->horizon, self->is_functional ? NULL : self->distance,
                         self->is_functional ? self->targets : NULL, .seed = SEED});
}
