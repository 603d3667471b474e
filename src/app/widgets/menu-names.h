/* The names of menu items, for screen readers. */
#pragma once

/* GTK 4.18 names a menu item after a label that it hides from screen readers, so they get no name.
 * From this call on, each item is given its name as it is shown. */
void reins_menu_names_install(void);
