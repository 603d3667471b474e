#include "formats/matlab/mat-file.h"

#include "formats/helper/call.h"
#include "formats/helper/protocol.h"

#include <glib/gi18n.h>
#include <math.h>

typedef enum {
  PATTERN,
  COSTS,
  SELECTED,
  OFF,
  REQUIRED,
  N_MATRICES
} Variable;

static void
add_matrix(GVariantBuilder *matrices, ReinsMatrix *matrix, ReinsMatState state)
{
  reins_matrix_finish(matrix);
  guint count = matrix->entries->len;
  g_autofree ReinsMatEntry *entries = g_new(ReinsMatEntry, count + 1);
  for (guint i = 0; i < count; i++) {
    const ReinsEntry *entry = reins_matrix_entry(matrix, i);
    entries[i] = (ReinsMatEntry){entry->row, entry->column, entry->value};
  }
  g_variant_builder_add(
      matrices, "(sttu@a(uud))", matrix->name, (guint64)matrix->n_rows, (guint64)matrix->n_columns,
      state, g_variant_new_fixed_array(G_VARIANT_TYPE("(uud)"), entries, count, sizeof *entries));
}

static void
put(ReinsMatrix *matrix, guint row, guint column, double value)
{
  reins_matrix_add(matrix, row, column, (ReinsCell){REINS_CELL_NUMBER, value}, 0, NULL);
}

/* @places has each vertex's index among those of its kind, and @counts the number of each kind. */
static void
add_arcs(GVariantBuilder *variables, const ReinsSystem *system, ReinsArcKind kind,
         const guint8 *selected, const guint *places, const guint *counts)
{
  static const char *const names[REINS_N_ARC_KINDS][N_MATRICES] = {
      [REINS_EDGE] = {"A", [OFF] = "A" REINS_MAT_OFF_SUFFIX},
      [REINS_LINK] = {"B", "W", "B_selected", "B" REINS_MAT_OFF_SUFFIX,
                      "B" REINS_MAT_REQUIRED_SUFFIX},
      [REINS_SENSOR_LINK] = {"C", "W_C", "C_selected", "C" REINS_MAT_OFF_SUFFIX,
                             "C" REINS_MAT_REQUIRED_SUFFIX},
  };
  ReinsMatrix *matrices[N_MATRICES];
  for (Variable i = 0; i < N_MATRICES; i++) {
    matrices[i] = reins_matrix_new(names[kind][i], 0);
    reins_matrix_set_size(matrices[i], counts[reins_arc_kinds[kind].head],
                          counts[reins_arc_kinds[kind].tail], NULL);
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_system_arc_kind(system, a) != kind)
      continue;
    const ReinsArc *arc = reins_system_arc(system, a);
    guint row = places[arc->head], column = places[arc->tail];
    put(matrices[arc->flags & REINS_ARC_OFF ? OFF : PATTERN], row, column, 1);
    put(matrices[REQUIRED], row, column, (arc->flags & REINS_ARC_REQUIRED) != 0);
    put(matrices[COSTS], row, column, arc->cost);
    put(matrices[SELECTED], row, column, selected && selected[a]);
  }
  for (Variable i = 0; i < N_MATRICES; i++) {
    if (names[kind][i] && (i == PATTERN || i == COSTS || matrices[i]->entries->len > 0))
      add_matrix(variables, matrices[i], REINS_MAT_SPARSE);
    reins_matrix_unref(matrices[i]);
  }
}

static void
add_vertices(GVariantBuilder *matrices, GVariantBuilder *lists, const ReinsSystem *system,
             ReinsVertexKind kind)
{
  g_autoptr(GPtrArray) names = g_ptr_array_new();
  g_autoptr(ReinsMatrix) positions = reins_matrix_new(reins_mat_positions_variable(kind), 0);
  g_autoptr(ReinsMatrix) costs =
      reins_matrix_new(reins_mat_costs_variable(reins_side_of_terminal(kind)), 0);
  gboolean any_placed = FALSE;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const ReinsVertex *vertex = reins_system_vertex(system, v);
    if (vertex->kind != kind)
      continue;
    put(positions, names->len, 0, vertex->placed ? vertex->x : NAN);
    put(positions, names->len, 1, vertex->placed ? vertex->y : NAN);
    put(costs, names->len, 0, vertex->cost);
    any_placed |= vertex->placed;
    g_ptr_array_add(names, (char *)vertex->name);
  }
  reins_matrix_set_size(positions, names->len, 2, NULL);
  if (any_placed)
    add_matrix(matrices, positions, REINS_MAT_DENSE);
  reins_matrix_set_size(costs, names->len, 1, NULL);
  if (costs->entries->len > 0)
    add_matrix(matrices, costs, REINS_MAT_DENSE);
  g_ptr_array_add(names, NULL);
  g_variant_builder_add(lists, "(s^as)", reins_mat_names_variable(kind), names->pdata);
}

GBytes *
reins_mat_write(const ReinsSystem *system, const guint8 *selected, ReinsProgress *progress,
                GError **error)
{
  g_autofree guint *places = reins_index_map_new(reins_system_n_vertices(system));
  guint counts[REINS_N_VERTEX_KINDS] = {0};
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    places[v] = counts[reins_system_vertex(system, v)->kind]++;

  GVariantBuilder matrices, lists;
  g_variant_builder_init(&matrices, G_VARIANT_TYPE("a(sttua(uud))"));
  g_variant_builder_init(&lists, G_VARIANT_TYPE("a(sas)"));
  add_arcs(&matrices, system, REINS_EDGE, selected, places, counts);
  add_vertices(&matrices, &lists, system, REINS_STATE);
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
    if (side == REINS_ACTUATORS || counts[reins_sides[side].terminal] > 0) {
      add_arcs(&matrices, system, reins_sides[side].link, selected, places, counts);
      add_vertices(&matrices, &lists, system, reins_sides[side].terminal);
    }
  g_autoptr(GVariant) variables = g_variant_new(REINS_MAT_VARIABLES, &matrices, &lists);
  g_autoptr(GBytes) request = g_variant_get_data_as_bytes(variables);
  return reins_formats_call(REINS_WRITE_MAT_COMMAND, request,
                            _("The MAT-file could not be made; the disk may be full"), progress,
                            error);
}
