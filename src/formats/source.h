/* A file or a pasted text in any format, parsed once. reins_import() makes a system of it, as often
 * as the options change. A source is immutable, so threads may share it. */
#pragma once

#include "formats/graph/graph.h"
#include "formats/matrix.h"
#include "formats/table/table.h"

typedef struct ReinsFormat ReinsFormat;

typedef struct {
  char *path; /* for messages */
  const ReinsFormat *format;
  GPtrArray *remarks;
  /* The format decides which one of these there is. */
  ReinsSystem *system;
  GPtrArray *matrices;
  ReinsTableText *table;
  ReinsGraph *graph;
  GHashTable *name_lists; /* a MAT-file's: variable → GPtrArray of strings */
} ReinsSource;

/* These block. The contents decide the format, and the extension only where they leave a doubt.
 * Messages start with the file's name. A NUL must follow @bytes. */
ReinsSource *reins_source_load(const char *path, ReinsProgress *progress, GError **error);
ReinsSource *reins_source_parse(const char *path, GBytes *bytes, ReinsProgress *progress,
                                GError **error);
ReinsSource *reins_source_ref(const ReinsSource *self);
void reins_source_unref(ReinsSource *self);

/* Whether it calls its matrices by name. */
gboolean reins_source_has_variables(const ReinsSource *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSource, reins_source_unref)
