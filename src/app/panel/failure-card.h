/* Where a loss is to be survived: shows how the rest of the answer work without the picked link or
 * input, in words and on the drawing; and marks the single points of failure where there are any.
 */
#pragma once

#include "app/window/window.h"

GtkWidget *reins_failure_card_new(ReinsWindow *window);
