#include "figure/system-figure.h"

#include "figure/scc-figure.h"

typedef struct {
  ReinsFigure *figure;
  const ReinsGeometry *geometry;
  const ReinsFindings *findings;
  const ReinsStyle **vertex_styles, **arc_styles;
} Composer;

static gboolean
shows(const Composer *self, ReinsShow what)
{
  return (self->findings->show & what) != 0;
}

static gboolean
is_hidden(const Composer *self, guint vertex)
{
  return self->vertex_styles[vertex] == &reins_style_hidden;
}

static const ReinsStyle **
resolve_styles(const ReinsMarks *marks, ReinsTable table)
{
  guint count = marks->system->tables[table]->len;
  const ReinsStyle **styles = g_new(const ReinsStyle *, count + 1);
  for (guint i = 0; i < count; i++)
    styles[i] = reins_unmarked_style(marks->system, (ReinsItem){table, i});
  reins_marks_apply(marks, table, styles);
  return styles;
}

static void
hide_loose_arcs(Composer *self)
{
  for (guint a = 0; a < reins_system_n_arcs(self->geometry->system); a++) {
    const ReinsArc *arc = reins_system_arc(self->geometry->system, a);
    if (is_hidden(self, arc->tail) || is_hidden(self, arc->head))
      self->arc_styles[a] = &reins_style_hidden;
  }
}

static void
add_hulls(Composer *self)
{
  const ReinsSccs *sccs = self->findings->analysis->sccs;
  g_autofree guint8 *wanted = g_new(guint8, sccs->count + 1);
  for (guint scc = 0; scc < sccs->count; scc++) {
    wanted[scc] = TRUE;
    for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
      wanted[scc] &= !is_hidden(self, sccs->members[m]);
  }
  reins_draw_sccs(self->figure, self->geometry, sccs, wanted);
}

/* Heavy arcs lie over light ones. */
static void
add_arcs(Composer *self, gboolean heavy)
{
  for (guint a = 0; a < reins_system_n_arcs(self->geometry->system); a++) {
    const ReinsStyle *style = self->arc_styles[a];
    if (style != &reins_style_hidden && (style->width > 2) == heavy)
      reins_figure_add_arrow(self->figure, style, (ReinsItem){REINS_ARCS, a},
                             &self->geometry->curves[a]);
  }
}

static void
add_vertices(Composer *self)
{
  const ReinsSystem *system = self->geometry->system;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (!is_hidden(self, v))
      reins_figure_add_node(self->figure, self->vertex_styles[v], (ReinsItem){REINS_VERTICES, v},
                            &self->geometry->outlines[v], reins_system_name(system, v));
}

static void
add_costs(Composer *self)
{
  const ReinsSystem *system = self->geometry->system;
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_is_link(system, a) && self->arc_styles[a] != &reins_style_hidden)
      reins_figure_add_text(self->figure, self->arc_styles[a], (ReinsItem){REINS_ARCS, a},
                            self->geometry->labels[a],
                            reins_cost_label(reins_system_arc(system, a)->cost).text);
}

static void
add_notes(Composer *self)
{
  for (guint i = 0; i < reins_system_n_notes(self->geometry->system); i++) {
    const ReinsNote *note = reins_system_note(self->geometry->system, i);
    reins_figure_add_text(self->figure, &reins_style_note, (ReinsItem){REINS_NOTES, i},
                          (ReinsPoint){note->x, note->y}, note->text);
  }
}

static void
add_key_if_drawn(const Composer *self, ReinsLegend *legend, ReinsKey key)
{
  for (guint i = 0; i < self->figure->shapes->len; i++)
    if (reins_figure_shape(self->figure, i)->style == key.style) {
      reins_legend_add(legend, key.style, key.label);
      return;
    }
}

/* The answer comes first, then what is unmarked, and then the other layers. */
static void
add_keys(const Composer *self, const ReinsMarks *marks, ReinsLegend *legend)
{
  const ReinsKey unmarked[] = {
      {&reins_style_link, self->findings->selection ? "link not chosen" : "candidate link"},
      {&reins_style_off_link, "link switched off"},
      {&reins_style_edge, "edge"},
      {&reins_style_source_hull, "source SCC"},
      {&reins_style_hull, "other SCC"},
  };
  ReinsLegend layers = reins_marks_legend(marks);
  for (guint i = 0; i < layers.count; i++)
    if (layers.keys[i].style->is_answer)
      add_key_if_drawn(self, legend, layers.keys[i]);
  for (gsize i = 0; i < G_N_ELEMENTS(unmarked); i++)
    add_key_if_drawn(self, legend, unmarked[i]);
  for (guint i = 0; i < layers.count; i++)
    if (!layers.keys[i].style->is_answer)
      reins_legend_add(legend, layers.keys[i].style, layers.keys[i].label);
}

ReinsFigure *
reins_system_figure_with_keys(const ReinsGeometry *geometry, const ReinsFindings *findings,
                              ReinsLegend *legend)
{
  g_autoptr(ReinsMarks) marks = reins_findings_mark(findings, geometry->system);
  g_autofree const ReinsStyle **vertex_styles = resolve_styles(marks, REINS_VERTICES);
  g_autofree const ReinsStyle **arc_styles = resolve_styles(marks, REINS_ARCS);
  Composer composer = {reins_figure_new(), geometry, findings, vertex_styles, arc_styles};
  hide_loose_arcs(&composer);

  if (findings->analysis && shows(&composer, REINS_SHOW_HULLS))
    add_hulls(&composer);
  add_arcs(&composer, FALSE);
  add_arcs(&composer, TRUE);
  add_vertices(&composer);
  if (shows(&composer, REINS_SHOW_COSTS))
    add_costs(&composer);
  if (shows(&composer, REINS_SHOW_NOTES))
    add_notes(&composer);
  if (legend)
    add_keys(&composer, marks, legend);
  return composer.figure;
}

ReinsFigure *
reins_system_figure(const ReinsGeometry *geometry, const ReinsFindings *findings)
{
  return reins_system_figure_with_keys(geometry, findings, NULL);
}
