/* The list of features. A new one takes a row in feature-list.c. */
#pragma once

#include "app/window/window.h"

void reins_features_install(ReinsWindow *window);
