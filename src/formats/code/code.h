/* Models and matrices in MATLAB, Octave and Python. docs/equations.md says what is understood. */
#pragma once

#include "formats/equations/reader.h"

ReinsDialect reins_find_dialect(const char *text);
/* The name of a language whose model @text plainly is and which Reins does not read, or NULL. */
const char *reins_find_other_language(const char *text);

/* Whether @text writes out a state matrix, and no right-hand side makes more of that. */
gboolean reins_code_has_matrices(const char *text, ReinsDialect dialect);
/* Whether it has a right-hand side. */
gboolean reins_code_recognise(const char *text, ReinsDialect dialect);
void reins_read_code(ReinsEquationReader *reader, const char *text, ReinsDialect dialect);

/* Adds to @text each MATLAB file beside @path that one of the @names stands for, and that it lacks.
 * FALSE where there is none. */
gboolean reins_code_add_files(GString *text, const char *path, const GPtrArray *names,
                              ReinsProgress *progress);
/* The added file that @line of @text is in, which becomes a line of that file; or NULL. */
char *reins_code_find_file(const char *text, guint *line);
