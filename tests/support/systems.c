#include "support/systems.h"

#include "analysis/scc.h"
#include "formats/load.h"
#include "formats/reins/reins-format.h"

#include <math.h>

ReinsSystem *
test_system_bare(guint n_states, guint n_inputs)
{
  ReinsSystem *system = reins_system_new();
  for (guint v = 0; v < n_states + n_inputs; v++) {
    char name[16];
    g_snprintf(name, sizeof name, "%c%u", v < n_states ? 'x' : 'u',
               (v < n_states ? v : v - n_states) + 1);
    reins_system_add_vertex(
        system, &(ReinsVertex){.name = name, .kind = v < n_states ? REINS_STATE : REINS_INPUT});
  }
  return system;
}

guint
test_below(GRand *rand, guint limit)
{
  return limit > 0 ? (guint)g_rand_int_range(rand, 0, (gint32)limit) : REINS_NONE;
}

static double
random_cost(GRand *rand, CostKind kind)
{
  static const double integers[] = {0, 0, 1, 1, 2, 3, 5, 10, 40, 90};
  static const double decimal[] = {0, 0.1, 0.2, 0.3, 0.7, 0.8, 1.25, 12.5};
  switch (kind) {
  case COSTS_INTEGER:
    return integers[test_below(rand, G_N_ELEMENTS(integers))];
  case COSTS_DECIMAL:
    return decimal[test_below(rand, G_N_ELEMENTS(decimal))];
  case COSTS_SPREAD:
    return test_below(rand, 10) * pow(10, (double)test_below(rand, 18) - 6);
  default:
    return g_rand_double_range(rand, 0, 100);
  }
}

static void
add_new_arc(ReinsSystem *system, GHashTable *seen, guint tail, guint head, double cost)
{
  if (g_hash_table_add(seen, g_strdup_printf("%u %u", tail, head)))
    reins_system_add_arc(system, &(ReinsArc){.tail = tail, .head = head, .cost = cost});
}

ReinsSystem *
test_system_random(GRand *rand, const Recipe *recipe)
{
  guint n = recipe->n_states;
  ReinsSystem *system = test_system_bare(n, recipe->n_inputs);
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < recipe->n_edges; i++) {
    guint tail = test_below(rand, n), head = test_below(rand, n);
    add_new_arc(system, seen, tail, head, 0);
    /* Short cycles make source SCCs that their own edges can match: the hard case. */
    if (test_below(rand, 3) == 0 && ++i < recipe->n_edges)
      add_new_arc(system, seen, head, tail, 0);
  }

  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(system, NULL);
  g_autoptr(ReinsSccs) sccs = reins_sccs_new(digraph);
  g_autofree guint *group = reins_index_map_new(recipe->n_inputs);
  for (guint i = 0; recipe->n_inputs > 0 && i < recipe->n_links; i++) {
    guint input = i < recipe->n_inputs ? i : test_below(rand, recipe->n_inputs);
    guint head = i < n ? i : test_below(rand, n);
    if (group[input] == REINS_NONE)
      group[input] = reins_sccs_group(sccs, head);
    while (recipe->grouped && reins_sccs_group(sccs, head) != group[input])
      head = test_below(rand, n);
    add_new_arc(system, seen, n + input, head, random_cost(rand, recipe->costs));
  }
  return system;
}

ReinsSystem *
test_system_contested(GRand *rand, guint n_cycles, guint n_leaves, guint n_links, CostKind costs)
{
  guint n_cyclic = 3 * n_cycles, n = n_cyclic + n_leaves, n_inputs = n_leaves + 1;
  g_assert(n_cyclic > 0);
  ReinsSystem *system = test_system_bare(n, n_inputs);
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint v = 0; v < n; v++)
    add_new_arc(system, seen, v < n_cyclic ? v - v % 3 + (v + 1) % 3 : (v + 1) % n_cyclic, v, 0);
  for (guint i = 0; i < n_links; i++) {
    guint head = i < n ? i : test_below(rand, n);
    add_new_arc(system, seen, n + test_below(rand, n_inputs), head, random_cost(rand, costs));
  }
  return system;
}

static guint
find_or_add(ReinsSystem *system, const char *name)
{
  guint vertex = reins_system_find_vertex(system, name);
  return vertex != REINS_NONE ? vertex
                              : reins_system_add_vertex(
                                    system, &(ReinsVertex){.name = name,
                                                           .kind = *name == 'u'   ? REINS_INPUT
                                                                   : *name == 'y' ? REINS_OUTPUT
                                                                                  : REINS_STATE});
}

ReinsSystem *
test_system_parse(const char *arcs)
{
  ReinsSystem *system = reins_system_new();
  g_auto(GStrv) words = g_strsplit(arcs, " ", -1);
  for (char **word = words; *word; word++) {
    g_auto(GStrv) parts = g_strsplit_set(*word, ">:", -1);
    ReinsArc arc = {.tail = find_or_add(system, parts[0])};
    if (!parts[1])
      continue;
    arc.head = find_or_add(system, parts[1]);
    arc.cost = parts[2] ? g_ascii_strtod(parts[2], NULL)
                        : reins_system_is_terminal(system, arc.tail) ||
                              reins_system_is_terminal(system, arc.head);
    reins_system_add_arc(system, &arc);
  }
  return system;
}

ReinsSystem *
test_system_example(const char *name)
{
  g_autofree char *path =
      g_strdup_printf("%s/data/examples/%s.reins", g_getenv("REINS_SOURCE"), name);
  g_autoptr(GError) error = NULL;
  ReinsSystem *system = reins_load(path, NULL, NULL, &error);
  g_assert_no_error(error);
  return system;
}

char *
test_system_text(const ReinsSystem *system)
{
  g_autoptr(GBytes) bytes = reins_format_write(system);
  return g_strdup(g_bytes_get_data(bytes, NULL));
}
