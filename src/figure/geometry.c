#include "figure/geometry.h"

#include "figure/hull.h"
#include "figure/look.h"
#include "figure/routing.h"
#include "system/number.h"

#define INPUT_HALF_SIDE 16.0
#define INPUT_CORNER 2.5
#define NAME_PADDING 4.0
#define LABEL_GAP 3.0
#define LABEL_INK_HEIGHT 0.8 /* digits fill this share of their line */
#define FARTHER_STEP 6.0

ReinsOutline
reins_vertex_outline(const ReinsVertex *vertex)
{
  gboolean is_state = vertex->kind == REINS_STATE;
  double half_height = is_state ? REINS_STATE_RADIUS : INPUT_HALF_SIDE;
  double needed =
      reins_lettering_measure(vertex->name, &reins_look_state.font).x / 2 + NAME_PADDING;
  double half_width =
      needed <= half_height ? half_height : ceil(needed + (is_state ? NAME_PADDING : 1));
  return (ReinsOutline){{vertex->x, vertex->y},
                        {half_width, half_height},
                        is_state ? REINS_STATE_RADIUS : INPUT_CORNER};
}

/* Measured bold, as a chosen link's is. */
static ReinsPoint
label_half_size(const ReinsArc *link)
{
  ReinsPoint size =
      reins_lettering_measure(reins_number_exact(link->cost).text, &reins_look_chosen_link.font);
  return (ReinsPoint){size.x / 2, size.y / 2 * LABEL_INK_HEIGHT};
}

static ReinsPoint
beside(const ReinsBezier *curve, double t, double side, ReinsPoint half, double gap)
{
  ReinsPoint away = reins_point_left(reins_bezier_tangent(curve, t));
  /* Side 1 is above the link, or to its right where it is upright. */
  away = reins_point_scale(away, away.y < -1e-6 || (away.y < 1e-6 && away.x > 0) ? side : -side);
  return reins_point_step(reins_bezier_at(curve, t), away,
                          fabs(away.x) * half.x + fabs(away.y) * half.y + gap);
}

static ReinsPoint
find_label_spot(const ReinsGeometry *self, guint link, ReinsPoint half)
{
  static const double places[] = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9};
  const ReinsBezier *curve = &self->curves[link];
  ReinsBox region = reins_box_grow(reins_bezier_box(curve),
                                   2 * (half.x + half.y + FARTHER_STEP) + REINS_OBSTACLE_REACH);
  g_autoptr(GArray) near = reins_obstacles_near(self->obstacles, region);

  ReinsPoint best = reins_bezier_at(curve, 0.5);
  double best_price = INFINITY;
  for (int farther = 0; farther < 3; farther++)
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(places); i++) {
      double price = 60 * farther + 20 * fabs(places[i / 2] - 0.5) + (double)(i % 2);
      if (price >= best_price)
        continue;
      ReinsPoint centre =
          beside(curve, places[i / 2], i % 2 ? -1 : 1, half, LABEL_GAP + farther * FARTHER_STEP);
      price += reins_obstacles_price(near, reins_box_around(centre, half), link);
      if (price < best_price) {
        best_price = price;
        best = centre;
      }
    }
  return best;
}

static void
place_labels(ReinsGeometry *self, gboolean careful, ReinsProgress *progress)
{
  const ReinsSystem *system = self->system;
  g_autofree guint *obstacle_of = reins_index_map_new(careful ? reins_system_n_arcs(system) : 0);
  /* In the second round the early labels know of the late ones too. */
  int n_rounds = reins_system_size(system) <= REINS_MOST_FOR_FULL_CARE ? 2 : 1;
  for (int round = 0; round < n_rounds; round++)
    for (guint a = 0; a < reins_system_n_arcs(system) && !reins_progress_stopped(progress); a++) {
      if (!reins_system_is_link(system, a))
        continue;
      const ReinsArc *link = reins_system_arc(system, a);
      ReinsPoint half = label_half_size(link);
      if (link->flags & REINS_ARC_LABEL_MOVED)
        self->labels[a] = reins_point_add(reins_bezier_at(&self->curves[a], 0.5),
                                          (ReinsPoint){link->label_x, link->label_y});
      else
        self->labels[a] = careful ? find_label_spot(self, a, half)
                                  : beside(&self->curves[a], 0.5, 1, half, LABEL_GAP);

      ReinsBox box = reins_box_around(self->labels[a], half);
      if (careful && round == 0)
        obstacle_of[a] = reins_obstacles_add_text(self->obstacles, box, a);
      else if (careful)
        g_array_index(self->obstacles, ReinsObstacle, obstacle_of[a]).box = box;
    }
}

/* A hull's corners are the halos of its states, so only its sides are listed. */
static void
list_hull_sides(ReinsGeometry *self, guint scc)
{
  gboolean closed;
  g_autoptr(GArray) path = reins_hull_path(self, scc, &closed);
  for (guint i = 0; path->len > 1 && i < path->len; i++) {
    ReinsPoint from = g_array_index(path, ReinsPoint, i),
               to = g_array_index(path, ReinsPoint, (i + 1) % path->len);
    ReinsPoint outwards =
        reins_point_scale(reins_point_left(reins_point_direction(from, to)), REINS_HULL_REACH);
    reins_obstacles_add_rim(self->obstacles, reins_point_add(from, outwards),
                            reins_point_add(to, outwards));
  }
}

static void
list_obstacles(ReinsGeometry *self)
{
  const ReinsSystem *system = self->system;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    reins_obstacles_add_vertex(
        self->obstacles, &self->outlines[v],
        reins_system_is_state(system, v) ? REINS_HULL_REACH - REINS_STATE_RADIUS : 0);
  for (guint i = 0; i < reins_system_n_notes(system); i++) {
    const ReinsNote *note = reins_system_note(system, i);
    ReinsPoint half =
        reins_point_scale(reins_lettering_measure(note->text, &reins_look_note.font), 0.5);
    reins_obstacles_add_text(self->obstacles,
                             reins_box_around((ReinsPoint){note->x, note->y}, half), REINS_NONE);
  }
  if (reins_system_size(system) > REINS_MOST_FOR_FULL_CARE)
    return;
  for (guint scc = 0; scc < self->sccs->count; scc++)
    list_hull_sides(self, scc);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    reins_obstacles_add_arc(self->obstacles, &self->curves[a], a, reins_system_is_link(system, a));
}

ReinsGeometry *
reins_geometry_new(const ReinsSystem *system, ReinsProgress *progress)
{
  g_autoptr(ReinsGeometry) self = g_atomic_rc_box_new0(ReinsGeometry);
  self->system = reins_system_ref(system);
  self->digraph = reins_digraph_new(system, NULL);
  self->sccs = reins_sccs_new(self->digraph);
  self->outlines = g_new0(ReinsOutline, reins_system_n_vertices(system) + 1);
  self->curves = g_new0(ReinsBezier, reins_system_n_arcs(system) + 1);
  self->labels = g_new0(ReinsPoint, reins_system_n_arcs(system) + 1);
  self->obstacles = reins_obstacles_new();
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    self->outlines[v] = reins_vertex_outline(reins_system_vertex(system, v));

  reins_route_arcs(self, progress);
  gboolean careful = reins_system_size(system) <= REINS_MOST_FOR_SOME_CARE;
  if (careful)
    list_obstacles(self);
  place_labels(self, careful, progress);
  return reins_progress_stopped(progress) ? NULL : g_steal_pointer(&self);
}

ReinsGeometry *
reins_geometry_ref(const ReinsGeometry *self)
{
  return g_atomic_rc_box_acquire((ReinsGeometry *)self);
}

static void
geometry_clear(gpointer data)
{
  ReinsGeometry *self = data;
  reins_system_unref(self->system);
  reins_digraph_free(self->digraph);
  reins_sccs_free(self->sccs);
  g_free(self->outlines);
  g_free(self->curves);
  g_free(self->labels);
  g_array_unref(self->obstacles);
}

void
reins_geometry_unref(ReinsGeometry *self)
{
  g_atomic_rc_box_release_full(self, geometry_clear);
}
