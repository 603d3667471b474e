/* The system is discretised exactly, with a first-order hold, by the exponential of a block matrix
 * (Van Loan, "Computing Integrals Involving the Matrix Exponential", 1978). Both questions are then
 * linear least squares, solved by the singular value decomposition. That loses half as many digits
 * as inverting the Gramian would. The numerics are GSL's. */
#include "teach/steering/response.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <math.h>

#define LAST (REINS_N_SAMPLES - 1)
#define LARGEST_NUMBER 1e100
#define MOST_MISS 1e-6
#define LEAST_WEIGHT 1e-7

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_matrix, gsl_matrix_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_vector, gsl_vector_free)

typedef double State[REINS_MOST_STATES_FOR_STEERING];

typedef struct {
  const ReinsRealisation *realisation;
  ReinsResponse *response;
  gboolean has_inputs, is_discrete;
  guint n, m;
  guint last;         /* sample */
  gsl_matrix *links;  /* B, or Cᵀ */
  gsl_matrix *step;   /* [Φ Γ₁ Γ₂]: x⁺ = Φ x + Γ₁ u + Γ₂ (u⁺ − u) */
  gsl_matrix *u, *v;  /* the map is U Σ Vᵀ, with a row for each sample of each terminal */
  gsl_vector *values; /* Σ */
} Model;

static void
model_clear(Model *self)
{
  gsl_matrix_free(self->links);
  gsl_matrix_free(self->step);
  gsl_matrix_free(self->u);
  gsl_matrix_free(self->v);
  gsl_vector_free(self->values);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Model, model_clear)

static void
discretise(Model *self)
{
  const ReinsRealisation *realisation = self->realisation;
  const guint *index_of = realisation->index_of;
  guint n = self->n, m = self->m;
  double interval = self->is_discrete ? 1 : realisation->horizon / LAST;
  g_autoptr(gsl_matrix) block = gsl_matrix_calloc(n + 2 * m, n + 2 * m);
  for (guint i = 0; i < realisation->arcs->len; i++) {
    guint a = reins_indices_at(realisation->arcs, i);
    const ReinsArc *drawn = reins_system_arc(realisation->analysis->drawing, a);
    const ReinsArc *link = reins_system_arc(realisation->analysis->system, a);
    double value = realisation->values[a];
    if (i < realisation->n_edges) {
      gsl_matrix_set(block, index_of[drawn->head], index_of[drawn->tail], value * interval);
      continue;
    }
    gsl_matrix_set(self->links, index_of[link->head], index_of[link->tail], value);
    if (self->has_inputs)
      gsl_matrix_set(block, index_of[link->head], n + index_of[link->tail], value * interval);
  }
  if (self->is_discrete) {
    gsl_matrix_memcpy(self->step, block);
    return;
  }
  for (guint j = 0; j < m; j++)
    gsl_matrix_set(block, n + j, n + m + j, 1);
  gsl_linalg_exponential_ss(block, self->step, GSL_PREC_DOUBLE);
}

/* The trapezoid rule's, so that the sum of squares is the signal's energy. */
static double
root_weight(const Model *self, guint sample)
{
  return !self->is_discrete && (sample == 0 || sample == LAST) ? M_SQRT1_2 : 1;
}

/* Adds the columns of @effect, times @factor, to the map's rows for @sample. */
static void
add_effect(Model *self, guint sample, const gsl_matrix *effect, double factor)
{
  for (guint j = 0; j < self->m; j++)
    for (guint row = 0; row < self->n; row++)
      *gsl_matrix_ptr(self->u, sample * self->m + j, row) +=
          factor * gsl_matrix_get(effect, row, j);
}

static void
advance_effect(const Model *self, gsl_matrix *effect)
{
  gsl_matrix_const_view phi = gsl_matrix_const_submatrix(self->step, 0, 0, self->n, self->n);
  g_autoptr(gsl_matrix) next = gsl_matrix_calloc(self->n, self->m);
  gsl_blas_dgemm(self->has_inputs ? CblasNoTrans : CblasTrans, CblasNoTrans, 1, &phi.matrix, effect,
                 0, next);
  gsl_matrix_memcpy(effect, next);
}

static gsl_matrix *
copy_columns(const Model *self, const gsl_matrix *from, guint first)
{
  gsl_matrix *copy = gsl_matrix_alloc(self->n, self->m);
  gsl_matrix_const_view part = gsl_matrix_const_submatrix(from, 0, first, self->n, self->m);
  gsl_matrix_memcpy(copy, &part.matrix);
  return copy;
}

/* A row is what one sample of one input does to the end state. */
static void
map_inputs(Model *self)
{
  g_autoptr(gsl_matrix) held = copy_columns(self, self->step, self->n);
  g_autoptr(gsl_matrix) ramp = copy_columns(self, self->step, self->n + self->m);
  for (guint sample = self->last; sample-- > 0;) {
    add_effect(self, sample, held, 1 / root_weight(self, sample));
    add_effect(self, sample, ramp, -1 / root_weight(self, sample));
    add_effect(self, sample + 1, ramp, 1 / root_weight(self, sample + 1));
    advance_effect(self, held);
    advance_effect(self, ramp);
  }
}

/* A row is how one sample of one output depends on the start. */
static void
map_outputs(Model *self)
{
  g_autoptr(gsl_matrix) effect = copy_columns(self, self->links, 0);
  for (guint sample = 0; sample <= self->last; sample++) {
    add_effect(self, sample, effect, 1);
    advance_effect(self, effect);
  }
}

static gboolean
is_in_range(const double *numbers, gsize count)
{
  for (gsize i = 0; i < count; i++)
    if (!(fabs(numbers[i]) < LARGEST_NUMBER))
      return FALSE;
  return TRUE;
}

/* Gauss–Jordan elimination on a basis of the null space, which leaves a vector of few states. */
static void
find_hidden(const Model *self)
{
  guint n = self->n, rank = self->realisation->rank;
  g_autoptr(gsl_matrix) basis = gsl_matrix_alloc(n, n);
  gsl_matrix_transpose_memcpy(basis, self->v);
  for (guint i = rank; i < n; i++) {
    gsl_vector_view vector = gsl_matrix_row(basis, i);
    gsize pivot = gsl_blas_idamax(&vector.vector);
    gsl_vector_scale(&vector.vector, 1 / gsl_vector_get(&vector.vector, pivot));
    for (guint later = i + 1; later < n; later++) {
      gsl_vector_view other = gsl_matrix_row(basis, later);
      gsl_blas_daxpy(-gsl_vector_get(&other.vector, pivot), &vector.vector, &other.vector);
    }
  }
  double sign = 0;
  for (guint row = 0; row < n; row++) {
    double weight = gsl_matrix_get(basis, n - 1, row);
    if (fabs(weight) < LEAST_WEIGHT)
      continue;
    sign = sign == 0 ? copysign(1, weight) : sign;
    self->response->hidden[row] = sign * weight;
  }
}

/* @to Σ⁻¹ @fromᵀ @given, over the rank alone: the pseudoinverse of the map or of its transpose. */
static gsl_vector *
apply_pseudoinverse(const Model *self, const gsl_matrix *from, const gsl_matrix *to,
                    const gsl_vector *given)
{
  g_autoptr(gsl_vector) weights = gsl_vector_calloc(self->n);
  gsl_vector *result = gsl_vector_calloc(to->size1);
  gsl_blas_dgemv(CblasTrans, 1, from, given, 0, weights);
  for (guint i = 0; i < self->n; i++) {
    double value = gsl_vector_get(self->values, i);
    *gsl_vector_ptr(weights, i) *= i < self->realisation->rank && value > 0 ? 1 / value : 0;
  }
  gsl_blas_dgemv(CblasNoTrans, 1, to, weights, 0, result);
  return result;
}

static void
simulate(const Model *self, const double *start)
{
  ReinsResponse *response = self->response;
  for (guint row = 0; row < self->n; row++)
    response->states[row][0] = start[row];
  for (guint k = 0; k < self->last; k++)
    for (guint row = 0; row < self->n; row++) {
      const double *step = gsl_matrix_const_ptr(self->step, row, 0);
      double sum = 0;
      for (guint column = 0; column < self->n; column++)
        sum += step[column] * response->states[column][k];
      for (guint j = 0; j < self->m; j++) {
        const double *input = response->terminals[j];
        sum +=
            step[self->n + j] * input[k] + step[self->n + self->m + j] * (input[k + 1] - input[k]);
      }
      response->states[row][k + 1] = sum;
    }
}

/* Compares @reached with the part of @wanted that lies in the range of the map. */
static double
measure_miss(const Model *self, const double *reached, const double *wanted)
{
  double miss = 0;
  for (guint i = 0; i < self->realisation->rank; i++) {
    double along = 0;
    for (guint row = 0; row < self->n; row++)
      along += gsl_matrix_get(self->v, row, i) * (reached[row] - wanted[row]);
    miss = hypot(miss, along);
  }
  return miss;
}

static void
steer(const Model *self)
{
  ReinsResponse *response = self->response;
  gsl_vector_const_view goal = gsl_vector_const_view_array(self->realisation->goal, self->n);
  g_autoptr(gsl_vector) samples = apply_pseudoinverse(self, self->v, self->u, &goal.vector);
  for (guint k = 0; k <= self->last; k++)
    for (guint j = 0; j < self->m; j++)
      response->terminals[j][k] = gsl_vector_get(samples, k * self->m + j) / root_weight(self, k);
  simulate(self, (State){0});
  State end;
  for (guint row = 0; row < self->n; row++)
    end[row] = response->states[row][self->last];
  response->miss = measure_miss(self, end, self->realisation->goal);
}

static void
observe(const Model *self)
{
  ReinsResponse *response = self->response;
  const double *start =
      self->realisation->rank < self->n ? response->hidden : self->realisation->goal;
  simulate(self, start);
  g_autoptr(gsl_vector) samples = gsl_vector_calloc(self->u->size1);
  for (guint k = 0; k <= self->last; k++)
    for (guint j = 0; j < self->m; j++) {
      for (guint row = 0; row < self->n; row++)
        response->terminals[j][k] += gsl_matrix_get(self->links, row, j) * response->states[row][k];
      gsl_vector_set(samples, k * self->m + j, response->terminals[j][k]);
    }
  g_autoptr(gsl_vector) estimate = apply_pseudoinverse(self, self->u, self->v, samples);
  response->miss = measure_miss(self, estimate->data, start);
}

static gboolean
decompose(Model *self)
{
  g_autoptr(gsl_vector) scratch = gsl_vector_alloc(self->n);
  return is_in_range(self->u->data, self->u->size1 * self->n) &&
         gsl_linalg_SV_decomp(self->u, self->v, self->values, scratch) == GSL_SUCCESS;
}

static void
judge(const Model *self)
{
  ReinsResponse *response = self->response;
  guint rank = self->realisation->rank;
  double size = 1;
  for (guint row = 0; row < self->n; row++) {
    size = fmax(size, fabs(self->realisation->goal[row]));
    response->overflows |= !is_in_range(response->states[row], REINS_N_SAMPLES);
  }
  for (guint j = 0; j < self->m; j++)
    response->overflows |= !is_in_range(response->terminals[j], REINS_N_SAMPLES);
  response->condition =
      rank > 0 ? gsl_vector_get(self->values, 0) / gsl_vector_get(self->values, rank - 1) : 1;
  /* Rounding errors must not pass for a direction in the range, or `hidden` would be wrong. */
  gboolean has_gap =
      rank == 0 || rank == self->n ||
      gsl_vector_get(self->values, rank) <= MOST_MISS * gsl_vector_get(self->values, rank - 1);
  response->is_trusted = !response->overflows && has_gap &&
                         response->condition <= REINS_MOST_CONDITION &&
                         response->miss <= MOST_MISS * size;
}

/* Each step holds until the next, and the one at @last until the end. */
static void
stretch(ReinsSignal *signals, guint count, guint n_steps, guint last)
{
  for (guint i = 0; i < count; i++)
    for (guint k = LAST; k > 0; k--)
      signals[i][k] = signals[i][MIN(k * n_steps / LAST, last)];
}

ReinsResponse *
reins_response_new(const ReinsRealisation *realisation)
{
  static gsize is_ready;
  if (g_once_init_enter(&is_ready)) {
    gsl_set_error_handler_off(); /* which would abort */
    g_once_init_leave(&is_ready, 1);
  }
  /* GSL has no empty matrices, so a system without links gets a terminal that does nothing. */
  guint n = realisation->states->len, m = MAX(realisation->terminals->len, 1);
  gboolean is_discrete = reins_realisation_is_discrete(realisation);
  g_auto(Model) model = {realisation,
                         g_new0(ReinsResponse, 1),
                         realisation->analysis->side == REINS_ACTUATORS,
                         is_discrete,
                         n,
                         m,
                         is_discrete ? (guint)realisation->horizon : LAST,
                         gsl_matrix_calloc(n, m),
                         gsl_matrix_calloc(n + 2 * m, n + 2 * m),
                         gsl_matrix_calloc((gsize)REINS_N_SAMPLES * m, n),
                         gsl_matrix_calloc(n, n),
                         gsl_vector_calloc(n)};
  discretise(&model);
  (model.has_inputs ? map_inputs : map_outputs)(&model);
  model.response->overflows = !decompose(&model);
  if (model.response->overflows)
    return model.response;
  if (realisation->rank < n)
    find_hidden(&model);
  (model.has_inputs ? steer : observe)(&model);
  judge(&model);
  if (is_discrete) {
    stretch(model.response->states, n, model.last, model.last);
    stretch(model.response->terminals, m, model.last, model.last - model.has_inputs);
  }
  return model.response;
}
