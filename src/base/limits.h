/* The limits on a file of any format. model/validation.h has those on a system. */
#pragma once

#include <glib.h>

#define REINS_MAX_FILE_BYTES ((gsize)512 * 1024 * 1024)
#define REINS_MAX_NESTING 64
