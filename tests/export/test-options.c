#include "export/options.h"

static ReinsSystem *
remembering(const char *json)
{
  ReinsSystem *system = reins_system_new();
  reins_system_set_property(system, REINS_EXPORT_PROPERTY, json);
  return system;
}

static void
test_round_trip(void)
{
  ReinsExportOptions chosen = {
      REINS_EXPORT_TIKZ_DOCUMENT,
      REINS_EXPORT_COMPARISON,
      {[REINS_EXPORT_PART_MATCHING] = TRUE, [REINS_EXPORT_PART_CAPTION] = TRUE},
      {REINS_PRINT_PAPER, 88.5, 600, TRUE, 8.5, TRUE}};
  g_autoptr(ReinsSystem) before = remembering("{\"later\": {\"width\": [1, 2]}, \"dpi\": 72}");
  g_autofree char *json = reins_export_options_to_json(&chosen, before);
  g_assert_true(g_str_has_prefix(json, "{\"later\": {\"width\": [1, 2]}, \"format\""));

  g_autoptr(ReinsSystem) after = remembering(json);
  ReinsExportOptions recalled = reins_export_options_recall(after);
  g_assert_cmpint(recalled.format, ==, chosen.format);
  g_assert_cmpint(recalled.view, ==, chosen.view);
  g_assert_cmpmem(recalled.parts, sizeof recalled.parts, chosen.parts, sizeof chosen.parts);
  g_assert_cmpint(recalled.print.style, ==, REINS_PRINT_PAPER);
  g_assert_cmpfloat(recalled.print.width, ==, 88.5);
  g_assert_cmpuint(recalled.print.dpi, ==, 600);
  g_assert_true(recalled.print.transparent);
  g_assert_cmpfloat(recalled.print.text_size, ==, 8.5);
  g_assert_true(recalled.print.fit);
}

static void
test_nonsense_gives_the_usual(void)
{
  static const char *const cases[] = {
      "null",
      "7",
      "[true, \"svg\"]",
      "{}",
      "{\"width\": -5, \"dpi\": 1e99, \"costs\": null, \"text_size\": 1, \"fit\": 1}",
      "{\"format\": \"csv\", \"view\": 3, \"style\": \"neon\", \"legend\": [true], \"width\": {}}"};
  g_autoptr(ReinsSystem) fresh = reins_system_new();
  ReinsExportOptions usual = reins_export_options_recall(fresh);
  g_assert_cmpint(reins_export_options_show(&usual), ==, REINS_SHOW_USUAL);
  g_autofree char *expected = reins_export_options_to_json(&usual, fresh);
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsSystem) system = remembering(cases[i]);
    ReinsExportOptions options = reins_export_options_recall(system);
    g_autofree char *json = reins_export_options_to_json(&options, system);
    g_assert_cmpstr(json, ==, expected);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/options/round-trip", test_round_trip);
  g_test_add_func("/options/nonsense-gives-the-usual", test_nonsense_gives_the_usual);
  return g_test_run();
}
