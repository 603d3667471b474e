/* Pasting a table of states and their costs into an open system. */
#pragma once

#include "app/window/window.h"

/* Whether @text is such a table. If so, each state in it gets an input, or an output. */
gboolean reins_paste_state_costs(ReinsWindow *window, const char *text);
