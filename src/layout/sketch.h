/* A layout in the making, shared by its stages. */
#pragma once

#include "analysis/scc.h"
#include "base/point.h"
#include "base/progress.h"
#include "figure/drawing/conventions.h"
#include "layout/layout.h"

typedef struct {
  ReinsSystem *system;   /* in which each output is an input, with its links reversed */
  guint8 *is_output;     /* by vertex */
  ReinsDigraph *digraph; /* with the links that are switched off too, but without stubs */
  ReinsSccs *sccs;
  ReinsConventions conventions;
  guint *stub; /* by vertex: see reins_find_stubs() */
  ReinsLayoutGoal goal;
  ReinsProgress *progress;
  gboolean use_graphviz;
  GError *trouble;

  ReinsPoint *half; /* by vertex: half its size */
  ReinsPoint *at;   /* by vertex; from its block's centre until the blocks are ranked */
  guint8 *placed;
  ReinsPoint *block_half_size; /* by SCC */
} ReinsSketch;

ReinsSketch *reins_sketch_new(const ReinsSystem *system, const ReinsLayoutGoal *goal,
                              gboolean use_graphviz, ReinsProgress *progress);
void reins_sketch_free(ReinsSketch *self);

/* The state that @vertex is a stub of; or else @vertex itself. */
guint reins_sketch_carrier(const ReinsSketch *self, guint vertex);

/* Adds a graph to a layout request. @sizes holds ReinsPoints, and @edges pairs of indices. */
void reins_sketch_add_graph(GVariantBuilder *request, const char *engine, guint n_first,
                            const GArray *sizes, const GArray *edges);
/* Has Graphviz lay out the graphs of @request. NULL where it is not to be used, or failed. */
GVariant *reins_sketch_ask(ReinsSketch *self, GVariantBuilder *request, double seconds);
/* The @count centres of one graph of a reply. FALSE where the reply lacks them. */
gboolean reins_sketch_read_centres(ReinsSketch *self, GVariant *reply, guint graph, guint count,
                                   ReinsPoint *centres);

/* Whether the segment from @a to @b crosses that from @c to @d. Touching is not crossing. */
static inline gboolean
reins_segments_cross(ReinsPoint a, ReinsPoint b, ReinsPoint c, ReinsPoint d)
{
  ReinsPoint ab = reins_point_sub(b, a), cd = reins_point_sub(d, c);
  return reins_point_cross(ab, reins_point_sub(c, a)) *
                 reins_point_cross(ab, reins_point_sub(d, a)) <
             0 &&
         reins_point_cross(cd, reins_point_sub(a, c)) *
                 reins_point_cross(cd, reins_point_sub(b, c)) <
             0;
}

/* Leaves its bend and its label to the figure again. */
void reins_arc_forget_hand_work(ReinsArc *arc);
/* Half the width of one line of text, guessed on the wide side. */
double reins_guess_half_width(const char *text);

/* Places all but the stubs in the best way that it finds. FALSE where the system is too large for
 * that, or Graphviz failed. */
gboolean reins_sketch_search(ReinsSketch *self);

/* Otherwise these stages do, in order. */
void reins_sketch_shape_blocks(ReinsSketch *self);
void reins_sketch_rank_blocks(ReinsSketch *self, gboolean down);
void reins_sketch_settle(ReinsSketch *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSketch, reins_sketch_free)
