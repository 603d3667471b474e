/* Points of the drawing's plane. y grows downwards, and a state has a radius of 18. */
#pragma once

#include <glib.h>
#include <math.h>

#define REINS_STATE_RADIUS 18.0

typedef struct {
  double x, y;
} ReinsPoint;

static inline ReinsPoint
reins_point_add(ReinsPoint a, ReinsPoint b)
{
  return (ReinsPoint){a.x + b.x, a.y + b.y};
}

static inline ReinsPoint
reins_point_sub(ReinsPoint a, ReinsPoint b)
{
  return (ReinsPoint){a.x - b.x, a.y - b.y};
}

static inline ReinsPoint
reins_point_scale(ReinsPoint a, double factor)
{
  return (ReinsPoint){a.x * factor, a.y * factor};
}

/* @from moved by @distance times @direction. */
static inline ReinsPoint
reins_point_step(ReinsPoint from, ReinsPoint direction, double distance)
{
  return reins_point_add(from, reins_point_scale(direction, distance));
}

static inline ReinsPoint
reins_point_mix(ReinsPoint a, ReinsPoint b, double share)
{
  return reins_point_step(a, reins_point_sub(b, a), share);
}

static inline double
reins_point_dot(ReinsPoint a, ReinsPoint b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
reins_point_cross(ReinsPoint a, ReinsPoint b)
{
  return a.x * b.y - a.y * b.x;
}

static inline double
reins_point_length(ReinsPoint a)
{
  return sqrt(reins_point_dot(a, a));
}

static inline double
reins_point_distance(ReinsPoint a, ReinsPoint b)
{
  return reins_point_length(reins_point_sub(a, b));
}

/* The unit vector from @from to @to, or one to the right where they coincide. */
static inline ReinsPoint
reins_point_direction(ReinsPoint from, ReinsPoint to)
{
  double distance = reins_point_distance(from, to);
  return distance > 1e-9 ? reins_point_scale(reins_point_sub(to, from), 1 / distance)
                         : (ReinsPoint){1, 0};
}

/* A quarter turn to the left, as seen on the screen. */
static inline ReinsPoint
reins_point_left(ReinsPoint a)
{
  return (ReinsPoint){a.y, -a.x};
}

static inline ReinsPoint
reins_point_polar(double radians)
{
  return (ReinsPoint){cos(radians), sin(radians)};
}

static inline double
reins_point_segment_distance(ReinsPoint point, ReinsPoint a, ReinsPoint b)
{
  ReinsPoint along = reins_point_sub(b, a);
  double share =
      reins_point_dot(reins_point_sub(point, a), along) / (reins_point_dot(along, along) + 1e-12);
  return reins_point_distance(point, reins_point_step(a, along, CLAMP(share, 0, 1)));
}
