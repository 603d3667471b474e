/* Exploring a network: a selected state lights its neighbours, and the drawing can be narrowed to
 * what is around, upstream or downstream of it. Neither changes the document. */
#pragma once

#include "analysis/neighbourhood.h"
#include "app/window/window.h"

void reins_explore_install(ReinsWindow *window);

/* A new reference to the part that is on show, or NULL where that is the whole drawing. */
ReinsNeighbourhood *reins_explore_dup_neighbourhood(ReinsWindow *window);
