/* From a source in any format to a system, with an account of how it was read. */
#pragma once

#include "formats/source.h"
#include "formats/table/edges.h"

typedef enum {
  REINS_PART_A,
  REINS_PART_B,
  REINS_PART_COSTS,
  REINS_PART_C,
  REINS_PART_SENSOR_COSTS,
  REINS_PART_STATE_COSTS, /* these two are tables of names and costs, not matrices */
  REINS_PART_STATE_SENSOR_COSTS,
  REINS_N_PARTS,
} ReinsPart;

/* B or C. */
static inline ReinsPart
reins_part_of_links(ReinsSide side)
{
  return side == REINS_SENSORS ? REINS_PART_C : REINS_PART_B;
}

static inline ReinsPart
reins_part_of_costs(ReinsSide side)
{
  return side == REINS_SENSORS ? REINS_PART_SENSOR_COSTS : REINS_PART_COSTS;
}

static inline ReinsPart
reins_part_of_state_costs(ReinsSide side)
{
  return side == REINS_SENSORS ? REINS_PART_STATE_SENSOR_COSTS : REINS_PART_STATE_COSTS;
}

/* For any part but A. */
static inline ReinsSide
reins_part_side(ReinsPart part)
{
  return part == REINS_PART_C || part == REINS_PART_SENSOR_COSTS ||
                 part == REINS_PART_STATE_SENSOR_COSTS
             ? REINS_SENSORS
             : REINS_ACTUATORS;
}

/* All zeros are the defaults. It owns nothing. */
typedef struct {
  /* Where each matrix comes from. A's source is needed; for the others NULL means the same one. */
  const ReinsSource *sources[REINS_N_PARTS];
  /* Each one's variable. NULL takes the usual name, or the only one that fits; "" takes none. */
  const char *variables[REINS_N_PARTS];
  ReinsTableKind table;
  ReinsReply header;
  ReinsReply comments;    /* whether lines that could be rows too are comments */
  ReinsReply state_names; /* whether a doubtful first column of B, or row of C, names the states */
  gboolean transpose;     /* A is an adjacency matrix, whose row is the tail */
  gboolean undirected;    /* each edge of a graph or an edge list runs both ways */
  gboolean y_is_state;    /* in a graph that marks no kinds, a name such as y1 makes no output */
  gboolean ignore_e;      /* a descriptor model is read as if its E were the identity */
  gboolean keep_coefficients;                /* matrices become equations, and not only a pattern */
  gboolean entries_are_costs[REINS_N_SIDES]; /* those of B, and of C */
  gboolean dedicated[REINS_N_SIDES];         /* each state gets an input, or an output, at cost 1 */
} ReinsImportOptions;

/* The option that an import cannot go on without. */
typedef enum {
  REINS_ASK_NOTHING,
  REINS_ASK_TABLE,
  REINS_ASK_ADJACENCY, /* an edge list or an adjacency list */
  REINS_ASK_ANYWAY,    /* nothing shows what the table is, but the user may know */
  REINS_ASK_HEADER,
  REINS_ASK_FIRST_EDGE, /* whether the first row of an edge list is a header */
  REINS_ASK_COUNTS,     /* whether the first row counts the vertices and edges */
  REINS_ASK_COMMENTS,
  REINS_ASK_STATE_NAMES,
  REINS_ASK_VARIABLE, /* each question before this one has two answers */
} ReinsAsk;

/* The fields after `remarks` are filled in as far as the import got, even if it failed. */
typedef struct {
  ReinsSystem *system;
  GError *error;      /* where there is no system; its message starts with a file's name */
  GPtrArray *remarks; /* sentences for the user */
  ReinsAsk ask;
  ReinsPart part; /* the one being read when it failed */
  ReinsTableKind table;
  ReinsReply header;
  gboolean is_matrix, is_oblong;
  gboolean has_coefficients; /* the matrices hold symbols, or numbers other than 0 and 1 */
  gboolean is_descriptor;    /* there is an E that does more than scale the rows */
  char *variables[REINS_N_PARTS];
  const ReinsTableText *table_text;      /* A's, or the one asked about; a source owns it */
  gboolean has_matrix[REINS_N_SIDES];    /* B, and C */
  gboolean has_terminals[REINS_N_SIDES]; /* dedicated ones aside */
  gboolean c_in_doubt;                   /* C was left out only for the variables beside it */
  gboolean outputs_by_name;              /* names such as y1 were taken for outputs */
} ReinsImport;

/* It blocks, and never returns NULL. */
ReinsImport *reins_import(const ReinsImportOptions *options, ReinsProgress *progress);
void reins_import_free(ReinsImport *self);
/* Gives the first or the second answer to a question that has two. */
void reins_import_options_answer(ReinsImportOptions *self, ReinsAsk ask, gboolean first);

/* Gives each state that @table lists a link of its own at its cost, or sets the cost of the one
 * that it has. Messages start with the line. */
gboolean reins_apply_state_costs(ReinsSystem *system, ReinsSide side, const ReinsTableText *table,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsImport, reins_import_free)
