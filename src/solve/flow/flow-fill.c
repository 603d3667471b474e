/* The flow's first stage: the states enter one by one, each along a shortest path. */
#include "solve/flow/flow.h"

#include <glib/gi18n.h>
#include <math.h>

#define STATES_PER_REPORT 4096
#define PREFETCH_STATES 2
#define DIGIT_BITS 8
#define N_DIGITS (1 << DIGIT_BITS)

typedef struct {
  ReinsFlow *flow;
  ReinsProgress *progress;
  ReinsHeap heap;
  guint *settled; /* also the queue of those at the current distance */
  guint n_settled;
  guint visit, steps;
  ReinsUnits level; /* the current distance */
  ReinsUnits best;  /* the shortest way out so far */
  guint last;       /* the node that it leaves from */
} Search;

static void
record_path(Search *search, guint at, ReinsUnits cost, guint parent, guint option)
{
  ReinsFlow *flow = search->flow;
  ReinsNode *node = &flow->nodes[at];
  ReinsUnits distance = cost + node->price;
  node->visit = search->visit;
  node->distance = distance;
  node->parent = parent;
  node->option = option;

  guint n_slots = flow->reduction->n_slots;
  if (at >= n_slots || (node->state == REINS_NONE && node->exit >= REINS_EXIT_TO_HUB)) {
    ReinsUnits out = node->load > 0 ? cost + flow->gate_units[at - n_slots] : cost;
    if (out < search->best) {
      search->best = out;
      search->last = at;
    }
  }
  if (distance == search->level)
    search->settled[search->n_settled++] = at;
  else if (distance < search->best)
    reins_heap_push(&search->heap, distance, at);
}

G_ALWAYS_INLINE static inline void
reach(Search *search, guint at, ReinsUnits cost, guint parent, guint option)
{
  const ReinsNode *node = &search->flow->nodes[at];
  ReinsUnits distance = cost + node->price;
  /* One branch for all three tests, since no processor can predict them. */
  gboolean is_new = node->visit != search->visit, is_nearer = distance < node->distance;
  if ((distance < search->best) & (is_new | is_nearer))
    record_path(search, at, cost, parent, option);
}

G_ALWAYS_INLINE static inline void
reach_options(Search *search, guint state, ReinsUnits cost, guint parent)
{
  const ReinsFlow *flow = search->flow;
  const ReinsOption *options = flow->reduction->options;
  guint end = flow->reduction->start[state + 1];
  for (guint option = flow->reduction->start[state]; option < end; option++)
    reach(search, options[option].slot, cost + flow->option_units[option], parent, option);
}

static void
expand(Search *search, guint at)
{
  const ReinsFlow *flow = search->flow;
  const ReinsReduction *reduction = flow->reduction;
  const ReinsNode *node = &flow->nodes[at];
  ReinsUnits cost = node->distance - node->price;
  if (at >= reduction->n_slots) {
    guint gate = at - reduction->n_slots;
    for (guint slot = reduction->gates[gate].first_slot; slot < reduction->gates[gate].end_slot;
         slot++)
      if (flow->nodes[slot].exit == gate && flow->nodes[slot].state != REINS_NONE)
        reach(search, slot, cost, at, REINS_NONE);
  } else if (node->state != REINS_NONE) {
    reach_options(search, node->state,
                  cost - flow->option_units[flow->option_of_state[node->state]], at);
  } else if (node->exit < reduction->n_gates) {
    reach(search, reduction->n_slots + node->exit, cost, at, REINS_NONE);
  }
}

/* FALSE where nothing is nearer than the best way out. */
static gboolean
settle_nearest(Search *search)
{
  while (search->heap.length > 0 && search->heap.entries[0].key < search->best) {
    ReinsHeapEntry entry = reins_heap_pop(&search->heap);
    if (entry.key == search->flow->nodes[entry.node].distance) {
      search->level = entry.key;
      search->settled[search->n_settled++] = entry.node;
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
should_stop(Search *search)
{
  return reins_stopped_at(search->progress, search->steps++);
}

/* GCC drops the calls to a function that only prefetches, unless it is inlined first. */
G_ALWAYS_INLINE static inline void
prefetch_options(const ReinsFlow *flow, guint state)
{
  if (state == REINS_NONE)
    return;
  const guint *start = flow->reduction->start;
  __builtin_prefetch(&flow->reduction->options[start[state]]);
  __builtin_prefetch(&flow->option_units[start[state]]);
  __builtin_prefetch(&flow->option_units[start[state + 1] - 1]);
}

static gboolean
place_state(Search *search, guint state)
{
  ReinsFlow *flow = search->flow;
  search->visit++;
  search->n_settled = search->heap.length = 0;
  search->level = 0;
  search->best = REINS_UNITS_INFINITE;
  reach_options(search, state, 0, REINS_NONE);
  for (guint next = 0;
       search->best > search->level && (next < search->n_settled || settle_nearest(search));
       next++) {
    if (should_stop(search))
      return FALSE;
    if (next + PREFETCH_STATES < search->n_settled)
      prefetch_options(flow, flow->nodes[search->settled[next + PREFETCH_STATES]].state);
    expand(search, search->settled[next]);
  }

  g_assert(search->best >= 0 && search->best < REINS_UNITS_INFINITE);
  for (guint i = 0; i < search->n_settled; i++) {
    ReinsNode *node = &flow->nodes[search->settled[i]];
    node->price += search->best - node->distance;
  }
  const ReinsNode *last = &flow->nodes[search->last];
  flow->hub_load += last->exit == REINS_EXIT_TO_HUB || last->load > 0;
  flow->total += search->best;
  reins_flow_augment(flow, search->last, state);
  return TRUE;
}

/* Grows as the state's cheapest link gets cheaper. A state with no choice of kind comes first. */
static guint32
rank_state(const ReinsFlow *flow, guint state)
{
  const ReinsReduction *reduction = flow->reduction;
  ReinsUnits cheapest = REINS_UNITS_INFINITE;
  gboolean has_edge = FALSE;
  for (guint option = reduction->start[state]; option < reduction->start[state + 1]; option++)
    if (reduction->slots[reduction->options[option].slot].exit == REINS_EXIT_OF_TAIL)
      has_edge = TRUE;
    else
      cheapest = MIN(cheapest, flow->option_units[option]);
  float key = has_edge ? (float)cheapest : INFINITY;
  guint32 bits;
  memcpy(&bits, &key, sizeof bits);
  return ~bits;
}

/* Any order gives the optimum. With the most expensive links first, the edges go to the states that
 * will keep them, and few paths are long. A radix sort of rank and state, packed into one word. */
static guint64 *
order_states(const ReinsFlow *flow)
{
  guint n = flow->reduction->n_states;
  guint64 *order = g_new0(guint64, n + 1);
  g_autofree guint64 *spare = g_new0(guint64, n + 1);
  for (guint state = 0; state < n; state++)
    order[state] = (guint64)rank_state(flow, state) << 32 | state;
  for (int shift = 32; shift < 64; shift += DIGIT_BITS) {
    guint place[N_DIGITS + 1] = {0};
    for (guint i = 0; i < n; i++)
      place[(order[i] >> shift) % N_DIGITS + 1]++;
    for (guint digit = 0; digit < N_DIGITS; digit++)
      place[digit + 1] += place[digit];
    for (guint i = 0; i < n; i++)
      spare[place[(order[i] >> shift) % N_DIGITS]++] = order[i];
    guint64 *sorted = spare;
    spare = order;
    order = sorted;
  }
  return order;
}

/* The order is far from that in memory, so what the next states need is fetched ahead, in the three
 * steps by which it is found. */
G_ALWAYS_INLINE static inline void
prefetch(const ReinsFlow *flow, const guint64 *next, guint n_left)
{
  const ReinsReduction *reduction = flow->reduction;
  if (n_left <= 3 * PREFETCH_STATES)
    return;
  __builtin_prefetch(&reduction->start[(guint32)next[3 * PREFETCH_STATES]]);
  prefetch_options(flow, (guint32)next[2 * PREFETCH_STATES]);
  guint state = (guint32)next[PREFETCH_STATES];
  for (guint option = reduction->start[state]; option < reduction->start[state + 1]; option++)
    __builtin_prefetch(&flow->nodes[reduction->options[option].slot]);
}

gboolean
reins_flow_fill(ReinsFlow *self, ReinsProgress *progress)
{
  guint n = self->reduction->n_states, placed = 0;
  g_autofree guint64 *order = order_states(self);
  g_autofree guint *settled = g_new(guint, self->n_nodes + 1);
  Search search = {self, progress, .settled = settled};
  for (; placed < n; placed++) {
    if (placed % STATES_PER_REPORT == 0 && !self->quiet)
      reins_progress_report(progress, _("Finding the least cost"), (double)placed / n);
    prefetch(self, order + placed, n - placed);
    if (should_stop(&search) || !place_state(&search, (guint32)order[placed]))
      break;
  }
  g_free(search.heap.entries);
  return placed == n;
}
