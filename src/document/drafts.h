/* Copies of unsaved work that outlive a crash.
 *
 * A draft is a folder in $XDG_STATE_HOME/reins/drafts with system.reins and origin.ini. Whoever
 * has it open holds a lock on the folder, so an unlocked draft is one that was left behind. */
#pragma once

#include "document/document.h"
#include "system/progress.h"

typedef struct ReinsDraft ReinsDraft;

/* The drafts left behind, each locked until it is released. */
GPtrArray *reins_drafts_find(void);
/* Waits until every draft that is due has been written or removed. */
void reins_drafts_flush(void);

ReinsDraft *reins_draft_ref(ReinsDraft *self);
/* Leaves it on disk. */
void reins_draft_unref(ReinsDraft *self);
const ReinsOrigin *reins_draft_get_origin(const ReinsDraft *self);
GDateTime *reins_draft_get_time(const ReinsDraft *self);
/* Blocks. A damaged draft is moved to the folder "damaged", and the error says where. */
ReinsSystem *reins_draft_read(ReinsDraft *self, ReinsProgress *progress, GError **error);
void reins_draft_discard(ReinsDraft *self);

/* Keeps a draft of a document while it is modified, at most a second behind.
 * Signal: "failed" (const char *message), once for each run of failures. */
#define REINS_TYPE_DRAFTER (reins_drafter_get_type())
G_DECLARE_FINAL_TYPE(ReinsDrafter, reins_drafter, REINS, DRAFTER, GObject)

ReinsDrafter *reins_drafter_new(ReinsDocument *document);
/* Carries on with @draft, whose system the document now holds. */
void reins_drafter_adopt(ReinsDrafter *self, ReinsDraft *draft);
/* Writes now what is waiting for the timer. */
void reins_drafter_catch_up(ReinsDrafter *self);
/* Removes the draft, since the user has given the work up. */
void reins_drafter_discard(ReinsDrafter *self);
