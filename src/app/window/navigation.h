/* Zooming, choosing a view, and Escape. */
#pragma once

#include "app/window/window.h"

void reins_navigation_install(ReinsWindow *window);
