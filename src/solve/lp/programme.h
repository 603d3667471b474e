/* The paper's programme (Theorem 2) as plain data. The system must be controllable.
 *
 * Columns: a y for each edge, a y for each link, then a z for each source SCC, all from 0 to 1.
 * Rows, one for each constraint: (2) for each state, (3) for each state and then each input, (4)
 * for each source SCC, and last the budget (8), written as Σ y − Σ z ≤ k − r.
 *
 * A required link is a constant of the objective and of (8). Its y weighs nothing and is not in
 * (8), and a source SCC that it enters has no z.
 *
 * A part of the programme has the same layout, for only some of the arcs and the rows that they
 * touch. */
#pragma once

#include "analysis/analysis.h"

#define REINS_MOST_COLUMN_ENTRIES 4

typedef struct {
  guint row;
  int value;
} ReinsCoefficient;

typedef struct {
  ReinsAnalysis *analysis;
  guint n_rows, n_columns;
  guint first_link_column, first_z_column;
  guint first_tail_row, first_source_row, budget_row;
  guint *arc_of_column; /* for a z, the cheapest link into its SCC */
  guint *rank;          /* a vertex's place when states come first and inputs after */
  guint *tail_rank; /* its place among the constraints (3); in a part, `rank` is for constraints (2)
                       alone */
  guint *source_rank; /* a source SCC's place among the z; REINS_NONE where it has none */

  guint *kept; /* for a part: the matching outside it */
  /* The links that it cannot change, such as the required ones, and their cost. */
  guint kept_count;
  long double kept_cost;

  /* Column c has entries start[c] to start[c + 1] − 1. Those of a y begin with its state's row. */
  guint *start;
  ReinsCoefficient *entries;
  guint8 *is_free; /* by column: an edge, or a required link */
  double *costs;   /* by column */
} ReinsProgramme;

ReinsProgramme *reins_programme_new(const ReinsAnalysis *analysis);
/* The part that chooses among @arcs. Every state that they do not enter keeps its arc of the
 * matching that @arc_into gives, and none of @arcs may leave the tail of such an arc. */
ReinsProgramme *reins_programme_new_part(const ReinsAnalysis *analysis, const GArray *arcs,
                                         const guint *arc_into);
void reins_programme_free(ReinsProgramme *self);

/* The source SCC of the z, or of the constraint (4), at @place among its kind. */
guint reins_programme_source(const ReinsProgramme *self, guint place);
/* Fills @entries with the column's nonzeros and returns how many there are. */
guint reins_programme_column(const ReinsProgramme *self, guint column, ReinsCoefficient *entries);
/* The row's right-hand side. Constraints (2) are equations, and the others upper bounds. */
double reins_programme_bound(const ReinsProgramme *self, guint row, guint k);
/* The weight w of a y, or wmin of a z: the objective is Σ w·y + Σ wmin·(1 − z). With @count, as in
 * P1, every link weighs 1. */
double reins_programme_weight(const ReinsProgramme *self, guint column, gboolean count);
/* What the objective has besides: the links that the programme cannot change. */
long double reins_programme_constant(const ReinsProgramme *self, gboolean count);
/* Whether the matrix is known to be totally unimodular. That takes Assumption 3 and, where @k is a
 * budget, that no input has both required links and others. */
gboolean reins_programme_is_integral(const ReinsProgramme *self, guint k);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsProgramme, reins_programme_free)
