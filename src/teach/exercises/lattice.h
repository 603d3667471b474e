/* Random systems on a triangular lattice. Arcs join only neighbours, so none crosses another, and
 * the drawing needs no layout that could differ between computers. */
#pragma once

#include "model/system.h"

typedef struct {
  guint n_states, n_inputs;
  guint most_needs;   /* of source SCCs, and of states that the edges leave unmatched */
  gboolean has_spare; /* it stays controllable without any one input */
} ReinsLatticeRecipe;

/* A controllable system whose vertices have positions but no names, and whose links cost nothing.
 * NULL where this draw of the inputs' places left too little room. */
ReinsSystem *reins_lattice_draw(const ReinsLatticeRecipe *recipe, GRand *rand);

/* Fisher and Yates's shuffle of 0 to @count − 1. */
GArray *reins_random_order(guint count, GRand *rand);
