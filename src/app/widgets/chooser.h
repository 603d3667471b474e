/* Asking for a file, through the portal where there is one. */
#pragma once

#include <gtk/gtk.h>

/* @path is NULL where the user cancelled. It is not called once @widget's window is gone. */
typedef void (*ReinsChosenFunc)(GtkWidget *widget, const char *path);

/* @name is the name to suggest for saving, or NULL to open a file. @beside, if given, is a file in
 * the folder to start in. Add filters to the result, and then show it with
 * gtk_native_dialog_show(). It frees itself. */
GtkFileChooser *reins_chooser_new(GtkWidget *widget, const char *title, const char *name,
                                  const char *beside, ReinsChosenFunc chosen);

/* @suffixes is a list such as "csv tsv", in any letter case, or NULL for all files. */
void reins_chooser_add_filter(GtkFileChooser *chooser, const char *name, const char *suffixes);

/* The path of @file, or NULL after a message to the user that it has none. */
const char *reins_local_path(GtkWidget *widget, GFile *file);
