/* The question that the solver is asked, and the side panel's page that answers it. */
#pragma once

#include "app/window/window.h"

void reins_panel_install(ReinsWindow *window);
