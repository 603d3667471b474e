#include "figure/obstacles.h"

#define COVER_PRICE 5000.0
#define CROSS_PRICE 90.0
#define ARROWHEAD_RADIUS 4.0

GArray *
reins_obstacles_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(ReinsObstacle));
}

void
reins_obstacles_add_vertex(GArray *obstacles, const ReinsOutline *outline, double halo)
{
  ReinsObstacle obstacle = {REINS_OBSTACLE_VERTEX, REINS_NONE, reins_outline_box(outline),
                            .outline = *outline, .halo = halo};
  g_array_append_val(obstacles, obstacle);
}

guint
reins_obstacles_add_text(GArray *obstacles, ReinsBox box, guint arc)
{
  ReinsObstacle obstacle = {REINS_OBSTACLE_TEXT, arc, box};
  g_array_append_val(obstacles, obstacle);
  return obstacles->len - 1;
}

void
reins_obstacles_add_arc(GArray *obstacles, const ReinsBezier *curve, guint arc, gboolean is_link)
{
  guint n = reins_bezier_n_chords(curve);
  for (guint i = 0; i < n; i++) {
    ReinsPoint from = reins_bezier_at(curve, (double)i / n),
               to = reins_bezier_at(curve, (i + 1.0) / n);
    ReinsObstacle obstacle = {is_link ? REINS_OBSTACLE_LINK : REINS_OBSTACLE_EDGE, arc,
                              reins_box_between(from, to), .ends = {from, to}};
    g_array_append_val(obstacles, obstacle);
  }
}

void
reins_obstacles_add_rim(GArray *obstacles, ReinsPoint from, ReinsPoint to)
{
  ReinsObstacle obstacle = {REINS_OBSTACLE_RIM, REINS_NONE, reins_box_between(from, to),
                            .ends = {from, to}};
  g_array_append_val(obstacles, obstacle);
}

GArray *
reins_obstacles_near(const GArray *obstacles, ReinsBox region)
{
  GArray *near = reins_obstacles_new();
  for (guint i = 0; i < obstacles->len; i++)
    if (reins_box_overlaps(g_array_index(obstacles, ReinsObstacle, i).box, region))
      g_array_append_vals(near, &g_array_index(obstacles, ReinsObstacle, i), 1);
  return near;
}

/* The gap between two boxes; negative by their depth of overlap. */
static double
box_gap(ReinsBox a, ReinsBox b)
{
  double x = MAX(a.least.x - b.most.x, b.least.x - a.most.x),
         y = MAX(a.least.y - b.most.y, b.least.y - a.most.y);
  return x > 0 && y > 0 ? reins_point_length((ReinsPoint){x, y}) : MAX(x, y);
}

/* The wider of the gaps along the box's axes and across the segment. */
static double
segment_gap(const ReinsObstacle *segment, ReinsBox label)
{
  ReinsPoint across = reins_point_left(reins_point_direction(segment->ends[0], segment->ends[1]));
  ReinsPoint half = reins_point_scale(reins_box_size(label), 0.5);
  double offset =
      fabs(reins_point_dot(reins_point_sub(reins_box_centre(label), segment->ends[0]), across));
  return fmax(box_gap(segment->box, label),
              offset - fabs(across.x) * half.x - fabs(across.y) * half.y);
}

static double
covering(double gap)
{
  return gap < 1 ? COVER_PRICE * (1 + (1 - gap) / 10) : 0;
}

static double
nearness(double gap, double reach, double price)
{
  return price * CLAMP(1 - gap / reach, 0, 1);
}

static double
price_of(const ReinsObstacle *obstacle, ReinsBox label, guint own_arc)
{
  gboolean is_own = obstacle->arc == own_arc && own_arc != REINS_NONE;
  if (obstacle->kind == REINS_OBSTACLE_VERTEX) {
    double gap = box_gap(reins_box_grow(obstacle->box, -obstacle->outline.radius), label) -
                 obstacle->outline.radius;
    return covering(gap) + nearness(gap, obstacle->halo + 3, 30);
  }
  if (obstacle->kind == REINS_OBSTACLE_TEXT) {
    double gap = box_gap(obstacle->box, label);
    return is_own ? 0 : covering(gap - 1) + nearness(gap, 9, 40);
  }
  double gap = segment_gap(obstacle, label);
  if (obstacle->kind == REINS_OBSTACLE_RIM)
    return nearness(gap, 2, 45);
  double crossing = gap < 1 ? CROSS_PRICE : 0;
  if (is_own)
    return crossing;
  return crossing + (obstacle->kind == REINS_OBSTACLE_LINK
                         ? nearness(gap, REINS_OBSTACLE_REACH, 60)
                         : nearness(gap, 2 * ARROWHEAD_RADIUS, 25));
}

double
reins_obstacles_price(const GArray *obstacles, ReinsBox label, guint own_arc)
{
  ReinsBox region = reins_box_grow(label, REINS_OBSTACLE_REACH);
  double price = 0;
  for (guint i = 0; i < obstacles->len; i++) {
    const ReinsObstacle *obstacle = &g_array_index(obstacles, ReinsObstacle, i);
    if (reins_box_overlaps(obstacle->box, region))
      price += price_of(obstacle, label, own_arc);
  }
  return price;
}
