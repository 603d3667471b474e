/* Makes a drawing follow its equations. Vertices are the same where their names and kinds are, or
 * where a new one takes the place of one that has gone.
 *
 * Half-typed equations lack items that will come back. So a *memory* keeps every item as the user
 * last left it. It is a system that shares its strings with the drawing, and is never shown. */
#pragma once

#include "model/system.h"

/* Whether both have the same vertices and arcs, in any order and at any cost. */
gboolean reins_same_pattern(const ReinsSystem *first, const ReinsSystem *second);

/* A new memory: @drawing, and what only @memory still has. New vertices stay out while they are as
 * in @typed, the drawing as typing last left it. @memory and @typed may both be NULL. */
ReinsSystem *reins_remember_items(const ReinsSystem *drawing, const ReinsSystem *memory,
                                  const ReinsSystem *typed);

/* Gives @system the vertices and arcs of @wanted, each with the position, cost and marks that it
 * has in @memory, or else in @system. New vertices have no position. @memory gets the new names. */
void reins_edit_take_pattern(ReinsSystem *system, const ReinsSystem *wanted, ReinsSystem *memory);

/* @said, which new equations give, with the inputs and outputs that were added to @drawing while
 * it stayed its old equations. */
ReinsSystem *reins_keep_added_terminals(const ReinsSystem *said, const ReinsSystem *drawing);
