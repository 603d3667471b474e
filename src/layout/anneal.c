#include "layout/anneal.h"

#define TRIES 6
#define LAST_HEAT 0.02
#define TERMINAL_ROUNDS 3
#define TERMINAL_DIRECTIONS 16
#define TERMINAL_RINGS 4
#define MOST_ANCHORS 3

typedef struct {
  const ReinsSchedule *schedule;
  ReinsEnergy *energy;
  GRand *rand;
  double heat;
  double reach; /* of a move, in cells */
} Annealer;

static double
confine(double value, double most, double step)
{
  most = fmax(0, most);
  if (step <= 0)
    return CLAMP(value, -most, most);
  double last = floor(most / step + 0.2);
  return step * CLAMP(round(value / step), -last, last);
}

/* A dense network presses nodes against the frame. Along a straight side, every edge between two of
 * them would pass through the others. */
static ReinsPoint
confine_to_superellipse(ReinsPoint point, ReinsPoint most)
{
  double x = point.x / fmax(1, most.x), y = point.y / fmax(1, most.y);
  return reins_point_scale(point, 1 / fmax(1, sqrt(hypot(x * x, y * y))));
}

static ReinsPoint
allowed_spot(const Annealer *self, guint node, ReinsPoint point)
{
  const ReinsNode *own = &self->energy->diagram->nodes[node];
  ReinsPoint flow = self->schedule->taste.flow;
  if (self->schedule->keeps_layers)
    point = reins_point_step(point, flow,
                             reins_point_dot(reins_point_sub(self->energy->at[node], point), flow));
  ReinsPoint most = reins_point_sub(reins_point_scale(self->schedule->frame, 0.5),
                                    reins_node_box(own, (ReinsPoint){0, 0}).most);
  if (self->energy->diagram->density > 1 && !self->schedule->keeps_layers)
    point = confine_to_superellipse(point, most);
  return (ReinsPoint){confine(point.x, most.x, self->schedule->step.x),
                      confine(point.y, most.y, self->schedule->step.y)};
}

/* Mostly near where it is, and now and then beside a neighbour. */
static ReinsPoint
propose(const Annealer *self, guint node)
{
  const ReinsDiagram *diagram = self->energy->diagram;
  guint degree = diagram->start[node + 1] - diagram->start[node], dice = g_rand_int(self->rand);
  ReinsPoint from = self->energy->at[node], step = self->schedule->step;
  ReinsPoint reach = {fmax(self->reach * diagram->cell.x, 1.2 * step.x),
                      fmax(self->reach * diagram->cell.y, 1.2 * step.y)};
  if (degree > 0 && dice % 3 == 0) {
    from =
        self->energy
            ->at[reins_diagram_neighbour(diagram, node, diagram->start[node] + dice / 3 % degree)];
    reach = reins_point_scale(diagram->cell, 1.4);
  }
  dice = g_rand_int(self->rand);
  return allowed_spot(self, node,
                      (ReinsPoint){from.x + reach.x * ((dice & 0xffff) / 32767.5 - 1),
                                   from.y + reach.y * ((dice >> 16) / 32767.5 - 1)});
}

/* The Metropolis rule, drawn beforehand so that a bad move can be given up early. */
static double
tolerance(const Annealer *self)
{
  return -self->heat * log((g_rand_int(self->rand) + 1.0) / 4294967296.0);
}

static double
energy_now(ReinsEnergy *energy, guint node, double most)
{
  reins_energy_focus(energy, node, (ReinsBox){energy->at[node], energy->at[node]});
  return reins_energy_at(energy, node, energy->at[node], most);
}

static void
try_moves(const Annealer *self, guint node)
{
  ReinsEnergy *energy = self->energy;
  ReinsPoint spots[TRIES], best = energy->at[node];
  ReinsBox region = {best, best};
  for (int i = 0; i < TRIES; i++)
    region = reins_box_include(region, spots[i] = propose(self, node));
  reins_energy_focus(energy, node, region);
  double price = reins_energy_at(energy, node, best, INFINITY);
  gboolean moved = FALSE;
  for (int i = 0; i < TRIES; i++) {
    if (spots[i].x == best.x && spots[i].y == best.y)
      continue;
    double most = price + tolerance(self), offer = reins_energy_at(energy, node, spots[i], most);
    if (offer < most) {
      price = offer;
      best = spots[i];
      moved = TRUE;
    }
  }
  if (moved)
    reins_energy_move(energy, node, best);
}

/* In a crowd there is no free spot to move to, but two nodes can trade theirs. */
static void
try_swap(const Annealer *self, guint node)
{
  ReinsEnergy *energy = self->energy;
  ReinsPoint here = energy->at[node], target = propose(self, node);
  guint other = node;
  double nearest = INFINITY;
  for (guint v = 0; v < energy->count; v++) {
    ReinsPoint apart = reins_point_sub(energy->at[v], target);
    if (v != node && reins_point_dot(apart, apart) < nearest) {
      nearest = reins_point_dot(apart, apart);
      other = v;
    }
  }
  ReinsPoint there = energy->at[other];
  double most =
      energy_now(energy, node, INFINITY) + energy_now(energy, other, INFINITY) + tolerance(self);
  reins_energy_move(energy, node, allowed_spot(self, node, there));
  reins_energy_move(energy, other, allowed_spot(self, other, here));
  most -= energy_now(energy, node, most);
  if (most <= 0 || energy_now(energy, other, most) >= most) {
    reins_energy_move(energy, node, here);
    reins_energy_move(energy, other, there);
  }
}

void
reins_anneal(const ReinsDiagram *diagram, const ReinsSchedule *schedule, ReinsPoint *at)
{
  g_autoptr(ReinsEnergy) energy = reins_energy_new(diagram, &schedule->taste, at, diagram->n_nodes);
  g_autoptr(GRand) rand = g_rand_new_with_seed(schedule->seed);
  Annealer self = {schedule, energy, rand};
  for (guint v = 0; v < diagram->n_nodes; v++)
    reins_energy_move(energy, v, allowed_spot(&self, v, at[v]));
  for (guint sweep = 0; !reins_progress_stopped(diagram->sketch->progress); sweep++) {
    double done =
        fmax((double)sweep / schedule->sweeps, (double)energy->work / (double)schedule->work);
    if (done >= 1)
      break;
    self.heat = schedule->heat * pow(LAST_HEAT / schedule->heat, done);
    self.reach = 1.3 * pow(0.1, done);
    for (guint v = 0; v < diagram->n_nodes; v++) {
      try_moves(&self, v);
      if ((v + sweep) % 3 == 0 && done < 0.8)
        try_swap(&self, v);
    }
  }
}

typedef struct {
  ReinsEnergy *energy;
  guint node;
  ReinsBox others; /* around all the other nodes */
  ReinsPoint best;
  double price;
} Placing;

static void
try_spot(Placing *self, ReinsPoint point)
{
  const ReinsDiagram *diagram = self->energy->diagram;
  ReinsPoint before = reins_box_size(self->others);
  ReinsPoint after = reins_box_size(reins_box_join(
      self->others, reins_box_around(point, reins_node_half(&diagram->nodes[self->node]))));
  double growth = fmax(0, after.x - fmax(before.x, diagram->frame.x)) +
                  fmax(0, after.y - fmax(before.y, diagram->frame.y));
  double price = 0.5 * growth / diagram->cell.y;
  price += reins_energy_at(self->energy, self->node, point, self->price - price);
  if (price < self->price - 1e-6) {
    self->price = price;
    self->best = point;
  }
}

static void
try_around(Placing *self, ReinsPoint anchor, ReinsPoint anchor_core, guint n_rings)
{
  const ReinsDiagram *diagram = self->energy->diagram;
  const ReinsNode *own = &diagram->nodes[self->node];
  ReinsPoint core = reins_point_add(own->core, anchor_core);
  for (guint ring = 0; ring < n_rings; ring++)
    for (int i = 0; i < TERMINAL_DIRECTIONS; i++) {
      ReinsPoint away = reins_point_polar(G_PI + 2 * G_PI * i / TERMINAL_DIRECTIONS);
      double distance = REINS_STATE_RADIUS + own->radius + diagram->gap + 16 + 32 * (ring - 1.0);
      ReinsPoint point = reins_point_step(anchor, away, distance);
      try_spot(self, (ReinsPoint){point.x + core.x * CLAMP(2 * away.x, -1, 1),
                                  point.y + core.y * CLAMP(2 * away.y, -1, 1)});
    }
}

static void
place_terminal(ReinsEnergy *energy, guint node)
{
  const ReinsDiagram *diagram = energy->diagram;
  guint degree = diagram->start[node + 1] - diagram->start[node];
  energy->at[node] = energy->at[0];
  Placing placing = {energy, node, reins_diagram_box(diagram, energy->at, energy->count),
                     .price = INFINITY};
  reins_energy_focus(energy, node, reins_box_grow(placing.others, 4 * diagram->cell.x));
  ReinsPoint middle = degree > 0 ? (ReinsPoint){0, 0} : placing.others.least;
  for (guint i = 0; i < degree; i++) {
    guint state = reins_diagram_neighbour(diagram, node, diagram->start[node] + i);
    middle = reins_point_step(middle, energy->at[state], 1.0 / degree);
    if (i < MOST_ANCHORS)
      try_around(&placing, energy->at[state], diagram->nodes[state].core, TERMINAL_RINGS);
  }
  if (degree != 1) {
    try_spot(&placing, middle);
    try_around(&placing, middle, (ReinsPoint){0, 0}, 2 * TERMINAL_RINGS);
  }
  reins_energy_move(energy, node, placing.best);
}

void
reins_place_terminals(const ReinsDiagram *diagram, const ReinsTaste *taste, ReinsPoint *at)
{
  g_autoptr(ReinsEnergy) energy = reins_energy_new(diagram, taste, at, diagram->n_states);
  for (int round = 0; round < TERMINAL_ROUNDS; round++)
    for (guint v = diagram->n_states;
         v < diagram->n_nodes && !reins_progress_stopped(diagram->sketch->progress); v++) {
      energy->count = MAX(energy->count, v + 1);
      place_terminal(energy, v);
    }
}
