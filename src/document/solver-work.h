/* The inside of a solver session, and the jobs that fill it: the analyses, then the verdicts, the
 * answer and the curve. Each starts the next. */
#pragma once

#include "document/solver-session.h"

struct _ReinsSolverSession {
  GObject parent;
  ReinsDocument *document;
  ReinsSystem *system; /* with the structure that everything below is about */
  ReinsSide side;
  gboolean has_side[REINS_N_SIDES];
  ReinsQuestion wish;     /* see document/wish.h */
  ReinsQuestion question; /* what that, or the task, comes to for this system */
  gboolean has_model;     /* that Reins can judge */
  char *why_no_model;
  ReinsAnalysis *analysis, *other_analysis;
  ReinsVerdict *verdicts[REINS_N_SIDES];
  gboolean is_refused[REINS_N_SIDES];
  ReinsAnswer *answer;
  ReinsInterim *interim; /* of the solve that is running */
  ReinsAnswer *best_so_far;
  guint interim_source;
  ReinsCurve *curve;
  GError *error, *curve_error;
  ReinsJob *job, *other_job, *curve_job;
  gboolean is_concealed; /* by a lesson */
  gboolean is_quiet;     /* while a change is under way, which is announced once at its end */
};

void reins_solver_announce(ReinsSolverSession *self);
/* Makes the question follow the wish, or the task. */
void reins_solver_settle_question(ReinsSolverSession *self);

void reins_solver_start_analysing(ReinsSolverSession *self);
void reins_solver_take_analyses(ReinsSolverSession *self, ReinsAnalysis *analysis,
                                ReinsAnalysis *other);
/* Judges first, where there is no verdict. */
void reins_solver_start_solving(ReinsSolverSession *self);
void reins_solver_start_tracing(ReinsSolverSession *self);

/* With all that follows from them. */
void reins_solver_forget_analyses(ReinsSolverSession *self);
void reins_solver_forget_verdicts(ReinsSolverSession *self);
void reins_solver_forget_answer(ReinsSolverSession *self);
void reins_solver_forget_curve(ReinsSolverSession *self);
