#include "layout/diagram.h"

#include "figure/drawing/geometry.h"

#define EASY_GAP 58.0
#define CROWDED_GAP 40.0 /* where the drawing is scaled down to fit */
#define TIGHT_GAP 22.0   /* where it would be illegible otherwise */
#define ROOM_FOR_DIGIT 5.0
#define SLACK 1.15        /* no layout packs its nodes perfectly */
#define TYPICAL_SHARE 0.9 /* of the nodes, that fit a cell */
#define HULL_MARGIN 10.0
#define LOOP_REACH 30.0
#define COST_REACH 14.0

static ReinsNode
describe_node(const ReinsSketch *sketch, guint vertex)
{
  ReinsPoint half = sketch->half[vertex];
  gboolean is_state = sketch->digraph->is_state[vertex];
  double radius = is_state ? REINS_STATE_RADIUS : REINS_STATE_RADIUS / 2;
  ReinsNode node = {vertex, {half.x - radius, half.y - radius}, radius, .hull = REINS_NONE};
  if (!is_state)
    return node;
  guint scc = sketch->sccs->of_vertex[vertex], size = reins_sccs_size(sketch->sccs, scc);
  if (!reins_scc_has_hull(&sketch->conventions, size, sketch->digraph->n_states))
    return node;
  node.hull = size > 1 ? scc : REINS_NONE;
  node.overhang = HULL_MARGIN;
  if (size == 1 && scc < sketch->sccs->n_sources)
    node.margin = HULL_MARGIN; /* for its caption */
  return node;
}

static void
add_nodes(ReinsDiagram *self)
{
  const ReinsSketch *sketch = self->sketch;
  for (int states = TRUE; states >= FALSE; states--) {
    for (guint v = 0; v < sketch->digraph->n_vertices; v++)
      if (sketch->digraph->is_state[v] == states && sketch->stub[v] == REINS_NONE) {
        self->node_of[v] = self->n_nodes;
        self->nodes[self->n_nodes++] = describe_node(sketch, v);
      }
    self->n_states = states ? self->n_nodes : self->n_states;
  }
  double stub_reach =
      REINS_STUB_LENGTH + (sketch->conventions.on[REINS_COST_ONCE] ? 0 : COST_REACH);
  for (guint a = 0; a < reins_system_n_arcs(sketch->system); a++) {
    const ReinsArc *arc = reins_system_arc(sketch->system, a);
    guint tail = self->node_of[arc->tail], head = self->node_of[arc->head];
    if (tail != head && tail != REINS_NONE && head != REINS_NONE)
      continue;
    ReinsNode *node = &self->nodes[MIN(tail, head)];
    double reach = tail == head ? LOOP_REACH : stub_reach;
    node->margin = fmin(node->margin + reach / 6, HULL_MARGIN);
    node->overhang = fmax(node->overhang, reach);
  }
}

static double
room_for_cost(const ReinsSketch *sketch, guint link)
{
  if (sketch->conventions.on[REINS_COST_ONCE])
    return 0;
  ReinsNumberText label = reins_cost_label(reins_system_arc(sketch->system, link)->cost);
  return ROOM_FOR_DIGIT * (double)MAX(3, g_utf8_strlen(label.text, -1));
}

static void
add_edges(ReinsDiagram *self, gboolean links)
{
  const ReinsSketch *sketch = self->sketch;
  const ReinsAdjacency *out = &sketch->digraph->out, *in = &sketch->digraph->in;
  g_autofree guint *enters = reins_index_map_new(sketch->digraph->n_vertices);
  for (guint tail = 0; tail < self->n_nodes; tail++) {
    guint v = self->nodes[tail].vertex;
    for (guint i = in->start[v]; i < in->start[v + 1]; i++)
      enters[in->other[i]] = tail;
    for (guint i = out->start[v]; i < out->start[v + 1]; i++) {
      guint w = out->other[i], head = self->node_of[w];
      gboolean two_way = enters[w] == tail;
      if ((tail >= self->n_states) != links || (two_way && head <= tail))
        continue;
      gboolean downstream = sketch->sccs->of_vertex[v] != sketch->sccs->of_vertex[w];
      double room = links ? room_for_cost(sketch, out->arc[i]) : 0;
      self->edges[self->n_edges++] = sketch->is_output[v]
                                         ? (ReinsEdge){head, tail, FALSE, TRUE, room}
                                         : (ReinsEdge){tail, head, two_way, downstream, room};
    }
  }
}

static void
list_incident(ReinsDiagram *self)
{
  self->start = g_new0(guint, self->n_nodes + 2);
  self->incident = g_new(guint, 2 * self->n_edges + 1);
  for (guint e = 0; e < self->n_edges; e++) {
    self->start[self->edges[e].tail + 2]++;
    self->start[self->edges[e].head + 2]++;
  }
  for (guint v = 2; v < self->n_nodes + 2; v++)
    self->start[v] += self->start[v - 1];
  for (guint e = 0; e < self->n_edges; e++) {
    self->incident[self->start[self->edges[e].tail + 1]++] = e;
    self->incident[self->start[self->edges[e].head + 1]++] = e;
  }
}

/* Edges need room to pass, so a dense diagram needs more. */
static double
area_at(const ReinsDiagram *self, double gap)
{
  double area = 0;
  for (guint v = 0; v < self->n_nodes; v++) {
    ReinsPoint half = reins_node_half(&self->nodes[v]);
    double around = gap + 2 * self->nodes[v].margin;
    area += (2 * half.x + around) * (2 * half.y + around);
  }
  return area * SLACK * CLAMP(0.7 + 0.3 * self->n_edges / self->n_nodes, 1, 1.8);
}

static int
compare_numbers(const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double
typical_size(const ReinsDiagram *self, gboolean upright)
{
  g_autofree double *sizes = g_new(double, self->n_nodes);
  for (guint v = 0; v < self->n_nodes; v++) {
    ReinsPoint half = reins_node_half(&self->nodes[v]);
    sizes[v] = 2 * ((upright ? half.y : half.x) + self->nodes[v].margin);
  }
  qsort(sizes, self->n_nodes, sizeof *sizes, compare_numbers);
  return sizes[(guint)(TYPICAL_SHARE * (self->n_nodes - 1))];
}

static void
choose_spacing(ReinsDiagram *self)
{
  const ReinsLayoutGoal *goal = &self->sketch->goal;
  double room = goal->room.x * goal->room.y;
  double most = goal->least_scale > 0 ? room / (goal->least_scale * goal->least_scale) : INFINITY;
  self->gap = EASY_GAP;
  while (self->gap > TIGHT_GAP &&
         area_at(self, self->gap) > (self->gap > CROWDED_GAP ? room : 0.94 * most))
    self->gap -= 2;
  self->area = area_at(self, self->gap);
  /* Rather than be illegible, the edges give up the room that they were allowed. */
  if (self->area > 0.94 * most)
    self->area = fmax(0.94 * most, 0.6 * self->area);
  self->frame = reins_point_scale(goal->room, sqrt(fmax(1, self->area / room)));
  self->density = fmax(1, self->n_edges / (2.5 * self->n_nodes));
  self->cell =
      (ReinsPoint){typical_size(self, FALSE) + self->gap, typical_size(self, TRUE) + self->gap};
  for (guint e = 0; e < self->n_edges; e++)
    self->edges[e].length += self->gap;
}

ReinsDiagram *
reins_diagram_new(ReinsSketch *sketch)
{
  ReinsDiagram *self = g_new0(ReinsDiagram, 1);
  self->sketch = sketch;
  self->nodes = g_new0(ReinsNode, sketch->digraph->n_vertices + 1);
  self->edges = g_new0(ReinsEdge, reins_system_n_arcs(sketch->system) + 1);
  self->node_of = reins_index_map_new(sketch->digraph->n_vertices);
  add_nodes(self);
  add_edges(self, FALSE);
  self->n_state_edges = self->n_edges;
  add_edges(self, TRUE);
  list_incident(self);
  if (self->n_nodes > 0)
    choose_spacing(self);
  return self;
}

void
reins_diagram_free(ReinsDiagram *self)
{
  g_free(self->nodes);
  g_free(self->edges);
  g_free(self->start);
  g_free(self->incident);
  g_free(self->node_of);
  g_free(self);
}

ReinsPoint *
reins_diagram_new_layout(const ReinsDiagram *self, const ReinsPoint *from)
{
  return from ? g_memdup2(from, self->n_nodes * sizeof *from) : g_new0(ReinsPoint, self->n_nodes);
}

ReinsBox
reins_diagram_box(const ReinsDiagram *self, const ReinsPoint *at, guint count)
{
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint v = 0; v < count; v++)
    box = reins_box_join(box, reins_node_box(&self->nodes[v], at[v]));
  return box;
}

double
reins_node_scale_to_gap(const ReinsNode *a, const ReinsNode *b, ReinsPoint apart, double gap,
                        double least)
{
  double distance = reins_point_length(apart), factor = least;
  /* The gap grows no faster than the distance, so these steps never pass the answer. */
  for (int step = 0; step < 12 && distance > 1e-9; step++) {
    double lack =
        gap + a->margin + b->margin - reins_node_gap(a, b, reins_point_scale(apart, factor));
    if (lack < 0.1)
      break;
    factor += lack / distance;
  }
  return factor;
}

void
reins_diagram_scale_to_gap(const ReinsDiagram *self, ReinsPoint *at, guint count, double gap,
                           double least)
{
  double factor = least;
  for (guint v = 0; v < count; v++)
    for (guint w = 0; w < v; w++)
      factor = reins_node_scale_to_gap(&self->nodes[v], &self->nodes[w],
                                       reins_point_sub(at[v], at[w]), gap, factor);
  for (guint v = 0; v < count; v++)
    at[v] = reins_point_scale(at[v], factor);
}

guint *
reins_diagram_search(const ReinsDiagram *self, guint count, guint root, guint *parent)
{
  guint *order = g_new0(guint, count + 1), n_met = 0, unmet = 0;
  g_autofree guint8 *met = g_new0(guint8, count + 1);
  for (guint next = 0; next < count; next++) {
    if (next == n_met) {
      while (met[root])
        root = unmet++;
      met[root] = TRUE;
      parent[root] = REINS_NONE;
      order[n_met++] = root;
    }
    guint v = order[next];
    for (guint i = self->start[v]; i < self->start[v + 1]; i++) {
      guint w = reins_diagram_neighbour(self, v, i);
      if (w < count && !met[w]) {
        met[w] = TRUE;
        parent[w] = v;
        order[n_met++] = w;
      }
    }
  }
  return order;
}
