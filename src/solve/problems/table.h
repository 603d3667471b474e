/* Every problem that Reins solves, in the order in which it offers them. To add one, write its
 * ReinsProblemType in a file of this folder, and give it a row here. */
#pragma once

#define REINS_PROBLEMS(ROW)                                                                        \
  ROW(REINS_P1, reins_problem_fewest)                                                              \
  ROW(REINS_P2, reins_problem_cheapest)                                                            \
  ROW(REINS_P3, reins_problem_at_most_k)                                                           \
  ROW(REINS_P4, reins_problem_cheapest_of_fewest)
