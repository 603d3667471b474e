/* The constraints of the covering programme. docs/costs-and-failures.md derives them.
 *
 * A source SCC, and a set of states with d more members than in-neighbours, each has a demand: 1,
 * or d. That many different inputs must enter it after any loss. There are exponentially many such
 * sets, so their constraints are added as cuts, when a solution violates them. */
#pragma once

#include "solve/cuts/covering.h"
#include "solve/cuts/pool.h"

typedef struct ReinsConstraints ReinsConstraints;

/* Fills @pool with the matching, the bonds between the columns, and the budget of links. Both
 * arguments must outlive it. */
ReinsConstraints *reins_constraints_new(const ReinsCovering *covering, ReinsPool *pool);
void reins_constraints_free(ReinsConstraints *self);

/* @k may be REINS_NO_BUDGET. */
void reins_constraints_set_budget(ReinsConstraints *self, guint k);
/* Adds those cuts for the @demand of @states that @values violate, and returns how many are new.
 * Integer values that miss the demand always violate one. O(links into the states). */
guint reins_constraints_cut(ReinsConstraints *self, const guint *states, guint n_states,
                            guint demand, const double *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsConstraints, reins_constraints_free)
