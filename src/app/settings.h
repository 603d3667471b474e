/* What Reins remembers between runs. */
#pragma once

#include <gio/gio.h>

GSettings *reins_settings(void);

/* Puts @path first among the recent files, or (@exists FALSE) takes it off them. */
void reins_settings_note_recent(const char *path, gboolean exists);
