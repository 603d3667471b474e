/* How a set of links that someone proposes compares with the answer to a question. */
#pragma once

#include "solve/answer.h"

typedef enum {
  REINS_TRIAL_FAILS,    /* the links do not control the system */
  REINS_TRIAL_TOO_MANY, /* they do, with more than k */
  REINS_TRIAL_CONTROLS, /* they do, and the optimum is better or not known */
  REINS_TRIAL_OPTIMAL,  /* by the problem's own objective, without its tie rule */
  REINS_TRIAL_FRAGILE,  /* they control it, but do not survive the loss that the question names */
} ReinsTrialStanding;

typedef struct {
  ReinsTrialStanding standing;
  ReinsScore score;              /* with the costs of their inputs */
  ReinsItem fatal_loss;          /* where fragile: a link or an input that the rest cannot spare */
  ReinsControllability *verdict; /* with those links alone */
} ReinsJudgement;

/* @proposed has a byte for each arc; edges and links that are switched off do not count, and
 * required links always do. @answer may be NULL, or not optimal. It takes one maximum matching.
 * NULL if it was stopped. */
ReinsJudgement *reins_judgement_new(const ReinsSystem *system, const guint8 *proposed,
                                    const ReinsAnswer *answer, ReinsProgress *progress);
void reins_judgement_free(ReinsJudgement *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsJudgement, reins_judgement_free)
