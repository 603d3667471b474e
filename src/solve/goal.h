/* What the paper's programme minimises, and its budget of links. The methods, the curve, the LP
 * file and the lessons know a problem only by its goal. */
#pragma once

#include <glib.h>

#define REINS_NO_BUDGET G_MAXUINT
/* The least k for which a selection exists. It is known only once the problem is solved. */
#define REINS_LEAST_BUDGET (G_MAXUINT - 1)

typedef struct {
  gboolean count; /* the number of links and then their cost; otherwise the other way round */
  guint k;        /* of constraint (8), or one of the two values above; none with `count` */
} ReinsGoal;

/* Whether the answer has the fewest links that any selection can have. */
static inline gboolean
reins_goal_has_fewest_links(ReinsGoal goal)
{
  return goal.count || goal.k == REINS_LEAST_BUDGET;
}
