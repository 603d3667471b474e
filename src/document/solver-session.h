/* What is known about one side of a document's system: its analysis, and for the current
 * question the verdict on all the links, the answer and the trade-off curve. Each is NULL from the
 * edit that outdates it until the new one is ready, so nothing stale can be read. Moving things
 * outdates nothing.
 *
 * While a student is to find the answer, it is concealed: the answer and the curve are NULL, so no
 * view can show them. An exercise conceals it, and fixes the side and the question.
 *
 * Signals, none with arguments: "changed" when the side, the analysis, the question, a verdict, the
 * answer or its concealment does, "curve-changed", and "improved" when a search has a better
 * selection or bound. "asked" comes when the user sets the side or the question. */
#pragma once

#include "document/document.h"
#include "document/job.h"
#include "solve/curve.h"
#include "solve/solve.h"

#define REINS_TYPE_SOLVER_SESSION (reins_solver_session_get_type())
G_DECLARE_FINAL_TYPE(ReinsSolverSession, reins_solver_session, REINS, SOLVER_SESSION, GObject)

/* Whether some selection has the guarantee. */
typedef enum {
  REINS_OUTLOOK_UNKNOWN, /* there is no verdict yet */
  REINS_OUTLOOK_REFUSED, /* there can be none */
  REINS_OUTLOOK_WORKS,
  REINS_OUTLOOK_FAILS,
  REINS_OUTLOOK_OPEN, /* all the links together fail, but fewer may work */
} ReinsOutlook;

/* It asks P2 at first, and then what each new document remembers. Dispose of it to stop its work at
 * once. */
ReinsSolverSession *reins_solver_session_new(ReinsDocument *document);

/* The side changes by itself to one that alone gains its first input or output, as on opening a
 * file, and back to the actuators when the last output goes. */
ReinsSide reins_solver_session_get_side(ReinsSolverSession *self);
void reins_solver_session_set_side(ReinsSolverSession *self, ReinsSide side);
/* Whether the system has an input, or for the sensors an output. */
gboolean reins_solver_session_has_side(ReinsSolverSession *self, ReinsSide side);

/* Whether the system is its equations, and Reins can judge those. */
gboolean reins_solver_session_has_model(ReinsSolverSession *self);
/* Where it has equations all the same: why not, with no full stop. Else NULL. */
const char *reins_solver_session_get_why_no_model(ReinsSolverSession *self);

/* It is about the model while there is one, unless the user has chosen the pattern. */
const ReinsQuestion *reins_solver_session_get_question(ReinsSolverSession *self);
/* Asking the same question again restarts a solve that was stopped. A curve that was stopped or
 * failed starts again too, unless @question is another of its points. */
void reins_solver_session_ask(ReinsSolverSession *self, const ReinsQuestion *question);
/* @drawing, with the side and the question in it, for a file or a draft. Asking is no edit, so the
 * document's own system keeps those that it came with. */
ReinsSystem *reins_solver_session_remember(ReinsSolverSession *self, const ReinsSystem *drawing);
/* Starts a stopped or failed curve again, and leaves the answer alone. */
void reins_solver_session_retry_curve(ReinsSolverSession *self);

/* For a lesson. That of an exercise stays concealed. */
void reins_solver_session_conceal(ReinsSolverSession *self, gboolean concealed);
gboolean reins_solver_session_is_concealed(ReinsSolverSession *self);

const ReinsAnalysis *reins_solver_session_get_analysis(ReinsSolverSession *self);
/* For the side at hand, or for the other where the system has it. It is never concealed. */
const ReinsVerdict *reins_solver_session_get_verdict(ReinsSolverSession *self, ReinsSide side);
ReinsOutlook reins_solver_session_get_outlook(ReinsSolverSession *self, ReinsSide side);
const ReinsAnswer *reins_solver_session_get_answer(ReinsSolverSession *self);
/* The answer even while it is concealed, for judging a student's links. */
const ReinsAnswer *reins_solver_session_peek_answer(ReinsSolverSession *self);
/* The answer or, while a long search for it runs, the best so far as a stopped one. */
const ReinsAnswer *reins_solver_session_get_best(ReinsSolverSession *self);
/* Why there is no answer although nothing is running, or NULL. */
const GError *reins_solver_session_get_error(ReinsSolverSession *self);
const ReinsCurve *reins_solver_session_get_curve(ReinsSolverSession *self);
/* Why the curve failed, or NULL. */
const GError *reins_solver_session_get_curve_error(ReinsSolverSession *self);

/* The analysis, the verdict or the solve that is running, or NULL. */
ReinsJob *reins_solver_session_get_job(ReinsSolverSession *self);
/* The same for the curve, which starts once there is an answer. */
ReinsJob *reins_solver_session_get_curve_job(ReinsSolverSession *self);
