#include "figure/drawing/excerpt.h"

#include "figure/drawing/spotlight.h"

/* By row of the whole: its row in the excerpt, or REINS_NONE. */
static guint *
number_rows(const ReinsNeighbourhood *neighbourhood, ReinsTable table)
{
  guint count = neighbourhood->system->tables[table]->len, *rows = reins_index_map_new(count);
  for (guint i = 0, next = 0; i < count; i++)
    if (reins_neighbourhood_has(neighbourhood, (ReinsItem){table, i}))
      rows[i] = next++;
  return rows;
}

ReinsSystem *
reins_excerpt_new(const ReinsSystem *drawing, const ReinsNeighbourhood *neighbourhood)
{
  ReinsSystem *excerpt = reins_system_new();
  g_autofree guint *rows = number_rows(neighbourhood, REINS_VERTICES);
  for (guint v = 0; v < reins_system_n_vertices(drawing); v++)
    if (rows[v] != REINS_NONE)
      reins_system_add_vertex(excerpt, reins_system_vertex(drawing, v));
  g_autofree guint *stubs = reins_find_stubs(drawing);
  gboolean has_stubs = FALSE;
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++) {
    ReinsArc arc = *reins_system_arc(drawing, a);
    if (!reins_neighbourhood_has(neighbourhood, (ReinsItem){REINS_ARCS, a}))
      continue;
    has_stubs |= stubs[arc.tail] == a || stubs[arc.head] == a;
    arc.tail = rows[arc.tail];
    arc.head = rows[arc.head];
    reins_system_add_arc(excerpt, &arc);
  }
  reins_convention_remember(excerpt, REINS_STUBS, has_stubs);
  reins_convention_remember(excerpt, REINS_TWO_HEADS,
                            reins_convention_is_on(drawing, REINS_TWO_HEADS));
  reins_convention_remember(excerpt, REINS_COST_ONCE,
                            reins_convention_is_on(drawing, REINS_COST_ONCE));
  return excerpt;
}

ReinsFigure *
reins_excerpt_figure(const ReinsNeighbourhood *neighbourhood, const ReinsGeometry *geometry,
                     const ReinsFindings *findings, ReinsLegend *legend)
{
  g_autoptr(ReinsMarks) whole = reins_findings_mark(findings, neighbourhood->system);
  reins_mark_neighbourhood(whole, neighbourhood);
  g_autofree guint *vertices = number_rows(neighbourhood, REINS_VERTICES);
  g_autofree guint *arcs = number_rows(neighbourhood, REINS_ARCS);
  g_autoptr(ReinsMarks) marks = reins_marks_new(geometry->system);
  for (guint i = 0; i < whole->layers->len; i++) {
    const ReinsLayer *layer = &g_array_index(whole->layers, ReinsLayer, i);
    for (guint j = 0; j < layer->items->len; j++) {
      ReinsItem item = g_array_index(layer->items, ReinsItem, j);
      item.index = (item.table == REINS_ARCS ? arcs : vertices)[item.index];
      if (item.index != REINS_NONE)
        reins_marks_add(marks, item, layer->style, layer->label);
    }
  }
  return reins_system_figure_with_keys(geometry, &(ReinsFindings){findings->show, .marks = marks},
                                       legend);
}
