#include "config.h"

#include "base/process.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

void
reins_process_init(void)
{
  /* A bare "C" locale would make GLib print names and quotation marks as question marks. */
  setlocale(LC_ALL, "");
  if (g_str_equal(setlocale(LC_CTYPE, NULL), "C"))
    setlocale(LC_CTYPE, "C.UTF-8");
  g_autofree char *catalogues = reins_process_locate("../po", REINS_LOCALEDIR);
  bindtextdomain(GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
  /* A file size quota should fail a save, not end the program. */
  signal(SIGXFSZ, SIG_IGN);
}

static char *
prefix_of(const char *folder)
{
  static const char *const tails[] = {"/" REINS_BINDIR, "/" REINS_LIBEXECDIR};
  for (gsize i = 0; i < G_N_ELEMENTS(tails); i++)
    if (g_str_has_suffix(folder, tails[i]))
      return g_strndup(folder, strlen(folder) - strlen(tails[i]) + 1);
  return g_strdup(REINS_PREFIX);
}

char *
reins_process_locate(const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  if (!program)
    return g_canonicalize_filename(installed, REINS_PREFIX);
  g_autofree char *folder = g_path_get_dirname(program);
  g_autofree char *mark_of_build = g_build_filename(folder, "..", "meson-info", NULL);
  if (g_file_test(mark_of_build, G_FILE_TEST_IS_DIR))
    return g_canonicalize_filename(built, folder);
  g_autofree char *prefix = prefix_of(folder);
  return g_canonicalize_filename(installed, prefix);
}
