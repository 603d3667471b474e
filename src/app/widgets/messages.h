/* Messages to the user. All text is plain, never markup. */
#pragma once

#include <adwaita.h>

/* A passing note in the window that holds @widget, which must have an AdwToastOverlay as its
 * content. It takes the place of the one before. */
void reins_toast(GtkWidget *widget, const char *message);
/* The same, with a further line for each of the strings in @remarks. */
void reins_toast_with_remarks(GtkWidget *widget, const char *message, const GPtrArray *remarks);

/* A dialog for a failure that the user must not miss. */
void reins_alert(GtkWidget *widget, const char *heading, const char *body);

/* Every message dialog is shown by this. It waits for the parent's first frame: over a parent with
 * no size yet, libadwaita 1.2 can leave the dialog's buttons unpainted. */
void reins_present_message(AdwMessageDialog *dialog);

/* Makes @dialog, which has a parent, open no wider than that as far as its contents allow. */
void reins_dialog_fit_parent(GtkWindow *dialog);
