/* Names that a system does not have yet. */
#pragma once

#include "model/system.h"

typedef struct ReinsNamer ReinsNamer;

/* It borrows the names of @system, and sees none that are added later by others. */
ReinsNamer *reins_namer_new(const ReinsSystem *system);
void reins_namer_free(ReinsNamer *self);

/* @wish if it is free, or else its stem with the next free number: x3 may give x11, and tank gives
 * tank2. The name is then taken, and lives as long as the namer. */
const char *reins_namer_claim(ReinsNamer *self, const char *wish);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsNamer, reins_namer_free)
