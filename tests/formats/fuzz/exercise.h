/* What the fuzz targets share. */
#pragma once

#include "formats/import/import.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* @data with a NUL after it. */
GBytes *fuzz_bytes(const uint8_t *data, size_t size);

/* Aborts unless exactly one of @system and @error is there, the message is valid text, and the
 * system comes back the same from its .reins file. */
void fuzz_check(const ReinsSystem *system, const GError *error);

/* Whether the matrices of @source are small enough to be worth importing. */
gboolean fuzz_is_small(const ReinsSource *source);

/* Imports @data, as a file called @path, under several sets of options. A form feed divides the
 * texts of A, B and the costs. */
void fuzz_import(const char *path, const uint8_t *data, size_t size);
