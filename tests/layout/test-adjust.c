#include "base/error.h"
#include "figure/drawing/conventions.h"
#include "figure/drawing/geometry.h"
#include "layout/adjust.h"
#include "support/shapes.h"
#include "support/systems.h"

static ReinsSystem *
arranged(const char *shape)
{
  g_autoptr(ReinsSystem) system = test_system_shape(shape);
  return reins_layout(system, REINS_LAYOUT_ALL, NULL, NULL);
}

static double
distance(const ReinsSystem *system, guint a, guint b)
{
  return reins_point_distance(reins_system_position(system, a), reins_system_position(system, b));
}

static double
moved_by(const ReinsSystem *before, const ReinsSystem *after, guint vertex)
{
  return reins_point_distance(reins_system_position(before, vertex),
                              reins_system_position(after, vertex));
}

static void
assert_no_overlap(const ReinsSystem *system)
{
  g_autofree guint *stub = reins_find_stubs(system);
  for (guint a = 0; a < reins_system_n_vertices(system); a++)
    for (guint b = 0; b < a; b++) {
      ReinsOutline one = reins_vertex_outline(reins_system_vertex(system, a)),
                   other = reins_vertex_outline(reins_system_vertex(system, b));
      if (stub[a] == REINS_NONE && stub[b] == REINS_NONE)
        g_assert_false(reins_box_overlaps(reins_outline_box(&one), reins_outline_box(&other)));
    }
}

static void
test_loosen(void)
{
  g_autoptr(ReinsSystem) system = arranged("mesh-16");
  ReinsPoint corner = reins_system_position(system, 0);
  reins_system_add_note(system, &(ReinsNote){"above", .x = corner.x, .y = corner.y - 40});
  g_autoptr(ReinsSystem) loose = reins_layout_scale(system, NULL, 1.25, NULL, NULL);
  for (guint v = 1; v < 16; v++)
    g_assert_cmpfloat_with_epsilon(distance(loose, 0, v), 1.25 * distance(system, 0, v), 1.5);
  g_assert_cmpfloat_with_epsilon(distance(loose, 0, 16), distance(system, 0, 16), 1.5);
  g_assert_cmpfloat_with_epsilon(reins_system_note(loose, 0)->y,
                                 reins_system_vertex(loose, 0)->y - 50, 1.5);
}

static void
test_tighten_stops(void)
{
  static const char *const shapes[] = {"mesh-16", "plant-10", "hubs-20"};
  for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
    g_autoptr(ReinsSystem) system = arranged(shapes[i]);
    g_autoptr(GError) error = NULL;
    guint n_steps = 0;
    for (ReinsSystem *tight; (tight = reins_layout_scale(system, NULL, 0.85, NULL, &error));) {
      reins_system_unref(system);
      system = tight;
      assert_no_overlap(system);
      g_assert_cmpuint(n_steps++, <, 15);
    }
    g_assert_cmpuint(n_steps, >=, 1);
    g_assert_error(error, REINS_ERROR, REINS_ERROR_NOT_APPLICABLE);
  }
}

/* The top two rows of a mesh become a circle, which does not fit where they were. */
static void
test_part(void)
{
  g_autoptr(ReinsSystem) system = arranged("mesh-25");
  guint8 moves[50] = {0};
  memset(moves, TRUE, 10);
  guint inside = reins_system_find_arc(system, 0, 1),
        outside = reins_system_find_arc(system, 23, 24);
  reins_system_arc(system, inside)->flags = reins_system_arc(system, outside)->flags =
      REINS_ARC_BENT;
  g_autoptr(ReinsSystem) result =
      reins_layout_part(system, moves, REINS_LAYOUT_CIRCULAR, NULL, NULL);
  test_assert_on_circle(result, 10);
  assert_no_overlap(result);
  for (guint v = 0; v < 25; v++) {
    g_assert_cmpfloat(moved_by(system, result, v), <=, v < 10 ? 600 : 0);
    g_assert_cmpfloat_with_epsilon(distance(result, v, 25 + v), distance(system, v, 25 + v), 1.5);
  }
  g_assert_cmpint(reins_system_arc(result, inside)->flags, ==, 0);
  g_assert_cmpint(reins_system_arc(result, outside)->flags, ==, REINS_ARC_BENT);

  g_autoptr(ReinsSystem) tight = reins_layout_scale(result, moves, 0.85, NULL, NULL);
  g_assert_cmpfloat(distance(tight, 0, 9), <, distance(result, 0, 9));
  for (guint v = 10; v < 25; v++)
    g_assert_cmpfloat(moved_by(result, tight, v), ==, 0);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/adjust/loosen", test_loosen);
  g_test_add_func("/adjust/tighten-stops", test_tighten_stops);
  g_test_add_func("/adjust/part", test_part);
  return g_test_run();
}
