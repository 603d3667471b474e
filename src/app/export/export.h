#pragma once

#include "app/window/window.h"

void reins_export_install(ReinsWindow *window);
