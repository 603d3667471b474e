/* A model's Jacobians at its operating point, with one value for each symbol. */
#pragma once

#include "teach/steering/realisation.h"

/* Lists the symbols that the arcs of @self need. */
void reins_linearisation_list_symbols(ReinsRealisation *self);
/* Gives them values of two digits, at which roots and logarithms are real where it finds such. */
void reins_linearisation_draw(ReinsRealisation *self, guint32 seed);
/* Sets the values of the model's own arcs, `has_values` and the exact rank. */
void reins_linearisation_evaluate(ReinsRealisation *self);

/* The coefficient of an arc of the drawing; REINS_NONE where its input or output was added.
 * O(entries). */
ReinsExpr reins_coefficient_of(const ReinsAnalysis *analysis, guint arc);
