/* The verdict on all the links and its reasons. Beneath a model's stand the pattern's, Assumption 3
 * and the way from one to the other. */
#pragma once

#include "document/solver-session.h"

#include <gtk/gtk.h>

#define REINS_TYPE_VERDICTS (reins_verdicts_get_type())
G_DECLARE_FINAL_TYPE(ReinsVerdicts, reins_verdicts, REINS, VERDICTS, GtkBox)

void reins_verdicts_update(ReinsVerdicts *self, ReinsSolverSession *session);
