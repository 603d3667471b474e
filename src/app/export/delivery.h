/* Taking an export to a file or to the clipboard, on a worker that the window watches. */
#pragma once

#include "app/window/window.h"
#include "export/request.h"

void reins_delivery_install(ReinsWindow *window);

/* The window's system and question, with all that the window has worked out for them. */
ReinsExportRequest *reins_window_make_export_request(ReinsWindow *window);

/* Asks for a name over @asker, which is the window or a dialog of it. @on_chosen, if given, is
 * called with @asker once there is one. */
void reins_deliver_to_file(ReinsWindow *window, GtkWidget *asker, const ReinsExportRequest *request,
                           const ReinsExportOptions *options, void (*on_chosen)(GtkWidget *asker));
/* TikZ goes as text, and any other format as both PNG and SVG. */
void reins_deliver_to_clipboard(ReinsWindow *window, const ReinsExportRequest *request,
                                const ReinsExportOptions *options);
