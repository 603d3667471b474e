/* The helper of protocol.h, for base/helper.h. */
#pragma once

#include "base/progress.h"

/* reins_helper_call(), but where the helper fails, dies or takes far too long, the file is to
 * blame and the message is @failure. */
GBytes *reins_formats_call(const char *command, GBytes *request, const char *failure,
                           ReinsProgress *progress, GError **error);

/* How long a helper may take over a request of @size bytes. */
double reins_formats_patience(gsize size);
