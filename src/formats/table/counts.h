/* Lines above an edge list that count its vertices and edges: "n m", "n n m", or "n" and "m". */
#pragma once

#include "formats/table/table.h"

/* The row after such lines, which would start at the filled row @top; or @top where there are none.
 * @is_unclear is set where the first could as well be an edge. */
guint reins_table_skip_counts(const ReinsTableText *table, guint top, gboolean *is_unclear);
