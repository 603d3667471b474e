#include "exercise.h"

/* One line is enough to ask for millions of vertices, which tells the fuzzer nothing more. */
static gboolean
asks_for_many(const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup((const char *)data, size);
  return g_regex_match_simple("\\d{4}|\\d[.,]?[eE]", text, G_REGEX_RAW, 0);
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  if (size > 0 && !asks_for_many(data, size))
    fuzz_import("fuzz.paj", data, size);
  return 0;
}
