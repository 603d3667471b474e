#include "support/brute-force.h"

#include <math.h>

#define BIT(n) ((guint64)1 << (n))

static gboolean
is_used(const ReinsSystem *system, const guint8 *chosen, guint arc)
{
  if (!reins_system_is_link(system, arc))
    return TRUE;
  return !(reins_system_arc(system, arc)->flags & REINS_ARC_OFF) && (!chosen || chosen[arc]);
}

static guint64
spread(const ReinsSystem *system, const guint8 *chosen, guint64 reached)
{
  for (guint64 before = 0; before != reached;) {
    before = reached;
    for (guint a = 0; a < reins_system_n_arcs(system); a++)
      if (is_used(system, chosen, a) && (reached & BIT(reins_system_arc(system, a)->tail)))
        reached |= BIT(reins_system_arc(system, a)->head);
  }
  return reached;
}

guint64
brute_reach(const ReinsSystem *system, guint from)
{
  return spread(system, NULL, BIT(from));
}

guint64
brute_unreachable(const ReinsSystem *system, const guint8 *chosen)
{
  guint64 states = 0, inputs = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    *(reins_system_is_state(system, v) ? &states : &inputs) |= BIT(v);
  return states & ~spread(system, chosen, inputs);
}

static gboolean
augment(const guint64 *tails, guint *owner, guint head, guint64 *seen) // NOLINT(misc-no-recursion)
{
  for (guint64 left = tails[head]; left; left &= left - 1) {
    guint tail = __builtin_ctzll(left);
    if (*seen & BIT(tail))
      continue;
    *seen |= BIT(tail);
    if (owner[tail] == REINS_NONE || augment(tails, owner, owner[tail], seen)) {
      owner[tail] = head;
      return TRUE;
    }
  }
  return FALSE;
}

guint
brute_deficiency(const ReinsSystem *system, const guint8 *chosen)
{
  guint64 tails[BRUTE_MOST_VERTICES] = {0};
  guint owner[BRUTE_MOST_VERTICES], deficiency = 0;
  memset(owner, 0xff, sizeof owner);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (is_used(system, chosen, a))
      tails[reins_system_arc(system, a)->head] |= BIT(reins_system_arc(system, a)->tail);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint64 seen = 0;
    deficiency += reins_system_is_state(system, v) && !augment(tails, owner, v, &seen);
  }
  return deficiency;
}

gboolean
brute_controllable(const ReinsSystem *system, const guint8 *chosen)
{
  return brute_unreachable(system, chosen) == 0 && brute_deficiency(system, chosen) == 0;
}

void
brute_least_costs(const ReinsSystem *system, double *costs)
{
  g_autoptr(GArray) links = reins_indices_new();
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_is_link(system, a))
      reins_indices_add(links, a);
  g_assert_cmpuint(links->len, <=, BRUTE_MOST_LINKS);
  for (guint count = 0; count <= BRUTE_MOST_LINKS; count++)
    costs[count] = INFINITY;

  g_autofree guint8 *chosen = g_new0(guint8, reins_system_n_arcs(system) + 1);
  for (guint subset = 0; subset < 1U << links->len; subset++) {
    long double cost = 0;
    gboolean has_required = TRUE;
    for (guint i = 0; i < links->len; i++) {
      chosen[reins_indices_at(links, i)] = (subset >> i) & 1;
      has_required &=
          (subset >> i) & 1 || !reins_system_is_required(system, reins_indices_at(links, i));
      cost += ((subset >> i) & 1) * reins_system_arc(system, reins_indices_at(links, i))->cost;
    }
    double *least = &costs[__builtin_popcount(subset)];
    if (has_required && cost < *least && brute_controllable(system, chosen))
      *least = (double)cost;
  }
}
