/* Opening the files of other programs, and writing them. */
#pragma once

#include "app/window/window.h"

void reins_import_install(ReinsWindow *window);

/* Whether @path is for the importer, not a .reins file. It must be quick. */
gboolean reins_import_claims(const char *path);

/* These show a preview, and then call reins_window_open_system(). */
void reins_import_file(ReinsWindow *window, const char *path);
/* For pasted text that is not a .reins file's. A table of states and costs changes the open system
 * instead. */
void reins_import_text(ReinsWindow *window, const char *text);
