/* The walk-through's words and where it stops, its suggestions, and the stems and cycles. */
#include "analysis/suggestion.h"
#include "samples.h"
#include "support/brute-force.h"
#include "support/systems.h"
#include "teach/lessons/stems.h"
#include "teach/lessons/walkthrough.h"
#include "teach/styles.h"

#define MOST_CHARACTERS 640
#define MOST_WORDS 25

static ReinsWalkthrough *
walk(const ReinsAnalysis *analysis, ReinsProblem problem, guint k)
{
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, problem, k);
  return reins_walkthrough_new(analysis, &answer->question, answer, REINS_TRACK_FULL, NULL);
}

static void
test_words(void)
{
  static const struct {
    const char *example;
    guint k, n_steps;
    ReinsStepKind step;
    const char *words;
  } cases[] = {
      {"paper-example", 3, 14, REINS_STEP_DIGRAPH, "says that x1 appears in the equation of x3"},
      {"paper-example", 3, 14, REINS_STEP_SCCS, "6 SCCs: {x1, x2, x3} and {x4, x5, x6}, plus 4"},
      {"paper-example", 3, 14, REINS_STEP_SOURCES, "2 source SCCs"},
      {"paper-example", 3, 14, REINS_STEP_MATCHING, "at least 2 states unmatched"},
      {"paper-example", 3, 14, REINS_STEP_ASSUMPTION, "one of the 3 groups"},
      {"paper-example", 3, 14, REINS_STEP_PROGRAMME, "at most k = 3 of them"},
      {"paper-example", 3, 14, REINS_STEP_SOLUTION, "the value 52"},
      {"paper-example", 3, 14, REINS_STEP_LINKS, "u1 → x1, u4 → x4 and u5 → x7"},
      {"paper-example", 4, 14, REINS_STEP_ANSWER, "Needed for reachability: u1 → x1"},
      {"paper-example", 1, 12, REINS_STEP_SOLUTION, "The least k that works is 2"},
      {"paper-example-1", 9, 14, REINS_STEP_ASSUMPTION, "u1 enters both"},
      {"fractional-relaxation", 9, 14, REINS_STEP_SOLUTION, "1.5 is only a lower bound"},
      {"dedicated-inputs", 9, 14, REINS_STEP_LINKS, "From z = 0 we get u2 → x2"},
      {"unreachable-cycle", 9, 6, REINS_STEP_REACHABILITY, "x4, x5 and x6 are unreachable"},
      {"dilation", 9, 7, REINS_STEP_MATCHING, "x2 and x3 form a dilation"},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsAnalysis) analysis = sample_example(cases[i].example);
    g_autoptr(ReinsWalkthrough) walkthrough = walk(analysis, REINS_P3, cases[i].k);
    g_assert_cmpuint(walkthrough->n_steps, ==, cases[i].n_steps);
    assert_says(walkthrough->steps[cases[i].step].text, cases[i].words);
  }
}

static void
test_stops_at_the_reason(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(9);
  for (guint round = 0; round < 1500; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    const ReinsSystem *system = analysis->system;
    g_autoptr(ReinsWalkthrough) walkthrough = walk(analysis, round % 2, 0);
    guint last = brute_unreachable(system, NULL)  ? REINS_STEP_REACHABILITY
                 : brute_deficiency(system, NULL) ? REINS_STEP_MATCHING
                                                  : REINS_STEP_ANSWER;
    g_assert_cmpuint(walkthrough->n_steps, ==, last + 1);
    g_assert_cmpint(walkthrough->suggestions->len == 0, ==, last == REINS_STEP_ANSWER);
    if (last != REINS_STEP_ANSWER)
      continue;
    g_autofree guint8 *marked = g_new0(guint8, reins_system_n_arcs(system));
    for (guint a = 0; a < reins_system_n_arcs(system); a++) {
      const ReinsStyle *style = reins_marks_top(
          walkthrough->steps[REINS_STEP_LINKS].highlight->marks, (ReinsItem){REINS_ARCS, a});
      marked[a] = style == &reins_style_chosen_link || style == &reins_style_reachability_link;
    }
    g_assert_true(brute_controllable(system, marked));
  }
}

static void
assert_easy_to_read(const char *text)
{
  g_assert_cmpint(g_utf8_strlen(text, -1), <=, MOST_CHARACTERS);
  g_auto(GStrv) sentences = g_regex_split_simple("[.:]\\s", text, 0, 0);
  for (char **sentence = sentences; *sentence; sentence++) {
    g_auto(GStrv) parts = g_regex_split_simple("\\b[[:alpha:]]+\\b", *sentence, 0, 0);
    g_assert_cmpuint(g_strv_length(parts), <=, MOST_WORDS + 1);
  }
}

static void
test_short_sentences(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(14);
  guint most_violations = 0;
  for (guint round = 0; round < 200; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsWalkthrough) walkthrough = walk(analysis, round % 4, 1 + round % 3);
    for (guint step = 0; step < walkthrough->n_steps; step++)
      assert_easy_to_read(walkthrough->steps[step].text);
    if (walkthrough->n_steps > REINS_STEP_ASSUMPTION)
      most_violations = MAX(most_violations, analysis->violating_inputs->len);
  }
  g_assert_cmpuint(most_violations, >, 1);
}

static void
test_short_track(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example("paper-example");
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P2, 0);
  g_autoptr(ReinsWalkthrough) track =
      reins_walkthrough_new(analysis, &answer->question, answer, REINS_TRACK_SHORT, NULL);
  g_assert_cmpuint(track->n_steps, ==, 8);
  g_assert_cmpuint(track->n_planned, ==, 8);
  for (guint step = 0; step < track->n_steps; step++)
    g_assert_false(g_regex_match_simple("programme|SCC|Theorem|Assumption|constraint",
                                        track->steps[step].text, 0, 0));
  assert_says(track->steps[7].text, "4 links, cost 13");
}

static guint
count_texts(const ReinsWalkthroughStep *step, const char *start)
{
  guint count = 0;
  for (guint i = 0; i < step->highlight->figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(step->highlight->figure, i);
    count += shape->kind == REINS_SHAPE_TEXT && g_str_has_prefix(shape->text, start);
  }
  return count;
}

static void
test_pictures_have_each_arc(void)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example("paper-example");
  g_autoptr(ReinsWalkthrough) walkthrough = walk(analysis, REINS_P2, 0);
  const ReinsWalkthroughStep *equations = &walkthrough->steps[REINS_STEP_EQUATIONS];
  g_assert_cmpuint(count_texts(equations, "$a_"), ==, 13);
  g_assert_cmpuint(count_texts(equations, "$b_"), ==, 15);
  g_assert_cmpuint(count_texts(equations, "$a_{7,3}"), ==, 1);
  g_assert_cmpuint(count_texts(&walkthrough->steps[REINS_STEP_PATTERN], "★"), ==, 28);
  g_assert_cmpuint(count_texts(&walkthrough->steps[REINS_STEP_PATTERN], "$0$"), ==, 10 * 16 - 28);
}

static void
test_suggestions_help(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(10);
  guint kinds[3] = {0};
  for (guint round = 0; round < 3000; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(GPtrArray) suggestions = reins_suggest(analysis);
    guint64 unreachable = brute_unreachable(analysis->system, NULL);
    for (guint i = 0; i < suggestions->len; i++) {
      const ReinsSuggestion *suggestion = suggestions->pdata[i];
      g_autoptr(ReinsSystem) after = reins_suggestion_apply(suggestion, analysis->system);
      if (unreachable)
        g_assert_cmpuint(brute_unreachable(after, NULL), <, unreachable);
      else
        g_assert_cmpuint(brute_deficiency(after, NULL), <,
                         brute_deficiency(analysis->system, NULL));
      g_assert_cmpint(suggestion->completes, ==, brute_controllable(after, NULL));
      if (suggestion->kind == REINS_SUGGEST_LINK)
        g_assert_cmpuint(
            reins_system_find_arc(analysis->system, suggestion->input, suggestion->state), ==,
            REINS_NONE);
      if (suggestion->kind == REINS_SUGGEST_INPUT)
        g_assert_cmpuint(reins_system_find_vertex(analysis->system, suggestion->name), ==,
                         REINS_NONE);
      kinds[suggestion->kind]++;
    }
  }
  for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
    g_assert_cmpuint(kinds[i], >, 50);
}

static void
visit(const ReinsSystem *system, const ReinsDecomposition *stems, const GArray *firsts,
      guint *visits)
{
  for (guint i = 0; i < firsts->len; i++) {
    guint first = reins_indices_at(firsts, i), v = first;
    do {
      visits[v]++;
      if (stems->next[v] != REINS_NONE)
        g_assert_cmpuint(reins_system_find_arc(system, v, stems->next[v]), !=, REINS_NONE);
      v = stems->next[v];
    } while (v != REINS_NONE && v != first);
    g_assert_cmpint(v == first, ==, firsts == stems->cycles);
  }
}

static void
test_stems_cover_each_state_once(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(11);
  for (guint round = 0; round < 1000; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P2, 0);
    g_autoptr(ReinsStems) lesson = reins_stems_new(analysis, answer->selection);
    const ReinsDecomposition *stems = lesson->parts;
    const ReinsSystem *system = analysis->system;
    g_autofree guint *visits = g_new0(guint, reins_system_n_vertices(system));
    visit(system, stems, stems->stems, visits);
    visit(system, stems, stems->cycles, visits);
    visit(system, stems, stems->loose, visits);
    for (guint v = 0; v < reins_system_n_vertices(system); v++)
      g_assert_true(visits[v] == 1 || (visits[v] == 0 && !reins_system_is_state(system, v)));
    g_assert_cmpuint(stems->loose->len, ==, brute_deficiency(system, NULL));
  }
  g_autoptr(ReinsAnalysis) bud = sample_example("bud");
  g_autoptr(ReinsStems) stems = reins_stems_new(bud, NULL);
  assert_says(stems->text, "u1 → x1 → x2 → x3.\n\nIt makes 1 cycle: x4 → x5 → x6 → x4.");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/walkthrough/words", test_words);
  g_test_add_func("/walkthrough/stops-at-the-reason", test_stops_at_the_reason);
  g_test_add_func("/walkthrough/short-sentences", test_short_sentences);
  g_test_add_func("/walkthrough/short-track", test_short_track);
  g_test_add_func("/walkthrough/pictures", test_pictures_have_each_arc);
  g_test_add_func("/walkthrough/suggestions-help", test_suggestions_help);
  g_test_add_func("/walkthrough/stems", test_stems_cover_each_state_once);
  return g_test_run();
}
