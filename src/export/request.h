/* What is exported: a system, a question, and whatever has been worked out for them so far.
 * One thread uses a subject at a time. Copies are cheap, and share what has been worked out. */
#pragma once

#include "export/options.h"
#include "solve/curve.h"
#include "teach/highlight.h"
#include "teach/views/solved-programme.h"

#define REINS_N_PANELS 3

typedef struct {
  ReinsSystem *system;
  ReinsQuestion question;
  gboolean has_question;         /* without one, no link is chosen; its method still counts */
  guint panel_k;                 /* of a comparison; REINS_NONE for halfway between P1 and P2 */
  ReinsWorkingPart working_part; /* of the programme */
  ReinsHighlight *highlight;     /* of a lesson, or NULL */

  /* Each is NULL until it is needed, and may be supplied. */
  ReinsAnalysis *analysis;
  ReinsGeometry *geometry;
  ReinsAnswer *answer;
  ReinsAnswer *panels[REINS_N_PANELS];
  ReinsCurve *curve;
} ReinsSubject;

ReinsSubject *reins_subject_new(const ReinsSystem *system);
ReinsSubject *reins_subject_copy(const ReinsSubject *self);
void reins_subject_free(ReinsSubject *self);

/* Analyses and solves as far as @options need. As in reins_solve(), a stop while solving is not an
 * error: the subject then keeps an answer that is not proven. */
gboolean reins_subject_solve(ReinsSubject *self, const ReinsExportOptions *options,
                             ReinsProgress *progress, GError **error);
/* After solving: the answer that @options show, or NULL. */
const ReinsAnswer *reins_subject_answer(const ReinsSubject *self,
                                        const ReinsExportOptions *options);
/* After solving: the worst status among the answers that @options show. */
ReinsStatus reins_subject_status(const ReinsSubject *self, const ReinsExportOptions *options);

/* Solves and lays out all that composing needs, and refuses where there is nothing to export.
 * @warnings may be NULL. */
gboolean reins_subject_prepare(ReinsSubject *self, const ReinsExportOptions *options,
                               GPtrArray *warnings, ReinsProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSubject, reins_subject_free)
