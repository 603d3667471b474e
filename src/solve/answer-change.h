/* How an edit changed the answer. */
#pragma once

#include "solve/answer.h"

/* An answer, and the drawing that it is about. */
typedef struct {
  const ReinsSystem *drawing;
  const ReinsAnswer *answer;
} ReinsAnswered;

/* "cost +19; u3 → x5 out, u4 → x6 in". NULL where nothing changed, where the two answer different
 * questions, or where either was stopped. Links are known by their names, or with @same_rows by
 * their rows, which a new name does not change. */
char *reins_describe_answer_change(ReinsAnswered before, ReinsAnswered after, gboolean same_rows);
