#include "document/alignment.h"

#include "document/stub-edits.h"

static double *
coordinate(const ReinsSystem *system, guint vertex, ReinsAxis axis)
{
  ReinsVertex *row = reins_system_vertex(system, vertex);
  return axis == REINS_AXIS_X ? &row->x : &row->y;
}

void
reins_edit_align(ReinsSystem *system, const ReinsItemSet *items, ReinsAxis axis, double share)
{
  g_autoptr(ReinsItemSet) seen = reins_item_set_new_seen(items, system);
  const GArray *vertices = seen->indices[REINS_VERTICES];
  double least = INFINITY, most = -INFINITY;
  for (guint i = 0; i < vertices->len; i++) {
    least = fmin(least, *coordinate(system, reins_indices_at(vertices, i), axis));
    most = fmax(most, *coordinate(system, reins_indices_at(vertices, i), axis));
  }
  for (guint i = 0; i < vertices->len; i++)
    *coordinate(system, reins_indices_at(vertices, i), axis) = (1 - share) * least + share * most;
}

static int
compare_coordinates(gconstpointer a, gconstpointer b)
{
  double first = **(double *const *)a, second = **(double *const *)b;
  return (first > second) - (first < second);
}

void
reins_edit_distribute(ReinsSystem *system, const ReinsItemSet *items, ReinsAxis axis)
{
  g_autoptr(ReinsItemSet) seen = reins_item_set_new_seen(items, system);
  const GArray *vertices = seen->indices[REINS_VERTICES];
  if (vertices->len < 3)
    return;
  g_autoptr(GPtrArray) sorted = g_ptr_array_new();
  for (guint i = 0; i < vertices->len; i++)
    g_ptr_array_add(sorted, coordinate(system, reins_indices_at(vertices, i), axis));
  g_ptr_array_sort(sorted, compare_coordinates);

  double first = *(double *)sorted->pdata[0], last = *(double *)sorted->pdata[sorted->len - 1];
  for (guint i = 1; i + 1 < sorted->len; i++)
    *(double *)sorted->pdata[i] = round(10 * (first + (last - first) * i / (sorted->len - 1))) / 10;
}

ReinsPoint
reins_snap_to_grid(ReinsPoint point)
{
  return (ReinsPoint){round(point.x / REINS_GRID_STEP) * REINS_GRID_STEP,
                      round(point.y / REINS_GRID_STEP) * REINS_GRID_STEP};
}

void
reins_edit_snap(ReinsSystem *system, const ReinsItemSet *items)
{
  for (guint i = 0; i < items->indices[REINS_VERTICES]->len; i++) {
    guint vertex = reins_indices_at(items->indices[REINS_VERTICES], i);
    reins_system_set_position(system, vertex,
                              reins_snap_to_grid(reins_system_position(system, vertex)));
  }
}
