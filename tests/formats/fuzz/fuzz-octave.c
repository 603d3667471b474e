#include "exercise.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  fuzz_import("fuzz.mat", data, size);
  return 0;
}
