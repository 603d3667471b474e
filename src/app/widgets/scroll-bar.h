/* A vertical scroll bar for a text view, to lay over it. A text view may change its adjustment
 * while it is being drawn, and GTK then warns that its own bar has no allocation. This one follows
 * between frames. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *reins_scroll_bar_new(GtkAdjustment *followed);
