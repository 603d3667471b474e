/* A system with a task is an exercise. The student's links are those with REINS_ARC_ATTEMPTED, so
 * they follow renaming, deleting and undo. */
#pragma once

#include "model/system.h"

/* NULL for a system that is no exercise. */
const ReinsTask *reins_system_task(const ReinsSystem *self);
/* Copies @task, and forgets the attempt. NULL makes @self an ordinary system. */
void reins_system_set_task(ReinsSystem *self, const ReinsTask *task);

/* A byte for each arc of a drawing or a projection, set for the links of @side that are switched on
 * and either attempted or required. Free it with g_free(). */
guint8 *reins_attempt_mark(const ReinsSystem *system, ReinsSide side);
