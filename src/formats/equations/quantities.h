/* Gathers what a reader finds, and makes a model and its system of that. */
#pragma once

#include "formats/equations/reader.h"

/* Within a kind, they are listed in the order in which they are added. Expressions are of the
 * reader's `dynamics.graph`, and have no intermediate quantities left. Names must last as long as
 * the reader. An output with the name of a state is given another. */
void reins_reader_add_quantity(ReinsEquationReader *self, const ReinsQuantity *quantity);
/* Lists it for the user. @value is its symbol, or what the text sets it to. */
void reins_reader_add_parameter(ReinsEquationReader *self, const char *name, ReinsExpr value);

/* Gives the reader's result its system, or else a fault. */
void reins_reader_finish(ReinsEquationReader *self);
