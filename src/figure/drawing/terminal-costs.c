#include "figure/drawing/terminal-costs.h"

#include "figure/style.h"

#define LABEL_GAP 4.0

ReinsNumberText
reins_terminal_cost_label(double cost)
{
  ReinsNumberText label;
  g_snprintf(label.text, sizeof label.text, "+%.*s", (int)sizeof label.text - 2,
             reins_cost_label(cost).text);
  return label;
}

ReinsPoint
reins_terminal_cost_half_size(double cost)
{
  if (cost == 0)
    return (ReinsPoint){0, 0};
  ReinsPoint size =
      reins_lettering_measure(reins_terminal_cost_label(cost).text, &reins_style_chosen_link.font);
  return (ReinsPoint){size.x / 2, reins_cost_label_half_size(cost).y};
}

static ReinsBox
find_spot(const ReinsGeometry *geometry, guint terminal)
{
  static const ReinsPoint sides[] = {{0, -1},      {0, 1},      {-1, 0},     {1, 0},
                                     {-0.9, -0.9}, {0.9, -0.9}, {-0.9, 0.9}, {0.9, 0.9}};
  const ReinsOutline *outline = &geometry->outlines[terminal];
  ReinsPoint half =
      reins_terminal_cost_half_size(reins_system_vertex(geometry->system, terminal)->cost);
  ReinsPoint reach = {outline->half.x + half.x + LABEL_GAP, outline->half.y + half.y + LABEL_GAP};
  g_autoptr(GArray) near = reins_obstacles_near(
      geometry->obstacles,
      reins_box_grow(reins_outline_box(outline), 2 * half.x + LABEL_GAP + REINS_OBSTACLE_REACH));
  ReinsBox best = REINS_EMPTY_BOX;
  double least = INFINITY;
  for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
    ReinsBox box = reins_box_around(
        reins_point_add(outline->centre, (ReinsPoint){sides[i].x * reach.x, sides[i].y * reach.y}),
        half);
    double price = reins_obstacles_price(near, box, REINS_NONE) + (i < 4 ? 3 : 15) * i;
    best = price < least ? box : best;
    least = MIN(least, price);
  }
  return best;
}

void
reins_place_terminal_costs(ReinsGeometry *geometry, ReinsProgress *progress)
{
  for (guint v = 0; v < reins_system_n_vertices(geometry->system); v++) {
    if (reins_system_vertex(geometry->system, v)->cost == 0 || geometry->stubs[v] != REINS_NONE ||
        reins_progress_stopped(progress))
      continue;
    ReinsBox spot = find_spot(geometry, v);
    geometry->terminal_labels[v] = reins_box_centre(spot);
    if (geometry->size <= REINS_MOST_FOR_SOME_CARE)
      reins_obstacles_add_text(geometry->obstacles, spot, REINS_NONE);
  }
}
