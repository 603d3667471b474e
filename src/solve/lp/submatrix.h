/* A witness that the programme's matrix M, of constraints (2), (3) and (4), is not totally
 * unimodular. */
#pragma once

#include "solve/lp/programme.h"

/* The search's bounds: the order of a submatrix, and how many times it extends one. */
#define REINS_MOST_SUBMATRIX_ORDER 24
#define REINS_MOST_SUBMATRIX_STEPS 2000000

typedef struct {
  guint order; /* 0 where none was found, which proves nothing */
  guint rows[REINS_MOST_SUBMATRIX_ORDER], columns[REINS_MOST_SUBMATRIX_ORDER]; /* ascending */
  int determinant;                                                             /* 2 or −2 */
} ReinsSubmatrix;

/* The smallest within the bounds, by iterative deepening, which is exponential in the order. It
 * finds none if @progress stops it. */
ReinsSubmatrix reins_submatrix_search(const ReinsProgramme *programme, ReinsProgress *progress);

int reins_programme_entry(const ReinsProgramme *programme, guint row, guint column);
