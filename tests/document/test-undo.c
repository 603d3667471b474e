/* Random edits, undos and redos, compared with a plain list of the texts that the system has had.
 */
#include "document/alignment.h"
#include "document/document.h"
#include "document/edits.h"
#include "document/fragment.h"
#include "formats/load.h"
#include "formats/reins/reins-format.h"
#include "layout/layout.h"
#include "support/systems.h"

#define N_OPERATIONS 20000
#define N_KINDS 19
#define MOST_VERTICES 24

static ReinsItemSet *
pick_at_random(GRand *rand, const ReinsSystem *system)
{
  ReinsItemSet *picks = reins_item_set_new();
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    for (guint n = test_below(rand, 5); n > 0 && system->tables[table]->len > 0; n--)
      reins_item_set_add(picks, (ReinsItem){table, test_below(rand, system->tables[table]->len)});
  return picks;
}

/* FALSE where the edit is refused. */
static gboolean
edit_at_random(GRand *rand, ReinsSystem *system, const ReinsItemSet *picks, guint kind)
{
  static const char *const names[] = {"x1", "u2", "θ₁", "a \"b\" \\", "温度", "tank", ""};
  ReinsPoint point = {g_rand_double_range(rand, -500, 500), g_rand_double_range(rand, -500, 500)};
  guint vertex = test_below(rand, reins_system_n_vertices(system)),
        other = test_below(rand, reins_system_n_vertices(system));
  guint arc = test_below(rand, reins_system_n_arcs(system));
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(system, picks);
  switch (kind) {
  case 0:
    return reins_edit_add_vertex(system, test_below(rand, 3) ? REINS_STATE : REINS_INPUT, point,
                                 NULL) != REINS_NONE;
  case 1:
  case 2:
  case 3:
    return vertex != REINS_NONE && reins_edit_add_arc(system, vertex, other, NULL) != REINS_NONE;
  case 4:
    return vertex != REINS_NONE &&
           reins_edit_rename(system, vertex, names[test_below(rand, G_N_ELEMENTS(names))], NULL);
  case 5:
    return reins_edit_reverse(system, picks, NULL);
  case 6:
    return reins_edit_add_loops(system, picks, NULL);
  case 7:
    return (test_below(rand, 2) ? reins_edit_add_inputs : reins_edit_add_outputs)(system, picks,
                                                                                  NULL);
  case 8:
    return reins_fragment_insert(system, fragment, test_below(rand, 2) ? &point : NULL, NULL, NULL);
  case 9:
    reins_edit_set_cost(system, picks, fabs(point.x));
    break;
  case 10:
    (g_rand_boolean(rand) ? reins_edit_toggle_arcs : reins_edit_toggle_required)(system, picks);
    break;
  case 11:
    reins_edit_move(system, picks, point);
    break;
  case 12:
    reins_edit_align(system, picks, test_below(rand, 2), 0.5);
    break;
  case 13:
    reins_edit_distribute(system, picks, test_below(rand, 2));
    break;
  case 14:
    reins_edit_snap(system, picks);
    break;
  case 15:
    reins_edit_straighten(system, picks);
    break;
  case 16:
    reins_system_add_note(system, &(ReinsNote){"two\nlines", NULL, point.x, point.y});
    break;
  case 17:
    if (arc != REINS_NONE)
      reins_edit_bend(system, arc, point.x);
    break;
  default:
    if (arc != REINS_NONE && reins_system_has_cost(system, arc))
      reins_edit_move_label(system, arc, point);
  }
  return TRUE;
}

static void
change_at_random(GRand *rand, ReinsDocument *document)
{
  const ReinsSystem *system = reins_document_get_system(document);
  g_autoptr(ReinsItemSet) picks = pick_at_random(rand, system);
  if (reins_system_n_vertices(system) > MOST_VERTICES || test_below(rand, 12) == 0) {
    reins_document_remove(document, "remove", picks);
    return;
  }
  g_autoptr(ReinsSystem) edited = reins_document_begin(document);
  if (!edit_at_random(rand, edited, picks, test_below(rand, N_KINDS)))
    return;
  g_autoptr(ReinsSystem) placed =
      reins_system_is_placed(edited) ? reins_system_ref(edited)
                                     : reins_layout(edited, REINS_LAYOUT_MISSING_PLAIN, NULL, NULL);
  reins_document_commit(document, "change", placed);
}

/* The reader also refuses every system that breaks a rule. */
static void
assert_survives_saving(const ReinsSystem *system, const char *text)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = reins_format_write(system);
  g_autoptr(ReinsSystem) opened = reins_load_bytes("saved", bytes, NULL, NULL, &error);
  g_assert_no_error(error);
  g_autofree char *opened_text = test_system_text(opened);
  g_assert_cmpstr(opened_text, ==, text);
  g_assert_cmpuint(reins_system_size(opened), ==, reins_system_size(system));
}

static void
assert_text(ReinsDocument *document, const char *expected)
{
  g_autofree char *text = test_system_text(reins_document_get_system(document));
  g_assert_cmpstr(text, ==, expected);
}

static void
test_random_history(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);
  g_autoptr(ReinsDocument) document = reins_document_new();
  g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
  g_ptr_array_add(texts, test_system_text(reins_document_get_system(document)));
  guint position = 0, saved = 0;

  for (guint operation = 0; operation < N_OPERATIONS; operation++) {
    guint choice = test_below(rand, 100);
    guint64 revision = reins_document_get_revision(document);
    if (choice < 25) {
      reins_document_undo(document);
      position -= position > 0;
    } else if (choice < 40) {
      reins_document_redo(document);
      position += position + 1 < texts->len;
    } else if (choice < 43) {
      reins_document_mark_saved(document, revision, &(ReinsOrigin){NULL});
      saved = position;
    } else {
      change_at_random(rand, document);
      if (reins_document_get_revision(document) != revision) {
        saved = saved > position ? REINS_NONE : saved;
        g_ptr_array_set_size(texts, (int)++position);
        g_ptr_array_add(texts, test_system_text(reins_document_get_system(document)));
        assert_survives_saving(reins_document_get_system(document), texts->pdata[position]);
      }
    }
    assert_text(document, texts->pdata[position]);
    g_assert_cmpint(reins_document_is_modified(document), ==, position != saved);
  }

  g_assert_cmpuint(position, >, N_OPERATIONS / 10);
  while (position > 0) {
    reins_document_undo(document);
    assert_text(document, texts->pdata[--position]);
  }
  g_assert_null(reins_document_get_undo_label(document));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/undo/random-history", test_random_history);
  return g_test_run();
}
