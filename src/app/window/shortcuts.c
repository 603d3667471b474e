#include "app/window/shortcuts.h"

#include <glib/gi18n.h>

static GtkWidget *
make_row(const ReinsShortcut *shortcut)
{
  g_autoptr(GString) key = g_string_new_len(shortcut->keys, (gssize)strcspn(shortcut->keys, " "));
  g_string_replace(key, "Arrow", "Left&Up&Down&Right", 1);
  GtkWidget *row =
      g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(shortcut->title), NULL);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row),
                            g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator", key->str, "valign",
                                         GTK_ALIGN_CENTER, NULL));
  return row;
}

/* GtkShortcutsWindow neither scrolls nor fits a small screen, and this can be searched. */
static void
show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const GArray *all = reins_commands_get_shortcuts(reins_window_get_commands(data));
  g_autoptr(GHashTable) groups = g_hash_table_new(g_str_hash, g_str_equal);
  AdwPreferencesPage *page = g_object_new(ADW_TYPE_PREFERENCES_PAGE, "css-classes",
                                          (const char *[]){"shortcuts-page", NULL}, NULL);
  for (guint i = 0; i < all->len; i++) {
    const ReinsShortcut *shortcut = &g_array_index(all, ReinsShortcut, i);
    if (!shortcut->title)
      continue;
    AdwPreferencesGroup *group = g_hash_table_lookup(groups, shortcut->group);
    if (!group) {
      group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(shortcut->group), NULL);
      g_hash_table_insert(groups, (char *)shortcut->group, group);
      adw_preferences_page_add(page, group);
    }
    adw_preferences_group_add(group, make_row(shortcut));
  }
  AdwPreferencesWindow *window =
      g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for",
                   data, "modal", FALSE, "destroy-with-parent", TRUE, "default-height", 560, NULL);
  adw_preferences_window_add(window, page);
  gtk_window_present(GTK_WINDOW(window));
}

static const ReinsAction actions[] = {
    {"shortcuts", show_shortcuts},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_FILES, N_("Keyboard shortcuts"), "<Control>question", "win.shortcuts"},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_HELP, N_("_Keyboard Shortcuts"), "win.shortcuts"},
    {REINS_MENU_HELP, N_("A_bout Reins"), "app.about"},
    {0},
};

void
reins_shortcuts_install(ReinsWindow *window)
{
  reins_window_add_commands(window, actions, shortcuts, entries);
}
