#pragma once

#include "base/progress.h"

/* Refuses DOT that is past the limit on arcs or on nesting. {a b c} -> {d e f} is nine arcs, so a
 * small text can be, and Graphviz would build them all first. Faults of syntax are left to
 * Graphviz. @n_arcs is set to their number, with repeats. Linear in the text times its depth.
 * Messages start with the line. */
gboolean reins_dot_check_size(const char *text, guint *n_arcs, ReinsProgress *progress,
                              GError **error);
