/* Linear algebra on expressions. Matrices are arrays of them, row by row. */
#pragma once

#include "algebra/expression.h"

/* The new matrix @a @b, which is @n_rows by @n_columns. Zeros in @a cost next to nothing. */
ReinsExpr *reins_expr_multiply_matrices(ReinsExpressions *graph, const ReinsExpr *a,
                                        const ReinsExpr *b, guint n_rows, guint n_inner,
                                        guint n_columns);

/* Replaces @b, which is @n by @n_columns and may be empty, with A⁻¹ @b, and spoils @a. Returns the
 * determinant; @b is spoilt too where that is REINS_ZERO. Gaussian elimination: O(n²) and the
 * operations on nonzeros. */
ReinsExpr reins_expr_solve(ReinsExpressions *graph, ReinsExpr *a, guint n, ReinsExpr *b,
                           guint n_columns);
