/* The programme on paper. A variable's shapes are owned by its arc, and a row's by its vertex.
 *
 * Each function also appends what it draws to @plain, as text for the clipboard and for screen
 * readers. Tables there have tabs between their cells. */
#pragma once

#include "figure/figure.h"
#include "teach/views/solved-programme.h"

/* The objective and the constraints, written out with the system's names. */
ReinsFigure *reins_programme_draw_constraints(const ReinsSolvedProgramme *solved, GString *plain);
/* The matrix with labelled rows and columns, and any submatrix marked and set beside it. */
ReinsFigure *reins_programme_draw_matrix(const ReinsSolvedProgramme *solved, GString *plain);
/* The variables that are not 0, in the relaxation and in the integer optimum. */
ReinsFigure *reins_programme_draw_values(const ReinsSolvedProgramme *solved, GString *plain);

static inline ReinsFigure *
reins_programme_draw(const ReinsSolvedProgramme *solved, ReinsProgrammePart part, GString *plain)
{
  return part == REINS_PROGRAMME_CONSTRAINTS ? reins_programme_draw_constraints(solved, plain)
         : part == REINS_PROGRAMME_MATRIX    ? reins_programme_draw_matrix(solved, plain)
                                             : reins_programme_draw_values(solved, plain);
}
