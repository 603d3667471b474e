/* How what is typed in a search matches a name. */
#pragma once

#include <glib.h>

/* What @editable_text asks for: trimmed, and in no letter case. */
char *reins_search_key(const char *editable_text);
gboolean reins_name_matches(const char *name, const char *key);
