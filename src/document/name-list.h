/* Names typed one after another. */
#pragma once

#include "model/system.h"

/* The names in @text. Commas separate them, or spaces where no comma does. The name of a vertex of
 * @system is never split, and nor is a formula such as x_{a,1}. */
GStrv reins_split_names(const ReinsSystem *system, const char *text);
