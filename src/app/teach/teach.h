#pragma once

#include "app/window/window.h"

void reins_teach_install(ReinsWindow *window);
