/* The header bar, with the document's title. */
#pragma once

#include "app/commands/commands.h"

#include <adwaita.h>

#define REINS_TYPE_HEADER (reins_header_get_type())
G_DECLARE_FINAL_TYPE(ReinsHeader, reins_header, REINS, HEADER, AdwBin)

/* Call it once the header is in its window, whose title it sets too. */
void reins_header_connect(ReinsHeader *self, ReinsDocument *document, ReinsCommands *commands);
