/* What the panel says after an edit. */
#include "solve/answer-change.h"
#include "solve/solve.h"
#include "support/systems.h"

static ReinsAnswer *
solve(const ReinsSystem *system, ReinsSide side, ReinsProblem problem)
{
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(system, side, NULL);
  return reins_solve(analysis, &(ReinsQuestion){problem}, NULL, NULL);
}

static void
test_changes(void)
{
  static const struct {
    const char *before, *after, *change;
    gboolean same_rows;
    ReinsSide side;
    gboolean asks_another;
  } cases[] = {
      {"u3>x5:1 u4>x5:20", "u4>x5:20", "cost +19; u3 → x5 out, u4 → x5 in"},
      {"u1>x1:9 u2>x1:5", "u2>x1:5", NULL},
      {"u1>x1:1000000.3", "u1>x1:1000000.1", "cost −0.2"},
      {"u1>x1:2", "u2>x1:2", "same cost; u1 → x1 out, u2 → x1 in"},
      {"u1>x1:2", "u2>x1:2", NULL, .same_rows = TRUE},
      {"u1>x1:1", "u1>x1:1 u2>x2:1 u3>x3:1 u4>x4:1 u5>x5:1", "cost +4; 4 links in"},
      {"u1>x1:2", "u1>x1:2 x2>x1", "no selection works now (before: 1 link, cost 2)"},
      {"u1>x1:2 x2>x1", "u1>x1:2", "a selection works now"},
      {"x1>y1:1 x1>y2:3", "x1>y2:3", "cost +2; x1 → y1 out, x1 → y2 in", .side = REINS_SENSORS},
      {"u1>x1:1", "u1>x1:2", NULL, .asks_another = TRUE},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsSystem) before = test_system_parse(cases[i].before);
    g_autoptr(ReinsSystem) after = test_system_parse(cases[i].after);
    g_autoptr(ReinsAnswer) first = solve(before, cases[i].side, REINS_P2);
    g_autoptr(ReinsAnswer) second =
        solve(after, cases[i].side, cases[i].asks_another ? REINS_P4 : REINS_P2);
    g_autofree char *change = reins_describe_answer_change(
        (ReinsAnswered){before, first}, (ReinsAnswered){after, second}, cases[i].same_rows);
    g_assert_cmpstr(change, ==, cases[i].change);
  }
}

static void
test_duration_has_no_exponent(void)
{
  ReinsAnswer answer = {.status = REINS_OPTIMAL, .used_cuts = TRUE, .seconds = 0.0097};
  g_autofree char *proof = reins_answer_describe_proof(&answer);
  g_assert_cmpstr(proof, ==, "Optimal, by branch and cut (ILP), in 9.7 ms");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/answer-change/changes", test_changes);
  g_test_add_func("/answer-change/duration", test_duration_has_no_exponent);
  return g_test_run();
}
