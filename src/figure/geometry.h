/* Where everything of a placed system is drawn: outlines, arcs that go around vertices, and cost
 * labels that cover nothing. It depends on no finding, so nothing shifts when the answer changes.
 * Immutable. */
#pragma once

#include "analysis/scc.h"
#include "base/number.h"
#include "base/progress.h"
#include "figure/obstacles.h"

/* By size, in vertices and arcs. Up to the first, arcs and labels avoid everything. Up to the
 * second they avoid vertices and labels. Beyond, arcs are direct and labels at their middles. */
#define REINS_MOST_FOR_FULL_CARE 700
#define REINS_MOST_FOR_SOME_CARE 8000

#define REINS_HULL_REACH (REINS_STATE_RADIUS + 10)

typedef struct {
  ReinsSystem *system;
  ReinsDigraph *digraph;
  ReinsSccs *sccs;
  ReinsOutline *outlines; /* by vertex */
  ReinsBezier *curves;    /* by arc, from rim to rim */
  ReinsPoint *labels;     /* by arc: the centre of a link's cost */
  GArray *obstacles;      /* what further labels should avoid; empty beyond some care */
} ReinsGeometry;

/* NULL if it was stopped. */
ReinsGeometry *reins_geometry_new(const ReinsSystem *system, ReinsProgress *progress);
ReinsGeometry *reins_geometry_ref(const ReinsGeometry *self);
void reins_geometry_unref(ReinsGeometry *self);

/* A circle for a state and a square for an input, widened for a long name. */
ReinsOutline reins_vertex_outline(const ReinsVertex *vertex);
/* A cost as it stands beside its link: exact, but for a long fraction, which is like "≈0.3333". */
ReinsNumberText reins_cost_label(double cost);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsGeometry, reins_geometry_unref)
