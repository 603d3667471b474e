/* A position in MATLAB or Python source, and the matrix in brackets that may start there. */
#pragma once

#include "formats/matrix.h"

typedef enum {
  REINS_EITHER_LANGUAGE,
  REINS_MATLAB,
  REINS_PYTHON,
} ReinsLanguage;

typedef struct {
  const char *at;
  guint line;
  GHashTable *variables; /* name → the ReinsMatrix last assigned to it */
  ReinsProgress *progress;
  ReinsLanguage language;
  gsize *n_filled; /* the entries that eye() and ones() have made so far */
} ReinsScanner;

/* Passes spaces, comments and continued lines, and stops at the end of a line. */
void reins_scanner_skip_blanks(ReinsScanner *self);
/* Passes one line break, if there is one. */
gboolean reins_scanner_skip_break(ReinsScanner *self);
/* Passes blanks and line breaks. */
void reins_scanner_skip_space(ReinsScanner *self);
/* Goes to the next of @stops outside brackets and strings. Returns whether it passed an "=". */
gboolean reins_scanner_skip_to(ReinsScanner *self, const char *stops);
/* Such as "A" or "np.array", after any blanks. NULL where none comes next. */
char *reins_scanner_read_name(ReinsScanner *self);
/* Passes @text and the blanks before it, if it comes next. */
gboolean reins_scanner_take(ReinsScanner *self, const char *text);

/* Whether a "[" comes next, or the "(" of a Python tuple. */
gboolean reins_scanner_opens_brackets(const ReinsScanner *self);
/* Reads the matrix that starts with such a bracket. Messages start with the line. */
gboolean reins_scanner_read_brackets(ReinsScanner *self, ReinsMatrix *matrix, GError **error);
/* Reads rows of numbers with no brackets, as MATLAB prints a variable. */
gboolean reins_scanner_read_display(ReinsScanner *self, ReinsMatrix *matrix, GError **error);
