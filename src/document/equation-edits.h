/* Makes a drawing follow its equations. Vertices are the same where their names and kinds are. */
#pragma once

#include "model/system.h"

/* Whether both have the same vertices and arcs, in any order and at any cost. */
gboolean reins_same_pattern(const ReinsSystem *first, const ReinsSystem *second);

/* Gives @system the vertices and arcs of @wanted. What remains keeps its position, cost and marks,
 * also where it alone has been renamed. What comes back has those of @earlier, which may be NULL
 * and shares its strings with @system. New vertices have no position. */
void reins_edit_take_pattern(ReinsSystem *system, const ReinsSystem *wanted,
                             const ReinsSystem *earlier);
