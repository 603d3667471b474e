#include "solve/flow/descent.h"

#include <glib/gi18n.h>
#include <math.h>

#define STEPS_PER_POLL 2048

/* A node's `visit` is 0 until it joins a tree, and then a number that is never used again. While
 * it is in a tree, its true price is `price` + the hub's price − `distance`. */
typedef struct {
  guint root, next;   /* the tree's nodes are a list that starts at its root */
  guint parent_visit; /* shows whether the parent has left its tree since it made its offer */
} Member;

typedef struct {
  guint state, option;
} Entrance;

struct ReinsDescent {
  ReinsFlow *flow;
  ReinsProgress *progress;
  Member *members;
  ReinsHeap heap;
  GArray *due; /* nodes whose distance is the hub's price, first come first served */
  guint next_due;
  guint *first_entrance; /* by slot */
  Entrance *entrances;
  guint n_openings; /* free tails and unused gates */
  guint first_openings;
  guint visit, steps;
};

static gboolean
is_gate(const ReinsDescent *self, guint at)
{
  return at >= self->flow->reduction->n_slots;
}

static gboolean
is_opening(const ReinsDescent *self, guint at)
{
  const ReinsNode *node = &self->flow->nodes[at];
  return is_gate(self, at) ? node->load == 0
                           : node->exit == REINS_EXIT_OF_TAIL && node->state == REINS_NONE;
}

/* A free slot that leads only back to the hub is on no path. */
static gboolean
is_dead_end(const ReinsNode *node)
{
  return node->exit == REINS_EXIT_TO_HUB && node->state == REINS_NONE;
}

static inline void
offer(ReinsDescent *self, guint at, ReinsUnits cost, guint parent, guint option)
{
  ReinsNode *node = &self->flow->nodes[at];
  ReinsUnits distance = cost + node->price;
  if (node->visit || distance >= node->distance || is_dead_end(node))
    return;
  node->distance = distance;
  node->parent = parent;
  node->option = option;
  self->members[at].parent_visit = parent == REINS_NONE ? 0 : self->flow->nodes[parent].visit;
  if (distance == self->flow->hub_price)
    reins_indices_add(self->due, at);
  else
    reins_heap_push(&self->heap, distance, at);
}

static void
offer_from_hub(ReinsDescent *self, guint at)
{
  const ReinsFlow *flow = self->flow;
  if (flow->nodes[at].load > 1)
    offer(self, at, -flow->gate_units[at - flow->reduction->n_slots], REINS_NONE, REINS_NONE);
  else if (flow->nodes[at].exit == REINS_EXIT_TO_HUB)
    offer(self, at, 0, REINS_NONE, REINS_NONE);
}

/* The cost from the hub to a node in a tree, with its state, if any, lifted out. */
static ReinsUnits
cost_to_leave(const ReinsFlow *flow, guint at)
{
  const ReinsNode *node = &flow->nodes[at];
  return node->distance - node->price -
         (node->state == REINS_NONE ? 0 : flow->option_units[flow->option_of_state[node->state]]);
}

static void
offer_onward(ReinsDescent *self, guint at)
{
  const ReinsFlow *flow = self->flow;
  const ReinsReduction *reduction = flow->reduction;
  const ReinsNode *node = &flow->nodes[at];
  ReinsUnits cost = cost_to_leave(flow, at);
  if (is_gate(self, at)) {
    guint gate = at - reduction->n_slots;
    for (guint slot = reduction->gates[gate].first_slot; slot < reduction->gates[gate].end_slot;
         slot++)
      if (flow->nodes[slot].exit == gate && flow->nodes[slot].state != REINS_NONE)
        offer(self, slot, cost, at, REINS_NONE);
  } else if (node->state != REINS_NONE) {
    for (guint option = reduction->start[node->state]; option < reduction->start[node->state + 1];
         option++)
      offer(self, reduction->options[option].slot, cost + flow->option_units[option], at, option);
  } else {
    offer(self, reduction->n_slots + node->exit, cost, at, REINS_NONE);
  }
}

static void
list_entrances(ReinsDescent *self)
{
  const ReinsReduction *reduction = self->flow->reduction;
  guint *first = self->first_entrance = g_new0(guint, reduction->n_slots + 1);
  self->entrances = g_new(Entrance, reduction->n_options + 1);
  for (guint option = 0; option < reduction->n_options; option++)
    first[reduction->options[option].slot]++;
  for (guint slot = 0; slot < reduction->n_slots; slot++)
    first[slot + 1] += first[slot];
  for (guint state = 0; state < reduction->n_states; state++)
    for (guint option = reduction->start[state]; option < reduction->start[state + 1]; option++)
      self->entrances[--first[reduction->options[option].slot]] = (Entrance){state, option};
}

/* Forgets how @at was reached, and asks the hub and the remaining trees again. */
static void
gather_offers(ReinsDescent *self, guint at)
{
  const ReinsFlow *flow = self->flow;
  const ReinsReduction *reduction = flow->reduction;
  ReinsNode *nodes = flow->nodes;
  nodes[at].distance = REINS_UNITS_INFINITE;
  offer_from_hub(self, at);
  if (is_gate(self, at)) {
    guint gate = at - reduction->n_slots;
    for (guint slot = reduction->gates[gate].first_slot; slot < reduction->gates[gate].end_slot;
         slot++)
      if (nodes[slot].visit && nodes[slot].exit == gate && nodes[slot].state == REINS_NONE)
        offer(self, at, cost_to_leave(flow, slot), slot, REINS_NONE);
    return;
  }
  if (nodes[at].exit < reduction->n_gates && nodes[at].state != REINS_NONE) {
    guint gate = reduction->n_slots + nodes[at].exit;
    if (nodes[gate].visit)
      offer(self, at, cost_to_leave(flow, gate), gate, REINS_NONE);
  }
  for (guint i = self->first_entrance[at]; i < self->first_entrance[at + 1]; i++) {
    Entrance entrance = self->entrances[i];
    guint from = reduction->options[flow->option_of_state[entrance.state]].slot;
    if (nodes[from].visit)
      offer(self, at, cost_to_leave(flow, from) + flow->option_units[entrance.option], from,
            entrance.option);
  }
}

static void
join_tree(ReinsDescent *self, guint at)
{
  ReinsNode *node = &self->flow->nodes[at];
  Member *member = &self->members[at];
  node->visit = ++self->visit;
  member->root = node->parent == REINS_NONE ? at : self->members[node->parent].root;
  member->next = node->parent == REINS_NONE ? REINS_NONE : self->members[member->root].next;
  if (node->parent != REINS_NONE)
    self->members[member->root].next = at;
}

static void
leave_tree(ReinsFlow *flow, guint at)
{
  ReinsNode *node = &flow->nodes[at];
  node->price += flow->hub_price - node->distance;
  node->visit = 0;
}

static void
take_step(ReinsDescent *self, guint opening)
{
  ReinsFlow *flow = self->flow;
  reins_flow_augment(flow, opening, REINS_NONE);
  flow->total += flow->hub_price;
  flow->hub_load--;
  self->n_openings--;

  if (!self->entrances)
    list_entrances(self);
  guint root = self->members[opening].root;
  for (guint at = root; at != REINS_NONE; at = self->members[at].next)
    leave_tree(flow, at);
  for (guint at = root; at != REINS_NONE; at = self->members[at].next)
    gather_offers(self, at);
}

/* The next node that may join a tree, with the hub's price raised to its distance. REINS_NONE where
 * that would pass @limit. */
static guint
take_nearest(ReinsDescent *self, ReinsUnits limit)
{
  ReinsFlow *flow = self->flow;
  if (flow->hub_price > limit)
    return REINS_NONE;
  if (self->next_due < self->due->len)
    return reins_indices_at(self->due, self->next_due++);
  g_array_set_size(self->due, 0);
  self->next_due = 0;
  if (self->heap.length == 0 || self->heap.entries[0].key > limit)
    return REINS_NONE;
  g_assert(self->heap.entries[0].key >= flow->hub_price); /* the curve is convex */
  flow->hub_price = self->heap.entries[0].key;
  while (self->heap.length > 0 && self->heap.entries[0].key == flow->hub_price &&
         self->due->len < STEPS_PER_POLL)
    reins_indices_add(self->due, reins_heap_pop(&self->heap).node);
  return reins_indices_at(self->due, self->next_due++);
}

static gboolean
plant_trees(ReinsDescent *self)
{
  ReinsFlow *flow = self->flow;
  self->members = g_new0(Member, flow->n_nodes + 1);
  for (guint at = 0; at < flow->n_nodes; at++) {
    if (reins_stopped_at(self->progress, at)) {
      g_clear_pointer(&self->members, g_free);
      return FALSE;
    }
    flow->nodes[at].visit = 0;
    flow->nodes[at].distance = REINS_UNITS_INFINITE;
    offer_from_hub(self, at);
  }
  return TRUE;
}

ReinsDescentOutcome
reins_descent_step(ReinsDescent *self, double allowance)
{
  ReinsFlow *flow = self->flow;
  if (self->n_openings == 0 || flow->hub_load == 0)
    return REINS_DESCENT_NONE;
  if (!self->members && !plant_trees(self))
    return REINS_DESCENT_STOPPED;

  ReinsUnits limit = reins_flow_to_units(flow, allowance);
  for (;;) {
    if (self->steps++ % STEPS_PER_POLL == 0) {
      if (reins_progress_stopped(self->progress))
        return REINS_DESCENT_STOPPED;
      if (!flow->quiet)
        /* Translators: a stage of the solver. */
        reins_progress_report(self->progress, _("Reducing the number of links"),
                              1 - (double)self->n_openings / self->first_openings);
    }
    guint at = take_nearest(self, limit);
    if (at == REINS_NONE)
      return REINS_DESCENT_NONE;
    const ReinsNode *node = &flow->nodes[at];
    if (node->visit || node->distance != flow->hub_price)
      continue;
    if (node->parent != REINS_NONE &&
        flow->nodes[node->parent].visit != self->members[at].parent_visit) {
      gather_offers(self, at);
      continue;
    }
    join_tree(self, at);
    if (is_opening(self, at)) {
      take_step(self, at);
      return REINS_DESCENT_TAKEN;
    }
    offer_onward(self, at);
  }
}

ReinsDescentOutcome
reins_descent_reach(ReinsDescent *self, guint k)
{
  ReinsDescentOutcome step = REINS_DESCENT_TAKEN;
  while (step == REINS_DESCENT_TAKEN && reins_flow_count(self->flow) > k)
    step = reins_descent_step(self, INFINITY);
  return step;
}

ReinsDescent *
reins_descent_new(ReinsFlow *flow, ReinsProgress *progress)
{
  const ReinsReduction *reduction = flow->reduction;
  ReinsDescent *self = g_new0(ReinsDescent, 1);
  self->flow = flow;
  self->progress = progress;
  self->due = reins_indices_new();
  self->n_openings = self->first_openings =
      reduction->n_tails + reduction->n_gates + flow->hub_load - reduction->n_states;
  return self;
}

void
reins_descent_free(ReinsDescent *self)
{
  for (guint at = 0; self->members && at < self->flow->n_nodes; at++)
    if (self->flow->nodes[at].visit)
      leave_tree(self->flow, at);
  g_free(self->members);
  g_free(self->heap.entries);
  g_array_unref(self->due);
  g_free(self->first_entrance);
  g_free(self->entrances);
  g_free(self);
}
