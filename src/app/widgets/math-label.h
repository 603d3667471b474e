/* Labels that set names as the drawing does. Their text is plain, never markup. */
#pragma once

#include <gtk/gtk.h>

/* For a text that may hold names. */
void reins_label_set_sentence(GtkLabel *label, const char *text);
void reins_label_set_name(GtkLabel *label, const char *name);

/* Sets the accessible label or description of @widget to @text, with "θ₁" for `\theta_1`. */
void reins_widget_set_spoken(GtkWidget *widget, GtkAccessibleProperty property, const char *text);

/* A label for sentences in the side panel, which takes no room while it has nothing to say. */
GtkLabel *reins_paragraph_label_new(void);
void reins_label_set_paragraph(GtkLabel *label, const char *text);
