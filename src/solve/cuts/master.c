#include "solve/cuts/master.h"

#include <float.h>
#include <glpk.h>
#include <math.h>
#include <setjmp.h>

/* GLPK sees the heaviest weight as about 2 to this power. */
#define SIMPLEX_EXPONENT 8
#define LARGEST_EXPONENT 900
#define SLICE_MILLISECONDS 50
#define MOST_IDLE_SOLVES 12
#define PROBE_STEPS 40
/* A bound that is further than this share below the value is polished with the finer tolerance. */
#define POLISH_GAP 1e-13
#define POLISH_TOLERANCE 1e-12
#define POLISH_STEPS 1000

/* Arrays that GLPK reads start at 1. */
typedef struct ReinsMasterState {
  ReinsPool *pool;
  ReinsProgress *progress;
  guint n_columns;
  glp_prob *lp;
  jmp_buf escape;
  GPtrArray *rows, *entering;
  GArray *duals, *places; /* by row, from 1 */
  int *indices, *statuses;
  double *numbers;
  long double *reduced;
  guint8 *lower, *upper; /* as GLPK has them */
  double *weights;
  int shift; /* GLPK's weights are 2 to this power times ours */
} State;

ReinsMaster *
reins_master_new(ReinsPool *pool, guint n_columns, ReinsProgress *progress)
{
  gsize n = n_columns + 1;
  State *state = g_new(State, 1);
  *state = (State){pool,
                   progress,
                   n_columns,
                   .rows = g_ptr_array_new(),
                   .duals = g_array_new(FALSE, TRUE, sizeof(double)),
                   .places = g_array_new(FALSE, TRUE, sizeof(int)),
                   .indices = g_new(int, n),
                   .statuses = g_new(int, n),
                   .numbers = g_new(double, n),
                   .reduced = g_new(long double, n),
                   .lower = g_new0(guint8, n),
                   .upper = g_new0(guint8, n),
                   .weights = g_new0(double, n)};
  ReinsMaster *self = g_new(ReinsMaster, 1);
  *self = (ReinsMaster){g_new0(guint8, n), g_new0(guint8, n), g_new0(double, n),
                        g_new0(double, n), g_new0(double, n), .state = state};
  return self;
}

void
reins_master_free(ReinsMaster *self)
{
  State *state = self->state;
  glp_free_env();
  g_ptr_array_unref(state->rows);
  g_clear_pointer(&state->entering, g_ptr_array_unref);
  g_array_unref(state->duals);
  g_array_unref(state->places);
  gpointer blocks[] = {state->indices,      state->statuses,
                       state->numbers,      state->reduced,
                       state->lower,        state->upper,
                       state->weights,      state,
                       self->lower,         self->upper,
                       self->weights,       self->values,
                       self->reduced_costs, self};
  for (guint i = 0; i < G_N_ELEMENTS(blocks); i++)
    g_free(blocks[i]);
}

static int
on_output(void *data, const char *text)
{
  ReinsMaster *self = data;
  if (glp_at_error() && !*self->complaint)
    g_strlcpy(self->complaint, text, sizeof self->complaint);
  return TRUE;
}

static void
on_fatal_error(void *data)
{
  longjmp(((State *)data)->escape, REINS_MASTER_FAILED);
}

static void
load_row(State *state, ReinsRow *row)
{
  int number = glp_add_rows(state->lp, 1);
  for (guint i = 0; i < row->n_terms; i++) {
    state->indices[i + 1] = (int)row->terms[i].column + 1;
    state->numbers[i + 1] = row->terms[i].value;
  }
  glp_set_mat_row(state->lp, number, (int)row->n_terms, state->indices, state->numbers);
  glp_set_row_bnds(state->lp, number, row->kind == REINS_ROW_EQUATION ? GLP_FX : GLP_LO, row->bound,
                   row->bound);
  row->is_loaded = TRUE;
  row->idle = 0;
  g_ptr_array_add(state->rows, row);
}

static void
create_programme(State *state)
{
  state->lp = glp_create_prob();
  glp_add_cols(state->lp, (int)state->n_columns);
  for (guint i = 0; i < state->pool->rows->len; i++) {
    ReinsRow *row = state->pool->rows->pdata[i];
    if (row->kind != REINS_ROW_CUT)
      load_row(state, row);
  }
}

/* A row whose slack is basic can leave, and the basis stays one. The first stays, since GLPK wants
 * a row. The caller may have changed a bound. */
static void
review_rows(State *state)
{
  guint n_kept = 0;
  g_array_set_size(state->places, 1);
  for (guint i = 0; i < state->rows->len; i++) {
    ReinsRow *row = state->rows->pdata[i];
    int number = (int)i + 1;
    if (row->kind != REINS_ROW_EQUATION) {
      row->idle = glp_get_row_stat(state->lp, number) == GLP_BS ? row->idle + 1 : 0;
      row->is_loaded = i == 0 || row->idle <= MOST_IDLE_SOLVES;
      if (glp_get_row_lb(state->lp, number) != row->bound)
        glp_set_row_bnds(state->lp, number, GLP_LO, row->bound, 0);
    }
    if (!row->is_loaded)
      g_array_append_val(state->places, number);
  }
  /* Each deletion costs a new factorisation, so they are made in batches. */
  gboolean deletes = state->places->len > 1 + state->rows->len / 16;
  for (guint i = 0; i < state->rows->len; i++) {
    ReinsRow *row = state->rows->pdata[i];
    row->is_loaded |= !deletes;
    if (row->is_loaded)
      state->rows->pdata[n_kept++] = row;
  }
  g_ptr_array_set_size(state->rows, (int)n_kept);
  if (deletes)
    glp_del_rows(state->lp, (int)state->places->len - 1, &g_array_index(state->places, int, 0));
}

static void
set_column_bounds(State *state, guint column, guint8 lower, guint8 upper)
{
  if (state->lower[column] != lower || state->upper[column] != upper)
    glp_set_col_bnds(state->lp, (int)column + 1, lower == upper ? GLP_FX : GLP_DB, lower, upper);
  state->lower[column] = lower;
  state->upper[column] = upper;
}

/* The simplex method has absolute tolerances, and glp_exact() rounds every number that is not an
 * integer to nine digits. So both get the weights times a power of two. */
static void
load_weights(ReinsMaster *self, gboolean as_integers)
{
  State *state = self->state;
  double least = DBL_MAX, most = 0;
  for (guint j = 0; j < state->n_columns; j++) {
    most = MAX(most, self->weights[j]);
    least = self->weights[j] > 0 ? MIN(least, self->weights[j]) : least;
  }
  state->shift = most == 0     ? 0
                 : as_integers ? MIN(DBL_MANT_DIG - ilogb(least), LARGEST_EXPONENT - ilogb(most))
                               : SIMPLEX_EXPONENT - ilogb(most);
  for (guint j = 0; j < state->n_columns; j++) {
    double weight = ldexp(self->weights[j], state->shift);
    glp_set_obj_coef(state->lp, (int)j + 1, as_integers ? floor(weight) : weight);
    state->weights[j] = as_integers ? -1 : self->weights[j];
  }
}

/* Weak duality: any multipliers of the right sign give a bound, however inexact they are (Neumaier
 * and Shcherbina, "Safe Bounds in Linear and Mixed-Integer Linear Programming", 2004). Without the
 * weights, a positive bound is Farkas's certificate that there is no solution. O(nonzeros). */
static double
bound_by_duals(ReinsMaster *self, long double scale, gboolean weighted)
{
  State *state = self->state;
  long double bound = 0, magnitude = 0;
  for (guint j = 0; j < state->n_columns; j++)
    state->reduced[j] = weighted ? self->weights[j] : 0;
  for (guint i = 0; i < state->rows->len; i++) {
    const ReinsRow *row = state->rows->pdata[i];
    long double dual = scale * g_array_index(state->duals, double, i + 1);
    if (dual == 0 || (dual < 0 && row->kind != REINS_ROW_EQUATION))
      continue;
    double size = fabs(row->bound);
    for (guint t = 0; t < row->n_terms; t++) {
      state->reduced[row->terms[t].column] -= dual * row->terms[t].value;
      size += abs(row->terms[t].value);
    }
    bound += dual * row->bound;
    magnitude += fabsl(dual) * size;
  }
  for (guint j = 0; j < state->n_columns; j++) {
    bound += state->reduced[j] * (state->reduced[j] < 0 ? state->upper[j] : state->lower[j]);
    magnitude += weighted ? self->weights[j] * state->lower[j] : 0;
    self->reduced_costs[j] = (double)state->reduced[j];
  }
  return (double)(bound - magnitude * LDBL_EPSILON * (state->rows->len + state->n_columns));
}

/* Returns the value of the solution. */
static double
read_solution(ReinsMaster *self)
{
  State *state = self->state;
  long double value = 0;
  g_array_set_size(state->duals, state->rows->len + 1);
  for (guint i = 1; i <= state->rows->len; i++)
    g_array_index(state->duals, double, i) = glp_get_row_dual(state->lp, (int)i);
  for (guint j = 0; j < state->n_columns; j++) {
    self->values[j] = glp_get_col_prim(state->lp, (int)j + 1);
    value += (long double)self->values[j] * self->weights[j];
  }
  self->bound = bound_by_duals(self, ldexpl(1, -state->shift), TRUE);
  return (double)value;
}

/* The multipliers are the row of the basis's inverse at which the dual simplex method ended. */
static gboolean
proves_infeasible(ReinsMaster *self)
{
  State *state = self->state;
  int n_rows = (int)state->rows->len, variable = glp_get_unbnd_ray(state->lp);
  if (variable == 0 || (!glp_bf_exists(state->lp) && glp_factorize(state->lp) != 0))
    return FALSE;
  int place = variable <= n_rows ? glp_get_row_bind(state->lp, variable)
                                 : glp_get_col_bind(state->lp, variable - n_rows);
  g_array_set_size(state->duals, 0);
  g_array_set_size(state->duals, state->rows->len + 1);
  g_array_index(state->duals, double, place) = 1;
  glp_btran(state->lp, &g_array_index(state->duals, double, 0));
  return bound_by_duals(self, 1, FALSE) > 0 || bound_by_duals(self, -1, FALSE) > 0;
}

/* In slices, between which it may stop. */
static int
run(State *state, int (*method)(glp_prob *, const glp_smcp *), glp_smcp options)
{
  for (options.tm_lim = SLICE_MILLISECONDS;; options.tm_lim += options.tm_lim / 4) {
    if (reins_progress_stopped(state->progress))
      longjmp(state->escape, REINS_MASTER_STOPPED);
    int code = method(state->lp, &options);
    if (code != GLP_ETMLIM)
      return code;
  }
}

static glp_smcp
simplex_options(const State *state, int method, double cutoff)
{
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_OFF;
  options.meth = method;
  options.r_test = method == GLP_PRIMAL ? GLP_RT_HAR : GLP_RT_FLIP;
  if (isfinite(cutoff))
    options.obj_ul = MIN(ldexp(cutoff, state->shift) * (1 + 1e-9) + 1e-9, DBL_MAX);
  return options;
}

/* Where costs are widely spread, the usual tolerance hides the small ones. */
static void
polish(ReinsMaster *self)
{
  glp_smcp options = simplex_options(self->state, GLP_PRIMAL, INFINITY);
  options.tol_dj = POLISH_TOLERANCE;
  options.it_lim = POLISH_STEPS;
  if (run(self->state, glp_simplex, options) == 0 && glp_get_status(self->state->lp) == GLP_OPT)
    read_solution(self);
}

/* REINS_MASTER_FAILED where floating point proves nothing. */
static ReinsMasterOutcome
solve_in_floats(ReinsMaster *self, double cutoff)
{
  State *state = self->state;
  int code = run(state, glp_simplex, simplex_options(state, GLP_DUALP, cutoff));
  if (code == GLP_EOBJUL) {
    read_solution(self);
    if (self->bound > cutoff)
      return REINS_MASTER_CLOSED;
    code = run(state, glp_simplex, simplex_options(state, GLP_DUALP, INFINITY));
  }
  if (code != 0) {
    glp_std_basis(state->lp);
    code = run(state, glp_simplex, simplex_options(state, GLP_DUALP, INFINITY));
  }
  if (code == 0 && glp_get_status(state->lp) == GLP_NOFEAS && proves_infeasible(self))
    return REINS_MASTER_CLOSED;
  if (code != 0 || glp_get_status(state->lp) != GLP_OPT)
    return REINS_MASTER_FAILED;
  double value = read_solution(self);
  if (self->bound <= cutoff && self->bound < value * (1 - POLISH_GAP))
    polish(self);
  return self->bound > cutoff ? REINS_MASTER_CLOSED : REINS_MASTER_SOLVED;
}

static ReinsMasterOutcome
solve_exactly(ReinsMaster *self, double cutoff)
{
  State *state = self->state;
  glp_smcp options = simplex_options(state, GLP_PRIMAL, INFINITY);
  load_weights(self, TRUE);
  int code = run(state, glp_exact, options);
  if (code != 0) {
    glp_std_basis(state->lp);
    code = run(state, glp_exact, options);
  }
  int status = glp_get_status(state->lp);
  if (code != 0 || (status != GLP_OPT && status != GLP_NOFEAS)) {
    g_snprintf(self->complaint, sizeof self->complaint, "code %d, status %d", code, status);
    return REINS_MASTER_FAILED;
  }
  if (status == GLP_OPT) {
    self->bound = read_solution(self);
    memset(self->reduced_costs, 0, state->n_columns * sizeof(double));
  }
  load_weights(self, FALSE);
  return status == GLP_NOFEAS || self->bound > cutoff ? REINS_MASTER_CLOSED : REINS_MASTER_SOLVED;
}

static gboolean
load_violated_rows(ReinsMaster *self)
{
  State *state = self->state;
  g_clear_pointer(&state->entering, g_ptr_array_unref);
  state->entering = reins_pool_find_violated(state->pool, self->values);
  for (guint i = 0; i < state->entering->len; i++)
    load_row(state, state->entering->pdata[i]);
  return state->entering->len > 0;
}

static ReinsMasterOutcome
solve_unguarded(ReinsMaster *self, double cutoff, gboolean exact)
{
  State *state = self->state;
  if (!state->lp)
    create_programme(state);
  review_rows(state);
  gboolean has_weights = TRUE;
  for (guint j = 0; j < state->n_columns; j++) {
    set_column_bounds(state, j, self->lower[j], self->upper[j]);
    has_weights &= state->weights[j] == self->weights[j];
  }
  if (!has_weights)
    load_weights(self, FALSE);
  load_violated_rows(self);

  ReinsMasterOutcome outcome;
  do {
    outcome = solve_in_floats(self, cutoff);
    if (outcome == REINS_MASTER_FAILED || (exact && outcome == REINS_MASTER_SOLVED))
      outcome = solve_exactly(self, cutoff);
  } while (outcome == REINS_MASTER_SOLVED && load_violated_rows(self));
  return outcome;
}

static void
save_basis(State *state)
{
  g_array_set_size(state->places, state->rows->len + 1);
  for (guint i = 1; i <= state->rows->len; i++)
    g_array_index(state->places, int, i) = glp_get_row_stat(state->lp, (int)i);
  for (guint j = 1; j <= state->n_columns; j++)
    state->statuses[j] = glp_get_col_stat(state->lp, (int)j);
}

static void
restore_basis(State *state)
{
  for (guint i = 1; i <= state->rows->len; i++)
    glp_set_row_stat(state->lp, (int)i, g_array_index(state->places, int, i));
  for (guint j = 1; j <= state->n_columns; j++)
    glp_set_col_stat(state->lp, (int)j, state->statuses[j]);
}

static void
probe_unguarded(ReinsMaster *self, guint column, double cutoff, double gains[2])
{
  State *state = self->state;
  glp_smcp options = simplex_options(state, GLP_DUAL, cutoff);
  options.it_lim = PROBE_STEPS;
  save_basis(state);
  for (guint8 value = 0; value <= 1; value++) {
    set_column_bounds(state, column, value, value);
    int code = run(state, glp_simplex, options);
    gains[value] = code == GLP_EOBJUL || glp_get_status(state->lp) == GLP_NOFEAS
                       ? INFINITY
                       : MAX(ldexp(glp_get_obj_val(state->lp), -state->shift) - self->bound, 0);
    set_column_bounds(state, column, 0, 1);
    restore_basis(state);
  }
}

/* Where GLPK would abort, the call fails instead. With @gains it is a probe. */
static ReinsMasterOutcome
call_guarded(ReinsMaster *self, double cutoff, gboolean exact, guint column, double *gains)
{
  glp_term_hook(on_output, self);
  glp_error_hook(on_fatal_error, self->state);
  switch (setjmp(self->state->escape)) {
  case 0:
    if (!gains)
      return solve_unguarded(self, cutoff, exact);
    probe_unguarded(self, column, cutoff, gains);
    return REINS_MASTER_SOLVED;
  case REINS_MASTER_STOPPED:
    return REINS_MASTER_STOPPED;
  default:
    return REINS_MASTER_FAILED;
  }
}

ReinsMasterOutcome
reins_master_solve(ReinsMaster *self, double cutoff, gboolean exact)
{
  return call_guarded(self, cutoff, exact, 0, NULL);
}

ReinsMasterOutcome
reins_master_probe(ReinsMaster *self, guint column, double cutoff, double gains[2])
{
  return call_guarded(self, cutoff, FALSE, column, gains);
}
