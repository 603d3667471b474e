/* libmatio and HDF5 are not thread-safe, cannot be cancelled, and crash on some damaged files.
 * With libxml2 and libarchive they also load some forty libraries, which most runs of Reins do not
 * need. */
#include "base/confine.h"
#include "base/file.h"
#include "base/process.h"
#include "formats/helper/commands.h"
#include "formats/helper/protocol.h"

#include <locale.h>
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

/* Takes @answer, which is NULL after a failure. Gives the exit status. */
static int
reply_with(const char *path, GVariant *answer)
{
  g_autoptr(GVariant) owned = answer;
  return owned && reply(path, g_variant_get_data(owned), g_variant_get_size(owned)) ? 0 : 1;
}

static gboolean
has_version_7_3(const char *path)
{
  g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
  return file && g_mapped_file_get_length(file) >= 128 &&
         memcmp(g_mapped_file_get_contents(file) + 124, "\0\2IM", 4) == 0;
}

static int
read_mat(const char *path)
{
  ReinsFindings findings;
  reins_findings_init(&findings);
  gboolean is_whole = has_version_7_3(path) ? reins_helper_read_hdf5(path, &findings)
                                            : reins_helper_read_mat(path, &findings);
  g_autoptr(GVariant) variables = reins_findings_end(&findings);
  return is_whole ? reply_with(path, g_steal_pointer(&variables)) : 1;
}

/* A lone array is read as an archive that holds only A. */
static int
read_archive(const char *path, gboolean is_workbook)
{
  g_autoptr(GBytes) file = reins_file_read(path, NULL, NULL);
  g_autoptr(GPtrArray) members = NULL;
  gboolean too_large = FALSE;
  /* libarchive gives names in the locale's encoding. */
  setlocale(LC_CTYPE, "C.UTF-8");
  if (file && g_str_has_prefix(g_bytes_get_data(file, NULL), REINS_NPY_SIGNATURE))
    reins_members_add(members = reins_members_new(), "A.npy", g_bytes_ref(file));
  else if (file)
    members = reins_archive_unpack(file, is_workbook ? "xml rels" : "npy", &too_large);
  GVariant *answer = NULL;
  if (members)
    answer = is_workbook ? reins_helper_read_workbook(members, &too_large)
                         : reins_helper_read_numpy(members);
  return too_large ? REINS_EXIT_TOO_LARGE : reply_with(path, answer);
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
  gboolean is_workbook = g_str_equal(argv[1], REINS_READ_WORKBOOK_COMMAND);
  if (is_workbook || g_str_equal(argv[1], REINS_READ_NUMPY_COMMAND))
    return read_archive(argv[2], is_workbook);
  return run(argv[1], argv[2]) ? 0 : 1;
}
