/* The paper's programme for one question, with everything that a reader needs to follow it:
 * GLPK's solution of the relaxation, the integer optimum, and a witness against unimodularity. */
#pragma once

#include "solve/answer.h"
#include "solve/lp/submatrix.h"

#define REINS_MOST_FOR_PROGRAMME_VIEW 500 /* vertices and arcs */

typedef struct {
  double *values; /* by column; NULL where there is no solution, or none is known */
  double objective;
} ReinsValues;

typedef struct {
  ReinsProgramme *programme;
  ReinsAnswer *answer;
  gboolean count;      /* every link weighs 1 */
  guint k;             /* REINS_NO_BUDGET where there is no constraint (8) */
  ReinsValues relaxed; /* a vertex, found in rational arithmetic */
  ReinsValues integer; /* the answer's */
  gboolean fractional;
  ReinsSubmatrix submatrix; /* looked for only where Assumption 3 fails */
} ReinsSolvedProgramme;

typedef enum {
  REINS_PROGRAMME_CONSTRAINTS,
  REINS_PROGRAMME_MATRIX,
  REINS_PROGRAMME_VALUES,
  REINS_N_PROGRAMME_PARTS,
} ReinsProgrammePart;

/* Fails with REINS_ERROR_NOT_APPLICABLE for an uncontrollable system, with REINS_ERROR_LIMIT past
 * the limit, and with G_IO_ERROR_CANCELLED if it was stopped. */
ReinsSolvedProgramme *reins_solved_programme_new(const ReinsAnalysis *analysis,
                                                 const ReinsAnswer *answer, ReinsProgress *progress,
                                                 GError **error);
void reins_solved_programme_free(ReinsSolvedProgramme *self);

/* How many rows count: all of the programme's, or all but that of constraint (8). */
guint reins_solved_programme_n_rows(const ReinsSolvedProgramme *self);
/* Whether GLPK's solution is the answer's. */
gboolean reins_solved_programme_agrees(const ReinsSolvedProgramme *self);
/* What the relaxation came to, in one sentence. */
char *reins_solved_programme_explain_relaxation(const ReinsSolvedProgramme *self);
/* A few sentences on what @part shows. */
char *reins_solved_programme_explain(const ReinsSolvedProgramme *self, ReinsProgrammePart part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSolvedProgramme, reins_solved_programme_free)
