/* The file that an export goes to. */
#pragma once

#include <gtk/gtk.h>

/* @typed, with the extension that it is @missing, if that is not NULL. The result is NULL, after an
 * alert, where that would replace a file that the chooser did not ask about, an open document, or
 * a file that one was imported from. */
char *reins_export_path(GtkWidget *widget, const char *typed, const char *missing);
