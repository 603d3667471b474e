#pragma once

#include "app/window.h"

void reins_teach_install(ReinsWindow *window);
