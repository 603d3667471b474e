/* Cubic Bézier curves. Every arc is one. */
#pragma once

#include "figure/box.h"

typedef struct {
  ReinsPoint p[4];
} ReinsBezier;

/* From @from to @to, with the control points at the thirds, moved @first and @second to the left.
 */
ReinsBezier reins_bezier_bowed(ReinsPoint from, ReinsPoint to, double first, double second);

ReinsPoint reins_bezier_at(const ReinsBezier *self, double t);
/* A unit vector. */
ReinsPoint reins_bezier_tangent(const ReinsBezier *self, double t);
ReinsBezier reins_bezier_part(const ReinsBezier *self, double from, double to);
/* The part that is outside both outlines, for a curve that starts in one and ends in the other. */
ReinsBezier reins_bezier_trim(const ReinsBezier *self, const ReinsOutline *start,
                              const ReinsOutline *end);

gboolean reins_bezier_is_straight(const ReinsBezier *self);
/* How many chords follow the curve to about a unit. */
guint reins_bezier_n_chords(const ReinsBezier *self);
ReinsBox reins_bezier_box(const ReinsBezier *self);
double reins_bezier_distance(const ReinsBezier *self, ReinsPoint point);
