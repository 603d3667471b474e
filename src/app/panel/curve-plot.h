/* The trade-off curve. A click, or an arrow key, asks P3 with that k. */
#pragma once

#include "document/solver-session.h"

#include <adwaita.h>

#define REINS_TYPE_CURVE_PLOT (reins_curve_plot_get_type())
G_DECLARE_FINAL_TYPE(ReinsCurvePlot, reins_curve_plot, REINS, CURVE_PLOT, GtkBox)

void reins_curve_plot_connect(ReinsCurvePlot *self, ReinsSolverSession *session);
