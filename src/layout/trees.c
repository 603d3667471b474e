/* Tidy layouts of states that form a tree or a forest, whichever way its edges point. */
#include "layout/search.h"

#define LEAST_STATES 4
#define SIBLING_SHARE 0.45 /* of the gap: no arrow lies between siblings */

typedef struct {
  const ReinsDiagram *diagram;
  guint n, n_levels;
  guint *order, *parent, *level; /* breadth first, so that siblings are together */
  gboolean is_directed;          /* every edge points away from the root, or every edge to it */
  gboolean inwards;
} Tree;

static guint
count_edges(const ReinsDiagram *diagram, guint node, gboolean leaving)
{
  guint count = 0;
  for (guint i = diagram->start[node]; i < diagram->start[node + 1]; i++) {
    const ReinsEdge *edge = &diagram->edges[diagram->incident[i]];
    count += diagram->incident[i] < diagram->n_state_edges &&
             (edge->two_way || (edge->tail == node) == leaving);
  }
  return count;
}

/* The only source or the only sink; or else the middle of a longest path (Jordan's centre). */
static guint
choose_root(Tree *self)
{
  for (int inwards = FALSE; inwards <= TRUE; inwards++) {
    guint root = REINS_NONE, most = 0;
    for (guint v = self->n; v-- > 0;) {
      guint count = count_edges(self->diagram, v, inwards);
      root = count == 0 ? v : root;
      most = MAX(most, count);
    }
    if (most <= 1 && root != REINS_NONE) {
      self->is_directed = TRUE;
      self->inwards = inwards;
      return root;
    }
  }
  guint end = 0, length = 0;
  for (int round = 0; round < 2; round++) {
    g_autofree guint *order = reins_diagram_search(self->diagram, self->n, end, self->parent);
    end = order[self->n - 1];
  }
  for (guint v = end; self->parent[v] != REINS_NONE; v = self->parent[v])
    length++;
  for (guint i = 0; i < length / 2; i++)
    end = self->parent[end];
  return end;
}

static double
half_breadth(const Tree *self, guint v, gboolean down)
{
  const ReinsNode *node = &self->diagram->nodes[v];
  return (down ? reins_node_half(node).x : reins_node_half(node).y) + node->margin +
         SIBLING_SHARE * self->diagram->gap / 2;
}

/* Reingold and Tilford, "Tidier drawings of trees" (1981), with each subtree's contours kept as
 * arrays by level: O(n × levels). Subtree n is the forest. Fills in each node's place across. */
static void
place_across(const Tree *self, gboolean down, double *across)
{
  gsize levels = self->n_levels;
  g_autofree double *lefts = g_new(double, (self->n + 1) * levels);
  g_autofree double *rights = g_new(double, (self->n + 1) * levels);
  g_autofree double *middle =
      g_new0(double, self->n + 1); /* of its children, as they were packed */
  for (gsize i = 0; i < (self->n + 1) * levels; i++) {
    lefts[i] = INFINITY;
    rights[i] = -INFINITY;
  }
  /* Backwards, so each child is packed to the left of its later siblings. */
  for (guint i = self->n; i-- > 0;) {
    guint v = self->order[i], parent = MIN(self->parent[v], self->n);
    double *left = lefts + v * levels, *right = rights + v * levels;
    double *siblings_left = lefts + parent * levels, *siblings_right = rights + parent * levels;
    left[self->level[v]] = middle[v] - half_breadth(self, v, down);
    right[self->level[v]] = middle[v] + half_breadth(self, v, down);
    double shift = -middle[v];
    for (gsize level = 0; level < levels; level++)
      shift = fmin(shift, siblings_left[level] - right[level]);
    for (gsize level = 0; level < levels; level++) {
      siblings_left[level] = fmin(siblings_left[level], left[level] + shift);
      siblings_right[level] = fmax(siblings_right[level], right[level] + shift);
    }
    across[v] = shift + middle[v];
    middle[parent] = across[v] / 2;
  }
  for (guint i = 0; i < self->n; i++) {
    guint v = self->order[i], parent = self->parent[v];
    across[v] += parent == REINS_NONE ? 0 : across[parent] - middle[parent];
  }
}

static void
offer_layered(ReinsCandidates *search, const Tree *self, gboolean down)
{
  const ReinsDiagram *diagram = self->diagram;
  g_autofree double *across = g_new0(double, self->n);
  g_autofree double *depth = g_new0(double, self->n_levels + 1);
  g_autofree double *fan = g_new0(double, self->n_levels + 1);
  place_across(self, down, across);
  for (guint v = 0; v < self->n; v++) {
    ReinsPoint half = reins_node_half(&diagram->nodes[v]);
    guint level = self->level[v];
    depth[level] = fmax(depth[level], (down ? half.y : half.x) + diagram->nodes[v].margin);
    if (level > 0)
      fan[level] = fmax(fan[level], fabs(across[v] - across[self->parent[v]]));
  }
  /* A wide fan of edges needs more depth, or the outer ones graze the inner children. */
  g_autofree double *along = g_new0(double, self->n_levels);
  for (guint level = 1; level < self->n_levels; level++)
    along[level] = along[level - 1] + depth[level - 1] + depth[level] +
                   CLAMP(0.45 * fan[level], diagram->gap, 2.5 * diagram->gap);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  for (guint v = 0; v < self->n; v++) {
    double place = self->inwards ? -along[self->level[v]] : along[self->level[v]];
    at[v] = down ? (ReinsPoint){across[v], place} : (ReinsPoint){place, across[v]};
  }
  reins_candidates_offer_states(search, at, REINS_SHAPE_BONUS + (self->n_levels > 2 ? 0.15 : -0.3));
}

/* Eades, "Drawing free trees" (1992): a circle for each level, and a wedge for each subtree. */
static void
offer_radial(ReinsCandidates *search, const Tree *self)
{
  const ReinsDiagram *diagram = self->diagram;
  g_autofree double *leaves = g_new0(double, self->n), *next = g_new0(double, self->n);
  for (guint i = self->n; i-- > 0;) {
    guint v = self->order[i];
    leaves[v] = fmax(leaves[v], 1);
    if (i > 0)
      leaves[self->parent[v]] += leaves[v];
  }
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  double per_leaf = 2 * G_PI / leaves[self->order[0]];
  for (guint i = 1; i < self->n; i++) {
    guint v = self->order[i];
    next[v] = next[self->parent[v]];
    next[self->parent[v]] += leaves[v];
    at[v] = reins_point_scale(
        reins_point_polar(per_leaf * (next[v] + (leaves[v] - 1) / 2) - G_PI_2), self->level[v]);
    at[v].x *= sqrt(diagram->cell.x / diagram->cell.y);
  }
  reins_diagram_scale_to_gap(diagram, at, self->n, SIBLING_SHARE * diagram->gap, 0);
  double factor = fmax(1, diagram->cell.y / reins_point_length(at[self->order[1]]));
  for (guint v = 0; v < self->n; v++)
    at[v] = reins_point_scale(at[v], factor);
  reins_candidates_offer_states(search, at, REINS_SHAPE_BONUS + (self->n_levels > 2 ? 0 : 0.2));
}

void
reins_candidates_add_trees(ReinsCandidates *search)
{
  const ReinsDiagram *diagram = search->diagram;
  guint n = diagram->n_states, n_roots = 0, n_forks = 0;
  if (n < LEAST_STATES || diagram->n_state_edges >= n)
    return;
  g_autofree guint *parent = g_new(guint, n), *level = g_new0(guint, n);
  Tree tree = {diagram, n, 1, .parent = parent, .level = level};
  g_autofree guint *order = tree.order =
      reins_diagram_search(diagram, n, choose_root(&tree), parent);
  for (guint i = 0; i < n; i++) {
    guint v = order[i];
    n_roots += parent[v] == REINS_NONE;
    n_forks += i > 0 && parent[v] != REINS_NONE && parent[v] == parent[order[i - 1]];
    level[v] = parent[v] == REINS_NONE ? 0 : level[parent[v]] + 1;
    tree.n_levels = MAX(tree.n_levels, level[v] + 1);
  }
  gboolean any = search->style == REINS_LAYOUT_BEST;
  gboolean is_chain = n_forks < (tree.is_directed ? 1 : 2);
  if (diagram->n_state_edges + n_roots != n || is_chain || 4 * n_roots > n ||
      (!any && (!tree.is_directed || n_roots > 1)))
    return;
  for (int down = TRUE; down >= FALSE; down--)
    if (any || down == (search->style == REINS_LAYOUT_DOWN))
      offer_layered(search, &tree, down);
  if (any && n_roots == 1)
    offer_radial(search, &tree);
}
