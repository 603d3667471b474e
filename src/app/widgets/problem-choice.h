/* Ways to choose among the problems that the window offers. They act on win.problem. */
#pragma once

#include <gtk/gtk.h>

void reins_problem_choice_add_buttons(GtkBox *box);
/* A new menu. */
GMenuModel *reins_problem_choice_menu(void);
