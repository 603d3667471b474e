/* A layout in the making, shared by its stages. */
#pragma once

#include "analysis/scc.h"
#include "base/point.h"
#include "base/progress.h"

typedef struct {
  ReinsSystem *system;
  ReinsDigraph *digraph; /* with the links that are switched off too */
  ReinsSccs *sccs;
  ReinsProgress *progress;
  gboolean use_graphviz;
  GError *trouble;

  double *half_width; /* by vertex */
  ReinsPoint *at;     /* by vertex; from its block's centre until the blocks are ranked */
  guint8 *placed;
  ReinsPoint *block_half_size; /* by SCC */
} ReinsSketch;

ReinsSketch *reins_sketch_new(const ReinsSystem *system, gboolean use_graphviz,
                              ReinsProgress *progress);
void reins_sketch_free(ReinsSketch *self);

/* Adds a graph to a layout request. @sizes holds ReinsPoints, and @edges pairs of indices. */
void reins_sketch_add_graph(GVariantBuilder *request, const char *engine, guint n_first,
                            const GArray *sizes, const GArray *edges);
/* Has Graphviz lay out the graphs of @request. NULL where it is not to be used, or failed. */
GVariant *reins_sketch_ask(ReinsSketch *self, GVariantBuilder *request, double seconds);
/* The @count centres of one graph of a reply. FALSE where the reply lacks them. */
gboolean reins_sketch_read_centres(ReinsSketch *self, GVariant *reply, guint graph, guint count,
                                   ReinsPoint *centres);

/* Whether the segment from @a to @b crosses that from @c to @d. Touching is not crossing. */
gboolean reins_segments_cross(ReinsPoint a, ReinsPoint b, ReinsPoint c, ReinsPoint d);
/* Half the width of one line of text, guessed on the wide side. */
double reins_guess_half_width(const char *text);

/* The stages, in order. */
void reins_sketch_shape_blocks(ReinsSketch *self);
void reins_sketch_rank_blocks(ReinsSketch *self);
void reins_sketch_settle(ReinsSketch *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSketch, reins_sketch_free)
