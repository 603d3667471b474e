#pragma once

#include <glib.h>

/* Refuses, with REINS_ERROR_LIMIT and both numbers, a @size in vertices and arcs that is past
 * @most. @refusal is a sentence, not yet translated, that says what is too large for what. */
gboolean reins_check_size(guint size, guint most, const char *refusal, GError **error);
