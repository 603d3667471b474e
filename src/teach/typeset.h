/* Running text in a figure, whose own texts are only ever centred. */
#pragma once

#include "figure/figure.h"

typedef struct {
  ReinsFigure *figure; /* NULL to measure only */
  ReinsPoint at;       /* on the baseline */
} ReinsPen;

/* Writes one line of @text and moves right. Spaces at its ends become distance. */
void reins_pen_write(ReinsPen *self, const ReinsStyle *style, ReinsItem owner, const char *text);
/* Writes @text in lines of at most @width, and moves to the start of the line below. */
void reins_pen_write_paragraph(ReinsPen *self, const ReinsStyle *style, const char *text,
                               double width);

/* The square brackets of a matrix. */
void reins_add_brackets(ReinsFigure *figure, const ReinsStyle *style, ReinsBox box);
