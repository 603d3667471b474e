/* A table as a list of edges, and the guess whether it is one. */
#pragma once

#include "formats/graph.h"
#include "formats/table-matrix.h"

typedef enum {
  REINS_TABLE_UNKNOWN,
  REINS_TABLE_MATRIX,
  REINS_TABLE_EDGES,
} ReinsTableKind;

/* REINS_TABLE_UNKNOWN where it could well be either. */
ReinsTableKind reins_table_guess(const ReinsTableText *table, ReinsHeader header);

/* The graph borrows from @table. @header, where it is to be guessed, is set to the guess, and
 * @in_doubt to whether a remark questions it. Messages start with the line. */
ReinsGraph *reins_table_read_edges(const ReinsTableText *table, ReinsHeader *header,
                                   gboolean *in_doubt, GPtrArray *remarks, ReinsProgress *progress,
                                   GError **error);
