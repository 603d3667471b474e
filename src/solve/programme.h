/* The paper's programme (Theorem 2) as plain data. The system must be controllable.
 *
 * Columns: a y for each edge, a y for each link, then a z for each source SCC, all from 0 to 1.
 * Rows: (2) for each state, (3) for each state and then each input, (4) for each source SCC, and
 * last the budget row (8), written as Σ y − Σ z ≤ k − r. */
#pragma once

#include "system/analysis.h"

#define REINS_MOST_COLUMN_ENTRIES 4

typedef struct {
  guint row;
  int value;
} ReinsEntry;

typedef struct {
  ReinsAnalysis *analysis;
  guint n_rows, n_columns;
  guint first_link_column, first_z_column;
  guint first_tail_row, first_source_row, budget_row;
  guint *arc_of_column; /* for a z, the cheapest link into its SCC */
  guint *rank;          /* a vertex's place when states come first and inputs after */
} ReinsProgramme;

ReinsProgramme *reins_programme_new(const ReinsAnalysis *analysis);
void reins_programme_free(ReinsProgramme *self);

/* Fills @entries with the column's nonzeros and returns how many there are. */
guint reins_programme_column(const ReinsProgramme *self, guint column, ReinsEntry *entries);
/* The row's right-hand side. Rows (2) are equations, and the others upper bounds. */
double reins_programme_bound(const ReinsProgramme *self, guint row, guint k);
/* The weight w of a y, or wmin of a z: the objective is Σ w·y + Σ wmin·(1 − z). With @count, as in
 * P1, every link weighs 1. */
double reins_programme_weight(const ReinsProgramme *self, guint column, gboolean count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsProgramme, reins_programme_free)
