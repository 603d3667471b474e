#pragma once

#include "model/system.h"

/* The linear equations of @system, as an environment of amsmath. */
char *reins_tex_equations(const ReinsSystem *system);
