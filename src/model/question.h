/* What can be asked of one side of a system, as plain data: an objective, a guarantee and a loss.
 * All zeros is the paper's P1. solve/question.h has its meaning. */
#pragma once

#include <glib.h>

/* Every problem, in the order in which Reins offers them. Each is a file of solve/problems. */
#define REINS_PROBLEMS(ROW)                                                                        \
  ROW(REINS_P1, reins_problem_fewest)                                                              \
  ROW(REINS_P2, reins_problem_cheapest)                                                            \
  ROW(REINS_P3, reins_problem_at_most_k)                                                           \
  ROW(REINS_P4, reins_problem_cheapest_of_fewest)

/* Every guarantee. Each is a folder of solve/guarantees. */
#define REINS_GUARANTEES(ROW)                                                                      \
  ROW(REINS_STRUCTURAL, reins_guarantee_structural)                                                \
  ROW(REINS_MODEL, reins_guarantee_model)                                                          \
  ROW(REINS_MOTION, reins_guarantee_motion)

#define REINS_ROW_VALUE(value, type) value,
typedef enum {
  REINS_PROBLEMS(REINS_ROW_VALUE) REINS_N_PROBLEMS
} ReinsProblem;

typedef enum {
  REINS_GUARANTEES(REINS_ROW_VALUE) REINS_N_GUARANTEES
} ReinsGuarantee;

typedef enum {
  REINS_METHOD_AUTO,
  REINS_METHOD_LP,
  REINS_METHOD_FLOW,
  REINS_METHOD_ILP, /* in answers only: a relaxation was fractional */
} ReinsMethod;

/* The loss of any one of these must leave the selection working. */
typedef enum {
  REINS_SURVIVE_NOTHING,
  REINS_SURVIVE_LINK,
  REINS_SURVIVE_TERMINAL, /* an input, or for the sensors an output, with all its links */
} ReinsSurvival;

typedef struct {
  ReinsProblem problem;
  guint k; /* ignored by a problem that does not take it */
  ReinsMethod method;
  ReinsSurvival survive;
  ReinsGuarantee guarantee;
  guint horizon;  /* how many blocks of Kalman's matrix count; 0 for all */
  gboolean whole; /* inputs are chosen and counted, each with all its links */
} ReinsQuestion;
