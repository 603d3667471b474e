/* Keeps the keyboard alive, by giving the focus back to the view after any menu or popover. */
#pragma once

#include "app/window/window.h"

void reins_focus_install(ReinsWindow *window);
