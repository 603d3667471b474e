/* The programme on paper. A variable's shapes are owned by its arc, and a row's by its vertex.
 *
 * Each function also appends what it draws to @plain, as text for the clipboard and for screen
 * readers. Tables there have tabs between their cells. */
#pragma once

#include "figure/figure.h"
#include "teach/views/solved-programme.h"

/* The objective and the rows, written out with the system's names. */
ReinsFigure *reins_working_draw_rows(const ReinsWorking *working, GString *plain);
/* The matrix with labelled rows and columns, and any submatrix marked and set beside it. */
ReinsFigure *reins_working_draw_matrix(const ReinsWorking *working, GString *plain);
/* The variables that are not 0, in the relaxation and in the integer optimum. */
ReinsFigure *reins_working_draw_values(const ReinsWorking *working, GString *plain);

static inline ReinsFigure *
reins_working_draw(const ReinsWorking *working, ReinsWorkingPart part, GString *plain)
{
  return part == REINS_WORKING_ROWS     ? reins_working_draw_rows(working, plain)
         : part == REINS_WORKING_MATRIX ? reins_working_draw_matrix(working, plain)
                                        : reins_working_draw_values(working, plain);
}
