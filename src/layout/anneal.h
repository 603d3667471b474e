/* Improving a layout by moving one node at a time. */
#pragma once

#include "layout/energy.h"

typedef struct {
  ReinsTaste taste;
  ReinsPoint frame;      /* nodes stay within this size, around the origin */
  ReinsPoint step;       /* and on multiples of this; 0 leaves a coordinate free */
  gboolean keeps_layers; /* nodes move only across the flow */
  double heat;           /* the first temperature, in crossings */
  guint sweeps;          /* over all nodes, at most */
  guint64 work;          /* at most; see ReinsEnergy */
  guint seed;
} ReinsSchedule;

/* Simulated annealing with geometric cooling. A sweep takes O(nm) time at worst. */
void reins_anneal(const ReinsDiagram *diagram, const ReinsSchedule *schedule, ReinsPoint *at);

/* Gives each node that is no state the best spot beside its neighbours, where the states have
 * theirs. It prefers spots that keep the drawing within the diagram's frame. */
void reins_place_terminals(const ReinsDiagram *diagram, const ReinsTaste *taste, ReinsPoint *at);
