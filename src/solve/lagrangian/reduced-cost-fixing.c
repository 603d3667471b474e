#include "solve/lagrangian/reduced-cost-fixing.h"

/* The exchanges that are open to the matching. Its vertices are the system's, as tails, and last
 * the outside. An arc says that the state on one tail may move to another. A free tail leads to the
 * outside, and the outside to each tail that may be given up. */
typedef struct {
  const ReinsFlow *flow;
  const double *multipliers;
  ReinsUnits gap;
  guint outside;
  guint *holder; /* by vertex: the state on it, in the reduction's numbers */
  guint *held;   /* by state: its option */
  ReinsAdjacency out;
  guint n_arcs;
} Exchanges;

static guint
tail_of(const ReinsReduction *reduction, guint option)
{
  return reduction->slots[reduction->options[option].slot].vertex;
}

/* What a unit pays from where the slot leads. */
static ReinsUnits
exit_price(const ReinsFlow *flow, guint slot)
{
  guint exit = flow->nodes[slot].exit;
  if (exit == REINS_EXIT_OF_TAIL)
    return 0;
  return exit == REINS_EXIT_TO_HUB ? flow->hub_price
                                   : flow->nodes[flow->reduction->n_slots + exit].price;
}

static ReinsUnits
option_price(const ReinsFlow *flow, guint option)
{
  guint slot = flow->reduction->options[option].slot;
  return flow->option_units[option] + MAX(flow->nodes[slot].price, exit_price(flow, slot));
}

static void
add_arc(Exchanges *self, guint head, guint option)
{
  self->out.other[self->n_arcs] = head;
  self->out.arc[self->n_arcs++] = option;
}

static void
add_moves(Exchanges *self, guint state)
{
  const ReinsFlow *flow = self->flow;
  const ReinsReduction *reduction = flow->reduction;
  ReinsUnits least = option_price(flow, flow->option_of_state[state]);
  for (guint option = reduction->start[state]; option < reduction->start[state + 1]; option++)
    if (option != self->held[state] && option_price(flow, option) - least <= self->gap)
      add_arc(self, tail_of(reduction, option), option);
}

static void
add_releases(Exchanges *self)
{
  const ReinsFlow *flow = self->flow;
  const ReinsReduction *reduction = flow->reduction;
  g_autofree guint8 *needed = g_new0(guint8, self->outside + 1);
  for (guint slot = 0; slot < reduction->n_slots; slot++) {
    guint vertex = reduction->slots[slot].vertex;
    needed[vertex] |= MAX(flow->nodes[slot].price - exit_price(flow, slot), 0) +
                          reins_flow_to_units(flow, self->multipliers[vertex]) >
                      self->gap;
  }
  for (guint v = 0; v < self->outside; v++)
    if (self->holder[v] != REINS_NONE && !needed[v])
      add_arc(self, v, REINS_NONE);
}

static void
list_exchanges(Exchanges *self, const guint *arc_into)
{
  const ReinsReduction *reduction = self->flow->reduction;
  for (guint state = 0; state < reduction->n_states; state++) {
    self->held[state] = reins_reduction_find_option(reduction, state, arc_into);
    self->holder[tail_of(reduction, self->held[state])] = state;
  }
  for (guint v = 0; v < self->outside; v++) {
    if (self->holder[v] == REINS_NONE)
      add_arc(self, self->outside, REINS_NONE);
    else
      add_moves(self, self->holder[v]);
    self->out.start[v + 1] = self->n_arcs;
  }
  add_releases(self);
  self->out.start[self->outside + 1] = self->n_arcs;
}

/* The arcs of the cycles. A component without an input only trades edges, which changes nothing. */
static GArray *
list_open_arcs(const Exchanges *self)
{
  const ReinsReduction *reduction = self->flow->reduction;
  g_autofree guint *component = reins_index_map_new(self->outside + 1);
  guint n_components = reins_find_components(&self->out, self->outside + 1, NULL, component, NULL);
  g_autofree guint8 *has_input = g_new0(guint8, n_components + 1);
  for (guint v = 0; v < self->outside; v++)
    has_input[component[v]] |= reduction->analysis->digraph->is_input[v];

  GArray *arcs = reins_indices_new();
  for (guint v = 0; v < self->outside; v++) {
    if (self->holder[v] == REINS_NONE || !has_input[component[v]])
      continue;
    guint n_before = arcs->len;
    for (guint i = self->out.start[v]; i < self->out.start[v + 1]; i++)
      if (component[self->out.other[i]] == component[v])
        reins_indices_add(arcs, reduction->options[self->out.arc[i]].arc);
    if (arcs->len > n_before)
      reins_indices_add(arcs, reduction->options[self->held[self->holder[v]]].arc);
  }
  return arcs;
}

ReinsProgramme *
reins_fix_by_reduced_cost(const ReinsFlow *flow, const double *multipliers, double gap,
                          const guint *arc_into)
{
  const ReinsReduction *reduction = flow->reduction;
  guint n = reduction->analysis->digraph->n_vertices;
  g_autofree guint *holder = reins_index_map_new(n);
  g_autofree guint *held = g_new(guint, reduction->n_states + 1);
  g_autofree guint *start = g_new0(guint, n + 2);
  g_autofree guint *options = g_new(guint, reduction->n_options + n);
  g_autofree guint *heads = g_new(guint, reduction->n_options + n);
  Exchanges exchanges = {flow,   multipliers, reins_flow_to_units(flow, gap), n,
                         holder, held,        {start, options, heads}};
  list_exchanges(&exchanges, arc_into);
  g_autoptr(GArray) arcs = list_open_arcs(&exchanges);
  return reins_programme_new_part(reduction->analysis, arcs, arc_into);
}
