/* The residual network of an optimal flow, in a form where taking a link away removes arcs and
 * changes no other. docs/mathematics.md describes it.
 *
 * The outside sends a unit to each missable state, which returns it through the tail that it is
 * matched by. A link into a gate's SCC has a second arc, from the outside to the gate, for when it
 * is chosen only to reach that SCC. Each gate must pass one unit, which is left out of the network;
 * all further links go through the hub. A shared input has a copy for each of its exits, which
 * makes the network a relaxation. */
#pragma once

#include "solve/answer.h"
#include "solve/flow/heap.h"

/* Arcs 2i and 2i + 1 are each other's reverse, so that the room of one is the flow on the other. */
typedef struct {
  ReinsUnits weight;
  guint head;
  guint room;
  guint input; /* that a unit on this arc uses up, or REINS_NONE */
} ReinsResidualArc;

typedef struct {
  guint n_nodes;
  guint outside, hub; /* one node where there is no budget */
  GArray *arcs;
  guint *start, *arcs_from; /* node v is the tail of arcs_from[start[v]] to [start[v + 1] − 1] */
  /* By node. An arc's weight, plus its tail's, less its head's, is not negative where it has room.
   */
  ReinsUnits *potentials;

  guint *matching_arc, *reaching_arc; /* by the system's arc, or REINS_NONE */
  guint *exit_of_group;               /* a gate, or the hub */
  const ReinsAnalysis *analysis;
  ReinsUnits total;     /* the weight of the flow's selection */
  ReinsUnits link_unit; /* what a link weighs for being one, or 0 */
  gboolean has_costs, has_shared_inputs;
  int shift; /* a unit of cost is 2 to the power −shift */
} ReinsResidualNetwork;

/* @answer must be optimal, and @analysis outlive the network. NULL where no flow can express the
 * question, or if it was stopped. Linear time, besides one run of the Bellman–Ford algorithm. */
ReinsResidualNetwork *reins_residual_network_new(const ReinsAnalysis *analysis,
                                                 const ReinsAnswer *answer,
                                                 ReinsProgress *progress);
void reins_residual_network_free(ReinsResidualNetwork *self);

ReinsUnits reins_residual_network_weigh(const ReinsResidualNetwork *self, guint link);
/* The part of a score that the question minimises; the other is 0. */
ReinsScore reins_residual_network_score(const ReinsResidualNetwork *self, ReinsUnits total);

static inline ReinsResidualArc *
reins_residual_arc(const ReinsResidualNetwork *self, guint arc)
{
  return &g_array_index(self->arcs, ReinsResidualArc, arc);
}

static inline guint
reins_residual_tail(const ReinsResidualNetwork *self, guint arc)
{
  return reins_residual_arc(self, arc ^ 1)->head;
}

/* @arc may be REINS_NONE. */
static inline gboolean
reins_residual_has_flow(const ReinsResidualNetwork *self, guint arc)
{
  return arc != REINS_NONE && reins_residual_arc(self, arc ^ 1)->room > 0;
}

/* Sends one more unit along @arc. */
static inline void
reins_residual_push(ReinsResidualNetwork *self, guint arc)
{
  reins_residual_arc(self, arc)->room--;
  reins_residual_arc(self, arc ^ 1)->room++;
  self->total += reins_residual_arc(self, arc)->weight;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsResidualNetwork, reins_residual_network_free)
