/* The recent files, in the Open menu and on the start page. */
#include "app/window/window-private.h"

#include "app/settings.h"

#define MOST_RECENT_ON_START_PAGE 3

static void
add_recent_row(ReinsWindow *self, const char *uri, const char *name, const char *path)
{
  g_autofree char *shown_path = g_filename_display_name(path);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", name, "ellipsize",
                                  PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 30, NULL);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "tooltip-text", shown_path,
                   "action-name", "win.open-uri", "action-target", g_variant_new_string(uri), NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append(GTK_BOX(self->start_recent), button);
}

static void
list_recent(ReinsWindow *self)
{
  g_auto(GStrv) uris = g_settings_get_strv(reins_settings(), "recent-files");
  GtkWidget *heading = gtk_widget_get_first_child(self->start_recent);
  while (gtk_widget_get_next_sibling(heading))
    gtk_box_remove(GTK_BOX(self->start_recent), gtk_widget_get_next_sibling(heading));
  gtk_widget_set_visible(self->start_recent, uris[0] != NULL);
  g_menu_remove_all(self->recent_menu);
  for (guint i = 0; uris[i]; i++) {
    g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
    if (!path)
      continue;
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) label = g_string_new(name);
    g_string_replace(label, "_", "__", 0); /* or it would mark a mnemonic */
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, "win.open-uri", "s", uris[i]);
    g_menu_append_item(self->recent_menu, item);
    if (i < MOST_RECENT_ON_START_PAGE)
      add_recent_row(self, uris[i], name, path);
  }
}

void
reins_window_add_recent(ReinsWindow *self)
{
  g_signal_connect_object(reins_settings(), "changed::recent-files", G_CALLBACK(list_recent), self,
                          G_CONNECT_SWAPPED);
  list_recent(self);
}
