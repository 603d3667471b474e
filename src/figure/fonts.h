/* The fonts of figures, and the sizes of their glyphs. Any thread may call these. */
#pragma once

#include <pango/pangocairo.h>

typedef struct {
  gboolean bold, italic;
  gboolean is_symbol; /* in the mathematical font */
} ReinsTypeface;

/* In ems, from the glyph's origin, with y upwards. */
typedef struct {
  float advance;
  float left, right, bottom, top; /* of the ink */
} ReinsGlyphSize;

/* @size is in the units of the drawing. */
PangoFontDescription *reins_typeface_describe(ReinsTypeface face, double size);
ReinsGlyphSize reins_typeface_measure(ReinsTypeface face, gunichar character);
/* By printable ASCII character, for this thread. */
const float *reins_typeface_get_advances(ReinsTypeface face);

/* This thread's unhinted layout, which centres its lines. */
PangoLayout *reins_fonts_get_layout(void);
