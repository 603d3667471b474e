#include "teach/exercises/lattice.h"

#include "analysis/analysis.h"

#include <math.h>

#define COLUMN_PITCH 120
#define ROW_PITCH 104
#define MARGIN 60
#define ASPECT 1.3
#define LEAST_LINKS_OF_INPUT 2

/* In per cent. */
#define CHANCE_RIGHTWARDS 70
#define CHANCE_EXTRA_EDGE 15
#define CHANCE_BOTH_WAYS 12
#define CHANCE_LOOP 12
#define CHANCE_EXTRA_LINK 55

typedef struct {
  ReinsSystem *system;
  GRand *rand;
  guint n_vertices;
} Lattice;

static guint
below(GRand *rand, guint limit)
{
  return (guint)g_rand_int_range(rand, 0, (gint32)limit);
}

static gboolean
happens(const Lattice *self, guint per_cent)
{
  return below(self->rand, 100) < per_cent;
}

GArray *
reins_random_order(guint count, GRand *rand)
{
  GArray *order = reins_indices_new();
  for (guint i = 0; i < count; i++) {
    guint other = below(rand, i + 1);
    reins_indices_add(order, i);
    g_array_index(order, guint, i) = reins_indices_at(order, other);
    g_array_index(order, guint, other) = i;
  }
  return order;
}

static gboolean
are_neighbours(const Lattice *self, guint one, guint other)
{
  ReinsPoint gap = reins_point_sub(reins_system_position(self->system, one),
                                   reins_system_position(self->system, other));
  return one != other && fabs(gap.x) <= COLUMN_PITCH && fabs(gap.y) <= ROW_PITCH;
}

static gboolean
is_beside_state(const Lattice *self, guint vertex, guint state)
{
  return reins_system_is_state(self->system, state) && are_neighbours(self, vertex, state);
}

static void
join(Lattice *self, guint tail, guint head)
{
  if (reins_system_find_arc(self->system, tail, head) == REINS_NONE)
    reins_system_add_arc(self->system, &(ReinsArc){tail, head});
}

static void
add_places(Lattice *self)
{
  guint n_columns = (guint)ceil(sqrt(ASPECT * self->n_vertices));
  guint n_rows = (self->n_vertices + n_columns - 1) / n_columns;
  for (guint row = 0; row < n_rows; row++) {
    guint length = (self->n_vertices + n_rows - 1 - row) / n_rows;
    guint indent = row % 2 * COLUMN_PITCH / 2;
    for (guint column = 0; column < length; column++)
      reins_system_add_vertex(self->system,
                              &(ReinsVertex){.x = MARGIN + indent + column * COLUMN_PITCH,
                                             .y = MARGIN + row * ROW_PITCH,
                                             .placed = TRUE});
  }
}

/* Whether the states hang together, and each input has a choice of them. */
static gboolean
has_room(const Lattice *self)
{
  g_autofree guint8 *seen = g_new0(guint8, self->n_vertices);
  g_autoptr(GArray) queue = reins_indices_new();
  guint n_states = 0;
  for (guint v = 0; v < self->n_vertices; v++) {
    guint n_beside = 0;
    for (guint state = 0; state < self->n_vertices; state++)
      n_beside += is_beside_state(self, v, state);
    if (reins_system_is_input(self->system, v) && n_beside < LEAST_LINKS_OF_INPUT)
      return FALSE;
    if (reins_system_is_state(self->system, v) && n_states++ == 0) {
      reins_indices_add(queue, v);
      seen[v] = TRUE;
    }
  }
  for (guint i = 0; i < queue->len; i++)
    for (guint state = 0; state < self->n_vertices; state++)
      if (!seen[state] && is_beside_state(self, reins_indices_at(queue, i), state)) {
        reins_indices_add(queue, state);
        seen[state] = TRUE;
      }
  return queue->len == n_states;
}

static gboolean
place_inputs(Lattice *self, guint count)
{
  g_autoptr(GArray) order = reins_random_order(self->n_vertices, self->rand);
  for (guint i = 0; i < order->len && count > 0; i++) {
    ReinsVertex *vertex = reins_system_vertex(self->system, reins_indices_at(order, i));
    vertex->kind = REINS_INPUT;
    if (has_room(self))
      count--;
    else
      vertex->kind = REINS_STATE;
  }
  return count == 0;
}

static void
join_at_random(Lattice *self, guint one, guint other)
{
  gboolean is_left =
      reins_system_position(self->system, one).x < reins_system_position(self->system, other).x;
  gboolean goes_on = happens(self, CHANCE_RIGHTWARDS) == is_left;
  gboolean both_ways = happens(self, CHANCE_BOTH_WAYS);
  if (goes_on || both_ways)
    join(self, one, other);
  if (!goes_on || both_ways)
    join(self, other, one);
}

/* A random spanning tree, as Kruskal's algorithm makes it, and a few edges more. */
static void
add_edges(Lattice *self)
{
  g_autoptr(GArray) tree = reins_random_order(self->n_vertices, self->rand);
  g_autoptr(GArray) pairs = reins_random_order(self->n_vertices * self->n_vertices, self->rand);
  for (guint i = 0; i < pairs->len; i++) {
    guint one = reins_indices_at(pairs, i) / self->n_vertices;
    guint other = reins_indices_at(pairs, i) % self->n_vertices;
    if (one > other || !reins_system_is_state(self->system, one))
      continue;
    if (one == other && happens(self, CHANCE_LOOP))
      join(self, one, one);
    guint kept = reins_indices_at(tree, one), merged = reins_indices_at(tree, other);
    if (!is_beside_state(self, one, other) || (kept == merged && !happens(self, CHANCE_EXTRA_EDGE)))
      continue;
    join_at_random(self, one, other);
    for (guint v = 0; v < self->n_vertices; v++)
      if (reins_indices_at(tree, v) == merged)
        g_array_index(tree, guint, v) = kept;
  }
}

static void
add_links(Lattice *self)
{
  for (guint input = 0; input < self->n_vertices; input++) {
    if (!reins_system_is_input(self->system, input))
      continue;
    g_autoptr(GArray) order = reins_random_order(self->n_vertices, self->rand);
    for (guint i = 0, count = 0; i < order->len; i++)
      if (is_beside_state(self, input, reins_indices_at(order, i)) &&
          (count++ < LEAST_LINKS_OF_INPUT || happens(self, CHANCE_EXTRA_LINK)))
        join(self, input, reins_indices_at(order, i));
  }
}

/* Adds an arc into one of @states, from itself or a neighbour of @kind, if that finds a new one. */
static gboolean
feed(Lattice *self, const guint *states, guint count, ReinsVertexKind kind, gboolean may_loop)
{
  guint head = states[below(self->rand, count)];
  g_autoptr(GArray) order = reins_random_order(self->n_vertices, self->rand);
  for (guint i = 0; i < order->len; i++) {
    guint tail = reins_indices_at(order, i);
    if (reins_system_vertex_kind(self->system, tail) == kind &&
        (are_neighbours(self, tail, head) || (may_loop && tail == head)) &&
        reins_system_find_arc(self->system, tail, head) == REINS_NONE) {
      join(self, tail, head);
      return TRUE;
    }
  }
  return FALSE;
}

/* Before there are links. It ends, since with every edge there is one SCC and a loop everywhere. */
static void
limit_needs(Lattice *self, guint most)
{
  for (;;) {
    g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(self->system, NULL);
    const ReinsSccs *sccs = analysis->sccs;
    const GArray *dilation = analysis->controllability->dilation;
    if (sccs->n_sources > most)
      feed(self, sccs->members, sccs->start[sccs->n_sources], REINS_STATE, FALSE);
    else if (analysis->controllability->deficiency > most)
      feed(self, (const guint *)dilation->data, dilation->len, REINS_STATE, TRUE);
    else
      return;
  }
}

/* Adds links, or else edges, until the system is controllable without the input @lost. */
static void
make_controllable(Lattice *self, guint lost)
{
  for (;;) {
    g_autofree guint8 *kept = g_new(guint8, reins_system_n_arcs(self->system) + 1);
    for (guint a = 0; a < reins_system_n_arcs(self->system); a++)
      kept[a] = reins_system_arc(self->system, a)->tail != lost;
    g_autoptr(ReinsDigraph) digraph = reins_digraph_new(self->system, kept);
    g_autoptr(ReinsControllability) verdict = reins_controllability_new(digraph, NULL);
    if (verdict->controllable)
      return;
    const GArray *needy = verdict->unreachable->len > 0 ? verdict->unreachable : verdict->dilation;
    if (!feed(self, (const guint *)needy->data, needy->len, REINS_INPUT, FALSE))
      feed(self, (const guint *)needy->data, needy->len, REINS_STATE, needy == verdict->dilation);
  }
}

ReinsSystem *
reins_lattice_draw(const ReinsLatticeRecipe *recipe, GRand *rand)
{
  g_autoptr(ReinsSystem) system = reins_system_new();
  Lattice self = {system, rand, recipe->n_states + recipe->n_inputs};
  add_places(&self);
  if (!place_inputs(&self, recipe->n_inputs))
    return NULL;
  add_edges(&self);
  limit_needs(&self, recipe->most_needs);
  add_links(&self);
  make_controllable(&self, REINS_NONE);
  for (guint v = 0; recipe->has_spare && v < self.n_vertices; v++)
    if (reins_system_is_input(system, v))
      make_controllable(&self, v);
  return g_steal_pointer(&system);
}
