#include "solve/sensitivity/detours.h"

#define MOST_LANDMARKS 2

/* All distances here are in reduced weights. */
typedef struct {
  ReinsUnits *from, *to; /* by node */
} Landmark;

struct ReinsDetours {
  const ReinsResidualNetwork *network;
  Landmark landmarks[MOST_LANDMARKS];
  guint n_landmarks;
  ReinsHeap heap;
  ReinsUnits *distances; /* infinite, except at the nodes that the last search touched */
  GArray *touched;
};

typedef struct {
  guint origin;
  guint goal;         /* or REINS_NONE, for the distances of all nodes */
  gboolean backward;  /* against the arcs */
  guint banned;       /* an arc, or REINS_NONE */
  gboolean is_pruned; /* by the landmarks; the search must then be backward */
  ReinsUnits best;    /* the shortest path to the goal so far */
} Search;

static ReinsUnits
add(ReinsUnits one, ReinsUnits other)
{
  return one == REINS_UNITS_INFINITE || other == REINS_UNITS_INFINITE ? REINS_UNITS_INFINITE
                                                                      : one + other;
}

static ReinsUnits
distance_by_landmarks(const ReinsDetours *self, guint from, guint to)
{
  ReinsUnits least = REINS_UNITS_INFINITE;
  for (guint i = 0; i < self->n_landmarks; i++) {
    ReinsUnits distance = add(self->landmarks[i].to[from], self->landmarks[i].from[to]);
    least = MIN(least, distance);
  }
  return least;
}

static void
reach(ReinsDetours *self, Search *search, guint node, ReinsUnits distance)
{
  if (distance >= search->best || distance >= self->distances[node] ||
      (search->is_pruned && distance >= distance_by_landmarks(self, node, search->origin)))
    return;
  if (self->distances[node] == REINS_UNITS_INFINITE)
    reins_indices_add(self->touched, node);
  self->distances[node] = distance;
  if (node == search->goal)
    search->best = distance;
  else
    reins_heap_push(&self->heap, distance, node);
}

static void
expand(ReinsDetours *self, Search *search, guint node)
{
  const ReinsResidualNetwork *network = self->network;
  for (guint i = network->start[node]; i < network->start[node + 1]; i++) {
    guint out = network->arcs_from[i], used = search->backward ? out ^ 1 : out;
    const ReinsResidualArc *arc = reins_residual_arc(network, out);
    if (reins_residual_arc(network, used)->room == 0 || used == search->banned)
      continue;
    ReinsUnits reduced = arc->weight + network->potentials[node] - network->potentials[arc->head];
    reach(self, search, arc->head, self->distances[node] + (search->backward ? -reduced : reduced));
  }
}

static void
run(ReinsDetours *self, Search *search)
{
  for (guint i = 0; i < self->touched->len; i++)
    self->distances[reins_indices_at(self->touched, i)] = REINS_UNITS_INFINITE;
  g_array_set_size(self->touched, 0);
  self->heap.length = 0;
  reach(self, search, search->origin, 0);
  while (self->heap.length > 0 && self->heap.entries[0].key < search->best) {
    ReinsHeapEntry entry = reins_heap_pop(&self->heap);
    if (entry.key == self->distances[entry.node])
      expand(self, search, entry.node);
  }
}

/* In true weights. The landmarks' paths may use @banned, so they help only where there is none. */
static ReinsUnits
find_distance(ReinsDetours *self, guint from, guint to, guint banned)
{
  gboolean is_pruned = banned == REINS_NONE;
  Search search = {
      to,     from,      TRUE,
      banned, is_pruned, is_pruned ? distance_by_landmarks(self, from, to) : REINS_UNITS_INFINITE};
  run(self, &search);
  return add(search.best, self->network->potentials[to] - self->network->potentials[from]);
}

static ReinsUnits *
find_all_distances(ReinsDetours *self, guint landmark, gboolean backward)
{
  run(self, &(Search){landmark, REINS_NONE, backward, REINS_NONE, FALSE, REINS_UNITS_INFINITE});
  return g_memdup2(self->distances, self->network->n_nodes * sizeof(ReinsUnits));
}

static void
add_landmark(ReinsDetours *self, guint node)
{
  self->landmarks[self->n_landmarks++] =
      (Landmark){find_all_distances(self, node, FALSE), find_all_distances(self, node, TRUE)};
}

ReinsDetours *
reins_detours_new(const ReinsResidualNetwork *network)
{
  ReinsDetours *self = g_new0(ReinsDetours, 1);
  self->network = network;
  self->touched = reins_indices_new();
  self->distances = g_new(ReinsUnits, network->n_nodes);
  for (guint node = 0; node < network->n_nodes; node++)
    self->distances[node] = REINS_UNITS_INFINITE;
  add_landmark(self, network->outside);
  if (network->hub != network->outside)
    add_landmark(self, network->hub);
  return self;
}

void
reins_detours_free(ReinsDetours *self)
{
  for (guint i = 0; i < self->n_landmarks; i++) {
    g_free(self->landmarks[i].from);
    g_free(self->landmarks[i].to);
  }
  g_free(self->heap.entries);
  g_free(self->distances);
  g_array_unref(self->touched);
  g_free(self);
}

static guint
group_of(const ReinsAnalysis *analysis, guint link)
{
  return reins_sccs_group(analysis->sccs, reins_system_arc(analysis->system, link)->head);
}

/* The link is either matched, or taken on top of the matching. */
static ReinsUnits
price_forcing(ReinsDetours *self, guint link)
{
  const ReinsResidualNetwork *network = self->network;
  guint arc = network->matching_arc[link];
  guint exit = network->exit_of_group[group_of(network->analysis, link)];
  ReinsUnits on_top = find_distance(self, exit, network->outside, REINS_NONE);
  ReinsUnits matched = arc == REINS_NONE
                           ? REINS_UNITS_INFINITE
                           : find_distance(self, reins_residual_arc(network, arc)->head,
                                           reins_residual_tail(network, arc), REINS_NONE);
  return add(MIN(on_top, matched), reins_residual_network_weigh(network, link));
}

/* The detour may not use the link's other arc. No shortest path needs a reaching arc but the
 * cheapest link's. */
static ReinsUnits
price_forbidding(ReinsDetours *self, guint link)
{
  const ReinsResidualNetwork *network = self->network;
  guint arc = network->reaching_arc[link], other = network->matching_arc[link];
  if (reins_residual_has_flow(network, other)) {
    gboolean is_cheapest =
        arc != REINS_NONE &&
        link == network->analysis->cheapest_link[group_of(network->analysis, link)];
    other = is_cheapest ? arc : REINS_NONE;
    arc = network->matching_arc[link];
  }
  return add(find_distance(self, reins_residual_tail(network, arc),
                           reins_residual_arc(network, arc)->head, other),
             -reins_residual_arc(network, arc)->weight);
}

void
reins_detours_find(ReinsDetours *self, guint link, ReinsUnits *with, ReinsUnits *without)
{
  const ReinsResidualNetwork *network = self->network;
  gboolean is_used = reins_residual_has_flow(network, network->matching_arc[link]) ||
                     reins_residual_has_flow(network, network->reaching_arc[link]);
  *with = add(network->total, is_used ? 0 : price_forcing(self, link));
  *without = add(network->total, is_used ? price_forbidding(self, link) : 0);
}
