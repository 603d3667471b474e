#include "app/exercises/form.h"

#include "app/widgets/messages.h"

#include <glib/gi18n.h>

AdwMessageDialog *
reins_form_new(ReinsWindow *window, const char *heading, const char *body, GCallback on_response)
{
  AdwMessageDialog *self =
      ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), heading, body));
  adw_message_dialog_add_response(self, "cancel", _("_Cancel"));
  adw_message_dialog_set_close_response(self, "cancel");
  g_signal_connect_object(self, "response", on_response, window, G_CONNECT_SWAPPED);
  return self;
}

void
reins_form_add_field(AdwMessageDialog *self, const char *name, const char *label, GtkWidget *field)
{
  if (!adw_message_dialog_get_extra_child(self))
    adw_message_dialog_set_extra_child(
        self, g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL));
  GtkGrid *grid = GTK_GRID(adw_message_dialog_get_extra_child(self));
  GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", label, "use-underline", TRUE,
                                  "mnemonic-widget", field, "xalign", 0.0, NULL);
  gtk_widget_set_hexpand(field, TRUE);
  gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 gtk_label_get_text(GTK_LABEL(title)), -1);
  gtk_grid_attach_next_to(grid, title, NULL, GTK_POS_BOTTOM, 1, 1);
  gtk_grid_attach_next_to(grid, field, title, GTK_POS_RIGHT, 1, 1);
  g_object_set_data(G_OBJECT(self), name, field);
}

void
reins_form_add_text(AdwMessageDialog *self, const char *name, const char *label, const char *text,
                    int most_characters)
{
  reins_form_add_field(self, name, label,
                       g_object_new(GTK_TYPE_ENTRY, "text", text ? text : "", "placeholder-text",
                                    _("Optional"), "activates-default", TRUE, "max-length",
                                    most_characters, NULL));
}

void
reins_form_add_choice(AdwMessageDialog *self, const char *name, const char *label,
                      const char *const *choices, guint chosen)
{
  GtkWidget *field = gtk_drop_down_new_from_strings(choices);
  gtk_drop_down_set_selected(GTK_DROP_DOWN(field), chosen);
  reins_form_add_field(self, name, label, field);
}

guint
reins_form_get_choice(AdwMessageDialog *self, const char *name)
{
  return gtk_drop_down_get_selected(reins_form_field(self, name));
}

void
reins_form_present(AdwMessageDialog *self, const char *response, const char *label)
{
  adw_message_dialog_add_response(self, response, label);
  adw_message_dialog_set_response_appearance(self, response, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(self, response);
  reins_present_message(self);
}
