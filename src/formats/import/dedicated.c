/* An input, or an output, for each state. */
#include "formats/import/parts.h"

gboolean
reins_import_dedicated(ReinsSystem *system, ReinsSide side, GError **error)
{
  guint n_vertices = reins_system_n_vertices(system), n_states = 0, number = 0;
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < n_vertices; v++) {
    n_states += reins_system_is_state(system, v);
    g_hash_table_add(taken, (char *)reins_system_name(system, v));
  }
  if (!reins_size_validate(n_vertices + n_states, reins_system_n_arcs(system) + n_states, error))
    return FALSE;
  ReinsVertexKind kind = reins_sides[side].terminal;
  for (guint v = 0; v < n_vertices; v++) {
    if (!reins_system_is_state(system, v))
      continue;
    char name[16];
    do
      g_snprintf(name, sizeof name, "%c%u", reins_vertex_kinds[kind].letter, ++number);
    while (g_hash_table_contains(taken, name));
    ReinsArc link = {reins_system_add_vertex(system, &(ReinsVertex){.name = name, .kind = kind}), v,
                     1};
    if (side == REINS_SENSORS)
      reins_arc_reverse(&link);
    reins_system_add_arc(system, &link);
  }
  return TRUE;
}
