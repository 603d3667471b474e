/* MAT-files, through the helper that holds libmatio. These block. */
#pragma once

#include "formats/matrix.h"
#include "model/system.h"

#define REINS_MAT_OFF_VARIABLE "B_off"

static inline const char *
reins_mat_names_variable(ReinsVertexKind kind)
{
  return kind == REINS_STATE ? "state_names" : "input_names";
}

static inline const char *
reins_mat_positions_variable(ReinsVertexKind kind)
{
  return kind == REINS_STATE ? "state_positions" : "input_positions";
}

/* Refuses damage that libmatio would pass over. */
gboolean reins_mat_check(GBytes *bytes, ReinsProgress *progress, GError **error);
/* The matrices. @name_lists gains a table from each list's variable to a GPtrArray of strings. */
GPtrArray *reins_mat_read(GBytes *bytes, GHashTable **name_lists, ReinsProgress *progress,
                          GError **error);

/* @selected, if given, has a byte for each arc, set for the chosen links. */
GBytes *reins_mat_write(const ReinsSystem *system, const guint8 *selected, ReinsProgress *progress,
                        GError **error);
