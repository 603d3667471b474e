#include "figure/bezier.h"

#define TRIM_PRECISION 0.02
#define MOST_TRIM_STEPS 40
#define MOST_CHORDS 32

ReinsBezier
reins_bezier_bowed(ReinsPoint from, ReinsPoint to, double first, double second)
{
  ReinsPoint left = reins_point_left(reins_point_direction(from, to));
  return (ReinsBezier){{from, reins_point_step(reins_point_mix(from, to, 1.0 / 3), left, first),
                        reins_point_step(reins_point_mix(from, to, 2.0 / 3), left, second), to}};
}

/* The curve's polar form, which gives its points and the control points of its parts. */
static ReinsPoint
blossom(const ReinsBezier *self, double a, double b, double c)
{
  ReinsPoint first = reins_point_mix(self->p[0], self->p[1], a),
             second = reins_point_mix(self->p[1], self->p[2], a),
             third = reins_point_mix(self->p[2], self->p[3], a);
  return reins_point_mix(reins_point_mix(first, second, b), reins_point_mix(second, third, b), c);
}

ReinsPoint
reins_bezier_at(const ReinsBezier *self, double t)
{
  return blossom(self, t, t, t);
}

ReinsPoint
reins_bezier_tangent(const ReinsBezier *self, double t)
{
  return reins_point_direction(blossom(self, t, t, 0), blossom(self, t, t, 1));
}

ReinsBezier
reins_bezier_part(const ReinsBezier *self, double from, double to)
{
  return (ReinsBezier){{blossom(self, from, from, from), blossom(self, from, from, to),
                        blossom(self, from, to, to), blossom(self, to, to, to)}};
}

/* Walks from the end at @t in @direction, by steps too short to pass the outline's rim. */
static double
find_rim(const ReinsBezier *self, const ReinsOutline *outline, double t, double direction,
         double top_speed)
{
  for (int step = 0; step < MOST_TRIM_STEPS && t >= 0 && t <= 1; step++) {
    double depth = -reins_outline_distance(outline, reins_bezier_at(self, t));
    if (depth < TRIM_PRECISION)
      break;
    t += direction * depth / top_speed;
  }
  return CLAMP(t, 0, 1);
}

ReinsBezier
reins_bezier_trim(const ReinsBezier *self, const ReinsOutline *start, const ReinsOutline *end)
{
  double top_speed = 1e-6;
  for (int i = 0; i < 3; i++)
    top_speed = MAX(top_speed, 3 * reins_point_distance(self->p[i], self->p[i + 1]));
  double from = find_rim(self, start, 0, 1, top_speed), to = find_rim(self, end, 1, -1, top_speed);
  /* Where the outlines overlap, a stub keeps the direction. */
  return from < to ? reins_bezier_part(self, from, to) : reins_bezier_part(self, 0.45, 0.55);
}

static double
bulge(const ReinsBezier *self)
{
  return MAX(reins_point_segment_distance(self->p[1], self->p[0], self->p[3]),
             reins_point_segment_distance(self->p[2], self->p[0], self->p[3]));
}

gboolean
reins_bezier_is_straight(const ReinsBezier *self)
{
  return bulge(self) < 0.01;
}

guint
reins_bezier_n_chords(const ReinsBezier *self)
{
  return (guint)MIN(1 + 1.6 * sqrt(bulge(self)), MOST_CHORDS);
}

ReinsBox
reins_bezier_box(const ReinsBezier *self)
{
  ReinsBox box = reins_box_between(self->p[0], self->p[3]);
  guint n = reins_bezier_n_chords(self);
  for (guint i = 1; i < n; i++)
    box = reins_box_include(box, reins_bezier_at(self, (double)i / n));
  return box;
}

double
reins_bezier_distance(const ReinsBezier *self, ReinsPoint point)
{
  guint n = reins_bezier_n_chords(self);
  double least = INFINITY;
  ReinsPoint from = self->p[0];
  for (guint i = 1; i <= n; i++) {
    ReinsPoint to = reins_bezier_at(self, (double)i / n);
    least = fmin(least, reins_point_segment_distance(point, from, to));
    from = to;
  }
  return least;
}
