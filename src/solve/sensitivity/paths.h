/* Shortest paths between many pairs of nodes of one residual network.
 *
 * A pair takes one run of Dijkstra's algorithm, O(arcs · log arcs). Nearly all shortest paths pass
 * the outside or the hub. So the paths to and from these two landmarks are found once, and a search
 * leaves out each node that they serve as well, as in pruned landmark labelling (Akiba, Iwata and
 * Yoshida, 2013). */
#pragma once

#include "solve/sensitivity/network.h"

typedef struct ReinsPaths ReinsPaths;

/* @network must outlive it. */
ReinsPaths *reins_paths_new(const ReinsResidualNetwork *network);
void reins_paths_free(ReinsPaths *self);

/* The weight of a shortest path without the arc @banned, which may be REINS_NONE; or
 * REINS_UNITS_INFINITE. */
ReinsUnits reins_paths_find(ReinsPaths *self, guint from, guint to, guint banned);
/* The arcs of the path that was last found, which must exist. It has no node twice. */
GArray *reins_paths_list_arcs(ReinsPaths *self);

static inline ReinsUnits
reins_units_add(ReinsUnits one, ReinsUnits other)
{
  return one == REINS_UNITS_INFINITE || other == REINS_UNITS_INFINITE ? REINS_UNITS_INFINITE
                                                                      : one + other;
}
