/* Upright rectangles, and the rounded ones that vertices are drawn as. */
#pragma once

#include "base/point.h"

typedef struct {
  ReinsPoint least, most;
} ReinsBox;

#define REINS_EMPTY_BOX ((ReinsBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline gboolean
reins_box_is_empty(ReinsBox box)
{
  return box.least.x > box.most.x;
}

static inline ReinsBox
reins_box_around(ReinsPoint centre, ReinsPoint half)
{
  return (ReinsBox){reins_point_sub(centre, half), reins_point_add(centre, half)};
}

static inline ReinsBox
reins_box_join(ReinsBox a, ReinsBox b)
{
  return (ReinsBox){{MIN(a.least.x, b.least.x), MIN(a.least.y, b.least.y)},
                    {MAX(a.most.x, b.most.x), MAX(a.most.y, b.most.y)}};
}

static inline ReinsBox
reins_box_include(ReinsBox box, ReinsPoint point)
{
  return reins_box_join(box, (ReinsBox){point, point});
}

static inline ReinsBox
reins_box_between(ReinsPoint a, ReinsPoint b)
{
  return reins_box_include((ReinsBox){a, a}, b);
}

static inline ReinsBox
reins_box_grow(ReinsBox box, double margin)
{
  return (ReinsBox){{box.least.x - margin, box.least.y - margin},
                    {box.most.x + margin, box.most.y + margin}};
}

static inline ReinsPoint
reins_box_centre(ReinsBox box)
{
  return reins_point_mix(box.least, box.most, 0.5);
}

static inline ReinsPoint
reins_box_size(ReinsBox box)
{
  return reins_point_sub(box.most, box.least);
}

static inline gboolean
reins_box_overlaps(ReinsBox a, ReinsBox b)
{
  return a.least.x <= b.most.x && b.least.x <= a.most.x && a.least.y <= b.most.y &&
         b.least.y <= a.most.y;
}

static inline gboolean
reins_box_contains(ReinsBox box, ReinsPoint point)
{
  return reins_box_overlaps(box, (ReinsBox){point, point});
}

typedef struct {
  ReinsPoint centre, half;
  double radius;       /* of the corners */
  gboolean is_pointed; /* the corners are cut off straight, as far as the radius goes */
} ReinsOutline;

static inline ReinsBox
reins_outline_box(const ReinsOutline *self)
{
  return reins_box_around(self->centre, self->half);
}

static inline gboolean
reins_outline_is_circle(const ReinsOutline *self)
{
  return !self->is_pointed && self->radius >= self->half.x && self->radius >= self->half.y;
}

/* How far @point is outside the outline; negative inside. */
static inline double
reins_outline_distance(const ReinsOutline *self, ReinsPoint point)
{
  double x = fabs(point.x - self->centre.x) - self->half.x + self->radius;
  double y = fabs(point.y - self->centre.y) - self->half.y + self->radius;
  if (self->is_pointed)
    return fmax(fmax(x, y) - self->radius, (x + y - self->radius) / G_SQRT2);
  return reins_point_length((ReinsPoint){MAX(x, 0), MAX(y, 0)}) + MIN(MAX(x, y), 0) - self->radius;
}

/* The same shape, @margin farther out. */
static inline ReinsOutline
reins_outline_grow(ReinsOutline outline, double margin)
{
  margin *= outline.is_pointed ? G_SQRT2 : 1;
  outline.half = reins_point_add(outline.half, (ReinsPoint){margin, margin});
  outline.radius = MAX(0, outline.radius + margin);
  return outline;
}

/* One of the six corners of a pointed outline, clockwise from the left. */
static inline ReinsPoint
reins_outline_corner(const ReinsOutline *self, int corner)
{
  double x = corner % 3 == 0 ? self->half.x : self->half.x - self->radius,
         y = corner % 3 == 0 ? 0 : self->half.y;
  return (ReinsPoint){self->centre.x + (corner >= 2 && corner <= 4 ? x : -x),
                      self->centre.y + (corner > 3 ? y : -y)};
}
