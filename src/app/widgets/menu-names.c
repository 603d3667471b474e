#include "app/widgets/menu-names.h"

#include <gtk/gtk.h>

static gboolean
on_mapped(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkWidget *widget = g_value_get_object(values);
  GtkAccessible *item = GTK_ACCESSIBLE(widget);
  GtkAccessibleRole role = gtk_accessible_get_accessible_role(item);
  if (role != GTK_ACCESSIBLE_ROLE_MENU_ITEM && role != GTK_ACCESSIBLE_ROLE_MENU_ITEM_CHECKBOX &&
      role != GTK_ACCESSIBLE_ROLE_MENU_ITEM_RADIO)
    return TRUE;

  GtkWidget *label = gtk_widget_get_first_child(widget);
  while (label && !GTK_IS_LABEL(label))
    label = gtk_widget_get_next_sibling(label);
  if (label) {
    gtk_accessible_reset_relation(item, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(item, GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   gtk_label_get_text(GTK_LABEL(label)), -1);
  }
  return TRUE;
}

void
reins_menu_names_install(void)
{
  /* The signal exists only once its class does. */
  g_autoptr(GTypeClass) widget_class = g_type_class_ref(GTK_TYPE_WIDGET);
  g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(widget_class)), 0, on_mapped,
                             NULL, NULL);
}
