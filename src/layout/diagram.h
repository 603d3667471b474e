/* What the search for a layout works on: the vertices that take room, as nodes, and one edge for
 * each pair of them that arcs join. A layout of it is an array of ReinsPoints, by node. */
#pragma once

#include "figure/box.h"
#include "layout/sketch.h"

/* A rectangle of half size `core`, grown by `radius`. */
typedef struct {
  guint vertex;
  ReinsPoint core;
  double radius;
  double margin;   /* more distance that it wants, for a stub, a loop or a hull */
  double overhang; /* how far those may stick out */
  guint hull;      /* its SCC where that is drawn around several states, or REINS_NONE */
} ReinsNode;

typedef struct {
  guint tail, head;
  gboolean two_way;
  gboolean downstream; /* on no cycle, so it can follow the direction of reading */
  double length;       /* that it should have, from rim to rim */
} ReinsEdge;

typedef struct {
  ReinsSketch *sketch;
  guint n_nodes, n_states;      /* states come first */
  guint n_edges, n_state_edges; /* and so do the edges between them */
  ReinsNode *nodes;
  ReinsEdge *edges;
  guint *start, *incident; /* node v has edges incident[start[v]] to incident[start[v + 1] − 1] */
  guint *node_of;          /* by vertex; REINS_NONE for a stub */

  double gap;       /* between neighbours: less where the page is short of room */
  ReinsPoint cell;  /* the room that a typical node takes, with the gap */
  ReinsPoint frame; /* the goal's room, or as much more of that shape as the nodes need */
  double area;      /* that the nodes need */
  double density;   /* how many times more edges it has than can be drawn clearly; at least 1 */
} ReinsDiagram;

/* Rims nearer than this count as overlapping. */
#define REINS_LEAST_GAP 14.0

ReinsDiagram *reins_diagram_new(ReinsSketch *sketch);
void reins_diagram_free(ReinsDiagram *self);

/* An empty layout, or a copy of @from. Free it with g_free(). */
ReinsPoint *reins_diagram_new_layout(const ReinsDiagram *self, const ReinsPoint *from);
/* Of the first @count nodes, with what sticks out of them. */
ReinsBox reins_diagram_box(const ReinsDiagram *self, const ReinsPoint *at, guint count);
/* Scales the first @count nodes about the origin until the nearest two are @gap apart, but by a
 * factor of at least @least. */
void reins_diagram_scale_to_gap(const ReinsDiagram *self, ReinsPoint *at, guint count, double gap,
                                double least);

/* Breadth-first search among the first @count nodes, from @root and then from each that is left.
 * Returns them in the order met. @parent gets REINS_NONE for each root. */
guint *reins_diagram_search(const ReinsDiagram *self, guint count, guint root, guint *parent);

static inline guint
reins_diagram_n_edges_among(const ReinsDiagram *self, guint count)
{
  return count == self->n_nodes ? self->n_edges : self->n_state_edges;
}

/* The other end of entry @i of `incident`, which is one of @node's. */
static inline guint
reins_diagram_neighbour(const ReinsDiagram *self, guint node, guint i)
{
  const ReinsEdge *edge = &self->edges[self->incident[i]];
  return edge->tail == node ? edge->head : edge->tail;
}

static inline guint
reins_diagram_degree_among_states(const ReinsDiagram *self, guint node)
{
  guint degree = 0;
  for (guint i = self->start[node]; i < self->start[node + 1]; i++)
    degree += self->incident[i] < self->n_state_edges;
  return degree;
}

static inline ReinsPoint
reins_node_half(const ReinsNode *self)
{
  return (ReinsPoint){self->core.x + self->radius, self->core.y + self->radius};
}

static inline ReinsBox
reins_node_box(const ReinsNode *self, ReinsPoint centre)
{
  return reins_box_grow(reins_box_around(centre, reins_node_half(self)), self->overhang);
}

/* The least factor for @apart, from @least on, that leaves @gap between the two and their margins.
 */
double reins_node_scale_to_gap(const ReinsNode *a, const ReinsNode *b, ReinsPoint apart, double gap,
                               double least);

/* From rim to rim, where the centres are @apart. */
static inline double
reins_node_gap(const ReinsNode *a, const ReinsNode *b, ReinsPoint apart)
{
  double x = fabs(apart.x) - a->core.x - b->core.x, y = fabs(apart.y) - a->core.y - b->core.y;
  return (x > 0 && y > 0 ? sqrt(x * x + y * y) : MAX(x, y)) - a->radius - b->radius;
}

/* A straight edge. */
typedef struct {
  ReinsPoint from, direction;
  double length;
} ReinsSegment;

static inline ReinsSegment
reins_segment_between(ReinsPoint from, ReinsPoint to)
{
  ReinsPoint along = reins_point_sub(to, from);
  double length = reins_point_length(along) + 1e-9;
  return (ReinsSegment){from, reins_point_scale(along, 1 / length), length};
}

/* How far it passes from the rim of @node; infinite where the node is beyond its ends. */
static inline double
reins_segment_clearance(const ReinsSegment *self, const ReinsNode *node, ReinsPoint centre)
{
  ReinsPoint offset = reins_point_sub(centre, self->from);
  double along = reins_point_dot(offset, self->direction);
  if (along <= 0 || along >= self->length)
    return INFINITY;
  return fabs(reins_point_cross(offset, self->direction)) - node->radius -
         node->core.x * fabs(self->direction.y) - node->core.y * fabs(self->direction.x);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsDiagram, reins_diagram_free)
