/* The View menu's ways of drawing with less ink. Each is an edit, so the document remembers it. */
#include "app/editing/editing.h"

#include "document/stub-edits.h"

#include <glib/gi18n.h>

static gboolean
show_stubs(ReinsSystem *system, const ReinsItemSet *picks, gpointer on, ReinsProgress *progress,
           GError **error)
{
  reins_edit_show_stubs(system, GPOINTER_TO_INT(on));
  return TRUE;
}

static void change(GSimpleAction *action, GVariant *state, gpointer window);

#define NEEDS (REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES)

static const ReinsAction actions[] = {
    [REINS_STUBS] = {"stubs", NULL, NEEDS, NULL, "false", change},
    [REINS_TWO_HEADS] = {"two-heads", NULL, NEEDS, NULL, "false", change},
    [REINS_COST_ONCE] = {"cost-once", NULL, NEEDS, NULL, "false", change},
    [REINS_FEWER_HULLS] = {"fewer-hulls", NULL, NEEDS, NULL, "false", change},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_VIEW, N_("Dedicated Links as S_hort Arrows"), "win.stubs",
     REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_VIEW, N_("_Opposite Edges as One Line"), "win.two-heads"},
    {REINS_MENU_VIEW, N_("Show _Equal Costs Once"), "win.cost-once"},
    {REINS_MENU_VIEW, N_("Shade Fe_wer SCCs"), "win.fewer-hulls"},
    {0},
};

static void
change(GSimpleAction *action, GVariant *state, gpointer window)
{
  const char *label = _("Change the View");
  gboolean on = g_variant_get_boolean(state);
  ReinsConvention convention = 0;
  while (!g_str_equal(actions[convention].name, g_action_get_name(G_ACTION(action))))
    convention++;
  if (convention == REINS_STUBS) {
    /* The vertices that come back may need to be laid out. */
    reins_background_edits_run(reins_window_get_background_edits(window), label, show_stubs,
                               GINT_TO_POINTER(on), NULL);
    return;
  }
  g_autoptr(ReinsSystem) edited = reins_document_begin(reins_window_get_document(window));
  reins_convention_remember(edited, convention, on);
  reins_document_commit(reins_window_get_document(window), label, edited);
}

static void
follow_drawing(ReinsWindow *window)
{
  ReinsConventions drawn = reins_canvas_get_conventions(reins_window_get_canvas(window));
  for (int convention = 0; convention < REINS_N_CONVENTIONS; convention++)
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), actions[convention].name)),
        g_variant_new_boolean(drawn.on[convention]));
}

void
reins_conventions_install(ReinsWindow *window)
{
  reins_window_add_commands(window, actions, NULL, entries);
  g_signal_connect_object(reins_window_get_canvas(window), "drawn", G_CALLBACK(follow_drawing),
                          window, G_CONNECT_SWAPPED);
}
