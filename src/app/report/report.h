/* The network report in the window: a page of the side panel, and "Colour by" for the drawing. */
#pragma once

#include "app/window/window.h"

void reins_report_install(ReinsWindow *window);
