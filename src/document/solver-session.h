/* What is known about a document's system: its analysis, the answer to the current question, and
 * the trade-off curve. Each is NULL from the edit that outdates it until the new one is ready, so
 * nothing stale can be read. Moving things outdates nothing.
 *
 * Signals, none with arguments: "changed" when the analysis, the question or the answer does, and
 * "curve-changed". */
#pragma once

#include "document/document.h"
#include "document/job.h"
#include "solve/curve.h"
#include "solve/solve.h"

#define REINS_TYPE_STUDY (reins_study_get_type())
G_DECLARE_FINAL_TYPE(ReinsStudy, reins_study, REINS, STUDY, GObject)

/* It asks P2 at first. Dispose of it to stop its work at once. */
ReinsStudy *reins_study_new(ReinsDocument *document);

const ReinsQuestion *reins_study_get_question(ReinsStudy *self);
/* Asking the same question again restarts a solve that was stopped. */
void reins_study_ask(ReinsStudy *self, const ReinsQuestion *question);

const ReinsAnalysis *reins_study_get_analysis(ReinsStudy *self);
const ReinsAnswer *reins_study_get_answer(ReinsStudy *self);
/* Why there is no answer although nothing is running, or NULL. */
const GError *reins_study_get_error(ReinsStudy *self);
const ReinsCurve *reins_study_get_curve(ReinsStudy *self);

/* The analysis or the solve that is running, or NULL. */
ReinsJob *reins_study_get_job(ReinsStudy *self);
/* The same for the curve, which starts once there is an answer. */
ReinsJob *reins_study_get_curve_job(ReinsStudy *self);
