/* Graphviz has a process of its own because it is not thread-safe, cannot be cancelled, changes
 * the locale, and has a licence that may not be linked with GLPK's. */
#include "graphviz/helper.h"
#include "graphviz/protocol.h"

#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>

static const struct {
  const char *name;
  const char *request_type;
  GVariant *(*run)(GVariant *request);
} commands[] = {
    {REINS_LAYOUT_COMMAND, REINS_LAYOUT_REQUEST, reins_helper_layout},
    {REINS_READ_DOT_COMMAND, REINS_READ_DOT_REQUEST, reins_helper_read_dot},
};

static GVariant *
read_request(const char *type)
{
  GByteArray *input = g_byte_array_new();
  guint8 buffer[BUFSIZ];
  for (gsize got; (got = fread(buffer, 1, sizeof buffer, stdin)) > 0;)
    g_byte_array_append(input, buffer, got);
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(input);
  return g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(type), bytes, FALSE));
}

int
main(int argc, char **argv)
{
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (gsize i = 0; argc == 2 && i < G_N_ELEMENTS(commands); i++) {
    if (!g_str_equal(argv[1], commands[i].name))
      continue;
    g_autoptr(GVariant) request = read_request(commands[i].request_type);
    g_autoptr(GVariant) reply = commands[i].run(request);
    if (!reply)
      return 1;
    gsize size = g_variant_get_size(reply);
    return (size == 0 || fwrite(g_variant_get_data(reply), 1, size, stdout) == size) &&
                   fflush(stdout) == 0
               ? 0
               : 1;
  }
  fputs(REINS_HELPER_NAME " is run by Reins, not by hand.\n", stderr);
  return 2;
}
