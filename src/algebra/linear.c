#include "algebra/linear.h"

/* @row += @factor · @other */
static void
add_multiple(ReinsExpressions *graph, ReinsExpr *row, ReinsExpr factor, const ReinsExpr *other,
             guint length)
{
  for (guint j = 0; factor != REINS_ZERO && j < length && !graph->is_full; j++)
    if (other[j] != REINS_ZERO)
      row[j] = reins_expr_add(graph, row[j], reins_expr_multiply(graph, factor, other[j]));
}

ReinsExpr *
reins_expr_multiply_matrices(ReinsExpressions *graph, const ReinsExpr *a, const ReinsExpr *b,
                             guint n_rows, guint n_inner, guint n_columns)
{
  ReinsExpr *product = g_new0(ReinsExpr, (gsize)n_rows * n_columns + 1);
  for (gsize i = 0; i < n_rows; i++)
    for (gsize k = 0; k < n_inner; k++)
      add_multiple(graph, product + i * n_columns, a[i * n_inner + k], b + k * n_columns,
                   n_columns);
  return product;
}

/* A pivot that is 0 at the operating point leaves the solution with no value there. So a constant
 * is best, and then an entry with no function, such as a mass. */
static guint
choose_pivot(const ReinsExpressions *graph, const ReinsExpr *a, gsize n, guint column)
{
  guint best = REINS_NONE;
  int best_merit = -1;
  for (guint i = column; i < n; i++) {
    const ReinsOperation *node = reins_expr_at(graph, a[i * n + column]);
    int merit = 2 * node->is_constant + (node->is_rational || i == column);
    if (a[i * n + column] != REINS_ZERO && merit > best_merit) {
      best = i;
      best_merit = merit;
    }
  }
  return best;
}

static void
swap_rows(ReinsExpr *matrix, gsize length, guint one, guint other)
{
  for (guint j = 0; j < length; j++) {
    ReinsExpr kept = matrix[one * length + j];
    matrix[one * length + j] = matrix[other * length + j];
    matrix[other * length + j] = kept;
  }
}

ReinsExpr
reins_expr_solve(ReinsExpressions *graph, ReinsExpr *a, guint n, ReinsExpr *b, guint n_columns)
{
  ReinsExpr determinant = REINS_ONE;
  for (gsize k = 0; k < n; k++) {
    guint row = choose_pivot(graph, a, n, k);
    if (row == REINS_NONE)
      return REINS_ZERO;
    swap_rows(a, n, k, row);
    swap_rows(b, n_columns, k, row);
    ReinsExpr pivot = a[k * n + k];
    determinant =
        reins_expr_multiply(graph, determinant, row == k ? pivot : reins_expr_negate(graph, pivot));
    for (gsize i = k + 1; i < n; i++) {
      if (a[i * n + k] == REINS_ZERO)
        continue;
      ReinsExpr factor = reins_expr_negate(graph, reins_expr_divide(graph, a[i * n + k], pivot));
      add_multiple(graph, a + i * n + k + 1, factor, a + k * n + k + 1, n - k - 1);
      add_multiple(graph, b + i * n_columns, factor, b + k * n_columns, n_columns);
    }
  }
  for (gsize k = n; k-- > 0;) {
    for (gsize j = k + 1; j < n; j++)
      if (a[k * n + j] != REINS_ZERO)
        add_multiple(graph, b + k * n_columns, reins_expr_negate(graph, a[k * n + j]),
                     b + j * n_columns, n_columns);
    for (gsize j = 0; j < n_columns; j++)
      b[k * n_columns + j] = reins_expr_divide(graph, b[k * n_columns + j], a[k * n + k]);
  }
  return determinant;
}
