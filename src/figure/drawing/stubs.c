#include "figure/drawing/stubs.h"

#include "figure/drawing/terminal-costs.h"

#define DIRECTIONS 24
#define LABEL_GAP 2.5
#define SHAFT_HALF_WIDTH 3.5
#define END_SPACING 0.7 /* radians */

typedef struct {
  ReinsGeometry *geometry;
  GArray **ends; /* by vertex: where its arcs meet its rim; NULL beyond some care */
} Placer;

ReinsBezier
reins_stub_curve(const ReinsOutline *state, ReinsPoint away, gboolean points_in)
{
  /* Sphere tracing, from outside: a step by the distance never passes the rim. */
  ReinsPoint rim = reins_point_step(state->centre, away, state->half.x + state->half.y);
  for (int i = 0; i < 40 && reins_outline_distance(state, rim) > 0.01; i++)
    rim = reins_point_step(rim, away, -reins_outline_distance(state, rim));
  ReinsPoint outer = reins_point_step(rim, away, REINS_STUB_LENGTH);
  return points_in ? reins_bezier_bowed(outer, rim, 0, 0) : reins_bezier_bowed(rim, outer, 0, 0);
}

static ReinsBox
label_beyond(ReinsPoint outer, ReinsPoint away, ReinsPoint half)
{
  double reach = fmin((half.x + LABEL_GAP) / fmax(fabs(away.x), 1e-6),
                      (half.y + LABEL_GAP + 1) / fmax(fabs(away.y), 1e-6));
  return reins_box_around(reins_point_step(outer, away, reach), half);
}

static double
price_of_crowding(const GArray *ends, ReinsPoint rim)
{
  double price = 0;
  for (guint i = 0; i < ends->len; i++)
    price += fmax(0, 1 - reins_point_distance(rim, g_array_index(ends, ReinsPoint, i)) /
                             (END_SPACING * REINS_STATE_RADIUS));
  return price;
}

/* Other things being equal, inputs come from the left and outputs go to the right, and then from
 * above and to below. */
static ReinsPoint
choose_direction(const Placer *self, guint link, gboolean points_in, const ReinsPoint *label_half)
{
  const ReinsGeometry *geometry = self->geometry;
  guint state = reins_system_state_end(geometry->system, link);
  const ReinsOutline *outline = &geometry->outlines[state];
  double sense = points_in ? -1 : 1, best_price = INFINITY;
  ReinsPoint best = {sense, 0};
  if (!self->ends)
    return best;
  g_autoptr(GArray) near = reins_obstacles_near(
      geometry->obstacles,
      reins_box_grow(reins_outline_box(outline), REINS_STUB_LENGTH + REINS_OBSTACLE_REACH +
                                                     (label_half ? 2 * label_half->x + 4 : 4)));
  for (int i = 0; i < DIRECTIONS; i++) {
    ReinsPoint away = reins_point_polar(2 * G_PI * i / DIRECTIONS);
    ReinsBezier out = reins_stub_curve(outline, away, FALSE);
    double price = 9 * (1 - sense * away.x) + 3 * (1 - sense * away.y) + (i % 3 ? 6 : 0) +
                   (i % 6 ? 3 : 0) + 300 * price_of_crowding(self->ends[state], out.p[0]);
    for (int part = 2; part <= 3 && price < best_price; part++)
      price += reins_obstacles_price(
          near, reins_box_grow((ReinsBox){out.p[part], out.p[part]}, SHAFT_HALF_WIDTH), REINS_NONE);
    if (label_half && price < best_price)
      price += reins_obstacles_price(near, label_beyond(out.p[3], away, *label_half), REINS_NONE);
    if (price < best_price) {
      best_price = price;
      best = away;
    }
  }
  return best;
}

static void
place_stub(Placer *self, guint terminal)
{
  ReinsGeometry *geometry = self->geometry;
  const ReinsSystem *system = geometry->system;
  guint link = geometry->stubs[terminal], state = reins_system_state_end(system, link);
  const ReinsArc *arc = reins_system_arc(system, link);
  gboolean points_in = arc->head == state, has_label = reins_geometry_has_label(geometry, link);
  /* The two costs stand in a row, as "1+40". */
  ReinsPoint half = reins_cost_label_half_size(arc->cost);
  ReinsPoint second = reins_terminal_cost_half_size(reins_system_vertex(system, terminal)->cost);
  double first_width = has_label || second.x == 0 ? half.x : 0;
  half.x = first_width + second.x;
  has_label |= second.x > 0;
  ReinsPoint away = arc->flags & REINS_ARC_BENT
                        ? reins_point_direction(reins_system_position(system, state),
                                                reins_system_position(system, terminal))
                        : choose_direction(self, link, points_in, has_label ? &half : NULL);

  ReinsBezier *curve = &geometry->curves[link];
  *curve = reins_stub_curve(&geometry->outlines[state], away, points_in);
  ReinsPoint outer = curve->p[points_in ? 0 : 3];
  ReinsBox label = label_beyond(outer, away, half);
  geometry->labels[link] = reins_point_add(reins_box_centre(label), (ReinsPoint){-second.x, 0});
  geometry->terminal_labels[terminal] =
      reins_point_add(reins_box_centre(label), (ReinsPoint){first_width, 0});
  geometry->outlines[terminal] = (ReinsOutline){outer};
  if (!self->ends)
    return;
  g_array_append_val(self->ends[state], curve->p[points_in ? 3 : 0]);
  reins_obstacles_add_arc(geometry->obstacles, curve, link, TRUE);
  if (has_label)
    reins_obstacles_add_text(geometry->obstacles, label, link);
}

static GPtrArray *
list_ends(const ReinsGeometry *geometry)
{
  const ReinsSystem *system = geometry->system;
  GPtrArray *ends = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    g_ptr_array_add(ends, g_array_new(FALSE, FALSE, sizeof(ReinsPoint)));
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (!reins_geometry_is_stub(geometry, a)) {
      g_array_append_val(ends->pdata[reins_system_arc(system, a)->tail], geometry->curves[a].p[0]);
      g_array_append_val(ends->pdata[reins_system_arc(system, a)->head], geometry->curves[a].p[3]);
    }
  return ends;
}

void
reins_place_stubs(ReinsGeometry *geometry, ReinsProgress *progress)
{
  if (!geometry->conventions.on[REINS_STUBS])
    return;
  g_autoptr(GPtrArray) ends =
      geometry->size <= REINS_MOST_FOR_SOME_CARE ? list_ends(geometry) : NULL;
  Placer placer = {geometry, ends ? (GArray **)ends->pdata : NULL};
  for (guint v = 0; v < reins_system_n_vertices(geometry->system); v++)
    if (geometry->stubs[v] != REINS_NONE && !reins_progress_stopped(progress))
      place_stub(&placer, v);
}
