/* Changing a drawing in which everything has a position. These block, so they belong on a worker.
 *
 * @moves has a byte for each vertex, and marks those that may move. A stub goes with its state. */
#pragma once

#include "layout/layout.h"

/* As reins_layout_for(), but for the marked vertices alone. They go where they were, or as near to
 * there as the others leave room. */
ReinsSystem *reins_layout_part(const ReinsSystem *system, const guint8 *moves,
                               ReinsLayoutStyle style, ReinsProgress *progress, GError **trouble);

/* A copy of @system in which the distances between the marked vertices are about @factor times what
 * they were, and no overlap is new. @moves may be NULL for all, and then notes move too.
 * REINS_ERROR_NOT_APPLICABLE where there is no room for that. */
ReinsSystem *reins_layout_scale(const ReinsSystem *system, const guint8 *moves, double factor,
                                ReinsProgress *progress, GError **error);
