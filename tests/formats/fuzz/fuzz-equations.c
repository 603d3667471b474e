#include "exercise.h"
#include "formats/equations/equations.h"
#include "formats/equations/writer.h"

static void
check_written(const ReinsSystem *system)
{
  g_autofree char *text = reins_equations_write(system);
  g_autoptr(ReinsEquations) again = reins_equations_read(text, NULL);
  g_assert_nonnull(again->system);
  g_assert_cmpuint(reins_system_size(again->system), ==, reins_system_size(system));
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
  const char *text = g_bytes_get_data(bytes, NULL);
  reins_equations_recognise(text);
  g_autoptr(ReinsEquations) equations = reins_equations_read(text, NULL);
  g_assert_true(!equations->system == (equations->faults->len > 0));
  for (guint i = 0; i < equations->faults->len; i++)
    g_assert_true(
        g_utf8_validate(g_array_index(equations->faults, ReinsEquationFault, i).message, -1, NULL));
  for (guint i = 0; i < equations->parameters->len; i++)
    g_assert_true(g_utf8_validate(equations->parameters->pdata[i], -1, NULL));
  if (equations->parameters->len > 0)
    g_free(reins_equations_declare_input(text, equations->parameters->pdata[0]));
  if (equations->system) {
    fuzz_check(equations->system, NULL);
    check_written(equations->system);
  }
  return 0;
}
