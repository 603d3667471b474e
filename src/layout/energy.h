/* How much one node of a layout is in the way, in units of one crossing. These are the terms of
 * Davidson and Harel, "Drawing graphs nicely using simulated annealing" (1996), with the sizes of
 * the nodes, a direction of reading, and the hulls of SCCs. */
#pragma once

#include "layout/diagram.h"

typedef struct {
  ReinsPoint flow;    /* the direction of reading: right, or down */
  double flow_weight; /* the price of an edge against it */
  double slant_price; /* of an edge that is neither level nor upright */
} ReinsTaste;

typedef struct {
  const ReinsDiagram *diagram;
  ReinsTaste taste;
  ReinsPoint *at;
  guint count; /* the first so many nodes are there */
  gboolean counts_crossings;
  double spacing; /* nodes push each other away up to this gap */
  guint64 work;   /* steps so far: a clock that gives the same result on every machine */

  ReinsSegment *segments; /* by edge */
  GPtrArray *hulls;       /* by SCC: its corners, or NULL */
  GArray *hull_numbers;   /* of those that are not NULL */
  GArray *near_nodes, *near_edges;
} ReinsEnergy;

/* Borrows @at. */
ReinsEnergy *reins_energy_new(const ReinsDiagram *diagram, const ReinsTaste *taste, ReinsPoint *at,
                              guint count);
void reins_energy_free(ReinsEnergy *self);

/* Readies it for questions about @node anywhere in @region. Linear time. */
void reins_energy_focus(ReinsEnergy *self, guint node, ReinsBox region);
/* The energy that @node would have at @point. Gives up once that is past @most. */
double reins_energy_at(ReinsEnergy *self, guint node, ReinsPoint point, double most);
void reins_energy_move(ReinsEnergy *self, guint node, ReinsPoint point);

/* How deep @node at @point is in the hulls of other SCCs: about 1 for each that it is in. */
double reins_energy_intrusion(const ReinsEnergy *self, guint node, ReinsPoint point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsEnergy, reins_energy_free)
