/* Systems of a known shape come out in that shape, and drawings fit the page without faults. Those
 * are found by sampling the finished figure, with none of the layout's code. */
#include "export/request.h"
#include "support/shapes.h"
#include "support/systems.h"

#define SAMPLES 60

static ReinsSystem *
arrange(const char *shape, ReinsPoint room)
{
  g_autoptr(ReinsSystem) system = test_system_shape(shape);
  g_autoptr(GError) trouble = NULL;
  ReinsSystem *placed =
      reins_layout_for(system, REINS_LAYOUT_ALL, &(ReinsLayoutGoal){.room = room}, NULL, &trouble);
  g_assert_no_error(trouble);
  return placed;
}

static ReinsPoint
between(const ReinsSystem *system, guint from, guint to)
{
  return reins_point_sub(reins_system_position(system, to), reins_system_position(system, from));
}

static ReinsPoint
size_of_states(const ReinsSystem *system, guint count)
{
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint v = 0; v < count; v++)
    box = reins_box_include(box, reins_system_position(system, v));
  return reins_box_size(box);
}

static void
test_mesh(void)
{
  g_autoptr(ReinsSystem) mesh = arrange("mesh-49", (ReinsPoint){900, 800});
  double pitch = between(mesh, 0, 1).x;
  g_assert_cmpfloat(pitch, >, 60);
  for (guint v = 0; v < 49; v++) {
    g_assert_cmpfloat_with_epsilon(between(mesh, 0, v).x, pitch * (v % 7), 4);
    g_assert_cmpfloat_with_epsilon(between(mesh, 0, v).y, pitch * floor(v / 7.0), 4);
  }
}

static void
test_ring(void)
{
  g_autoptr(ReinsSystem) ring = arrange("ring-16", (ReinsPoint){900, 640});
  test_assert_on_circle(ring, 16);
  for (guint v = 0; v < 16; v++)
    g_assert_cmpfloat(reins_point_cross(between(ring, v, (v + 1) % 16),
                                        between(ring, (v + 1) % 16, (v + 2) % 16)),
                      >, 0);
}

static void
test_wheel(void)
{
  g_autoptr(ReinsSystem) wheel = arrange("wheel-13", (ReinsPoint){900, 640});
  test_assert_on_circle(wheel, 12);
  for (guint v = 0; v < 6; v++)
    g_assert_cmpfloat(reins_point_distance(between(wheel, v, 12), between(wheel, 12, v + 6)), <, 2);
}

/* Each parent is over the middle of its children, and each level is in one line. */
static void
test_tree(void)
{
  g_autoptr(ReinsSystem) tree = arrange("tree-15", (ReinsPoint){900, 450});
  for (guint v = 0; v < 7; v++) {
    ReinsPoint first = between(tree, v, 2 * v + 1), second = between(tree, v, 2 * v + 2);
    g_assert_cmpfloat(first.x, <, 0);
    g_assert_cmpfloat_with_epsilon(first.x, -second.x, 1.5);
    g_assert_cmpfloat(first.y, >, 50);
    g_assert_cmpfloat(first.y, ==, second.y);
  }
  g_assert_cmpfloat(between(tree, 7, 14).y, ==, 0);
}

/* It runs along a row, steps down, and runs back. */
static void
test_chain(void)
{
  for (int tall = FALSE; tall <= TRUE; tall++) {
    ReinsPoint room = tall ? (ReinsPoint){500, 900} : (ReinsPoint){1100, 400};
    g_autoptr(ReinsSystem) chain = arrange("chain-30", room);
    double sense = 1;
    for (guint v = 1; v < 30; v++) {
      ReinsPoint step = between(chain, v - 1, v);
      g_assert_true((step.y == 0 && step.x * sense > 0) || (step.x == 0 && step.y > 0));
      sense = step.y > 0 ? -sense : sense;
    }
    g_assert_cmpfloat(size_of_states(chain, 30).x, <, room.x);
    g_assert_cmpfloat(size_of_states(chain, 30).y, <, room.y);
  }
}

static void
test_network_takes_the_shape(void)
{
  g_autoptr(ReinsSystem) wide = arrange("hubs-40", (ReinsPoint){1200, 400});
  g_autoptr(ReinsSystem) tall = arrange("hubs-40", (ReinsPoint){400, 1200});
  g_assert_cmpfloat(size_of_states(wide, 40).x, >, 2 * size_of_states(wide, 40).y);
  g_assert_cmpfloat(size_of_states(tall, 40).y, >, 2 * size_of_states(tall, 40).x);
}

/* One request serves a preview whose options change. */
static void
test_export_follows_the_page(void)
{
  g_autoptr(ReinsSystem) drawing = arrange("chain-30", (ReinsPoint){3500, 200});
  g_autoptr(ReinsExportRequest) request = reins_export_request_new(drawing);
  request->has_question = TRUE;
  ReinsExportOptions options = {.print = {.width = REINS_ONE_COLUMN_WIDTH, .fit = TRUE}};
  g_assert_true(reins_export_request_prepare(request, &options, NULL, NULL, NULL));
  ReinsPoint size = size_of_states(request->geometry->system, 30);
  g_assert_cmpfloat(size.y, >, size.x);

  options.view = REINS_EXPORT_SLIDES;
  g_assert_true(reins_export_request_prepare(request, &options, NULL, NULL, NULL));
  size = size_of_states(request->geometry->system, 30);
  g_assert_cmpfloat(size.x, >, size.y);
  g_assert_cmpfloat(size.x, <, 700);

  options.print.fit = FALSE;
  g_assert_true(reins_export_request_prepare(request, &options, NULL, NULL, NULL));
  g_assert_cmpfloat(size_of_states(request->geometry->system, 30).x, ==,
                    size_of_states(drawing, 30).x);
}

static guint
count_faults(const ReinsFigure *figure, const ReinsShape *node)
{
  guint count = 0;
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *other = reins_figure_shape(figure, i);
    if (other == node || !reins_box_overlaps(node->box, other->box))
      continue;
    double least = INFINITY;
    for (int s = 0; other->kind == REINS_SHAPE_ARROW && s <= SAMPLES; s++)
      least = fmin(least, reins_outline_distance(
                              &node->outline, reins_bezier_at(&other->curve, (double)s / SAMPLES)));
    for (int s = 0; other->kind == REINS_SHAPE_NODE && s < SAMPLES; s++) {
      ReinsPoint rim = reins_point_polar(2 * G_PI * s / SAMPLES), half = other->outline.half;
      least = fmin(least, reins_outline_distance(
                              &node->outline,
                              reins_point_add(other->outline.centre,
                                              (ReinsPoint){half.x * rim.x, half.y * rim.y})));
    }
    count += least < -0.5;
  }
  return count;
}

/* No vertex may be on another, or have an arc through it. */
static ReinsFigure *
draw_without_faults(const ReinsSystem *placed)
{
  g_autoptr(ReinsGeometry) geometry = reins_geometry_new(placed, NULL);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(placed, NULL);
  ReinsFigure *figure = reins_system_figure(geometry, &(ReinsFindings){REINS_SHOW_USUAL, analysis});
  guint n_faults = 0;
  for (guint i = 0; i < figure->shapes->len; i++)
    if (reins_figure_shape(figure, i)->kind == REINS_SHAPE_NODE)
      n_faults += count_faults(figure, reins_figure_shape(figure, i));
  g_assert_cmpuint(n_faults, ==, 0);
  return figure;
}

/* More long names than a page can hold. */
static void
test_in_the_window(gconstpointer shape)
{
  g_autoptr(ReinsSystem) placed = arrange(shape, REINS_USUAL_GOAL.room);
  reins_figure_unref(draw_without_faults(placed));
}

/* Up to 25 states in one column, and more on a page. */
static void
test_on_the_page(gconstpointer shape)
{
  g_autoptr(ReinsSystem) system = test_system_shape(shape);
  gboolean is_small = g_ascii_strtoull(strchr(shape, '-') + 1, NULL, 10) <= 25;
  ReinsExportOptions options = {
      .print = {.width = is_small ? REINS_ONE_COLUMN_WIDTH : REINS_TWO_COLUMN_WIDTH, .fit = TRUE}};
  ReinsLayoutGoal goal = reins_page_goal(&options, system);
  g_autoptr(ReinsSystem) placed = reins_layout_for(system, REINS_LAYOUT_ALL, &goal, NULL, NULL);
  g_autoptr(ReinsFigure) figure = draw_without_faults(placed);
  ReinsSheet sheet;
  g_assert_true(reins_sheet_init(&sheet, figure, &options.print, NULL));
  g_assert_cmpfloat(reins_sheet_smallest_text(&sheet), >, 5.999);
  g_assert_cmpfloat(sheet.size.y / REINS_POINTS_PER_MM, <, is_small ? 130.1 : 230.1);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/shapes/mesh", test_mesh);
  g_test_add_func("/shapes/ring", test_ring);
  g_test_add_func("/shapes/wheel", test_wheel);
  g_test_add_func("/shapes/tree", test_tree);
  g_test_add_func("/shapes/chain", test_chain);
  g_test_add_func("/shapes/network-takes-the-shape", test_network_takes_the_shape);
  g_test_add_func("/shapes/export-follows-the-page", test_export_follows_the_page);
  g_test_add_data_func("/shapes/in-the-window/plant-150", "plant-150", test_in_the_window);
  g_test_add_data_func("/shapes/in-the-window/town-150", "town-150", test_in_the_window);
  for (const char *const *name = test_shape_names; *name; name++) {
    g_autofree char *path = g_strconcat("/shapes/on-the-page/", *name, NULL);
    g_test_add_data_func(path, *name, test_on_the_page);
  }
  return g_test_run();
}
