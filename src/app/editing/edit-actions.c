/* The actions that edit the picks or the whole system, from any view. */
#include "app/editing/editing.h"

#include "app/settings.h"
#include "app/widgets/inline-entry.h"
#include "app/widgets/messages.h"
#include "document/alignment.h"
#include "document/edits.h"

#include <glib/gi18n.h>

static const ReinsItemSet *
picks_of(ReinsWindow *self)
{
  return reins_document_get_picks(reins_window_get_document(self));
}

static void
undo(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_inline_entry_finish_in(data);
  reins_document_undo(reins_window_get_document(data));
}

static void
redo(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_document_redo(reins_window_get_document(data));
}

static void
select_all(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  reins_document_set_picks(
      reins_window_get_document(self),
      reins_item_set_new_added(reins_document_get_system(reins_window_get_document(self)), NULL));
}

static void
delete_picks(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_document_remove(reins_window_get_document(data), _("Delete"), picks_of(data));
}

static void
edit_picks(ReinsWindow *self, const char *label, void (*edit)(ReinsSystem *, const ReinsItemSet *))
{
  g_autoptr(ReinsSystem) edited = reins_document_begin(reins_window_get_document(self));
  edit(edited, picks_of(self));
  reins_document_commit(reins_window_get_document(self), label, edited);
}

static void
toggle_arcs(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Switch Off or On"), reins_edit_toggle_arcs);
}

static void
toggle_required(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Require or Release"), reins_edit_toggle_required);
}

static void
straighten(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Reset Bend and Label"), reins_edit_straighten);
}

static void
snap(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Move to Grid"), reins_edit_snap);
}

static void
reverse(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsSystem) edited = reins_document_begin(reins_window_get_document(self));
  if (reins_edit_reverse(edited, picks_of(self), &error))
    reins_document_commit(reins_window_get_document(self), _("Reverse"), edited);
  else
    reins_toast(GTK_WIDGET(self), error->message);
}

static void
align(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  static const char *const sides[] = {"left", "centre", "right", "top", "middle", "bottom"};
  ReinsWindow *self = data;
  g_autoptr(ReinsSystem) edited = reins_document_begin(reins_window_get_document(self));
  for (gsize i = 0; i < G_N_ELEMENTS(sides); i++)
    if (g_str_equal(sides[i], g_variant_get_string(parameter, NULL)))
      reins_edit_align(edited, picks_of(self), i < 3 ? REINS_AXIS_X : REINS_AXIS_Y,
                       (double)(i % 3) / 2);
  reins_document_commit(reins_window_get_document(self), _("Align"), edited);
}

static void
distribute(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(ReinsSystem) edited = reins_document_begin(reins_window_get_document(self));
  reins_edit_distribute(edited, picks_of(self),
                        g_str_equal(g_variant_get_string(parameter, NULL), "x") ? REINS_AXIS_X
                                                                                : REINS_AXIS_Y);
  reins_document_commit(reins_window_get_document(self), _("Distribute"), edited);
}

/* An edit of the picked states, or of every state. */
typedef struct {
  const char *action, *label;
  gboolean (*edit)(ReinsSystem *system, const ReinsItemSet *items, GError **error);
  gboolean for_all;
} Addition;

static const Addition additions[] = {
    {"add-inputs", N_("Add Inputs"), reins_edit_add_inputs, TRUE},
    {"add-outputs", N_("Add Outputs"), reins_edit_add_outputs, TRUE},
    {"add-loops", N_("Add Loops"), reins_edit_add_loops, TRUE},
    {"input-picks", N_("Add Inputs"), reins_edit_add_inputs},
    {"output-picks", N_("Add Outputs"), reins_edit_add_outputs},
    {"loop-picks", N_("Add Loops"), reins_edit_add_loops},
};

static gboolean
make_addition(ReinsSystem *system, const ReinsItemSet *picks, gpointer data,
              ReinsProgress *progress, GError **error)
{
  const Addition *addition = data;
  g_autoptr(ReinsItemSet) none = reins_item_set_new();
  return addition->edit(system, addition->for_all ? none : picks, error);
}

static void
add_to_states(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const Addition *addition = additions;
  while (!g_str_equal(addition->action, g_action_get_name(G_ACTION(action))))
    addition++;
  reins_background_edits_run(reins_window_get_background_edits(data), _(addition->label),
                             make_addition, (gpointer)addition, NULL);
}

static const ReinsAction actions[] = {
    {"undo", undo, REINS_NEEDS_UNDO},
    {"redo", redo, REINS_NEEDS_REDO},
    {"select-all", select_all, REINS_NEEDS_DOCUMENT},
    {"delete", delete_picks, REINS_NEEDS_EDITABLE | REINS_NEEDS_PICKS},
    {"toggle-links", toggle_arcs, REINS_NEEDS_EDITABLE | REINS_NEEDS_ARCS},
    {"toggle-required", toggle_required, REINS_NEEDS_EDITABLE | REINS_NEEDS_LINKS},
    {"straighten", straighten, REINS_NEEDS_EDITABLE | REINS_NEEDS_SHAPED_ARCS},
    {"snap", snap, REINS_NEEDS_EDITABLE | REINS_NEEDS_VERTICES},
    {"reverse", reverse, REINS_NEEDS_EDITABLE | REINS_NEEDS_EDGES},
    {"align", align, REINS_NEEDS_EDITABLE | REINS_NEEDS_TWO_VERTICES, "s"},
    {"distribute", distribute, REINS_NEEDS_EDITABLE | REINS_NEEDS_THREE_VERTICES, "s"},
    {"add-inputs", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES},
    {"add-outputs", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES},
    {"add-loops", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES},
    {"input-picks", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_PICKED_STATES},
    {"output-picks", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_PICKED_STATES},
    {"loop-picks", add_to_states, REINS_NEEDS_EDITABLE | REINS_NEEDS_PICKED_STATES},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_DRAWING, N_("Add a loop"), "l", "win.loop-picks", TRUE},
    {REINS_KEYS_DRAWING, N_("Give the state an input"), "u", "win.input-picks", TRUE},
    {REINS_KEYS_DRAWING, N_("Give the state an output"), "y", "win.output-picks", TRUE},
    {REINS_KEYS_DRAWING, N_("Reverse an edge"), "r", "win.reverse", TRUE},
    {REINS_KEYS_DRAWING, N_("Switch a link or an edge off or on"), "o", "win.toggle-links", TRUE},
    {REINS_KEYS_DRAWING, N_("Require a link, or release it"), "q", "win.toggle-required", TRUE},
    {REINS_KEYS_EDITING, N_("Undo"), "<Control>z", "win.undo"},
    {REINS_KEYS_EDITING, N_("Redo"), "<Control><Shift>z <Control>y", "win.redo"},
    {REINS_KEYS_EDITING, N_("Select all"), "<Control>a", "win.select-all"},
    {REINS_KEYS_EDITING, N_("Delete"), "Delete BackSpace KP_Delete", "win.delete", TRUE},
    {REINS_KEYS_VIEW, N_("Snap to grid"), "<Control>g", "win.snap-to-grid"},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_EDIT_PICKS, N_("Switch _Off or On"), "win.toggle-links", REINS_ENTRY_HIDES, "o"},
    {REINS_MENU_EDIT_PICKS, N_("Re_quire or Release"), "win.toggle-required", REINS_ENTRY_HIDES,
     "q"},
    {REINS_MENU_EDIT_PICKS, N_("_Reverse"), "win.reverse", REINS_ENTRY_HIDES, "r"},
    {REINS_MENU_EDIT_PICKS, N_("Reset _Bend and Label"), "win.straighten", REINS_ENTRY_HIDES},
    {REINS_MENU_EDIT_PICKS, N_("Give _Input"), "win.input-picks", REINS_ENTRY_HIDES, "u"},
    {REINS_MENU_EDIT_PICKS, N_("Give O_utput"), "win.output-picks", REINS_ENTRY_HIDES, "y"},
    {REINS_MENU_EDIT_PICKS, N_("Add _Loop"), "win.loop-picks", REINS_ENTRY_HIDES, "l"},
    {REINS_MENU_EDIT_CLIPBOARD, N_("_Delete"), "win.delete", REINS_ENTRY_HIDES, "Delete"},
    {REINS_MENU_INSERT, N_("_Give Every State an Input"), "win.add-inputs",
     REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_INSERT, N_("Give _Every State an Output"), "win.add-outputs"},
    {REINS_MENU_INSERT, N_("Add a _Loop to Every State"), "win.add-loops"},
    {REINS_MENU_ALIGN, N_("_Left"), "win.align::left", REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ALIGN, N_("_Centre"), "win.align::centre"},
    {REINS_MENU_ALIGN, N_("_Right"), "win.align::right"},
    {REINS_MENU_ALIGN, N_("_Top"), "win.align::top", REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ALIGN, N_("_Middle"), "win.align::middle"},
    {REINS_MENU_ALIGN, N_("_Bottom"), "win.align::bottom"},
    {REINS_MENU_ALIGN, N_("Distribute _Horizontally"), "win.distribute::x",
     REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ALIGN, N_("Distribute _Vertically"), "win.distribute::y"},
    {REINS_MENU_ALIGN, N_("Move to _Grid"), "win.snap", REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ALIGN, N_("_Snap to Grid"), "win.snap-to-grid"},
    {REINS_MENU_WINDOW, N_("Snap to _Grid"), "win.snap-to-grid"},
    {0},
};

void
reins_edit_actions_install(ReinsWindow *window)
{
  g_autoptr(GAction) grid = g_settings_create_action(reins_settings(), "snap-to-grid");
  g_action_map_add_action(G_ACTION_MAP(window), grid);
  reins_window_add_commands(window, actions, shortcuts, entries);
}
