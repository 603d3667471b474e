/* Node potentials for a flow that is optimal, or nearly so. */
#pragma once

#include "solve/sensitivity/network.h"

/* Sets the network's potentials by the Bellman–Ford algorithm with a queue, O(nodes · arcs) at
 * worst. The tie rule may have left the flow a little above the optimum, so it also cancels any
 * negative cycle (Klein, 1967), which shows as a cycle of the arcs that last lowered each node
 * (Cherkassky and Goldberg, "Negative-Cycle Detection Algorithms", 1999). FALSE if it was stopped.
 */
gboolean reins_find_potentials(ReinsResidualNetwork *network, ReinsProgress *progress);
