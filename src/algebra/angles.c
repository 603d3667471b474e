#include "algebra/angles.h"

#define MOST_DEPTH 8
#define LARGEST_FACTOR 8

/* cos + i sin, or for exp a real number. */
typedef struct {
  ReinsExpr real, imaginary;
} Phase;

static const Phase no_phase = {REINS_UNDEFINED, REINS_UNDEFINED};

static Phase
multiply(ReinsExpressions *graph, Phase a, Phase b)
{
  ReinsExpr first = reins_expr_multiply(graph, a.real, b.real);
  ReinsExpr real =
      reins_expr_subtract(graph, first, reins_expr_multiply(graph, a.imaginary, b.imaginary));
  ReinsExpr outer = reins_expr_multiply(graph, a.real, b.imaginary);
  return (Phase){real,
                 reins_expr_add(graph, outer, reins_expr_multiply(graph, a.imaginary, b.real))};
}

/* @product times @phase to the power @factor. */
static Phase
turn(ReinsExpressions *graph, Phase product, Phase phase, gint64 factor, gboolean is_exp)
{
  if (factor < 0)
    phase = (Phase){is_exp ? reins_expr_divide(graph, REINS_ONE, phase.real) : phase.real,
                    reins_expr_negate(graph, phase.imaginary)};
  for (gint64 i = 0; i < ABS(factor); i++)
    product = multiply(graph, product, phase);
  return product;
}

/* NOLINTBEGIN(misc-no-recursion): MOST_DEPTH bounds it */
static Phase
phase_of(ReinsExpressions *graph, ReinsExpr angle, gboolean is_exp, guint depth)
{
  const ReinsOperation node = *reins_expr_at(graph, angle);
  const Phase one = {REINS_ONE, REINS_ZERO};
  if (angle == REINS_ZERO || depth == MOST_DEPTH)
    return angle == REINS_ZERO ? one : no_phase;
  if (node.op == REINS_OP_SYMBOL) {
    ReinsExpr real = reins_expr_function(graph, is_exp ? REINS_OP_EXP : REINS_OP_COS, angle);
    return (Phase){real, is_exp ? REINS_ZERO : reins_expr_function(graph, REINS_OP_SIN, angle)};
  }
  if (node.op == REINS_OP_ADD || node.op == REINS_OP_SUBTRACT) {
    Phase first = phase_of(graph, node.operands[0], is_exp, depth + 1);
    return turn(graph, first, phase_of(graph, node.operands[1], is_exp, depth + 1),
                node.op == REINS_OP_ADD ? 1 : -1, is_exp);
  }
  gint64 factor = 0;
  for (guint i = 0; i < 2 && node.op == REINS_OP_MULTIPLY; i++)
    if (reins_expr_get_integer(graph, node.operands[i], &factor) && ABS(factor) <= LARGEST_FACTOR)
      return turn(graph, one, phase_of(graph, node.operands[!i], is_exp, depth + 1), factor,
                  is_exp);
  return no_phase;
}
/* NOLINTEND(misc-no-recursion) */

gboolean
reins_expand_angles(ReinsSubstitution *substitution, ReinsExpressions *graph, const guint8 *needed)
{
  for (ReinsExpr expr = 0, size = reins_expressions_size(graph); expr < size; expr++) {
    const ReinsOperation node = *reins_expr_at(graph, expr);
    if (!needed[expr] || node.op < REINS_OP_POWER)
      continue;
    Phase phase = node.op == REINS_OP_EXP || node.op == REINS_OP_SIN || node.op == REINS_OP_COS
                      ? phase_of(graph, node.operands[0], node.op == REINS_OP_EXP, 0)
                      : no_phase;
    ReinsExpr expansion = node.op == REINS_OP_SIN ? phase.imaginary : phase.real;
    if (expansion == REINS_UNDEFINED)
      return FALSE;
    if (expansion != expr)
      reins_substitution_set(substitution, expr, expansion);
  }
  return TRUE;
}
