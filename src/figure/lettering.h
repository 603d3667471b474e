/* Text in figures, with its formulas set. Users' text never passes through markup. Any thread may
 * call these. */
#pragma once

#include "base/point.h"
#include "figure/math/runs.h"

typedef struct {
  double size;
  gboolean bold, italic, struck;
  gboolean is_name;    /* see ReinsReading */
  gboolean flush_left; /* where a wider or narrower font stands in, the left edge stays put */
  gboolean has_names;  /* it is a sentence about a system */
} ReinsFont;

static inline ReinsReading
reins_font_reading(const ReinsFont *font)
{
  return font->is_name ? REINS_READ_NAME : font->has_names ? REINS_READ_SENTENCE : REINS_READ_TEXT;
}

/* The width and height that @text takes up. */
ReinsPoint reins_lettering_measure(const char *text, const ReinsFont *font);

/* This thread's layout, set to @text until the next call. @origin is where its top left corner
 * goes, measured from the point that the text is centred on. */
PangoLayout *reins_lettering_lay_out(const char *text, const ReinsFont *font, ReinsPoint *origin);
/* The runs of that layout's string. */
ReinsRuns *reins_lettering_find_runs(const char *text, const ReinsFont *font);

/* @text as typed, in lines that are at most @width wide once they are set. */
GStrv reins_lettering_break_lines(const char *text, const ReinsFont *font, double width);
