/* The guarantees about the user's own equations. `motion` needs a full rank along a general motion,
 * and `model` also that of the linearisation at the operating point. These are their parts. */
#pragma once

#include "analysis/ranks/rank.h"
#include "solve/answer.h"

#define REINS_MOST_LINEAR_STATES 2000
#define REINS_MOST_NONLINEAR_STATES 200
#define REINS_MOST_STATES_WITH_FUNCTIONS 100

extern const ReinsObstacleKind reins_obstacle_invariant, reins_obstacle_only_in_motion;

char *reins_model_say(const ReinsAim *aim, ReinsPhrase phrase);
ReinsTest *reins_model_test_new(const ReinsAnalysis *analysis, const ReinsAim *aim);

/* Whether @aim needs the rank at the operating point. */
static inline gboolean
reins_aim_needs_linearisation(const ReinsAim *aim)
{
  return aim->guarantee == &reins_guarantee_model;
}

/* Whether the rank along a motion may differ from that one. */
static inline gboolean
reins_model_has_two_ranks(const ReinsModel *model)
{
  return !model->is_linear || model->has_operating_point;
}

/* The guarantee on the pattern that @aim implies, or NULL. */
const ReinsGuaranteeType *reins_implied_guarantee(const ReinsAim *aim);
/* A new byte for each vertex, set for the inputs with a link in @chosen; NULL stands for all. */
guint8 *reins_mark_inputs(const ReinsAnalysis *analysis, const guint8 *chosen);
