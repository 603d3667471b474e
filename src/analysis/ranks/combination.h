/* Finds simple coefficients for a null vector, so that it can be named. */
#pragma once

#include "analysis/ranks/span.h"

/* @multiple · @parameter · @state, or its square. */
typedef struct {
  guint state; /* a vertex */
  int multiple;
  ReinsExpr parameter; /* of the model, or REINS_ONE */
  gboolean is_squared;
} ReinsWeightedState;

/* For the actuators, the ReinsWeightedStates of a sum whose gradient is along @vector. For the
 * sensors, those of a shift along it. NULL where there are none so simple. */
GArray *reins_recognise_combination(const ReinsSpan *span, const ReinsScalar *vector);

/* "m1·x1 + m2·x2" */
char *reins_combination_write_sum(const GArray *combination, const ReinsSystem *system);
/* "1 : −2" */
char *reins_combination_write_ratio(const GArray *combination, const ReinsSystem *system);
