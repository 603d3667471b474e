/* The states on one circle, or on an ellipse of the frame's shape. */
#include "layout/order.h"
#include "layout/search.h"

#define MOST_FOR_SIFTING 160
#define MOST_FOR_POLYGON 12
#define MOST_FOR_EXACT_RADIUS 450
#define LEAST_FOR_WHEEL 4
#define SIFTING_ROUNDS 3
#define ELLIPSE_SAMPLES 16 /* for each state */

/* Depth first and along the edges, which follows a ring. */
static guint *
order_by_depth(const ReinsDiagram *diagram)
{
  guint n = diagram->n_states, count = 0, *order = g_new0(guint, n);
  g_autofree guint8 *met = g_new0(guint8, n);
  g_autoptr(GArray) stack = reins_indices_new();
  for (guint v = n; v-- > 0;)
    reins_indices_add(stack, v);
  while (stack->len > 0) {
    guint v = reins_indices_at(stack, stack->len - 1);
    g_array_set_size(stack, stack->len - 1);
    if (met[v])
      continue;
    met[v] = TRUE;
    order[count++] = v;
    for (int leaving = FALSE; leaving <= TRUE; leaving++)
      for (guint i = diagram->start[v + 1]; i-- > diagram->start[v];) {
        guint w = reins_diagram_neighbour(diagram, v, i);
        if (w < n && !met[w] && (diagram->edges[diagram->incident[i]].tail == v) == leaving)
          reins_indices_add(stack, w);
      }
  }
  return order;
}

static guint *
order_by_angle(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  guint n = diagram->n_states;
  ReinsPoint middle = reins_box_centre(reins_diagram_box(diagram, at, n));
  g_autofree double *angle = g_new(double, n);
  for (guint v = 0; v < n; v++)
    angle[v] = atan2(at[v].y - middle.y, at[v].x - middle.x);
  return reins_order_nodes(n, angle);
}

/* How many more crossings there are once @v and @w, which follows it, have traded places. */
static int
price_of_trade(const ReinsDiagram *diagram, const guint *place, guint v, guint w)
{
  guint n = diagram->n_states;
  int price = 0;
  for (guint i = diagram->start[v]; i < diagram->start[v + 1]; i++)
    for (guint j = diagram->start[w]; j < diagram->start[w + 1]; j++) {
      guint a = reins_diagram_neighbour(diagram, v, i), b = reins_diagram_neighbour(diagram, w, j);
      if (a < n && b < n && a != w && b != v && a != b)
        price += (place[a] + n - place[v]) % n < (place[b] + n - place[v]) % n ? -1 : 1;
    }
  return price;
}

static int
move_on(const ReinsDiagram *diagram, guint *order, guint *place, guint v, gboolean priced)
{
  guint here = place[v], there = (here + 1) % diagram->n_states, w = order[there];
  int price = priced ? price_of_trade(diagram, place, v, w) : 0;
  order[place[v] = there] = v;
  order[place[w] = here] = w;
  return price;
}

/* Circular sifting, from Baur and Brandes, "Crossing reduction in circular layouts" (2004): each
 * state goes once round the circle and then to its best place. O(m²) time for a round. */
static void
sift(const ReinsDiagram *diagram, guint *order)
{
  guint n = diagram->n_states;
  g_autofree guint *place = g_new(guint, n);
  for (guint i = 0; i < n; i++)
    place[order[i]] = i;
  for (guint turn = 0; turn < SIFTING_ROUNDS * n; turn++) {
    guint v = turn % n, best = 0;
    int price = 0, least = 0;
    for (guint step = 1; step < n; step++) {
      price += move_on(diagram, order, place, v, TRUE);
      best = price < least ? step : best;
      least = MIN(least, price);
    }
    for (guint step = 0; step < best; step++)
      move_on(diagram, order, place, v, FALSE);
  }
}

/* Clockwise from the first state at the top, at equal distances measured in cells. */
static void
place_on_ellipse(const ReinsDiagram *diagram, const guint *order, double aspect, ReinsPoint *at)
{
  guint n = diagram->n_states, n_samples = ELLIPSE_SAMPLES * n, first = 0;
  g_autofree ReinsPoint *rim = g_new0(ReinsPoint, n_samples + 1);
  g_autofree double *way = g_new0(double, n_samples + 1);
  for (guint i = 0; i <= n_samples; i++) {
    rim[i] = reins_point_polar(2 * G_PI * i / n_samples - G_PI_2);
    rim[i].x *= aspect;
    ReinsPoint step = reins_point_sub(rim[i], rim[i > 0 ? i - 1 : 0]);
    way[i] = way[i > 0 ? i - 1 : 0] + hypot(step.x / diagram->cell.x, step.y / diagram->cell.y);
  }
  while (order[first] != 0)
    first++;
  double factor = 0;
  for (guint i = 0, sample = 0; i < n; i++) {
    double wanted = way[n_samples] * i / n;
    while (way[sample + 1] < wanted)
      sample++;
    guint v = order[(first + i) % n];
    at[v] = reins_point_mix(rim[sample], rim[sample + 1],
                            (wanted - way[sample]) / (way[sample + 1] - way[sample]));
    factor = fmax(factor, 2 * reins_point_length(reins_node_half(&diagram->nodes[v])));
  }
  if (n <= MOST_FOR_EXACT_RADIUS) {
    reins_diagram_scale_to_gap(diagram, at, n, (n > 12 ? 0.65 : 1) * diagram->gap, 0);
    return;
  }
  factor = fmin(REINS_MAX_COORDINATE / 4, (factor + diagram->gap) * n / (2 * G_PI));
  for (guint v = 0; v < n; v++)
    at[v] = reins_point_scale(at[v], factor);
}

/* A cycle through every state, with few chords or only short ones. */
static gboolean
is_ring(const ReinsDiagram *diagram, const guint *order)
{
  guint n = diagram->n_states, n_sides = 0, n_long = 0;
  g_autofree guint *place = g_new(guint, n);
  for (guint i = 0; i < n; i++)
    place[order[i]] = i;
  for (guint e = 0; e < diagram->n_state_edges; e++) {
    guint apart = (place[diagram->edges[e].tail] + n - place[diagram->edges[e].head]) % n;
    apart = MIN(apart, n - apart);
    n_sides += apart == 1;
    n_long += apart > 2;
  }
  return n_sides == n && n_long <= n / 6;
}

/* Each input or output goes outside the circle, in line with its first state. */
static void
place_outside(const ReinsDiagram *diagram, ReinsPoint *at)
{
  g_autofree double *reach = g_new0(double, diagram->n_states);
  for (guint v = diagram->n_states; v < diagram->n_nodes; v++) {
    guint state = diagram->start[v] < diagram->start[v + 1]
                      ? reins_diagram_neighbour(diagram, v, diagram->start[v])
                      : v % diagram->n_states;
    double size = reins_point_length(reins_node_half(&diagram->nodes[v]));
    reach[state] += 2 * size + diagram->gap;
    at[v] = reins_point_step(at[state], reins_point_direction((ReinsPoint){0, 0}, at[state]),
                             reach[state] - size + reins_node_half(&diagram->nodes[state]).x);
  }
  if (diagram->n_nodes <= 2 * MOST_FOR_EXACT_RADIUS)
    reins_diagram_scale_to_gap(diagram, at, diagram->n_nodes, REINS_LEAST_GAP + 2, 1);
}

static void
offer_order(ReinsCandidates *self, guint *order)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n = diagram->n_states;
  gboolean ring = is_ring(diagram, order), any = self->style == REINS_LAYOUT_BEST;
  if (any && !ring &&
      (n > MOST_FOR_POLYGON || diagram->sketch->sccs->count > 1 || diagram->n_state_edges < n))
    return;
  if (!ring && n <= MOST_FOR_SIFTING && n > 3)
    sift(diagram, order);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  for (int round = TRUE; round >= !any; round--) {
    double bonus = (ring ? REINS_SHAPE_BONUS + 0.15 : 0.05) + 0.15 * round;
    place_on_ellipse(diagram, order,
                     round ? 1 : CLAMP(diagram->frame.x / diagram->frame.y, 0.6, 1.7), at);
    if (n <= MOST_FOR_EXACT_RADIUS)
      reins_candidates_offer_states(self, at, bonus);
    if (n < diagram->n_nodes || !self->best) {
      place_outside(diagram, at);
      reins_candidates_offer(self, at, bonus + 0.1 * ring);
    }
  }
}

/* A neighbour of @v that is a state and has no place yet, or REINS_NONE. */
static guint
next_on_rim(const ReinsDiagram *diagram, guint v, const guint8 *placed)
{
  for (guint i = diagram->start[v]; i < diagram->start[v + 1]; i++) {
    guint w = reins_diagram_neighbour(diagram, v, i);
    if (w < diagram->n_states && !placed[w])
      return w;
  }
  return REINS_NONE;
}

/* A ring whose states are all joined to one more, which goes in the middle. */
static void
offer_wheel(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n = diagram->n_states, hub = 0, count = 0;
  if (n < LEAST_FOR_WHEEL || diagram->n_state_edges != 2 * (n - 1))
    return;
  while (hub < n && reins_diagram_degree_among_states(diagram, hub) < n - 1)
    hub++;
  if (hub == n)
    return;
  g_autofree guint8 *placed = g_new0(guint8, n);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  placed[hub] = TRUE;
  for (guint v = hub == 0; v != REINS_NONE; v = next_on_rim(diagram, v, placed)) {
    at[v] = reins_point_polar(2 * G_PI * count++ / (n - 1) - G_PI_2);
    placed[v] = TRUE;
  }
  if (count < n - 1)
    return;
  reins_diagram_scale_to_gap(diagram, at, n, 0.8 * diagram->gap, 0);
  reins_candidates_offer_states(self, at, REINS_SHAPE_BONUS);
}

void
reins_candidates_add_circles(ReinsCandidates *self)
{
  if (self->style == REINS_LAYOUT_BEST)
    offer_wheel(self);
  g_autofree guint *by_depth = order_by_depth(self->diagram);
  offer_order(self, by_depth);
  const ReinsPoint *run = self->runs[REINS_RUN_STRESS_OF_STATES]
                              ? self->runs[REINS_RUN_STRESS_OF_STATES]
                              : self->runs[REINS_RUN_STRESS];
  if (run) {
    g_autofree guint *by_angle = order_by_angle(self->diagram, run);
    offer_order(self, by_angle);
  }
}
