/* Where in which file a fault stands. A reader adds the line, and its caller the file's name. */
#pragma once

#include "base/error.h"

/* Sets a REINS_ERROR_INVALID that starts with @line, unless that is 0. Returns FALSE. */
gboolean reins_fail_at(GError **error, guint line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Sets the REINS_ERROR_LIMIT for nesting past REINS_MAX_NESTING. Returns FALSE. */
gboolean reins_fail_too_deep(GError **error);

/* These put a place before a message, so that it reads "plant.csv:3: …". They return FALSE. */
gboolean reins_place_line(GError **error, guint line);
gboolean reins_place_file(GError **error, const char *path);
/* The rest of @message, past the line and the file at @path, which may be NULL. */
const char *reins_message_without_place(const char *message, const char *path);

/* The start of @text, short and clean enough to quote in a message. */
typedef struct {
  char text[176];
} ReinsExcerpt;

ReinsExcerpt reins_excerpt(const char *text);

/* Adds a sentence to @remarks, which may be NULL. */
void reins_remark(GPtrArray *remarks, const char *format, ...) G_GNUC_PRINTF(2, 3);
