/* A table as a list of edges. */
#pragma once

#include "formats/graph/graph.h"
#include "formats/table/guess.h"

#define REINS_EDGE_LIST_EXTENSIONS "edges edgelist el ncol"

/* The graph borrows from @table. @header, where it is to be guessed, is set to the guess, and
 * @in_doubt to whether a remark questions it. Where no guess can be made, it stays. Messages start
 * with the line. */
ReinsGraph *reins_table_read_edges(const ReinsTableText *table, ReinsHeader *header,
                                   gboolean *in_doubt, GPtrArray *remarks, ReinsProgress *progress,
                                   GError **error);
