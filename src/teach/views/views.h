/* Other pictures of a system than its drawing. They need no positions, and belong on a worker. */
#pragma once

#include "figure/figure.h"
#include "solve/selection.h"

/* In vertices and arcs, of the system and of its condensation. */
#define REINS_MOST_FOR_BIPARTITE 2000
#define REINS_MOST_FOR_CONDENSATION 2000

/* Heads on the left and tails on the right, with a matching and any dilation. For the sensors those
 * are the projection's, so the arrows run from left to right. The matching is that of @selection,
 * or else a maximum one with all the links. Both copies of a state have it as their owner. Fails
 * with REINS_ERROR_LIMIT past the limit. */
ReinsFigure *reins_bipartite_figure(const ReinsAnalysis *analysis, const ReinsSelection *selection,
                                    GError **error);

/* A node for each SCC and input, and an arrow for each bundle of arcs between two of them. Each is
 * owned by one of the vertices or arcs that it stands for. @selection may be NULL. Fails with
 * REINS_ERROR_LIMIT past the limit, and with G_IO_ERROR_CANCELLED if it was stopped. */
ReinsFigure *reins_condensation_figure(const ReinsAnalysis *analysis,
                                       const ReinsSelection *selection, ReinsProgress *progress,
                                       GError **error);

/* Whether the condensation's shape that @owner owns also stands for @item. */
gboolean reins_condensation_covers(const ReinsAnalysis *analysis, ReinsItem owner, ReinsItem item);
