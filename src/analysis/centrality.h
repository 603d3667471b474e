/* Control centrality (Liu, Slotine and Barabási, PLoS ONE, 2012): the generic rank of [b Ab …]
 * where one state alone is driven. */
#pragma once

#include "analysis/digraph.h"

/* By vertex, and REINS_NONE for all but the states. @digraph has no links. It is exact, and takes
 * O(√states) maximum matchings and O(states · edges / 64) further steps. NULL if it was stopped. */
guint *reins_control_centralities(const ReinsDigraph *digraph, ReinsProgress *progress);
