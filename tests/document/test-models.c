/* The question follows a document as it gains and loses its model. */
#include "algebra/writing.h"
#include "analysis/suggestion.h"
#include "base/error.h"
#include "document/edits.h"
#include "document/equation-edits.h"
#include "document/solver-session.h"
#include "formats/equations/equations.h"
#include "solve/question-json.h"
#include "support/systems.h"

#define TANKS(second) "inputs: q\nh1' = -a*h1 + q\nh2' = -" second "*h2 + q\n"

typedef struct {
  ReinsDocument *document;
  ReinsSolverSession *session;
} Desk;

static gboolean rank_is_out_of_reach;

/* NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */
__typeof__(reins_judge) __real_reins_judge, __wrap_reins_judge;

ReinsVerdict *
__wrap_reins_judge(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                   const guint8 *chosen, ReinsProgress *progress, GError **error)
{
  if (!g_atomic_int_get(&rank_is_out_of_reach))
    return __real_reins_judge(analysis, question, chosen, progress, error);
  reins_fail(error, REINS_ERROR_LIMIT, "Too few digits");
  return NULL;
}
/* NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */

static ReinsSystem *
read_system(const char *text)
{
  g_autoptr(ReinsEquations) equations = reins_equations_read(text, NULL);
  if (!equations->system)
    g_error("%s\n%s", g_array_index(equations->faults, ReinsEquationFault, 0).message, text);
  for (guint v = 0; v < reins_system_n_vertices(equations->system); v++)
    reins_system_set_position(equations->system, v, (ReinsPoint){100.0 * v, 0});
  reins_equations_set_text(equations->system, text);
  return g_steal_pointer(&equations->system);
}

static void
set_up(Desk *desk, gconstpointer data)
{
  g_autoptr(ReinsSystem) system = read_system(TANKS("a"));
  desk->document = reins_document_new();
  desk->session = reins_solver_session_new(desk->document);
  reins_document_replace(desk->document, system, &(ReinsOrigin){NULL}, FALSE);
}

static void
tear_down(Desk *desk, gconstpointer data)
{
  g_object_run_dispose(G_OBJECT(desk->session));
  g_object_unref(desk->session);
  g_object_unref(desk->document);
}

static ReinsQuestion
expect(Desk *desk, ReinsGuarantee guarantee, ReinsStatus status)
{
  while (reins_solver_session_get_job(desk->session))
    g_main_context_iteration(NULL, TRUE);
  const ReinsAnswer *answer = reins_solver_session_get_answer(desk->session);
  g_assert_true(
      reins_question_equal(&answer->question, reins_solver_session_get_question(desk->session)));
  g_assert_cmpint(answer->question.guarantee, ==, guarantee);
  g_assert_cmpint(answer->status, ==, status);
  return answer->question;
}

static void
choose(Desk *desk, ReinsGuarantee guarantee)
{
  ReinsQuestion question = *reins_solver_session_get_question(desk->session);
  question.guarantee = guarantee;
  reins_solver_session_ask(desk->session, &question);
}

/* Returns the question that the file would have. */
static const char *
reopen(Desk *desk)
{
  g_autoptr(ReinsSystem) saved =
      reins_solver_session_remember(desk->session, reins_document_get_system(desk->document));
  reins_document_replace(desk->document, saved, &(ReinsOrigin){NULL}, FALSE);
  return reins_system_get_property(saved, REINS_QUESTION_PROPERTY);
}

static void
test_edits(Desk *desk, gconstpointer data)
{
  g_assert_true(expect(desk, REINS_MODEL, REINS_UNCONTROLLABLE).whole);
  g_autoptr(ReinsSystem) unequal = read_system(TANKS("b"));
  g_autoptr(ReinsSystem) typed = reins_document_begin(desk->document);
  reins_system_set_model(typed, unequal->model);
  reins_document_commit(desk->document, "Type", typed);
  expect(desk, REINS_MODEL, REINS_OPTIMAL);
  reins_document_undo(desk->document);
  expect(desk, REINS_MODEL, REINS_UNCONTROLLABLE);

  g_autoptr(ReinsSystem) drawn = reins_document_begin(desk->document);
  reins_edit_add_arc(drawn, 0, 1, NULL);
  reins_document_commit(desk->document, "Draw", drawn);
  g_assert_false(expect(desk, REINS_STRUCTURAL, REINS_OPTIMAL).whole);
  g_assert_nonnull(strstr(reins_solver_session_get_why_no_model(desk->session), "was changed"));
  choose(desk, REINS_STRUCTURAL);
  reins_document_undo(desk->document);
  expect(desk, REINS_MODEL, REINS_UNCONTROLLABLE);
  g_assert_null(reins_solver_session_get_why_no_model(desk->session));
  g_assert_null(reopen(desk));
}

static void
test_choices(Desk *desk, gconstpointer data)
{
  choose(desk, REINS_STRUCTURAL);
  ReinsQuestion question = expect(desk, REINS_STRUCTURAL, REINS_OPTIMAL);
  question.survive = REINS_SURVIVE_LINK;
  reins_solver_session_ask(desk->session, &question);
  g_assert_nonnull(strstr(reopen(desk), "structural"));
  expect(desk, REINS_STRUCTURAL, REINS_FRAGILE);

  for (ReinsGuarantee guarantee = REINS_MODEL; guarantee <= REINS_MOTION; guarantee++) {
    choose(desk, guarantee);
    g_assert_cmpint(strstr(reopen(desk), "guarantee") != NULL, ==, guarantee == REINS_MOTION);
    g_assert_cmpint(expect(desk, guarantee, REINS_UNCONTROLLABLE).survive, ==,
                    REINS_SURVIVE_TERMINAL);
  }
  choose(desk, REINS_STRUCTURAL);
  g_assert_true(reins_question_equal(&question, reins_solver_session_get_question(desk->session)));

  g_autoptr(ReinsSystem) other = read_system(TANKS("a"));
  reins_document_replace(desk->document, other, &(ReinsOrigin){NULL}, FALSE);
  expect(desk, REINS_MODEL, REINS_UNCONTROLLABLE);
}

static void
test_protection_keeps_the_model(Desk *desk, gconstpointer data)
{
  g_autoptr(ReinsSystem) system = read_system("inputs: p, q\nx' = -a*x + p\nz' = -b*z + q");
  reins_document_replace(desk->document, system, &(ReinsOrigin){NULL}, FALSE);
  ReinsQuestion question = expect(desk, REINS_MODEL, REINS_OPTIMAL);
  question.survive = REINS_SURVIVE_TERMINAL;
  reins_solver_session_ask(desk->session, &question);
  expect(desk, REINS_MODEL, REINS_FRAGILE);
  const GPtrArray *help = reins_solver_session_get_answer(desk->session)->fragility->help;
  g_assert_cmpuint(help->len, ==, 1);
  g_assert_cmpint(((const ReinsSuggestion *)help->pdata[0])->kind, ==, REINS_SUGGEST_INPUT);
}

static void
test_no_rank(Desk *desk, gconstpointer data)
{
  g_atomic_int_set(&rank_is_out_of_reach, TRUE);
  reopen(desk);
  g_assert_false(expect(desk, REINS_STRUCTURAL, REINS_OPTIMAL).whole);
  g_assert_cmpstr(reins_solver_session_get_why_no_model(desk->session), ==, "Too few digits");
  g_atomic_int_set(&rank_is_out_of_reach, FALSE);
  g_assert_null(reopen(desk));
  expect(desk, REINS_MODEL, REINS_UNCONTROLLABLE);
}

static void
test_added_inputs_stay(void)
{
  g_autoptr(ReinsSystem) drawing = read_system(TANKS("a"));
  guint input = reins_edit_add_vertex(drawing, REINS_INPUT, (ReinsPoint){0, 0}, NULL);
  reins_edit_add_arc(drawing, input, 1, NULL);
  static const struct {
    const char *text;
    guint n_links;
  } cases[] = {{TANKS("b"), 1},
               {"inputs: q\nh1' = q\nz' = q", 1},
               {"inputs: q\nh1' = q", 0},
               {"inputs: u1\nh1' = u1\nh2' = h1", 0}};
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsSystem) said = read_system(cases[i].text);
    g_autoptr(ReinsSystem) all = reins_keep_added_terminals(said, drawing);
    g_assert_cmpuint(reins_system_size(all), ==, reins_system_size(said) + 2 * cases[i].n_links);
    g_assert_cmpuint(reins_system_find_arc(all, reins_system_find_vertex(all, "u1"), 1) !=
                         REINS_NONE,
                     ==, cases[i].n_links);
  }
}

/* Equal expressions have equal signatures, in any graph. */
static void
test_expressions_read_back(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  g_autoptr(ReinsSystem) seed = read_system("x' = a*x + b");
  const ReinsExpressions *names = seed->model->dynamics.graph;
  g_autoptr(GArray) symbols =
      reins_expr_list_symbols(names, reins_model_quantity(seed->model, 0)->value);
  guint n_written = 0;
  for (int round = 0; round < 300; round++) {
    g_autoptr(ReinsExpressions) graph = reins_expressions_new();
    ReinsExpr nodes[12] = {REINS_ZERO, reins_expr_ratio(graph, (long)test_below(rand, 19) - 9,
                                                        1 + test_below(rand, 8))};
    for (guint i = 0; i < symbols->len; i++)
      nodes[2 + i] = reins_expr_copy_leaf(graph, names, reins_indices_at(symbols, i));
    for (guint i = 2 + symbols->len; i < G_N_ELEMENTS(nodes); i++)
      nodes[i] =
          test_below(rand, 8) == 0
              ? reins_expr_function(graph, REINS_OP_ATAN, nodes[i - 1])
              : reins_expr_apply(graph, REINS_OP_ADD + test_below(rand, 4),
                                 nodes[test_below(rand, i)], nodes[i - 1 - test_below(rand, 2)]);
    ReinsExpr expr = nodes[G_N_ELEMENTS(nodes) - 1];
    g_autofree char *text = reins_expr_write(graph, expr, NULL, 1000);
    if (!text)
      continue;
    n_written++;
    g_assert_null(reins_expr_write(graph, expr, NULL, strlen(text) - 1));
    g_autofree char *equation = g_strconcat("x' = (", text, ")", NULL);
    g_autoptr(ReinsSystem) system = read_system(equation);
    if (reins_expr_at(system->model->dynamics.graph, reins_model_quantity(system->model, 0)->value)
            ->signature != reins_expr_at(graph, expr)->signature)
      g_error("“%s” reads back as another expression", text);
  }
  g_assert_cmpuint(n_written, >, 200);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add("/models/edits", Desk, NULL, set_up, test_edits, tear_down);
  g_test_add("/models/choices", Desk, NULL, set_up, test_choices, tear_down);
  g_test_add("/models/protection", Desk, NULL, set_up, test_protection_keeps_the_model, tear_down);
  g_test_add("/models/no-rank", Desk, NULL, set_up, test_no_rank, tear_down);
  g_test_add_func("/models/added-inputs-stay", test_added_inputs_stay);
  g_test_add_func("/models/expressions-read-back", test_expressions_read_back);
  return g_test_run();
}
