/* The FILE that every command reads, with the options that say how. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

/* A context for a command, which has the options for reading and for targets already. */
GOptionContext *reins_input_context_new(const char *parameters, const char *summary);
GOptionContext *reins_input_context_new_without_targets(const char *parameters,
                                                        const char *summary);

/* Loads a system that has at least one state, and tells the user how it was read, and whether
 * the @side that is asked about is missing. */
ReinsSystem *reins_input_load(const char *path, ReinsSide side, ReinsProgress *progress,
                              GError **error);

/* Before loading: the command needs no inputs or outputs, so their lack gets no remark. */
void reins_input_do_without_terminals(void);
/* Says whether matrices are to become equations, so that this is not offered. */
void reins_input_keep_coefficients(gboolean keep);

/* reins_output_check(), for a command that reads @path and the files that its options name. */
gboolean reins_input_check_target(const char *path, const char *target, GError **error);
