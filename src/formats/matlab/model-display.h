/* A matrix as MATLAB and Octave print it. One of a state-space model has a name above each column
 * and before each row, and may come in several groups of columns. */
#pragma once

#include "formats/matrix.h"

typedef struct {
  const char *at;
  guint line;
  ReinsProgress *progress;
} ReinsDisplay;

/* Reads what follows "A =", and tells whether it @is_part of a model. NULL where another such line
 * comes first. The matrix may have a fault. */
ReinsMatrix *reins_display_read(ReinsDisplay *self, gboolean *is_part);
