#include "solve/cuts/covering.h"

static void
add_missable(ReinsCovering *self, guint state)
{
  if (!self->is_missable[state])
    reins_indices_add(self->missable, state);
  self->is_missable[state] = TRUE;
}

/* The analysis's matching has as many edges as can be, so alternating paths of edges from the
 * states that it gives a link find them all. */
static void
find_missable(ReinsCovering *self)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  const ReinsMatching *matching = self->analysis->controllability->matching;
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_input[v] && matching->head_from[v] != REINS_NONE)
      add_missable(self, matching->head_from[v]);
  for (guint next = 0; next < self->missable->len; next++) {
    guint state = reins_indices_at(self->missable, next);
    for (guint i = digraph->in.start[state]; i < digraph->in_links[state]; i++)
      add_missable(self, matching->head_from[digraph->in.other[i]]);
  }
}

static gboolean
matters_unmatched(const ReinsCovering *self, guint link)
{
  const ReinsAnalysis *analysis = self->analysis;
  guint state = reins_system_arc(analysis->system, link)->head;
  return analysis->sccs->of_vertex[state] < analysis->sccs->n_sources ||
         reins_system_is_required(analysis->system, link) ||
         (self->is_missable[state] && self->survive != REINS_SURVIVE_NOTHING);
}

static guint
add_column(ReinsCovering *self, double cost)
{
  self->costs[self->n_columns] = cost;
  return self->n_columns++;
}

static void
add_integer_columns(ReinsCovering *self)
{
  const ReinsSystem *system = self->analysis->system;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *link = reins_system_arc(system, a);
    if (reins_is_candidate(system, a) &&
        (self->is_missable[link->head] || matters_unmatched(self, a))) {
      self->link_of_column[self->n_links++] = a;
      self->x_of_arc[a] = add_column(self, link->cost);
    }
  }
  for (guint x = 0; x < self->n_links; x++) {
    guint input = reins_system_arc(system, self->link_of_column[x])->tail;
    if (self->t_of_vertex[input] == REINS_NONE)
      self->t_of_vertex[input] = add_column(self, reins_system_vertex(system, input)->cost);
  }
  self->n_integers = self->n_columns;
}

static void
add_matching_columns(ReinsCovering *self)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  for (guint m = 0; m < self->missable->len; m++) {
    guint state = reins_indices_at(self->missable, m);
    for (guint i = digraph->in.start[state]; i < digraph->in.start[state + 1]; i++) {
      guint arc = digraph->in.arc[i];
      self->y_of_arc[arc] = i < digraph->in_links[state] || matters_unmatched(self, arc)
                                ? add_column(self, 0)
                                : self->x_of_arc[arc];
    }
  }
}

ReinsCovering *
reins_covering_new(const ReinsAnalysis *analysis, ReinsSurvival survive)
{
  const ReinsDigraph *digraph = analysis->digraph;
  guint n_arcs = reins_system_n_arcs(analysis->system);
  ReinsCovering *self = g_new(ReinsCovering, 1);
  *self = (ReinsCovering){
      analysis,
      survive,
      reins_indices_new(),
      g_new0(guint8, digraph->n_vertices + 1),
      .link_of_column = g_new(guint, digraph->n_links + 1),
      .costs = g_new(double, (gsize)n_arcs + digraph->n_links + digraph->n_inputs + 1),
      .x_of_arc = reins_index_map_new(n_arcs),
      .y_of_arc = reins_index_map_new(n_arcs),
      .t_of_vertex = reins_index_map_new(digraph->n_vertices),
  };
  find_missable(self);
  add_integer_columns(self);
  add_matching_columns(self);
  return self;
}

void
reins_covering_free(ReinsCovering *self)
{
  g_array_unref(self->missable);
  g_free(self->is_missable);
  g_free(self->link_of_column);
  g_free(self->costs);
  g_free(self->x_of_arc);
  g_free(self->y_of_arc);
  g_free(self->t_of_vertex);
  g_free(self);
}
