/* Required links. They are in every selection, so a method counts and pays for them once, as a
 * constant. After that they are free, like edges, and the source SCCs that they enter are reached.
 */
#pragma once

#include "analysis/analysis.h"

typedef struct {
  guint count;
  long double cost;
} ReinsRequired;

/* O(vertices + links). */
ReinsRequired reins_required_total(const ReinsAnalysis *analysis);

/* Whether @input has both a required link and one that is not. Only some of its links then count
 * toward k, which no flow can express. */
gboolean reins_required_is_mixed(const ReinsAnalysis *analysis, guint input);

/* Whether a required link enters a source SCC. The analysis takes such a link for the cheapest. */
static inline gboolean
reins_required_enters(const ReinsAnalysis *analysis, guint source)
{
  return analysis->cheapest_link[source] != REINS_NONE &&
         reins_system_is_required(analysis->system, analysis->cheapest_link[source]);
}
