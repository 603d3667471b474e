/* Times Arrange. Given a folder, it writes the systems there instead, to be looked at. */
#include "layout/layout.h"
#include "support/shapes.h"
#include "support/systems.h"

#include <sys/resource.h>

#define MOST_SECONDS 2.0 /* at 150 states */

/* Graphviz's share too. */
static double
processor_seconds(void)
{
  double seconds = 0;
  for (int children = FALSE; children <= TRUE; children++) {
    struct rusage usage;
    getrusage(children ? RUSAGE_CHILDREN : RUSAGE_SELF, &usage);
    seconds += (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
               (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / G_USEC_PER_SEC;
  }
  return seconds;
}

static double
time_arranging(const char *name)
{
  g_autoptr(ReinsSystem) system = test_system_shape(name);
  g_autoptr(GTimer) timer = g_timer_new();
  g_autoptr(GError) trouble = NULL;
  double before = processor_seconds();
  g_autoptr(ReinsSystem) placed = reins_layout(system, REINS_LAYOUT_ALL, NULL, &trouble);
  double seconds = processor_seconds() - before;
  g_assert_no_error(trouble);
  g_assert_true(reins_system_is_placed(placed));
  g_print("%-14s %6u arcs %6.2f s of processor time, %6.2f s in all\n", name,
          reins_system_n_arcs(system), seconds, g_timer_elapsed(timer, NULL));
  return seconds;
}

static void
write_shapes(const char *folder)
{
  for (const char *const *name = test_shape_names; *name; name++) {
    g_autoptr(ReinsSystem) system = test_system_shape(*name);
    g_autofree char *text = test_system_text(system);
    g_autofree char *path = g_strdup_printf("%s/%s.reins", folder, *name);
    g_autoptr(GError) error = NULL;
    g_file_set_contents(path, text, -1, &error);
    g_assert_no_error(error);
  }
}

int
main(int argc, char **argv)
{
  static const char *const limited[] = {"plant-14",  "plant-40", "chain-150",   "tree-150",
                                        "mesh-150",  "hubs-150", "circuit-150", "town-150",
                                        "plant-150", "web-150"};
  static const char *const larger[] = {"web-300", "circuit-400", "circuit-1000", "web-1000"};
  if (argc > 1) {
    write_shapes(argv[1]);
    return 0;
  }
  double slowest = 0;
  for (gsize i = 0; i < G_N_ELEMENTS(limited); i++)
    slowest = fmax(slowest, time_arranging(limited[i]));
  for (gsize i = 0; i < G_N_ELEMENTS(larger); i++)
    time_arranging(larger[i]);
  return slowest < MOST_SECONDS ? 0 : 1;
}
