#include "solve/flow/flow.h"

#include <float.h>
#include <math.h>

/* The heaviest weight is below 2 to this power in units, which leaves room for a path of
 * REINS_MAX_VERTICES such weights several times over. */
#define WEIGHT_BITS 100
/* The size of a node, which is then read in one go. */
#define CACHE_LINE_BYTES 64

static double
clamp_weight(const ReinsWeights *weights, double cost)
{
  return weights->count ? 1 : MIN(cost, weights->ceiling);
}

static double
weigh_option(const ReinsReduction *reduction, const ReinsWeights *weights, guint option)
{
  const ReinsSlot *slot = &reduction->slots[reduction->options[option].slot];
  double weight =
      slot->exit == REINS_EXIT_OF_TAIL ? 0 : clamp_weight(weights, reduction->costs[option]);
  return weights->multipliers ? weight + weights->multipliers[slot->vertex] : weight;
}

static double
find_heaviest(const ReinsReduction *reduction, const ReinsWeights *weights)
{
  double cost = 0, multiplier = 0;
  for (guint option = 0; option < reduction->n_options; option++)
    cost = MAX(cost, reduction->costs[option]);
  for (guint gate = 0; gate < reduction->n_gates; gate++)
    cost = MAX(cost, reduction->gates[gate].cheapest);
  for (guint i = 0; weights->multipliers && i < reduction->shared_inputs->len; i++)
    multiplier =
        MAX(multiplier, weights->multipliers[reins_indices_at(reduction->shared_inputs, i)]);
  return clamp_weight(weights, cost) + multiplier;
}

/* Works on the bits of the double, which is several times as quick as ldexp() and a cast. */
static ReinsUnits
scale_up(double weight, int shift, gboolean *rounded)
{
  enum {
    FRACTION_BITS = DBL_MANT_DIG - 1,
    BIAS = DBL_MAX_EXP - 1
  };
  if (weight <= 0)
    return 0;
  guint64 bits;
  memcpy(&bits, &weight, sizeof bits);
  int exponent = (int)(bits >> FRACTION_BITS);
  guint64 one = (guint64)1 << FRACTION_BITS;
  guint64 digits = (bits & (one - 1)) | (exponent > 0 ? one : 0);
  int left = MAX(exponent, 1) - BIAS - FRACTION_BITS + shift;
  if (left >= 0)
    return (ReinsUnits)digits << left;
  int right = MIN(-left, DBL_MANT_DIG);
  gboolean lost = (digits >> right << right) != digits;
  *rounded |= lost;
  return (digits >> right) + lost;
}

ReinsFlow *
reins_flow_new(const ReinsReduction *reduction, const ReinsWeights *weights,
               ReinsProgress *progress)
{
  g_autoptr(ReinsFlow) self = g_new0(ReinsFlow, 1);
  self->reduction = reduction;
  self->n_nodes = reduction->n_slots + reduction->n_gates;
  self->nodes = g_aligned_alloc(self->n_nodes + 1, sizeof(ReinsNode), CACHE_LINE_BYTES);
  self->option_units = g_new(ReinsUnits, reduction->n_options + 1);
  self->gate_units = g_new0(ReinsUnits, reduction->n_gates + 1);
  self->option_of_state = reins_index_map_new(reduction->n_states);
  self->heaviest = find_heaviest(reduction, weights);
  self->shift = self->heaviest > 0 ? WEIGHT_BITS - 1 - ilogb(self->heaviest) : 0;

  for (guint node = 0; node < self->n_nodes; node++) {
    if (reins_stopped_at(progress, node))
      return NULL;
    self->nodes[node] =
        (ReinsNode){.exit = node < reduction->n_slots ? reduction->slots[node].exit : REINS_NONE,
                    .state = REINS_NONE};
  }
  for (guint gate = 0; gate < reduction->n_gates; gate++) {
    self->gate_units[gate] = scale_up(clamp_weight(weights, reduction->gates[gate].cheapest),
                                      self->shift, &self->rounded);
    self->total += self->gate_units[gate];
  }
  for (guint option = 0; option < reduction->n_options; option++) {
    if (reins_stopped_at(progress, option))
      return NULL;
    guint exit = reduction->slots[reduction->options[option].slot].exit;
    double weight = weigh_option(reduction, weights, option);
    self->option_units[option] = scale_up(weight, self->shift, &self->rounded) -
                                 (exit < reduction->n_gates ? self->gate_units[exit] : 0);
  }
  return g_steal_pointer(&self);
}

void
reins_flow_free(ReinsFlow *self)
{
  g_aligned_free(self->nodes);
  g_free(self->option_units);
  g_free(self->gate_units);
  g_free(self->option_of_state);
  g_free(self);
}

void
reins_flow_augment(ReinsFlow *self, guint last, guint state)
{
  guint n_slots = self->reduction->n_slots;
  for (guint at = last; at != REINS_NONE; at = self->nodes[at].parent) {
    ReinsNode *node = &self->nodes[at];
    if (at >= n_slots) {
      node->load += node->parent != REINS_NONE;
    } else if (node->parent != REINS_NONE && node->parent >= n_slots) {
      self->nodes[node->parent].load--;
      node->state = REINS_NONE;
    } else {
      node->state = node->parent == REINS_NONE ? state : self->nodes[node->parent].state;
      if (node->state != REINS_NONE)
        self->option_of_state[node->state] = node->option;
    }
  }
}

guint
reins_flow_count(const ReinsFlow *self)
{
  return self->hub_load + self->reduction->n_gates + self->reduction->n_settled;
}

double
reins_flow_cost(const ReinsFlow *self)
{
  return (double)(ldexpl((long double)self->total, -self->shift) + self->reduction->settled_cost);
}

double
reins_flow_from_units(const ReinsFlow *self, ReinsUnits units)
{
  return ldexp((double)units, -self->shift);
}

ReinsUnits
reins_flow_to_units(const ReinsFlow *self, double weight)
{
  gboolean rounded = FALSE;
  return ldexp(weight, self->shift) < (double)REINS_UNITS_INFINITE
             ? scale_up(weight, self->shift, &rounded)
             : REINS_UNITS_INFINITE;
}

gboolean
reins_flow_is_coarse(const ReinsFlow *self, double cost)
{
  guint most_links = self->reduction->n_states + self->reduction->n_gates;
  return self->rounded && cost > 0 && ldexp(cost, self->shift - DBL_MANT_DIG) < most_links;
}
