/* Where each glyph of a formula goes. */
#pragma once

#include "figure/fonts.h"
#include "figure/math/formula.h"

#define REINS_SCRIPT_SCALE 0.7

/* Lengths are in ems, from the start of the formula's baseline, with y upwards. */
typedef struct {
  gunichar character;
  ReinsTypeface face;
  double x, y, scale, advance;
} ReinsPlacedGlyph;

typedef struct {
  double width, bottom, top;
  guint count;
  ReinsPlacedGlyph glyphs[REINS_MOST_ATOMS];
} ReinsPlacedFormula;

void reins_formula_place(const ReinsFormula *formula, gboolean bold, ReinsPlacedFormula *placed);
