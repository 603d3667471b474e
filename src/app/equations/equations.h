/* The Equations view: the user's text, or the linear equations of the drawing, beside that drawing.
 */
#pragma once

#include "app/window/window.h"

#define REINS_TYPE_EQUATIONS_VIEW (reins_equations_view_get_type())
G_DECLARE_FINAL_TYPE(ReinsEquationsView, reins_equations_view, REINS, EQUATIONS_VIEW, GtkBox)

void reins_equations_install(ReinsWindow *window);
