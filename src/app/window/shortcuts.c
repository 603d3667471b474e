/* The keys, and the window that lists them. One table feeds both, so they cannot disagree.
 * None is an application accelerator, since those would take Ctrl+Z and Ctrl+C from an entry. */
#include "app/window/window-private.h"

#include <glib/gi18n.h>

typedef struct {
  const char *group;
  const char *title;  /* NULL for a key that is not listed */
  const char *keys;   /* alternatives, parted by spaces; the first is shown. "Arrow" is all four. */
  const char *action; /* NULL for a key that a widget handles itself */
  gboolean on_canvas;
} Shortcut;

#define FILES N_("Files")
#define EDITING N_("Editing")
#define DRAWING N_("Drawing a System")
#define MOVING N_("Moving About the Drawing")
#define VIEW N_("View")
#define SOLVING N_("Solving")
#define MATRICES N_("Matrices")

static const Shortcut shortcuts[] = {
    {DRAWING, N_("Add a state"), "s", "win.add-state", TRUE},
    {DRAWING, N_("Add an input"), "i", "win.add-input", TRUE},
    {DRAWING, N_("Add arcs, by naming their heads"), "a", "win.add-arcs", TRUE},
    {DRAWING, N_("Add a loop"), "l", "win.loop-picks", TRUE},
    {DRAWING, N_("Give the state an input"), "u", "win.input-picks", TRUE},
    {DRAWING, N_("Add a note"), "n", "win.add-note", TRUE},
    {DRAWING, N_("Edit a name, cost or note"), "Return F2 KP_Enter", "win.edit", TRUE},
    {DRAWING, N_("Set a link’s cost"), "0...9"},
    {DRAWING, N_("Go on to the next name or cost"), "Tab"},
    {DRAWING, N_("Reverse an edge"), "r", "win.reverse", TRUE},
    {DRAWING, N_("Switch a link off or on"), "o", "win.toggle-links", TRUE},
    {DRAWING, N_("Bend an arc to the left"), "b", "win.bend(1)", TRUE},
    {DRAWING, N_("Bend an arc to the right"), "<Shift>b", "win.bend(-1)", TRUE},

    {MOVING, N_("Go to the nearest vertex"), "<Control>Arrow", "win.go", TRUE},
    {MOVING, N_("Select the nearest vertex too"), "<Control><Shift>Arrow", "win.extend", TRUE},
    {MOVING, N_("Next vertex or note"), "Page_Down bracketright", "win.step-vertex(1)", TRUE},
    {MOVING, N_("Previous vertex or note"), "Page_Up bracketleft", "win.step-vertex(-1)", TRUE},
    {MOVING, N_("Next arc of the vertex"), "e", "win.step-arc(1)", TRUE},
    {MOVING, N_("Previous arc of the vertex"), "<Shift>e", "win.step-arc(-1)", TRUE},
    {MOVING, N_("Nudge a vertex or label, or pan"), "Arrow", "win.nudge", TRUE},
    {MOVING, N_("Nudge by a grid step"), "<Shift>Arrow", "win.nudge", TRUE},
    {MOVING, N_("Find a vertex"), "<Control>f", "win.find"},

    {EDITING, N_("Undo"), "<Control>z", "win.undo"},
    {EDITING, N_("Redo"), "<Control><Shift>z <Control>y", "win.redo"},
    {EDITING, N_("Cut"), "<Control>x", "win.cut"},
    {EDITING, N_("Copy"), "<Control>c", "win.copy"},
    {EDITING, N_("Paste"), "<Control>v", "win.paste"},
    {EDITING, N_("Duplicate"), "<Control>d", "win.duplicate"},
    {EDITING, N_("Select all"), "<Control>a", "win.select-all"},
    {EDITING, N_("Delete"), "Delete BackSpace KP_Delete", "win.delete", TRUE},
    {EDITING, N_("Arrange"), "<Control>l", "win.arrange"},
    {EDITING, N_("Abandon a drag, return to the drawing, or deselect"), "Escape", "win.escape"},
    /* Here too, or a toast would take it from a drag. */
    {EDITING, NULL, "Escape", "win.escape", TRUE},
    {EDITING, N_("Menu, with Align and Distribute"), "<Shift>F10 Menu", "win.context-menu", TRUE},

    {FILES, N_("New system"), "<Control>n", "win.blank"},
    {FILES, N_("Open"), "<Control>o", "win.open"},
    {FILES, N_("Save"), "<Control>s", "win.save"},
    {FILES, N_("Save as"), "<Control><Shift>s", "win.save-as"},
    {FILES, N_("Close the window"), "<Control>w", "win.close"},
    {FILES, N_("Quit"), "<Control>q", "app.quit"},
    {FILES, N_("Keyboard shortcuts"), "<Control>question", "win.shortcuts"},

    {VIEW, N_("Zoom in"), "<Control>plus <Control>equal <Control>KP_Add", "win.zoom-in"},
    {VIEW, N_("Zoom out"), "<Control>minus <Control>KP_Subtract", "win.zoom-out"},
    {VIEW, N_("Fit to window"), "<Control>0 <Control>KP_0", "win.zoom-fit"},
    {VIEW, N_("Choose a view"), "<Control>1...5"},
    {VIEW, NULL, "<Control>1", "win.view(0)"},
    {VIEW, NULL, "<Control>2", "win.view(1)"},
    {VIEW, NULL, "<Control>3", "win.view(2)"},
    {VIEW, NULL, "<Control>4", "win.view(3)"},
    {VIEW, NULL, "<Control>5", "win.view(4)"},
    {VIEW, N_("Snap to grid"), "<Control>g", "win.snap-to-grid"},
    {VIEW, N_("Presentation"), "F5 F11", "win.present"},

    {SOLVING, N_("Fewest links (P1)"), "<Alt>1", "win.problem::p1"},
    {SOLVING, N_("Cheapest (P2)"), "<Alt>2", "win.problem::p2"},
    {SOLVING, N_("At most k links (P3)"), "<Alt>3", "win.problem::p3"},
    {SOLVING, N_("Raise k"), "<Alt>Up", "win.step-k(1)"},
    {SOLVING, N_("Lower k"), "<Alt>Down", "win.step-k(-1)"},

    {MATRICES, N_("Switch an entry of A, or edit one of B"), "space"},
    {MATRICES, N_("Type a row of A, or a cost in B"), "0...9"},
    {MATRICES, N_("Clear an entry"), "Delete"},
};

static const struct {
  const char *key;
  int x, y;
} arrows[] = {{"Left", -1, 0}, {"Up", 0, -1}, {"Down", 0, 1}, {"Right", 1, 0}};

static void
bind_key(GtkShortcutController *controller, const char *key, const char *action)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  g_action_parse_detailed_name(action, &name, &target, NULL);
  GtkShortcut *shortcut =
      gtk_shortcut_new(gtk_shortcut_trigger_parse_string(key), gtk_named_action_new(name));
  gtk_shortcut_set_arguments(shortcut, target);
  gtk_shortcut_controller_add_shortcut(controller, shortcut);
}

static void
bind_shortcut(GtkShortcutController *controller, const Shortcut *shortcut)
{
  g_auto(GStrv) keys = g_strsplit(shortcut->keys, " ", -1);
  const char *arrow = strstr(shortcut->keys, "Arrow");
  int reach = g_str_equal(shortcut->keys, "<Shift>Arrow") ? 10 : 1;
  for (gsize i = 0; arrow && i < G_N_ELEMENTS(arrows); i++) {
    g_autofree char *key =
        g_strdup_printf("%.*s%s", (int)(arrow - shortcut->keys), shortcut->keys, arrows[i].key);
    g_autofree char *action =
        g_strdup_printf("%s((%d,%d))", shortcut->action, reach * arrows[i].x, reach * arrows[i].y);
    bind_key(controller, key, action);
  }
  /* Menus show the key that was bound last. */
  for (guint i = g_strv_length(keys); !arrow && i-- > 0;)
    bind_key(controller, keys[i], shortcut->action);
}

void
reins_window_add_shortcut(ReinsWindow *self, const char *group, const char *title, const char *keys,
                          const char *action)
{
  Shortcut shortcut = {group, title, g_intern_string(keys), action};
  g_array_append_val(self->shortcuts, shortcut);
  if (action)
    bind_shortcut(self->window_keys, &shortcut);
}

static GtkWidget *
make_row(const Shortcut *shortcut)
{
  g_autoptr(GString) key = g_string_new_len(shortcut->keys, (gssize)strcspn(shortcut->keys, " "));
  g_string_replace(key, "Arrow", "Left&Up&Down&Right", 1);
  GtkWidget *row =
      g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", shortcut->title, NULL);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row),
                            g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator", key->str, "valign",
                                         GTK_ALIGN_CENTER, NULL));
  return row;
}

/* GtkShortcutsWindow neither scrolls nor fits a small screen, and this can be searched. */
static void
show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(GHashTable) groups = g_hash_table_new(g_str_hash, g_str_equal);
  AdwPreferencesPage *page = g_object_new(ADW_TYPE_PREFERENCES_PAGE, "css-classes",
                                          (const char *[]){"shortcuts-page", NULL}, NULL);
  for (guint i = 0; i < self->shortcuts->len; i++) {
    const Shortcut *shortcut = &g_array_index(self->shortcuts, Shortcut, i);
    if (!shortcut->title)
      continue;
    AdwPreferencesGroup *group = g_hash_table_lookup(groups, shortcut->group);
    if (!group) {
      group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", shortcut->group, NULL);
      g_hash_table_insert(groups, (char *)shortcut->group, group);
      adw_preferences_page_add(page, group);
    }
    adw_preferences_group_add(group, make_row(shortcut));
  }
  AdwPreferencesWindow *window =
      g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for",
                   self, "modal", FALSE, "destroy-with-parent", TRUE, "default-height", 560, NULL);
  adw_preferences_window_add(window, page);
  gtk_window_present(GTK_WINDOW(window));
}

void
reins_window_add_shortcuts(ReinsWindow *self)
{
  static const GActionEntry entries[] = {{"shortcuts", show_shortcuts}};
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  GtkEventController *canvas_keys = gtk_shortcut_controller_new();
  self->window_keys = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
  gtk_widget_add_controller(GTK_WIDGET(reins_canvas_get_viewer(self->canvas)), canvas_keys);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(self->window_keys));

  self->shortcuts = g_array_new(FALSE, FALSE, sizeof(Shortcut));
  for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    const Shortcut *shortcut = &shortcuts[i];
    reins_window_add_shortcut(self, _(shortcut->group), shortcut->title ? _(shortcut->title) : NULL,
                              shortcut->keys, shortcut->on_canvas ? NULL : shortcut->action);
    if (shortcut->on_canvas)
      bind_shortcut(GTK_SHORTCUT_CONTROLLER(canvas_keys), shortcut);
  }
}
