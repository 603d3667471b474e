#pragma once

#include "formats/source.h"

/* reins_source_load() for a file that is equations, whatever else it looks like. */
ReinsSource *reins_equations_load(const char *path, const char *encoding, ReinsProgress *progress,
                                  GError **error);
