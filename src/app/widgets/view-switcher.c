#include "app/widgets/view-switcher.h"

#include "app/widgets/breakpoint.h"

static void
follow_stack(GtkDropDown *list, GParamSpec *property, GtkStack *stack)
{
  GListModel *pages = gtk_drop_down_get_model(list);
  for (guint i = 0; pages && i < g_list_model_get_n_items(pages); i++)
    if (gtk_selection_model_is_selected(GTK_SELECTION_MODEL(pages), i))
      gtk_drop_down_set_selected(list, i);
}

static void
follow_list(GtkStack *stack, GParamSpec *property, GtkDropDown *list)
{
  GtkStackPage *page = gtk_drop_down_get_selected_item(list);
  if (page && gtk_widget_get_mapped(GTK_WIDGET(list)))
    gtk_stack_set_visible_child(stack, gtk_stack_page_get_child(page));
}

GtkWidget *
reins_view_switcher_new(GtkStack *stack, const char *accessible_label)
{
  GtkWidget *row = g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, NULL);
  GtkWidget *list =
      gtk_drop_down_new(G_LIST_MODEL(gtk_stack_get_pages(stack)),
                        gtk_property_expression_new(GTK_TYPE_STACK_PAGE, NULL, "title"));
  GtkWidget *box = g_object_new(GTK_TYPE_BOX, "halign", GTK_ALIGN_START, NULL);
  GtkWidget *self = g_object_new(REINS_TYPE_BREAKPOINT, "child", box, "hexpand", TRUE, NULL);
  GtkWidget *choices[] = {row, list};
  for (gsize i = 0; i < G_N_ELEMENTS(choices); i++) {
    gtk_box_append(GTK_BOX(box), choices[i]);
    gtk_accessible_update_property(GTK_ACCESSIBLE(choices[i]), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   accessible_label, -1);
    g_object_bind_property(self, "narrow", choices[i], "visible",
                           G_BINDING_SYNC_CREATE |
                               (choices[i] == row ? G_BINDING_INVERT_BOOLEAN : 0));
  }
  g_signal_connect_object(stack, "notify::visible-child", G_CALLBACK(follow_stack), list,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(list, "notify::selected", G_CALLBACK(follow_list), stack,
                          G_CONNECT_SWAPPED);
  return self;
}
