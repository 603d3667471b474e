#include "exercise.h"

#include "formats/graph/dot-size.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
  g_autoptr(GError) error = NULL;
  gboolean fits = reins_dot_check_size(g_bytes_get_data(bytes, NULL), NULL, &error);
  g_assert_true(fits == !error);
  return 0;
}
