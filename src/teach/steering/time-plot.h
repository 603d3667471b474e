/* Signals against time, in panels above one another. Each line has its name at its end. */
#pragma once

#include "figure/figure.h"
#include "teach/steering/response.h"

typedef struct {
  const char *name;
  const double *samples; /* a ReinsSignal */
  gboolean is_stressed;
  gboolean has_ring; /* at the value @ring */
  double ring;
} ReinsSeries;

typedef struct {
  const char *title;
  double height;
  double least_span;       /* so that rounding errors are not drawn as a signal */
  gboolean rings_at_start; /* and not at the end */
  guint count;
  ReinsSeries series[REINS_MOST_TERMINALS_FOR_STEERING];
} ReinsPlotPanel;

/* Leaves out the panels that have no series. */
ReinsFigure *reins_time_plot(const ReinsPlotPanel *panels, guint count, double horizon);
