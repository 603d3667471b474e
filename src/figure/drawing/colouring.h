/* "Colour by": one measure of the network report, as marks. */
#pragma once

#include "analysis/report.h"
#include "figure/drawing/marks.h"

/* A measure plus 1, or none. */
typedef guint ReinsColouring;

#define REINS_NO_COLOURING 0U

/* The names of the command line, of saved choices and of the window's action, ending in NULL. */
extern const char *const reins_colouring_keys[];

/* Translated. */
const char *reins_colouring_title(ReinsColouring self, ReinsSide side);

/* A layer for each class, or for each of up to four ranges of centrality. The labels are translated
 * already. NULL for no colouring, and for a measure past the report's limit. */
ReinsMarks *reins_colouring_mark(ReinsColouring self, const ReinsReport *report);
