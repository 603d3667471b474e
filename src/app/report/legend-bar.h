/* The bar below the drawing that says what its colours mean. */
#pragma once

#include "figure/drawing/marks.h"

#include <gtk/gtk.h>

GtkWidget *reins_legend_bar_new(void);
/* The keys of @marks, or where that is NULL the @notice that says why there are none. */
void reins_legend_bar_show(GtkWidget *bar, const ReinsMarks *marks, const char *notice);
