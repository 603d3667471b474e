/* With and without for each link, by shortest paths in the residual network (Ahuja, Magnanti and
 * Orlin, "Network Flows", 1993, section 9.11). Forcing a unit onto an arc adds the cheapest cycle
 * through it, and taking the unit off adds the cheapest detour round it. */
#pragma once

#include "solve/sensitivity/network.h"

typedef struct ReinsDetours ReinsDetours;

/* @network must outlive it. */
ReinsDetours *reins_detours_new(const ReinsResidualNetwork *network);
void reins_detours_free(ReinsDetours *self);

/* Sets @total to the weight of the best flow that has @link, with @forced, or else that lacks it;
 * or to REINS_UNITS_INFINITE. FALSE where that flow takes a shared input twice, so that its weight
 * is only a lower bound. @link must not be required. */
gboolean reins_detours_find(ReinsDetours *self, guint link, gboolean forced, ReinsUnits *total);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDetours, reins_detours_free)
