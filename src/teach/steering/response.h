/* What a realisation does over time.
 *
 * For the actuators, it starts at rest, and the input of least energy takes it to the goal, or as
 * near as any input can. For the sensors, it moves freely from the goal, which is then estimated
 * from the outputs alone; where it is not observable, it starts from a state that they cannot see.
 */
#pragma once

#include "teach/steering/realisation.h"

#define REINS_N_SAMPLES 201
/* Past this condition number, fewer than about six digits of the result are right. */
#define REINS_MOST_CONDITION 1e10

typedef double ReinsSignal[REINS_N_SAMPLES]; /* from time 0 to the horizon; linear in between */

typedef struct {
  ReinsSignal states[REINS_MOST_STATES_FOR_STEERING];
  ReinsSignal terminals[REINS_MOST_TERMINALS_FOR_STEERING];
  /* Where the rank is not full: the weights of a combination of the states that no input moves, or
   * a start that no output sees. The largest is 1. */
  double hidden[REINS_MOST_STATES_FOR_STEERING];
  double miss;        /* how far the end, or the estimate, is from where it should be */
  double condition;   /* of the map from the input to the end state, on its range */
  gboolean overflows; /* and then nothing else is set */
  gboolean is_trusted;
} ReinsResponse;

/* It must have values. In discrete time, its horizon is an integer below REINS_N_SAMPLES.
 * O(samples · terminals · states²). Free it with g_free(). */
ReinsResponse *reins_response_new(const ReinsRealisation *realisation);
