/* A set of links that makes a system controllable, with the matching that shows it. Immutable. */
#pragma once

#include "analysis/analysis.h"

/* Totals within this share of each other are a tie. */
#define REINS_TIE_TOLERANCE 1e-12

typedef enum {
  REINS_ROLE_MATCHING,
  REINS_ROLE_REACHABILITY,
} ReinsLinkRole;

/* What fails without a link; see solve/needs.h. */
typedef enum {
  REINS_NEEDED_FOR_NEITHER = 0,
  REINS_NEEDED_FOR_REACHABILITY = 1 << 0,
  REINS_NEEDED_FOR_MATCHING = 1 << 1,
  REINS_NEEDED_FOR_BOTH = REINS_NEEDED_FOR_REACHABILITY | REINS_NEEDED_FOR_MATCHING,
} ReinsLinkNeeds;

typedef struct {
  guint arc;
  ReinsLinkRole role;
  ReinsLinkNeeds needs;
} ReinsChosenLink;

typedef struct {
  guint count;
  double cost;
  ReinsChosenLink *links; /* in the system's order */
  guint *arc_into;        /* the matching: for each state, its edge or link */
  gboolean has_needs;     /* true of an answer's, unless that must survive a loss */
} ReinsSelection;

/* Whether @arc is a link that is switched on, so that a selection may have it. */
static inline gboolean
reins_is_candidate(const ReinsSystem *system, guint arc)
{
  return reins_system_is_link(system, arc) &&
         !(reins_system_arc(system, arc)->flags & REINS_ARC_OFF);
}

/* Theorem 3: the links of a matching that covers every state, the required links, and the cheapest
 * link of each source SCC that those do not enter. The system must be controllable. O(vertices +
 * arcs). */
ReinsSelection *reins_selection_recover(const ReinsAnalysis *analysis, const guint *arc_into);
ReinsSelection *reins_selection_copy(const ReinsSelection *self, const ReinsSystem *system);
void reins_selection_free(ReinsSelection *self);

/* No selection has fewer links than this, where @self comes from the analysis's matching. */
guint reins_selection_bound_count(const ReinsSelection *self, const ReinsAnalysis *analysis);

/* A byte for each arc of @system, set for the chosen links. Free it with g_free(). */
guint8 *reins_selection_mark(const ReinsSelection *self, const ReinsSystem *system);

/* Theorem 1, from the definition: the matching is one and uses only edges and chosen links,
 * those links reach every state, and no required link is missing. Linear time. */
gboolean reins_selection_check(const ReinsSelection *self, const ReinsAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSelection, reins_selection_free)
