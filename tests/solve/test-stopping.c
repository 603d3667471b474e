/* What the solver does when it is stopped, and when GLPK gives up. */
#include "solve/solve.h"
#include "support/systems.h"
#include "system/error.h"

#include <glpk.h>

static ReinsAnalysis *
analyse_random(guint n)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  g_autoptr(ReinsSystem) system =
      test_system_random(rand, &(Recipe){n, n, 2 * n, 3 * n, COSTS_REAL});
  return reins_analysis_new(system, NULL);
}

static void
test_stopped_answers_are_sound(void)
{
  g_autoptr(ReinsAnalysis) analysis = analyse_random(1500);
  ReinsQuestion question = {REINS_P2, 0, REINS_METHOD_LP};
  g_autoptr(ReinsAnswer) optimum = reins_solve(analysis, &question, NULL, NULL);
  for (int tenths = 0; tenths < 10; tenths += 3) {
    g_autoptr(ReinsProgress) progress = reins_progress_new();
    reins_progress_set_time_limit(progress, optimum->seconds * tenths / 10);
    g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &question, progress, NULL);
    if (tenths > 0 && answer->status == REINS_OPTIMAL)
      continue;
    g_assert_cmpint(answer->status, ==, REINS_STOPPED);
    g_assert_true(reins_selection_check(answer->selection, analysis));
    g_assert_cmpfloat(answer->bound, <=, optimum->selection->cost * (1 + REINS_TIE_TOLERANCE));
    g_assert_cmpfloat(answer->selection->cost, >=,
                      optimum->selection->cost * (1 - REINS_TIE_TOLERANCE));
  }
}

/* Past its memory limit GLPK takes the path by which it would abort. */
static void
test_glpk_failure_is_an_error(void)
{
  g_autoptr(ReinsAnalysis) analysis = analyse_random(1500);
  ReinsQuestion question = {REINS_P2, 0, REINS_METHOD_LP};
  g_autoptr(GError) error = NULL;
  glp_mem_limit(1);
  g_assert_null(reins_solve(analysis, &question, NULL, &error));
  g_assert_error(error, REINS_ERROR, REINS_ERROR_SOLVER);
  g_assert_nonnull(strstr(error->message, "memory"));

  g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &question, NULL, NULL);
  g_assert_cmpint(answer->status, ==, REINS_OPTIMAL);
}

static void
test_check_refuses_bad_selections(void)
{
  g_autoptr(ReinsSystem) system = test_system_parse("x1>x1 x1>x2 u1>x1 u2>x2");
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
  ReinsChosenLink into_x1 = {2}, into_x2 = {3};
  guint by_stem[] = {2, 1, REINS_NONE, REINS_NONE}, by_loop[] = {0, 3, REINS_NONE, REINS_NONE},
        tail_twice[] = {0, 1, REINS_NONE, REINS_NONE};
  g_assert_true(reins_selection_check(&(ReinsSelection){1, 1, &into_x1, by_stem}, analysis));
  g_assert_false(reins_selection_check(&(ReinsSelection){1, 1, &into_x2, by_loop}, analysis));
  g_assert_false(reins_selection_check(&(ReinsSelection){1, 1, &into_x1, by_loop}, analysis));
  g_assert_false(reins_selection_check(&(ReinsSelection){1, 1, &into_x1, tail_twice}, analysis));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/stopping/answers-are-sound", test_stopped_answers_are_sound);
  g_test_add_func("/stopping/glpk-failure", test_glpk_failure_is_an_error);
  g_test_add_func("/stopping/check", test_check_refuses_bad_selections);
  return g_test_run();
}
