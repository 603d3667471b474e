/* The plotted signals against a Runge–Kutta integration of the equations, and special values. */
#include "formats/equations/equations.h"
#include "samples.h"
#include "support/brute-force.h"
#include "support/systems.h"
#include "teach/lessons/ties.h"
#include "teach/steering/steering.h"

#define SUBSTEPS 32
#define N_MOST REINS_MOST_STATES_FOR_STEERING

/* dx/dt from the drawing's own arcs. @share is the way from sample @k to the next. */
static void
find_slope(const ReinsSteering *steering, guint k, double share, const double *x, double *slope)
{
  const ReinsRealisation *realisation = steering->realisation;
  const ReinsSystem *drawing = realisation->analysis->drawing;
  memset(slope, 0, N_MOST * sizeof *slope);
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++) {
    const ReinsArc *arc = reins_system_arc(drawing, a);
    if (realisation->values[a] == 0 || !reins_system_is_state(drawing, arc->head))
      continue;
    guint from = realisation->index_of[arc->tail];
    const double *input = steering->response->terminals[from];
    slope[realisation->index_of[arc->head]] +=
        realisation->values[a] * (reins_system_is_state(drawing, arc->tail)
                                      ? x[from]
                                      : (1 - share) * input[k] + share * input[k + 1]);
  }
}

/* The classical fourth-order method, from sample @k to the next. */
static void
integrate(const ReinsSteering *steering, guint k, double *x)
{
  static const double reach[] = {0, 0.5, 0.5, 1}, weight[] = {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0};
  double h = steering->realisation->horizon / (REINS_N_SAMPLES - 1) / SUBSTEPS;
  for (int substep = 0; substep < SUBSTEPS; substep++) {
    double slope[N_MOST] = {0}, sum[N_MOST] = {0}, trial[N_MOST];
    for (int stage = 0; stage < 4; stage++) {
      for (int i = 0; i < N_MOST; i++)
        trial[i] = x[i] + reach[stage] * h * slope[i];
      find_slope(steering, k, (substep + reach[stage]) / SUBSTEPS, trial, slope);
      for (int i = 0; i < N_MOST; i++)
        sum[i] += weight[stage] * slope[i];
    }
    for (int i = 0; i < N_MOST; i++)
      x[i] += h * sum[i];
  }
}

/* Compares every plotted state, and returns the tolerance that it used. @x becomes the end. */
static double
follow_plot(const ReinsSteering *steering, double *x)
{
  guint n = steering->realisation->states->len;
  double largest = 1;
  for (guint i = 0; i < n; i++) {
    x[i] = steering->response->states[i][0];
    for (guint k = 0; k < REINS_N_SAMPLES; k++)
      largest = fmax(largest, fabs(steering->response->states[i][k]));
  }
  for (guint k = 0; k + 1 < REINS_N_SAMPLES; k++) {
    integrate(steering, k, x);
    for (guint i = 0; i < n; i++)
      g_assert_cmpfloat_with_epsilon(x[i], steering->response->states[i][k + 1], 1e-5 * largest);
  }
  return 1e-5 * largest;
}

static ReinsSteering *
steer(const ReinsAnalysis *analysis, guint seed, const char *settings)
{
  g_autoptr(ReinsAnswer) answer = sample_solve(analysis, REINS_P2, 0);
  g_autoptr(GVariant) parsed = settings ? g_variant_parse(NULL, settings, NULL, NULL, NULL) : NULL;
  g_assert_true(!settings || parsed);
  return reins_steering_new(analysis, answer->selection, NULL, seed, parsed, NULL);
}

static void
test_input_reaches_the_goal(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(31);
  guint n_reached = 0, n_stuck = 0;
  for (guint round = 0; round < 150; round++) {
    g_autoptr(ReinsAnalysis) analysis = sample_random(rand);
    g_autoptr(ReinsSteering) steering = steer(analysis, round, NULL);
    const ReinsRealisation *realisation = steering->realisation;
    guint n = realisation->states->len;
    gboolean is_full = realisation->rank == n;
    g_assert_cmpint(is_full, ==, brute_controllable(analysis->system, NULL));
    if (!steering->response->is_trusted)
      continue;
    double end[N_MOST] = {0}, tolerance = follow_plot(steering, end), z = 0, largest = 0;
    for (guint i = 0; i < n; i++) {
      g_assert_cmpfloat(steering->response->states[i][0], ==, 0);
      if (is_full)
        g_assert_cmpfloat_with_epsilon(end[i], realisation->goal[i], tolerance);
      z += steering->response->hidden[i] * end[i];
      largest = fmax(largest, fabs(steering->response->hidden[i]));
    }
    g_assert_cmpfloat_with_epsilon(z, 0, tolerance);
    g_assert_cmpfloat_with_epsilon(largest, !is_full, 1e-12);
    (*(is_full ? &n_reached : &n_stuck))++;
  }
  g_assert_cmpuint(n_reached, >, 30);
  g_assert_cmpuint(n_stuck, >, 10);
}

/* The sensors of a drawing whose dual is @analysis's system. */
static ReinsAnalysis *
mirror(const ReinsAnalysis *analysis)
{
  g_autoptr(ReinsSystem) drawing = reins_system_project(analysis->system, REINS_SENSORS);
  drawing->side = REINS_ACTUATORS;
  return reins_analysis_new_for_side(drawing, REINS_SENSORS, NULL);
}

static void
test_outputs_follow_the_states(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(32);
  guint n_seen = 0, n_blind = 0;
  for (guint round = 0; round < 100; round++) {
    g_autoptr(ReinsAnalysis) dual = sample_random(rand);
    g_autoptr(ReinsAnalysis) analysis = mirror(dual);
    g_autoptr(ReinsSteering) steering = steer(analysis, round, NULL);
    const ReinsRealisation *realisation = steering->realisation;
    if (!steering->response->is_trusted)
      continue;
    double end[N_MOST] = {0}, tolerance = follow_plot(steering, end);
    double outputs[REINS_MOST_TERMINALS_FOR_STEERING] = {0};
    for (guint i = realisation->n_edges; i < realisation->arcs->len; i++) {
      guint a = reins_indices_at(realisation->arcs, i);
      const ReinsArc *link = reins_system_arc(analysis->drawing, a);
      outputs[realisation->index_of[link->head]] +=
          realisation->values[a] * end[realisation->index_of[link->tail]];
    }
    gboolean is_observable = brute_controllable(dual->system, NULL);
    for (guint j = 0; j < realisation->terminals->len; j++) {
      g_assert_cmpfloat_with_epsilon(
          outputs[j], steering->response->terminals[j][REINS_N_SAMPLES - 1], 10 * tolerance);
      if (!is_observable)
        g_assert_cmpfloat_with_epsilon(outputs[j], 0, 10 * tolerance);
    }
    assert_says(steering->heading, is_observable ? "The start is found" : "Not observable");
    (*(is_observable ? &n_seen : &n_blind))++;
  }
  g_assert_cmpuint(n_seen, >, 20);
  g_assert_cmpuint(n_blind, >, 5);
}

static void
test_equal_tanks(void)
{
  g_autoptr(ReinsAnalysis) tanks = sample_example("two-tanks");
  for (guint seed = 0; seed < 60; seed++) {
    g_autoptr(ReinsSteering) usual = steer(tanks, seed, NULL);
    assert_says(usual->heading, "The goal is reached");
  }
  g_autoptr(ReinsSteering) equal = steer(tanks, 0,
                                         "{'h_1\\nh_1': <-0.7>, 'h_2\\nh_2': <-0.7>, "
                                         "'pump\\nh_1': <1.0>, 'pump\\nh_2': <2.0>}");
  assert_says(equal->heading, "Not controllable: rank 1 of 2");
  assert_says(equal->text, "z = h_1 − 0.5 h_2.");
  assert_says(equal->text, "You have found special values");

  g_autoptr(ReinsAnalysis) dilation = sample_example("dilation");
  g_autoptr(ReinsSteering) stuck = steer(dilation, 0, NULL);
  assert_says(stuck->text, "no values give a rank above 2");
}

/* One input and a path through @n_states. */
static ReinsAnalysis *
make_stem(guint n_states)
{
  g_autoptr(GString) arcs = g_string_new("u1>x1");
  for (guint i = 1; i < n_states; i++)
    g_string_append_printf(arcs, " x%u>x%u", i, i + 1);
  return sample_analyse(test_system_parse(arcs->str));
}

static void
test_limits(void)
{
  g_autoptr(ReinsAnalysis) longest = make_stem(N_MOST);
  g_autoptr(ReinsSteering) hurried = steer(longest, 0, "{'horizon': <0.1>}");
  assert_says(hurried->heading, "Too ill-conditioned");
  assert_says(hurried->text, "The exact rank is 12 of 12");

  g_autoptr(ReinsAnalysis) tanks = sample_example("two-tanks");
  g_autoptr(ReinsSteering) exploding = steer(tanks, 0, "{'horizon': <100.0>, 'h_1\\nh_1': <99.0>}");
  assert_says(exploding->text, "grow too large");
  g_assert_null(exploding->highlight);

  g_autoptr(ReinsAnalysis) too_long = make_stem(N_MOST + 1);
  g_autoptr(GError) error = NULL;
  g_assert_null(reins_steering_new(too_long, NULL, NULL, 0, NULL, &error));
  assert_says(error->message, "at most 12 states");
}

static ReinsAnalysis *
analyse_equations(const char *text)
{
  g_autoptr(ReinsEquations) equations = reins_equations_read(text, NULL);
  return reins_analysis_new(equations->system, NULL);
}

static ReinsSteering *
steer_model(const char *text, guint seed, const char *settings)
{
  g_autoptr(ReinsAnalysis) analysis = analyse_equations(text);
  return steer(analysis, seed, settings);
}

static double
value_of(const ReinsSteering *steering, guint tail, guint head)
{
  const ReinsRealisation *realisation = steering->realisation;
  return realisation->values[reins_system_find_arc(realisation->analysis->drawing, tail, head)];
}

static void
test_own_coefficients(void)
{
  for (guint seed = 0; seed < 10; seed++) {
    g_autoptr(ReinsSteering) epidemic =
        steer_model("inputs: v\nS' = -b*S*I - v*S\nI' = b*S*I - g*I\nR' = g*I + v*S", seed, NULL);
    assert_says(epidemic->text, "z = S + I + R.");
    assert_says(epidemic->text, "The model is at fault");
    follow_plot(epidemic, (double[N_MOST]){0});
  }
  const char *tanks = "inputs: q\nh1' = -0.3*h1 + q\nh2' = -h2/T + 2*q";
  g_autoptr(ReinsSteering) set = steer_model(tanks, 0, "{'T\\n': <4.0>}");
  g_assert_cmpfloat_with_epsilon(value_of(set, 0, 0), -0.3, 1e-12);
  g_assert_cmpfloat_with_epsilon(value_of(set, 1, 1), -0.25, 1e-12);
  g_assert_cmpstr(set->heading, ==, "The goal is reached");
  g_autoptr(ReinsSteering) undefined = steer_model(tanks, 0, "{'T\\n': <0.0>}");
  g_assert_null(undefined->highlight);
  g_autoptr(ReinsSteering) special =
      steer_model("inputs: q\nh1' = -0.6*h1 + q\nh2' = -3*sqrt(a)*h2 + q", 0, "{'a\\n': <0.04>}");
  assert_says(special->text, "special values");
}

static void
test_times_of_models(void)
{
  g_autoptr(ReinsSteering) circuit =
      steer_model("inputs: e\n1e-6*i' = e - 2*i - v\n1e-6*v' = i", 0, NULL);
  g_assert_cmpfloat(circuit->realisation->horizon, <, 1e-4);
  double end[N_MOST] = {0}, tolerance = follow_plot(circuit, end);
  g_assert_cmpfloat_with_epsilon(end[1], circuit->realisation->goal[1], tolerance);

  g_autoptr(ReinsSteering) steps = steer_model(
      "inputs: u\nx(k+1) = 0.5*x(k) + u(k)\nz(k+1) = x(k) - z(k)", 0, "{'horizon': <4.0>}");
  double x = 0, z = 0;
  for (guint k = 0; k < REINS_N_SAMPLES - 1; k += REINS_N_SAMPLES / 4) {
    g_assert_cmpfloat_with_epsilon(steps->response->states[1][k], z, 1e-9);
    z = x - z;
    x = 0.5 * x + steps->response->terminals[0][k];
  }
  g_assert_cmpfloat_with_epsilon(x, steps->realisation->goal[0], 1e-9);
  g_assert_cmpfloat_with_epsilon(z, steps->realisation->goal[1], 1e-9);
}

static void
test_pattern_and_model(void)
{
  static const char *const cases[][3] = {
      {"inputs: w\nx1' = -w*x2\nx2' = w*x1", " disagree", "x1² + x2²"},
      {"inputs: q\nh1' = -a*h1 + q\nh2' = -a*h2 + q", " disagree", "h1 − h2"},
      {"inputs: q\nh1' = -a*h1 + q\nh2' = -b*h2 + q", " agree", "no harm"},
      {"inputs: u\nx1' = u\nx2' = x1^2\nx3' = x1^3", " disagree", "falls short already"}};
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(ReinsAnalysis) analysis = analyse_equations(cases[i][0]);
    g_autoptr(ReinsTies) ties = reins_ties_new(analysis, NULL, NULL);
    assert_says(ties->heading, cases[i][1]);
    assert_says(ties->text, cases[i][2]);
  }
  g_autoptr(ReinsAnalysis) quadrotor = sample_example("quadrotor");
  g_autoptr(ReinsTies) without_thrust = reins_ties_new(quadrotor, NULL, NULL);
  assert_says(without_thrust->text, "needs only L, M and N");
  g_autoptr(ReinsSteering) rotation = steer_model(cases[0][0], 0, NULL);
  g_assert_null(rotation->highlight);
  assert_says(rotation->text, "only 1 of 2");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/steering/input-reaches-the-goal", test_input_reaches_the_goal);
  g_test_add_func("/steering/outputs-follow-the-states", test_outputs_follow_the_states);
  g_test_add_func("/steering/equal-tanks", test_equal_tanks);
  g_test_add_func("/steering/limits", test_limits);
  g_test_add_func("/steering/own-coefficients", test_own_coefficients);
  g_test_add_func("/steering/times-of-models", test_times_of_models);
  g_test_add_func("/steering/pattern-and-model", test_pattern_and_model);
  return g_test_run();
}
