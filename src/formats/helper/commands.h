/* The helper's commands. */
#pragma once

#include "formats/helper/archive.h"
#include "formats/helper/findings.h"

/* MAT-files up to version 7, and of version 7.3. FALSE where the file is damaged. */
gboolean reins_helper_read_mat(const char *path, ReinsFindings *findings);
gboolean reins_helper_read_hdf5(const char *path, ReinsFindings *findings);
gboolean reins_helper_write_mat(GVariant *variables, const char *path);

/* The records of graphviz/records.h. */
GString *reins_helper_read_graphml(const char *text, gsize size);
GString *reins_helper_read_gexf(const char *text, gsize size);

/* These take an archive's @members, and give a floating reply as protocol.h describes it. */
GVariant *reins_helper_read_numpy(const GPtrArray *members);
/* NULL where the workbook is damaged or @too_large. */
GVariant *reins_helper_read_workbook(const GPtrArray *members, gboolean *too_large);
