/* Duality: sensor selection on a drawing equals actuator selection on its transpose, which the test
 * builds by itself, and neither side of a drawing affects the other. */
#include "analysis/kalman.h"
#include "solve/solve.h"
#include "solving.h"

#define SEED 14
#define N_SYSTEMS 120

/* A drawing, and for each side the system with inputs alone that it should act as. */
typedef struct {
  ReinsSystem *drawing;
  ReinsSystem *alone[REINS_N_SIDES];
} Case;

static void
shuffle(GRand *rand, GArray *rows)
{
  guint size = g_array_get_element_size(rows);
  for (guint i = rows->len; i > 1; i--) {
    char *last = rows->data + (gsize)(i - 1) * size;
    char *other = rows->data + (gsize)test_below(rand, i) * size;
    g_autofree char *held = g_memdup2(last, size);
    memmove(last, other, size);
    memcpy(other, held, size);
  }
}

static guint
namesake(const ReinsSystem *system, const ReinsSystem *other, guint vertex)
{
  return reins_system_find_vertex(system, reins_system_name(other, vertex));
}

/* @transposed with its arcs turned round and outputs for its inputs, mixed in with @inputs. */
static ReinsSystem *
draw_both(GRand *rand, const ReinsSystem *transposed, const ReinsSystem *inputs)
{
  ReinsSystem *drawing = reins_system_copy(inputs);
  g_array_set_size(drawing->tables[REINS_ARCS], 0);
  for (guint v = 0; v < reins_system_n_vertices(transposed); v++)
    if (reins_system_is_input(transposed, v))
      reins_system_add_vertex(
          drawing, &(ReinsVertex){.name = reins_system_name(transposed, v), .kind = REINS_OUTPUT});
  shuffle(rand, drawing->tables[REINS_VERTICES]);
  for (guint a = 0; a < reins_system_n_arcs(inputs); a++) {
    ReinsArc arc = *reins_system_arc(inputs, a);
    arc.tail = namesake(drawing, inputs, arc.tail);
    arc.head = namesake(drawing, inputs, arc.head);
    reins_system_add_arc(drawing, &arc);
  }
  for (guint a = 0; a < reins_system_n_arcs(transposed); a++) {
    const ReinsArc *link = reins_system_arc(transposed, a);
    if (reins_system_is_link(transposed, a))
      reins_system_add_arc(drawing, &(ReinsArc){namesake(drawing, transposed, link->head),
                                                namesake(drawing, transposed, link->tail),
                                                link->cost, .flags = link->flags});
  }
  shuffle(rand, drawing->tables[REINS_ARCS]);
  return drawing;
}

/* The states of @transposed with its edges turned round, and inputs for most of them. */
static ReinsSystem *
invent_inputs(GRand *rand, const ReinsSystem *transposed)
{
  ReinsSystem *system = reins_system_new();
  for (guint v = 0; v < reins_system_n_vertices(transposed); v++)
    if (reins_system_is_state(transposed, v))
      reins_system_add_vertex(system, reins_system_vertex(transposed, v));
  for (guint a = 0; a < reins_system_n_arcs(transposed); a++) {
    const ReinsArc *edge = reins_system_arc(transposed, a);
    if (reins_system_is_edge(transposed, a))
      reins_system_add_arc(system, &(ReinsArc){namesake(system, transposed, edge->head),
                                               namesake(system, transposed, edge->tail)});
  }
  for (guint v = 0, n = reins_system_n_vertices(system); v < n; v++) {
    g_autofree char *name = g_strdup_printf("motor%u", v);
    guint input =
        reins_system_add_vertex(system, &(ReinsVertex){.name = name, .kind = REINS_INPUT});
    reins_system_add_arc(system, &(ReinsArc){input, v, 0.25 * test_below(rand, 30),
                                             .flags = test_below(rand, 12) ? 0 : REINS_ARC_OFF});
  }
  return system;
}

static Case
case_new(GRand *rand, guint number)
{
  guint n = 2 + test_below(rand, 7);
  CostKind costs = number % 2 ? COSTS_INTEGER : COSTS_DECIMAL;
  ReinsSystem *transposed =
      number % 3 == 0   ? test_system_layered(rand, 4, number % 20, costs)
      : number % 3 == 1 ? test_system_contested(rand, 3, 3, 16, costs)
                        : test_system_random(rand, &(Recipe){n, n / 2 + 1, 2 * n, 2 * n, costs});
  ReinsSystem *inputs = invent_inputs(rand, transposed);
  return (Case){draw_both(rand, transposed, inputs), {inputs, transposed}};
}

static void
assert_same_vertices(const ReinsAnalysis *got, const GArray *mine, const ReinsAnalysis *wanted,
                     const GArray *theirs)
{
  g_assert_cmpuint(mine->len, ==, theirs->len);
  for (guint i = 0; i < theirs->len; i++) {
    guint v = namesake(got->drawing, wanted->system, reins_indices_at(theirs, i)), found = 0;
    for (guint j = 0; j < mine->len; j++)
      found += reins_indices_at(mine, j) == v;
    g_assert_cmpuint(found, ==, 1);
  }
}

static void
compare_analyses(const ReinsAnalysis *got, const ReinsAnalysis *wanted)
{
  g_assert_cmpuint(got->digraph->n_inputs, ==, wanted->digraph->n_inputs);
  g_assert_cmpuint(got->digraph->n_edges, ==, wanted->digraph->n_edges);
  g_assert_cmpuint(got->digraph->n_links, ==, wanted->digraph->n_links);
  g_assert_cmpuint(got->sccs->n_sources, ==, wanted->sccs->n_sources);
  g_assert_cmpuint(got->controllability->deficiency, ==, wanted->controllability->deficiency);
  assert_same_vertices(got, got->controllability->unreachable, wanted,
                       wanted->controllability->unreachable);
  assert_same_vertices(got, got->violating_inputs, wanted, wanted->violating_inputs);
  g_autoptr(ReinsKalman) rank = reins_kalman_new(got->digraph, 1, NULL, NULL);
  g_autoptr(ReinsKalman) wanted_rank = reins_kalman_new(wanted->digraph, 1, NULL, NULL);
  g_assert_cmpuint(rank->rank, ==, wanted_rank->rank);
}

static void
assert_same_cost(double got, double wanted)
{
  g_assert_cmpfloat_with_epsilon(got, wanted, 1e-9 * (1 + wanted));
}

/* Ties may fall differently, so the chosen links are tried on the other system. */
static void
compare_answers(const ReinsAnalysis *got, const ReinsAnalysis *wanted, ReinsProblem problem,
                guint k, Way way)
{
  g_autoptr(ReinsAnswer) answer = test_solve(got, problem, k, way, NULL);
  g_autoptr(ReinsAnswer) expected = test_solve(wanted, problem, k, way, NULL);
  g_assert_cmpint(answer->status, ==, expected->status);
  g_assert_cmpuint(answer->min_links, ==, expected->min_links);
  if (!expected->selection)
    return;
  g_assert_cmpuint(answer->selection->count, ==, expected->selection->count);
  assert_same_cost(answer->selection->cost, expected->selection->cost);

  g_autofree guint8 *chosen = g_new0(guint8, reins_system_n_arcs(wanted->system));
  for (guint i = 0; i < answer->selection->count; i++) {
    const ReinsSystem *drawing = got->drawing;
    guint link = answer->selection->links[i].arc;
    g_assert_cmpint(reins_system_arc_kind(drawing, link), ==, reins_sides[got->side].link);
    chosen[reins_system_find_arc(
        wanted->system, namesake(wanted->system, drawing, reins_system_terminal_end(drawing, link)),
        namesake(wanted->system, drawing, reins_system_state_end(drawing, link)))] = TRUE;
  }
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(wanted->system, chosen);
  g_autoptr(ReinsControllability) verdict = reins_controllability_new(digraph, NULL);
  g_assert_true(verdict->controllable);
}

static void
compare_solutions(const ReinsAnalysis *got, const ReinsAnalysis *wanted, Way way)
{
  g_autoptr(ReinsCurve) curve = test_trace(got, way, NULL);
  g_autoptr(ReinsCurve) expected = test_trace(wanted, way, NULL);
  g_assert_cmpuint(curve->n_points, ==, expected->n_points);
  for (guint i = 0; i < curve->n_points; i++) {
    g_assert_cmpuint(curve->first_k, ==, expected->first_k);
    assert_same_cost(curve->costs[i], expected->costs[i]);
  }
  guint k = expected->n_points > 0 ? expected->first_k : 1;
  for (ReinsProblem problem = REINS_P1; problem <= REINS_P4; problem++)
    compare_answers(got, wanted, problem, k + expected->n_points / 2, way);
  compare_answers(got, wanted, REINS_P3, k - 1, way);
}

static void
test_each_side_acts_alone(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
  guint n_working[REINS_N_SIDES] = {0};
  for (guint number = 0; number < N_SYSTEMS; number++) {
    Case one = case_new(rand, number);
    for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
      g_autoptr(ReinsAnalysis) got = reins_analysis_new_for_side(one.drawing, side, NULL);
      g_autoptr(ReinsAnalysis) wanted = reins_analysis_new(one.alone[side], NULL);
      compare_analyses(got, wanted);
      for (Way way = 0; way < N_WAYS; way++)
        compare_solutions(got, wanted, way);
      n_working[side] += wanted->controllability->controllable;
      reins_system_unref(one.alone[side]);
    }
    reins_system_unref(one.drawing);
  }
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    g_assert_cmpuint(n_working[side], >, N_SYSTEMS / 3);
    g_assert_cmpuint(n_working[side], <, N_SYSTEMS);
  }
}

static void
test_projection(void)
{
  g_autoptr(ReinsSystem) drawing = test_system_parse("u1>x1:2 x1>x2 x2>y1:3");
  g_autoptr(ReinsSystem) same = reins_system_project(drawing, REINS_ACTUATORS);
  g_assert_true(same == drawing);
  g_autoptr(ReinsSystem) dual = reins_system_project(drawing, REINS_SENSORS);
  g_assert_true(reins_system_is_link(dual, 2));
  g_assert_false(reins_pair_has_arc(dual, 0));
  g_autofree char *link = reins_system_describe_arc(dual, 2);
  g_assert_cmpstr(link, ==, "x2 → y1");
  g_autoptr(ReinsSystem) back = reins_system_project(dual, REINS_ACTUATORS);
  g_assert_true(reins_system_same_structure(back, drawing));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/sensors/projection", test_projection);
  g_test_add_func("/sensors/each-side-acts-alone", test_each_side_acts_alone);
  return g_test_run();
}
