/* What every Reins program needs to know about its own process. */
#pragma once

#include <glib.h>

/* Sets the locale and the text domain. Call it first in main(). */
void reins_process_init(void);

/* Where a file or folder of Reins is. A build tree has it at @built, from the program's folder. An
 * installation has it at @installed, from the prefix, which may have been moved as a whole. */
char *reins_process_locate(const char *built, const char *installed);
