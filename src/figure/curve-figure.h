/* The trade-off curve as a plot. */
#pragma once

#include "figure/figure.h"
#include "solve/curve.h"

/* A plot that fills (0, 0) to @size, of a curve with at least one point. The point at @marked_k
 * stands out; REINS_NONE marks none. Its text is about 12 units high. */
ReinsFigure *reins_curve_figure(const ReinsCurve *curve, guint marked_k, ReinsPoint size);

/* The k of the point nearest to @x in such a plot. */
guint reins_curve_figure_k_at(const ReinsCurve *curve, ReinsPoint size, double x);

/* For the ticks of any axis: the least of 1, 2 or 5 times a power of ten that is at least @rough.
 */
double reins_round_step(double rough);
