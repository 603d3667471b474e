#include "document/stub-edits.h"

#include "figure/drawing/geometry.h"

#define VERTEX_DISTANCE 80.0
#define LEAST_GAP 8.0
#define N_RINGS 6
#define PLACES_IN_RING 16
/* How much wider a drawing that was laid out for stubs must be to hold their vertices. */
#define SPREAD 1.7
#define TURN_STEP (G_PI / 12)
/* Looking for a free place takes linear time, so it is done for a few vertices only. */
#define MOST_PLACED_AT_ONCE 20
#define MOST_VERTICES_CHECKED 2000

void
reins_item_set_add_stubs(ReinsItemSet *items, const ReinsSystem *system, gboolean by_link)
{
  g_autofree guint *stubs = reins_find_stubs(system);
  g_autofree guint8 *has_vertex = reins_item_set_mark(items, system, REINS_VERTICES);
  g_autofree guint8 *has_arc = reins_item_set_mark(items, system, REINS_ARCS);
  g_array_set_size(items->indices[REINS_VERTICES], 0);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (has_vertex[v] ||
        (stubs[v] != REINS_NONE &&
         (has_vertex[reins_system_state_end(system, stubs[v])] || (by_link && has_arc[stubs[v]]))))
      reins_indices_add(items->indices[REINS_VERTICES], v);
}

ReinsItemSet *
reins_item_set_new_seen(const ReinsItemSet *items, const ReinsSystem *system)
{
  g_autofree guint *stubs = reins_find_stubs(system);
  const GArray *vertices = items->indices[REINS_VERTICES];
  ReinsItemSet *seen = reins_item_set_new();
  for (guint i = 0; i < vertices->len; i++)
    if (stubs[reins_indices_at(vertices, i)] == REINS_NONE)
      reins_indices_add(seen->indices[REINS_VERTICES], reins_indices_at(vertices, i));
  return seen;
}

/* Whether @vertex keeps clear of all others, but for @stubs. */
static gboolean
has_free_place(const ReinsSystem *system, const guint *stubs, guint vertex)
{
  ReinsOutline own = reins_vertex_outline(reins_system_vertex(system, vertex));
  ReinsBox room = reins_box_grow(reins_outline_box(&own), LEAST_GAP);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const ReinsVertex *other = reins_system_vertex(system, v);
    if (v == vertex || stubs[v] != REINS_NONE || !other->placed ||
        fabs(other->y - own.centre.y) > VERTEX_DISTANCE)
      continue;
    ReinsOutline outline = reins_vertex_outline(other);
    if (reins_box_overlaps(reins_outline_box(&outline), room))
      return FALSE;
  }
  return TRUE;
}

/* To the nearest free place, by rings. An input tries the left first, and an output the right. */
static void
move_beside_state(ReinsSystem *system, const guint *stubs, guint vertex, guint state)
{
  double first = reins_system_is_input(system, vertex) ? G_PI : 0;
  for (int tried = 0; tried < N_RINGS * PLACES_IN_RING; tried++) {
    int ring = tried / PLACES_IN_RING, place = tried % PLACES_IN_RING, turns = (place + 1) / 2;
    ReinsPoint away =
        reins_point_polar(first + (place % 2 ? turns : -turns) * 2 * G_PI / PLACES_IN_RING);
    ReinsPoint spot = reins_point_step(reins_system_position(system, state), away,
                                       VERTEX_DISTANCE * (0.8 + 0.25 * ring));
    reins_system_set_position(system, vertex, (ReinsPoint){round(spot.x), round(spot.y)});
    if (has_free_place(system, stubs, vertex))
      return;
  }
}

/* Copies the system at the first change, since it may be shared. */
static ReinsSystem *
writable(ReinsSystem **result, const ReinsSystem *edited)
{
  if (*result == edited) {
    reins_system_unref(*result);
    *result = reins_system_copy(edited);
  }
  return *result;
}

static ReinsPoint
displacement(const ReinsSystem *before, const ReinsSystem *after, guint vertex)
{
  return reins_point_sub(reins_system_position(after, vertex),
                         reins_system_position(before, vertex));
}

ReinsSystem *
reins_stubs_follow_edit(const ReinsSystem *before, const ReinsSystem *edited)
{
  ReinsSystem *result = reins_system_ref(edited);
  gboolean was_on, is_on;
  g_autofree guint *old_stubs = reins_decide_stubs(before, &was_on);
  g_autofree guint *stubs = reins_decide_stubs(edited, &is_on);
  if (was_on != is_on && reins_system_n_arcs(edited) <= reins_system_n_arcs(before) + 1 &&
      g_strcmp0(reins_system_get_property(before, REINS_CONVENTIONS_PROPERTY),
                reins_system_get_property(edited, REINS_CONVENTIONS_PROPERTY)) == 0) {
    reins_convention_remember(writable(&result, edited), REINS_STUBS, was_on);
    g_free(stubs);
    stubs = reins_find_stubs(result);
  }
  if (!was_on)
    return result;

  guint n_placed = 0, count = MIN(reins_system_n_vertices(before), reins_system_n_vertices(edited));
  for (guint v = 0; v < count; v++) {
    if (old_stubs[v] == REINS_NONE)
      continue;
    guint state = reins_system_state_end(before, old_stubs[v]);
    ReinsPoint moved = displacement(before, edited, state);
    if (reins_point_length(moved) > 0 && reins_point_length(displacement(before, edited, v)) == 0)
      reins_system_set_position(writable(&result, edited), v,
                                reins_point_add(reins_system_position(edited, v), moved));
    if (stubs[v] != REINS_NONE || n_placed++ >= MOST_PLACED_AT_ONCE ||
        has_free_place(result, stubs, v))
      continue;
    move_beside_state(writable(&result, edited), stubs, v, state);
  }
  return result;
}

void
reins_edit_turn_stub(ReinsSystem *system, guint link, ReinsPoint point)
{
  ReinsPoint centre = reins_system_position(system, reins_system_state_end(system, link));
  double radians = TURN_STEP * round(atan2(point.y - centre.y, point.x - centre.x) / TURN_STEP);
  ReinsPoint place = reins_point_step(centre, reins_point_polar(radians), VERTEX_DISTANCE);
  reins_system_set_position(system, reins_system_terminal_end(system, link),
                            (ReinsPoint){round(place.x), round(place.y)});
  reins_system_arc(system, link)->flags |= REINS_ARC_BENT;
  reins_system_arc(system, link)->bend = 0;
}

static void
spread(ReinsSystem *system)
{
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    ReinsPoint at = reins_point_scale(reins_system_position(system, v), SPREAD);
    if (reins_system_vertex(system, v)->placed)
      reins_system_set_position(system, v, (ReinsPoint){round(at.x), round(at.y)});
  }
  for (guint i = 0; i < reins_system_n_notes(system); i++) {
    ReinsNote *note = reins_system_note(system, i);
    note->x = CLAMP(round(SPREAD * note->x), -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
    note->y = CLAMP(round(SPREAD * note->y), -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
  }
}

void
reins_edit_show_stubs(ReinsSystem *system, gboolean on)
{
  g_autofree guint *stubs = reins_find_stubs(system);
  guint n_unplaced = 0, n_states = 0;
  reins_convention_remember(system, REINS_STUBS, on);
  for (guint v = 0; !on && v < reins_system_n_vertices(system); v++) {
    if (stubs[v] == REINS_NONE)
      continue;
    reins_system_vertex(system, v)->placed =
        reins_system_n_vertices(system) <= MOST_VERTICES_CHECKED &&
        has_free_place(system, stubs, v);
    n_unplaced += !reins_system_vertex(system, v)->placed;
    stubs[v] = REINS_NONE;
  }
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    n_states += reins_system_is_state(system, v);
  if (2 * n_unplaced > n_states)
    spread(system);
}
