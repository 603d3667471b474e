#include "document/name-list.h"

static void
test_splitting(void)
{
  static const char *const existing[] = {"x1",       "x2",      "drum",    "drum level",
                                         "Smith, J", "x_{a,1}", "\\theta", ",odd"};
  static const char *const cases[][2] = {
      {"x1 x2  x3", "x1|x2|x3"},       {" x1,x2 , new tank,", "x1|x2|new tank"},
      {"drum level", "drum level"},    {"x1 drum level drum", "x1|drum level|drum"},
      {"drum levels", "drum|levels"},  {"drum pressure, x1", "drum pressure|x1"},
      {"Smith, J x2", "Smith, J|x2"},  {"x1, Smith, J, drum level", "x1|Smith, J|drum level"},
      {"Smith, Jones", "Smith|Jones"}, {"x_{a,1} x_{b,2} $a + b$", "x_{a,1}|x_{b,2}|$a + b$"},
      {"x_{b,2}, x1", "x_{b,2}|x1"},   {"\\theta T \\Delta T", "\\theta|T|\\Delta T"},
      {"x1 ,odd", "x1|,odd"},          {" , ", ""},
  };
  g_autoptr(ReinsSystem) system = reins_system_new();
  for (gsize i = 0; i < G_N_ELEMENTS(existing); i++)
    reins_system_add_vertex(system, &(ReinsVertex){.name = existing[i]});
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_auto(GStrv) names = reins_split_names(system, cases[i][0]);
    g_autofree char *joined = g_strjoinv("|", names);
    g_assert_cmpstr(joined, ==, cases[i][1]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/name-list/splitting", test_splitting);
  return g_test_run();
}
