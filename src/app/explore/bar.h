/* The bar that says which part of the drawing is on show, and leads back to all of it. */
#pragma once

#include "analysis/neighbourhood.h"

#include <gtk/gtk.h>

#define REINS_TYPE_EXPLORE_BAR (reins_explore_bar_get_type())
G_DECLARE_FINAL_TYPE(ReinsExploreBar, reins_explore_bar, REINS, EXPLORE_BAR, GtkBox)

/* NULL hides the bar. */
void reins_explore_bar_show(ReinsExploreBar *self, const ReinsNeighbourhood *neighbourhood);
