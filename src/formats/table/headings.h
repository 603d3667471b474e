/* The headings of a table's columns. */
#pragma once

#include "formats/table/table.h"

/* In lower case, and with only their letters and digits. */
#define REINS_FROM_HEADINGS                                                                        \
  "from source src tail start origin fromnode fromnodeid fromid sourcenode sourceid node1 nodea "  \
  "vertex1 endnodes1"
#define REINS_TO_HEADINGS                                                                          \
  "to target dst dest destination head end tonode tonodeid toid targetnode targetid node2 nodeb "  \
  "vertex2 endnodes2"
#define REINS_COST_HEADINGS "cost costs linkcost price"

/* Whether @text is one of the @headings, apart from its punctuation and a unit in brackets. */
gboolean reins_is_heading(const char *text, const char *headings);
/* The first column of @row that has one of the @headings, or REINS_NONE. */
guint reins_table_find_column(const ReinsTableText *table, guint row, const char *headings);

/* Names the columns that hold something from the row @first on, and are not among the @used. The
 * row @header may be REINS_NONE; its cells stand @shift columns too far left. */
void reins_table_remark_unused(const ReinsTableText *table, guint header, guint shift, guint first,
                               const guint *used, guint n_used, GPtrArray *remarks);
/* A column's heading in quotation marks, or else its number. */
char *reins_table_describe_column(const ReinsTableText *table, guint header, guint shift,
                                  guint column);
