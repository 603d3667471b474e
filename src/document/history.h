/* A step of the undo history. It keeps only the rows that differ, so the history needs no limit
 * however large the system is, and no edit needs code of its own to be undone. */
#pragma once

#include "document/item-set.h"

typedef struct ReinsStep ReinsStep;

/* The step from @before to @after, a changed copy of it. NULL where they are the same. */
ReinsStep *reins_step_new_change(const ReinsSystem *before, const ReinsSystem *after);
/* A change after which an index may mean another item. */
ReinsStep *reins_step_new_reordering(const ReinsSystem *before, const ReinsSystem *after);
/* The step that removes @items, and the arcs at their vertices. NULL where there are none.
 * As a change it would be large, since it renumbers the rows that follow. */
ReinsStep *reins_step_new_removal(const ReinsSystem *before, const ReinsItemSet *items);
void reins_step_free(ReinsStep *self);

/* A new system: @system with the step done, or (@undo) undone. */
ReinsSystem *reins_step_apply(const ReinsStep *self, const ReinsSystem *system, gboolean undo);
/* Whether, that way, it leaves an index that meant one row meaning another, or none. */
gboolean reins_step_renumbers(const ReinsStep *self, gboolean undo);
