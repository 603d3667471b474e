#include "model/model.h"

#include "algebra/angles.h"
#include "algebra/gradient.h"
#include "algebra/point.h"
#include "algebra/series.h"
#include "base/error.h"
#include "base/place.h"
#include "model/branches.h"
#include "model/operating-point.h"
#include "model/rewriting.h"
#include "model/validation.h"

#include <glib/gi18n.h>

/* Fixed, so that every run gives the same answer. */
#define SEED 1
/* In all the values together, to tell which entries are 0. */
#define MOST_BITS 100000000

/* Only what the equations need is copied. */
static void
copy_dynamics(ReinsModel *self, const ReinsDynamics *dynamics)
{
  self->dynamics = *dynamics;
  self->dynamics.graph = reins_expressions_new();
  self->dynamics.quantities = g_array_copy(dynamics->quantities);
  self->dynamics.fixed = g_array_copy(dynamics->fixed);
  g_autoptr(ReinsSubstitution) copy = reins_substitution_new(dynamics->graph, self->dynamics.graph);
  self->dynamics.time = reins_substitute(copy, dynamics->time, NULL);
  for (guint i = 0; i < dynamics->quantities->len; i++) {
    ReinsQuantity *quantity = reins_model_quantity(self, i);
    quantity->name = g_string_chunk_insert(self->names, quantity->name);
    quantity->symbol = reins_substitute(copy, quantity->symbol, NULL);
    quantity->value = reins_substitute(copy, quantity->value, NULL);
    self->n_states += quantity->kind == REINS_STATE;
  }
  for (guint i = 0; i < dynamics->fixed->len; i++) {
    reins_model_fixed(self, i)->symbol =
        reins_substitute(copy, reins_model_fixed(self, i)->symbol, NULL);
    reins_model_fixed(self, i)->value =
        reins_substitute(copy, reins_model_fixed(self, i)->value, NULL);
  }
  self->has_operating_point = dynamics->fixed->len > 0;
}

static GArray *
list_variables(const ReinsModel *self)
{
  GArray *symbols = reins_indices_new();
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    if (reins_model_quantity(self, i)->kind != REINS_OUTPUT)
      reins_indices_add(symbols, reins_model_quantity(self, i)->symbol);
  return symbols;
}

static gboolean
check_room(const ReinsExpressions *graph, GError **error)
{
  return !graph->is_full ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    _("The equations and their derivatives are past the limit of %d operations"),
                    REINS_MOST_OPERATIONS);
}

static gboolean
differentiate(ReinsModel *self, guint *line, ReinsProgress *progress, GError **error)
{
  g_autoptr(GArray) variables = list_variables(self);
  g_autoptr(ReinsGradients) gradients =
      reins_gradients_new(self->dynamics.graph, (const ReinsExpr *)variables->data, variables->len);
  for (guint head = 0; head < self->dynamics.quantities->len; head++) {
    const ReinsQuantity *quantity = reins_model_quantity(self, head);
    const GArray *partials = reins_gradient_of(gradients, quantity->value);
    *line = quantity->line;
    if (!check_room(self->dynamics.graph, error) || !reins_progress_check(progress, error) ||
        !reins_size_validate(0, self->entries->len + partials->len, error))
      return FALSE;
    if (quantity->value == REINS_UNDEFINED)
      return reins_fail(error, REINS_ERROR_INVALID,
                        _("The equation of “%s” has no real value, as after a division by 0"),
                        reins_excerpt(quantity->name).text);
    for (guint i = 0; i < partials->len; i++) {
      ReinsPartial partial = g_array_index(partials, ReinsPartial, i);
      ReinsJacobianEntry entry = {partial.variable, head, partial.value, partial.value};
      if (quantity->kind == REINS_OUTPUT && partial.variable >= self->n_states)
        self->has_feedthrough = TRUE;
      else
        g_array_append_val(self->entries, entry);
    }
  }
  return TRUE;
}

/* Adds to @vanishing the entries with functions that are 0 by an identity which their signatures
 * have missed. FALSE where the @precision is too low to tell. */
static gboolean
find_vanishing(const ReinsModel *self, guint precision, GArray *vanishing, ReinsProgress *progress)
{
  const ReinsExpressions *graph = self->dynamics.graph;
  g_autoptr(GArray) wanted = reins_indices_new();
  for (guint i = 0; i < self->entries->len; i++)
    if (!reins_expr_at(graph, reins_model_entry(self, i)->at_point)->is_rational)
      reins_indices_add(wanted, reins_model_entry(self, i)->at_point);
  g_autofree ReinsField *field = reins_balls_new(precision);
  g_autoptr(ReinsSeries) values = reins_series_new(graph, field, wanted, self->point, NULL, 1);
  reins_series_compute(values, 0, progress);
  if (field->is_too_coarse || field->has_divided_by_zero)
    return FALSE;
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsExpr value = reins_model_entry(self, i)->at_point;
    if (!reins_expr_at(graph, value)->is_rational &&
        reins_scalar_is_zero(reins_series_terms(values, value)))
      reins_indices_add(vanishing, i);
  }
  return TRUE;
}

/* Finds the general point, and returns the entries that vanish there. */
static GArray *
measure(ReinsModel *self, ReinsProgress *progress)
{
  g_autofree guint8 *needed = reins_model_mark_needed(self);
  self->n_operations = 0;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self->dynamics.graph); expr++)
    self->n_operations += needed[expr];
  g_free(self->point);
  self->point = reins_find_point(self->dynamics.graph, needed, SEED);
  GArray *vanishing = reins_indices_new();
  for (guint precision = REINS_LEAST_PRECISION;
       !find_vanishing(self, precision, vanishing, progress); precision *= 4)
    if (precision > MIN(REINS_MOST_PRECISION, MOST_BITS / (self->n_operations + 1)) / 4) {
      self->dynamics.only_arcs_since = _("its values could not be computed precisely enough");
      break;
    }
  return vanishing;
}

/* What vanishes may do so only for one sign, as |x| − x does. */
static void
drop_vanishing(ReinsModel *self, ReinsProgress *progress)
{
  g_autoptr(GArray) vanishing = measure(self, progress);
  if (reins_model_blend_signs(self, vanishing)) {
    g_array_unref(vanishing);
    vanishing = measure(self, progress);
  }
  for (guint i = 0; i < vanishing->len; i++)
    reins_model_entry(self, reins_indices_at(vanishing, i))->at_point = REINS_ZERO;
}

/* Many motions have no functions but those of algebra/angles.h, and are far quicker in residues. */
static gboolean
make_motion_exact(ReinsModel *self)
{
  ReinsExpressions *graph = self->dynamics.graph;
  guint size = reins_expressions_size(graph);
  g_autofree guint8 *needed = g_new0(guint8, size);
  gboolean is_rational = TRUE;
  for (guint i = 0; i < self->entries->len + (self->is_linear ? 0 : self->n_states); i++) {
    ReinsExpr expr = i < self->entries->len
                         ? reins_model_entry(self, i)->general
                         : reins_model_quantity(self, i - self->entries->len)->value;
    needed[expr] = TRUE;
    is_rational &= reins_expr_at(graph, expr)->is_rational;
  }
  if (is_rational || self->dynamics.is_discrete ||
      self->n_operations > REINS_MOST_NONLINEAR_OPERATIONS)
    return is_rational;
  reins_expressions_mark_operands(graph, needed, FALSE);
  g_autoptr(ReinsSubstitution) expansion = reins_model_substitution_new(self);
  g_autoptr(ReinsSubstitution) unchanged = reins_model_substitution_new(self);
  if (!reins_expand_angles(expansion, graph, needed))
    return FALSE;
  for (ReinsExpr expr = 0; expr < size; expr++)
    if (needed[expr] && reins_substitute(expansion, expr, NULL) == REINS_NONE)
      return FALSE;
  reins_model_rewrite(self, expansion, unchanged);
  return TRUE;
}

static void
classify(ReinsModel *self)
{
  g_autofree guint8 *varies = reins_model_mark_varying(self, self->dynamics.time);
  self->is_linear = self->is_exact_at_point = TRUE;
  for (guint i = 0; i < self->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(self, i);
    self->is_linear &= !varies[entry->general];
    self->is_exact_at_point &= reins_expr_at(self->dynamics.graph, entry->at_point)->is_rational;
  }
  guint size = reins_expressions_size(self->dynamics.graph);
  g_autofree guint8 *needed = reins_model_mark_needed(self);
  for (ReinsExpr expr = 0; expr < size; expr++)
    self->is_one_piece |= needed[expr] && varies[expr] &&
                          reins_expr_at(self->dynamics.graph, expr)->op == REINS_OP_SIGN;
  self->is_exact_in_motion = make_motion_exact(self);
  self->point = g_renew(double, self->point, reins_expressions_size(self->dynamics.graph));
  memset(self->point + size, 0,
         (reins_expressions_size(self->dynamics.graph) - size) * sizeof(double));
}

ReinsModel *
reins_model_new(const ReinsDynamics *dynamics, guint *line, ReinsProgress *progress, GError **error)
{
  *line = 0;
  if (!check_room(dynamics->graph, error))
    return NULL;
  g_autoptr(ReinsModel) self = g_atomic_rc_box_new0(ReinsModel);
  self->names = g_string_chunk_new(1024);
  self->entries = g_array_new(FALSE, FALSE, sizeof(ReinsJacobianEntry));
  copy_dynamics(self, dynamics);
  if (!differentiate(self, line, progress, error) ||
      !reins_model_check_fixed_values(self, line, error))
    return NULL;
  reins_model_resolve_conditions(self);
  if (!check_room(self->dynamics.graph, error) || !reins_model_go_to_point(self, line, error))
    return NULL;
  drop_vanishing(self, progress);
  classify(self);
  return reins_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

ReinsModel *
reins_model_ref(const ReinsModel *self)
{
  return g_atomic_rc_box_acquire((ReinsModel *)self);
}

static void
model_clear(gpointer data)
{
  ReinsModel *self = data;
  reins_expressions_free(self->dynamics.graph);
  g_array_unref(self->dynamics.quantities);
  g_array_unref(self->dynamics.fixed);
  g_array_unref(self->entries);
  g_free(self->point);
  g_string_chunk_free(self->names);
}

void
reins_model_unref(ReinsModel *self)
{
  g_atomic_rc_box_release_full(self, model_clear);
}
