/* A job's stage, its progress and a Cancel button. It appears only once a job has taken a moment.
 */
#pragma once

#include "document/job.h"

#include <adwaita.h>

#define REINS_TYPE_ACTIVITY (reins_activity_get_type())
G_DECLARE_FINAL_TYPE(ReinsActivity, reins_activity, REINS, ACTIVITY, AdwBin)

/* Follows @job until it is no longer pending. Of several, the latest is shown. NULL is ignored. */
void reins_activity_watch(ReinsActivity *self, ReinsJob *job);
/* Cancels the job on show. FALSE where there is none. */
gboolean reins_activity_cancel(ReinsActivity *self);
