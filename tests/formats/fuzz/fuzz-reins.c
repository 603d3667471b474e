#include "exercise.h"

#include "formats/load.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsSystem) system = reins_load_bytes("fuzz.reins", bytes, NULL, NULL, &error);
  fuzz_check(system, error);
  return 0;
}
