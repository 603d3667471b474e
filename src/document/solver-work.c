#include "document/solver-work.h"

#include "base/error.h"
#include "document/wish.h"
#include "formats/equations/equations.h"

#include <glib/gi18n.h>

/* The analysis of this many vertices and arcs takes about a millisecond. */
#define MOST_FOR_INSTANT_ANALYSIS 20000
/* A solve this small usually ends within the wait, and the highlight then never blinks. */
#define MOST_FOR_HURRY 400
#define HURRY_MILLISECONDS 8
#define INTERIM_MILLISECONDS 400

typedef struct {
  ReinsAnalysis *analysis;
  ReinsQuestion question;
  /* For a solve. */
  ReinsVerdict *verdict;
  ReinsInterim *interim;
} Request;

typedef struct {
  ReinsSystem *system;
  ReinsSide side;
  gboolean has_other;
  ReinsAnalysis *analysis, *other_analysis;
} Analyses;

static Request *
request_new(ReinsSolverSession *self, const ReinsAnalysis *analysis)
{
  return g_memdup2(&(Request){reins_analysis_ref(analysis), self->question}, sizeof(Request));
}

static void
request_free(gpointer data)
{
  reins_analysis_unref(((Request *)data)->analysis);
  g_clear_pointer(&((Request *)data)->verdict, reins_verdict_unref);
  g_clear_pointer(&((Request *)data)->interim, reins_interim_unref);
  g_free(data);
}

void
reins_solver_announce(ReinsSolverSession *self)
{
  if (self->is_quiet)
    return;
  g_signal_emit_by_name(self, "changed");
  g_signal_emit_by_name(self, "curve-changed");
}

void
reins_solver_settle_question(ReinsSolverSession *self)
{
  const ReinsTask *task = reins_system_task(self->system);
  self->question = task ? task->question : reins_wish_settle(&self->wish, self->has_model);
}

static gpointer
trace_curve(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  return reins_curve_new(request->analysis, &request->question, progress, error);
}

static void
on_curve_traced(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsSolverSession *self = owner;
  self->curve = result ? reins_curve_ref(result) : NULL;
  self->curve_error = error ? g_error_copy(error) : NULL;
  if (!self->is_quiet)
    g_signal_emit_by_name(self, "curve-changed");
}

void
reins_solver_start_tracing(ReinsSolverSession *self)
{
  static const ReinsJobType type = {trace_curve, on_curve_traced, request_free,
                                    (GDestroyNotify)reins_curve_unref};
  reins_job_start(&self->curve_job, &type, request_new(self, self->analysis), self);
}

static gpointer
solve(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  return reins_solve_judged(request->analysis, &request->question, request->verdict,
                            request->interim, progress, error);
}

static gboolean
read_interim(gpointer data)
{
  ReinsSolverSession *self = data;
  ReinsAnswer *latest = reins_interim_take(self->interim);
  if (latest) {
    g_clear_pointer(&self->best_so_far, reins_answer_unref);
    self->best_so_far = latest;
    g_signal_emit_by_name(self, "improved");
  }
  return G_SOURCE_CONTINUE;
}

static Request *
watched_request_new(ReinsSolverSession *self)
{
  Request *request = request_new(self, self->analysis);
  self->interim = reins_interim_new();
  self->interim_source = g_timeout_add(INTERIM_MILLISECONDS, read_interim, self);
  request->verdict = reins_verdict_ref(self->verdicts[self->side]);
  request->interim = reins_interim_ref(self->interim);
  return request;
}

static void
forget_interim(ReinsSolverSession *self)
{
  g_clear_handle_id(&self->interim_source, g_source_remove);
  g_clear_pointer(&self->interim, reins_interim_unref);
  g_clear_pointer(&self->best_so_far, reins_answer_unref);
}

static void
on_solved(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsSolverSession *self = owner;
  forget_interim(self);
  self->answer = result ? reins_answer_ref(result) : NULL;
  self->error = error ? g_error_copy(error) : NULL;
  gboolean has_optimum = self->answer && (self->answer->status == REINS_OPTIMAL ||
                                          self->answer->status == REINS_INFEASIBLE);
  if (has_optimum && !self->curve && !self->curve_job && !self->curve_error)
    reins_solver_start_tracing(self);
  reins_solver_announce(self);
}

void
reins_solver_forget_answer(ReinsSolverSession *self)
{
  reins_job_abandon(&self->job);
  forget_interim(self);
  g_clear_pointer(&self->answer, reins_answer_unref);
  g_clear_error(&self->error);
}

void
reins_solver_forget_curve(ReinsSolverSession *self)
{
  reins_job_abandon(&self->curve_job);
  g_clear_pointer(&self->curve, reins_curve_unref);
  g_clear_error(&self->curve_error);
}

static void
search_for_answer(ReinsSolverSession *self)
{
  static const ReinsJobType type = {solve, on_solved, request_free,
                                    (GDestroyNotify)reins_answer_unref};
  reins_job_start(&self->job, &type, watched_request_new(self), self);
}

static gpointer
judge(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  return reins_judge(request->analysis, &request->question, NULL, progress, error);
}

static void
fall_back_on_pattern(ReinsSolverSession *self, const GError *why)
{
  self->has_model = FALSE;
  g_free(self->why_no_model);
  self->why_no_model = g_strdup(why->message);
  reins_solver_settle_question(self);
  reins_solver_forget_verdicts(self);
  reins_solver_start_solving(self);
}

static void
on_judged(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsSolverSession *self = owner;
  ReinsSide side = ((const Request *)input)->analysis->side;
  if (side == self->side && self->question.guarantee == REINS_MODEL &&
      g_error_matches(error, REINS_ERROR, REINS_ERROR_LIMIT) && !reins_system_task(self->system)) {
    fall_back_on_pattern(self, error);
    return;
  }
  self->verdicts[side] = result ? reins_verdict_ref(result) : NULL;
  self->is_refused[side] = error && error->domain == REINS_ERROR;
  if (side == self->side && result)
    search_for_answer(self);
  else if (side == self->side)
    self->error = g_error_copy(error);
  reins_solver_announce(self);
}

/* Theorem 1's verdict is in the analysis already. */
static void
start_judging(ReinsSolverSession *self, const ReinsAnalysis *analysis, ReinsJob **slot)
{
  static const ReinsJobType type = {judge, on_judged, request_free,
                                    (GDestroyNotify)reins_verdict_unref};
  if (!analysis || analysis->digraph->n_states == 0 || self->verdicts[analysis->side] || *slot)
    return;
  if (reins_question_has(&self->question, analysis->system, REINS_HAS_MATCHING, NULL)) {
    self->verdicts[analysis->side] = reins_judge_pattern(analysis);
    return;
  }
  reins_job_start(slot, &type, request_new(self, analysis), self);
  if (reins_system_size(self->system) <= MOST_FOR_HURRY)
    reins_job_hurry(slot, HURRY_MILLISECONDS / 2);
}

void
reins_solver_start_solving(ReinsSolverSession *self)
{
  gboolean was_quiet = self->is_quiet;
  self->is_quiet = TRUE;
  start_judging(self, self->other_analysis, &self->other_job);
  start_judging(self, self->analysis, &self->job);
  if (self->verdicts[self->side] && !self->job && !self->answer && !self->error)
    search_for_answer(self);
  if (reins_system_size(self->system) <= MOST_FOR_HURRY) {
    reins_job_hurry(&self->job, HURRY_MILLISECONDS);
    reins_job_hurry(&self->curve_job, HURRY_MILLISECONDS / 2);
  }
  self->is_quiet = was_quiet;
  reins_solver_announce(self);
}

static void
analyses_free(gpointer data)
{
  Analyses *self = data;
  reins_system_unref(self->system);
  g_clear_pointer(&self->analysis, reins_analysis_unref);
  g_clear_pointer(&self->other_analysis, reins_analysis_unref);
  g_free(self);
}

static gpointer
analyse(gpointer input, ReinsProgress *progress, GError **error)
{
  Analyses *self = input;
  self->analysis = reins_analysis_new_for_side(self->system, self->side, progress);
  if (self->analysis && self->has_other)
    self->other_analysis =
        reins_analysis_new_for_side(self->system, reins_side_opposite(self->side), progress);
  if (self->has_other ? !self->other_analysis : !self->analysis)
    reins_progress_check(progress, error);
  return NULL;
}

static void
look_for_model(ReinsSolverSession *self)
{
  g_autoptr(GError) why = NULL;
  self->has_model = reins_usual_guarantee(self->analysis, &why) == REINS_MODEL;
  if (why)
    self->why_no_model = g_strdup(why->message);
  else if (!self->has_model && reins_system_get_property(self->system, REINS_EQUATIONS_PROPERTY))
    self->why_no_model = g_strdup(_("The drawing was not made from the equations as they are now"));
  reins_solver_settle_question(self);
}

void
reins_solver_take_analyses(ReinsSolverSession *self, ReinsAnalysis *analysis, ReinsAnalysis *other)
{
  self->analysis = analysis;
  self->other_analysis = other;
  look_for_model(self);
  reins_solver_start_solving(self);
}

static void
on_analysed(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsSolverSession *self = owner;
  Analyses *analyses = input;
  if (error) {
    self->error = g_error_copy(error);
    reins_solver_announce(self);
    return;
  }
  reins_solver_take_analyses(self, g_steal_pointer(&analyses->analysis),
                             g_steal_pointer(&analyses->other_analysis));
}

void
reins_solver_start_analysing(ReinsSolverSession *self)
{
  static const ReinsJobType type = {analyse, on_analysed, analyses_free};
  Analyses *analyses = g_new0(Analyses, 1);
  *analyses = (Analyses){reins_system_ref(self->system), self->side,
                         self->has_side[reins_side_opposite(self->side)]};
  if (reins_system_size(self->system) <= MOST_FOR_INSTANT_ANALYSIS) {
    analyse(analyses, NULL, NULL);
    on_analysed(self, analyses, NULL, NULL);
    analyses_free(analyses);
  } else {
    reins_job_start(&self->job, &type, analyses, self);
    reins_solver_announce(self);
  }
}

void
reins_solver_forget_verdicts(ReinsSolverSession *self)
{
  reins_job_abandon(&self->other_job);
  memset(self->is_refused, 0, sizeof self->is_refused);
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
    g_clear_pointer(&self->verdicts[side], reins_verdict_unref);
}

void
reins_solver_forget_analyses(ReinsSolverSession *self)
{
  reins_solver_forget_verdicts(self);
  reins_solver_forget_answer(self);
  reins_solver_forget_curve(self);
  g_clear_pointer(&self->analysis, reins_analysis_unref);
  g_clear_pointer(&self->other_analysis, reins_analysis_unref);
  g_clear_pointer(&self->why_no_model, g_free);
}
