#include "document/solver-work.h"
#include "document/wish.h"
#include "formats/equations/equations.h"
#include "solve/question-json.h"

static const ReinsQuestion usual_wish = {.problem = REINS_P2, .k = 3, .guarantee = REINS_MODEL};

G_DEFINE_FINAL_TYPE(ReinsSolverSession, reins_solver_session, G_TYPE_OBJECT)

static gboolean
curve_is_unfinished(ReinsSolverSession *self)
{
  if (self->curve_job)
    return reins_progress_stopped(reins_job_get_progress(self->curve_job));
  return self->curve_error || (self->curve && self->curve->status == REINS_STOPPED);
}

/* The points of a stopped curve must stay while the user moves along them. */
static gboolean
moves_along_curve(ReinsSolverSession *self, const ReinsQuestion *old)
{
  const ReinsQuestion *question = &self->question;
  if (!self->curve || !reins_question_takes_k(question))
    return FALSE;
  gboolean is_new = old->problem != question->problem || old->k != question->k;
  return is_new && question->k >= self->curve->first_k &&
         question->k - self->curve->first_k < self->curve->n_points;
}

static void
forget_everything(ReinsSolverSession *self)
{
  reins_solver_forget_analyses(self);
  g_clear_pointer(&self->system, reins_system_unref);
  self->side = REINS_ACTUATORS;
  memset(self->has_side, 0, sizeof self->has_side);
}

static void
follow_sides(ReinsSolverSession *self)
{
  gboolean had_outputs = self->has_side[REINS_SENSORS], gains[REINS_N_SIDES];
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    gboolean has_side = reins_system_has_kind(self->system, reins_sides[side].terminal);
    gains[side] = has_side && !self->has_side[side];
    self->has_side[side] = has_side;
  }
  if (gains[REINS_ACTUATORS] != gains[REINS_SENSORS])
    self->side = gains[REINS_SENSORS] ? REINS_SENSORS : REINS_ACTUATORS;
  else if (had_outputs && !self->has_side[REINS_SENSORS])
    self->side = REINS_ACTUATORS;
}

static const ReinsTask *
task_of(ReinsSolverSession *self)
{
  return self->system ? reins_system_task(self->system) : NULL;
}

static gboolean
has_same_task(ReinsSolverSession *self, const ReinsSystem *system)
{
  const ReinsTask *old = task_of(self), *task = reins_system_task(system);
  return old && task ? reins_task_asks_same(old, task) : old == task;
}

/* A guarantee was chosen for one model, so it does not carry over to the next document. */
static void
recall_wish(ReinsSolverSession *self)
{
  guint k = self->wish.k;
  self->wish.guarantee = usual_wish.guarantee;
  reins_question_recall(self->system, &self->wish, &self->side, NULL);
  if (!reins_question_takes_k(&self->wish))
    self->wish.k = k;
}

/* The question stays as it is when the exercise ends. */
static void
follow_task(ReinsSolverSession *self)
{
  const ReinsTask *task = task_of(self);
  if (!task)
    return;
  self->side = task->side;
  ReinsQuestion asked = reins_wish_settle(&self->wish, self->system->model != NULL);
  reins_wish_follow(&self->wish, &asked, &task->question);
}

static gboolean
has_equations(const ReinsSystem *system)
{
  return reins_system_get_property(system, REINS_EQUATIONS_PROPERTY) != NULL;
}

static void
on_document_changed(ReinsSolverSession *self)
{
  if (!self->document)
    return;
  const ReinsSystem *system = reins_document_get_system(self->document);
  if (self->system && reins_system_same_structure(self->system, system) &&
      has_same_task(self, system) && has_equations(self->system) == has_equations(system))
    return;
  gboolean is_new = !self->system;
  reins_solver_forget_analyses(self);
  g_clear_pointer(&self->system, reins_system_unref);
  self->system = reins_system_ref(system);
  follow_sides(self);
  if (is_new)
    recall_wish(self);
  follow_task(self);
  self->has_model &= system->model != NULL;
  reins_solver_settle_question(self);
  reins_solver_start_analysing(self);
}

static void
reins_solver_session_dispose(GObject *object)
{
  ReinsSolverSession *self = REINS_SOLVER_SESSION(object);
  forget_everything(self);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(reins_solver_session_parent_class)->dispose(object);
}

static void
reins_solver_session_class_init(ReinsSolverSessionClass *class)
{
  static const char *const names[] = {"changed", "curve-changed", "improved", "asked"};
  G_OBJECT_CLASS(class)->dispose = reins_solver_session_dispose;
  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    g_signal_new(names[i], REINS_TYPE_SOLVER_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void
reins_solver_session_init(ReinsSolverSession *self)
{
  self->wish = usual_wish;
  self->question = reins_wish_settle(&self->wish, FALSE);
}

ReinsSolverSession *
reins_solver_session_new(ReinsDocument *document)
{
  ReinsSolverSession *self = g_object_new(REINS_TYPE_SOLVER_SESSION, NULL);
  self->document = g_object_ref(document);
  /* The solver session must hear of an edit before any view does, so it is made before them. */
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "replaced", G_CALLBACK(forget_everything), self,
                          G_CONNECT_SWAPPED);
  on_document_changed(self);
  return self;
}

ReinsSide
reins_solver_session_get_side(ReinsSolverSession *self)
{
  return self->side;
}

void
reins_solver_session_set_side(ReinsSolverSession *self, ReinsSide side)
{
  if (!self->system || side == self->side || task_of(self))
    return;
  g_autoptr(ReinsAnalysis) left = g_steal_pointer(&self->analysis);
  ReinsAnalysis *wanted = g_steal_pointer(&self->other_analysis);
  reins_solver_forget_analyses(self);
  self->side = side;
  g_signal_emit_by_name(self, "asked");
  if (wanted)
    reins_solver_take_analyses(self, wanted,
                               self->has_side[left->side] ? g_steal_pointer(&left) : NULL);
  else
    reins_solver_start_analysing(self);
}

gboolean
reins_solver_session_has_side(ReinsSolverSession *self, ReinsSide side)
{
  return self->has_side[side];
}

const ReinsQuestion *
reins_solver_session_get_question(ReinsSolverSession *self)
{
  return &self->question;
}

void
reins_solver_session_ask(ReinsSolverSession *self, const ReinsQuestion *question)
{
  if (!self->system)
    return;
  ReinsQuestion old = self->question;
  if (!task_of(self))
    reins_wish_follow(&self->wish, &old, question);
  reins_solver_settle_question(self);
  ReinsQuestion on_same_curve = reins_question_for(&old, self->question.problem, self->question.k);
  if (self->question.guarantee != old.guarantee || self->question.horizon != old.horizon)
    reins_solver_forget_verdicts(self);
  if (!reins_question_equal(&self->question, &on_same_curve) ||
      (curve_is_unfinished(self) && !moves_along_curve(self, &old)))
    reins_solver_forget_curve(self);
  g_signal_emit_by_name(self, "asked");
  if (!self->analysis && self->job) {
    reins_solver_announce(self);
    return;
  }
  reins_solver_forget_answer(self);
  if (self->analysis)
    reins_solver_start_solving(self);
  else
    reins_solver_start_analysing(self);
}

gboolean
reins_solver_session_has_model(ReinsSolverSession *self)
{
  return self->has_model;
}

const char *
reins_solver_session_get_why_no_model(ReinsSolverSession *self)
{
  return self->why_no_model;
}

/* Whether a document with no question would open as it is now. */
static gboolean
asks_the_usual(ReinsSolverSession *self)
{
  gboolean has_only_outputs = self->has_side[REINS_SENSORS] && !self->has_side[REINS_ACTUATORS];
  return reins_question_equal(&self->wish, &usual_wish) &&
         (self->side == REINS_SENSORS) == has_only_outputs;
}

ReinsSystem *
reins_solver_session_remember(ReinsSolverSession *self, const ReinsSystem *drawing)
{
  if (reins_system_task(drawing) ||
      (asks_the_usual(self) && !reins_system_get_property(drawing, REINS_QUESTION_PROPERTY)))
    return reins_system_ref(drawing);
  ReinsSystem *copy = reins_system_copy(drawing);
  reins_question_remember(copy, &self->wish, self->side);
  return copy;
}

void
reins_solver_session_retry_curve(ReinsSolverSession *self)
{
  if (!curve_is_unfinished(self))
    return;
  reins_solver_forget_curve(self);
  reins_solver_start_tracing(self);
  g_signal_emit_by_name(self, "curve-changed");
}

void
reins_solver_session_conceal(ReinsSolverSession *self, gboolean concealed)
{
  if (self->is_concealed == concealed)
    return;
  self->is_concealed = concealed;
  reins_solver_announce(self);
}

gboolean
reins_solver_session_is_concealed(ReinsSolverSession *self)
{
  return self->is_concealed || task_of(self);
}

const ReinsAnalysis *
reins_solver_session_get_analysis(ReinsSolverSession *self)
{
  return self->analysis;
}

const ReinsVerdict *
reins_solver_session_get_verdict(ReinsSolverSession *self, ReinsSide side)
{
  return self->verdicts[side];
}

ReinsOutlook
reins_solver_session_get_outlook(ReinsSolverSession *self, ReinsSide side)
{
  const ReinsVerdict *verdict = self->verdicts[side];
  const ReinsAnalysis *analysis = side == self->side ? self->analysis : self->other_analysis;
  const ReinsAnswer *answer = self->answer ? self->answer : self->best_so_far;
  if (self->is_refused[side])
    return REINS_OUTLOOK_REFUSED;
  if (!verdict || verdict->holds)
    return verdict ? REINS_OUTLOOK_WORKS : REINS_OUTLOOK_UNKNOWN;
  if (!reins_aim_more_can_hurt(&verdict->aim, &self->question, analysis->digraph))
    return REINS_OUTLOOK_FAILS;
  if (side != self->side || !answer || (answer->status == REINS_STOPPED && !answer->selection))
    return REINS_OUTLOOK_OPEN;
  return answer->status == REINS_UNCONTROLLABLE ? REINS_OUTLOOK_FAILS : REINS_OUTLOOK_WORKS;
}

const ReinsAnswer *
reins_solver_session_get_answer(ReinsSolverSession *self)
{
  return reins_solver_session_is_concealed(self) ? NULL : self->answer;
}

const ReinsAnswer *
reins_solver_session_get_best(ReinsSolverSession *self)
{
  return reins_solver_session_is_concealed(self) ? NULL
         : self->answer                          ? self->answer
                                                 : self->best_so_far;
}

const ReinsAnswer *
reins_solver_session_peek_answer(ReinsSolverSession *self)
{
  return self->answer;
}

const GError *
reins_solver_session_get_error(ReinsSolverSession *self)
{
  return self->error;
}

const ReinsCurve *
reins_solver_session_get_curve(ReinsSolverSession *self)
{
  return reins_solver_session_is_concealed(self) ? NULL : self->curve;
}

const GError *
reins_solver_session_get_curve_error(ReinsSolverSession *self)
{
  return self->curve_error;
}

ReinsJob *
reins_solver_session_get_job(ReinsSolverSession *self)
{
  return self->job;
}

ReinsJob *
reins_solver_session_get_curve_job(ReinsSolverSession *self)
{
  return self->curve_job;
}
