/* The count of arcs in random DOT, against what Graphviz builds. */
#include "formats/graph/dot-size.h"
#include "formats/source.h"

#define N_GRAPHS 40
#define DEEPEST 3

static const char *
pick(GRand *random, const char *const *choices)
{
  return choices[g_rand_int_range(random, 0, (int)g_strv_length((char **)choices))];
}

static void
append_nodes(GString *dot, GRand *random)
{
  static const char *const names[] = {"a",  "\"a\"",  "b:n",      "c:p:s", "-1.5", "\"d\" + \"e\"",
                                      "de", "<f<b>>", "\"} ->\"", "é",     NULL};
  do
    g_string_append(dot, pick(random, names));
  while (g_rand_int_range(random, 0, 4) == 0 && g_string_append(dot, ", "));
}

/* NOLINTBEGIN(misc-no-recursion): no deeper than DEEPEST */
static void
append_statements(GString *dot, GRand *random, guint depth)
{
  static const char *const openings[] = {"{", "subgraph {", "subgraph s {", "SubGraph \"t\" {",
                                         NULL};
  static const char *const ends[] = {
      "; ",      "\n",           " [label=\"]\", k=v] ", " /* -> { */ ",
      " // }\n", "; rank=same ", "; node [shape=box] ",  NULL};
  for (int n = g_rand_int_range(random, depth == 0, 4); n > 0; n--) {
    do {
      if (depth == DEEPEST || g_rand_boolean(random)) {
        append_nodes(dot, random);
        continue;
      }
      append_statements(g_string_append(dot, pick(random, openings)), random, depth + 1);
      g_string_append_c(dot, '}');
    } while (g_rand_boolean(random) && g_string_append(dot, " -> "));
    g_string_append(dot, pick(random, ends));
  }
}
/* NOLINTEND(misc-no-recursion) */

static void
test_against_graphviz(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint i = 0; i < N_GRAPHS; i++) {
    GString *dot = g_string_new("digraph g {");
    append_statements(dot, random, 0);
    g_autoptr(GBytes) text = g_string_free_to_bytes(g_string_append(dot, "}"));
    g_autoptr(GError) error = NULL;
    g_autoptr(ReinsSource) source = reins_source_parse("g.dot", text, NULL, &error);
    g_assert_no_error(error);
    guint n_arcs = 0;
    g_assert_true(reins_dot_check_size(g_bytes_get_data(text, NULL), &n_arcs, NULL, NULL));
    if (n_arcs != source->graph->arcs->len)
      g_test_fail_printf("%u arcs, not %u, in %s", n_arcs, source->graph->arcs->len,
                         (const char *)g_bytes_get_data(text, NULL));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/dot-size/against-graphviz", test_against_graphviz);
  return g_test_run();
}
