/* Loads a file as every command does, and prints the number of arcs. */
#include "formats/import/import.h"

int
main(int argc, char **argv)
{
  g_autoptr(ReinsSource) source = argc == 2 ? reins_source_load(argv[1], NULL, NULL, NULL) : NULL;
  if (!source)
    return 1;
  g_autoptr(ReinsImport) import = reins_import(&(ReinsImportOptions){.sources = {source}}, NULL);
  if (!import->system)
    return 1;
  g_print("%u\n", reins_system_n_arcs(import->system));
  return 0;
}
