/* With and without for each link, by shortest paths in the residual network (Ahuja, Magnanti and
 * Orlin, "Network Flows", 1993, section 9.11). Forcing a unit onto an arc adds the cheapest cycle
 * through it, and taking the unit off adds the cheapest detour round it.
 *
 * A link takes one run of Dijkstra's algorithm, O(arcs · log arcs). Nearly all shortest paths pass
 * the outside or the hub. So the distances to and from these two landmarks are found once, and a
 * search leaves out each node that they serve as well. */
#pragma once

#include "solve/sensitivity/network.h"

typedef struct ReinsDetours ReinsDetours;

/* @network must outlive it. */
ReinsDetours *reins_detours_new(const ReinsResidualNetwork *network);
void reins_detours_free(ReinsDetours *self);

/* The total weight of the best selection that has @link, and of the best that lacks it; or
 * REINS_UNITS_INFINITE. @link must not be required. */
void reins_detours_find(ReinsDetours *self, guint link, ReinsUnits *with, ReinsUnits *without);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDetours, reins_detours_free)
