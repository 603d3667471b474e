#include "algebra/series.h"

struct ReinsSeries {
  const ReinsExpressions *graph;
  ReinsField *field;
  guint n_orders;
  GArray *operations; /* that are needed, in order */
  guint8 *moves;
  gsize
      *start; /* of each node's terms. A function's are followed by those of its argument's rate. */
  ReinsScalar *terms, *spare;
};

ReinsScalar *
reins_series_terms(const ReinsSeries *self, ReinsExpr expr)
{
  return reins_scalar_at(self->field, self->terms, self->start[expr]);
}

gboolean
reins_series_moves(const ReinsSeries *self, ReinsExpr expr)
{
  return self->moves[expr];
}

static ReinsScalar *
term(const ReinsSeries *self, ReinsExpr expr, guint order)
{
  return order == 0 || self->moves[expr]
             ? reins_scalar_at(self->field, reins_series_terms(self, expr), order)
             : reins_series_terms(self, REINS_ZERO);
}

static gsize
lay_out(ReinsSeries *self, const guint8 *needed)
{
  gsize n_terms = 0;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self->graph); expr++) {
    const ReinsOperation *node = reins_expr_at(self->graph, expr);
    if (!needed[expr])
      continue;
    gboolean is_flat =
        self->n_orders > 1 && node->op >= REINS_OP_POWER && node->slope == REINS_ZERO;
    self->moves[expr] |=
        !is_flat && (self->moves[node->operands[0]] || self->moves[node->operands[1]]);
    self->start[expr] = n_terms;
    n_terms += !self->moves[expr]           ? 1
               : node->op >= REINS_OP_POWER ? 2 * self->n_orders
                                            : self->n_orders;
    if (node->op >= REINS_OP_PI)
      reins_indices_add(self->operations, expr);
  }
  return n_terms;
}

ReinsSeries *
reins_series_new(const ReinsExpressions *graph, ReinsField *field, const GArray *wanted,
                 const double *point, const GArray *moving, guint n_orders)
{
  guint size = reins_expressions_size(graph);
  ReinsSeries *self = g_new(ReinsSeries, 1);
  *self = (ReinsSeries){graph,
                        field,
                        n_orders,
                        reins_indices_new(),
                        g_new0(guint8, size),
                        g_new0(gsize, size),
                        .spare = reins_scalars_new(field, 2)};
  g_autofree guint8 *needed = g_new0(guint8, size);
  needed[REINS_ZERO] = TRUE;
  for (guint i = 0; i < wanted->len; i++)
    needed[reins_indices_at(wanted, i)] = TRUE;
  for (guint i = 0; moving && i < moving->len; i++)
    needed[reins_indices_at(moving, i)] = self->moves[reins_indices_at(moving, i)] = TRUE;
  reins_expressions_mark_operands(graph, needed, n_orders > 1);
  self->terms = reins_scalars_new(field, lay_out(self, needed));
  field->has_divided_by_zero |= needed[REINS_UNDEFINED];
  for (ReinsExpr expr = 0; expr < size; expr++)
    if (needed[expr] && reins_expr_at(graph, expr)->op == REINS_OP_NUMBER)
      field->set_number(field, term(self, expr, 0), reins_expr_get_number(graph, expr));
    else if (needed[expr] && reins_expr_at(graph, expr)->op == REINS_OP_SYMBOL)
      reins_scalar_set(field, term(self, expr, 0), point[expr]);
  return self;
}

void
reins_series_free(ReinsSeries *self)
{
  g_array_unref(self->operations);
  g_free(self->moves);
  g_free(self->start);
  g_free(self->terms);
  g_free(self->spare);
  g_free(self);
}

/* Adds the term of @order of the product of the series @full, which has that many, and @expr. */
static void
add_product(const ReinsSeries *self, ReinsScalar *result, const ReinsScalar *full, ReinsExpr expr,
            guint order)
{
  guint n_skipped = self->moves[expr] ? 0 : order;
  self->field->convolve(self->field, result, reins_scalar_at(self->field, full, n_skipped),
                        term(self, expr, 0), order + 1 - n_skipped);
}

/* `spare` holds @order, and its inverse. */
static void
compute_term(const ReinsSeries *self, ReinsExpr expr, guint order)
{
  ReinsField *field = self->field;
  const ReinsOperation *node = reins_expr_at(self->graph, expr);
  ReinsExpr a = node->operands[0], b = node->operands[1];
  ReinsScalar *result = term(self, expr, order);
  if (order == 0 || node->op <= REINS_OP_SUBTRACT) {
    field->apply(field, node->op, result, term(self, a, order), term(self, b, order));
  } else if (node->op == REINS_OP_MULTIPLY) {
    add_product(self, result, term(self, self->moves[a] ? a : b, 0), self->moves[a] ? b : a, order);
  } else if (node->op == REINS_OP_DIVIDE) {
    if (self->moves[b])
      field->convolve(field, result, term(self, b, 1), term(self, expr, 0), order);
    field->apply(field, REINS_OP_SUBTRACT, result, term(self, a, order), result);
    field->apply(field, REINS_OP_DIVIDE, result, result, term(self, b, 0));
  } else {
    /* y′ = slope · a′, which needs the slope only to the order below. */
    ReinsScalar *rate = term(self, expr, self->n_orders);
    field->apply(field, REINS_OP_MULTIPLY, reins_scalar_at(field, rate, order - 1), self->spare,
                 term(self, a, order));
    add_product(self, result, rate, node->slope, order - 1);
    field->apply(field, REINS_OP_MULTIPLY, result, result, reins_scalar_at(field, self->spare, 1));
  }
}

void
reins_series_compute(ReinsSeries *self, guint order, ReinsProgress *progress)
{
  ReinsField *field = self->field;
  ReinsScalar *inverse = reins_scalar_at(field, self->spare, 1);
  reins_scalar_set(field, self->spare, MAX(order, 1));
  reins_scalar_set(field, inverse, 1);
  field->apply(field, REINS_OP_DIVIDE, inverse, inverse, self->spare);
  for (guint i = 0; i < self->operations->len && !reins_stopped_at(progress, i * 64); i++)
    if (order == 0 || self->moves[reins_indices_at(self->operations, i)])
      compute_term(self, reins_indices_at(self->operations, i), order);
}
