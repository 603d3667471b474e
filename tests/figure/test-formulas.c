#include "export/tex-text.h"
#include "figure/wrapping.h"

#define SEED 20261221

static const ReinsFont name_font = REINS_NAME_FONT;

static char *
as_tex(const char *text, ReinsReading reading)
{
  GString *tex = g_string_new(NULL);
  reins_tex_append(tex, text, reading);
  return g_string_free(tex, FALSE);
}

static gboolean
has_formula(const char *text, ReinsReading reading)
{
  ReinsFormula formula;
  return reins_formula_find(&formula, text, text, reading);
}

static void
test_names(void)
{
  static const struct {
    const char *typed, *tex, *spoken;
  } cases[] = {
      {"x12", "$x_{12}$", "x12"},
      {"h_1", "$h_{1}$", "h₁"},
      {"x_12", "$x_{12}$", "x₁₂"},
      {"$x_12$", "$x_{1}2$", "x₁2"},
      {"x_{a,1}", "$x_{a,1}$", "x_a,1"},
      {"\\theta", "$\\theta$", "θ"},
      {"\\dot{x}", "$\\dot{x}$", "x\u0307"},
      {"\\ddot x_1", "$\\ddot{x}_{1}$", "x\u0308₁"},
      {"\\hat{z}^{(1)}", "$\\hat{z}^{(1)}$", "z\u0302⁽¹⁾"},
      {"ω_r", "$\\omega_{r}$", "ωᵣ"},
      {"θ\u0307", "$\\dot{\\theta}$", "θ\u0307"},
      {"ẋ₁", "$\\dot{x}_{1}$", "ẋ₁"},
      {"T_in", "$T_{\\mathrm{in}}$", "Tᵢₙ"},
      {"T_{\\rm out}", "$T_{\\mathrm{out}}$", "Tₒᵤₜ"},
      {"a_ij", "$a_{ij}$", "aᵢⱼ"},
      {"x'_1", "$x_{1}^{\\prime}$", "x₁′"},
      {"\\Delta P_m", "$\\Delta P_{m}$", "ΔPₘ"},
      {"Δω", "$\\Delta\\omega$", "Δω"},
      {"x_1-x_2", "$x_{1}-x_{2}$", "x₁−x₂"},
      {"x(t)", "$x(t)$", "x(t)"},
      {"$\\sin\\phi$", "$\\sin\\phi$", "sin ϕ"},
      {"CO$_2$ level", "CO${}_{2}$ level", "CO₂ level"},
      {"tank h_1", "tank $h_{1}$", "tank h₁"},
      {"NF-\\kappa B", "NF-$\\kappa B$", "NF-κB"},
      {"x1, x2 +3", "$x_{1}$, $x_{2}$ +3", "x1, x2 +3"},
      {"$a$$b$", "$a${}$b$", "ab"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *tex = as_tex(cases[i].typed, REINS_READ_NAME);
    g_autofree char *spoken = reins_text_without_markup(cases[i].typed, REINS_READ_NAME);
    g_assert_cmpstr(tex, ==, cases[i].tex);
    g_assert_cmpstr(spoken, ==, cases[i].spoken);
  }
}

static void
test_words_stay_words(void)
{
  g_auto(GStrv) words = g_strsplit(
      "tank_level|IL_6|x_position|H_2O|NOx|H2O|vitamin B12|type A|TNF-α|a_b.csv|x_1_2|x_|x_{1|A/B|"
      "$5 and $6|$$|${}$|$\\input{x}$|$\\input{x_1}$|\\input{x_1} "
      "h_1|$\\frac{\\alpha}{2}$|\\thetax|"
      "$x^^5cinput$|$x_1_2$|$\\dot$|温度|${{{{{{{{{{x}}}}}}}}}}$",
      "|", -1);
  for (char **word = words; *word; word++)
    g_assert_cmpstr(has_formula(*word, REINS_READ_NAME) ? *word : "", ==, "");
}

static void
test_sentences(void)
{
  const char *text = "P2 takes a link u1 → h_1, and {\\theta, tank_level} (x_{a,1}).";
  g_autofree char *sentence = as_tex(text, REINS_READ_SENTENCE);
  g_assert_cmpstr(sentence, ==,
                  "P2 takes a link $u_{1}$ ${\\rightarrow}$ $h_{1}$, and ${\\{}${}$\\theta$, "
                  "tank\\_level${\\}}$ ($x_{a,1}$).");
  g_assert_true(has_formula("2·p2", REINS_READ_SENTENCE));
  g_assert_true(has_formula("m1·v", REINS_READ_SENTENCE));
  g_assert_false(has_formula("u1 on A4 paper", REINS_READ_TEXT));

  ReinsFont font = {10, .has_names = TRUE};
  g_auto(GStrv) lines = reins_lettering_break_lines("so \\dot{x}_1 is $a + b + c$ here", &font, 42);
  g_assert_cmpstrv(lines, ((const char *[]){"so \\dot{x}_1 is ", "$a + b + c$ ", "here", NULL}));
}

static void
test_wrapping(void)
{
  static const char *const cases[][2] = {
      {"superheater temperature", "superheater\ntemperature"},
      {"water level in the drum", "water level\nin the drum"},
      {"superheater outlet steam temperature", "superheater\noutlet steam\ntemperature"},
      {"superheater_temperature", "superheater_\ntemperature"},
      {"error $x_1 + x_2 + x_3$", "error\n$x_1 + x_2 + x_3$"},
      {"air flow, oil, gas", "air flow,\noil, gas"},
      {"Acciaiuoli"},
      {"tank_level"},
      {"Tank 1"},
      {"$x_1 + x_2 + x_3 + x_4$"}};
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *lines = reins_name_wrap(cases[i][0], &name_font);
    g_assert_cmpstr(lines, ==, cases[i][1]);
  }
}

static ReinsBox
ink_of(const ReinsPlacedGlyph *glyph)
{
  ReinsGlyphSize size = reins_typeface_measure(glyph->face, glyph->character);
  return (ReinsBox){{glyph->x + glyph->scale * size.left, glyph->y + glyph->scale * size.bottom},
                    {glyph->x + glyph->scale * size.right, glyph->y + glyph->scale * size.top}};
}

static void
test_accents_and_scripts_are_stacked(void)
{
  for (const char *letter = "xfgTVθφ"; *letter; letter = g_utf8_next_char(letter)) {
    g_autofree char *name =
        g_strdup_printf("\\dot{%.*s}_k^j", (int)(g_utf8_next_char(letter) - letter), letter);
    ReinsFormula formula;
    ReinsPlacedFormula placed;
    g_assert_true(reins_formula_find(&formula, name, name, REINS_READ_NAME));
    reins_formula_place(&formula, FALSE, &placed);
    g_assert_cmpuint(placed.count, ==, 4);
    ReinsBox base = ink_of(&placed.glyphs[0]), dot = ink_of(&placed.glyphs[1]),
             below = ink_of(&placed.glyphs[2]), above = ink_of(&placed.glyphs[3]);
    g_assert_cmpfloat_with_epsilon(dot.least.y, base.most.y + 0.08, 0.04);
    g_assert_cmpfloat(dot.least.x, >, reins_box_centre(base).x - 0.05);
    g_assert_cmpfloat(dot.most.x, <, base.most.x);
    g_assert_cmpfloat(above.least.y, >, below.most.y + 0.1);
    g_assert_cmpfloat(above.least.x, <, below.most.x);
  }
}

#define PICK(rand, array) (array)[g_rand_int_range(rand, 0, G_N_ELEMENTS(array))]

/* NOLINTBEGIN(misc-no-recursion): @depth bounds it */
/* Writes a formula as an author might, and the glyphs that it must show. */
static void
make_list(GRand *rand, int depth, GString *typed, GString *glyphs)
{
  static const char *const atoms[][2] = {
      {"x", "x"}, {"f", "f"}, {"T", "T"}, {"2", "2"},     {"\\theta ", "θ"}, {"ω", "ω"},
      {"-", "−"}, {",", ","}, {"(", "("}, {"\\le ", "≤"}, {"\\max ", "max"}};
  static const char *const wrappers[][2] = {
      {"\\dot{", "˙"}, {"\\hat {", "ˆ"}, {"\\bar{", "ˉ"}, {"\\mathrm{", ""}, {"{", ""}};
  for (int n = g_rand_int_range(rand, 1, 3); n > 0; n--) {
    gboolean is_wrapped = depth > 0 && g_rand_boolean(rand);
    const char *const *part = is_wrapped ? PICK(rand, wrappers) : PICK(rand, atoms);
    g_string_append(typed, part[0]);
    if (is_wrapped) {
      make_list(rand, depth - 1, typed, glyphs);
      g_string_append_c(typed, '}');
    }
    g_string_append(glyphs, part[1]);
    for (const char *script = "_^"; *script; script++)
      if (depth > 0 && g_rand_int_range(rand, 0, 3) == 0) {
        make_list(rand, depth - 1, g_string_append_c(g_string_append_c(typed, *script), '{'),
                  glyphs);
        g_string_append_c(typed, '}');
      }
  }
}
/* NOLINTEND(misc-no-recursion) */

/* The characters that @name is drawn with, but for spaces. */
static char *
glyphs_of(const char *name)
{
  g_autoptr(ReinsRuns) runs = reins_lettering_find_runs(name, &name_font);
  g_string_replace(runs->string, "\u2060", "", 0);
  g_string_replace(runs->string, " ", "", 0);
  g_string_replace(runs->string, "\n", "", 0);
  return g_strdup(runs->string->str);
}

static void
assert_measured_as_pango_sets_it(const char *name)
{
  ReinsPoint origin;
  reins_lettering_lay_out(name, &name_font, &origin);
  g_assert_cmpfloat_with_epsilon(reins_lettering_measure(name, &name_font).x, -2 * origin.x, 0.2);
}

static void
test_random_formulas(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
  for (int round = 0; round < 1000; round++) {
    g_autoptr(GString) typed = g_string_new("${");
    g_autoptr(GString) expected = g_string_new(NULL);
    make_list(rand, 2, typed, expected);
    g_string_append(typed, "}$");
    g_autofree char *tex = as_tex(typed->str, REINS_READ_NAME);
    g_autofree char *glyphs = glyphs_of(typed->str), *glyphs_of_tex = glyphs_of(tex);
    g_assert_cmpstr(glyphs, ==, expected->str);
    g_assert_cmpstr(glyphs_of_tex, ==, expected->str);
    assert_measured_as_pango_sets_it(typed->str);
  }
  assert_measured_as_pango_sets_it("x2026");
}

static void
test_random_text(void)
{
  static const char *const parts[] = {
      "x",      "T",       "tank",  "temperature", "1",  "_", "_", "^",      "{",     "}",
      "$",      "$",       " ",     " ",           ", ", "-", "'", "\\",     "\\dot", "\\theta",
      "\\text", "\\input", "\\def", "^^5c",        "%",  "#", "θ", "\u0307", "₁"};
  g_autoptr(GRegex) harmless = g_regex_new(
      "\\\\(dot|theta|prime|mathrm|mbox|upshape|itshape|scriptsize|tiny|backslash|otherscript)"
      "(?![a-z])|\\\\[$%#_^{}., ]",
      0, 0, NULL);
  g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
  for (int round = 0; round < 20000; round++) {
    g_autoptr(GString) name = g_string_new(NULL);
    for (int n = g_rand_int_range(rand, 1, 10); n > 0; n--)
      g_string_append(name, PICK(rand, parts));
    g_autofree char *tex = as_tex(name->str, REINS_READ_NAME);
    g_autofree char *rest = g_regex_replace_literal(harmless, tex, -1, 0, "", 0, NULL);
    int depth = 0, n_dollars = 0;
    for (const char *c = rest; *c && depth >= 0; c++) {
      depth += (*c == '{') - (*c == '}');
      n_dollars += *c == '$';
    }
    if (strpbrk(rest, "\\%#") || strstr(tex, "^^") || depth != 0 || n_dollars % 2)
      g_error("%s became %s", name->str, tex);

    g_autofree char *lines = reins_name_wrap(name->str, &name_font);
    g_autofree char *glyphs = glyphs_of(name->str), *wrapped = glyphs_of(lines ? lines : name->str);
    if (!g_str_equal(glyphs, wrapped))
      g_error("%s changes when it is wrapped as %s", name->str, lines);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/formulas/names", test_names);
  g_test_add_func("/formulas/words-stay-words", test_words_stay_words);
  g_test_add_func("/formulas/sentences", test_sentences);
  g_test_add_func("/formulas/wrapping", test_wrapping);
  g_test_add_func("/formulas/stacking", test_accents_and_scripts_are_stacked);
  g_test_add_func("/formulas/random-formulas", test_random_formulas);
  g_test_add_func("/formulas/random-text", test_random_text);
  return g_test_run();
}
