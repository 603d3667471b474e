/* The FILE that every command reads, with the options that say how. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

/* A context for a command, which has the options for reading already. */
GOptionContext *reins_input_context_new(const char *parameters, const char *summary);

/* Loads a system that has at least one state, and tells the user how it was read. */
ReinsSystem *reins_input_load(const char *path, ReinsProgress *progress, GError **error);

/* Whether @other is the file at @path, or one that an option for reading names. */
gboolean reins_input_reads(const char *path, const char *other);
