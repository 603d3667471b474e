/* Whether an optimum exists that has some links and lacks others. */
#pragma once

#include "solve/answer.h"

typedef enum {
  REINS_LINK_OPEN,
  REINS_LINK_REQUIRED,
  REINS_LINK_FORBIDDEN,
} ReinsLinkDemand;

/* The selection of exactly the links that @chosen marks, which must control the system. */
ReinsSelection *reins_selection_of_links(const ReinsSystem *system, const guint8 *chosen);

/* Sets @found to a selection that equals @answer and meets @demands, which has a ReinsLinkDemand
 * for each arc, or to NULL where there is none. FALSE on an error, or if it was stopped. */
gboolean reins_solve_restricted(const ReinsAnalysis *analysis, const ReinsAnswer *answer,
                                const guint8 *demands, ReinsSelection **found,
                                ReinsProgress *progress, GError **error);
