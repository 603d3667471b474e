#include "analysis/scc.h"
#include "base/error.h"
#include "base/point.h"
#include "figure/drawing/conventions.h"
#include "graphviz/client.h"
#include "layout/layout.h"
#include "support/shapes.h"
#include "support/systems.h"

#include <glib/gstdio.h>

static ReinsSystem *
lay_out(const ReinsSystem *system, ReinsLayoutMode mode)
{
  g_autoptr(GError) trouble = NULL;
  ReinsSystem *result = reins_layout(system, mode, NULL, &trouble);
  g_assert_no_error(trouble);
  g_assert_true(reins_system_is_placed(result));
  g_assert_true(reins_system_same_structure(system, result));
  return result;
}

static double
distance(const ReinsSystem *system, guint a, guint b)
{
  return reins_point_distance(reins_system_position(system, a), reins_system_position(system, b));
}

static void
assert_apart(const ReinsSystem *system)
{
  g_autofree guint *stub = reins_find_stubs(system);
  for (guint a = 0; a < reins_system_n_vertices(system); a++)
    for (guint b = 0; b < a; b++)
      if (stub[a] == REINS_NONE && stub[b] == REINS_NONE)
        g_assert_cmpfloat(distance(system, a, b), >, 2 * REINS_STATE_RADIUS + 8);
}

/* Edges between SCCs run in the direction @flow. */
static void
assert_layered(const ReinsSystem *system, ReinsPoint flow)
{
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, NULL);
  g_autoptr(ReinsSccs) sccs = reins_sccs_new(digraph);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    if (!reins_system_is_link(system, a) &&
        sccs->of_vertex[arc->tail] != sccs->of_vertex[arc->head])
      g_assert_cmpfloat(reins_point_dot(reins_system_position(system, arc->tail), flow), <,
                        reins_point_dot(reins_system_position(system, arc->head), flow));
  }
}

/* No state lies in another SCC's bounding box. */
static void
assert_in_blocks(const ReinsSystem *system)
{
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, NULL);
  g_autoptr(ReinsSccs) sccs = reins_sccs_new(digraph);
  for (guint scc = 0; scc < sccs->count; scc++)
    for (guint v = 0; v < digraph->n_states; v++) {
      guint sides = 0;
      for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++) {
        ReinsPoint offset = reins_point_sub(reins_system_position(system, sccs->members[m]),
                                            reins_system_position(system, v));
        sides |=
            (offset.x <= 0) | (offset.x >= 0) << 1 | (offset.y <= 0) << 2 | (offset.y >= 0) << 3;
      }
      g_assert_cmpint(sides == 0xf, ==, sccs->of_vertex[v] == scc);
    }
}

static void
test_random(void)
{
  static const guint sizes[] = {1, 2, 3, 5, 8, 12, 18, 25, 40, 90, 500};
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);
  for (guint round = 0; round < 2 * G_N_ELEMENTS(sizes); round++) {
    guint n = sizes[round / 2];
    g_autoptr(ReinsSystem) system =
        test_system_random(rand, &(Recipe){n, n / 2 + 1, 2 * n, n / 2 + 1});
    g_autoptr(ReinsSystem) result =
        lay_out(system, round % 2 ? REINS_LAYOUT_ALL : REINS_LAYOUT_MISSING_PLAIN);
    assert_apart(result);
    if (round % 2 && n < 500)
      continue;
    assert_layered(result, (ReinsPoint){1, 0});
    assert_in_blocks(result);
    for (guint a = 0; a < reins_system_n_arcs(result); a++)
      if (reins_system_is_link(result, a))
        g_assert_cmpfloat(
            distance(result, reins_system_arc(result, a)->tail, reins_system_arc(result, a)->head),
            <, 330);
  }
}

static void
test_named_styles(void)
{
  static const guint sizes[] = {1, 2, 4, 9, 20, 50, 500};
  g_autoptr(GRand) rand = g_rand_new_with_seed(6);
  for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
    guint n = sizes[i];
    g_autoptr(ReinsSystem) system =
        test_system_random(rand, &(Recipe){n, n / 3 + 1, 3 * n / 2, n / 2 + 1});
    for (ReinsLayoutStyle style = REINS_LAYOUT_ACROSS; style <= REINS_LAYOUT_CIRCULAR; style++) {
      g_autoptr(GError) trouble = NULL;
      g_autoptr(ReinsSystem) result = reins_layout_for(
          system, REINS_LAYOUT_ALL, &(ReinsLayoutGoal){style, {900, 600}}, NULL, &trouble);
      g_assert_no_error(trouble);
      assert_apart(result);
      if (style == REINS_LAYOUT_ACROSS || style == REINS_LAYOUT_DOWN)
        assert_layered(result,
                       (ReinsPoint){style == REINS_LAYOUT_ACROSS, style == REINS_LAYOUT_DOWN});
      if (style == REINS_LAYOUT_CIRCULAR)
        test_assert_on_circle(result, n);
    }
  }
}

/* Once by the search, and once by settling beside states that have their places. */
static void
test_outputs_go_downstream(void)
{
  g_autoptr(ReinsSystem) system = test_system_parse("u1>x1 x1>x2");
  guint state = reins_system_find_vertex(system, "x2");
  guint output = reins_system_add_vertex(system, &(ReinsVertex){"y1", .kind = REINS_OUTPUT});
  reins_system_add_arc(system, &(ReinsArc){state, output, 1});
  g_autoptr(ReinsSystem) whole = lay_out(system, REINS_LAYOUT_ALL);
  g_assert_cmpfloat(reins_system_vertex(whole, output)->x, >,
                    reins_system_vertex(whole, state)->x + 50);

  reins_system_set_position(system, reins_system_find_vertex(system, "x1"), (ReinsPoint){0, 0});
  reins_system_set_position(system, state, (ReinsPoint){0, 120});
  g_autoptr(ReinsSystem) rest = lay_out(system, REINS_LAYOUT_MISSING);
  g_assert_cmpfloat(reins_system_vertex(rest, output)->x, >, 50);
  g_assert_cmpfloat(reins_system_vertex(rest, reins_system_find_vertex(rest, "u1"))->x, <, -50);
}

static void
test_positions_stay(void)
{
  g_autoptr(ReinsSystem) system = test_system_example("paper-example");
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    reins_system_vertex(system, v)->placed = FALSE;
  reins_system_set_position(system, 0, (ReinsPoint){-12.25, 7});
  reins_system_set_position(system, 6, (ReinsPoint){300, 7.5});
  g_autoptr(ReinsSystem) result = lay_out(system, REINS_LAYOUT_MISSING);
  g_assert_cmpfloat(reins_system_vertex(result, 0)->x, ==, -12.25);
  g_assert_cmpfloat(reins_system_vertex(result, 6)->y, ==, 7.5);
  assert_apart(result);
}

static void
test_notes_move_clear(void)
{
  g_autoptr(ReinsSystem) system = test_system_parse("u1>x1 x1>x2 x2>x3 x3>x1");
  reins_system_add_note(system, &(ReinsNote){"far away", .x = -900, .y = 100});
  reins_system_add_note(system, &(ReinsNote){"in the\nway", .x = 150, .y = 80});
  reins_system_add_note(system, &(ReinsNote){"this too", .x = 100, .y = 90});
  g_autoptr(ReinsSystem) result = lay_out(system, REINS_LAYOUT_ALL);
  g_assert_cmpfloat(reins_system_note(result, 0)->x, ==, -900);
  g_assert_cmpfloat(reins_system_note(result, 0)->y, ==, 100);
  for (guint v = 0; v < reins_system_n_vertices(result); v++)
    g_assert_cmpfloat(reins_system_note(result, 1)->y, >, reins_system_vertex(result, v)->y + 60);
  g_assert_cmpfloat(reins_system_note(result, 2)->y, >, reins_system_note(result, 1)->y + 30);

  g_autoptr(ReinsSystem) again = lay_out(result, REINS_LAYOUT_ALL);
  g_assert_cmpfloat(reins_system_note(again, 1)->y, ==, reins_system_note(result, 1)->y);
}

static void
test_repeatable(void)
{
  g_autoptr(ReinsSystem) system = test_system_example("paper-example");
  g_autoptr(ReinsSystem) first = lay_out(system, REINS_LAYOUT_ALL);
  g_autoptr(ReinsSystem) second = lay_out(first, REINS_LAYOUT_ALL);
  g_autofree char *first_text = test_system_text(first);
  g_autofree char *second_text = test_system_text(second);
  g_assert_cmpstr(first_text, ==, second_text);
}

static void
remove_fake_helper(gpointer path)
{
  g_autofree char *folder = g_path_get_dirname(path);
  g_unlink(path);
  g_rmdir(folder);
  g_free(path);
}

/* Puts a shell script in the helper's place. NULL leaves nothing there. */
static void
fake_helper(const char *script)
{
  g_autofree char *folder = g_dir_make_tmp("reins-test-XXXXXX", NULL);
  char *path = g_build_filename(folder, "helper", NULL);
  g_test_queue_destroy(remove_fake_helper, path);
  g_autofree char *text = g_strconcat("#!/bin/sh\n", script, NULL);
  if (script)
    g_assert_true(g_file_set_contents_full(path, text, -1, 0, 0700, NULL));
  g_setenv("REINS_GRAPHVIZ_HELPER", path, TRUE);
}

static void
test_broken_helper(void)
{
  static const char *const cases[][2] = {{NULL, "could not be started"},
                                         {"kill -9 $$", "died"},
                                         {"exit 7", "status 7"},
                                         {"echo nonsense", "no usable layout"}};
  g_autoptr(ReinsSystem) system = test_system_example("paper-example");
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) trouble = NULL;
    fake_helper(cases[i][0]);
    g_autoptr(ReinsSystem) result = reins_layout(system, REINS_LAYOUT_ALL, NULL, &trouble);
    g_assert_error(trouble, REINS_ERROR, REINS_ERROR_GRAPHVIZ);
    g_assert_nonnull(strstr(trouble->message, cases[i][1]));
    assert_apart(result);
  }
}

static void
test_hanging_helper(void)
{
  g_autoptr(GError) error = NULL;
  fake_helper("exec sleep 1000");
  g_assert_null(reins_graphviz_call("layout", g_variant_new_byte(0), "y", 0.05, NULL, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT);

  g_autoptr(ReinsSystem) system = test_system_example("paper-example");
  g_autoptr(ReinsProgress) progress = reins_progress_new();
  reins_progress_set_time_limit(progress, 0.05);
  g_assert_null(reins_layout(system, REINS_LAYOUT_ALL, progress, NULL));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/random", test_random);
  g_test_add_func("/layout/named-styles", test_named_styles);
  g_test_add_func("/layout/outputs-go-downstream", test_outputs_go_downstream);
  g_test_add_func("/layout/positions-stay", test_positions_stay);
  g_test_add_func("/layout/notes-move-clear", test_notes_move_clear);
  g_test_add_func("/layout/repeatable", test_repeatable);
  g_test_add_func("/layout/broken-helper", test_broken_helper);
  g_test_add_func("/layout/hanging-helper", test_hanging_helper);
  return g_test_run();
}
