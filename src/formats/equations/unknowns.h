/* Decides what each equation gives, and solves for it. Equations are matched to unknowns, and the
 * strongly connected components of that matching are the blocks that must be solved together
 * (Duff, Erisman and Reid, Direct Methods for Sparse Matrices, chapter 6). */
#pragma once

#include "algebra/substitution.h"
#include "formats/equations/symbols.h"

/* Sets the value of each unknown in @values. Returns, for each equation, the symbol of the graph
 * that it gives or REINS_NONE; or NULL after a fault. */
GArray *reins_solve_equations(ReinsSymbolTable *table, ReinsSubstitution *values);

/* For an unknown of the equation in @line. Returns FALSE. */
gboolean reins_refuse_nonlinear(ReinsSymbolTable *table, guint line, ReinsExpr unknown);
