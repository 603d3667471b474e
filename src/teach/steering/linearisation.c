#include "teach/steering/linearisation.h"

#include "algebra/point.h"
#include "algebra/residue.h"
#include "base/number.h"

#include <math.h>

#define DIGITS_DRAWN 2
#define DIGITS_KEPT 6
#define MOST REINS_MOST_STATES_FOR_STEERING

typedef guint64 Vector[MOST];

ReinsExpr
reins_coefficient_of(const ReinsAnalysis *analysis, guint arc)
{
  const ReinsBinding *binding = analysis->binding;
  const ReinsArc *row = reins_system_arc(analysis->drawing, arc);
  for (guint i = 0; i < binding->model->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(binding->model, i);
    if (entry->tail == binding->quantity_of[row->tail] &&
        entry->head == binding->quantity_of[row->head])
      return entry->at_point;
  }
  return REINS_NONE;
}

static guint8 *
mark_needed(const ReinsRealisation *self)
{
  const ReinsExpressions *graph = self->model->dynamics.graph;
  guint8 *needed = g_new0(guint8, reins_expressions_size(graph));
  for (guint i = 0; i < self->arcs->len; i++) {
    ReinsExpr coefficient = reins_coefficient_of(self->analysis, reins_indices_at(self->arcs, i));
    if (coefficient != REINS_NONE)
      needed[coefficient] = TRUE;
  }
  reins_expressions_mark_operands(graph, needed, FALSE);
  return needed;
}

static int
compare_symbols(gconstpointer a, gconstpointer b)
{
  const ReinsSymbolValue *one = a, *other = b;
  return one->is_variable != other->is_variable ? one->is_variable - other->is_variable
                                                : g_strcmp0(one->name, other->name);
}

void
reins_linearisation_list_symbols(ReinsRealisation *self)
{
  const ReinsDynamics *dynamics = &self->model->dynamics;
  g_autofree guint8 *needed = mark_needed(self);
  for (ReinsExpr expr = 0; expr < reins_expressions_size(dynamics->graph); expr++) {
    if (!needed[expr] || reins_expr_at(dynamics->graph, expr)->op != REINS_OP_SYMBOL)
      continue;
    ReinsSymbolValue symbol = {expr, reins_expr_get_name(dynamics->graph, expr),
                               expr == dynamics->time};
    for (guint i = 0; i < dynamics->quantities->len; i++)
      if (reins_model_quantity(self->model, i)->symbol == expr)
        symbol = (ReinsSymbolValue){expr, reins_model_quantity(self->model, i)->name, TRUE};
    g_array_append_val(self->symbols, symbol);
  }
  g_array_sort(self->symbols, compare_symbols);
}

void
reins_linearisation_draw(ReinsRealisation *self, guint32 seed)
{
  g_autofree guint8 *needed = mark_needed(self);
  g_autofree double *point = reins_find_point(self->model->dynamics.graph, needed, seed);
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsSymbolValue *symbol = &g_array_index(self->symbols, ReinsSymbolValue, i);
    symbol->value =
        g_ascii_strtod(reins_number_rounded(point[symbol->symbol], DIGITS_DRAWN).text, NULL);
  }
}

static ReinsExpr
make_decimal(ReinsExpressions *graph, double value)
{
  ReinsNumberText digits = reins_number_rounded(fabs(value), DIGITS_KEPT);
  ReinsExpr size = reins_expr_decimal(graph, digits.text, strlen(digits.text));
  return value < 0 ? reins_expr_negate(graph, size) : size;
}

/* By node of the model: its value, as a constant of @constants. */
static ReinsExpr *
insert_values(const ReinsRealisation *self, ReinsExpressions *constants)
{
  const ReinsExpressions *graph = self->model->dynamics.graph;
  g_autofree guint8 *needed = mark_needed(self);
  ReinsExpr *values = g_new0(ReinsExpr, reins_expressions_size(graph));
  for (guint i = 0; i < self->symbols->len; i++) {
    const ReinsSymbolValue *symbol = &g_array_index(self->symbols, ReinsSymbolValue, i);
    values[symbol->symbol] = make_decimal(constants, symbol->value);
  }
  for (ReinsExpr expr = 0; expr < reins_expressions_size(graph); expr++) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    if (needed[expr] && node->op >= REINS_OP_ADD)
      values[expr] = reins_expr_apply(constants, node->op, values[node->operands[0]],
                                      values[node->operands[1]]);
    else if (needed[expr] && node->op != REINS_OP_SYMBOL)
      values[expr] = reins_expr_copy_leaf(constants, graph, expr);
  }
  return values;
}

static guint
find_pivot(const Vector vector)
{
  guint row = 0;
  while (row < MOST && vector[row] == 0)
    row++;
  return row;
}

/* Elimination with no division. Returns whether anything is left of @vector. */
static gboolean
reduce(Vector vector, Vector *basis, guint rank)
{
  for (guint i = 0; i < rank; i++) {
    guint pivot = find_pivot(basis[i]);
    guint64 factor = reins_residue_negate(vector[pivot]);
    for (guint row = 0; row < MOST; row++)
      vector[row] = reins_residue_add(reins_residue_multiply(vector[row], basis[i][pivot]),
                                      reins_residue_multiply(basis[i][row], factor));
  }
  return find_pivot(vector) < MOST;
}

/* Of Kalman's matrix, for A and B by columns. It spoils B. */
static guint
find_rank(Vector *a, Vector *b, guint n_inputs)
{
  Vector basis[MOST];
  guint rank = 0;
  for (guint j = 0; j < n_inputs; j++)
    for (; reduce(b[j], basis, rank); rank++) {
      memcpy(basis[rank], b[j], sizeof(Vector));
      memset(b[j], 0, sizeof(Vector));
      for (guint column = 0; column < MOST; column++)
        for (guint row = 0; row < MOST; row++)
          b[j][row] = reins_residue_add(
              b[j][row], reins_residue_multiply(a[column][row], basis[rank][column]));
    }
  return rank;
}

/* Signatures miss some identities between functions, but no values pass the general rank. */
void
reins_linearisation_evaluate(ReinsRealisation *self)
{
  g_autoptr(ReinsExpressions) constants = reins_expressions_new();
  g_autofree ReinsExpr *values = insert_values(self, constants);
  Vector a[MOST] = {{0}}, b[REINS_MOST_TERMINALS_FOR_STEERING] = {{0}};
  self->has_values = TRUE;
  for (guint i = 0; i < self->arcs->len; i++) {
    guint arc = reins_indices_at(self->arcs, i);
    const ReinsArc *row = reins_system_arc(self->analysis->system, arc);
    ReinsExpr coefficient = reins_coefficient_of(self->analysis, arc);
    ReinsExpr value = coefficient == REINS_NONE ? make_decimal(constants, self->values[arc])
                                                : values[coefficient];
    self->values[arc] = reins_expr_at(constants, value)->estimate;
    self->has_values &= value != REINS_UNDEFINED && isfinite(self->values[arc]);
    (i < self->n_edges ? a : b)[self->index_of[row->tail]][self->index_of[row->head]] =
        reins_expr_at(constants, value)->signature;
  }
  self->rank = MIN(find_rank(a, b, self->terminals->len), self->generic_rank);
}
