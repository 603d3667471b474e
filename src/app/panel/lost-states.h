/* Shows on the canvas which states would be lost without a chosen link: the one that is pointed at,
 * or else the one that is picked. */
#pragma once

#include "app/window/window.h"

/* It works while @page is on show, and the action win.show-alternative is off. */
void reins_lost_states_install(ReinsWindow *window, GtkWidget *page);
