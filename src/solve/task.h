/* Between the task of an exercise and the question that it asks. */
#pragma once

#include "model/exercise.h"
#include "solve/problems/problem.h"

static inline ReinsQuestion
reins_task_question(const ReinsTask *self)
{
  return (ReinsQuestion){self->problem, self->k, REINS_METHOD_AUTO, self->survive};
}

/* It has no text. */
static inline ReinsTask
reins_task_of(const ReinsQuestion *question, ReinsSide side)
{
  return (ReinsTask){.problem = question->problem,
                     .k = reins_question_takes_k(question) ? question->k : 0,
                     .survive = question->survive,
                     .side = side};
}

/* Whether both ask the same, in whatever words. */
static inline gboolean
reins_task_asks_same(const ReinsTask *self, const ReinsTask *other)
{
  return self->problem == other->problem && self->k == other->k &&
         self->survive == other->survive && self->side == other->side;
}
