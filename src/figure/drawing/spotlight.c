#include "figure/drawing/spotlight.h"

#include "figure/drawing/conventions.h"

static const ReinsStyle centre_style = {"centre",
                                        REINS_INK_PLAIN,
                                        REINS_INK_PAPER,
                                        REINS_INK_PLAIN,
                                        3.4,
                                        .font = REINS_NAME_FONT,
                                        .changes = REINS_CHANGE_WEIGHT};

void
reins_mark_spotlight(ReinsMarks *marks, const GArray *vertices)
{
  const ReinsSystem *system = marks->system;
  enum {
    FADED,
    NEIGHBOUR,
    CENTRE
  };
  g_autofree guint8 *role = g_new0(guint8, reins_system_n_vertices(system) + 1);
  for (guint i = 0; i < vertices->len; i++)
    role[reins_indices_at(vertices, i)] = CENTRE;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    if (role[arc->tail] == CENTRE || role[arc->head] == CENTRE) {
      role[arc->tail] = MAX(role[arc->tail], NEIGHBOUR);
      role[arc->head] = MAX(role[arc->head], NEIGHBOUR);
    }
  }
  /* A stub is a part of its state. */
  g_autofree guint *stubs = reins_find_stubs(system);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    gboolean is_stub = stubs[arc->tail] == a || stubs[arc->head] == a;
    if (MAX(role[arc->tail], role[arc->head]) < (is_stub ? NEIGHBOUR : CENTRE))
      reins_marks_add(marks, (ReinsItem){REINS_ARCS, a}, &reins_style_faded, NULL);
  }
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (role[v] == FADED)
      reins_marks_add(marks, (ReinsItem){REINS_VERTICES, v}, &reins_style_faded, NULL);
}

void
reins_mark_neighbourhood(ReinsMarks *marks, const ReinsNeighbourhood *neighbourhood)
{
  /* Only the legends of files have these, so they are not translated. */
  static const char *const labels[REINS_N_DIRECTIONS] = {
      "state whose neighbourhood is shown", "end of the paths shown", "start of the paths shown"};
  reins_marks_add_all(marks, REINS_VERTICES, neighbourhood->centres, &centre_style,
                      labels[neighbourhood->direction]);
  for (ReinsTable table = REINS_VERTICES; table <= REINS_ARCS; table++)
    for (ReinsItem item = {table, 0}; item.index < marks->system->tables[table]->len; item.index++)
      if (!reins_neighbourhood_has(neighbourhood, item))
        reins_marks_add(marks, item, &reins_style_hidden, NULL);
}
