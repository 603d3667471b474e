/* A table as a matrix, with or without names for its rows and columns. */
#pragma once

#include "formats/matrix.h"
#include "formats/table/table.h"
#include "model/kinds.h"

/* Whether a table's first row names its columns. */
typedef enum {
  REINS_HEADER_GUESS,
  REINS_HEADER_YES,
  REINS_HEADER_NO,
} ReinsHeader;

/* What is known of the matrix beforehand. It tells names from symbols, and rows of zeros from
 * padding. The size that comes out may still differ. */
typedef struct {
  guint n_states;          /* 0 for a square matrix */
  guint n_terminals;       /* 0 for any number */
  GHashTable *state_names; /* a set, or NULL */
  ReinsSide side;          /* B has a row for each state, and C a column */
  /* For a square matrix. A guess is replaced by its result, and stays where none can be made. */
  ReinsHeader header;
  gboolean is_unclear; /* set where the reading failed for want of that guess */
} ReinsExpectation;

/* Messages start with the line. */
ReinsMatrix *reins_table_read_matrix(const ReinsTableText *table, ReinsExpectation *expected,
                                     GPtrArray *remarks, ReinsProgress *progress, GError **error);

/* Whether @text is like "a12" or "b_{2,1}": a letter and then @row and @column, from 1. */
gboolean reins_symbol_is_indexed(const char *text, guint row, guint column);
