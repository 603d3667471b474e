/* One matrix of a state-space model as MATLAB and Octave print it, with a name above each column
 * and before each row. A wide one comes in several groups of columns. */
#pragma once

#include "formats/matlab/scanner.h"

/* Whether one starts here. */
gboolean reins_scanner_shows_labels(const ReinsScanner *self);
/* Messages start with the line. */
gboolean reins_scanner_read_labelled(ReinsScanner *self, ReinsMatrix *matrix, GError **error);
