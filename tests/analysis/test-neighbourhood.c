/* Neighbourhoods, compared with distances from repeated relaxation of every edge. */
#include "analysis/neighbourhood.h"
#include "support/systems.h"

#define FAR 1000

static guint *
relax_distances(const ReinsSystem *system, const GArray *centres, ReinsDirection direction)
{
  guint n = reins_system_n_vertices(system), *distance = g_new(guint, n);
  for (guint v = 0; v < n; v++)
    distance[v] = FAR;
  for (guint i = 0; i < centres->len; i++)
    distance[reins_indices_at(centres, i)] = 0;
  for (guint round = 0; round < n; round++)
    for (guint a = 0; a < reins_system_n_arcs(system); a++) {
      const ReinsArc *arc = reins_system_arc(system, a);
      if (reins_system_is_edge(system, a) && direction != REINS_UPSTREAM)
        distance[arc->head] = MIN(distance[arc->head], distance[arc->tail] + 1);
      if (reins_system_is_edge(system, a) && direction != REINS_DOWNSTREAM)
        distance[arc->tail] = MIN(distance[arc->tail], distance[arc->head] + 1);
    }
  return distance;
}

static void
test_random(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  for (int round = 0; round < 600; round++) {
    guint n = 1 + test_below(rand, 14), steps = round % 5 ? test_below(rand, 4) : FAR - 1;
    g_autoptr(ReinsSystem) system =
        test_system_random(rand, &(Recipe){n, 3, test_below(rand, 2 * n), 5});
    g_autoptr(GArray) centres = reins_indices_new();
    for (int i = 0; i <= round % 2; i++)
      reins_indices_add(centres, test_below(rand, n));
    ReinsDirection direction = round % REINS_N_DIRECTIONS;
    g_autoptr(ReinsNeighbourhood) part = reins_neighbourhood_new(system, centres, direction, steps);
    g_autofree guint *distance = relax_distances(system, centres, direction);

    guint n_states = 0, farthest = 0;
    for (guint v = 0; v < reins_system_n_vertices(system); v++) {
      gboolean is_near = distance[v] <= steps;
      n_states += is_near;
      farthest = MAX(farthest, distance[v] < FAR ? distance[v] : 0);
      for (guint state = 0; v >= n && state < n; state++)
        is_near |=
            distance[state] <= steps && reins_system_find_arc(system, v, state) != REINS_NONE;
      g_assert_cmpint(part->has[v], ==, is_near);
    }
    g_assert_cmpuint(part->n_states, ==, n_states);
    g_assert_cmpuint(part->most_steps, ==, farthest);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/neighbourhood/random", test_random);
  return g_test_run();
}
