/* The targets of an aim, and the states within its horizon of them. */
#pragma once

#include "solve/guarantees/targets/targets.h"

typedef struct {
  const ReinsDigraph *digraph;
  gboolean is_functional;
  guint horizon; /* at most the number of states */
  GArray *targets;
  guint
      *distance; /* by vertex: the fewest edges to a target, if below the horizon, or REINS_NONE */

  /* Of the last walk. */
  GArray *reached;
  guint *depth; /* by vertex, or REINS_NONE */
} ReinsScope;

/* @analysis must outlive it. O(vertices + arcs). */
ReinsScope *reins_scope_new(const ReinsAnalysis *analysis, const ReinsAim *aim);
void reins_scope_free(ReinsScope *self);

/* Breadth-first searches within the horizon, in the time of what they reach. */
void reins_scope_walk_up(ReinsScope *self, const guint *states, guint n_states);
void reins_scope_walk_down(ReinsScope *self, const guint *states, guint n_states);
/* The targets that the links of @chosen, or all for NULL, do not reach. A new list. */
GArray *reins_scope_list_out_of_reach(ReinsScope *self, const guint8 *chosen);
/* That a link must enter a state from which @target can be reached. It holds until the next walk.
 */
ReinsWeakness reins_scope_demand_reach(ReinsScope *self, guint target);
/* As a ReinsTest does, for reach alone. */
gboolean reins_scope_test_reach(ReinsScope *self, const guint8 *chosen, ReinsWeaknessFunc found,
                                gpointer data, ReinsProgress *progress);

/* For the rank that judges the aim. @self must outlive it. */
ReinsKrylov *reins_scope_make_krylov(const ReinsScope *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsScope, reins_scope_free)
