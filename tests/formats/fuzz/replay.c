/* Stands in for libFuzzer: runs a target on every file of a folder, and on each start of it. */
#include "exercise.h"

int
main(int argc, char **argv)
{
  g_autoptr(GDir) folder = argc == 2 ? g_dir_open(argv[1], 0, NULL) : NULL;
  guint count = 0;
  for (const char *name; folder && (name = g_dir_read_name(folder)); count++) {
    g_autofree char *path = g_build_filename(argv[1], name, NULL);
    g_autofree char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    for (gsize length = 0; length <= size; length++)
      LLVMFuzzerTestOneInput((const uint8_t *)data, length);
  }
  return count > 0 ? 0 : 1;
}
