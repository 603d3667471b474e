/* Asks Graphviz for the layouts that the search starts from. */
#include "graphviz/protocol.h"
#include "layout/search.h"

#define DEADLINE_SECONDS 15
#define MOST_FOR_NEATO 450
#define LEAST_FOR_SFDP 20
#define MOST_FOR_BOTH_DIRECTIONS 70
/* dot's time follows the number of ranks that the edges cross, and grows steeply. */
#define MOST_SPAN_FOR_DOT 520

/* Ranks in which every edge between SCCs rises, and each SCC is searched breadth first. */
typedef struct {
  const ReinsDiagram *diagram;
  guint count;
  guint *rank;
  guint8 *ranked;
} Ranks;

/* A chain of two-way edges should start at one of its ends. */
static guint
choose_entry(const Ranks *self, guint scc)
{
  const ReinsDiagram *diagram = self->diagram;
  const ReinsSccs *sccs = diagram->sketch->sccs;
  guint entry = REINS_NONE, least_degree = G_MAXUINT;
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++) {
    guint v = diagram->node_of[sccs->members[m]];
    guint degree = reins_diagram_degree_among_states(diagram, v);
    if (entry == REINS_NONE || self->rank[v] > self->rank[entry] ||
        (self->rank[v] == self->rank[entry] && degree < least_degree)) {
      entry = v;
      least_degree = degree;
    }
  }
  return entry;
}

static void
rank_scc(Ranks *self, guint scc)
{
  const ReinsDiagram *diagram = self->diagram;
  g_autoptr(GArray) queue = reins_indices_new();
  reins_indices_add(queue, choose_entry(self, scc));
  self->ranked[reins_indices_at(queue, 0)] = TRUE;
  for (guint next = 0; next < queue->len; next++) {
    guint v = reins_indices_at(queue, next);
    for (guint i = diagram->start[v]; i < diagram->start[v + 1]; i++) {
      const ReinsEdge *edge = &diagram->edges[diagram->incident[i]];
      guint w = reins_diagram_neighbour(diagram, v, i);
      if (w >= self->count || self->ranked[w] || (edge->downstream && edge->tail != v))
        continue;
      self->rank[w] = MAX(self->rank[w], self->rank[v] + 1);
      if (!edge->downstream) {
        self->ranked[w] = TRUE;
        reins_indices_add(queue, w);
      }
    }
  }
}

/* Pairs of nodes that form an acyclic graph that dot can manage: short edges are taken first. */
static GArray *
list_edges_for_dot(const ReinsDiagram *diagram, guint count)
{
  g_autofree guint *rank = g_new0(guint, count);
  g_autofree guint8 *ranked = g_new0(guint8, count), *entered = g_new0(guint8, count);
  Ranks ranks = {diagram, count, rank, ranked};
  for (guint v = 0; v < diagram->n_states; v++)
    rank[v] = 1;
  for (guint t = 0; t < diagram->sketch->sccs->count; t++)
    rank_scc(&ranks, diagram->sketch->sccs->topological[t]);

  GArray *edges = reins_indices_new();
  guint n_edges = reins_diagram_n_edges_among(diagram, count), total = 0;
  g_autofree guint8 *taken = g_new0(guint8, n_edges + 1);
  /* Round 0 takes one edge into each node. */
  for (guint round = 0; round <= count && total < MOST_SPAN_FOR_DOT; round++)
    for (guint e = 0; e < n_edges && (round == 0 || total < MOST_SPAN_FOR_DOT); e++) {
      const ReinsEdge *edge = &diagram->edges[e];
      guint tail = rank[edge->tail] < rank[edge->head] ? edge->tail : edge->head;
      guint head = edge->tail + edge->head - tail, span = rank[head] - rank[tail];
      if (span > 0 && edge->tail >= diagram->n_states)
        span = 1;
      if (taken[e] || span != MAX(round, 1) || (round == 0 && entered[head]))
        continue;
      taken[e] = entered[head] = TRUE;
      total += span;
      reins_indices_add(edges, tail);
      reins_indices_add(edges, head);
    }
  return edges;
}

static GArray *
list_edges(const ReinsDiagram *diagram, guint count)
{
  GArray *edges = reins_indices_new();
  for (guint e = 0; e < reins_diagram_n_edges_among(diagram, count); e++) {
    reins_indices_add(edges, diagram->edges[e].tail);
    reins_indices_add(edges, diagram->edges[e].head);
  }
  return edges;
}

static guint
count_of(const ReinsDiagram *diagram, ReinsRun run)
{
  return run == REINS_RUN_STRESS_OF_STATES || run == REINS_RUN_LAYERS_OF_STATES ? diagram->n_states
                                                                                : diagram->n_nodes;
}

/* With the gap that the engine will not add by itself. dot always works from left to right. */
static ReinsPoint
size_for(const ReinsDiagram *diagram, ReinsRun run, guint node)
{
  ReinsPoint size = reins_point_scale(reins_node_half(&diagram->nodes[node]), 2);
  double gap = diagram->gap + 2 * diagram->nodes[node].margin;
  if (run == REINS_RUN_SPRINGS)
    return (ReinsPoint){size.x + 0.6 * gap, size.y + 0.6 * gap};
  if (run == REINS_RUN_LAYERS_OF_STATES)
    return (ReinsPoint){REINS_LAYER_UNIT - REINS_RANK_GAP, REINS_LAYER_UNIT - REINS_NODE_GAP};
  if (run != REINS_RUN_ACROSS && run != REINS_RUN_DOWN)
    return (ReinsPoint){48, 48}; /* it only spaces the components, for edges of 72 */
  if (run == REINS_RUN_DOWN)
    size = (ReinsPoint){size.y, size.x};
  return (ReinsPoint){size.x + gap + 6 - REINS_RANK_GAP, size.y + 0.75 * gap - REINS_NODE_GAP};
}

static gboolean
is_wanted(const ReinsCandidates *self, ReinsRun run)
{
  const ReinsDiagram *diagram = self->diagram;
  gboolean any = self->style == REINS_LAYOUT_BEST;
  gboolean is_sparse = diagram->n_edges <= 2 * diagram->n_nodes + 10;
  gboolean both = diagram->n_nodes <= MOST_FOR_BOTH_DIRECTIONS;
  gboolean is_wide = diagram->frame.x > diagram->frame.y;
  switch (run) {
  case REINS_RUN_STRESS:
    return self->style != REINS_LAYOUT_ACROSS && self->style != REINS_LAYOUT_DOWN &&
           diagram->n_nodes <= MOST_FOR_NEATO;
  case REINS_RUN_STRESS_OF_STATES:
    return any && diagram->n_states < diagram->n_nodes;
  case REINS_RUN_SPRINGS:
    return (any || self->style == REINS_LAYOUT_FORCE) && diagram->n_nodes >= LEAST_FOR_SFDP;
  case REINS_RUN_ACROSS:
    return self->style == REINS_LAYOUT_ACROSS || (any && is_sparse && (both || is_wide));
  case REINS_RUN_DOWN:
    return self->style == REINS_LAYOUT_DOWN || (any && is_sparse && (both || !is_wide));
  default:
    return any && is_sparse;
  }
}

gboolean
reins_candidates_run_graphviz(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  GVariantBuilder request;
  g_variant_builder_init(&request, G_VARIANT_TYPE(REINS_LAYOUT_REQUEST));
  for (ReinsRun run = 0; run < REINS_N_RUNS; run++) {
    if (!is_wanted(self, run))
      continue;
    guint count = count_of(diagram, run);
    gboolean is_dot = run >= REINS_RUN_ACROSS;
    g_autoptr(GArray) edges =
        is_dot ? list_edges_for_dot(diagram, count) : list_edges(diagram, count);
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(ReinsPoint));
    for (guint v = 0; v < count; v++) {
      ReinsPoint size = size_for(diagram, run, v);
      g_array_append_val(sizes, size);
    }
    const char *engine = run == REINS_RUN_SPRINGS ? "sfdp" : "neato";
    reins_sketch_add_graph(&request, is_dot ? "dot" : engine, 0, sizes, edges);
  }

  g_autoptr(GVariant) reply = reins_sketch_ask(diagram->sketch, &request, DEADLINE_SECONDS);
  guint graph = 0;
  for (ReinsRun run = 0; run < REINS_N_RUNS; run++) {
    if (!is_wanted(self, run))
      continue;
    ReinsPoint *at = self->runs[run] = reins_diagram_new_layout(diagram, NULL);
    if (!reins_sketch_read_centres(diagram->sketch, reply, graph++, count_of(diagram, run), at))
      return FALSE;
    for (guint v = 0; run == REINS_RUN_DOWN && v < diagram->n_nodes; v++)
      at[v] = (ReinsPoint){at[v].y, at[v].x};
  }
  return TRUE;
}
