/* What a chosen link is needed for: which condition of Theorem 1 fails when it alone is taken out
 * of the selection. Unlike its role, that does not depend on the matching that the solver found. */
#pragma once

#include "solve/selection.h"

/* Sets the `needs` of every link of @selection, which must work and not yet be shared.
 * reins_solve() has done this for its answer. O(vertices + arcs) for all links together. */
void reins_selection_find_needs(ReinsSelection *selection, const ReinsAnalysis *analysis);

/* Theorem 1 for @selection without the link @arc. The states that would be lost are the verdict's
 * `unreachable`, and any one of its `dilation`. It takes one matching. NULL if it was stopped. */
ReinsControllability *reins_selection_try_without(const ReinsSelection *selection,
                                                  const ReinsSystem *system, guint arc,
                                                  ReinsProgress *progress);

/* Translated, for such a @verdict: "Needed for reachability: only this link reaches x1 and x2." */
char *reins_describe_loss(const ReinsSystem *system, const ReinsControllability *verdict);

/* The entry for @arc, or NULL where it is not chosen. O(log links). */
const ReinsChosenLink *reins_selection_find_link(const ReinsSelection *selection, guint arc);

/* The JSON list: ["reachability", "matching"] */
const char *reins_needs_json(ReinsLinkNeeds needs);
/* "reachability", "matching", "reachability and matching" or "not needed", and its translation. */
const char *reins_needs_key(ReinsLinkNeeds needs);
const char *reins_needs_label(ReinsLinkNeeds needs);
