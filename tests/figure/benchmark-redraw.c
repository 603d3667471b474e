/* The CPU time to rebuild the geometry and the figure, as the canvas does on every pointer move. */
#include "figure/drawing/system-figure.h"
#include "layout/layout.h"
#include "support/systems.h"

#include <time.h>

#define N_SYSTEMS 5
#define N_REPEATS 20

static double
milliseconds_to_redraw(const ReinsSystem *system)
{
  g_autoptr(ReinsSystem) placed = reins_layout(system, REINS_LAYOUT_ALL, NULL, NULL);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(placed, NULL);
  clock_t start = 0;
  /* The first round loads the fonts. */
  for (int round = 0; round <= N_REPEATS; round++) {
    start = round == 1 ? clock() : start;
    g_autoptr(ReinsGeometry) geometry = reins_geometry_new(placed, NULL);
    reins_figure_unref(reins_system_figure(geometry, &(ReinsFindings){REINS_SHOW_USUAL, analysis}));
  }
  return 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC / N_REPEATS;
}

int
main(void)
{
  static const Recipe recipes[] = {{10, 6, 13, 15}, {25, 10, 45, 25}, {70, 25, 135, 70}};
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  for (gsize i = 0; i < G_N_ELEMENTS(recipes); i++) {
    const Recipe *recipe = &recipes[i];
    double total = 0;
    for (int each = 0; each < N_SYSTEMS; each++) {
      g_autoptr(ReinsSystem) system = test_system_random(rand, recipe);
      total += milliseconds_to_redraw(system);
    }
    g_print("%3u vertices and arcs: %.2f ms\n",
            recipe->n_states + recipe->n_inputs + recipe->n_edges + recipe->n_links,
            total / N_SYSTEMS);
  }
  return 0;
}
