#include "algebra/gradient.h"

/* A node changes as `factor` times its `source` does. That is a variable, or a node at which two
 * sources meet, so a long chain is followed only once. */
typedef struct {
  ReinsExpr source, factor; /* REINS_ZERO where it has no variable */
  ReinsExpr adjoint;
  guint variable; /* its place + 1, or 0 */
  gboolean is_met;
} Link;

struct ReinsGradients {
  ReinsExpressions *graph;
  GArray *links, *met, *stack, *partials;
  guint n_linked;
};

static Link *
link_of(const ReinsGradients *self, ReinsExpr expr)
{
  return &g_array_index(self->links, Link, expr);
}

ReinsGradients *
reins_gradients_new(ReinsExpressions *graph, const ReinsExpr *variables, guint count)
{
  ReinsGradients self = {graph, g_array_new(FALSE, TRUE, sizeof(Link)), reins_indices_new(),
                         reins_indices_new(), g_array_new(FALSE, FALSE, sizeof(ReinsPartial))};
  g_array_set_size(self.links, reins_expressions_size(graph));
  for (guint i = 0; i < count; i++)
    *link_of(&self, variables[i]) = (Link){variables[i], REINS_ONE, .variable = i + 1};
  return g_memdup2(&self, sizeof self);
}

void
reins_gradients_free(ReinsGradients *self)
{
  g_array_unref(self->links);
  g_array_unref(self->met);
  g_array_unref(self->stack);
  g_array_unref(self->partials);
  g_free(self);
}

/* @weight times the derivative of @expr by the source of one operand. */
static ReinsExpr
pass_down(const ReinsGradients *self, ReinsExpr expr, guint operand, ReinsExpr weight)
{
  ReinsExpressions *graph = self->graph;
  const ReinsOperation node = *reins_expr_at(graph, expr);
  ReinsExpr a = node.operands[0], b = node.operands[1];
  weight = reins_expr_multiply(graph, weight, link_of(self, node.operands[operand])->factor);
  if (weight == REINS_ZERO)
    return weight;
  switch (node.op) {
  case REINS_OP_ADD:
    return weight;
  case REINS_OP_SUBTRACT:
    return operand == 0 ? weight : reins_expr_negate(graph, weight);
  case REINS_OP_MULTIPLY:
    return reins_expr_multiply(graph, weight, operand == 0 ? b : a);
  case REINS_OP_DIVIDE:
    weight = reins_expr_divide(graph, weight, b);
    return operand == 0 ? weight
                        : reins_expr_negate(graph, reins_expr_multiply(graph, weight, expr));
  case REINS_OP_POWER:
    /* Unlike its slope, this has a value where the base is 0. */
    weight = reins_expr_multiply(graph, weight, b);
    return reins_expr_multiply(
        graph, weight, reins_expr_power(graph, a, reins_expr_subtract(graph, b, REINS_ONE)));
  default:
    return reins_expr_multiply(graph, weight, node.slope);
  }
}

static void
link_node(ReinsGradients *self, ReinsExpr expr)
{
  const ReinsOperation *node = reins_expr_at(self->graph, expr);
  ReinsExpr first = link_of(self, node->operands[0])->source;
  ReinsExpr second = link_of(self, node->operands[1])->source;
  if (first == REINS_ZERO && second == REINS_ZERO)
    return;
  if (first != REINS_ZERO && second != REINS_ZERO && first != second) {
    *link_of(self, expr) = (Link){expr, REINS_ONE};
    return;
  }
  ReinsExpr factor = pass_down(self, expr, 0, REINS_ONE);
  factor = reins_expr_add(self->graph, factor, pass_down(self, expr, 1, REINS_ONE));
  if (factor != REINS_ZERO)
    *link_of(self, expr) = (Link){MAX(first, second), factor};
}

static ReinsExpr
source_of_operand(const ReinsGradients *self, ReinsExpr expr, guint operand)
{
  return link_of(self, reins_expr_at(self->graph, expr)->operands[operand])->source;
}

static void
list_sources(ReinsGradients *self, ReinsExpr root)
{
  self->met->len = self->partials->len = 0;
  for (reins_indices_add(self->stack, root); self->stack->len > 0;) {
    ReinsExpr source = reins_indices_at(self->stack, --self->stack->len);
    Link *link = link_of(self, source);
    if (source == REINS_ZERO || link->is_met)
      continue;
    link->is_met = TRUE;
    link->adjoint = REINS_ZERO;
    reins_indices_add(self->met, source);
    if (link->variable)
      g_array_append_vals(self->partials, &(ReinsPartial){link->variable - 1, source}, 1);
    reins_indices_add(self->stack, source_of_operand(self, source, 1));
    reins_indices_add(self->stack, source_of_operand(self, source, 0));
  }
  reins_indices_sort(self->met);
}

const GArray *
reins_gradient_of(ReinsGradients *self, ReinsExpr expr)
{
  g_array_set_size(self->links, MAX(self->links->len, expr + 1));
  while (self->n_linked <= expr)
    link_node(self, self->n_linked++);
  ReinsExpr root = link_of(self, expr)->source;
  list_sources(self, root);
  link_of(self, root)->adjoint = link_of(self, expr)->factor;
  for (guint i = self->met->len; i-- > 0;) {
    ReinsExpr source = reins_indices_at(self->met, i);
    Link *link = link_of(self, source);
    link->is_met = FALSE;
    for (guint operand = 0; operand < 2 && !link->variable; operand++) {
      Link *below = link_of(self, source_of_operand(self, source, operand));
      below->adjoint = reins_expr_add(self->graph, below->adjoint,
                                      pass_down(self, source, operand, link->adjoint));
    }
  }
  guint n_kept = 0;
  for (guint i = 0; i < self->partials->len; i++) {
    ReinsPartial partial = g_array_index(self->partials, ReinsPartial, i);
    partial.value = link_of(self, partial.value)->adjoint;
    if (partial.value != REINS_ZERO)
      g_array_index(self->partials, ReinsPartial, n_kept++) = partial;
  }
  return g_array_set_size(self->partials, n_kept);
}
