/* The one place where the bytes of a file become text. */
#pragma once

#include <glib.h>

/* @bytes, which a NUL must follow, as UTF-8 with no byte-order mark, again followed by a NUL.
 * It knows UTF-8, UTF-16, UTF-32 and what an XML declaration names. Anything else is taken as
 * Windows-1252, and since that is a guess it adds a sentence to @remarks, if given. Where it
 * does not look like that, the error is a G_CONVERT_ERROR. */
GBytes *reins_text_decode(GBytes *bytes, GPtrArray *remarks, GError **error);

/* The line and the column, both from 1, of byte @offset of @text. */
void reins_text_locate(const char *text, gsize offset, guint *line, guint *column);

/* The start of the line after the one that @text is in, or the end of the text. A line ends in
 * LF, CRLF or CR. */
const char *reins_text_next_line(const char *text);

/* Whether @text is one of the @words, which spaces separate, in any letter case. */
gboolean reins_word_is_among(const char *text, const char *words);
