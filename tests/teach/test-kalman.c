/* Compares the numeric rank with the structural verdict, and with the generic rank where that is
 * known. */
#include "analysis/kalman.h"
#include "samples.h"
#include "support/brute-force.h"
#include "support/systems.h"

static guint
rank_of(const ReinsAnalysis *analysis, guint32 seed)
{
  g_autoptr(ReinsKalman) kalman = reins_kalman_new(analysis->digraph, seed, NULL, NULL);
  guint last = kalman->ranks->len ? reins_indices_at(kalman->ranks, kalman->ranks->len - 1) : 0;
  g_assert_cmpuint(last, ==, kalman->rank);
  return kalman->rank;
}

static void
test_small(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  for (guint round = 0; round < 3000; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_assert_cmpint(rank_of(analysis, round) == analysis->digraph->n_states, ==,
                    brute_controllable(analysis->system, NULL));
  }
}

static void
test_up_to_200_states(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  guint n_controllable = 0;
  for (guint n = 1; n <= 200; n++) {
    guint n_inputs = g_rand_int_range(rand, 1, (gint32)n / 6 + 2);
    Recipe recipe = {n, n_inputs, n * g_rand_int_range(rand, 1, 8), n_inputs + n / 2 * (n % 3)};
    g_autoptr(ReinsAnalysis) analysis = sample_analyse(test_system_random(rand, &recipe));
    const ReinsControllability *verdict = analysis->controllability;
    guint rank = rank_of(analysis, n);
    g_assert_cmpint(rank == n, ==, verdict->controllable);
    g_assert_cmpuint(rank, <=, n - MAX(verdict->deficiency, verdict->unreachable->len));
    n_controllable += verdict->controllable;
  }
  g_assert_cmpuint(n_controllable, >, 40);
  g_assert_cmpuint(n_controllable, <, 160);
}

/* One input into 200 states with a loop each: a Vandermonde matrix, which floating point takes for
 * singular. Without the loops the rank is 1. */
static void
test_vandermonde(void)
{
  for (guint loops = 0; loops < 2; loops++) {
    ReinsSystem *system = test_system_bare(200, 1);
    for (guint v = 0; v < 200; v++) {
      reins_system_add_arc(system, &(ReinsArc){200, v});
      if (loops)
        reins_system_add_arc(system, &(ReinsArc){v, v});
    }
    g_autoptr(ReinsAnalysis) analysis = sample_analyse(system);
    g_assert_cmpuint(rank_of(analysis, 3), ==, loops ? 200 : 1);
  }
}

static void
test_words(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example("unreachable-cycle");
  g_autoptr(ReinsKalman) kalman = reins_kalman_new(analysis->digraph, 1, NULL, NULL);
  g_autofree char *text = reins_kalman_explain(kalman, FALSE);
  assert_says(text, "through 1, 2 and 3");
  assert_says(text, "cannot steer 3 dimensions");
}

static void
test_stopping(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example("stem");
  g_autoptr(ReinsProgress) progress = reins_progress_new();
  g_autoptr(GError) error = NULL;
  reins_progress_cancel(progress);
  g_assert_null(reins_kalman_new(analysis->digraph, 1, progress, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/kalman/small", test_small);
  g_test_add_func("/kalman/up-to-200-states", test_up_to_200_states);
  g_test_add_func("/kalman/vandermonde", test_vandermonde);
  g_test_add_func("/kalman/words", test_words);
  g_test_add_func("/kalman/stopping", test_stopping);
  return g_test_run();
}
