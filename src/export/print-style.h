/* The colours of print. None depends on the window's theme. */
#pragma once

#include "figure/style.h"

typedef enum {
  REINS_PRINT_COLOUR,
  REINS_PRINT_GREYSCALE,
  REINS_PRINT_PAPER, /* as in Zhang, Xia and Zhan: red links and green costs */
} ReinsPrintStyle;

/* In the enum's order, and ending in NULL. */
extern const char *const reins_print_style_keys[];

ReinsPalette reins_print_style_palette(ReinsPrintStyle style);
