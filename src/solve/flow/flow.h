/* A minimum-cost flow on a reduction, by successive shortest paths with node potentials (Ahuja,
 * Magnanti and Orlin, "Network Flows", 1993, chapter 9). The potentials are called prices here.
 *
 * Each state sends one unit through a slot. A tail's slot leads straight out. The first unit
 * through a gate does too, and every other unit leaves through the hub, where it counts as a link.
 * A link into a gate's SCC costs w − wmin, and the arc from the gate to the hub wmin, so no cost is
 * negative. Costs are scaled to 128-bit integers, so that no sum is ever rounded. */
#pragma once

#include "solve/flow/heap.h"
#include "solve/flow/reduction.h"

typedef struct {
  gboolean count;            /* every link weighs 1 */
  double ceiling;            /* no link weighs more, which leaves more digits for the cheap ones */
  const double *multipliers; /* by vertex: added to the weight of an input's links; or NULL */
} ReinsWeights;

/* Slots come first, and then gates. */
typedef struct {
  ReinsUnits price; /* an arc's cost, plus its head's price, less its tail's, is never negative */
  ReinsUnits distance;
  guint exit;   /* of a slot */
  guint state;  /* in a slot, or REINS_NONE */
  guint load;   /* the units through a gate */
  guint parent; /* on the shortest path; REINS_NONE at its start */
  guint option; /* by which the parent's state would come here */
  guint visit;  /* belongs to the search under way */
} ReinsNode;

typedef struct {
  const ReinsReduction *reduction;
  guint n_nodes;
  ReinsNode *nodes;
  ReinsUnits *option_units, *gate_units;
  guint *option_of_state;

  int shift;        /* a unit is 2 to the power −shift */
  double heaviest;  /* weight */
  gboolean rounded; /* whether any weight was rounded up to an integer */
  ReinsUnits total; /* with every gate's cheapest link */
  gboolean quiet;   /* leaves the progress's stage as it is */
  guint hub_load;
  ReinsUnits hub_price; /* what the last step of the descent added to the cost */
} ReinsFlow;

/* An empty flow. @reduction must outlive it. NULL if it was stopped. */
ReinsFlow *reins_flow_new(const ReinsReduction *reduction, const ReinsWeights *weights,
                          ReinsProgress *progress);
void reins_flow_free(ReinsFlow *self);

/* Sends every state's unit at the least cost, with no limit on the hub. One run of Dijkstra's
 * algorithm for each state, so O(states · options · log options). FALSE if it was stopped; the cost
 * is then a lower bound. */
gboolean reins_flow_fill(ReinsFlow *self, ReinsProgress *progress);

/* Moves a unit along the parents that lead to @last. @state is the one that enters the path's first
 * slot, or REINS_NONE where the unit is taken from the hub. */
void reins_flow_augment(ReinsFlow *self, guint last, guint state);

/* The links and the cost of the selection that the flow stands for. */
guint reins_flow_count(const ReinsFlow *self);
double reins_flow_cost(const ReinsFlow *self);

double reins_flow_from_units(const ReinsFlow *self, ReinsUnits units);
/* Rounds up. @weight may be infinite. */
ReinsUnits reins_flow_to_units(const ReinsFlow *self, double weight);
/* Whether a total of @cost is too small for the units, so that a lower ceiling is needed. */
gboolean reins_flow_is_coarse(const ReinsFlow *self, double cost);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsFlow, reins_flow_free)
