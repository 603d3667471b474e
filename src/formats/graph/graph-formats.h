/* DOT and GraphML. Helpers parse them, so reading blocks. */
#pragma once

#include "formats/graph/graph.h"

/* @text comes from reins_text_decode(). Messages start with the line, where it is known. */
ReinsGraph *reins_dot_read(GBytes *text, GPtrArray *remarks, ReinsProgress *progress,
                           GError **error);
ReinsGraph *reins_graphml_read(GBytes *text, GPtrArray *remarks, ReinsProgress *progress,
                               GError **error);

/* @selected, if given, has a byte for each arc, set for the chosen links. */
GBytes *reins_dot_write(const ReinsSystem *system, const guint8 *selected);
GBytes *reins_graphml_write(const ReinsSystem *system, const guint8 *selected);
