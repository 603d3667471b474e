/* A formula in LaTeX's math mode, written from its tree with the kernel's commands alone. */
#pragma once

#include "figure/math/formula.h"

/* Appends it between dollars. Returns whether pdfLaTeX can set all of it. */
gboolean reins_tex_append_formula(GString *tex, const ReinsFormula *formula);
