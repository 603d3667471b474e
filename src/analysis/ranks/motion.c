/* The Taylor series method for x′ = f(x, u) (Corliss and Chang, 1982). */
#include "analysis/ranks/motion.h"

#include "algebra/point.h"

/* The k of a difference equation is an integer, and this one is special in few. */
#define FIRST_STEP 37

typedef struct {
  guint arc, input, state;
} Push;

double
reins_free_coefficient(guint arc)
{
  return reins_general_value(REINS_NONE, arc);
}

static void
list_inputs(ReinsMotion *self, const ReinsAnalysis *analysis, const guint8 *is_moving)
{
  const ReinsSystem *drawing = analysis->drawing;
  const guint *quantity_of = analysis->binding->quantity_of;
  for (guint v = 0; v < reins_system_n_vertices(drawing); v++)
    if (reins_system_is_input(drawing, v) && is_moving[v] && quantity_of[v] != REINS_NONE)
      reins_indices_add(self->inputs, reins_model_quantity(self->model, quantity_of[v])->symbol);
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++) {
    const ReinsArc *link = reins_system_arc(drawing, a);
    if (quantity_of[link->tail] == REINS_NONE && is_moving[link->tail] &&
        !(link->flags & REINS_ARC_OFF))
      g_array_append_vals(self->pushes, &(Push){a, link->tail, quantity_of[link->head]}, 1);
  }
}

ReinsMotion *
reins_motion_new(const ReinsAnalysis *analysis, ReinsField *field, GArray *wanted,
                 const guint8 *is_moving, guint length)
{
  const ReinsModel *model = analysis->binding->model;
  ReinsMotion *self = g_new(ReinsMotion, 1);
  *self = (ReinsMotion){model, field, NULL, reins_indices_new(),
                        g_array_new(FALSE, FALSE, sizeof(Push))};
  list_inputs(self, analysis, is_moving);
  g_autoptr(GArray) moving = g_array_copy(self->inputs);
  if (model->dynamics.time != REINS_ZERO)
    reins_indices_add(moving, model->dynamics.time);
  for (guint i = 0; i < model->n_states; i++) {
    reins_indices_add(moving, reins_model_quantity(model, i)->symbol);
    reins_indices_add(wanted, reins_model_quantity(model, i)->value);
  }
  self->series = reins_series_new(model->dynamics.graph, field, wanted, model->point, moving,
                                  model->dynamics.is_discrete ? 1 : length);
  if (model->dynamics.is_discrete && model->dynamics.time != REINS_ZERO)
    reins_scalar_set(field, reins_series_terms(self->series, model->dynamics.time), FIRST_STEP);
  return self;
}

void
reins_motion_free(ReinsMotion *self)
{
  reins_series_free(self->series);
  g_array_unref(self->inputs);
  g_array_unref(self->pushes);
  g_free(self);
}

static ReinsScalar *
term(const ReinsMotion *self, ReinsExpr expr, guint order)
{
  return reins_scalar_at(self->field, reins_series_terms(self->series, expr), order);
}

/* The right-hand sides at the last order or step that is known. */
static ReinsScalar *
find_rates(const ReinsMotion *self, guint order)
{
  ReinsField *field = self->field;
  ReinsScalar *rates = reins_scalars_new(field, self->model->n_states);
  g_autofree ReinsScalar *factors = reins_scalars_new(field, 2);
  for (guint i = 0; i < self->model->n_states; i++) {
    ReinsExpr value = reins_model_quantity(self->model, i)->value;
    if (order == 0 || reins_series_moves(self->series, value))
      reins_scalars_copy(field, reins_scalar_at(field, rates, i), term(self, value, order), 1);
  }
  for (guint i = 0; i < self->pushes->len; i++) {
    Push push = g_array_index(self->pushes, Push, i);
    ReinsScalar *signal = reins_scalar_at(field, factors, 1);
    reins_scalar_set(field, factors, reins_free_coefficient(push.arc));
    reins_scalar_set(field, signal, reins_general_value(~(guint64)push.input, self->n_known));
    field->add_scaled(field, reins_scalar_at(field, rates, push.state), factors, signal, 1);
  }
  return rates;
}

static void
set_symbols(ReinsMotion *self, guint order)
{
  ReinsField *field = self->field;
  const ReinsModel *model = self->model;
  g_autofree ReinsScalar *rates = find_rates(self, order - (order > 0));
  g_autofree ReinsScalar *divisor = reins_scalars_new(field, 1);
  reins_scalar_set(field, divisor, MAX(order, 1));
  for (guint i = 0; i < model->n_states; i++)
    field->apply(field, REINS_OP_DIVIDE, term(self, reins_model_quantity(model, i)->symbol, order),
                 reins_scalar_at(field, rates, i), divisor);
  for (guint i = 0; i < self->inputs->len; i++) {
    ReinsExpr symbol = reins_indices_at(self->inputs, i);
    reins_scalar_set(field, term(self, symbol, order),
                     model->point[symbol] * reins_general_value(symbol, self->n_known));
  }
  if (model->dynamics.time != REINS_ZERO && order <= 1) {
    ReinsScalar *time = term(self, model->dynamics.time, order);
    field->apply(field, REINS_OP_ADD, time, time, divisor);
  }
}

void
reins_motion_advance(ReinsMotion *self, ReinsProgress *progress)
{
  guint order = self->model->dynamics.is_discrete ? 0 : self->n_known;
  if (self->n_known > 0)
    set_symbols(self, order);
  reins_series_compute(self->series, order, progress);
  self->n_known++;
}
