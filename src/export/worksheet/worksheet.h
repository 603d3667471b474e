/* Exercises on paper. Like every export, these are in English. They block, so they belong on a
 * worker. */
#pragma once

#include "base/progress.h"
#include "model/exercise.h"

typedef struct {
  const char *title;        /* NULL or empty for the usual one */
  gboolean with_solutions;  /* in place of the room for answers */
  gboolean on_letter_paper; /* and not A4 */
} ReinsWorksheetOptions;

/* Refuses a system that is too large for a page, or that has no task. */
gboolean reins_worksheet_check(const ReinsSystem *exercise, GError **error);

/* A PDF of the checked @exercises. A task with no solution is an error.
 * @warnings gains a sentence for each figure whose text is too small. */
GBytes *reins_worksheet_render(const GPtrArray *exercises, const ReinsWorksheetOptions *options,
                               GPtrArray *warnings, ReinsProgress *progress, GError **error);
