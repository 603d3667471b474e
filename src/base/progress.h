/* The line between long work and whoever waits for it: a request to stop goes one way, and the
 * stage reached goes the other. Safe across threads. Workers may be given NULL, which never stops.
 */
#pragma once

#include <gio/gio.h>

#define REINS_PROGRESS_UNKNOWN (-1.0)

typedef struct ReinsProgress ReinsProgress;

ReinsProgress *reins_progress_new(void);
/* For a part of the work: it stops with @whole, but keeps its stages to itself. NULL gives NULL. */
ReinsProgress *reins_progress_new_quiet(ReinsProgress *whole);
ReinsProgress *reins_progress_ref(ReinsProgress *self);
void reins_progress_unref(ReinsProgress *self);

/* Safe in a signal handler. Does nothing to NULL. */
void reins_progress_cancel(ReinsProgress *self);
/* Stops the work @seconds from now. Call it before the work starts. */
void reins_progress_set_time_limit(ReinsProgress *self, double seconds);

gboolean reins_progress_stopped(ReinsProgress *self);
/* FALSE, with G_IO_ERROR_CANCELLED, once the work should stop. */
gboolean reins_progress_check(ReinsProgress *self, GError **error);

/* @stage is a translated string that lives for ever. @fraction is 0 to 1, or unknown. */
void reins_progress_report(ReinsProgress *self, const char *stage, double fraction);
/* The same for a @stage that was made for the occasion, and is copied. */
void reins_progress_announce(ReinsProgress *self, const char *stage);
/* The stage last reported, or NULL. It lives as long as @self. */
const char *reins_progress_read(ReinsProgress *self, double *fraction);

/* For a loop of small steps: looks at @progress only at every few thousandth @step. */
static inline gboolean
reins_stopped_at(ReinsProgress *progress, guint step)
{
  return step % 4096 == 0 && reins_progress_stopped(progress);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsProgress, reins_progress_unref)
