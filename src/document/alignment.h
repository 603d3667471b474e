/* Edits that tidy the positions of the picked vertices. */
#pragma once

#include "base/point.h"
#include "document/item-set.h"

#define REINS_GRID_STEP 20.0

typedef enum {
  REINS_AXIS_X,
  REINS_AXIS_Y,
} ReinsAxis;

/* Gives them one coordinate: @share of the way from the least of theirs to the greatest. */
void reins_edit_align(ReinsSystem *system, const ReinsItemSet *items, ReinsAxis axis, double share);
/* Spaces them evenly between the outermost two. */
void reins_edit_distribute(ReinsSystem *system, const ReinsItemSet *items, ReinsAxis axis);
void reins_edit_snap(ReinsSystem *system, const ReinsItemSet *items);

ReinsPoint reins_snap_to_grid(ReinsPoint point);
