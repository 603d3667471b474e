/* The start page, and the recent files on it and in the Open menu. */
#include "app/files/files.h"

#include "app/settings.h"

#define MOST_RECENT_ON_START_PAGE 3

static void
add_recent_row(GtkWidget *list, const char *uri, const char *name, const char *path)
{
  g_autofree char *shown_path = g_filename_display_name(path);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", name, "ellipsize",
                                  PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 30, NULL);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "tooltip-text", shown_path,
                   "action-name", "win.open-uri", "action-target", g_variant_new_string(uri), NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append(GTK_BOX(list), button);
}

static void
list_recent(GtkWidget *list)
{
  GMenu *menu = g_object_get_data(G_OBJECT(list), "menu");
  g_auto(GStrv) uris = g_settings_get_strv(reins_settings(), "recent-files");
  GtkWidget *heading = gtk_widget_get_first_child(list);
  while (gtk_widget_get_next_sibling(heading))
    gtk_box_remove(GTK_BOX(list), gtk_widget_get_next_sibling(heading));
  gtk_widget_set_visible(list, uris[0] != NULL);
  g_menu_remove_all(menu);
  for (guint i = 0; uris[i]; i++) {
    g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
    if (!path)
      continue;
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) label = g_string_new(name);
    g_string_replace(label, "_", "__", 0); /* or it would mark a mnemonic */
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, "win.open-uri", "s", uris[i]);
    g_menu_append_item(menu, item);
    if (i < MOST_RECENT_ON_START_PAGE)
      add_recent_row(list, uris[i], name, path);
  }
}

void
reins_start_page_install(ReinsWindow *window)
{
  g_autoptr(GtkBuilder) ui = gtk_builder_new_from_resource("/io/github/reins/Reins/start-page.ui");
  GObject *list = gtk_builder_get_object(ui, "recent");
  GMenu *menu = g_menu_new();
  g_object_set_data_full(list, "menu", menu, g_object_unref);
  g_menu_append_section(reins_window_get_menu(window, REINS_MENU_OPEN), NULL, G_MENU_MODEL(menu));
  reins_window_set_start_page(window, GTK_WIDGET(gtk_builder_get_object(ui, "page")));
  g_signal_connect_object(reins_settings(), "changed::recent-files", G_CALLBACK(list_recent), list,
                          G_CONNECT_SWAPPED);
  list_recent(GTK_WIDGET(list));
}
