#include "app/widgets/scroll-bar.h"

#define FOLLOWED "reins-followed"
#define IS_BEHIND "reins-is-behind"

static gboolean
catch_up(gpointer bar)
{
  GtkAdjustment *followed = g_object_get_data(bar, FOLLOWED);
  double upper = gtk_adjustment_get_upper(followed), page = gtk_adjustment_get_page_size(followed);
  gtk_adjustment_configure(gtk_scrollbar_get_adjustment(bar), gtk_adjustment_get_value(followed), 0,
                           upper, gtk_adjustment_get_step_increment(followed),
                           gtk_adjustment_get_page_increment(followed), page);
  gtk_widget_set_visible(bar, upper > page);
  g_object_set_data(bar, IS_BEHIND, NULL);
  return G_SOURCE_REMOVE;
}

static void
on_followed_changed(GObject *bar)
{
  if (!g_object_get_data(bar, IS_BEHIND))
    g_idle_add_full(G_PRIORITY_HIGH, catch_up, g_object_ref(bar), g_object_unref);
  g_object_set_data(bar, IS_BEHIND, bar);
}

static void
on_moved(GObject *bar, GtkAdjustment *own)
{
  if (!g_object_get_data(bar, IS_BEHIND))
    gtk_adjustment_set_value(g_object_get_data(bar, FOLLOWED), gtk_adjustment_get_value(own));
}

GtkWidget *
reins_scroll_bar_new(GtkAdjustment *followed)
{
  GtkAdjustment *own = gtk_adjustment_new(0, 0, 0, 0, 0, 0);
  GtkWidget *bar = gtk_scrollbar_new(GTK_ORIENTATION_VERTICAL, own);
  g_object_set(bar, "halign", GTK_ALIGN_END, "visible", FALSE, NULL);
  gtk_widget_add_css_class(bar, "overlay-indicator");
  g_object_set_data_full(G_OBJECT(bar), FOLLOWED, g_object_ref(followed), g_object_unref);
  g_signal_connect_object(followed, "changed", G_CALLBACK(on_followed_changed), bar,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(followed, "value-changed", G_CALLBACK(on_followed_changed), bar,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(own, "value-changed", G_CALLBACK(on_moved), bar, G_CONNECT_SWAPPED);
  return bar;
}
