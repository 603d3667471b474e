/* Making, ending and printing exercises. A student works on one in the lesson Try It Yourself. */
#pragma once

#include "app/window/window.h"

void reins_exercises_install(ReinsWindow *window);
