/* The helper's commands. */
#pragma once

#include <glib.h>

/* Floating, and of type REINS_MAT_VARIABLES. NULL where the file is damaged. */
GVariant *reins_helper_read_mat(const char *path);
gboolean reins_helper_write_mat(GVariant *variables, const char *path);

/* The records of graphviz/records.h. */
GString *reins_helper_read_graphml(const char *text, gsize size);
