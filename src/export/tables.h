/* The chosen links as a table. */
#pragma once

#include "solve/selection.h"

/* RFC 4180, with the keys of `solve --json` for its headings. No cell can be taken for a formula.
 */
GString *reins_links_csv(const ReinsSystem *system, const ReinsSelection *selection);
/* A tabular that needs no package. Sets @foreign to the first name that pdfLaTeX cannot set, or to
 * NULL. */
GString *reins_links_latex(const ReinsSystem *system, const ReinsSelection *selection,
                           const char **foreign);
