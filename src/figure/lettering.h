/* Text in figures. Users' text never passes through markup. Any thread may call these. */
#pragma once

#include "base/point.h"

#include <pango/pangocairo.h>

/* In ems. */
#define REINS_SUBSCRIPT_SCALE 0.7
#define REINS_SUBSCRIPT_DROP 0.2

typedef struct {
  double size;
  gboolean bold, italic, struck;
  gboolean is_name;    /* "x12" is set as an italic x with a subscript; other names as typed */
  gboolean flush_left; /* where a wider or narrower font stands in, the left edge stays put */
} ReinsFont;

/* A name's first @italic bytes are a variable. Where @subscript is set, the rest is one. */
typedef struct {
  gsize italic;
  gboolean subscript;
} ReinsNameStyle;

ReinsNameStyle reins_name_style(const char *name);

/* The width and height that @text takes up. */
ReinsPoint reins_lettering_measure(const char *text, const ReinsFont *font);

/* This thread's layout, set to @text until the next call. @origin is where its top left corner
 * goes, measured from the point that the text is centred on. */
PangoLayout *reins_lettering_lay_out(const char *text, const ReinsFont *font, ReinsPoint *origin);
