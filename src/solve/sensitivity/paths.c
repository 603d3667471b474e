#include "solve/sensitivity/paths.h"

#define MOST_LANDMARKS 2

/* Shortest paths to a root or from it, in reduced weights. */
typedef struct {
  ReinsUnits *distances;
  guint *arcs; /* by node: the arc on its side of the root, or REINS_NONE */
} Tree;

typedef struct {
  guint node;
  Tree to, from;
  /* For the search under way. */
  gboolean is_usable;
  ReinsUnits to_root; /* the shortest known path from here to the search's root */
} Landmark;

struct ReinsPaths {
  const ReinsResidualNetwork *network;
  Landmark landmarks[MOST_LANDMARKS];
  guint n_landmarks;

  /* The search. For a pair it runs backward, from the path's end. */
  guint root, goal, banned;
  gboolean backward;
  ReinsUnits best;
  const Landmark *via; /* that the best path passes, or NULL */
  Tree tree;           /* empty, except at the touched nodes */
  GArray *touched;
  ReinsHeap heap;

  guint8 *is_on_path;
};

static void
pass_landmark(ReinsPaths *self, Landmark *landmark, ReinsUnits to_root)
{
  landmark->to_root = to_root;
  ReinsUnits distance = reins_units_add(landmark->to.distances[self->goal], to_root);
  if (distance < self->best) {
    self->best = distance;
    self->via = landmark;
  }
}

static void
reach(ReinsPaths *self, guint node, ReinsUnits distance, guint arc)
{
  if (distance >= self->best || distance >= self->tree.distances[node])
    return;
  Landmark *here = NULL;
  for (Landmark *each = self->landmarks; each < self->landmarks + self->n_landmarks; each++) {
    if (each->is_usable && distance >= reins_units_add(each->to.distances[node], each->to_root))
      return;
    here = each->is_usable && each->node == node ? each : here;
  }
  if (self->tree.distances[node] == REINS_UNITS_INFINITE)
    reins_indices_add(self->touched, node);
  self->tree.distances[node] = distance;
  self->tree.arcs[node] = arc;
  if (here) {
    pass_landmark(self, here, distance);
  } else if (node == self->goal) {
    self->best = distance;
    self->via = NULL;
  } else {
    reins_heap_push(&self->heap, distance, node);
  }
}

static void
expand(ReinsPaths *self, guint node)
{
  const ReinsResidualNetwork *network = self->network;
  for (guint i = network->start[node]; i < network->start[node + 1]; i++) {
    guint out = network->arcs_from[i], used = self->backward ? out ^ 1 : out;
    const ReinsResidualArc *arc = reins_residual_arc(network, out);
    if (reins_residual_arc(network, used)->room == 0 || used == self->banned)
      continue;
    ReinsUnits reduced = arc->weight + network->potentials[node] - network->potentials[arc->head];
    reach(self, arc->head, self->tree.distances[node] + (self->backward ? -reduced : reduced),
          used);
  }
}

static void
search(ReinsPaths *self)
{
  for (guint i = 0; i < self->touched->len; i++) {
    self->tree.distances[reins_indices_at(self->touched, i)] = REINS_UNITS_INFINITE;
    self->tree.arcs[reins_indices_at(self->touched, i)] = REINS_NONE;
  }
  g_array_set_size(self->touched, 0);
  self->heap.length = 0;
  reach(self, self->root, 0, REINS_NONE);
  while (self->heap.length > 0 && self->heap.entries[0].key < self->best) {
    ReinsHeapEntry entry = reins_heap_pop(&self->heap);
    if (entry.key == self->tree.distances[entry.node])
      expand(self, entry.node);
  }
}

static gboolean
has_arc(const ReinsResidualNetwork *network, const Tree *tree, guint arc)
{
  g_assert(tree->arcs);
  return arc != REINS_NONE && (tree->arcs[reins_residual_tail(network, arc)] == arc ||
                               tree->arcs[reins_residual_arc(network, arc)->head] == arc);
}

/* A tree that has the banned arc is of no use. Without its paths from a landmark, the search finds
 * its own way there. */
ReinsUnits
reins_paths_find(ReinsPaths *self, guint from, guint to, guint banned)
{
  const ReinsResidualNetwork *network = self->network;
  self->root = to;
  self->goal = from;
  self->banned = banned;
  self->backward = TRUE;
  self->best = REINS_UNITS_INFINITE;
  for (Landmark *each = self->landmarks; each < self->landmarks + self->n_landmarks; each++) {
    each->is_usable = !has_arc(network, &each->to, banned);
    each->to_root = REINS_UNITS_INFINITE;
    if (each->is_usable && !has_arc(network, &each->from, banned))
      pass_landmark(self, each, each->from.distances[to]);
  }
  search(self);
  return reins_units_add(self->best, network->potentials[to] - network->potentials[from]);
}

/* Where the path would come back to a node, it drops the loop, which weighs nothing. */
static void
extend_path(ReinsPaths *self, GArray *path, guint arc)
{
  guint head = reins_residual_arc(self->network, arc)->head;
  self->is_on_path[reins_residual_tail(self->network, arc)] = TRUE;
  reins_indices_add(path, arc);
  while (self->is_on_path[head]) {
    self->is_on_path[reins_residual_tail(self->network, reins_indices_at(path, path->len - 1))] =
        FALSE;
    g_array_set_size(path, path->len - 1);
  }
}

static void
go_to_root(ReinsPaths *self, GArray *path, const Tree *tree, guint node)
{
  for (; tree->arcs[node] != REINS_NONE;
       node = reins_residual_arc(self->network, tree->arcs[node])->head)
    extend_path(self, path, tree->arcs[node]);
}

static void
come_from_root(ReinsPaths *self, GArray *path, const Tree *tree, guint node)
{
  g_autoptr(GArray) reversed = reins_indices_new();
  for (; tree->arcs[node] != REINS_NONE;
       node = reins_residual_tail(self->network, tree->arcs[node]))
    reins_indices_add(reversed, tree->arcs[node]);
  for (guint i = reversed->len; i-- > 0;)
    extend_path(self, path, reins_indices_at(reversed, i));
}

GArray *
reins_paths_list_arcs(ReinsPaths *self)
{
  GArray *path = reins_indices_new();
  const Landmark *via = self->via;
  go_to_root(self, path, via ? &via->to : &self->tree, self->goal);
  if (via && self->tree.distances[via->node] != REINS_UNITS_INFINITE)
    go_to_root(self, path, &self->tree, via->node);
  else if (via)
    come_from_root(self, path, &via->from, self->root);
  for (guint i = 0; i < path->len; i++)
    self->is_on_path[reins_residual_tail(self->network, reins_indices_at(path, i))] = FALSE;
  return path;
}

static Tree
grow_tree(ReinsPaths *self, guint root, gboolean backward)
{
  guint n = self->network->n_nodes;
  self->root = root;
  self->backward = backward;
  search(self);
  return (Tree){g_memdup2(self->tree.distances, n * sizeof(ReinsUnits)),
                g_memdup2(self->tree.arcs, n * sizeof(guint))};
}

static void
add_landmark(ReinsPaths *self, guint node)
{
  Landmark landmark = {node, grow_tree(self, node, TRUE), grow_tree(self, node, FALSE)};
  self->landmarks[self->n_landmarks++] = landmark;
}

ReinsPaths *
reins_paths_new(const ReinsResidualNetwork *network)
{
  ReinsPaths *self = g_new(ReinsPaths, 1);
  *self = (ReinsPaths){
      network,
      .goal = REINS_NONE,
      .banned = REINS_NONE,
      .best = REINS_UNITS_INFINITE,
      .tree = {g_new(ReinsUnits, network->n_nodes), reins_index_map_new(network->n_nodes)},
      .touched = reins_indices_new(),
      .is_on_path = g_new0(guint8, network->n_nodes)};
  for (guint node = 0; node < network->n_nodes; node++)
    self->tree.distances[node] = REINS_UNITS_INFINITE;
  add_landmark(self, network->outside);
  if (network->hub != network->outside)
    add_landmark(self, network->hub);
  return self;
}

static void
tree_clear(Tree *tree)
{
  g_free(tree->distances);
  g_free(tree->arcs);
}

void
reins_paths_free(ReinsPaths *self)
{
  for (guint i = 0; i < self->n_landmarks; i++) {
    tree_clear(&self->landmarks[i].to);
    tree_clear(&self->landmarks[i].from);
  }
  tree_clear(&self->tree);
  g_array_unref(self->touched);
  g_free(self->heap.entries);
  g_free(self->is_on_path);
  g_free(self);
}
