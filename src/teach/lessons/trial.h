/* Comments on the links that a student has chosen, without giving away those of the answer. */
#pragma once

#include "solve/judgement.h"
#include "teach/highlight.h"

typedef struct {
  ReinsTrialStanding standing;
  guint count;
  double cost;
  const char *headline;
  char *text;  /* why not, or how far from the optimum */
  char *score; /* its count and cost and, on a second line, the optimum's */
  ReinsHighlight *highlight;
} ReinsTrial;

/* The arguments are those of reins_judgement_new(). NULL if it was stopped. */
ReinsTrial *reins_trial_new(const ReinsAnalysis *analysis, const guint8 *chosen,
                            const ReinsAnswer *answer, ReinsProgress *progress);
void reins_trial_free(ReinsTrial *self);

/* A copy of @system in which the links that are not @chosen are switched off. */
ReinsSystem *reins_trial_system(const ReinsSystem *system, const guint8 *chosen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsTrial, reins_trial_free)
