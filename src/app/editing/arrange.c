/* Arrange: laying the whole drawing out. */
#include "app/editing/editing.h"

#include "app/widgets/inline-entry.h"

#include <glib/gi18n.h>

static void
arrange(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_inline_entry_finish_in(data);
  reins_background_edits_arrange(reins_window_get_background_edits(data));
}

static const ReinsAction actions[] = {
    {"arrange", arrange, REINS_NEEDS_EDITABLE | REINS_NEEDS_STATES},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_EDITING, N_("Arrange"), "<Control>l", "win.arrange"},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_ARRANGE, N_("_Arrange"), "win.arrange", REINS_ENTRY_STARTS_SECTION},
    {0},
};

void
reins_arrange_install(ReinsWindow *window)
{
  reins_window_add_commands(window, actions, shortcuts, entries);
}
