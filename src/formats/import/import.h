/* From a source in any format to a system, with an account of how it was read. */
#pragma once

#include "formats/source.h"
#include "formats/table/edges.h"

typedef enum {
  REINS_PART_A,
  REINS_PART_B,
  REINS_PART_COSTS,
  REINS_N_PARTS,
} ReinsPart;

/* All zeros are the defaults. It owns nothing. */
typedef struct {
  /* Where each matrix comes from. A's source is needed; for the others NULL means the same one. */
  const ReinsSource *sources[REINS_N_PARTS];
  /* Each one's variable. NULL takes A, B or W, or the only one that fits; "" takes none. */
  const char *variables[REINS_N_PARTS];
  ReinsTableKind table;
  ReinsHeader header;
  gboolean transpose;    /* A is an adjacency matrix, whose row is the tail */
  gboolean costs_from_b; /* B's entries are the costs */
  gboolean undirected;   /* each edge of a graph or an edge list runs both ways */
  gboolean dedicated;    /* each state gets an input of its own, at cost 1 */
} ReinsImportOptions;

/* The option that an import cannot go on without. */
typedef enum {
  REINS_ASK_NOTHING,
  REINS_ASK_TABLE,
  REINS_ASK_HEADER,
  REINS_ASK_VARIABLE,
} ReinsAsk;

/* The fields after `remarks` are filled in as far as the import got, even if it failed. */
typedef struct {
  ReinsSystem *system;
  GError *error;      /* where there is no system; its message starts with a file's name */
  GPtrArray *remarks; /* sentences for the user */
  ReinsAsk ask;
  ReinsPart part; /* the one being read when it failed */
  ReinsTableKind table;
  ReinsHeader header;
  gboolean header_in_doubt; /* a remark questions the guess at an edge list's first row */
  gboolean is_matrix, is_oblong;
  char *variables[REINS_N_PARTS];
  gboolean has_b, has_costs;
  gboolean has_inputs; /* dedicated ones aside */
} ReinsImport;

/* It blocks, and never returns NULL. */
ReinsImport *reins_import(const ReinsImportOptions *options, ReinsProgress *progress);
void reins_import_free(ReinsImport *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsImport, reins_import_free)
