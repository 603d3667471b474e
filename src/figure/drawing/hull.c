#include "figure/drawing/hull.h"

#define MOST_FOR_TREE 80
#define DETOUR_PRICE 1000.0
/* How far inside the hull's rim an arc stays. */
#define ARC_MARGIN 6.0

static GArray *
points_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(ReinsPoint));
}

static ReinsPoint
point_at(const GArray *points, guint index)
{
  return g_array_index(points, ReinsPoint, index);
}

/* The centres of a state's round corners. */
static void
add_spine(GArray *points, const ReinsOutline *outline)
{
  ReinsPoint inner = {outline->half.x - outline->radius, outline->half.y - outline->radius};
  for (int x = inner.x > 0 ? -1 : 1; x <= 1; x += 2)
    for (int y = inner.y > 0 ? -1 : 1; y <= 1; y += 2) {
      ReinsPoint corner = {outline->centre.x + x * inner.x, outline->centre.y + y * inner.y};
      g_array_append_val(points, corner);
    }
}

/* Stretches the hull over a state's loop, and over its bowed edges within the SCC. */
static void
add_bulges(GArray *points, const ReinsGeometry *geometry, guint state)
{
  const ReinsAdjacency *out = &geometry->digraph->out;
  ReinsPoint centre = geometry->outlines[state].centre;
  for (guint i = out->start[state]; i < out->start[state + 1]; i++) {
    if (geometry->sccs->of_vertex[out->other[i]] != geometry->sccs->of_vertex[state])
      continue;
    const ReinsBezier *curve = &geometry->curves[out->arc[i]];
    ReinsPoint middle = reins_bezier_at(curve, 0.5),
               chord = reins_point_mix(curve->p[0], curve->p[3], 0.5);
    double bulge =
        reins_point_segment_distance(middle, centre, geometry->outlines[out->other[i]].centre);
    if (bulge <= REINS_HULL_REACH - ARC_MARGIN)
      continue;
    ReinsPoint point = reins_point_step(middle, reins_point_direction(middle, chord),
                                        REINS_HULL_REACH - ARC_MARGIN);
    g_array_append_val(points, point);
  }
}

static int
compare_points(gconstpointer a, gconstpointer b)
{
  const ReinsPoint *first = a, *second = b;
  return first->x != second->x ? (first->x > second->x) - (first->x < second->x)
                               : (first->y > second->y) - (first->y < second->y);
}

GArray *
reins_convex_hull(GArray *points)
{
  if (points->len < 3)
    return g_array_ref(points);
  g_array_sort(points, compare_points);
  GArray *hull = points_new();
  for (int side = 0; side < 2; side++) {
    guint base = hull->len;
    for (guint i = 0; i < points->len; i++) {
      ReinsPoint point = point_at(points, side == 0 ? i : points->len - 1 - i);
      while (hull->len >= base + 2 &&
             reins_point_cross(
                 reins_point_sub(point_at(hull, hull->len - 1), point_at(hull, hull->len - 2)),
                 reins_point_sub(point, point_at(hull, hull->len - 2))) <= 0)
        g_array_set_size(hull, hull->len - 1);
      g_array_append_val(hull, point);
    }
    g_array_set_size(hull, hull->len - 1);
  }
  return hull;
}

double
reins_hull_distance(const ReinsPoint *path, guint count, gboolean closed, ReinsPoint point)
{
  double least = reins_point_distance(point, path[0]);
  gboolean inside = closed && count > 2;
  for (guint i = closed ? 0 : 1; i < count; i++) {
    ReinsPoint from = path[(i + count - 1) % count];
    least = fmin(least, reins_point_segment_distance(point, from, path[i]));
    inside &= reins_point_cross(reins_point_sub(path[i], from), reins_point_sub(point, from)) >= 0;
  }
  return inside ? 0 : least;
}

/* The centres of other SCCs' states that the hull would cover. */
static GArray *
find_strangers(const ReinsGeometry *geometry, const ReinsSccs *sccs, guint scc, const GArray *hull)
{
  GArray *strangers = points_new();
  for (guint v = 0; v < reins_system_n_vertices(geometry->system); v++)
    if (sccs->of_vertex[v] != scc && sccs->of_vertex[v] != REINS_NONE &&
        reins_hull_distance((const ReinsPoint *)hull->data, hull->len, TRUE,
                            geometry->outlines[v].centre) <
            REINS_HULL_REACH + REINS_STATE_RADIUS / 2)
      g_array_append_val(strangers, geometry->outlines[v].centre);
  return strangers;
}

static double
price_of_joining(ReinsPoint a, ReinsPoint b, const GArray *strangers)
{
  double price = reins_point_distance(a, b);
  for (guint i = 0; i < strangers->len; i++)
    price += DETOUR_PRICE * (reins_point_segment_distance(point_at(strangers, i), a, b) <
                             REINS_HULL_REACH + REINS_STATE_RADIUS);
  return price;
}

/* Prim's algorithm. Each new point is spliced into the walk as a trip there and back. */
static GArray *
walk_tree(const GArray *points, const GArray *strangers)
{
  g_autofree double *price = g_new(double, points->len);
  g_autofree ReinsPoint *parent = g_new(ReinsPoint, points->len);
  for (guint i = 0; i < points->len; i++) {
    price[i] = INFINITY;
    parent[i] = point_at(points, 0);
  }
  GArray *walk = g_array_append_vals(points_new(), points->data, 1);
  for (guint next = 0; next != REINS_NONE;) {
    ReinsPoint trip[] = {point_at(points, next), parent[next]};
    guint at = 0;
    while (compare_points(&g_array_index(walk, ReinsPoint, at), &trip[1]) != 0)
      at++;
    g_array_insert_vals(walk, at + 1, trip, next == 0 ? 0 : 2);
    price[next] = -1;
    next = REINS_NONE;
    for (guint i = 0; i < points->len; i++) {
      if (price[i] < 0)
        continue;
      double offer = price_of_joining(trip[0], point_at(points, i), strangers);
      if (offer < price[i]) {
        price[i] = offer;
        parent[i] = trip[0];
      }
      if (next == REINS_NONE || price[i] < price[next])
        next = i;
    }
  }
  return walk;
}

GArray *
reins_hull_path(const ReinsGeometry *geometry, guint scc, gboolean *closed)
{
  const ReinsSccs *sccs = geometry->sccs;
  g_autoptr(GArray) spines = points_new();
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
    add_spine(spines, &geometry->outlines[sccs->members[m]]);
  g_autoptr(GArray) points = g_array_copy(spines);
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
    add_bulges(points, geometry, sccs->members[m]);
  g_autoptr(GArray) hull = reins_convex_hull(points);

  *closed = TRUE;
  if (reins_sccs_size(sccs, scc) == 1 || spines->len > MOST_FOR_TREE ||
      geometry->size > REINS_MOST_FOR_FULL_CARE)
    return g_steal_pointer(&hull);
  g_autoptr(GArray) strangers = find_strangers(geometry, sccs, scc, hull);
  *closed = strangers->len == 0;
  return *closed ? g_steal_pointer(&hull) : walk_tree(spines, strangers);
}
