#include "base/number.h"
#include "model/validation.h"

static void
test_typed_costs(void)
{
  static const struct {
    const char *text;
    double cost;
  } cases[] = {
      {"2,5", 2.5},   {"2.5", 2.5}, {" 3 ", 3},       {"0", 0},
      {"1e-6", 1e-6}, {",5", 0.5},  {"0,125", 0.125}, {"1e12", 1e12},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    double cost = -1;
    g_assert_true(reins_cost_parse(cases[i].text, &cost, NULL));
    g_assert_cmpfloat(cost, ==, cases[i].cost);
  }
}

static void
test_refused_costs(void)
{
  static const char *const cases[][2] = {
      {"", "not a number"},     {"abc", "not a number"},   {"nan", "not a number"},
      {"0x10", "not a number"}, {"1,2,3", "not a number"}, {"-1", "negative"},
      {"2e12", "limit"},        {"1e999", "finite"},       {"1,250", "1250 or 1.25"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    double cost;
    g_assert_false(reins_cost_parse(cases[i][0], &cost, &error));
    g_assert_nonnull(strstr(error->message, cases[i][1]));
  }
}

static void
test_written_numbers(void)
{
  g_assert_cmpstr(reins_number_total(0.1 + 0.7).text, ==, "0.8");
  g_assert_cmpstr(reins_number_exact(0.1 + 0.2).text, ==, "0.30000000000000004");
  g_assert_cmpstr(reins_number_exact(1e12).text, ==, "1000000000000");
  g_assert_cmpstr(reins_number_exact(-0.0).text, ==, "0");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/number/typed-costs", test_typed_costs);
  g_test_add_func("/number/refused-costs", test_refused_costs);
  g_test_add_func("/number/written", test_written_numbers);
  return g_test_run();
}
