/* Editing a drawing whose dedicated inputs are stubs. */
#include "document/alignment.h"
#include "document/document.h"
#include "document/edits.h"
#include "document/fragment.h"
#include "document/stub-edits.h"
#include "figure/drawing/conventions.h"
#include "support/systems.h"

#define N_STATES 9

/* States in a row, of which the first @n_links have an input that lies on them. */
static ReinsDocument *
open_row(guint n_links)
{
  g_autoptr(ReinsSystem) system = test_system_bare(N_STATES, N_STATES);
  for (guint v = 0; v < 2 * N_STATES; v++)
    reins_system_set_position(system, v, (ReinsPoint){200.0 * (v % N_STATES), 0});
  for (guint i = 0; i < n_links; i++)
    reins_system_add_arc(system, &(ReinsArc){N_STATES + i, i, 1});
  ReinsDocument *document = reins_document_new();
  reins_document_replace(document, system, &(ReinsOrigin){NULL}, FALSE);
  return document;
}

static ReinsPoint
position(ReinsDocument *document, guint vertex)
{
  return reins_system_position(reins_document_get_system(document), vertex);
}

static void
test_an_input_moves_with_its_state(void)
{
  g_autoptr(ReinsDocument) document = open_row(N_STATES);
  g_autoptr(ReinsItemSet) picks = reins_item_set_new_one((ReinsItem){REINS_VERTICES, 2});
  for (int repeat = 0; repeat < 2; repeat++) {
    g_autoptr(ReinsSystem) edited = reins_document_begin(document);
    reins_edit_move(edited, picks, (ReinsPoint){0, 150});
    reins_document_commit_repeat(document, "move", edited);
  }
  g_assert_cmpfloat(position(document, N_STATES + 2).y, ==, 300);
  g_assert_cmpfloat(position(document, N_STATES + 3).y, ==, 0);
  while (reins_document_get_undo_label(document))
    reins_document_undo(document);
  g_assert_cmpfloat(position(document, N_STATES + 2).y, ==, 0);
}

static void
test_an_input_goes_with_its_state_or_link(void)
{
  for (ReinsTable table = REINS_VERTICES; table <= REINS_ARCS; table++) {
    g_autoptr(ReinsDocument) document = open_row(N_STATES);
    g_autoptr(ReinsItemSet) picks = reins_item_set_new_one((ReinsItem){table, 2});
    reins_document_remove(document, "delete", picks);
    const ReinsSystem *system = reins_document_get_system(document);
    g_assert_cmpuint(reins_system_find_vertex(system, "u3"), ==, REINS_NONE);
    g_assert_cmpuint(reins_system_n_vertices(system), ==, 2 * N_STATES - 2 + (table == REINS_ARCS));
  }
}

static void
test_a_copy_of_a_state_has_its_input(void)
{
  g_autoptr(ReinsDocument) document = open_row(N_STATES);
  g_autoptr(ReinsItemSet) picks = reins_item_set_new_one((ReinsItem){REINS_VERTICES, 2});
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(reins_document_get_system(document), picks);
  g_autofree char *link = reins_system_describe_arc(fragment, 0);
  g_assert_cmpstr(link, ==, "u3 → x3");
}

static void
test_a_named_input_comes_out(void)
{
  g_autoptr(ReinsDocument) document = open_row(N_STATES);
  g_autoptr(ReinsSystem) edited = reins_document_begin(document);
  reins_edit_rename(edited, N_STATES + 2, "pump", NULL);
  reins_document_commit(document, "rename", edited);
  for (guint v = 0; v < N_STATES; v++)
    g_assert_cmpfloat(reins_point_distance(position(document, v), position(document, N_STATES + 2)),
                      >, 50);
  g_assert_cmpfloat(reins_point_distance(position(document, 2), position(document, N_STATES + 2)),
                    <, 100);
}

/* Each pair is the links that there are and those that are added, across the threshold. */
static void
test_only_an_edit_in_bulk_switches_to_stubs(void)
{
  static const guint cases[][2] = {{7, 1}, {0, 9}};
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsDocument) document = open_row(cases[i][0]);
    g_autoptr(ReinsSystem) edited = reins_document_begin(document);
    for (guint v = cases[i][0]; v < cases[i][0] + cases[i][1]; v++)
      reins_edit_add_arc(edited, N_STATES + v, v, NULL);
    reins_document_commit(document, "add", edited);
    g_assert_cmpint(reins_convention_is_on(reins_document_get_system(document), REINS_STUBS), ==,
                    cases[i][1] > 1);
  }
}

static void
test_switching_off_keeps_only_free_places(void)
{
  g_autoptr(ReinsDocument) document = open_row(N_STATES);
  g_autoptr(ReinsSystem) edited = reins_document_begin(document);
  reins_edit_turn_stub(edited, 0, (ReinsPoint){1, -500});
  reins_edit_show_stubs(edited, FALSE);
  g_assert_true(reins_system_vertex(edited, N_STATES)->placed);
  g_assert_cmpfloat(reins_system_position(edited, N_STATES).y, <, -50);
  g_assert_false(reins_system_vertex(edited, N_STATES + 1)->placed);
}

static void
test_unseen_inputs_take_no_place_in_a_row(void)
{
  g_autoptr(ReinsDocument) document = open_row(N_STATES);
  g_autoptr(ReinsSystem) edited = reins_document_begin(document);
  g_autoptr(ReinsItemSet) all = reins_item_set_new_added(edited, NULL);
  reins_edit_distribute(edited, all, REINS_AXIS_X);
  g_assert_false(reins_document_commit(document, "distribute", edited));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/stubs/move", test_an_input_moves_with_its_state);
  g_test_add_func("/stubs/delete", test_an_input_goes_with_its_state_or_link);
  g_test_add_func("/stubs/copy", test_a_copy_of_a_state_has_its_input);
  g_test_add_func("/stubs/rename", test_a_named_input_comes_out);
  g_test_add_func("/stubs/threshold", test_only_an_edit_in_bulk_switches_to_stubs);
  g_test_add_func("/stubs/off", test_switching_off_keeps_only_free_places);
  g_test_add_func("/stubs/distribute", test_unseen_inputs_take_no_place_in_a_row);
  return g_test_run();
}
