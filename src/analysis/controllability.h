/* Theorem 1: whether a digraph's links make its system structurally controllable, and why not.
 *
 * It is Lin's criterion ("Structural Controllability", 1974): a breadth-first search from the
 * inputs and a maximum matching, O(arcs · √states). A dilation is a set that violates the condition
 * of Hall's marriage theorem. */
#pragma once

#include "analysis/matching.h"

typedef struct {
  gboolean controllable;
  GArray *unreachable;     /* states that no input reaches */
  ReinsMatching *matching; /* maximum, and with as few links as can be */
  guint deficiency;        /* how many states it leaves unmatched */
  GArray *dilation;        /* states with too few in-neighbours; empty where the deficiency is 0 */
  GArray *dilation_tails;  /* those in-neighbours: one fewer than the states */
} ReinsControllability;

/* NULL if it was stopped. */
ReinsControllability *reins_controllability_new(const ReinsDigraph *digraph,
                                                ReinsProgress *progress);
void reins_controllability_free(ReinsControllability *self);

/* The states that no input reaches, in order. @chosen, if given, has a byte for each arc of the
 * system and marks the links that count. */
GArray *reins_find_unreachable(const ReinsDigraph *digraph, const guint8 *chosen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsControllability, reins_controllability_free)
