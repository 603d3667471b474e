#pragma once

#include "model/system.h"

/* Whether @arc is a link that is switched on, so that a selection may have it. */
static inline gboolean
reins_is_candidate(const ReinsSystem *system, guint arc)
{
  return reins_system_is_link(system, arc) &&
         !(reins_system_arc(system, arc)->flags & REINS_ARC_OFF);
}
