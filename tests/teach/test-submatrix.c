/* Compares each submatrix with its determinant by elimination, the search with one of all
 * submatrices, and the programme's values with its constraints. */
#include "samples.h"
#include "support/systems.h"
#include "teach/views/solved-programme.h"

#include <math.h>

#define MOST REINS_MOST_SUBMATRIX_ORDER

/* Bareiss's elimination, which stays in integers. */
static gint64
determinant_of(const ReinsProgramme *programme, const ReinsSubmatrix *part)
{
  gint64 cells[MOST][MOST], sign = 1, divisor = 1;
  guint n = part->order;
  for (guint i = 0; i < n * n; i++)
    cells[i / n][i % n] = reins_programme_entry(programme, part->rows[i / n], part->columns[i % n]);
  for (guint k = 0; k < n; k++) {
    guint pivot = k;
    while (pivot < n && cells[pivot][k] == 0)
      pivot++;
    if (pivot == n)
      return 0;
    for (guint j = 0; j < n; j++) {
      gint64 moved = cells[k][j];
      cells[k][j] = cells[pivot][j];
      cells[pivot][j] = moved;
    }
    sign = pivot == k ? sign : -sign;
    for (guint i = k + 1; i < n; i++)
      for (guint j = k + 1; j < n; j++)
        cells[i][j] = (cells[i][j] * cells[k][k] - cells[i][k] * cells[k][j]) / divisor;
    divisor = cells[k][k];
  }
  return sign * divisor;
}

static guint
list_bits(guint bits, guint *indices)
{
  guint count = 0;
  for (guint i = 0; bits >> i; i++)
    if (bits >> i & 1)
      indices[count++] = i;
  return count;
}

/* The least order of a submatrix whose determinant is not 0 or ±1, or 0. */
static guint
try_all_submatrices(const ReinsProgramme *programme)
{
  guint least = 0;
  for (guint rows = 1; rows < 1u << programme->budget_row; rows++) {
    ReinsSubmatrix part;
    part.order = list_bits(rows, part.rows);
    for (guint columns = 1; columns < 1u << programme->n_columns && (!least || part.order < least);
         columns++)
      if ((guint)__builtin_popcount(columns) == part.order && list_bits(columns, part.columns) &&
          ABS(determinant_of(programme, &part)) > 1)
        least = part.order;
  }
  return least;
}

static void
test_determinants(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);
  guint n_found = 0;
  for (int round = 0; round < 1500; round++) {
    g_autoptr(ReinsAnalysis) analysis =
        round % 10 ? sample_random(rand)
                   : sample_analyse(test_system_contested(rand, 8, 12, 50, COSTS_INTEGER));
    if (!analysis->controllability->controllable)
      continue;
    g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
    ReinsSubmatrix found = reins_submatrix_search(programme, NULL);
    if (found.order == 0)
      continue;
    n_found++;
    g_assert_cmpuint(analysis->violating_inputs->len, >, 0); /* Proposition 1 */
    g_assert_cmpuint(found.rows[found.order - 1], <, programme->budget_row);
    g_assert_cmpint(ABS(found.determinant), ==, 2);
    g_assert_cmpint(determinant_of(programme, &found), ==, found.determinant);
  }
  g_assert_cmpuint(n_found, >, 200);
}

static void
test_misses_none(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  guint n_found = 0, n_clean = 0;
  while (n_found < 6 || n_clean < 6) {
    g_autoptr(ReinsAnalysis) analysis =
        sample_analyse(test_system_random(rand, &(Recipe){3, 2, 4, 5}));
    if (!analysis->controllability->controllable || analysis->violating_inputs->len == 0)
      continue;
    g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
    guint least = try_all_submatrices(programme);
    g_assert_cmpuint(reins_submatrix_search(programme, NULL).order, ==, least);
    n_found += least > 0;
    n_clean += least == 0;
  }
}

static void
test_example_1(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example("paper-example-1");
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P1, 0);
  g_autoptr(ReinsSolvedProgramme) solved = reins_solved_programme_new(analysis, answer, NULL, NULL);
  ReinsSubmatrix papers = {5, {0, 2, 3, 6, 8}, {0, 2, 5, 6, 7}};
  g_assert_cmpint(determinant_of(solved->programme, &papers), ==, -2);
  g_assert_cmpuint(solved->submatrix.order, ==, try_all_submatrices(solved->programme));
  g_assert_cmpint(ABS(determinant_of(solved->programme, &solved->submatrix)), ==, 2);
  g_assert_false(solved->fractional);
}

static void
test_claims_nothing(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_analyse(test_system_parse("x1>x2 u1>x1 u1>x2"));
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P1, 0);
  g_autoptr(ReinsSolvedProgramme) solved = reins_solved_programme_new(analysis, answer, NULL, NULL);
  g_autofree char *text = reins_solved_programme_explain(solved, REINS_PROGRAMME_MATRIX);
  assert_says(text, "up to 24 × 24");
  assert_says(text, "settles nothing");
}

static void
assert_solves(const ReinsSolvedProgramme *solved, const ReinsValues *solution)
{
  const ReinsProgramme *programme = solved->programme;
  double objective = 0;
  for (guint column = 0; column < programme->n_columns; column++)
    objective += reins_programme_weight(programme, column, solved->count) *
                 (column < programme->first_z_column ? solution->values[column]
                                                     : 1 - solution->values[column]);
  g_assert_cmpfloat(fabs(objective - solution->objective), <=, 1e-9 * objective);
  for (guint row = 0; row < reins_solved_programme_n_rows(solved); row++) {
    double slack = reins_programme_bound(programme, row, solved->k);
    for (guint column = 0; column < programme->n_columns; column++)
      slack -= reins_programme_entry(programme, row, column) * solution->values[column];
    g_assert_cmpfloat(row < programme->first_tail_row ? -fabs(slack) : slack, >, -1e-9);
  }
}

static void
test_values(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(8);
  guint n_fractional = 0;
  for (guint round = 0; round < 3000; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsAnswer) answer = sample_solve(analysis, round % 4, 3);
    if (answer->status != REINS_OPTIMAL)
      continue;
    g_autoptr(ReinsSolvedProgramme) solved =
        reins_solved_programme_new(analysis, answer, NULL, NULL);
    assert_solves(solved, &solved->relaxed);
    assert_solves(solved, &solved->integer);
    g_assert_cmpfloat(solved->relaxed.objective, <=, solved->integer.objective * (1 + 1e-9));
    if (solved->fractional)
      g_assert_cmpuint(analysis->violating_inputs->len, >, 0);
    else
      g_assert_cmpfloat(solved->relaxed.objective, >=, solved->integer.objective * (1 - 1e-9));
    n_fractional += solved->fractional;
  }
  g_assert_cmpuint(n_fractional, >, 5);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/submatrix/determinants", test_determinants);
  g_test_add_func("/submatrix/misses-none", test_misses_none);
  g_test_add_func("/submatrix/example-1", test_example_1);
  g_test_add_func("/submatrix/claims-nothing", test_claims_nothing);
  g_test_add_func("/submatrix/values", test_values);
  return g_test_run();
}
