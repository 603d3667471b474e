#pragma once

#include "app/window.h"

void reins_export_install(ReinsWindow *window);
