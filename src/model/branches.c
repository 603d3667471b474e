#include "model/branches.h"

#include "algebra/residue.h"

enum {
  WISH_TRUE = 1 << 0,
  WISH_FALSE = 1 << 1,
};

static guint8
opposite(guint8 wish)
{
  return (wish & WISH_TRUE ? WISH_FALSE : 0) | (wish & WISH_FALSE ? WISH_TRUE : 0);
}

/* By node: what a truth must be for the variables that it multiplies to count. */
static guint8 *
find_wishes(const ReinsExpressions *graph, guint size, const guint8 *needed, const guint8 *varies)
{
  guint8 *wishes = g_new0(guint8, size);
  for (ReinsExpr expr = size; varies && expr-- > 0;) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    for (guint i = 0; i < 2 && needed[expr]; i++)
      if (node->is_truth && node->op < REINS_OP_IS_POSITIVE)
        wishes[node->operands[i]] |=
            node->op == REINS_OP_SUBTRACT ? opposite(wishes[expr]) : wishes[expr];
      else if (node->op == REINS_OP_MULTIPLY && varies[node->operands[!i]] &&
               reins_expr_at(graph, node->operands[i])->is_truth)
        wishes[node->operands[i]] |= WISH_TRUE;
  }
  return wishes;
}

/* a > b and b > a have one share, and so do a = b and b = a. */
static ReinsExpr
share_of(ReinsExpressions *graph, ReinsExpr condition, gboolean *is_opposite)
{
  const ReinsOperation *node = reins_expr_at(graph, condition);
  guint64 key = reins_expr_at(graph, node->operands[0])->signature;
  *is_opposite = node->op == REINS_OP_IS_POSITIVE && key > REINS_MODULUS / 2;
  return reins_expr_hidden(graph, node->op, MIN(key, reins_residue_negate(key)));
}

/* REINS_NONE where it stays open, or is on its very edge. */
static ReinsExpr
settle(ReinsExpressions *graph, ReinsExpr condition, ReinsSubstitution *fixed)
{
  const ReinsOperation node = *reins_expr_at(graph, condition);
  ReinsExpr argument = reins_substitute(fixed, node.operands[0], NULL);
  if (argument == REINS_NONE || argument == REINS_UNDEFINED ||
      !reins_expr_at(graph, argument)->is_constant ||
      (argument == REINS_ZERO && node.op == REINS_OP_IS_POSITIVE))
    return REINS_NONE;
  return reins_expr_function(graph, node.op, argument);
}

void
reins_replace_conditions(ReinsSubstitution *substitution, ReinsExpressions *graph, guint size,
                         const guint8 *needed, const guint8 *varies, ReinsSubstitution *fixed)
{
  g_autofree guint8 *wishes = find_wishes(graph, size, needed, varies);
  g_autoptr(GHashTable) of_share = g_hash_table_new(NULL, NULL);
  for (ReinsExpr expr = 0; expr < size; expr++) {
    if (!needed[expr] || reins_expr_at(graph, expr)->op < REINS_OP_IS_POSITIVE)
      continue;
    gboolean is_opposite = FALSE;
    ReinsExpr share = share_of(graph, expr, &is_opposite);
    ReinsExpr settled = fixed ? settle(graph, expr, fixed) : REINS_NONE;
    guint wish = GPOINTER_TO_UINT(g_hash_table_lookup(of_share, GUINT_TO_POINTER(share))) |
                 (is_opposite ? opposite(wishes[expr]) : wishes[expr]);
    g_hash_table_insert(of_share, GUINT_TO_POINTER(share), GUINT_TO_POINTER(wish));
    reins_substitution_set(substitution, expr,
                           settled != REINS_NONE ? settled
                           : is_opposite         ? reins_expr_not(graph, share)
                                                 : share);
  }
  GHashTableIter each;
  gpointer share = NULL, wish = NULL;
  for (g_hash_table_iter_init(&each, of_share); g_hash_table_iter_next(&each, &share, &wish);)
    if (GPOINTER_TO_UINT(wish) == WISH_TRUE || GPOINTER_TO_UINT(wish) == WISH_FALSE)
      reins_substitution_set(substitution, GPOINTER_TO_UINT(share),
                             GPOINTER_TO_UINT(wish) == WISH_TRUE ? REINS_ONE : REINS_ZERO);
}

gboolean
reins_replace_signs(ReinsSubstitution *substitution, ReinsExpressions *graph)
{
  gboolean has_any = FALSE;
  for (ReinsExpr expr = reins_expressions_size(graph); expr-- > 0;) {
    const ReinsOperation node = *reins_expr_at(graph, expr);
    if (node.op != REINS_OP_SIGN && node.op != REINS_OP_FLOOR)
      continue;
    guint64 key = MIN(node.signature, reins_residue_negate(node.signature));
    ReinsExpr value = reins_expr_hidden(graph, node.op, key);
    reins_substitution_set(substitution, expr,
                           key == node.signature ? value : reins_expr_negate(graph, value));
    has_any = TRUE;
  }
  return has_any;
}
