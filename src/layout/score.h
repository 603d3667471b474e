/* Judging whole layouts against each other. */
#pragma once

#include "layout/diagram.h"

/* Lower is better. A difference of 0.1 is worth text that is about a tenth larger. It counts the
 * scale at which @at fits the goal, crossings, edges through nodes, nodes in other SCCs' hulls,
 * long and uneven edges, and edges against the direction of reading. O(m² + nm) time. */
double reins_score_layout(const ReinsDiagram *diagram, const ReinsPoint *at);
