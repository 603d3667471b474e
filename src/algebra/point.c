#include "algebra/point.h"

#include "algebra/residue.h"

#include <math.h>

#define MOST_TRIALS 3000
#define MOST_EVALUATIONS 10000000
#define MODERATE_EXPONENT 20
#define PENALTY_OUTSIDE_DOMAIN 10

double
reins_general_value(guint64 key, guint64 other_key)
{
  return 0.25 + 0.75 * (double)reins_residue_hash(key, other_key) / (double)REINS_MODULUS;
}

void
reins_evaluate(const ReinsExpressions *graph, const guint8 *needed, double *values)
{
  for (ReinsExpr expr = 0; expr < reins_expressions_size(graph); expr++) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    if (node->is_constant)
      values[expr] = node->estimate;
    else if (needed[expr] && node->op != REINS_OP_SYMBOL)
      values[expr] = reins_estimate(node->op, values[node->operands[0]], values[node->operands[1]]);
  }
}

static double
penalty_of(const ReinsOperation *node, const double *values)
{
  double argument = values[node->operands[0]];
  if (node->op == REINS_OP_EXP)
    return fabs(argument) > MODERATE_EXPONENT ? log(MIN(fabs(argument), 1e300) / MODERATE_EXPONENT)
                                              : 0;
  return node->op == REINS_OP_LOG || node->op == REINS_OP_POWER
             ? PENALTY_OUTSIDE_DOMAIN * !(argument > 0)
             : 0;
}

/* Also fills @offenders. */
static double
weigh(const ReinsExpressions *graph, const guint8 *needed, double *values, GArray *offenders)
{
  double sum = 0;
  reins_evaluate(graph, needed, values);
  offenders->len = 0;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(graph); expr++) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    double penalty = needed[expr] && !node->is_constant ? penalty_of(node, values) : 0;
    if (penalty > 0)
      reins_indices_add(offenders, expr);
    sum += penalty;
  }
  return sum;
}

static ReinsExpr
draw_symbol_below(const ReinsExpressions *graph, ReinsExpr expr, GRand *random)
{
  while (reins_expr_at(graph, expr)->op != REINS_OP_SYMBOL) {
    const ReinsExpr *operands = reins_expr_at(graph, expr)->operands;
    guint side = g_rand_boolean(random);
    expr = operands[reins_expr_at(graph, operands[side])->is_constant ? !side : side];
  }
  return expr;
}

/* Local search, which changes one symbol of an offending node at a time, as WalkSAT does. */
double *
reins_find_point(const ReinsExpressions *graph, const guint8 *needed, guint32 seed)
{
  guint size = reins_expressions_size(graph);
  double *values = g_new0(double, size);
  for (ReinsExpr expr = 0; expr < size; expr++)
    if (reins_expr_at(graph, expr)->op == REINS_OP_SYMBOL)
      values[expr] = reins_general_value(reins_expr_at(graph, expr)->signature, seed);
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GArray) offenders = reins_indices_new();
  g_autoptr(GArray) after = reins_indices_new();
  double penalty = weigh(graph, needed, values, offenders);
  for (guint trial = 0; penalty > 0 && trial < MIN(MOST_TRIALS, MOST_EVALUATIONS / size); trial++) {
    ReinsExpr symbol = draw_symbol_below(
        graph, reins_indices_at(offenders, g_rand_int_range(random, 0, (int)offenders->len)),
        random);
    double kept = values[symbol], reach = trial % 3 == 2 ? 5 : 1;
    values[symbol] *= exp(g_rand_double_range(random, -reach, reach)) * (trial % 16 == 15 ? -1 : 1);
    double changed = weigh(graph, needed, values, after);
    gboolean is_idle = changed == penalty && !(fabs(log(values[symbol])) < 2);
    if (changed > penalty || is_idle) {
      values[symbol] = kept;
      continue;
    }
    penalty = changed;
    g_array_append_vals(g_array_set_size(offenders, 0), after->data, after->len);
  }
  reins_evaluate(graph, needed, values);
  return values;
}
