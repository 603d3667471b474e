/* Marks for exploring a network. Both take linear time. */
#pragma once

#include "analysis/neighbourhood.h"
#include "figure/drawing/marks.h"

/* Fades all but the @vertices, their arcs, and the other ends of those. */
void reins_mark_spotlight(ReinsMarks *marks, const GArray *vertices);
/* Hides all that is outside @neighbourhood, and marks its centres. */
void reins_mark_neighbourhood(ReinsMarks *marks, const ReinsNeighbourhood *neighbourhood);
