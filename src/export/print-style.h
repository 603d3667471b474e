/* The colours of print. None depends on the window's theme. */
#pragma once

#include "figure/style.h"

typedef enum {
  REINS_STYLE_COLOUR,
  REINS_STYLE_GREYSCALE,
  REINS_STYLE_PAPER, /* as in Zhang, Xia and Zhan: red links and green costs */
} ReinsStyle;

/* In the enum's order, and ending in NULL. */
extern const char *const reins_style_keys[];

ReinsPalette reins_style_palette(ReinsStyle style);
