/* The window that lists the keys. */
#pragma once

#include "app/window/window.h"

void reins_shortcuts_install(ReinsWindow *window);
