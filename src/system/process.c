#include "system/process.h"

#include "config.h"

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
  bindtextdomain(GETTEXT_PACKAGE, REINS_LOCALEDIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
  /* A file size quota should fail a save, not end the program. */
  signal(SIGXFSZ, SIG_IGN);
}

char *
reins_process_find_nearby(const char *relative)
{
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  if (!program)
    return NULL;
  g_autofree char *folder = g_path_get_dirname(program);
  g_autofree char *path = g_canonicalize_filename(relative, folder);
  return g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}
