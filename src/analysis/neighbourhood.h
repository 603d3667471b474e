/* The part of a drawing that lies around, upstream or downstream of some states. Immutable. */
#pragma once

#include "model/system.h"

typedef enum {
  REINS_AROUND, /* along edges in either direction */
  REINS_UPSTREAM,
  REINS_DOWNSTREAM,
  REINS_N_DIRECTIONS,
} ReinsDirection;

/* The names in actions and on the command line, in the enum's order and ending in NULL. */
extern const char *const reins_direction_keys[];

#define REINS_ALL_STEPS G_MAXUINT

typedef struct {
  ReinsSystem *system;
  GArray *centres;
  ReinsDirection direction;
  guint8 *has; /* by vertex: the states that are reached, and the inputs and outputs of those */
  guint n_states, n_all_states;
  guint steps, most_steps; /* to the farthest state that it has, and that it could have */
} ReinsNeighbourhood;

/* One step around, and all the way upstream or downstream. */
guint reins_usual_steps(ReinsDirection direction);

/* The states within @steps edges of the states @centres. Breadth-first search from many sources, in
 * linear time (Cormen, Leiserson, Rivest and Stein, Introduction to Algorithms). */
ReinsNeighbourhood *reins_neighbourhood_new(const ReinsSystem *drawing, const GArray *centres,
                                            ReinsDirection direction, guint steps);
ReinsNeighbourhood *reins_neighbourhood_ref(const ReinsNeighbourhood *self);
void reins_neighbourhood_unref(ReinsNeighbourhood *self);

/* It has the arcs between its vertices, and no note. */
gboolean reins_neighbourhood_has(const ReinsNeighbourhood *self, ReinsItem item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsNeighbourhood, reins_neighbourhood_unref)
