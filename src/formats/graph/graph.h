/* Vertices and arcs as a file lists them, before it is settled which vertices are inputs. */
#pragma once

#include "base/progress.h"
#include "formats/cell.h"
#include "model/system.h"

typedef struct {
  const char *name;
  double x, y;
  guint line;
  gboolean placed, is_input;
} ReinsGraphNode;

typedef struct {
  guint tail, head;
  guint line;
  guint8 undirected, off;
  const char *cost; /* as written; NULL or empty for none */
} ReinsGraphArc;

typedef struct {
  GArray *nodes, *arcs;
  GHashTable *indices; /* key → node + 1 */
  guint *by_number;    /* the same, and quicker, for keys that are small numbers */
  GStringChunk *strings;
  ReinsDecimalMarks marks;
  gboolean marks_kinds;
  gboolean sort_numbers; /* where the states are numbers, they go in numerical order */
} ReinsGraph;

ReinsGraph *reins_graph_new(void);
void reins_graph_free(ReinsGraph *self);

/* The node that @key stands for, which is added under that name if it is new. REINS_NONE on an
 * error. Here and below, messages start with the line, where there is one. */
guint reins_graph_mention(ReinsGraph *self, const char *key, guint line, GError **error);
/* The cost's text must outlive the graph. */
gboolean reins_graph_add_arc(ReinsGraph *self, const ReinsGraphArc *arc, GError **error);

/* With @undirected, every edge also runs backwards. */
ReinsSystem *reins_graph_build(const ReinsGraph *self, gboolean undirected, GPtrArray *remarks,
                               ReinsProgress *progress, GError **error);

/* From what a helper found in DOT or GraphML: see graphviz/records.h. */
ReinsGraph *reins_graph_from_records(const char *records, gsize size, GPtrArray *remarks,
                                     GError **error);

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
