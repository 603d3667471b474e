/* Arrange and its relatives: laying out the drawing or the picks, and changing their spacing. */
#include "app/editing/editing.h"

#include "app/canvas/canvas.h"
#include "app/widgets/inline-entry.h"
#include "export/options.h"

#include <glib/gi18n.h>

#define TIGHTENING 0.85
/* In pixels: what the canvas's tools and its status take, and the least that is worth aiming at. */
#define CANVAS_MARGINS ((ReinsPoint){100, 76})
#define LEAST_ROOM 300

static ReinsBackgroundEdits *
begin(ReinsWindow *window)
{
  reins_inline_entry_finish_in(GTK_WIDGET(window));
  return reins_window_get_background_edits(window);
}

static void
arrange(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  reins_background_edits_arrange(begin(window));
}

static void
arrange_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  int style = reins_key_index(reins_layout_style_keys, g_variant_get_string(parameter, NULL));
  if (style >= 0)
    reins_background_edits_arrange_as(begin(window), style);
}

static void
arrange_selection(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  reins_background_edits_arrange_selection(begin(window));
}

static void
tighten(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  reins_background_edits_scale(begin(window), _("Tighten"), TIGHTENING);
}

static void
loosen(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  reins_background_edits_scale(begin(window), _("Loosen"), 1 / TIGHTENING);
}

static void
follow_size(ReinsViewer *viewer, ReinsBackgroundEdits *edits)
{
  const ReinsViewport *viewport = reins_viewer_get_viewport(viewer);
  if (viewport->width > 0 && viewport->height > 0)
    reins_background_edits_set_room(
        edits, (ReinsPoint){fmax(LEAST_ROOM, viewport->width - CANVAS_MARGINS.x),
                            fmax(LEAST_ROOM, viewport->height - CANVAS_MARGINS.y)});
}

#define NEEDS_DRAWING (REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES)

static const ReinsAction actions[] = {
    {"arrange", arrange, NEEDS_DRAWING},
    {"arrange-as", arrange_as, NEEDS_DRAWING, "s"},
    {"arrange-selection", arrange_selection, NEEDS_DRAWING | REINS_NEEDS_TWO_VERTICES},
    {"tighten", tighten, NEEDS_DRAWING},
    {"loosen", loosen, NEEDS_DRAWING},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_EDITING, N_("Arrange"), "<Control>l", "win.arrange"},
    {REINS_KEYS_EDITING, N_("Arrange the selection"), "<Control><Shift>l", "win.arrange-selection"},
    {REINS_KEYS_EDITING, N_("Tighten"), "<Control>bracketleft", "win.tighten"},
    {REINS_KEYS_EDITING, N_("Loosen"), "<Control>bracketright", "win.loosen"},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_ARRANGE, N_("_Arrange"), "win.arrange", REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ARRANGE, N_("Arrange _Selection"), "win.arrange-selection", REINS_ENTRY_HIDES},
    {REINS_MENU_ARRANGE, N_("Layered A_cross"), "win.arrange-as::across",
     REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ARRANGE, N_("Layered _Down"), "win.arrange-as::down"},
    {REINS_MENU_ARRANGE, N_("_Force-Directed"), "win.arrange-as::force"},
    {REINS_MENU_ARRANGE, N_("C_ircular"), "win.arrange-as::circular"},
    {REINS_MENU_ARRANGE, N_("_Tighten"), "win.tighten", REINS_ENTRY_STARTS_SECTION},
    {REINS_MENU_ARRANGE, N_("_Loosen"), "win.loosen"},
    {0},
};

void
reins_arrange_install(ReinsWindow *window)
{
  reins_window_add_commands(window, actions, shortcuts, entries);
  g_signal_connect_object(reins_canvas_get_viewer(reins_window_get_canvas(window)), "moved",
                          G_CALLBACK(follow_size), reins_window_get_background_edits(window), 0);
}
