/* Shows what a file of another format would open as, with the choices that change it. */
#pragma once

#include "app/window/window.h"

#define REINS_TYPE_IMPORT_DIALOG (reins_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(ReinsImportDialog, reins_import_dialog, REINS, IMPORT_DIALOG, AdwWindow)

/* For the file at @path, or for @text, which a NUL must follow; @path is then only its title. */
void reins_import_dialog_present(ReinsWindow *window, const char *path, GBytes *text);
