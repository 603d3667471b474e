/* Parts of a system, for the clipboard. A fragment is a system in its own right. */
#pragma once

#include "base/point.h"
#include "base/progress.h"
#include "document/item-set.h"

/* The items, the ends of their arcs, and all the arcs between the picked vertices. */
ReinsSystem *reins_fragment_new(const ReinsSystem *system, const ReinsItemSet *items);

/* Adds @fragment, with fresh names for those that are taken. It goes around @centre, or where that
 * is NULL beside its own position, and moves on until none of its vertices hides another. Arcs that
 * were copied without their ends rejoin them, where @system has them all. */
gboolean reins_fragment_insert(ReinsSystem *system, const ReinsSystem *fragment,
                               const ReinsPoint *centre, ReinsProgress *progress, GError **error);

/* A spot at or near @wish, by steps of @step, where a vertex would be clear of all others. */
ReinsPoint reins_find_free_spot(const ReinsSystem *system, ReinsPoint wish, double step);
