/* One window's actions, keys and menu entries. Each feature adds its own, as three tables that end
 * with an empty row; editing/clipboard.c is a short model. */
#pragma once

#include "app/commands/needs.h"

#include <gtk/gtk.h>

typedef struct {
  const char *name;
  void (*activate)(GSimpleAction *action, GVariant *parameter, gpointer data);
  ReinsNeeds needs; /* with none, it is enabled unless the feature disables it */
  const char *parameter_type, *state;
  void (*change_state)(GSimpleAction *action, GVariant *state, gpointer data);
} ReinsAction;

/* The groups that several features share. */
#define REINS_KEYS_DRAWING N_("Drawing a System")
#define REINS_KEYS_MOVING N_("Moving About the Drawing")
#define REINS_KEYS_EDITING N_("Editing")
#define REINS_KEYS_FILES N_("Files")
#define REINS_KEYS_VIEW N_("View")

/* One row both binds a key and lists it in the shortcuts window, so the two cannot disagree. */
typedef struct {
  const char *group;
  const char *title;  /* NULL for a key that is not listed */
  const char *keys;   /* alternatives, parted by spaces; the first is shown. "Arrow" is all four. */
  const char *action; /* NULL for a key that a widget handles itself */
  gboolean on_canvas; /* only while the drawing has the focus */
} ReinsShortcut;

/* The places for entries, in ui/menus.ui. */
typedef enum {
  /* Whole menus, to which a feature adds sections. */
  REINS_MENU_OPEN,
  REINS_MENU_VIEW,
  REINS_MENU_ARRANGE,
  REINS_MENU_INSERT,
  REINS_MENU_ALIGN,
  /* The Edit menu, which is also the context menu, and its sections. */
  REINS_MENU_EDIT,
  REINS_MENU_EDIT_PICKS,
  REINS_MENU_EDIT_CLIPBOARD,
  REINS_MENU_EDIT_MORE,
  /* The Export menu and its sections. */
  REINS_MENU_EXPORT,
  REINS_MENU_EXPORT_FIGURE,
  REINS_MENU_EXPORT_RESULT,
  REINS_MENU_EXPORT_SYSTEM,
  /* The main menu and its sections. */
  REINS_MENU_MAIN,
  REINS_MENU_FILE,
  REINS_MENU_WINDOW,
  REINS_MENU_LEARN,
  REINS_MENU_HELP,
  REINS_N_MENUS,
} ReinsMenu;

typedef enum {
  REINS_ENTRY_HIDES = 1 << 0,          /* while its action is disabled */
  REINS_ENTRY_STARTS_SECTION = 1 << 1, /* of a whole menu; the rows after it join that section */
} ReinsEntryFlags;

/* In the order in which a row reads best. */
typedef struct { /* NOLINT(clang-analyzer-optin.performance.Padding) */
  ReinsMenu menu;
  const char *label, *action;
  ReinsEntryFlags flags;
  const char *key; /* a key of the canvas, which GTK cannot find by itself */
} ReinsMenuEntry;

#define REINS_TYPE_COMMANDS (reins_commands_get_type())
G_DECLARE_FINAL_TYPE(ReinsCommands, reins_commands, REINS, COMMANDS, GObject)

/* @drawing is the widget that gets the keys of the canvas. */
ReinsCommands *reins_commands_new(GtkApplicationWindow *window, GtkWidget *drawing,
                                  ReinsDocument *document);
/* Says which of the needs of the window hold. */
void reins_commands_set_context(ReinsCommands *self, ReinsNeeds met);

/* Any table may be NULL. Their strings live for ever, and are translated here. The actions are
 * called with @data. */
void reins_commands_add(ReinsCommands *self, const ReinsAction *actions,
                        const ReinsShortcut *shortcuts, const ReinsMenuEntry *entries,
                        gpointer data);

GMenu *reins_commands_get_menu(ReinsCommands *self, ReinsMenu menu);
/* Of ReinsShortcut, untranslated, in the order in which they were added. */
const GArray *reins_commands_get_shortcuts(ReinsCommands *self);
