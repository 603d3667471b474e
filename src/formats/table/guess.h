/* Whether a table is a list of edges, and where in it they would stand. */
#pragma once

#include "formats/table/matrix.h"

typedef enum {
  REINS_TABLE_UNKNOWN,
  REINS_TABLE_MATRIX, /* the import dialog lists these three in this order */
  REINS_TABLE_EDGES,
  REINS_TABLE_ADJACENCY,
  REINS_TABLE_EDGES_OR_ADJACENCY, /* only as a guess */
} ReinsTableKind;

typedef enum {
  REINS_COLUMN_FROM,
  REINS_COLUMN_TO,
  REINS_COLUMN_COST,
  REINS_COLUMN_DIRECTION,
  REINS_N_COLUMNS
} ReinsEdgeColumn;

typedef struct {
  guint first; /* the first row of edges */
  guint title_end;
  guint columns[REINS_N_COLUMNS];
  gboolean has_header, is_known; /* whether its headings are the usual ones */
  gboolean short_header;         /* with no cell above the rows' numbers, as R writes it */
  gboolean is_worded;            /* only its words show that the first row is a header */
  gboolean header_is_unclear;    /* such as "tank1, tank2", where no other edge has a tank */
  gboolean has_counts;           /* what stands above the first edge counts vertices and edges */
  gboolean counts_are_unclear;   /* the first row may do that, or be an edge */
  gboolean has_relation;         /* a row is a source, a relation and a target */
  gboolean relation_is_unclear;  /* it may be */
} ReinsEdgeLayout;

/* REINS_TABLE_UNKNOWN where it could well be a matrix or an edge list. */
ReinsTableKind reins_table_guess(const ReinsTableText *table, ReinsHeader header);

ReinsEdgeLayout reins_table_find_edge_layout(const ReinsTableText *table, ReinsHeader header);
/* Whether the first two cells of @row are words that no later edge has. */
gboolean reins_table_starts_with_strangers(const ReinsTableText *table, guint row);
