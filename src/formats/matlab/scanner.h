/* A position in MATLAB or Python source, and the matrix in brackets that may start there. */
#pragma once

#include "formats/matrix.h"

typedef struct {
  const char *at;
  guint line;
  GHashTable *variables; /* name → the ReinsMatrix last assigned to it */
  ReinsProgress *progress;
} ReinsScanner;

/* Passes spaces, comments and continued lines, and stops at the end of a line. */
void reins_scanner_skip_blanks(ReinsScanner *self);
/* Passes one line break, if there is one. */
gboolean reins_scanner_skip_break(ReinsScanner *self);
/* Passes @text and the blanks before it, if it comes next. */
gboolean reins_scanner_take(ReinsScanner *self, const char *text);

/* Reads the matrix whose "[" comes next. Messages start with the line. */
gboolean reins_scanner_read_brackets(ReinsScanner *self, ReinsMatrix *matrix, GError **error);
/* Reads rows of numbers with no brackets, as MATLAB prints a variable. */
gboolean reins_scanner_read_display(ReinsScanner *self, ReinsMatrix *matrix, GError **error);
