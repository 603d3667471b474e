/* The exercises in a folder. */
#pragma once

#include <glib.h>

/* The paths of the .reins files in @folder and in the folders within it, with "2" before "10".
 * Hidden files and links to folders are left out. A folder that cannot be read is listed itself, so
 * that opening it reports that. @others, if given, gains the paths of all other files. */
GPtrArray *reins_folder_find_exercises(const char *folder, GPtrArray *others);
