/* Positions for a system's vertices. It blocks, so it belongs on a worker.
 *
 * Each SCC is laid out as a block, the blocks are ranked from left to right with the sources
 * first, and then each input settles beside what it drives. In a layout from nothing,
 * notes that would lie on the drawing move below it. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

typedef enum {
  REINS_LAYOUT_ALL,           /* forgets positions, bends and moved labels */
  REINS_LAYOUT_MISSING,       /* moves nothing that has a position */
  REINS_LAYOUT_MISSING_PLAIN, /* the same, quickly and without Graphviz */
} ReinsLayoutMode;

/* A copy of @system in which every vertex has a position, or NULL if it was stopped. Where Graphviz
 * fails or passes its deadline, a plainer layout stands in and @trouble says why. */
ReinsSystem *reins_layout(const ReinsSystem *system, ReinsLayoutMode mode, ReinsProgress *progress,
                          GError **trouble);
