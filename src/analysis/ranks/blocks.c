#include "analysis/ranks/blocks.h"

#include "algebra/point.h"
#include "analysis/ranks/motion.h"

/* An entry of the projection's A or B. */
typedef struct {
  guint row;
  ReinsExpr value; /* REINS_NONE for a free coefficient */
  guint arc;       /* of a free coefficient */
  gboolean varies;
  ReinsScalar *terms; /* by order, or by block in discrete time */
} Entry;

struct ReinsBlocks {
  ReinsMatrixKind kind;
  const ReinsModel *model;
  ReinsField *field;
  GPtrArray *entries; /* by the vertex at their tail */
  ReinsMotion *motion;
  GPtrArray *transition; /* for each state, its vectors by block, as far as they were needed */
  ReinsScalar *spare;
  guint n_general_inputs;
};

static GArray *
entries_from(const ReinsBlocks *self, guint vertex)
{
  return self->entries->pdata[vertex];
}

static void
entry_clear(gpointer entry)
{
  g_free(((Entry *)entry)->terms);
}

static void
list_entries(ReinsBlocks *self, GArray *values)
{
  const ReinsAnalysis *analysis = self->kind.analysis;
  const ReinsBinding *binding = analysis->binding;
  for (guint v = 0; v < analysis->digraph->n_vertices; v++) {
    g_ptr_array_add(self->entries, g_array_new(FALSE, FALSE, sizeof(Entry)));
    g_array_set_clear_func(entries_from(self, v), entry_clear);
    const ReinsAdjacency *out = &analysis->digraph->out;
    for (guint i = out->start[v]; binding->quantity_of[v] == REINS_NONE && i < out->start[v + 1];
         i++)
      g_array_append_vals(entries_from(self, v),
                          &(Entry){binding->quantity_of[out->other[i]], REINS_NONE, out->arc[i]},
                          1);
  }
  for (guint i = 0; i < self->model->entries->len; i++) {
    const ReinsJacobianEntry *own = reins_model_entry(self->model, i);
    guint tail = binding->vertex_of[REINS_BY_SIDE(analysis->side, own->tail, own->head)];
    Entry entry = {REINS_BY_SIDE(analysis->side, own->head, own->tail),
                   self->kind.in_motion ? own->general : own->at_point};
    if (tail == REINS_NONE || entry.row >= self->model->n_states || entry.value == REINS_ZERO)
      continue;
    g_array_append_val(entries_from(self, tail), entry);
    reins_indices_add(values, entry.value);
  }
}

/* Copies the term of @order from @series to the @place of each entry. */
static void
take_terms(ReinsBlocks *self, const ReinsSeries *series, guint order, guint place)
{
  ReinsField *field = self->field;
  for (guint v = 0; v < self->entries->len; v++)
    for (guint i = 0; i < entries_from(self, v)->len; i++) {
      Entry *entry = &g_array_index(entries_from(self, v), Entry, i);
      if (!entry->terms) {
        entry->varies = entry->value != REINS_NONE && reins_series_moves(series, entry->value);
        entry->terms = reins_scalars_new(field, entry->varies ? self->kind.horizon : 1);
      } else if (!entry->varies) {
        continue;
      }
      if (entry->value == REINS_NONE)
        reins_scalar_set(field, entry->terms, reins_free_coefficient(entry->arc));
      else
        reins_scalars_copy(field, reins_scalar_at(field, entry->terms, entry->varies ? place : 0),
                           reins_scalar_at(field, reins_series_terms(series, entry->value), order),
                           1);
    }
}

/* For the sensors, every input is a known signal. */
static ReinsMotion *
start_motion(const ReinsBlocks *self, GArray *values, const guint8 *is_chosen)
{
  const ReinsAnalysis *analysis = self->kind.analysis;
  guint n_vertices = analysis->digraph->n_vertices;
  g_autofree guint8 *all = memset(g_malloc(n_vertices), TRUE, n_vertices);
  return reins_motion_new(analysis, self->field, values,
                          REINS_BY_SIDE(analysis->side, is_chosen, all), self->kind.horizon);
}

ReinsBlocks *
reins_blocks_new(const ReinsMatrixKind *kind, ReinsField *field, const guint8 *is_chosen)
{
  const ReinsModel *model = kind->analysis->binding->model;
  ReinsBlocks *self = g_new(ReinsBlocks, 1);
  *self =
      (ReinsBlocks){*kind,
                    model,
                    field,
                    g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                    .transition = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                    .spare = reins_scalars_new(field, model->n_states)};
  g_autoptr(GArray) values = reins_indices_new();
  list_entries(self, values);
  if (reins_matrix_kind_varies(kind)) {
    self->motion = start_motion(self, values, is_chosen);
    for (guint i = 0; i < model->n_states; i++)
      g_ptr_array_add(self->transition, g_ptr_array_new_with_free_func(g_free));
    return self;
  }
  g_autoptr(ReinsSeries) series =
      reins_series_new(model->dynamics.graph, field, values, model->point, NULL, 1);
  reins_series_compute(series, 0, NULL);
  take_terms(self, series, 0, 0);
  return self;
}

void
reins_blocks_free(ReinsBlocks *self)
{
  g_ptr_array_unref(self->entries);
  g_clear_pointer(&self->motion, reins_motion_free);
  g_ptr_array_unref(self->transition);
  g_free(self->spare);
  g_free(self);
}

/* Adds @factor times the column of @vertex in [A B]. */
static void
add_column(ReinsBlocks *self, ReinsScalar *vector, const ReinsScalar *factor, guint vertex)
{
  const GArray *entries = entries_from(self, vertex);
  for (guint i = 0; i < entries->len && !reins_scalar_is_zero(factor); i++) {
    const Entry *entry = &g_array_index(entries, Entry, i);
    self->field->convolve(self->field, reins_scalar_at(self->field, vector, entry->row), factor,
                          entry->terms, 1);
  }
}

static void
advance_at_rest(ReinsBlocks *self, guint input, guint block, ReinsScalar *vector)
{
  guint n = self->model->n_states;
  reins_scalars_copy(self->field, self->spare, vector, n);
  reins_scalars_clear(self->field, vector, n);
  if (block == 0 && input == REINS_GENERAL_INPUT) {
    self->n_general_inputs++;
    for (guint row = 0; row < n; row++)
      reins_scalar_set(self->field, reins_scalar_at(self->field, vector, row),
                       reins_general_value(self->n_general_inputs, ~(guint64)row));
  } else if (block == 0) {
    reins_scalar_set(self->field, self->spare, 1);
    add_column(self, vector, self->spare, input);
  }
  for (guint row = 0; block > 0 && row < n; row++)
    add_column(self, vector, reins_scalar_at(self->field, self->spare, row),
               self->kind.analysis->binding->vertex_of[row]);
}

/* NOLINTBEGIN(misc-no-recursion): as deep as there are blocks */
static void add_moving_column(ReinsBlocks *self, ReinsScalar *vector, guint vertex, guint block,
                              ReinsProgress *progress);

/* What an input into the state @row alone would give in @block. */
static const ReinsScalar *
transition_of(ReinsBlocks *self, guint row, guint block, ReinsProgress *progress)
{
  ReinsField *field = self->field;
  GPtrArray *known = self->transition->pdata[row];
  guint n = self->model->n_states;
  for (guint order = known->len; order <= block; order++) {
    ReinsScalar *vector = reins_scalars_new(field, n);
    if (order == 0)
      reins_scalar_set(field, reins_scalar_at(field, vector, row), 1);
    else
      add_moving_column(self, vector, self->kind.analysis->binding->vertex_of[row], order - 1,
                        progress);
    if (order > 0 && !self->model->dynamics.is_discrete) {
      g_autofree ReinsScalar *rate = vector;
      ReinsScalar *divisor = reins_scalar_at(field, self->spare, 1);
      reins_scalar_set(field, self->spare, REINS_BY_SIDE(self->kind.analysis->side, -1, 1));
      reins_scalar_set(field, divisor, order);
      field->apply(field, REINS_OP_DIVIDE, self->spare, self->spare, divisor);
      field->add_scaled(field, vector = reins_scalars_new(field, n), self->spare, rate, n);
    }
    g_ptr_array_add(known, vector);
  }
  return known->pdata[block];
}

static void
add_moving_column(ReinsBlocks *self, ReinsScalar *vector, guint vertex, guint block,
                  ReinsProgress *progress)
{
  ReinsField *field = self->field;
  gboolean is_discrete = self->model->dynamics.is_discrete;
  const GArray *entries = entries_from(self, vertex);
  for (guint i = 0; i < entries->len && !reins_progress_stopped(progress); i++) {
    const Entry *entry = &g_array_index(entries, Entry, i);
    guint last = entry->varies ? block : 0;
    for (guint k = is_discrete ? last : 0; k <= last; k++)
      field->add_scaled(field, vector, reins_scalar_at(field, entry->terms, k),
                        transition_of(self, entry->row, is_discrete ? block : block - k, progress),
                        self->model->n_states);
  }
}
/* NOLINTEND(misc-no-recursion) */

void
reins_blocks_advance(ReinsBlocks *self, guint input, guint block, ReinsScalar *vector,
                     ReinsProgress *progress)
{
  ReinsMotion *motion = self->motion;
  if (!motion) {
    advance_at_rest(self, input, block, vector);
    return;
  }
  /* The first block of the actuators is the last step. */
  gboolean is_discrete = self->model->dynamics.is_discrete;
  gboolean is_reversed = is_discrete && self->kind.analysis->side == REINS_ACTUATORS;
  for (guint k = motion->n_known; k < (is_reversed ? self->kind.horizon : block + 1); k++) {
    reins_motion_advance(motion, progress);
    take_terms(self, motion->series, is_discrete ? 0 : k,
               is_reversed ? self->kind.horizon - 1 - k : k);
  }
  reins_scalars_clear(self->field, vector, self->model->n_states);
  add_moving_column(self, vector, input, block, progress);
}
