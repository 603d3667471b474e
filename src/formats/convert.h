/* Writing a system in the format that a file's extension names. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

#define REINS_WRITTEN_EXTENSIONS "reins dot gv graphml mat"

/* Refuses a @path whose extension names no format that Reins writes. */
gboolean reins_convert_check_path(const char *path, GError **error);

/* Writes @path atomically, and blocks. @selected, if given, has a byte for each arc, set for the
 * chosen links; a .reins file has no place for it. @remarks, if given, gains a sentence on what the
 * format leaves out. Messages start with the file's name. */
gboolean reins_convert(const ReinsSystem *system, const guint8 *selected, const char *path,
                       GPtrArray *remarks, ReinsProgress *progress, GError **error);
/* The same in the format of one of the written extensions, whatever @path ends in. */
gboolean reins_convert_as(const char *extension, const ReinsSystem *system, const guint8 *selected,
                          const char *path, GPtrArray *remarks, ReinsProgress *progress,
                          GError **error);
