#include "solve/sensitivity/detours.h"

#include "solve/sensitivity/paths.h"

struct ReinsDetours {
  const ReinsResidualNetwork *network;
  ReinsPaths *paths;
  guint *uses;     /* by vertex: how many copies of an input the flow takes */
  guint n_clashes; /* the copies that it takes beyond one of each */
};

/* What a change adds to the flow's weight, and whether the result is a selection. */
typedef struct {
  ReinsUnits weight;
  gboolean is_exact;
} Change;

/* Counts one more unit along @arc. */
static void
count_use(ReinsDetours *self, guint arc)
{
  guint taken = reins_residual_arc(self->network, arc)->input;
  guint released = reins_residual_arc(self->network, arc ^ 1)->input;
  if (taken != REINS_NONE)
    self->n_clashes += self->uses[taken]++ > 0;
  if (released != REINS_NONE)
    self->n_clashes -= --self->uses[released] > 0;
}

ReinsDetours *
reins_detours_new(const ReinsResidualNetwork *network)
{
  ReinsDetours *self = g_new(ReinsDetours, 1);
  *self = (ReinsDetours){network, reins_paths_new(network),
                         g_new0(guint, network->analysis->digraph->n_vertices)};
  for (guint arc = 0; arc < network->arcs->len; arc += 2)
    if (reins_residual_has_flow(network, arc))
      count_use(self, arc);
  return self;
}

void
reins_detours_free(ReinsDetours *self)
{
  reins_paths_free(self->paths);
  g_free(self->uses);
  g_free(self);
}

static Change
find_detour(ReinsDetours *self, guint from, guint to, guint banned)
{
  Change change = {reins_paths_find(self->paths, from, to, banned), TRUE};
  if (change.weight == REINS_UNITS_INFINITE || !self->network->has_shared_inputs)
    return change;
  g_autoptr(GArray) path = reins_paths_list_arcs(self->paths);
  for (guint i = 0; i < path->len; i++)
    count_use(self, reins_indices_at(path, i));
  change.is_exact = self->n_clashes == 0;
  for (guint i = path->len; i-- > 0;)
    count_use(self, reins_indices_at(path, i) ^ 1);
  return change;
}

/* The link is either taken on top of the matching, or matched. */
static Change
force(ReinsDetours *self, guint link)
{
  const ReinsResidualNetwork *network = self->network;
  const ReinsAnalysis *analysis = network->analysis;
  guint group = reins_sccs_group(analysis->sccs, reins_system_arc(analysis->system, link)->head);
  Change best = find_detour(self, network->exit_of_group[group], network->outside, REINS_NONE);
  guint arc = network->matching_arc[link];
  if (arc != REINS_NONE) {
    Change matched = find_detour(self, reins_residual_arc(network, arc)->head,
                                 reins_residual_tail(network, arc), REINS_NONE);
    if (matched.weight < best.weight || (matched.weight == best.weight && matched.is_exact))
      best = matched;
  }
  best.weight = reins_units_add(best.weight, reins_residual_network_weigh(network, link));
  return best;
}

/* The detour may not use the link's other arc. */
static Change
forbid(ReinsDetours *self, guint link)
{
  const ReinsResidualNetwork *network = self->network;
  guint reaching = network->reaching_arc[link], matching = network->matching_arc[link];
  guint arc = reins_residual_has_flow(network, matching) ? matching : reaching;
  Change change =
      find_detour(self, reins_residual_tail(network, arc), reins_residual_arc(network, arc)->head,
                  arc == matching ? reaching : matching);
  change.weight = reins_units_add(change.weight, -reins_residual_arc(network, arc)->weight);
  return change;
}

gboolean
reins_detours_find(ReinsDetours *self, guint link, gboolean forced, ReinsUnits *total)
{
  const ReinsResidualNetwork *network = self->network;
  gboolean is_used = reins_residual_has_flow(network, network->matching_arc[link]) ||
                     reins_residual_has_flow(network, network->reaching_arc[link]);
  Change change = {0, self->n_clashes == 0};
  if (forced && !is_used)
    change = force(self, link);
  else if (!forced && is_used)
    change = forbid(self, link);
  *total = reins_units_add(network->total, change.weight);
  return change.is_exact;
}
