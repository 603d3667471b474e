/* The pages of a stack as a row of buttons, or as a drop-down list where that row does not fit. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *reins_view_switcher_new(GtkStack *stack, const char *accessible_label);
