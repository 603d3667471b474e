/* A line that says how the last edit changed the answer. It is there only while that answer is. */
#pragma once

#include "document/solver-session.h"

#include <adwaita.h>

#define REINS_TYPE_WHAT_IF (reins_what_if_get_type())
G_DECLARE_FINAL_TYPE(ReinsWhatIf, reins_what_if, REINS, WHAT_IF, AdwBin)

void reins_what_if_connect(ReinsWhatIf *self, ReinsDocument *document, ReinsSolverSession *session);
