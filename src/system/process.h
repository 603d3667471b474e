/* What every Reins program needs to know about its own process. */
#pragma once

#include <glib.h>

/* Sets the locale and the text domain. Call it first in main(). */
void reins_process_init(void);

/* The path of @relative from the running program's folder, or NULL where nothing is there. It lets
 * a build tree run without being installed. */
char *reins_process_find_nearby(const char *relative);
