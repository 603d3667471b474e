/* A small figure in the theme's palette, as large as fits. It takes no input. */
#pragma once

#include "figure/figure.h"

#include <gtk/gtk.h>

GtkWidget *reins_figure_image_new(void);
/* The same on paper of its own, with a margin, and enlarged where there is room. */
GtkWidget *reins_figure_sheet_new(void);
/* NULL shows nothing. */
void reins_figure_image_set(GtkWidget *image, const ReinsFigure *figure);
