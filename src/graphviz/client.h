/* Runs the Graphviz helper. It blocks, so it belongs on a worker. */
#pragma once

#include "base/progress.h"

/* Sends @request, which may be floating, and returns a reply of @reply_type. The helper is killed
 * when @progress stops (G_IO_ERROR_CANCELLED) or after @seconds (G_IO_ERROR_TIMED_OUT).
 * REINS_GRAPHVIZ_HELPER in the environment names another helper. */
GVariant *reins_graphviz_call(const char *command, GVariant *request, const char *reply_type,
                              double seconds, ReinsProgress *progress, GError **error);
