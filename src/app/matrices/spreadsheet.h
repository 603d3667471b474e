/* The grid of A and B as a scrollable widget with a cursor.
 * Signals: "cursor-moved", and "activated" (const char *typed, or NULL) to edit the cursor's cell.
 */
#pragma once

#include "app/matrices/grid.h"
#include "document/solver-session.h"

#include <gtk/gtk.h>

#define REINS_TYPE_SPREADSHEET (reins_spreadsheet_get_type())
G_DECLARE_FINAL_TYPE(ReinsSpreadsheet, reins_spreadsheet, REINS, SPREADSHEET, GtkWidget)

void reins_spreadsheet_connect(ReinsSpreadsheet *self, ReinsDocument *document,
                               ReinsSolverSession *session);
/* Whether the chosen links stand out. */
void reins_spreadsheet_set_shows_answer(ReinsSpreadsheet *self, gboolean shows_answer);

/* Of the document's current system, until its next change. */
const ReinsGrid *reins_spreadsheet_get_grid(ReinsSpreadsheet *self);
/* FALSE where there are no cells. */
gboolean reins_spreadsheet_get_cursor(ReinsSpreadsheet *self, ReinsGridCell *cell);
/* Moves as far as there are cells, and scrolls to there. */
void reins_spreadsheet_move_cursor(ReinsSpreadsheet *self, gint64 rows, gint64 columns);
/* In the widget's pixels. */
ReinsPoint reins_spreadsheet_locate_cursor(ReinsSpreadsheet *self);
