/* The small dialogs of this feature: a message with labelled fields below it. */
#pragma once

#include "app/window/window.h"

/* It has a Cancel button. @on_response is called with the window, the response and the dialog. */
AdwMessageDialog *reins_form_new(ReinsWindow *window, const char *heading, const char *body,
                                 GCallback on_response);
/* @label has a mnemonic. The dialog keeps @field as its data under @name. */
void reins_form_add_field(AdwMessageDialog *self, const char *name, const char *label,
                          GtkWidget *field);
/* One that may stay empty. @text may be NULL. */
void reins_form_add_text(AdwMessageDialog *self, const char *name, const char *label,
                         const char *text, int most_characters);
/* @choices end in NULL. */
void reins_form_add_choice(AdwMessageDialog *self, const char *name, const char *label,
                           const char *const *choices, guint chosen);
guint reins_form_get_choice(AdwMessageDialog *self, const char *name);
/* Adds the button that Enter presses, and shows the dialog. */
void reins_form_present(AdwMessageDialog *self, const char *response, const char *label);

static inline gpointer
reins_form_field(AdwMessageDialog *self, const char *name)
{
  return g_object_get_data(G_OBJECT(self), name);
}
