/* The soft region around an SCC's states. */
#pragma once

#include "figure/drawing/geometry.h"

/* The path that the hull of @scc is grown from, as ReinsPoints. It is the convex hull (@closed)
 * unless that would take in a state of another SCC; then it is a walk along a tree that joins the
 * members. */
GArray *reins_hull_path(const ReinsGeometry *geometry, guint scc, gboolean *closed);

/* The corners of the convex hull of ReinsPoints, which it sorts. Andrew's monotone chain. */
GArray *reins_convex_hull(GArray *points);

/* How far @point is from such a path; 0 inside a closed one. */
double reins_hull_distance(const ReinsPoint *path, guint count, gboolean closed, ReinsPoint point);
