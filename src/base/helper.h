/* Finding and waiting for the programs that do Reins's risky work in processes of their own. */
#pragma once

#include "base/progress.h"

/* The path of the helper @name, unless the environment's @variable names another program. */
char *reins_helper_find(const char *name, const char *variable);

/* Blocks until @helper ends. If @progress stops or @seconds pass first, it kills the helper and
 * returns FALSE. */
gboolean reins_helper_wait(GSubprocess *helper, double seconds, ReinsProgress *progress);
