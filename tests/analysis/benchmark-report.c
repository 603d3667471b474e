/* Times the network report on random networks, or on the given files, read with row = tail. */
#include "analysis/report.h"
#include "formats/import/import.h"
#include "support/systems.h"

#include <time.h>

#define MOST_SECONDS_FOR_CLASSES 0.5 /* past the limit, where there is nothing else */
#define MOST_SECONDS_FOR_ALL 5.0

/* The ends of the edges crowd on the first states, as they do on the hubs of a real network. */
static ReinsSystem *
make_network(guint n_states, guint n_edges, guint crowding)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(n_edges);
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
  ReinsSystem *system = test_system_bare(n_states, 0);
  while (reins_system_n_arcs(system) < n_edges) {
    guint ends[] = {n_states, n_states};
    for (guint i = 0; i < 2 * (1 + crowding); i++)
      ends[i % 2] = 1 + test_below(rand, ends[i % 2]);
    gint64 key = (gint64)ends[0] * n_states + ends[1];
    if (g_hash_table_add(seen, g_memdup2(&key, sizeof key)))
      reins_system_add_arc(system, &(ReinsArc){ends[0] - 1, ends[1] - 1});
  }
  return system;
}

static gboolean
meets_target(const char *name, const ReinsSystem *system)
{
  clock_t start = clock();
  g_autoptr(ReinsReport) report = reins_report_new(system, REINS_ACTUATORS, NULL);
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  gboolean is_full = report->values[REINS_MEASURE_CENTRALITY] != NULL;
  g_print("%6u states %7u edges %6u drivers %6.3f s of processor time for %s: %s\n",
          report->n_states, report->n_edges, report->drivers, seconds,
          is_full ? "everything" : "driver and edge classes", name);
  return seconds < (is_full ? MOST_SECONDS_FOR_ALL : MOST_SECONDS_FOR_CLASSES);
}

int
main(int argc, char **argv)
{
  static const guint sizes[][3] = {{1000, 2000, 0},
                                   {1000, 20000, 3},
                                   {1000, 500000, 0},
                                   {REINS_MOST_STATES_FOR_FULL_REPORT, 40000, 0},
                                   {REINS_MOST_STATES_FOR_FULL_REPORT, 500000, 3},
                                   {75879, 508837, 3}};
  gboolean all_met = TRUE;
  for (gsize i = 0; argc == 1 && i < G_N_ELEMENTS(sizes); i++) {
    g_autoptr(ReinsSystem) system = make_network(sizes[i][0], sizes[i][1], sizes[i][2]);
    all_met &= meets_target(sizes[i][2] ? "with hubs" : "uniform", system);
  }
  for (int i = 1; i < argc; i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(ReinsSource) source = reins_source_load(argv[i], NULL, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(ReinsImport) import =
        reins_import(&(ReinsImportOptions){.sources = {source}, .transpose = TRUE}, NULL);
    g_assert_no_error(import->error);
    all_met &= meets_target(argv[i], import->system);
  }
  return !all_met;
}
