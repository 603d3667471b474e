/* The curves of arcs. */
#pragma once

#include "figure/drawing/geometry.h"

/* By arc: the edge with the same ends that runs the other way, on or off, or REINS_NONE. */
guint *reins_find_twins(const ReinsSystem *system);

/* Fills in the curves of @geometry, whose outlines are set, but for its stubs. */
void reins_route_arcs(ReinsGeometry *geometry, const guint *twin, ReinsProgress *progress);

/* A loop on @outline that points in the direction @radians. */
ReinsBezier reins_route_loop(const ReinsOutline *outline, double radians);
/* An arc whose middle is @bend to the left of the line between the centres. */
ReinsBezier reins_route_bent(const ReinsOutline *tail, const ReinsOutline *head, double bend);
