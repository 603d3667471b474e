/* The guarantee for some of the states, or within a horizon. These are its parts.
 *
 * Let K = [B AB … Aᴺ⁻¹B] be of the projection. For the actuators, the targets' rows of K must have
 * full rank: output controllability. For the sensors, the targets' unit vectors must lie in the
 * span of K: functional observability, which asks more. With all the states as targets, both are
 * one. */
#pragma once

#include "analysis/krylov.h"
#include "solve/answer.h"

/* Of a system, and of the rows of K that count. */
#define REINS_MOST_STATES_WITH_TARGETS 20000
#define REINS_MOST_ROWS_WITH_TARGETS 2000

extern const ReinsGuaranteeType reins_guarantee_targets;
extern const ReinsObstacleKind reins_obstacle_out_of_reach, reins_obstacle_dependent,
    reins_obstacle_hidden;

char *reins_targets_say(const ReinsAim *aim, ReinsPhrase phrase);
/* " within 3 steps", or an empty text. */
char *reins_word_horizon(const ReinsAim *aim);
/* Gives each link one need: the guarantee's first obstacle, which is reach, if that fails without
 * it, and else the obstacle at the place @other. */
void reins_find_reach_or(ReinsAnswer *answer, const ReinsAnalysis *analysis, guint other,
                         ReinsProgress *progress);
ReinsTest *reins_targets_test_new(const ReinsAnalysis *analysis, const ReinsAim *aim);
ReinsSeparator *reins_targets_separator_new(ReinsConstraints *constraints, ReinsProgress *progress);

/* Whether it is functional observability, and not a full rank. */
static inline gboolean
reins_aim_is_functional(const ReinsAim *aim)
{
  return aim->side == REINS_SENSORS && aim->n_targets > 0;
}
