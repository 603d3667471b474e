#include "solve/lp/relaxation.h"

#include "base/error.h"
#include "solve/lp/certificate.h"
#include "solve/lp/sparse-relaxation.h"

#include <float.h>
#include <glib/gi18n.h>
#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#define POLL_MILLISECONDS 10
#define EXACT_SLICE_MILLISECONDS 25
#define COLUMNS_PER_POLL 4096
/* Scaled weights stay this far below the largest double. */
#define LARGEST_EXPONENT 900
/* The simplex method sees the heaviest weight as about 2 to this power. */
#define SIMPLEX_EXPONENT 20
/* A refinement looks at costs up to this many bits below the last solve's heaviest, and is made
 * while the bound is further than this share from the value. */
#define REFINEMENT_BITS 20
#define REFINEMENT_MARGIN_BITS 6
#define REFINEMENT_GAP 1e-14
#define MOST_REFINEMENTS 3

struct ReinsRelaxation {
  const ReinsProgramme *programme;
  ReinsProgress *progress;
  glp_prob *lp;
  jmp_buf escape;
  gboolean may_escape;
  char complaint[200];
  ReinsBasis *basis;
  ReinsSparseRelaxation *sparse; /* or NULL */
  gboolean is_by_glpk;           /* the last solution */
  ReinsLpSolution solution;
};

ReinsRelaxation *
reins_relaxation_new(const ReinsProgramme *programme, ReinsProgress *progress)
{
  ReinsRelaxation *self = g_new0(ReinsRelaxation, 1);
  self->programme = programme;
  self->progress = progress;
  self->solution.duals = g_new0(long double, programme->n_rows);
  self->solution.values = g_new0(double, programme->n_columns + 1);
  return self;
}

ReinsRelaxation *
reins_relaxation_new_sparse(const ReinsProgramme *programme, ReinsProgress *progress)
{
  ReinsRelaxation *self = reins_relaxation_new(programme, progress);
  self->sparse = reins_sparse_relaxation_new(programme);
  return self;
}

void
reins_relaxation_free(ReinsRelaxation *self)
{
  glp_free_env();
  g_clear_pointer(&self->sparse, reins_sparse_relaxation_free);
  g_free(self->solution.duals);
  g_free(self->solution.values);
  g_free(self);
}

void
reins_relaxation_use_basis(ReinsRelaxation *self, ReinsBasis *basis)
{
  self->basis = basis;
}

/* GLPK's number for a column that the programme lacks: the links beyond k. */
static int
excess_column(const ReinsRelaxation *self)
{
  return (int)self->programme->n_columns + 1;
}

static void
escape_if_stopped(ReinsRelaxation *self)
{
  if (reins_progress_stopped(self->progress))
    longjmp(self->escape, REINS_LP_STOPPED);
}

/* The simplex method has no callback, but it logs at a set interval, and GLPK allows a jump out
 * of it provided that its environment is then freed. */
static int
on_output(void *data, const char *text)
{
  ReinsRelaxation *self = data;
  if (glp_at_error() && !*self->complaint)
    g_strlcpy(self->complaint, text, sizeof self->complaint);
  else if (self->may_escape)
    escape_if_stopped(self);
  return TRUE;
}

static void
poll_at(ReinsRelaxation *self, guint step)
{
  if (step % COLUMNS_PER_POLL == 0)
    escape_if_stopped(self);
}

static void
on_fatal_error(void *data)
{
  ReinsRelaxation *self = data;
  longjmp(self->escape, REINS_LP_FAILED);
}

static void
load_matrix(ReinsRelaxation *self)
{
  const ReinsProgramme *programme = self->programme;
  self->lp = glp_create_prob();
  glp_add_rows(self->lp, (int)programme->n_rows);
  glp_add_cols(self->lp, excess_column(self));
  glp_set_mat_col(self->lp, excess_column(self), 1, (int[]){0, (int)programme->budget_row + 1},
                  (double[]){0, -1});
  for (guint row = 0; row < programme->budget_row; row++) {
    double bound = reins_programme_bound(programme, row, 0);
    glp_set_row_bnds(self->lp, (int)row + 1, row < programme->first_tail_row ? GLP_FX : GLP_UP,
                     bound, bound);
  }
  for (guint column = 0; column < programme->n_columns; column++) {
    ReinsCoefficient entries[REINS_MOST_COLUMN_ENTRIES];
    int rows[REINS_MOST_COLUMN_ENTRIES + 1] = {0};
    double values[REINS_MOST_COLUMN_ENTRIES + 1] = {0};
    guint count = reins_programme_column(programme, column, entries);
    for (guint i = 0; i < count; i++) {
      rows[i + 1] = (int)entries[i].row + 1;
      values[i + 1] = entries[i].value;
    }
    glp_set_mat_col(self->lp, (int)column + 1, (int)count, rows, values);
    poll_at(self, column);
  }
}

static void
set_bounds(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  const ReinsProgramme *programme = self->programme;
  glp_set_row_bnds(self->lp, (int)programme->budget_row + 1,
                   request->k == REINS_NO_BUDGET ? GLP_FR : GLP_UP, 0,
                   reins_programme_bound(programme, programme->budget_row, request->k));
  glp_set_col_bnds(self->lp, excess_column(self), request->penalty > 0 ? GLP_LO : GLP_FX, 0, 0);
  for (guint column = 0; column < programme->n_columns; column++) {
    ReinsColumnFixing fixing = reins_lp_request_fixing(request, column);
    glp_set_col_bnds(self->lp, (int)column + 1, fixing == REINS_COLUMN_FREE ? GLP_DB : GLP_FX,
                     fixing == REINS_COLUMN_AT_1, 1);
  }
}

/* Returns the power of two by which the weights were multiplied. The simplex method has absolute
 * tolerances, and glp_exact() rounds every number that is not an integer to nine digits. */
static int
set_objective(ReinsRelaxation *self, const ReinsLpRequest *request, gboolean as_integers)
{
  const ReinsProgramme *programme = self->programme;
  double least = DBL_MAX, most = request->penalty;
  for (guint column = programme->first_link_column; column < programme->n_columns; column++) {
    double weight = (double)reins_lp_request_weight(request, programme, column);
    most = MAX(most, weight);
    least = weight > 0 ? MIN(least, weight) : least;
  }
  int shift = 0;
  if (most > 0)
    shift = as_integers ? MIN(DBL_MANT_DIG - ilogb(least), LARGEST_EXPONENT - ilogb(most))
                        : SIMPLEX_EXPONENT - ilogb(most);
  /* The edges too, since a refinement gives them costs. */
  for (guint column = 0; column < programme->n_columns; column++) {
    double weight = ldexp((double)reins_lp_request_weight(request, programme, column), shift);
    weight = as_integers ? ceil(weight) : weight;
    glp_set_obj_coef(self->lp, (int)column + 1,
                     column < programme->first_z_column ? weight : -weight);
  }
  glp_set_obj_coef(self->lp, excess_column(self), ldexp(request->penalty, shift));
  return shift;
}

static int
run_simplex(ReinsRelaxation *self, int method)
{
  glp_smcp options;
  glp_init_smcp(&options);
  options.meth = method;
  options.msg_lev = GLP_MSG_ON;
  options.out_frq = POLL_MILLISECONDS;
  self->may_escape = TRUE;
  int code = glp_simplex(self->lp, &options);
  self->may_escape = FALSE;
  return code;
}

/* In slices, because a jump out of it would leak its rational numbers. */
static int
run_exact(ReinsRelaxation *self)
{
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_OFF;
  options.tm_lim = EXACT_SLICE_MILLISECONDS;
  for (;;) {
    int iterations = glp_get_it_cnt(self->lp);
    int code = glp_exact(self->lp, &options);
    if (code != GLP_ETMLIM)
      return code;
    escape_if_stopped(self);
    if (glp_get_it_cnt(self->lp) == iterations)
      options.tm_lim *= 2;
  }
}

static void
add_duals(ReinsRelaxation *self, int shift)
{
  long double unit = ldexpl(1, -shift);
  for (guint row = 0; row < self->programme->n_rows; row++)
    self->solution.duals[row] += unit * glp_get_row_dual(self->lp, (int)row + 1);
}

/* Iterative refinement (Gleixner, Steffy and Wolter, 2016). Takes the duals out of the objective
 * and cuts what is left down to a small size, so that the next solve sees the costs that this one's
 * tolerances hid. A large reduced cost keeps its sign, which is all that matters of it. */
static void
set_refined_objective(ReinsRelaxation *self, const ReinsLpRequest *request, int shift)
{
  const ReinsProgramme *programme = self->programme;
  long double *duals = self->solution.duals;
  long double scale = ldexpl(1, shift), most = ldexp(1, SIMPLEX_EXPONENT);
  for (guint row = programme->first_tail_row; row < programme->n_rows; row++)
    duals[row] = MIN(duals[row] + most / scale / (2 * REINS_MOST_COLUMN_ENTRIES), 0);
  for (guint column = 0; column <= programme->n_columns; column++) {
    poll_at(self, column);
    long double reduced = scale * (column < programme->n_columns
                                       ? reins_reduced_cost(programme, request, duals, column)
                                       : request->penalty + duals[programme->budget_row]);
    glp_set_obj_coef(self->lp, (int)column + 1, (double)CLAMP(reduced, -most, most));
  }
}

static double
objective_value(const ReinsRelaxation *self, const ReinsLpRequest *request)
{
  const ReinsProgramme *programme = self->programme;
  long double value =
      reins_lp_request_constant(request, programme) + request->penalty * self->solution.excess;
  for (guint column = programme->first_link_column; column < programme->n_columns; column++) {
    double share = self->solution.values[column];
    value += reins_lp_request_weight(request, programme, column) *
             (column < programme->first_z_column ? share : 1 - share);
  }
  return (double)value;
}

static double
prove_bound(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  reins_correct_duals(self->programme, request, self->solution.duals);
  return reins_prove_bound(self->programme, request, self->solution.duals);
}

static gboolean
is_precise(const ReinsLpSolution *solution, const ReinsLpRequest *request)
{
  return solution->value - solution->bound <=
         MAX(REFINEMENT_GAP * solution->value, request->precision);
}

static void
read_solution(ReinsRelaxation *self, const ReinsLpRequest *request, int shift)
{
  ReinsLpSolution *solution = &self->solution;
  for (guint column = 0; column < self->programme->n_columns; column++)
    solution->values[column] = glp_get_col_prim(self->lp, (int)column + 1);
  solution->excess = glp_get_col_prim(self->lp, excess_column(self));
  solution->value = objective_value(self, request);
  add_duals(self, shift);
  solution->bound = request->exact ? solution->value : prove_bound(self, request);
}

static void
refine(ReinsRelaxation *self, const ReinsLpRequest *request, int shift)
{
  const ReinsLpSolution *solution = &self->solution;
  for (guint i = 0; i < MOST_REFINEMENTS && !is_precise(solution, request); i++) {
    /* What is cut off must stay well above what is still to be gained. */
    int room = SIMPLEX_EXPONENT - REFINEMENT_MARGIN_BITS - ilogb(solution->value - solution->bound);
    if (room <= shift)
      return;
    shift = MIN(shift + REFINEMENT_BITS, room);
    set_refined_objective(self, request, shift);
    if (run_simplex(self, GLP_PRIMAL) != 0 || glp_get_status(self->lp) != GLP_OPT)
      return;
    read_solution(self, request, shift);
  }
}

/* Whether the duals, as a ray in either direction, prove that there is no solution. */
static gboolean
prove_infeasible(ReinsRelaxation *self, const ReinsLpRequest *request, const double *ray)
{
  for (int sign = 1; sign >= -1; sign -= 2) {
    for (guint row = 0; row < self->programme->n_rows; row++)
      self->solution.duals[row] = sign * ray[row];
    reins_correct_duals(self->programme, request, self->solution.duals);
    if (reins_prove_infeasible(self->programme, request, self->solution.duals))
      return TRUE;
  }
  return FALSE;
}

/* The dual simplex method names a basic variable that it could not bring within its bounds. That
 * variable's row of the inverse is the ray. */
static gboolean
confirm_infeasible(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  int n_rows = (int)self->programme->n_rows, culprit = glp_get_unbnd_ray(self->lp);
  if (culprit == 0 || !glp_bf_exists(self->lp))
    return FALSE;
  int place = culprit <= n_rows ? glp_get_row_bind(self->lp, culprit)
                                : glp_get_col_bind(self->lp, culprit - n_rows);
  if (place == 0)
    return FALSE;
  double *ray = glp_alloc(n_rows + 1, sizeof(double));
  for (int row = 0; row <= n_rows; row++)
    ray[row] = row == place;
  glp_btran(self->lp, ray);
  gboolean proven = prove_infeasible(self, request, ray + 1);
  glp_free(ray);
  return proven;
}

static void
take_over_basis(ReinsRelaxation *self)
{
  const ReinsSimplexProblem *problem = reins_sparse_relaxation_get_problem(self->sparse);
  for (guint row = 0; row < problem->n_rows; row++)
    glp_set_row_stat(self->lp, (int)row + 1, GLP_NU);
  for (guint column = 0; column < self->programme->n_columns; column++)
    glp_set_col_stat(self->lp, (int)column + 1, problem->values[column] > 0 ? GLP_NU : GLP_NL);
  for (guint row = 0; row < problem->n_rows; row++) {
    guint basic = problem->basic[row];
    if (basic < self->programme->n_columns)
      glp_set_col_stat(self->lp, (int)basic + 1, GLP_BS);
    else
      glp_set_row_stat(self->lp, (int)(basic - self->programme->n_columns) + 1, GLP_BS);
  }
}

static ReinsLpOutcome
solve_unguarded(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  escape_if_stopped(self);
  gboolean resumed = !self->lp && self->basis;
  if (!self->lp)
    load_matrix(self);
  set_bounds(self, request);
  if (resumed)
    reins_basis_restore(self->basis, self->programme, self->lp);
  if (self->sparse && !request->exact)
    take_over_basis(self);
  int shift = set_objective(self, request, FALSE);
  int code = run_simplex(self, resumed || request->penalty > 0 ? GLP_PRIMAL : GLP_DUALP);
  if (code != 0 ||
      (glp_get_status(self->lp) != GLP_OPT && glp_get_status(self->lp) != GLP_NOFEAS)) {
    glp_std_basis(self->lp);
    code = run_simplex(self, GLP_PRIMAL);
  }
  gboolean doubted =
      code == 0 && glp_get_status(self->lp) == GLP_NOFEAS && !confirm_infeasible(self, request);
  if (code == 0 && (request->exact || doubted)) {
    shift = set_objective(self, request, TRUE);
    code = run_exact(self);
  }

  int status = glp_get_status(self->lp);
  if (code != 0 || status != GLP_OPT) {
    g_snprintf(self->complaint, sizeof self->complaint, "code %d, status %d", code, status);
    return code == 0 && status == GLP_NOFEAS ? REINS_LP_INFEASIBLE : REINS_LP_FAILED;
  }
  memset(self->solution.duals, 0, self->programme->n_rows * sizeof(long double));
  read_solution(self, request, shift);
  if (!request->exact)
    refine(self, request, shift);
  if (self->basis)
    reins_basis_save(self->basis, self->programme, self->lp);
  return REINS_LP_SOLVED;
}

static ReinsLpOutcome
solve_by_glpk(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  self->solution.is_cut_short = FALSE;
  glp_term_hook(on_output, self);
  glp_error_hook(on_fatal_error, self);
  switch (setjmp(self->escape)) {
  case 0:
    return solve_unguarded(self, request);
  case REINS_LP_STOPPED:
    return REINS_LP_STOPPED;
  default:
    return REINS_LP_FAILED;
  }
}

/* REINS_LP_FAILED where its result proves too little. */
static ReinsLpOutcome
solve_sparse(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  ReinsLpSolution *solution = &self->solution;
  const ReinsSimplexProblem *problem = reins_sparse_relaxation_get_problem(self->sparse);
  ReinsSimplexOutcome outcome =
      reins_sparse_relaxation_solve(self->sparse, request, self->progress);
  if (outcome == REINS_SIMPLEX_STOPPED || outcome == REINS_SIMPLEX_STUCK)
    return outcome == REINS_SIMPLEX_STOPPED ? REINS_LP_STOPPED : REINS_LP_FAILED;
  if (outcome == REINS_SIMPLEX_INFEASIBLE)
    return prove_infeasible(self, request, problem->duals) ? REINS_LP_INFEASIBLE : REINS_LP_FAILED;

  for (guint row = 0; row < problem->n_rows; row++)
    solution->duals[row] = problem->duals[row];
  solution->bound = prove_bound(self, request);
  solution->is_cut_short = outcome == REINS_SIMPLEX_ABOVE_LIMIT;
  if (solution->is_cut_short)
    return solution->bound > request->enough ? REINS_LP_SOLVED : REINS_LP_FAILED;
  memcpy(solution->values, problem->values, self->programme->n_columns * sizeof(double));
  solution->value = objective_value(self, request);
  return is_precise(solution, request) ? REINS_LP_SOLVED : REINS_LP_FAILED;
}

ReinsLpOutcome
reins_relaxation_solve(ReinsRelaxation *self, const ReinsLpRequest *request)
{
  ReinsLpOutcome outcome =
      self->sparse && !request->exact ? solve_sparse(self, request) : REINS_LP_FAILED;
  self->is_by_glpk = outcome == REINS_LP_FAILED;
  return self->is_by_glpk ? solve_by_glpk(self, request) : outcome;
}

gboolean
reins_relaxation_estimate_rises(ReinsRelaxation *self, guint column, double rises[2])
{
  return !self->is_by_glpk && reins_sparse_relaxation_estimate_rises(self->sparse, column, rises);
}

const ReinsLpSolution *
reins_relaxation_get_solution(const ReinsRelaxation *self)
{
  return &self->solution;
}

void
reins_relaxation_get_error(const ReinsRelaxation *self, GError **error)
{
  g_autofree char *complaint = g_strchomp(g_utf8_make_valid(self->complaint, -1));
  reins_fail(error, REINS_ERROR_SOLVER, _("GLPK failed: %s"), complaint);
}
