/* The one place where the bytes of a file become text. */
#pragma once

#include <glib.h>

/* From GLib 2.76 on, the macro measures all of the text, which makes a scanner quadratic. */
#undef g_str_has_prefix

/* @bytes, which a NUL must follow, as UTF-8 with no byte-order mark, again followed by a NUL.
 * Text that is not UTF-8 has a byte-order mark or an XML declaration, or else is in @encoding.
 * Where that is NULL or does not fit, the error is REINS_ERROR_ENCODING. @remarks may be NULL. */
GBytes *reins_text_decode(GBytes *bytes, const char *encoding, GPtrArray *remarks, GError **error);

/* The line and the column, both from 1, of byte @offset of @text. */
void reins_text_locate(const char *text, gsize offset, guint *line, guint *column);

/* The start of the line after the one that @text is in, or the end of the text. A line ends in
 * LF, CRLF or CR. */
const char *reins_text_next_line(const char *text);

/* Whether @text is one of the @words, which spaces separate, in any letter case. */
gboolean reins_word_is_among(const char *text, const char *words);
