/* MAT-files, through the helper that holds libmatio. These block. */
#pragma once

#include "formats/source.h"
#include "model/system.h"

/* After "B" or "C", for the links that are switched off. */
#define REINS_MAT_OFF_SUFFIX "_off"
#define REINS_MAT_REQUIRED_SUFFIX "_required"

static inline const char *
reins_mat_names_variable(ReinsVertexKind kind)
{
  static const char *const names[REINS_N_VERTEX_KINDS] = {"state_names", "input_names",
                                                          "output_names"};
  return names[kind];
}

static inline const char *
reins_mat_positions_variable(ReinsVertexKind kind)
{
  static const char *const names[REINS_N_VERTEX_KINDS] = {"state_positions", "input_positions",
                                                          "output_positions"};
  return names[kind];
}

/* A vector with the own cost of each input, or of each output. */
static inline const char *
reins_mat_costs_variable(ReinsSide side)
{
  return REINS_BY_SIDE(side, "input_costs", "output_costs");
}

/* Refuses damage that libmatio would pass over. Gives the file without the objects and function
 * handles, which libmatio cannot read, and adds those to the workspace of @source. */
GBytes *reins_mat_sift(GBytes *bytes, ReinsSource *source, ReinsProgress *progress, GError **error);

/* @selected, if given, has a byte for each arc, set for the chosen links. */
GBytes *reins_mat_write(const ReinsSystem *system, const guint8 *selected, ReinsProgress *progress,
                        GError **error);
