/* Copies of unsaved work that outlive a crash.
 *
 * A draft is a folder in $XDG_STATE_HOME/reins/drafts with system.reins and origin.ini. Whoever
 * has it open holds a lock on the folder, so an unlocked draft is one that was left behind. */
#pragma once

#include "base/progress.h"
#include "document/document.h"

typedef struct ReinsDraft ReinsDraft;

/* The drafts left behind, each locked until it is released. */
GPtrArray *reins_drafts_find(void);
/* Waits until every draft that is due has been written or removed. */
void reins_drafts_flush(void);

/* Nothing is on disk until it is written. */
ReinsDraft *reins_draft_new(void);
ReinsDraft *reins_draft_ref(ReinsDraft *self);
/* Leaves it on disk. */
void reins_draft_unref(ReinsDraft *self);
const ReinsOrigin *reins_draft_get_origin(const ReinsDraft *self);
GDateTime *reins_draft_get_time(const ReinsDraft *self);
/* Blocks. A damaged draft is moved to the folder "damaged", and the error says where. */
ReinsSystem *reins_draft_read(ReinsDraft *self, ReinsProgress *progress, GError **error);

/* These two work in the background, in the order of the calls. @written is called on the main
 * thread. */
typedef void (*ReinsDraftWritten)(gpointer owner, const GError *error);
void reins_draft_write(ReinsDraft *self, const ReinsSystem *system, const ReinsOrigin *origin,
                       ReinsDraftWritten written, gpointer owner);
void reins_draft_discard(ReinsDraft *self);
