/* Users' text as LaTeX that prints it, in any font encoding and whatever babel has made active. */
#pragma once

#include "figure/figure.h"

/* Text in a script that pdfLaTeX cannot set is left in UTF-8, in a group that starts with this. */
#define REINS_TEX_FOREIGN_FONT "\\otherscript"

/* Formulas go into math mode, and a line break becomes `\\`. Returns whether pdfLaTeX can set all
 * of it. */
gboolean reins_tex_append(GString *tex, const char *text, ReinsReading reading);
/* The same without looking for formulas. */
gboolean reins_tex_append_literally(GString *tex, const char *text);

/* The first text of @figure that pdfLaTeX cannot set, or NULL. */
const char *reins_tex_find_foreign_text(const ReinsFigure *figure);
/* The warning for such a text. */
char *reins_tex_explain_foreign(const char *text);
/* The family that the canvas sets the foreign part of such a text in. */
char *reins_tex_foreign_family(const char *text);
