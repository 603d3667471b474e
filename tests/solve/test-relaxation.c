/* The sparse simplex method and the certificates, against GLPK's rational arithmetic. */
#include "solve/lp/certificate.h"
#include "solve/lp/relaxation.h"
#include "solve/lp/sparse-relaxation.h"
#include "solve/solve.h"
#include "solving.h"

#include <math.h>

#define SYSTEMS 30
#define REQUESTS 12

typedef struct {
  guint solved, infeasible;
} Tally;

static void
fix_some_columns(const ReinsProgramme *programme, GRand *rand, guint8 *fixings)
{
  memset(fixings, REINS_COLUMN_FREE, programme->n_columns);
  for (guint left = test_below(rand, 5); left > 0; left--)
    fixings[test_below(rand, programme->n_columns)] =
        g_rand_boolean(rand) ? REINS_COLUMN_AT_0 : REINS_COLUMN_AT_1;
}

/* However wrong the duals are, they prove nothing false of a programme with this @optimum. */
static void
assert_spoilt_duals_are_safe(const ReinsProgramme *programme, const ReinsLpRequest *request,
                             long double *duals, double optimum, GRand *rand)
{
  for (int exponent = -60; exponent <= 60; exponent += 20) {
    for (guint row = 0; row < programme->n_rows; row++)
      duals[row] += ldexp(g_rand_double_range(rand, -1, 1), exponent);
    reins_correct_duals(programme, request, duals);
    g_assert_cmpfloat(reins_prove_bound(programme, request, duals), <=, optimum * (1 + 1e-15));
    g_assert_false(reins_prove_infeasible(programme, request, duals));
  }
}

static void
compare_request(const ReinsProgramme *programme, ReinsSparseRelaxation *sparse,
                ReinsRelaxation *rival, ReinsLpRequest request, GRand *rand, Tally *tally)
{
  ReinsSimplexOutcome got = reins_sparse_relaxation_solve(sparse, &request, NULL);
  g_autofree long double *duals = g_new(long double, programme->n_rows);
  for (guint row = 0; row < programme->n_rows; row++)
    duals[row] = reins_sparse_relaxation_get_problem(sparse)->duals[row];
  reins_correct_duals(programme, &request, duals);

  ReinsLpOutcome by_doubles = reins_relaxation_solve(rival, &request);
  request.exact = TRUE;
  g_assert_cmpint(reins_relaxation_solve(rival, &request), ==, by_doubles);
  if (by_doubles == REINS_LP_INFEASIBLE) {
    g_assert_cmpint(got, ==, REINS_SIMPLEX_INFEASIBLE);
    g_assert_true(reins_prove_infeasible(programme, &request, duals));
    tally->infeasible++;
    return;
  }
  double optimum = reins_relaxation_get_solution(rival)->value;
  g_assert_cmpint(got, ==, REINS_SIMPLEX_OPTIMAL);
  g_assert_cmpfloat_with_epsilon(reins_prove_bound(programme, &request, duals), optimum, 1e-9);
  assert_spoilt_duals_are_safe(programme, &request, duals, optimum, rand);
  tally->solved++;
}

static void
compare_system(const ReinsAnalysis *analysis, GRand *rand, Tally *tally)
{
  g_autoptr(ReinsAnswer) fewest = test_solve(analysis, REINS_P1, 0, WAY_LP, NULL);
  g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
  g_autoptr(ReinsRelaxation) rival = reins_relaxation_new(programme, NULL);
  g_autofree guint8 *fixings = g_new(guint8, programme->n_columns);
  ReinsSparseRelaxation *sparse = reins_sparse_relaxation_new(programme);
  for (guint i = 0; i < REQUESTS; i++) {
    fix_some_columns(programme, rand, fixings);
    guint k = i % 3 == 0 ? REINS_NO_BUDGET : fewest->selection->count + test_below(rand, 4) - 1;
    ReinsLpRequest request = {i % 6 == 3,
                              k,
                              fixings,
                              .surcharge = i % 4 == 0 ? 0.25 : 0,
                              .precision = i % 2 ? 1e-3 : 0,
                              .is_new_budget = i % 3 == 1};
    compare_request(programme, sparse, rival, request, rand, tally);
  }
  reins_sparse_relaxation_free(sparse);
}

static void
test_against_rational_arithmetic(void)
{
  static const CostKind kinds[] = {COSTS_INTEGER, COSTS_DECIMAL, COSTS_REAL};
  g_autoptr(GRand) rand = g_rand_new_with_seed(17);
  Tally tally = {0};
  for (guint round = 0; round < (g_test_thorough() ? 50 * SYSTEMS : SYSTEMS); round++) {
    guint size = 2 + test_below(rand, 14);
    g_autoptr(ReinsSystem) system =
        round % 2 ? test_system_layered(rand, size, 100, kinds[round % 3])
                  : test_system_contested(rand, size, size + 1, 12 * size, kinds[round % 3]);
    g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
    if (analysis->controllability->controllable)
      compare_system(analysis, rand, &tally);
  }
  g_assert_cmpuint(tally.solved, >, SYSTEMS * REQUESTS / 4);
  g_assert_cmpuint(tally.infeasible, >, SYSTEMS);
}

/* Spread costs make a solve refine its objective, of which the next must keep nothing. */
static void
test_bound_after_a_refinement(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);
  for (guint round = 0; round < SYSTEMS; round++) {
    g_autoptr(ReinsSystem) system = test_system_layered(rand, 12, 100, COSTS_SPREAD);
    g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
    g_autoptr(ReinsProgramme) programme = reins_programme_new(analysis);
    g_autoptr(ReinsRelaxation) relaxation = reins_relaxation_new(programme, NULL);
    const ReinsLpSolution *solution = reins_relaxation_get_solution(relaxation);
    for (gboolean count = FALSE; count <= TRUE; count++) {
      ReinsLpRequest request = {count, REINS_NO_BUDGET};
      g_assert_cmpint(reins_relaxation_solve(relaxation, &request), ==, REINS_LP_SOLVED);
    }
    g_assert_cmpfloat_with_epsilon(solution->bound, solution->value, 1e-9);
  }
}

/* The stage stays when the work ends, so the last one can be read. */
static void
assert_last_stage(ReinsProblem problem, Way way, const char *stage)
{
  g_autoptr(ReinsSystem) system =
      test_system_parse("x1>x2 x2>x1 x1>x3 u1>x1:0.1 u1>x2:0.9 u1>x3:5 u2>x3:0.7");
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
  g_autoptr(ReinsProgress) progress = reins_progress_new();
  g_autoptr(ReinsAnswer) answer = test_solve(analysis, problem, 0, way, progress);
  double fraction;
  g_assert_cmpint(answer->status, ==, REINS_OPTIMAL);
  g_assert_cmpstr(reins_progress_read(progress, &fraction), ==, stage);
}

static void
test_optimum_is_shown_before_the_tie(void)
{
  for (Way way = 0; way < N_WAYS; way++) {
    assert_last_stage(REINS_P2, way, "The least cost is 0.8. Breaking ties");
    assert_last_stage(REINS_P1, way, "1 link is the fewest. Finding the least cost");
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/relaxation/rational", test_against_rational_arithmetic);
  g_test_add_func("/relaxation/after-a-refinement", test_bound_after_a_refinement);
  g_test_add_func("/relaxation/optimum-before-tie", test_optimum_is_shown_before_the_tie);
  return g_test_run();
}
