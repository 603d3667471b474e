/* The Export menu's entries that write the system as DOT, GraphML or a MAT-file. */
#pragma once

#include "app/window/window.h"

void reins_writing_install(ReinsWindow *window);
