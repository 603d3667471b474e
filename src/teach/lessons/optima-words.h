/* The optima in words and on the drawing. */
#pragma once

#include "solve/optima/optima.h"
#include "teach/highlight.h"

/* These describe selection @index, or all the marks where that is REINS_NONE. */
char *reins_optima_title(const ReinsOptima *self, guint index);
char *reins_optima_explain(const ReinsOptima *self, guint index);
ReinsHighlight *reins_optima_highlight(const ReinsOptima *self, guint index);
