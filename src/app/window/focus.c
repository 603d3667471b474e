#include "app/window/focus.h"

/* GTK drops every key while the focus is on a widget that is not on show. */
static gboolean
is_lost(GtkWidget *focus)
{
  return !focus || !gtk_widget_get_mapped(focus);
}

/* A menu's action may have put the focus somewhere on purpose, and so may the Tab key. */
static gboolean
is_left_on_opener(GtkWindow *window, GtkWidget *focus)
{
  return gtk_widget_get_ancestor(focus, GTK_TYPE_MENU_BUTTON) ||
         gtk_widget_get_ancestor(focus, ADW_TYPE_SPLIT_BUTTON) ||
         (gtk_widget_get_ancestor(focus, GTK_TYPE_DROP_DOWN) &&
          !gtk_window_get_focus_visible(window));
}

static gboolean
refocus(gpointer data)
{
  GtkWindow *window = data;
  if (!gtk_widget_get_mapped(data))
    return G_SOURCE_REMOVE;
  GtkWidget *focus = gtk_window_get_focus(window);
  if (!is_lost(focus) &&
      (gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) || !is_left_on_opener(window, focus)))
    return G_SOURCE_REMOVE;
  reins_window_focus_view(data);
  if (is_lost(gtk_window_get_focus(window))) {
    gtk_window_set_focus(window, NULL);
    gtk_widget_child_focus(data, GTK_DIR_TAB_FORWARD);
  }
  return G_SOURCE_REMOVE;
}

/* A menu closes before its action runs. The focus moves after that, but before the next key. */
static gboolean
on_popover_closed(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkRoot *root = gtk_widget_get_root(g_value_get_object(&values[0]));
  if (REINS_IS_WINDOW(root))
    g_idle_add_full(G_PRIORITY_HIGH, refocus, g_object_ref(root), g_object_unref);
  return TRUE;
}

/* One hook hears every popover, also those that GTK or a later feature makes. */
void
reins_focus_install(ReinsWindow *window)
{
  static gulong hook;
  if (!hook)
    hook = g_signal_add_emission_hook(g_signal_lookup("closed", GTK_TYPE_POPOVER), 0,
                                      on_popover_closed, NULL, NULL);
}
