/* The views, the programme on paper, the slides and the examples. */
#include "base/error.h"
#include "samples.h"
#include "solve/question-json.h"
#include "solve/solve.h"
#include "support/brute-force.h"
#include "support/systems.h"
#include "teach/examples.h"
#include "teach/glossary.h"
#include "teach/lessons/walkthrough.h"
#include "teach/views/programme-figure.h"
#include "teach/views/views.h"

static guint
count_owned(const ReinsFigure *figure, ReinsItem owner, const ReinsStyle *style)
{
  guint count = 0;
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    count += reins_item_equal(shape->owner, owner) && (!style || shape->style == style);
  }
  return count;
}

static void
test_bipartite(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(12);
  for (int round = 0; round < 300; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P2, 0);
    g_autoptr(ReinsFigure) figure = reins_bipartite_figure(analysis, answer->selection, NULL);
    const ReinsSystem *system = analysis->system;
    guint n_matched = 0, n_marked = 0;
    for (guint v = 0; v < reins_system_n_vertices(system); v++) {
      ReinsItem vertex = {REINS_VERTICES, v};
      g_assert_cmpuint(count_owned(figure, vertex, NULL), ==, 1 + reins_system_is_state(system, v));
      n_marked += count_owned(figure, vertex, &reins_style_dilation_state);
    }
    for (guint a = 0; a < reins_system_n_arcs(system); a++) {
      ReinsItem arc = {REINS_ARCS, a};
      g_assert_cmpuint(count_owned(figure, arc, NULL), ==,
                       !(reins_system_arc(system, a)->flags & REINS_ARC_OFF));
      n_matched += count_owned(figure, arc, &reins_style_matched_edge) +
                   count_owned(figure, arc, &reins_style_chosen_link);
    }
    g_assert_cmpuint(n_matched, ==, analysis->digraph->n_states - brute_deficiency(system, NULL));
    g_assert_cmpint(n_marked > 0, ==, brute_deficiency(system, NULL) > 0);
  }
}

static guint
count_covering(const ReinsAnalysis *analysis, const ReinsFigure *figure, ReinsItem item)
{
  guint count = 0;
  for (guint i = 0; i < figure->shapes->len; i++)
    count += reins_condensation_covers(analysis, reins_figure_shape(figure, i)->owner, item);
  return count;
}

static void
test_condensation(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(13);
  for (int round = 0; round < 40; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsFigure) figure = reins_condensation_figure(analysis, NULL, NULL, NULL);
    const ReinsSystem *system = analysis->system;
    for (guint v = 0; v < reins_system_n_vertices(system); v++)
      g_assert_cmpuint(count_covering(analysis, figure, (ReinsItem){REINS_VERTICES, v}), ==, 1);
    for (guint a = 0; a < reins_system_n_arcs(system); a++) {
      const ReinsArc *arc = reins_system_arc(system, a);
      if (!(arc->flags & REINS_ARC_OFF))
        g_assert_cmpuint(count_covering(analysis, figure, (ReinsItem){REINS_ARCS, a}), ==,
                         !(brute_reach(system, arc->head) >> arc->tail & 1));
    }
  }
}

static void
test_limits(void)
{
  g_autoptr(ReinsAnalysis) large = sample_analyse(test_system_bare(2001, 0));
  GError *errors[3] = {NULL};
  g_assert_null(reins_bipartite_figure(large, NULL, &errors[0]));
  g_assert_null(reins_condensation_figure(large, NULL, NULL, &errors[1]));

  ReinsSystem *ring = test_system_bare(3000, 1);
  for (guint v = 0; v <= 3000; v++)
    reins_system_add_arc(ring, &(ReinsArc){v, (v + 1) % 3000});
  g_autoptr(ReinsAnalysis) one_scc = sample_analyse(ring);
  g_autoptr(ReinsAnswer) answer = sample_solve(one_scc, REINS_P1, 0);
  g_autoptr(ReinsFigure) condensation = reins_condensation_figure(one_scc, NULL, NULL, NULL);
  g_assert_nonnull(condensation);
  g_assert_null(reins_solved_programme_new(one_scc, answer, NULL, &errors[2]));
  for (gsize i = 0; i < G_N_ELEMENTS(errors); i++) {
    g_assert_error(errors[i], REINS_ERROR, REINS_ERROR_LIMIT);
    assert_says(errors[i]->message, i < 2 ? "the limit is 2000" : "the limit is 500");
    g_error_free(errors[i]);
  }
}

static void
assert_written(const char *example, ReinsProblem problem, ReinsProgrammePart part,
               const char *words)
{
  g_autoptr(ReinsAnalysis) analysis = sample_example(example);
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, problem, 3);
  g_autoptr(ReinsSolvedProgramme) solved = reins_solved_programme_new(analysis, answer, NULL, NULL);
  g_autoptr(GString) plain = g_string_new(NULL);
  g_autoptr(ReinsFigure) figure = reins_programme_draw(solved, part, plain);
  g_assert_false(reins_box_is_empty(figure->box));
  assert_says(plain->str, words);
}

static void
test_programme(void)
{
  static const char *const rows[] = {
      "\n3 y(u1,x1) + y(u2,x2) + 3 (1 − z1)\n",
      "\nx2: y(x1,x2) + y(u2,x2) = 1\n",
      "\nx4: 0 ≤ 1\n",
      "\nSCC 1: z1 ≤ y(u1,x1)\n",
      "\ny(u1,x1) + y(u2,x2) + 1 − z1 ≤ 3\n",
  };
  for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
    assert_written("stem", REINS_P3, REINS_PROGRAMME_CONSTRAINTS, rows[i]);
  /* The last row of the paper's own M. */
  assert_written("paper-example-1", REINS_P1, REINS_PROGRAMME_MATRIX,
                 "(4) SCC 1\t0\t0\t0\t0\t-1\t-1\t0\t-1\t1\n");
  assert_written("fractional-relaxation", REINS_P2, REINS_PROGRAMME_VALUES,
                 "y(u2,x4)\t0\t0.5\t0\n");
  assert_written("fractional-relaxation", REINS_P2, REINS_PROGRAMME_VALUES,
                 "objective\t\t1.5\t2\n");
}

/* Each file of data/examples is in the gallery, and nothing of its slides leaves their frame. */
static void
test_examples(void)
{
  g_autofree char *folder = g_build_filename(g_getenv("REINS_SOURCE"), "data", "examples", NULL);
  g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
  guint n_examples, n_files = 0;
  const ReinsExample *examples = reins_examples(&n_examples);
  for (const char *name; (name = g_dir_read_name(files));)
    n_files += g_str_has_suffix(name, ".reins");
  g_assert_cmpuint(n_files, ==, n_examples);

  for (guint i = 0; i < n_examples; i++) {
    g_autoptr(ReinsAnalysis) analysis = sample_example(examples[i].id);
    g_assert_true(reins_system_is_placed(analysis->system));
    g_assert_cmpint(analysis->violating_inputs->len > 0 && !analysis->binding, ==,
                    strstr(examples[i].notice, "Assumption 3") != NULL);
    ReinsQuestion question = reins_example_question(analysis->drawing, &(ReinsSide){0});
    g_autoptr(GError) error = NULL;
    reins_question_recall(analysis->drawing, &(ReinsQuestion){0}, &(ReinsSide){0}, &error);
    g_assert_no_error(error);
    g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &question, NULL, NULL);
    g_autoptr(ReinsGeometry) geometry = reins_geometry_new(analysis->system, NULL);
    g_autoptr(ReinsWalkthrough) walkthrough =
        reins_walkthrough_new(analysis, &answer->question, answer, REINS_TRACK_FULL, NULL);
    for (guint step = 0; step < walkthrough->n_steps; step++) {
      g_autoptr(ReinsFigure) slide = reins_walkthrough_slide(walkthrough, step, geometry);
      ReinsPoint size = reins_box_size(slide->box);
      g_assert_cmpfloat_with_epsilon(size.x / size.y, 16.0 / 9, 1e-9);
    }
  }
}

static void
test_glossary(void)
{
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    g_autoptr(GArray) terms = reins_glossary(side);
    for (guint i = 0; i < terms->len; i++) {
      const char *example = g_array_index(terms, ReinsTerm, i).example;
      g_assert_true(!example || reins_example_find(example));
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/figures/bipartite", test_bipartite);
  g_test_add_func("/figures/condensation", test_condensation);
  g_test_add_func("/figures/limits", test_limits);
  g_test_add_func("/figures/programme", test_programme);
  g_test_add_func("/figures/examples", test_examples);
  g_test_add_func("/figures/glossary", test_glossary);
  return g_test_run();
}
