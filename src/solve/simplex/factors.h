/* Sparse LU factorisation, by Gaussian elimination that pivots in the shortest row or column
 * (Markowitz, "The Elimination Form of the Inverse", 1957). Cubic at worst, but a basis of the
 * programme is nearly triangular, and then it is linear. */
#pragma once

#include "solve/simplex/eta-file.h"

/* Writes to @inverse the factors of the matrix that has the @n_rows columns @basic of @columns, and
 * reorders @basic so that each stands at its pivot's row. FALSE where it is singular. */
gboolean reins_factorise(const ReinsSparseMatrix *columns, guint *basic, guint n_rows,
                         ReinsEtaFile *inverse);
