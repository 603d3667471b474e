/* An input, or an output, for each state or for each that a table lists. */
#include "formats/import/parts.h"

#include "base/place.h"
#include "formats/table/state-costs.h"

#include <glib/gi18n.h>

static gboolean
add_terminals(ReinsSystem *system, ReinsSide side, const GArray *costs, GError **error)
{
  guint n_vertices = reins_system_n_vertices(system), number = 0;
  if (!reins_size_validate(n_vertices + costs->len, reins_system_n_arcs(system) + costs->len,
                           error))
    return FALSE;
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < n_vertices; v++)
    g_hash_table_add(taken, (char *)reins_system_name(system, v));
  ReinsVertexKind kind = reins_sides[side].terminal;
  for (guint i = 0; i < costs->len; i++) {
    const ReinsStateCost *wanted = &g_array_index(costs, ReinsStateCost, i);
    char name[16];
    do
      g_snprintf(name, sizeof name, "%c%u", reins_vertex_kinds[kind].letter, ++number);
    while (g_hash_table_contains(taken, name));
    ReinsArc link = {reins_system_add_vertex(system, &(ReinsVertex){.name = name, .kind = kind}),
                     wanted->state, wanted->cost};
    if (side == REINS_SENSORS)
      reins_arc_reverse(&link);
    reins_system_add_arc(system, &link);
  }
  return TRUE;
}

static GArray *
read_listed(ReinsImporter *self, const ReinsSystem *system, ReinsSide side, GError **error)
{
  ReinsPart part = reins_part_of_state_costs(side);
  const ReinsSource *source = self->options->sources[part];
  if (!source)
    return g_array_new(FALSE, FALSE, sizeof(ReinsStateCost));
  self->result->part = part;
  if (!source->table) {
    reins_importer_fail(self, part, 0, error,
                        _("The costs of states must be a table of names and costs"));
    return NULL;
  }
  g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
  GArray *costs = reins_table_read_state_costs(source->table, system, remarks, error);
  if (!costs) {
    reins_place_file(error, source->path);
    return NULL;
  }
  reins_remark(remarks,
               REINS_BY_SIDE(
                   side,
                   ngettext("%u state was given an input of its own, at its cost.",
                            "%u states were each given an input, at their own cost.", costs->len),
                   ngettext("%u state was given an output of its own, at its cost.",
                            "%u states were each given an output, at their own cost.", costs->len)),
               costs->len);
  reins_importer_pass_on(self, part, remarks);
  return costs;
}

/* Every state, at cost 1 unless it is @listed. */
static GArray *
list_all_states(const ReinsSystem *system, const GArray *listed)
{
  GArray *costs = g_array_new(FALSE, FALSE, sizeof(ReinsStateCost));
  for (guint v = 0, next = 0; v < reins_system_n_vertices(system); v++) {
    ReinsStateCost cost = {v, 1};
    if (next < listed->len && g_array_index(listed, ReinsStateCost, next).state == v)
      cost = g_array_index(listed, ReinsStateCost, next++);
    if (reins_system_is_state(system, v))
      g_array_append_val(costs, cost);
  }
  return costs;
}

static const char *
describe_dedicated(ReinsSide side, gboolean had_some, gboolean has_list)
{
  if (has_list)
    return REINS_BY_SIDE(side, _("Each other state was given an input of its own, at cost 1."),
                         _("Each other state was given an output of its own, at cost 1."));
  if (side == REINS_SENSORS)
    return had_some
               ? _("Each state was given an output of its own, at cost 1, besides those it had.")
               : _("Each state was given an output of its own, at cost 1.");
  return had_some ? _("Each state was given an input of its own, at cost 1, besides those it had.")
                  : _("Each state was given an input of its own, at cost 1.");
}

gboolean
reins_import_dedicated(ReinsImporter *self, ReinsSystem *system, ReinsSide side, GError **error)
{
  g_autoptr(GArray) listed = read_listed(self, system, side, error);
  if (!listed)
    return FALSE;
  g_autoptr(GArray) all = self->options->dedicated[side] ? list_all_states(system, listed) : NULL;
  if (all)
    reins_remark(self->result->remarks, "%s",
                 describe_dedicated(side, self->result->has_terminals[side], listed->len > 0));
  return (!all && listed->len == 0) || add_terminals(system, side, all ? all : listed, error) ||
         reins_place_file(error, self->options->sources[REINS_PART_A]->path);
}

gboolean
reins_apply_state_costs(ReinsSystem *system, ReinsSide side, const ReinsTableText *table,
                        GError **error)
{
  g_autoptr(GArray) listed = reins_table_read_state_costs(table, system, NULL, error);
  if (!listed)
    return FALSE;
  guint n_vertices = reins_system_n_vertices(system), n_missing = 0;
  g_autofree guint *n_links = g_new0(guint, n_vertices + 1);
  g_autofree guint *own_link = reins_index_map_new(n_vertices);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_arc_kind(system, a) == reins_sides[side].link)
      n_links[reins_system_terminal_end(system, a)]++;
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_has_cost(system, a) && n_links[reins_system_terminal_end(system, a)] == 1)
      own_link[reins_system_state_end(system, a)] = a;
  for (guint i = 0; i < listed->len; i++) {
    ReinsStateCost wanted = g_array_index(listed, ReinsStateCost, i);
    if (own_link[wanted.state] == REINS_NONE)
      g_array_index(listed, ReinsStateCost, n_missing++) = wanted;
    else
      reins_system_arc(system, own_link[wanted.state])->cost = wanted.cost;
  }
  return add_terminals(system, side, g_array_set_size(listed, n_missing), error);
}
