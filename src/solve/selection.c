#include "solve/selection.h"

#include "solve/required.h"

/* A byte for each arc, set for those of the matching. The arcs can then be read in their order,
 * which on a large system is several times as quick as by head. */
static guint8 *
mark_matching(const ReinsSystem *system, const guint *arc_into)
{
  guint8 *matched = g_new0(guint8, reins_system_n_arcs(system) + 1);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (arc_into[v] != REINS_NONE)
      matched[arc_into[v]] = TRUE;
  return matched;
}

ReinsSelection *
reins_selection_recover(const ReinsAnalysis *analysis, const guint *arc_into)
{
  enum {
    MATCHED = TRUE,
    MATCHING_LINK,
    REACHING_LINK
  };
  const ReinsSystem *system = analysis->system;
  const ReinsSccs *sccs = analysis->sccs;
  guint n_arcs = reins_system_n_arcs(system), count = 0;
  g_autofree guint8 *entered = g_new0(guint8, sccs->n_sources + 1);
  g_autofree guint8 *use = mark_matching(system, arc_into);
  for (guint a = 0; a < n_arcs; a++)
    if ((use[a] || reins_system_is_required(system, a)) &&
        analysis->digraph->is_input[reins_system_arc(system, a)->tail]) {
      use[a] = use[a] ? MATCHING_LINK : REACHING_LINK;
      entered[reins_sccs_group(sccs, reins_system_arc(system, a)->head)] = TRUE;
      count++;
    }
  for (guint source = 0; source < sccs->n_sources; source++)
    if (!entered[source]) {
      use[analysis->cheapest_link[source]] = REACHING_LINK;
      count++;
    }

  ReinsSelection *self = g_new0(ReinsSelection, 1);
  self->links = g_new(ReinsChosenLink, count + 1);
  self->arc_into = g_memdup2(arc_into, reins_system_n_vertices(system) * sizeof(guint));
  for (guint a = 0; a < n_arcs; a++)
    if (use[a] > MATCHED)
      self->links[self->count++] = (ReinsChosenLink){
          a, use[a] == MATCHING_LINK ? REINS_ROLE_MATCHING : REINS_ROLE_REACHABILITY};
  long double cost = 0;
  for (guint i = 0; i < self->count; i++)
    cost += reins_system_arc(system, self->links[i].arc)->cost;
  self->cost = (double)cost;
  return self;
}

ReinsSelection *
reins_selection_copy(const ReinsSelection *self, const ReinsSystem *system)
{
  ReinsSelection *copy = g_memdup2(self, sizeof *self);
  copy->links = g_memdup2(self->links, self->count * sizeof *self->links);
  copy->arc_into = g_memdup2(self->arc_into, reins_system_n_vertices(system) * sizeof(guint));
  return copy;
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
  guint n_matching = 0, n_reaching = reins_required_total(analysis).count;
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    n_reaching += !reins_required_enters(analysis, source);
  for (guint i = 0; i < self->count; i++)
    n_matching += self->links[i].role == REINS_ROLE_MATCHING;
  return MAX(n_matching, n_reaching);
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
  g_autofree guint8 *matched = mark_matching(system, self->arc_into);
  guint n_covered = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_system_is_required(system, a) && reins_system_is_link(system, a) && !chosen[a])
      return FALSE;
    if (!matched[a])
      continue;
    const ReinsArc *arc = reins_system_arc(system, a);
    gboolean allowed =
        reins_pair_has_arc(system, a) && (analysis->digraph->is_state[arc->tail] || chosen[a]);
    if (self->arc_into[arc->head] != a || !allowed || tail_used[arc->tail])
      return FALSE;
    tail_used[arc->tail] = TRUE;
    n_covered++;
  }
  if (n_covered < analysis->digraph->n_states)
    return FALSE;
  g_autoptr(GArray) unreachable = reins_find_unreachable(analysis->digraph, chosen);
  return unreachable->len == 0;
}
