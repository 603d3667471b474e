#include "exercise.h"

#include "formats/graph/dot-size.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GBytes) bytes = fuzz_bytes(data, size);
  g_autoptr(GError) error = NULL;
  guint n_arcs = 0;
  gboolean fits = reins_dot_check_size(g_bytes_get_data(bytes, NULL), &n_arcs, NULL, &error);
  g_assert_true(fits == !error);
  g_assert_cmpuint(n_arcs, <=, size * size * size);
  return 0;
}
