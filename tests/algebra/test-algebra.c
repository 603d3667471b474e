#include "algebra/functions.h"
#include "algebra/gradient.h"
#include "algebra/linear.h"
#include "algebra/point.h"
#include "algebra/series.h"
#include "algebra/substitution.h"

#include <math.h>

#define N_VARIABLES 3

static ReinsExpr
decimal(ReinsExpressions *graph, const char *text)
{
  return reins_expr_decimal(graph, text, strlen(text));
}

static ReinsExpr
call(ReinsExpressions *graph, const char *name, ReinsExpr argument)
{
  return reins_expr_call(graph, name, &argument);
}

static double
evaluate(const ReinsExpressions *graph, ReinsExpr expr, const ReinsExpr *symbols,
         const double *point, guint count)
{
  guint size = reins_expressions_size(graph);
  g_autofree guint8 *needed = memset(g_malloc(size), TRUE, size);
  g_autofree double *values = g_new0(double, size);
  for (guint i = 0; i < count; i++)
    values[symbols[i]] = point[i];
  reins_evaluate(graph, needed, values);
  return values[expr];
}

static void
test_exact_numbers(void)
{
  g_autoptr(ReinsExpressions) graph = reins_expressions_new();
  g_assert_cmpuint(reins_expr_add(graph, decimal(graph, "0.1"), decimal(graph, ".2")), ==,
                   decimal(graph, "3E-1"));
  g_assert_cmpuint(decimal(graph, "1.5e3"), ==, reins_expr_ratio(graph, 3000, 2));
  g_assert_cmpuint(decimal(graph, "0.30000000000000001"), !=, decimal(graph, "0.3"));
  g_assert_cmpuint(call(graph, "sqrt", decimal(graph, "0.25")), ==, decimal(graph, "0.5"));
  g_assert_cmpuint(call(graph, "cos", REINS_PI), ==, reins_expr_ratio(graph, -1, 1));
  g_assert_cmpuint(call(graph, "floor", call(graph, "log10", decimal(graph, "1000"))), ==,
                   decimal(graph, "3"));
  g_assert_cmpuint(call(graph, "sqrt", reins_expr_ratio(graph, -1, 1)), ==, REINS_UNDEFINED);
  g_assert_cmpuint(reins_expr_divide(graph, REINS_ZERO, REINS_ZERO), ==, REINS_UNDEFINED);
  reins_expr_power(graph, decimal(graph, "10"), decimal(graph, "1e15"));
  g_assert_cmpuint(reins_expressions_size(graph), <, 200);
}

static void
test_functions(void)
{
  static const struct {
    const char *name;
    double (*unary)(double), (*binary)(double, double);
  } rows[] = {{"expm1", expm1},       {"exp2", exp2},
              {"log1p", log1p},       {"log2", log2},
              {"log10", log10},       {"sqrt", sqrt},
              {"cbrt", cbrt},         {"tan", tan},
              {"arcsin", asin},       {"acos", acos},
              {"sinh", sinh},         {"cosh", cosh},
              {"tanh", tanh},         {"asinh", asinh},
              {"acosh", acosh},       {"atanh", atanh},
              {"erfc", erfc},         {"abs", fabs},
              {"ceil", ceil},         {"fix", trunc},
              {"round", round},       {"pow", NULL, pow},
              {"hypot", NULL, hypot}, {"atan2", NULL, atan2},
              {"rem", NULL, fmod},    {"max", NULL, fmax},
              {"min", NULL, fmin},    {"copysign", NULL, copysign}};
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autoptr(ReinsExpressions) graph = reins_expressions_new();
  const ReinsExpr symbols[] = {reins_expr_symbol(graph, "a"), reins_expr_symbol(graph, "b")};
  for (guint i = 0; i < 20 * G_N_ELEMENTS(rows); i++) {
    guint row = i % G_N_ELEMENTS(rows);
    const double point[] = {g_rand_double_range(random, -2, 2), g_rand_double_range(random, -2, 2)};
    double wanted =
        rows[row].unary ? rows[row].unary(point[0]) : rows[row].binary(point[0], point[1]);
    g_assert_cmpuint(reins_function_arity(rows[row].name), ==, rows[row].unary ? 1 : 2);
    ReinsExpr expr = reins_expr_call(graph, rows[row].name, symbols);
    if (!isnan(wanted))
      g_assert_cmpfloat_with_epsilon(evaluate(graph, expr, symbols, point, 2), wanted,
                                     1e-9 * (1 + fabs(wanted)));
  }
  g_assert_cmpuint(reins_function_arity("sin cos"), ==, 0);
}

/* Smooth and of moderate size wherever the symbols are. */
static ReinsExpr
draw_expression(ReinsExpressions *graph, GRand *random, const ReinsExpr *symbols, guint n_symbols)
{
  static const char *const names[] = {"sin", "cos", "atan", "erf", "tanh", "asinh"};
  g_autoptr(GArray) pool = g_array_append_vals(reins_indices_new(), symbols, n_symbols);
  reins_indices_add(pool, reins_expr_ratio(graph, 3, 4));
  for (guint i = 0; i < 9; i++) {
    ReinsExpr a = reins_indices_at(pool, pool->len - 1 - g_rand_int_range(random, 0, 2));
    ReinsExpr b = reins_indices_at(pool, g_rand_int_range(random, 0, (int)pool->len));
    ReinsOperator op = g_rand_int_range(random, REINS_OP_ADD, REINS_OP_POWER + 1);
    if (op == REINS_OP_DIVIDE)
      b = call(graph, "cosh", b);
    reins_indices_add(pool, op == REINS_OP_POWER
                                ? call(graph, names[g_rand_int_range(random, 0, 6)], a)
                                : reins_expr_apply(graph, op, a, b));
  }
  return reins_indices_at(pool, pool->len - 1);
}

static void
test_gradients(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  for (guint round = 0; round < 300; round++) {
    g_autoptr(ReinsExpressions) graph = reins_expressions_new();
    ReinsExpr symbols[N_VARIABLES];
    double point[N_VARIABLES], slopes[N_VARIABLES] = {0};
    for (guint i = 0; i < N_VARIABLES; i++) {
      symbols[i] = reins_expr_fresh(graph);
      point[i] = g_rand_double_range(random, -1, 1);
    }
    ReinsExpr expr = draw_expression(graph, random, symbols, N_VARIABLES);
    g_autoptr(ReinsGradients) gradients = reins_gradients_new(graph, symbols, N_VARIABLES);
    const GArray *partials = reins_gradient_of(gradients, expr);
    for (guint i = 0; i < partials->len; i++) {
      ReinsPartial partial = g_array_index(partials, ReinsPartial, i);
      slopes[partial.variable] = evaluate(graph, partial.value, symbols, point, N_VARIABLES);
    }
    for (guint i = 0; i < N_VARIABLES; i++) {
      point[i] += 1e-6;
      double above = evaluate(graph, expr, symbols, point, N_VARIABLES);
      point[i] -= 2e-6;
      double below = evaluate(graph, expr, symbols, point, N_VARIABLES);
      point[i] += 1e-6;
      g_assert_cmpfloat_with_epsilon(slopes[i], (above - below) / 2e-6,
                                     1e-5 * (1 + fabs(slopes[i])));
    }
  }
}

/* In either field, the Taylor term k of f(x + t) must be that of the kth symbolic derivative. */
static void
test_series(void)
{
  const guint n_orders = 5;
  g_autoptr(GRand) random = g_rand_new_with_seed(3);
  for (guint round = 0; round < 60; round++) {
    g_autoptr(ReinsExpressions) graph = reins_expressions_new();
    ReinsExpr x = reins_expr_symbol(graph, "x");
    g_autoptr(GArray) terms = reins_indices_new();
    g_autoptr(GArray) moving = g_array_append_val(reins_indices_new(), x);
    g_autoptr(ReinsGradients) gradients = reins_gradients_new(graph, &x, 1);
    gboolean is_rational = round % 2;
    reins_indices_add(terms, is_rational ? reins_expr_call_unknown(graph, "f", &x, 1)
                                         : draw_expression(graph, random, &x, 1));
    for (guint k = 1; k < n_orders; k++) {
      const GArray *partials = reins_gradient_of(gradients, reins_indices_at(terms, k - 1));
      ReinsExpr slope = partials->len ? g_array_index(partials, ReinsPartial, 0).value : REINS_ZERO;
      reins_indices_add(terms, reins_expr_divide(graph, slope, reins_expr_ratio(graph, k, 1)));
    }
    g_autofree guint8 *needed = g_new0(guint8, reins_expressions_size(graph));
    g_autofree double *point = reins_find_point(graph, needed, round);
    g_autofree ReinsField *field = is_rational ? reins_residues_new() : reins_balls_new(512);
    g_autoptr(ReinsSeries) series = reins_series_new(graph, field, terms, point, moving, n_orders);
    g_autofree ReinsScalar *gap = reins_scalars_new(field, 1);
    reins_scalar_set(field, reins_scalar_at(field, reins_series_terms(series, x), 1), 1);
    for (guint k = 0; k < n_orders && reins_series_moves(series, reins_indices_at(terms, 0)); k++) {
      reins_series_compute(series, k, NULL);
      const ReinsScalar *wanted = reins_series_terms(series, reins_indices_at(terms, k));
      field->apply(
          field, REINS_OP_SUBTRACT, gap, wanted,
          reins_scalar_at(field, reins_series_terms(series, reins_indices_at(terms, 0)), k));
      g_assert_true(reins_scalar_is_zero(gap));
      g_assert_true(!is_rational || !reins_scalar_is_zero(wanted));
    }
    g_assert_false(field->is_too_coarse);
  }
}

/* Whether sin 2x − 2 sin x cos x + @offset is 0 in balls. Sets @is_too_coarse. */
static gboolean
vanishes(const char *offset, guint precision, gboolean *is_too_coarse)
{
  g_autoptr(ReinsExpressions) graph = reins_expressions_new();
  ReinsExpr x = reins_expr_symbol(graph, "x");
  ReinsExpr half = reins_expr_multiply(graph, call(graph, "sin", x), call(graph, "cos", x));
  ReinsExpr left = reins_expr_add(graph, call(graph, "sin", reins_expr_add(graph, x, x)),
                                  decimal(graph, offset));
  ReinsExpr gap = reins_expr_subtract(graph, left, reins_expr_add(graph, half, half));
  g_autoptr(GArray) wanted = g_array_append_val(reins_indices_new(), gap);
  g_autofree guint8 *needed = g_new0(guint8, reins_expressions_size(graph));
  g_autofree double *point = reins_find_point(graph, needed, 1);
  g_autofree ReinsField *field = reins_balls_new(precision);
  g_autoptr(ReinsSeries) series = reins_series_new(graph, field, wanted, point, NULL, 1);
  reins_series_compute(series, 0, NULL);
  *is_too_coarse = field->is_too_coarse;
  return reins_scalar_is_zero(reins_series_terms(series, gap));
}

static void
test_balls(void)
{
  gboolean is_too_coarse = FALSE;
  g_assert_true(vanishes("0", 256, &is_too_coarse) && !is_too_coarse);
  g_assert_true(!vanishes("1e-15", 256, &is_too_coarse) && !is_too_coarse);
  vanishes("1e-200", 256, &is_too_coarse);
  g_assert_true(is_too_coarse);
  g_assert_true(!vanishes("1e-200", 4096, &is_too_coarse) && !is_too_coarse);
}

static void
test_solving(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(4);
  g_autoptr(ReinsExpressions) graph = reins_expressions_new();
  guint n_singular = 0;
  for (guint round = 0; round < 200; round++) {
    guint n = 1 + round % 5;
    ReinsExpr a[25], spoilt[25], b[10], solution[10];
    for (guint i = 0; i < 25; i++) {
      a[i] = spoilt[i] = g_rand_boolean(random)
                             ? reins_expr_fresh(graph)
                             : reins_expr_ratio(graph, g_rand_boolean(random), 1);
      b[i % 10] = solution[i % 10] = reins_expr_fresh(graph);
    }
    ReinsExpr determinant = reins_expr_solve(graph, spoilt, n, solution, 2);
    if (n == 2)
      g_assert_cmpuint(determinant, ==,
                       reins_expr_subtract(graph, reins_expr_multiply(graph, a[0], a[3]),
                                           reins_expr_multiply(graph, a[1], a[2])));
    n_singular += determinant == REINS_ZERO;
    g_autofree ReinsExpr *product = reins_expr_multiply_matrices(graph, a, solution, n, n, 2);
    if (determinant != REINS_ZERO)
      g_assert_cmpmem(product, sizeof(ReinsExpr) * 2 * n, b, sizeof(ReinsExpr) * 2 * n);
  }
  g_assert_true(n_singular > 5 && n_singular < 100);
}

static void
test_long_chain(void)
{
  const guint length = 50000;
  g_autoptr(ReinsExpressions) graph = reins_expressions_new();
  g_autoptr(ReinsSubstitution) chain = reins_substitution_new(graph, graph);
  ReinsExpr x = reins_expr_symbol(graph, "x"), last = x, cyclic = REINS_NONE;
  for (guint i = 0; i < length; i++) {
    ReinsExpr next = reins_expr_fresh(graph);
    reins_substitution_set(chain, next, reins_expr_add(graph, last, REINS_ONE));
    last = next;
  }
  ReinsExpr loop = reins_expr_fresh(graph);
  reins_substitution_set(chain, loop, reins_expr_multiply(graph, loop, last));
  g_assert_cmpuint(reins_substitute(chain, reins_expr_add(graph, last, loop), &cyclic), ==,
                   REINS_NONE);
  g_assert_cmpuint(cyclic, ==, loop);
  g_assert_cmpuint(reins_substitute(chain, last, NULL), ==,
                   reins_expr_add(graph, x, reins_expr_ratio(graph, length, 1)));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/algebra/exact-numbers", test_exact_numbers);
  g_test_add_func("/algebra/functions", test_functions);
  g_test_add_func("/algebra/gradients", test_gradients);
  g_test_add_func("/algebra/series", test_series);
  g_test_add_func("/algebra/balls", test_balls);
  g_test_add_func("/algebra/solving", test_solving);
  g_test_add_func("/algebra/long-chain", test_long_chain);
  return g_test_run();
}
