/* Running text in a figure, whose own texts are only ever centred. */
#pragma once

#include "figure/figure.h"

typedef struct {
  ReinsFigure *figure; /* NULL to measure only */
  ReinsPoint at;       /* on the baseline */
} ReinsPen;

/* Writes one line of @text and moves right. Spaces at its ends become distance. */
void reins_pen_write(ReinsPen *self, const ReinsLook *look, ReinsItem owner, const char *text);
/* Writes @text in lines of at most @width, and moves to the start of the line below. */
void reins_pen_write_paragraph(ReinsPen *self, const ReinsLook *look, const char *text,
                               double width);

#define REINS_MOST_KEYS 6

/* What the looks of a picture mean. The labels are translated and live for ever. */
typedef struct {
  guint count;
  struct {
    const ReinsLook *look;
    const char *label;
  } keys[REINS_MOST_KEYS];
} ReinsLegend;

/* Adds a key, unless @look has one. A look with a fill is shown as a node, and others as arrows. */
void reins_legend_add(ReinsLegend *self, const ReinsLook *look, const char *label);
/* Draws the keys in rows of at most @width. */
ReinsFigure *reins_legend_figure(const ReinsLegend *self, double width);
/* Draws them centred below all that @figure has so far. */
void reins_legend_draw_below(const ReinsLegend *self, ReinsFigure *figure);
