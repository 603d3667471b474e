/* The text of a file that is imported, whose encoding the user may have to name. */
#pragma once

#include "formats/source.h"

/* reins_text_decode(), but a file that does not show its encoding is in @encoding, if given. It
 * sets `needs_encoding` of @source. */
GBytes *reins_source_decode(ReinsSource *source, GBytes *bytes, const char *encoding,
                            GError **error);

/* @bytes with U+FFFD for each byte past ASCII. Comments in an unknown encoding harm nothing. */
GBytes *reins_mask_unknown_bytes(GBytes *bytes);
/* Whether such a mark may have reached what was read. */
gboolean reins_source_shows_mask(const ReinsSource *source);
