/* P3: the least cost with at most k links. Ties go to the fewest links. */
#include "solve/methods.h"

#include <glib/gi18n.h>

static ReinsGoal
goal(const ReinsQuestion *question)
{
  return (ReinsGoal){.k = MIN(question->k, G_MAXINT32)};
}

static char *
describe(const ReinsQuestion *question)
{
  return g_strdup_printf(ngettext("Cheapest with at most %u link (P3)",
                                  "Cheapest with at most %u links (P3)", question->k),
                         question->k);
}

const ReinsProblemType reins_problem_at_most_k = {
    .key = "p3",
    .name = "P3",
    .title = N_("At most k links (P3)"),
    .button = N_("At most k"),
    .tooltip = N_("The least total cost with at most k links"),
    .parameters = REINS_PARAMETER_K,
    .goal = goal,
    .solve = reins_solve_for_goal,
    .verify = reins_verify_control,
    .compare = reins_compare_costs,
    .describe = describe,
};
