#include "figure/drawing/item-styles.h"

#include "figure/drawing/link-marks.h"

/* In edges. Past these, black lines would drown the answer. */
#define MOST_PLAIN_EDGES 130
#define MOST_LIGHT_EDGES 400
/* Past this, the far end of a chosen link is hard to find, so it is marked too. */
#define MOST_STATES_UNMARKED 30

static gboolean
is_implied(const ReinsGeometry *geometry, ReinsArcKind kind)
{
  const ReinsSystem *system = geometry->system;
  if (isnan(geometry->common_cost[kind]))
    return FALSE;
  g_autofree guint8 *has_link = g_new0(guint8, reins_system_n_vertices(system) + 1);
  guint count = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_system_arc_kind(system, a) != kind)
      continue;
    if (!reins_geometry_is_stub(geometry, a) || has_link[reins_system_state_end(system, a)]++ ||
        reins_system_vertex(system, reins_system_terminal_end(system, a))->cost > 0)
      return FALSE;
    count++;
  }
  return count == geometry->digraph->n_states;
}

static const ReinsStyle *
style_among(const ReinsGeometry *geometry, guint n_edges)
{
  return n_edges > MOST_LIGHT_EDGES && reins_geometry_is_dense(geometry) ? &reins_style_faint_edge
         : n_edges > MOST_PLAIN_EDGES                                    ? &reins_style_light_edge
                                                                         : &reins_style_edge;
}

static gboolean
is_set_back(const ReinsMarks *marks, guint arc)
{
  const ReinsStyle *top = reins_marks_top(marks, (ReinsItem){REINS_ARCS, arc});
  return top == &reins_style_faded || top == &reins_style_hidden;
}

/* Where most edges are faded or hidden, the others are as dark as in a small system. */
static void
resolve_arcs(ReinsItemStyles *self, const ReinsGeometry *geometry, ReinsShow show)
{
  const ReinsSystem *system = geometry->system;
  guint n_standing_out = geometry->digraph->n_edges;
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    n_standing_out -= is_set_back(self->marks, a) && reins_system_is_edge(system, a) &&
                      reins_pair_has_arc(system, a);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsStyle *style = reins_unmarked_style(system, (ReinsItem){REINS_ARCS, a});
    const ReinsStyle *edge = style_among(
        geometry, is_set_back(self->marks, a) ? geometry->digraph->n_edges : n_standing_out);
    gboolean is_stub = style == &reins_style_link && reins_geometry_is_stub(geometry, a);
    self->arcs[a] = is_stub ? &reins_style_stub : style == &reins_style_edge ? edge : style;
  }
  reins_marks_apply(self->marks, REINS_ARCS, self->arcs);

  for (guint a = 0; !(show & REINS_SHOW_EVERY_STUB) && a < reins_system_n_arcs(system); a++)
    if (self->arcs[a] == &reins_style_stub && self->is_implied[reins_system_arc_kind(system, a)] &&
        !reins_system_is_required(system, a))
      self->arcs[a] = &reins_style_hidden;
}

static void
mark_far_ends(ReinsItemStyles *self, const ReinsGeometry *geometry, const ReinsStyle *link,
              const ReinsStyle *state)
{
  for (guint a = 0; a < reins_system_n_arcs(geometry->system); a++)
    if (self->arcs[a] == link && reins_system_has_cost(geometry->system, a)) {
      const ReinsStyle **style = &self->vertices[reins_system_state_end(geometry->system, a)];
      *style = reins_style_overlay(*style, state);
    }
}

static void
resolve_vertices(ReinsItemStyles *self, const ReinsGeometry *geometry)
{
  for (guint v = 0; v < reins_system_n_vertices(geometry->system); v++)
    self->vertices[v] = reins_unmarked_style(geometry->system, (ReinsItem){REINS_VERTICES, v});
  if (geometry->conventions.on[REINS_STUBS] || geometry->digraph->n_states > MOST_STATES_UNMARKED) {
    mark_far_ends(self, geometry, &reins_style_entering_link, &reins_style_entering_state);
    mark_far_ends(self, geometry, &reins_style_chosen_sensor_link, &reins_style_measured_state);
    mark_far_ends(self, geometry, &reins_style_chosen_link, &reins_style_driven_state);
  }
  reins_marks_apply(self->marks, REINS_VERTICES, self->vertices);
}

ReinsItemStyles
reins_item_styles_resolve(const ReinsGeometry *geometry, const ReinsFindings *findings)
{
  const ReinsSystem *system = geometry->system;
  ReinsItemStyles self = {reins_findings_mark(findings, system),
                          g_new(const ReinsStyle *, reins_system_n_vertices(system) + 1),
                          g_new(const ReinsStyle *, reins_system_n_arcs(system) + 1)};
  for (int kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    self.is_implied[kind] = is_implied(geometry, kind);
  resolve_arcs(&self, geometry, findings->show);
  resolve_vertices(&self, geometry);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (self.vertices[reins_system_arc(system, a)->tail] == &reins_style_hidden ||
        self.vertices[reins_system_arc(system, a)->head] == &reins_style_hidden)
      self.arcs[a] = &reins_style_hidden;
  return self;
}

void
reins_item_styles_clear(ReinsItemStyles *self)
{
  reins_marks_unref(self->marks);
  g_free(self->vertices);
  g_free(self->arcs);
}
