#include "solve/selection.h"

ReinsSelection *
reins_selection_recover(const ReinsAnalysis *analysis, const guint *arc_into)
{
  const ReinsSystem *system = analysis->system;
  const ReinsSccs *sccs = analysis->sccs;
  g_autofree guint8 *entered = g_new0(guint8, sccs->n_sources + 1);
  g_autoptr(GArray) arcs = reins_indices_new();
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (arc_into[v] != REINS_NONE && reins_system_is_link(system, arc_into[v])) {
      reins_indices_add(arcs, arc_into[v]);
      entered[reins_sccs_group(sccs, v)] = TRUE;
    }
  for (guint source = 0; source < sccs->n_sources; source++)
    if (!entered[source])
      reins_indices_add(arcs, analysis->cheapest_link[source]);
  reins_indices_sort(arcs);

  ReinsSelection *self = g_new0(ReinsSelection, 1);
  self->count = arcs->len;
  self->links = g_new(ReinsChosenLink, arcs->len + 1);
  self->arc_into = g_memdup2(arc_into, reins_system_n_vertices(system) * sizeof(guint));
  long double cost = 0;
  for (guint i = 0; i < arcs->len; i++) {
    guint link = reins_indices_at(arcs, i);
    const ReinsArc *arc = reins_system_arc(system, link);
    self->links[i] = (ReinsChosenLink){link, arc_into[arc->head] == link ? REINS_ROLE_MATCHING
                                                                         : REINS_ROLE_REACHABILITY};
    cost += arc->cost;
  }
  self->cost = (double)cost;
  return self;
}

void
reins_selection_free(ReinsSelection *self)
{
  g_free(self->links);
  g_free(self->arc_into);
  g_free(self);
}

/* Every source SCC needs a link, and so does each state that the edges cannot match. */
guint
reins_selection_bound_count(const ReinsSelection *self, const ReinsAnalysis *analysis)
{
  guint n_matching = 0;
  for (guint i = 0; i < self->count; i++)
    n_matching += self->links[i].role == REINS_ROLE_MATCHING;
  return MAX(n_matching, analysis->sccs->n_sources);
}

guint8 *
reins_selection_mark(const ReinsSelection *self, const ReinsSystem *system)
{
  guint8 *chosen = g_new0(guint8, reins_system_n_arcs(system) + 1);
  for (guint i = 0; i < self->count; i++)
    chosen[self->links[i].arc] = TRUE;
  return chosen;
}

gboolean
reins_selection_check(const ReinsSelection *self, const ReinsAnalysis *analysis)
{
  const ReinsSystem *system = analysis->system;
  g_autofree guint8 *chosen = reins_selection_mark(self, system);
  g_autofree guint8 *tail_used = g_new0(guint8, reins_system_n_vertices(system) + 1);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (!reins_system_is_state(system, v))
      continue;
    guint a = self->arc_into[v];
    if (a == REINS_NONE)
      return FALSE;
    const ReinsArc *arc = reins_system_arc(system, a);
    gboolean allowed =
        !reins_system_is_link(system, a) || (chosen[a] && !(arc->flags & REINS_ARC_OFF));
    if (arc->head != v || !allowed || tail_used[arc->tail])
      return FALSE;
    tail_used[arc->tail] = TRUE;
  }
  g_autoptr(GArray) unreachable = reins_find_unreachable(analysis->digraph, chosen);
  return unreachable->len == 0;
}
