/* A mesh as a square grid. neato draws it nearly so; if each of its edges is near to one step of a
 * grid, and the steps agree around every cycle, they give the exact places. O(n² + m) time. */
#include "layout/search.h"

#define LEAST_STATES 4

/* The direction that most edges are along or square to. */
static ReinsPoint
find_axis(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  ReinsPoint sum = {0, 0};
  for (guint e = 0; e < diagram->n_state_edges; e++) {
    ReinsPoint along = reins_point_sub(at[diagram->edges[e].head], at[diagram->edges[e].tail]);
    /* Diagonals are longer, and must not outweigh the sides. */
    sum = reins_point_step(sum, reins_point_polar(4 * atan2(along.y, along.x)),
                           pow(1 + reins_point_length(along), -3));
  }
  return reins_point_polar(atan2(sum.y, sum.x) / 4);
}

static ReinsPoint
step_between(ReinsPoint from, ReinsPoint to, ReinsPoint axis, gboolean diagonals)
{
  ReinsPoint along = reins_point_direction(from, to);
  ReinsPoint seen = {reins_point_dot(along, axis), reins_point_cross(axis, along)};
  double least = diagonals ? sin(G_PI / 8) : sin(G_PI / 4);
  return (ReinsPoint){fabs(seen.x) > least ? copysign(1, seen.x) : 0,
                      fabs(seen.y) > least ? copysign(1, seen.y) : 0};
}

static gboolean
find_cells(const ReinsDiagram *diagram, const ReinsPoint *at, gboolean diagonals, ReinsPoint *cells)
{
  guint n = diagram->n_states, n_strays = 0;
  g_autofree guint *parent = g_new(guint, n);
  g_autofree guint *order = reins_diagram_search(diagram, n, 0, parent);
  ReinsPoint axis = find_axis(diagram, at);
  cells[0] = (ReinsPoint){0, 0};
  for (guint i = 1; i < n; i++) {
    guint v = order[i];
    if (parent[v] == REINS_NONE)
      return FALSE;
    cells[v] =
        reins_point_add(cells[parent[v]], step_between(at[parent[v]], at[v], axis, diagonals));
    for (guint j = 0; j < i; j++)
      if (reins_point_distance(cells[v], cells[order[j]]) < 0.5)
        return FALSE;
  }
  for (guint e = 0; e < diagram->n_state_edges; e++)
    n_strays +=
        reins_point_distance(cells[diagram->edges[e].tail], cells[diagram->edges[e].head]) > 1.5;
  return n_strays <= diagram->n_state_edges / 20;
}

/* Mirrors and transposes the cells so that the first state is at the top left, and the second is to
 * its right: a mesh is usually numbered by rows. */
static void
put_in_reading_order(guint n, ReinsPoint *cells)
{
  ReinsPoint origin = cells[0], sum = {0, 0};
  gboolean transposes = cells[1].x == origin.x;
  for (guint v = 0; v < n; v++)
    sum = reins_point_add(sum, cells[v] = reins_point_sub(cells[v], origin));
  for (guint v = 0; v < n; v++) {
    ReinsPoint cell = {sum.x < 0 ? -cells[v].x : cells[v].x, sum.y < 0 ? -cells[v].y : cells[v].y};
    cells[v] = transposes ? (ReinsPoint){cell.y, cell.x} : cell;
  }
}

void
reins_candidates_add_grids(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n = diagram->n_states;
  const ReinsPoint *run =
      self->runs[n < diagram->n_nodes ? REINS_RUN_STRESS_OF_STATES : REINS_RUN_STRESS];
  /* A mesh has a cycle for every few states. */
  if (n < LEAST_STATES || diagram->n_state_edges + 2 < n + 2 * n / 5 + (n < 8))
    return;
  g_autofree ReinsPoint *cells = reins_diagram_new_layout(diagram, NULL);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  if (!find_cells(diagram, run, FALSE, cells) && !find_cells(diagram, run, TRUE, cells))
    return;
  put_in_reading_order(n, cells);
  for (int transposed = FALSE; transposed <= TRUE; transposed++) {
    for (guint v = 0; v < n; v++)
      at[v] = (ReinsPoint){(transposed ? cells[v].y : cells[v].x) * diagram->cell.x,
                           (transposed ? cells[v].x : cells[v].y) * diagram->cell.y};
    ReinsPoint size = reins_box_size(reins_diagram_box(diagram, at, n));
    gboolean lies_along = diagram->frame.x > diagram->frame.y && size.x > 1.5 * size.y;
    reins_candidates_offer_states(self, at,
                                  REINS_SHAPE_BONUS - 0.03 * transposed + 0.1 * lies_along);
  }
}
