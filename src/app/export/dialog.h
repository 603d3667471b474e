/* The dialog that exports a figure. The document remembers its choices once they have been used. */
#pragma once

#include "app/window/window.h"
#include "export/options.h"

void reins_export_dialog_present(ReinsWindow *window, const ReinsExportOptions *options);
