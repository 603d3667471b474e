/* The ways of drawing a system with less ink. Each is chosen by the system's size and shape, unless
 * its document remembers a choice under "drawing_options". */
#pragma once

#include "model/names.h"

#define REINS_CONVENTIONS_PROPERTY "drawing_options"

/* How far a stub reaches out from the rim of its state. */
#define REINS_STUB_LENGTH 26.0

typedef enum {
  REINS_STUBS,       /* a dedicated input or output is a short arrow at its state, and no vertex */
  REINS_TWO_HEADS,   /* opposite edges are one line */
  REINS_COST_ONCE,   /* costs that are all equal are said in the legend, and not at each link */
  REINS_FEWER_HULLS, /* none around a single state, or around most of the system */
  REINS_N_CONVENTIONS,
} ReinsConvention;

typedef struct {
  gboolean on[REINS_N_CONVENTIONS];
} ReinsConventions;

/* The names in the file and in actions, in the enum's order and ending in NULL. */
extern const char *const reins_convention_keys[];

/* Linear time on a large system. They need no positions. */
gboolean reins_convention_is_on(const ReinsSystem *system, ReinsConvention convention);
ReinsConventions reins_conventions_of(const ReinsSystem *system);
/* Makes @system remember a choice. It keeps the members of the property that this version lacks. */
void reins_convention_remember(ReinsSystem *system, ReinsConvention convention, gboolean on);

/* By vertex: the link of each input or output that is drawn as a stub, and REINS_NONE for all other
 * vertices. A dedicated one has one link and an automatic name, such as u7. Free it with g_free().
 */
guint *reins_find_stubs(const ReinsSystem *system);
/* The same, and whether that convention is on. */
guint *reins_decide_stubs(const ReinsSystem *system, gboolean *is_on);

/* Whether two opposite edges are one line, where that convention is on. Those that were bent apart
 * by hand stay apart. So does one that alone is off, which the other's line would cover. */
gboolean reins_can_share_line(const ReinsArc *edge, const ReinsArc *twin);

/* How many links of @kind there are, where all have one @cost; or else 0. */
guint reins_count_equal_costs(const ReinsSystem *system, ReinsArcKind kind, double *cost);
