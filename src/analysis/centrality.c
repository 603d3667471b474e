/* By Hosoe's theorem (IEEE Trans. Automatic Control, 1980), a state's centrality is the most states
 * that a stem from it and disjoint cycles cover, among those that it reaches.
 *
 * Give every state a spare loop that costs 1, where edges cost 0. A cheapest perfect matching of
 * heads to tails then has cycles that cover as many states as can be. It is found once, by the
 * primal-dual method (Kuhn, 1955). Cycles lie within SCCs, so it is also the best for the states
 * that any one state reaches. A stem is one more augmenting path, and one search gives the cheapest
 * for all states together. */
#include "analysis/centrality.h"

#include "analysis/matching.h"
#include "analysis/reach.h"

/* What the matching has for an arc. The tail follows from `head_from`. */
enum {
  EDGE_COST,
  SPARE_COST
};

typedef struct {
  guint tail, next;
} Waiting;

typedef struct {
  const ReinsDigraph *digraph;
  ReinsMatching *matching;
  /* The potentials: an arc's reduced cost is its cost − head_rise + tail_fall, and never negative.
   */
  guint *head_rise, *tail_fall;
  /* Dijkstra's algorithm with Dial's buckets. No distance that matters is above the number of
   * states. */
  guint *distance; /* by tail */
  guint *bucket;   /* by distance: its first entry in `waiting` */
  GArray *waiting;
} Cover;

static void
cover_clear(Cover *self)
{
  reins_matching_free(self->matching);
  g_free(self->head_rise);
  g_free(self->tail_fall);
  g_free(self->distance);
  g_free(self->bucket);
  g_array_unref(self->waiting);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cover, cover_clear)

static guint
reduced_cost(const Cover *self, guint tail, guint head, guint cost)
{
  return cost + self->tail_fall[tail] - self->head_rise[head];
}

static void
start_search(Cover *self)
{
  memset(self->distance, 0xff, self->digraph->n_vertices * sizeof *self->distance);
  memset(self->bucket, 0xff, (self->digraph->n_states + 1) * sizeof *self->bucket);
  g_array_set_size(self->waiting, 0);
}

static void
offer(Cover *self, guint tail, guint distance)
{
  if (distance >= self->distance[tail] || distance > self->digraph->n_states)
    return;
  self->distance[tail] = distance;
  g_array_append_vals(self->waiting, &(Waiting){tail, self->bucket[distance]}, 1);
  self->bucket[distance] = self->waiting->len - 1;
}

static void
offer_tails(Cover *self, guint head, guint distance)
{
  const ReinsAdjacency *in = &self->digraph->in;
  for (guint i = in->start[head]; i < in->start[head + 1]; i++)
    offer(self, in->other[i], distance + reduced_cost(self, in->other[i], head, EDGE_COST));
  offer(self, head, distance + reduced_cost(self, head, head, SPARE_COST));
}

/* Follows alternating paths from what was offered. Returns the distance of the nearest unmatched
 * tail, at which it stops, or REINS_NONE. */
static guint
search(Cover *self)
{
  for (guint distance = 0; distance <= self->digraph->n_states; distance++)
    while (self->bucket[distance] != REINS_NONE) {
      Waiting entry = g_array_index(self->waiting, Waiting, self->bucket[distance]);
      self->bucket[distance] = entry.next;
      if (self->distance[entry.tail] != distance)
        continue;
      if (self->matching->head_from[entry.tail] == REINS_NONE)
        return distance;
      offer_tails(self, self->matching->head_from[entry.tail], distance);
    }
  return REINS_NONE;
}

static gboolean
is_unmatched(const Cover *self, guint vertex)
{
  return self->digraph->is_state[vertex] && self->matching->arc_into[vertex] == REINS_NONE;
}

/* Brings the reduced cost of the cheapest augmenting paths to 0. */
static void
update_potentials(Cover *self)
{
  start_search(self);
  for (guint v = 0; v < self->digraph->n_vertices; v++)
    if (is_unmatched(self, v))
      offer_tails(self, v, 0);
  guint length = search(self);
  g_assert(length != REINS_NONE); /* the spare loops are a perfect matching */
  for (guint v = 0; v < self->digraph->n_vertices; v++) {
    if (is_unmatched(self, v))
      self->head_rise[v] += length;
    if (self->distance[v] < length) {
      self->tail_fall[v] += length - self->distance[v];
      self->head_rise[self->matching->head_from[v]] += length - self->distance[v];
    }
  }
}

/* Grows the matching as far as it goes on the arcs of reduced cost 0. */
static gboolean
match_tight_arcs(Cover *self, ReinsProgress *progress)
{
  const ReinsDigraph *digraph = self->digraph;
  g_autofree guint *start = g_new(guint, digraph->n_vertices + 1);
  g_autofree guint *costs = g_new(guint, digraph->n_edges + digraph->n_states);
  g_autofree guint *tails = g_new(guint, digraph->n_edges + digraph->n_states);
  guint count = 0;
  for (guint head = 0; head < digraph->n_vertices; head++) {
    start[head] = count;
    guint end = digraph->in.start[head + 1];
    for (guint i = digraph->in.start[head]; digraph->is_state[head] && i <= end; i++) {
      tails[count] = i < end ? digraph->in.other[i] : head;
      costs[count] = i < end ? EDGE_COST : SPARE_COST;
      count += reduced_cost(self, tails[count], head, costs[count]) == 0;
    }
  }
  start[digraph->n_vertices] = count;
  ReinsDigraph tight = {.n_vertices = digraph->n_vertices,
                        .n_states = digraph->n_states,
                        .in = {start, costs, tails}};
  return reins_matching_grow(self->matching, &tight, TRUE, progress);
}

/* A stem takes its first state from that state's tail, which may take another, and so on until one
 * is left as the stem's end. Sets @gains to how many more states are then covered. */
static void
find_stem_gains(Cover *self, guint *gains)
{
  start_search(self);
  for (guint v = 0; v < self->digraph->n_vertices; v++)
    if (self->digraph->is_state[v])
      offer(self, v, self->tail_fall[v]);
  search(self);
  for (guint tail = 0; tail < self->digraph->n_vertices; tail++) {
    guint head = self->matching->head_from[tail];
    if (head != REINS_NONE)
      gains[head] = self->head_rise[head] - self->distance[tail];
  }
}

static gboolean
add_cycles_reached(const Cover *self, guint *centralities, ReinsProgress *progress)
{
  const ReinsDigraph *digraph = self->digraph;
  g_autoptr(GArray) covered = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (self->matching->arc_into[v] == EDGE_COST)
      reins_indices_add(covered, v);
  g_autoptr(ReinsReach) reach = reins_reach_new(&digraph->out, digraph->n_vertices, progress);
  for (guint first = 0; reach && first < covered->len; first += REINS_REACH_BATCH) {
    if (reins_progress_stopped(progress))
      return FALSE;
    reins_reach_aim(reach, covered, first);
    for (guint v = 0; v < digraph->n_vertices; v++)
      centralities[v] += __builtin_popcountll(reins_reach_from(reach, v));
  }
  return reach != NULL;
}

guint *
reins_control_centralities(const ReinsDigraph *digraph, ReinsProgress *progress)
{
  guint n = digraph->n_vertices;
  g_auto(Cover) cover = {digraph,
                         reins_matching_new(digraph),
                         g_new0(guint, n + 1),
                         g_new0(guint, n + 1),
                         g_new(guint, n + 1),
                         g_new(guint, digraph->n_states + 1),
                         g_array_new(FALSE, FALSE, sizeof(Waiting))};
  while (cover.matching->size < digraph->n_states) {
    update_potentials(&cover);
    if (!match_tight_arcs(&cover, progress))
      return NULL;
  }
  g_autofree guint *centralities = reins_index_map_new(n);
  find_stem_gains(&cover, centralities);
  return add_cycles_reached(&cover, centralities, progress) ? g_steal_pointer(&centralities) : NULL;
}
