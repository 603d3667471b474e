/* Finds the formulas in names and sentences. The canvas, the window's labels and every export work
 * from this tree and never from what was typed, so nothing unlisted can reach TeX. */
#pragma once

#include "figure/math/symbols.h"

#define REINS_MOST_ATOMS 256

typedef enum {
  REINS_READ_TEXT,     /* only what is marked up: h_1, \theta, $…$ */
  REINS_READ_SENTENCE, /* also words such as x12 and θ */
  REINS_READ_NAME,     /* also θ, and x12 or x where that stands alone */
} ReinsReading;

/* How plainly a formula was meant as one. */
typedef enum {
  REINS_SIGN_LETTER, /* x */
  REINS_SIGN_INDEX,  /* x12, x₁, x', x(t) */
  REINS_SIGN_SYMBOL, /* θ, ẋ */
  REINS_SIGN_MARKUP, /* h_1, \theta, $x$ */
} ReinsSign;

typedef enum {
  REINS_FACE_MATH,
  REINS_FACE_UPRIGHT,
  REINS_FACE_ITALIC,
  REINS_FACE_BOLD,
  REINS_FACE_BOLD_MATH,
  REINS_FACE_CALLIGRAPHIC,
  REINS_FACE_TEXT, /* upright, and its spaces count */
} ReinsFace;

typedef struct ReinsAtom ReinsAtom;
struct ReinsAtom {
  gunichar character; /* 0 for a group, which holds the list @inside */
  ReinsFace face;
  ReinsSymbolClass class;
  const ReinsAccent *accent; /* over a group */
  const char *function;      /* the command of a group that spells a function's name */
  ReinsAtom *inside, *below, *above, *next;
};

typedef struct {
  const char *start, *end; /* in the text */
  ReinsSign sign;
  ReinsAtom *first;
  ReinsAtom atoms[REINS_MOST_ATOMS];
} ReinsFormula;

/* Finds the first formula of @text that starts at or after @from. What is malformed, too long or
 * not listed is no formula, and stays as typed. */
gboolean reins_formula_find(ReinsFormula *self, const char *text, const char *from,
                            ReinsReading reading);

/* @text with its markup spelt in Unicode, as "θ̇₁", for screen readers and tooltips. */
char *reins_text_without_markup(const char *text, ReinsReading reading);
