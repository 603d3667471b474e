/* Vertices and arcs as a file lists them, before it is settled which are inputs or outputs. */
#pragma once

#include "base/progress.h"
#include "formats/cell.h"
#include "model/system.h"

typedef struct {
  const char *name;
  double x, y;
  guint line;
  gboolean placed;
  ReinsVertexKind kind; /* as the file marks it */
  const char *cost;     /* as written; NULL or empty for none */
} ReinsGraphNode;

typedef struct {
  guint tail, head;
  guint line;
  guint8 undirected, off, required;
  const char *cost; /* as written; NULL or empty for none */
} ReinsGraphArc;

typedef struct {
  GArray *nodes, *arcs;
  GHashTable *indices; /* key → node + 1 */
  guint *by_number;    /* the same as a direct-address table, for keys that are small numbers */
  GStringChunk *strings;
  ReinsDecimalMarks marks;
  const char *cost_column; /* of a table: its heading or its number */
  gboolean marks_kinds;    /* some node is marked as a state or an input */
  gboolean sort_numbers;   /* where the states are numbers, they go in numerical order */
} ReinsGraph;

ReinsGraph *reins_graph_new(void);
void reins_graph_free(ReinsGraph *self);

/* The node that @key stands for, which is added under that name if it is new. REINS_NONE on an
 * error. Here and below, messages start with the line, where there is one. */
guint reins_graph_mention(ReinsGraph *self, const char *key, guint line, GError **error);
/* The cost's text must outlive the graph. */
gboolean reins_graph_add_arc(ReinsGraph *self, const ReinsGraphArc *arc, GError **error);

gboolean reins_graph_marks_outputs(const ReinsGraph *self);
/* A byte for each node, with its ReinsVertexKind: as marked, or else as its name and its arcs
 * suggest. */
guint8 *reins_graph_find_kinds(const ReinsGraph *self, gboolean guess_outputs);

typedef struct {
  gboolean undirected; /* every edge also runs backwards */
  gboolean y_is_state; /* a name such as y1 makes no output */
} ReinsGraphOptions;

ReinsSystem *reins_graph_build(const ReinsGraph *self, ReinsGraphOptions options,
                               GPtrArray *remarks, ReinsProgress *progress, GError **error);

/* For writers: the kind of the links that are @selected, or REINS_N_ARC_KINDS for none. */
ReinsArcKind reins_graph_selected_kind(const ReinsSystem *system, const guint8 *selected);

/* From what was found in a file: see graphviz/records.h. */
ReinsGraph *reins_graph_from_records(const char *records, gsize size, GPtrArray *remarks,
                                     GError **error);

/* Names the attributes that were left out, if there are any. */
void reins_graph_remark_unused(const GPtrArray *unused, GPtrArray *remarks);

static inline ReinsGraphNode *
reins_graph_node(const ReinsGraph *self, guint index)
{
  return &g_array_index(self->nodes, ReinsGraphNode, index);
}

static inline ReinsGraphArc *
reins_graph_arc(const ReinsGraph *self, guint index)
{
  return &g_array_index(self->arcs, ReinsGraphArc, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsGraph, reins_graph_free)
