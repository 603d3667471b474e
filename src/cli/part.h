/* The options that narrow a figure to what is around, upstream or downstream of some states. */
#pragma once

#include "analysis/neighbourhood.h"

typedef struct {
  char **names[REINS_N_DIRECTIONS]; /* as typed; NULL where the option was not given */
  char *steps;
} ReinsPartOptions;

void reins_part_options_add(ReinsPartOptions *self, GOptionContext *context);
void reins_part_options_clear(ReinsPartOptions *self);
/* @has_drawing says whether the output is one that can be narrowed. */
gboolean reins_part_options_check(const ReinsPartOptions *self, gboolean has_drawing,
                                  GError **error);
/* After the check. Leaves @part as it is where no option was given. */
gboolean reins_part_options_find(const ReinsPartOptions *self, const ReinsSystem *drawing,
                                 ReinsNeighbourhood **part, GError **error);
