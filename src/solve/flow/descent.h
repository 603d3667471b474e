/* The flow's second stage: down the trade-off curve, one link at a time. It is a parametric
 * minimum-cost flow in the hub's capacity, by successive shortest paths as in flow.h. A step takes
 * O(options · log options).
 *
 * A step takes a unit from the hub, along a shortest path to a free tail or an unused gate. The
 * flow is then the cheapest with that many links. One search serves all steps: it grows a tree from
 * each unit in the hub, and a step discards only the tree that it ran through. */
#pragma once

#include "solve/flow/flow.h"

typedef enum {
  REINS_DESCENT_TAKEN,
  REINS_DESCENT_NONE, /* the links cannot be reduced within the allowance */
  REINS_DESCENT_STOPPED,
} ReinsDescentOutcome;

typedef struct ReinsDescent ReinsDescent;

/* @flow must be filled, and outlive it. The flow's prices are up to date once this is freed. */
ReinsDescent *reins_descent_new(ReinsFlow *flow, ReinsProgress *progress);
void reins_descent_free(ReinsDescent *self);

/* Reduces the number of links by one, if that adds at most @allowance to the cost. */
ReinsDescentOutcome reins_descent_step(ReinsDescent *self, double allowance);
/* Steps until the flow has at most @k links, and then returns REINS_DESCENT_TAKEN. */
ReinsDescentOutcome reins_descent_reach(ReinsDescent *self, guint k);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDescent, reins_descent_free)
