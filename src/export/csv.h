/* Writing CSV (RFC 4180) that is safe to open in a spreadsheet. */
#pragma once

#include <glib.h>

/* Appends a cell that cannot be taken for a formula, and the comma after it. */
void reins_csv_append_name(GString *csv, const char *name);
/* Returns @csv, with a byte order mark where it needs one. */
GString *reins_csv_finish(GString *csv);
