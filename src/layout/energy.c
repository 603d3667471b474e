#include "layout/energy.h"

#include "figure/drawing/hull.h"

#define OVERLAP_PRICE 30.0
#define CROWDING_PRICE 5.0
#define LENGTH_PRICE 0.35 /* for each cell's width too many */
#define PIERCING_PRICE 2.2
#define CLEARANCE 18.0 /* between an edge and a node that it passes */
#define INTRUSION_PRICE 2.0
#define HULL_CLEARANCE 26.0 /* between a state of a hull and the rim of any other node */
#define NARROW_COSINE 0.87
#define NARROW_PRICE 1.2
#define MOST_DEGREE_FOR_ANGLES 9
#define MOST_FOR_MOVING_HULL 8 /* larger hulls are taken to stay put while one state moves */
#define MOST_EDGES_FOR_CROSSINGS 900

static gboolean
is_there(const ReinsEnergy *self, const ReinsEdge *edge)
{
  return edge->tail < self->count && edge->head < self->count;
}

static void
update_hull(ReinsEnergy *self, guint scc)
{
  const ReinsSccs *sccs = self->diagram->sketch->sccs;
  g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(ReinsPoint));
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++) {
    guint node = self->diagram->node_of[sccs->members[m]];
    ReinsPoint core = {self->diagram->nodes[node].core.x, 0};
    ReinsPoint ends[] = {reins_point_sub(self->at[node], core),
                         reins_point_add(self->at[node], core)};
    g_array_append_vals(points, ends, core.x > 0 ? 2 : 1);
  }
  g_clear_pointer(&self->hulls->pdata[scc], g_array_unref);
  self->hulls->pdata[scc] = reins_convex_hull(points);
  self->work += 40 * (guint64)points->len;
}

ReinsEnergy *
reins_energy_new(const ReinsDiagram *diagram, const ReinsTaste *taste, ReinsPoint *at, guint count)
{
  ReinsEnergy *self = g_new0(ReinsEnergy, 1);
  *self = (ReinsEnergy){diagram, *taste, at, count, diagram->n_edges <= MOST_EDGES_FOR_CROSSINGS};
  self->spacing = diagram->gap;
  if (diagram->density > 1)
    self->spacing = fmax(diagram->gap, sqrt(diagram->area / diagram->n_nodes) - diagram->cell.y +
                                           diagram->gap - 8);
  self->segments = g_new0(ReinsSegment, diagram->n_edges + 1);
  self->hulls = g_ptr_array_new();
  self->hull_numbers = reins_indices_new();
  self->near_nodes = g_array_sized_new(FALSE, FALSE, sizeof(guint), diagram->n_nodes + 1);
  self->near_edges = g_array_sized_new(FALSE, FALSE, sizeof(guint), diagram->n_edges + 1);
  g_ptr_array_set_size(self->hulls, (int)diagram->sketch->sccs->count);
  for (guint e = 0; e < diagram->n_edges; e++)
    self->segments[e] =
        reins_segment_between(at[diagram->edges[e].tail], at[diagram->edges[e].head]);
  for (guint v = 0; v < diagram->n_states; v++) {
    guint scc = diagram->nodes[v].hull;
    if (scc != REINS_NONE && !self->hulls->pdata[scc]) {
      update_hull(self, scc);
      reins_indices_add(self->hull_numbers, scc);
    }
  }
  return self;
}

void
reins_energy_free(ReinsEnergy *self)
{
  for (guint i = 0; i < self->hull_numbers->len; i++)
    g_array_unref(self->hulls->pdata[reins_indices_at(self->hull_numbers, i)]);
  g_ptr_array_unref(self->hulls);
  g_array_unref(self->hull_numbers);
  g_array_unref(self->near_nodes);
  g_array_unref(self->near_edges);
  g_free(self->segments);
  g_free(self);
}

void
reins_energy_move(ReinsEnergy *self, guint node, ReinsPoint point)
{
  const ReinsDiagram *diagram = self->diagram;
  self->at[node] = point;
  for (guint i = diagram->start[node]; i < diagram->start[node + 1]; i++) {
    const ReinsEdge *edge = &diagram->edges[diagram->incident[i]];
    self->segments[diagram->incident[i]] =
        reins_segment_between(self->at[edge->tail], self->at[edge->head]);
  }
  if (diagram->nodes[node].hull != REINS_NONE)
    update_hull(self, diagram->nodes[node].hull);
}

void
reins_energy_focus(ReinsEnergy *self, guint node, ReinsBox region)
{
  const ReinsDiagram *diagram = self->diagram;
  ReinsPoint half = reins_node_half(&diagram->nodes[node]);
  region = (ReinsBox){reins_point_sub(region.least, half), reins_point_add(region.most, half)};
  region = reins_box_grow(region, self->spacing + CLEARANCE);
  for (guint i = diagram->start[node]; i < diagram->start[node + 1]; i++)
    if (is_there(self, &diagram->edges[diagram->incident[i]]))
      region = reins_box_include(region, self->at[reins_diagram_neighbour(diagram, node, i)]);

  guint n = 0;
  g_array_set_size(self->near_nodes, self->count);
  for (guint v = 0; v < self->count; v++)
    if (v != node &&
        reins_box_overlaps(region,
                           reins_box_around(self->at[v], reins_node_half(&diagram->nodes[v]))))
      g_array_index(self->near_nodes, guint, n++) = v;
  g_array_set_size(self->near_nodes, n);

  n = 0;
  g_array_set_size(self->near_edges, diagram->n_edges);
  for (guint e = 0; e < diagram->n_edges; e++) {
    const ReinsEdge *edge = &diagram->edges[e];
    if (edge->tail != node && edge->head != node && is_there(self, edge) &&
        reins_box_overlaps(region, reins_box_between(self->at[edge->tail], self->at[edge->head])))
      g_array_index(self->near_edges, guint, n++) = e;
  }
  g_array_set_size(self->near_edges, n);
  self->work += self->count + diagram->n_edges;
}

static double
price_of_crowding(const ReinsEnergy *self, guint node, ReinsPoint point)
{
  const ReinsNode *nodes = self->diagram->nodes, *own = &nodes[node];
  double price = 0, distance = self->spacing;
  for (guint i = 0; i < self->near_nodes->len; i++) {
    guint v = reins_indices_at(self->near_nodes, i);
    double gap = reins_node_gap(own, &nodes[v], reins_point_sub(self->at[v], point));
    double wanted = distance + own->margin + nodes[v].margin;
    if (gap < wanted)
      price += CROWDING_PRICE * (1 - gap / wanted) * (1.3 - gap / wanted) +
               (gap < REINS_LEAST_GAP + 4 ? OVERLAP_PRICE : 0);
  }
  /* All the other terms grow with the edges, and would squeeze a dense network into a ball. */
  return price * pow(self->diagram->density, 3);
}

static double
price_of_edge(const ReinsEnergy *self, const ReinsEdge *edge, ReinsPoint along)
{
  const ReinsDiagram *diagram = self->diagram;
  double gap = reins_node_gap(&diagram->nodes[edge->tail], &diagram->nodes[edge->head], along);
  double excess = (gap - edge->length) / diagram->cell.y;
  double price = excess > 0 ? LENGTH_PRICE * excess * (1 + 0.12 * MIN(excess, 6)) : -4 * excess;
  if (fabs(along.x) > 1 && fabs(along.y) > 1)
    price += self->taste.slant_price;
  if (edge->downstream) {
    double advance = reins_point_dot(along, self->taste.flow) / diagram->cell.y;
    price += self->taste.flow_weight * (advance > 0.6 ? 0 : advance > -0.1 ? 0.4 : 1);
  }
  return price;
}

static double
price_of_passing(double clearance)
{
  return clearance >= CLEARANCE ? 0
         : clearance > 0        ? 0.6 * PIERCING_PRICE * (1 - clearance / CLEARANCE)
                                : PIERCING_PRICE * (0.8 - MAX(clearance, -18) / 60);
}

/* Of an edge that leaves @corner in @direction, beside the others there but those of @node. */
static double
price_of_angles(const ReinsEnergy *self, guint corner, ReinsPoint direction, guint node)
{
  const ReinsDiagram *diagram = self->diagram;
  double price = 0;
  if (diagram->start[corner + 1] - diagram->start[corner] > MOST_DEGREE_FOR_ANGLES)
    return 0;
  for (guint i = diagram->start[corner]; i < diagram->start[corner + 1]; i++) {
    const ReinsEdge *edge = &diagram->edges[diagram->incident[i]];
    if (edge->tail == node || edge->head == node || !is_there(self, edge))
      continue;
    double cosine = reins_point_dot(direction, self->segments[diagram->incident[i]].direction);
    price += MAX(0, (edge->tail == corner ? cosine : -cosine) - NARROW_COSINE);
  }
  return NARROW_PRICE * price / (1 - NARROW_COSINE);
}

/* Of all that an edge from @node at @point to @end meets on its way. */
static double
price_of_way(ReinsEnergy *self, guint node, ReinsPoint point, guint end)
{
  const ReinsDiagram *diagram = self->diagram;
  ReinsSegment way = reins_segment_between(self->at[end], point);
  double price = price_of_angles(self, end, way.direction, node);
  for (guint i = 0; i < self->near_nodes->len; i++) {
    guint v = reins_indices_at(self->near_nodes, i);
    if (v != end)
      price += price_of_passing(reins_segment_clearance(&way, &diagram->nodes[v], self->at[v]));
  }
  self->work += self->near_nodes->len;
  if (!self->counts_crossings)
    return price;
  guint crossings = 0;
  for (guint i = 0; i < self->near_edges->len; i++) {
    const ReinsEdge *edge = &diagram->edges[reins_indices_at(self->near_edges, i)];
    crossings += reins_segments_cross(way.from, point, self->at[edge->tail], self->at[edge->head]);
  }
  self->work += self->near_edges->len;
  return price + crossings;
}

static double
depth_in_hull(const GArray *hull, const ReinsNode *node, ReinsPoint point)
{
  const ReinsPoint *corners = (const ReinsPoint *)hull->data;
  double reach = REINS_STATE_RADIUS + HULL_CLEARANCE + node->radius;
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint i = 0; i < hull->len; i++)
    box = reins_box_include(box, corners[i]);
  if (!reins_box_overlaps(reins_box_grow(box, reach), reins_box_around(point, node->core)))
    return 0;
  /* The point of its core that is nearest to the middle of the hull stands for the node. */
  point.x = CLAMP(reins_box_centre(box).x, point.x - node->core.x, point.x + node->core.x);
  return fmax(0, 1 - reins_hull_distance(corners, hull->len, TRUE, point) / reach) * 2;
}

double
reins_energy_intrusion(const ReinsEnergy *self, guint node, ReinsPoint point)
{
  const ReinsNode *own = &self->diagram->nodes[node];
  double depth = 0;
  for (guint i = 0; i < self->hull_numbers->len; i++) {
    guint scc = reins_indices_at(self->hull_numbers, i);
    /* An input that drives a state deep in a large SCC has to be there. */
    if (scc != own->hull &&
        (node < self->diagram->n_states || reins_sccs_size(self->diagram->sketch->sccs, scc) <= 12))
      depth += fmin(1, depth_in_hull(self->hulls->pdata[scc], own, point));
  }
  return depth;
}

/* Of the strangers that the hull of @node would take in. */
static double
price_of_own_hull(ReinsEnergy *self, guint node, ReinsPoint point)
{
  const ReinsNode *nodes = self->diagram->nodes;
  const ReinsSccs *sccs = self->diagram->sketch->sccs;
  guint scc = nodes[node].hull;
  if (scc == REINS_NONE || reins_sccs_size(sccs, scc) > MOST_FOR_MOVING_HULL)
    return 0;
  g_autoptr(GArray) kept = g_steal_pointer(&self->hulls->pdata[scc]);
  ReinsPoint was = self->at[node];
  self->at[node] = point;
  update_hull(self, scc);
  self->at[node] = was;
  double depth = 0;
  for (guint v = 0; v < self->count; v++)
    if (nodes[v].hull != scc)
      depth += fmin(1, depth_in_hull(self->hulls->pdata[scc], &nodes[v], self->at[v]));
  self->work += 3 * (guint64)self->count;
  GArray *moved = self->hulls->pdata[scc];
  self->hulls->pdata[scc] = kept;
  kept = moved;
  return INTRUSION_PRICE * depth;
}

double
reins_energy_at(ReinsEnergy *self, guint node, ReinsPoint point, double most)
{
  const ReinsDiagram *diagram = self->diagram;
  guint first = diagram->start[node], last = diagram->start[node + 1];
  double price = price_of_crowding(self, node, point);
  for (guint i = first; i < last; i++) {
    const ReinsEdge *edge = &diagram->edges[diagram->incident[i]];
    if (is_there(self, edge))
      price += price_of_edge(self, edge,
                             edge->tail == node ? reins_point_sub(self->at[edge->head], point)
                                                : reins_point_sub(point, self->at[edge->tail]));
  }
  self->work += 30 + self->near_nodes->len + 4 * (last - first);
  if (price >= most)
    return price;

  for (guint i = 0; i < self->near_edges->len; i++)
    price += price_of_passing(reins_segment_clearance(
        &self->segments[reins_indices_at(self->near_edges, i)], &diagram->nodes[node], point));
  price += INTRUSION_PRICE * reins_energy_intrusion(self, node, point);
  self->work += self->near_edges->len + 4 * self->hull_numbers->len;

  ReinsPoint directions[MOST_DEGREE_FOR_ANGLES];
  guint n_directions = 0;
  for (guint i = first; i < last && price < most; i++) {
    guint end = reins_diagram_neighbour(diagram, node, i);
    if (end >= self->count)
      continue;
    price += price_of_way(self, node, point, end);
    if (last - first > MOST_DEGREE_FOR_ANGLES)
      continue;
    ReinsPoint direction = reins_point_direction(point, self->at[end]);
    for (guint j = 0; j < n_directions; j++)
      price += NARROW_PRICE * MAX(0, reins_point_dot(direction, directions[j]) - NARROW_COSINE) /
               (1 - NARROW_COSINE);
    directions[n_directions++] = direction;
  }
  return price < most ? price + price_of_own_hull(self, node, point) : price;
}
