#include "model/branches.h"

#include "algebra/residue.h"
#include "model/rewriting.h"

enum {
  WISH_TRUE = 1 << 0,
  WISH_FALSE = 1 << 1,
};

static guint8
opposite(guint8 wish)
{
  return (wish & WISH_TRUE ? WISH_FALSE : 0) | (wish & WISH_FALSE ? WISH_TRUE : 0);
}

/* By node: what a truth must be for the variables that it multiplies to count. A switch that no
 * variable works, such as t > 5, is no limit. */
static guint8 *
find_wishes(const ReinsModel *self, const guint8 *needed)
{
  const ReinsExpressions *graph = self->dynamics.graph;
  g_autofree guint8 *varies = reins_model_mark_varying(self, REINS_ZERO);
  guint8 *wishes = g_new0(guint8, reins_expressions_size(graph));
  for (ReinsExpr expr = reins_expressions_size(graph); expr-- > 0;) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    for (guint i = 0; i < 2 && needed[expr]; i++)
      if (node->op >= REINS_OP_IS_POSITIVE && !varies[node->operands[0]])
        wishes[expr] = WISH_TRUE | WISH_FALSE;
      else if (node->is_truth && node->op < REINS_OP_IS_POSITIVE)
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

/* @fixed may be NULL. Sets @has_limits to whether any condition is one. */
static ReinsSubstitution *
replace_conditions(const ReinsModel *self, const GArray *conditions, const guint8 *wishes,
                   ReinsSubstitution *fixed, gboolean *has_limits)
{
  ReinsExpressions *graph = self->dynamics.graph;
  ReinsSubstitution *substitution = reins_model_substitution_new(self);
  g_autoptr(GHashTable) of_share = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < conditions->len; i++) {
    ReinsExpr expr = reins_indices_at(conditions, i);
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
  *has_limits = FALSE;
  for (g_hash_table_iter_init(&each, of_share); g_hash_table_iter_next(&each, &share, &wish);)
    if (GPOINTER_TO_UINT(wish) == WISH_TRUE || GPOINTER_TO_UINT(wish) == WISH_FALSE) {
      reins_substitution_set(substitution, GPOINTER_TO_UINT(share),
                             GPOINTER_TO_UINT(wish) == WISH_TRUE ? REINS_ONE : REINS_ZERO);
      *has_limits = TRUE;
    }
  return substitution;
}

static guint8 *
mark_parts(const ReinsModel *self, const GArray *entries)
{
  guint8 *marks = g_new0(guint8, reins_expressions_size(self->dynamics.graph));
  for (guint i = 0; i < entries->len; i++)
    marks[reins_model_entry(self, reins_indices_at(entries, i))->at_point] = TRUE;
  reins_expressions_mark_operands(self->dynamics.graph, marks, FALSE);
  return marks;
}

void
reins_model_resolve_conditions(ReinsModel *self)
{
  g_autofree guint8 *needed = reins_model_mark_needed(self);
  g_autoptr(GArray) conditions = reins_indices_new();
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self->dynamics.graph); expr++)
    if (needed[expr] && reins_expr_at(self->dynamics.graph, expr)->op >= REINS_OP_IS_POSITIVE)
      reins_indices_add(conditions, expr);
  if (conditions->len == 0)
    return;
  g_autofree guint8 *wishes = find_wishes(self, needed);
  g_autoptr(ReinsSubstitution) trial =
      replace_conditions(self, conditions, wishes, NULL, &self->is_one_piece);
  g_autoptr(GArray) lost = reins_indices_new();
  for (guint i = 0; i < self->entries->len; i++)
    if (reins_substitute(trial, reins_model_entry(self, i)->general, NULL) == REINS_ZERO)
      reins_indices_add(lost, i);
  g_autofree guint8 *loses = mark_parts(self, lost);
  for (guint i = 0; i < conditions->len; i++)
    if (loses[reins_indices_at(conditions, i)])
      wishes[reins_indices_at(conditions, i)] = WISH_TRUE | WISH_FALSE;
  g_autoptr(ReinsSubstitution) fixed = reins_model_fix_values(self);
  g_autoptr(ReinsSubstitution) at_point =
      replace_conditions(self, conditions, wishes, fixed, &self->is_one_piece);
  g_autoptr(ReinsSubstitution) general =
      replace_conditions(self, conditions, wishes, NULL, &self->is_one_piece);
  reins_model_rewrite(self, general, at_point);
}

gboolean
reins_model_blend_signs(ReinsModel *self, const GArray *vanishing)
{
  ReinsExpressions *graph = self->dynamics.graph;
  g_autofree guint8 *is_part = mark_parts(self, vanishing);
  g_autoptr(ReinsSubstitution) blend = reins_model_substitution_new(self);
  gboolean has_any = FALSE;
  for (ReinsExpr expr = reins_expressions_size(graph); expr-- > 0;) {
    const ReinsOperation node = *reins_expr_at(graph, expr);
    if (!is_part[expr] || (node.op != REINS_OP_SIGN && node.op != REINS_OP_FLOOR))
      continue;
    guint64 key = MIN(node.signature, reins_residue_negate(node.signature));
    ReinsExpr value = reins_expr_hidden(graph, node.op, key);
    reins_substitution_set(blend, expr,
                           key == node.signature ? value : reins_expr_negate(graph, value));
    has_any = TRUE;
  }
  if (has_any)
    reins_model_rewrite(self, blend, blend);
  return has_any;
}
