/* The right-hand sides that MATLAB or Python source writes out. */
#pragma once

#include "formats/matlab/scanner.h"

/* Reads brackets, a number or a call such as eye(3), with any wrappers such as np.array(),
 * transposes and known factors, up to one of the @ends. FALSE where the value is not written out,
 * or has a fault. */
gboolean reins_scanner_read_value(ReinsScanner *self, const char *ends, ReinsMatrix *matrix);
/* Whether the function @name only changes how a matrix is stored. */
gboolean reins_function_is_wrapper(const char *name);
/* Without its module, as "array" of "np.array". */
const char *reins_function_plain_name(const char *name);
/* Whether the expression from @start to @end can only give something else than a model's matrix: a
 * scalar, a text, eigenvalues, a transfer function. */
gboolean reins_scanner_computes_no_matrix(ReinsScanner start, const char *end);
