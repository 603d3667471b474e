/* The helper's commands. */
#pragma once

#include <glib.h>

/* Floating, and of type REINS_MAT_VARIABLES. NULL where the file is damaged, or where
 * libmatio @lacks_hdf5 to read it with. */
GVariant *reins_helper_read_mat(const char *path, gboolean *lacks_hdf5);
gboolean reins_helper_write_mat(GVariant *variables, const char *path);

/* The records of graphviz/records.h. */
GString *reins_helper_read_graphml(const char *text, gsize size);
GString *reins_helper_read_gexf(const char *text, gsize size);
