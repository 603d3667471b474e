/* The nodes of a branch-and-bound search. It dives while it can, which finds selections, and then
 * goes on at the open node with the least bound. */
#pragma once

#include "solve/lp/request.h"

typedef struct ReinsBranchTree ReinsBranchTree;

/* It is at its root, and keeps @fixings as the node at hand has them. */
ReinsBranchTree *reins_branch_tree_new(guint8 *fixings);
void reins_branch_tree_free(ReinsBranchTree *self);

gboolean reins_branch_tree_is_at_root(const ReinsBranchTree *self);
/* Splits the node at hand, whose @bound is proven, and moves to the child that has @column at
 * @first. */
void reins_branch_tree_split(ReinsBranchTree *self, guint column, ReinsColumnFixing first,
                             double bound);
/* Closes the node at hand and moves to the next, whose @bound holds for all that are open. FALSE
 * where none is left. */
gboolean reins_branch_tree_advance(ReinsBranchTree *self, double *bound);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsBranchTree, reins_branch_tree_free)
