/* The helper's commands. Each returns its reply, or NULL after a message on standard error. */
#pragma once

#include <glib.h>

GVariant *reins_helper_layout(GVariant *request);
GVariant *reins_helper_read_dot(GVariant *request);
