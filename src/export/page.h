/* The room that a journal's page or a slide has for a drawing. */
#pragma once

#include "export/options.h"
#include "layout/layout.h"

#define REINS_N_PANELS 3
#define REINS_PANEL_GAP 36.0

/* What a layout of @system for the figure should aim at. */
ReinsLayoutGoal reins_page_goal(const ReinsExportOptions *options, const ReinsSystem *system);

/* How many panels of a comparison go side by side, where each is @size: as many as stay legible,
 * unless fewer would be too tall for the page. */
guint reins_page_count_columns(const ReinsPrintOptions *options, ReinsPoint size);
