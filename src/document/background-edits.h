/* The edits that can take long, run on a worker: Arrange, the first layout of a file, and any edit
 * that adds vertices without positions. Each is one undo step. They run one at a time, in the order
 * in which they were asked for. Any other edit of the document cancels them all, and says so.
 *
 * Signals: "started" (ReinsJob *), and "trouble" (const char *message) for the user. */
#pragma once

#include "base/progress.h"
#include "document/document.h"
#include "layout/layout.h"

#define REINS_ARRANGE_LABEL _("Arrange")

#define REINS_TYPE_BACKGROUND_EDITS (reins_background_edits_get_type())
G_DECLARE_FINAL_TYPE(ReinsBackgroundEdits, reins_background_edits, REINS, BACKGROUND_EDITS, GObject)

/* Changes @system, a copy, on the worker. */
typedef gboolean (*ReinsEditFunc)(ReinsSystem *system, const ReinsItemSet *picks, gpointer data,
                                  ReinsProgress *progress, GError **error);

/* From then on it lays out whatever the document is given without positions. */
ReinsBackgroundEdits *reins_background_edits_new(ReinsDocument *document);

/* The size of the view, which layouts aim at from now on. */
void reins_background_edits_set_room(ReinsBackgroundEdits *self, ReinsPoint room);

/* Lays out the whole drawing in the best way. */
void reins_background_edits_arrange(ReinsBackgroundEdits *self);
/* The same for the picked vertices. No other moves. */
void reins_background_edits_arrange_selection(ReinsBackgroundEdits *self);
/* These two work on the picked vertices where there are at least two, and otherwise on all. */
void reins_background_edits_arrange_as(ReinsBackgroundEdits *self, ReinsLayoutStyle style);
/* Tightens or loosens: see reins_layout_scale(). */
void reins_background_edits_scale(ReinsBackgroundEdits *self, const char *label, double factor);

/* Runs @edit, places the vertices that it adds, commits, and picks all that is new. */
void reins_background_edits_run(ReinsBackgroundEdits *self, const char *label, ReinsEditFunc edit,
                                gpointer data, GDestroyNotify free_data);
