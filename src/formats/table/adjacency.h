/* A table as an adjacency list: each row is a vertex and then its successors. */
#pragma once

#include "formats/graph/graph.h"
#include "formats/table/guess.h"

#define REINS_ADJACENCY_LIST_EXTENSIONS "adjlist"

/* REINS_TABLE_ADJACENCY where the table is one, REINS_TABLE_EDGES_OR_ADJACENCY where it may be, and
 * else REINS_TABLE_UNKNOWN. */
ReinsTableKind reins_table_guess_adjacency(const ReinsTableText *table);

/* Messages start with the line. */
ReinsGraph *reins_table_read_adjacency(const ReinsTableText *table, gboolean has_header,
                                       GPtrArray *remarks, ReinsProgress *progress, GError **error);
