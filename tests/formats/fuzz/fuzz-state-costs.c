#include "exercise.h"

#include "formats/table/state-costs.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
  g_autoptr(ReinsSource) source = reins_source_parse_encoded("fuzz.csv", bytes, "GBK", NULL, NULL);
  if (!source || !source->table)
    return 0;
  g_autoptr(ReinsSystem) system = reins_system_new();
  for (const char *const *name = (const char *const[]){"a", "b", "1", "cost", NULL}; *name; name++)
    reins_system_add_vertex(system, &(ReinsVertex){.name = *name});
  g_autoptr(GError) error = NULL;
  ReinsSide side =
      reins_table_lists_state_costs(source->table, system) ? REINS_SENSORS : REINS_ACTUATORS;
  gboolean applied = reins_apply_state_costs(system, side, source->table, &error);
  fuzz_check(applied ? system : NULL, error);
  return 0;
}
