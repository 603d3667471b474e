#include "support/shapes.h"

#include "support/systems.h"

const char *const test_shape_names[] = {
    "chain-30", "ring-12",  "ring-40",   "star-14",     "tree-15",    "tree-63", "bush-40",
    "mesh-20",  "mesh-144", "ladder-24", "hubs-60",     "hubs-150",   "plant-8", "plant-14",
    "plant-24", "town-40",  "town-100",  "circuit-150", "islands-21", NULL};

typedef struct {
  ReinsSystem *system;
  guint n;
  GRand *rand;
} Maker;

static void
join(const Maker *self, guint tail, guint head, double cost)
{
  if (reins_system_find_arc(self->system, tail, head) == REINS_NONE)
    reins_system_add_arc(self->system, &(ReinsArc){tail, head, cost});
}

static void
join_both_ways(const Maker *self, guint a, guint b)
{
  join(self, a, b, 0);
  join(self, b, a, 0);
}

static guint
add_input(const Maker *self, const char *stem)
{
  g_autofree char *name =
      g_strdup_printf("%s%u", stem, reins_system_n_vertices(self->system) - self->n + 1);
  return reins_system_add_vertex(self->system, &(ReinsVertex){name, .kind = REINS_INPUT});
}

/* An input for each @every-th state. */
static void
dedicate(const Maker *self, guint every, gboolean equal_costs)
{
  for (guint v = 0; v < self->n; v += every)
    join(self, add_input(self, "u"), v, equal_costs ? 1 : 1 + test_below(self->rand, 30));
}

static void
name_states(const Maker *self)
{
  static const char *const places[] = {"reactor",   "tank", "boiler", "feed",
                                       "condenser", "drum", "jacket"};
  static const char *const measures[] = {"level",    "temperature", "flow",
                                         "pressure", "pH",          "concentration"};
  for (guint v = 0; v < self->n; v++) {
    guint round = v / (G_N_ELEMENTS(places) * G_N_ELEMENTS(measures));
    g_autofree char *name =
        g_strdup_printf(round ? "%s %s %u" : "%s %s", places[v % G_N_ELEMENTS(places)],
                        measures[v % G_N_ELEMENTS(measures)], round + 1);
    reins_system_vertex(self->system, v)->name = reins_system_keep_string(self->system, name);
  }
}

static void
make_chain(const Maker *self)
{
  for (guint v = 1; v < self->n; v++)
    join(self, v - 1, v, 0);
  dedicate(self, (self->n + 2) / 3, FALSE);
}

static void
make_ring(const Maker *self)
{
  for (guint v = 0; v < self->n; v++)
    join(self, v, (v + 1) % self->n, 0);
  dedicate(self, self->n > 20 ? 1 : 4, TRUE);
}

static void
make_star(const Maker *self)
{
  for (guint v = 1; v < self->n; v++)
    join(self, 0, v, 0);
  dedicate(self, 1, FALSE);
}

/* The hub is the last state. */
static void
make_wheel(const Maker *self)
{
  for (guint v = 0; v + 1 < self->n; v++) {
    join_both_ways(self, v, (v + 1) % (self->n - 1));
    join_both_ways(self, v, self->n - 1);
  }
  dedicate(self, 1, TRUE);
}

static void
make_tree(const Maker *self)
{
  for (guint v = 1; v < self->n; v++)
    join(self, (v - 1) / 2, v, 0);
  dedicate(self, 1, TRUE);
}

static void
make_bush(const Maker *self)
{
  for (guint v = 1; v < self->n; v++)
    join_both_ways(self, test_below(self->rand, v), v);
  dedicate(self, 1, TRUE);
}

static void
make_grid(const Maker *self, guint columns)
{
  for (guint v = 1; v < self->n; v++) {
    if (v % columns > 0)
      join_both_ways(self, v - 1, v);
    if (v >= columns)
      join_both_ways(self, v - columns, v);
  }
}

static void
make_mesh(const Maker *self)
{
  make_grid(self, (guint)sqrt(self->n));
  dedicate(self, 1, TRUE);
}

static void
make_ladder(const Maker *self)
{
  make_grid(self, 2);
  dedicate(self, self->n - 1, FALSE);
}

static void
make_hubs(const Maker *self)
{
  join(self, 0, 1, 0);
  for (guint v = 2; v < self->n; v++)
    for (guint i = 0; i < 1 + v % 2; i++) {
      ReinsArc arc = *reins_system_arc(self->system,
                                       test_below(self->rand, reins_system_n_arcs(self->system)));
      guint hub = arc.head == v || g_rand_boolean(self->rand) ? arc.tail : arc.head;
      join(self, hub, v, 0);
    }
  dedicate(self, 1, TRUE);
}

/* A state among the @reach before @v. */
static guint
just_before(const Maker *self, guint v, guint reach)
{
  return v - 1 - test_below(self->rand, MIN(v, reach));
}

static void
make_circuit(const Maker *self)
{
  for (guint v = 1; v < self->n; v++) {
    join(self, just_before(self, v, 12), v, 0);
    if (v % 2)
      join(self, just_before(self, v, 20), v, 0);
    if (v % 15 == 0)
      join(self, v, just_before(self, v, 6), 0);
  }
  dedicate(self, 1, TRUE);
}

static void
make_web(const Maker *self)
{
  for (guint v = 1; v < self->n; v++)
    for (int i = 0; i < 3; i++) {
      join(self, just_before(self, v, self->n / 4), v, 0);
      join(self, v, just_before(self, v, self->n / 2), 0);
    }
  dedicate(self, 1, TRUE);
}

static void
make_islands(const Maker *self)
{
  for (guint first = 0, size = 1; first < self->n; first += size, size = size % 6 + 1)
    for (guint v = first; v < MIN(first + size, self->n); v++)
      join(self, v, v + 1 < MIN(first + size, self->n) ? v + 1 : first, 0);
  dedicate(self, 1, TRUE);
}

static void
make_plant(const Maker *self)
{
  name_states(self);
  for (guint v = 1; v < self->n; v++) {
    guint source = just_before(self, v, 3);
    join(self, source, v, 0);
    if (v % 4 == 2)
      join(self, v, source, 0);
    if (v % 3 == 0)
      join(self, just_before(self, v, 5), v, 0);
    if (v % 5 == 1)
      join(self, v, v, 0);
  }
  for (guint v = 0; v < self->n; v += 3) {
    guint input = add_input(self, v % 2 ? "pump " : "valve ");
    join(self, input, v, 1 + test_below(self->rand, 40));
    if (v > 0 && v % 2)
      join(self, input, just_before(self, v, 2), 1 + test_below(self->rand, 40));
  }
}

static void
make_town(const Maker *self)
{
  name_states(self);
  for (guint v = 1; v < self->n; v++) {
    join_both_ways(self, just_before(self, v, 5), v);
    if (v % 3 == 0)
      join_both_ways(self, just_before(self, v, 9), v);
  }
  dedicate(self, 1, FALSE);
}

ReinsSystem *
test_system_shape(const char *name)
{
  static const struct {
    const char *prefix;
    void (*make)(const Maker *self);
  } kinds[] = {{"chain-", make_chain},     {"ring-", make_ring},   {"star-", make_star},
               {"tree-", make_tree},       {"bush-", make_bush},   {"mesh-", make_mesh},
               {"ladder-", make_ladder},   {"hubs-", make_hubs},   {"circuit-", make_circuit},
               {"web-", make_web},         {"plant-", make_plant}, {"town-", make_town},
               {"islands-", make_islands}, {"wheel-", make_wheel}};
  gsize kind = 0;
  while (!g_str_has_prefix(name, kinds[kind].prefix)) {
    kind++;
    g_assert_cmpuint(kind, <, G_N_ELEMENTS(kinds));
  }
  guint n = (guint)g_ascii_strtoull(name + strlen(kinds[kind].prefix), NULL, 10);
  g_autoptr(GRand) rand = g_rand_new_with_seed(n);
  Maker maker = {test_system_bare(n, 0), n, rand};
  kinds[kind].make(&maker);
  return maker.system;
}

void
test_assert_on_circle(const ReinsSystem *system, guint count)
{
  ReinsPoint middle = {0, 0};
  for (guint v = 0; v < count; v++)
    middle = reins_point_step(middle, reins_system_position(system, v), 1.0 / count);
  double radius = reins_point_distance(middle, reins_system_position(system, 0));
  for (guint v = 0; v < count; v++)
    g_assert_cmpfloat_with_epsilon(reins_point_distance(middle, reins_system_position(system, v)),
                                   radius, 2);
}
