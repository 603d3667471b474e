/* Making, ending and printing exercises. A student works on one in the lesson Try It Yourself. */
#pragma once

#include "app/window/window.h"

/* Save as Exercise, and End the Exercise. */
void reins_exercises_install(ReinsWindow *window);
void reins_new_exercise_install(ReinsWindow *window);
void reins_worksheet_install(ReinsWindow *window);
