/* P1: the fewest links. Ties go to the least cost. */
#include "solve/methods.h"

#include <glib/gi18n.h>

static ReinsGoal
goal(const ReinsQuestion *question)
{
  return (ReinsGoal){.count = TRUE, .k = REINS_NO_BUDGET};
}

const ReinsProblemType reins_problem_fewest = {
    .key = "p1",
    .name = "P1",
    .title = N_("Fewest links (P1)"),
    .button = N_("Fewest"),
    .tooltip = N_("The fewest links, and of those the cheapest"),
    .goal = goal,
    .solve = reins_solve_for_goal,
    .verify = reins_verify_control,
    .compare = reins_compare_counts,
};
