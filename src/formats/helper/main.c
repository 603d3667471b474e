/* libmatio and HDF5 are not thread-safe, cannot be cancelled, and crash on some damaged files.
 * With libxml2 they also load some forty libraries, which most runs of Reins do not need. */
#include "base/confine.h"
#include "base/process.h"
#include "formats/helper/commands.h"
#include "formats/helper/protocol.h"

#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>

static gboolean
reply(const char *path, const char *data, gsize size)
{
  FILE *file = fopen(path, "w");
  if (!file)
    return FALSE;
  gboolean written = size == 0 || fwrite(data, 1, size, file) == size;
  return fclose(file) == 0 && written;
}

static int
read_mat(const char *path)
{
  /* The scratch file is private, and some file systems have no locks. */
  g_setenv("HDF5_USE_FILE_LOCKING", "FALSE", TRUE);
  gboolean lacks_hdf5 = FALSE;
  g_autoptr(GVariant) variables = reins_helper_read_mat(path, &lacks_hdf5);
  if (!variables)
    return lacks_hdf5 ? REINS_EXIT_NO_HDF5 : 1;
  return reply(path, g_variant_get_data(variables), g_variant_get_size(variables)) ? 0 : 1;
}

static gboolean
run(const char *command, const char *path)
{
  char *request = NULL;
  gsize size = 0;
  if (!g_file_get_contents(path, &request, &size, NULL))
    return FALSE;
  g_autoptr(GBytes) bytes = g_bytes_new_take(request, size);
  gboolean is_gexf = g_str_equal(command, REINS_READ_GEXF_COMMAND);
  if (is_gexf || g_str_equal(command, REINS_READ_GRAPHML_COMMAND)) {
    g_autoptr(GString) records =
        (is_gexf ? reins_helper_read_gexf : reins_helper_read_graphml)(request, size);
    return reply(path, records->str, records->len);
  }
  g_autoptr(GVariant) variables =
      g_variant_new_from_bytes(G_VARIANT_TYPE(REINS_MAT_VARIABLES), bytes, FALSE);
  return g_str_equal(command, REINS_WRITE_MAT_COMMAND) && reins_helper_write_mat(variables, path);
}

int
main(int argc, char **argv)
{
  if (argc != 3) {
    fputs(REINS_FORMATS_HELPER_NAME " is run by Reins, not by hand.\n", stderr);
    return 2;
  }
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  reins_process_init();
  reins_helper_confine();
  if (g_str_equal(argv[1], REINS_READ_MAT_COMMAND))
    return read_mat(argv[2]);
  return run(argv[1], argv[2]) ? 0 : 1;
}
