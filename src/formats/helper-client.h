/* Runs the helper of helper/protocol.h. It blocks, so it belongs on a worker. */
#pragma once

#include "base/progress.h"

/* The reply to @request. Where the helper fails, dies or takes far too long, the message is
 * @failure. It is killed when @progress stops. REINS_FORMATS_HELPER in the environment names
 * another helper. */
GBytes *reins_formats_call(const char *command, GBytes *request, const char *failure,
                           ReinsProgress *progress, GError **error);

/* How long a helper may take over a request of @size bytes. */
double reins_formats_patience(gsize size);
