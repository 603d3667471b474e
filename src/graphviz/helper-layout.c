#include "graphviz/helper.h"
#include "graphviz/protocol.h"

#include <gvc.h>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GVC_t, gvFreeContext)

/* Older versions of libcgraph take `char *` for text that they only read. */
static void
set_default(Agraph_t *graph, int kind, const char *name, const char *value)
{
  agattr(graph, kind, (char *)name, (char *)value);
}

static void
set_inches(void *object, const char *name, double points)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd(text, sizeof text, "%.3f", points / POINTS_PER_INCH);
  agsafeset(object, (char *)name, text, "");
}

static Agraph_t *
open_graph(const char *engine)
{
  Agraph_t *graph =
      agopen("layout", g_str_equal(engine, "dot") ? Agstrictdirected : Agstrictundirected, NULL);
  set_default(graph, AGRAPH, "rankdir", "LR");
  set_inches(graph, "nodesep", REINS_NODE_GAP);
  set_inches(graph, "ranksep", REINS_RANK_GAP);
  set_default(graph, AGRAPH, "splines", "none");
  if (g_str_equal(engine, "sfdp")) {
    set_default(graph, AGRAPH, "overlap", "prism");
    set_default(graph, AGRAPH, "overlap_scaling", "-1.2");
  }
  set_default(graph, AGNODE, "shape", "box");
  set_default(graph, AGNODE, "label", "");
  set_default(graph, AGNODE, "fixedsize", "true");
  set_default(graph, AGNODE, "width", "1");
  set_default(graph, AGNODE, "height", "1");
  return graph;
}

static GPtrArray *
add_nodes(Agraph_t *graph, GVariantIter *sizes, guint n_first)
{
  GPtrArray *nodes = g_ptr_array_new();
  Agraph_t *first_rank = n_first > 0 ? agsubg(graph, "first", TRUE) : NULL;
  if (first_rank)
    agsafeset(first_rank, "rank", "min", "");
  double width, height;
  while (g_variant_iter_next(sizes, "(dd)", &width, &height)) {
    g_autofree char *name = g_strdup_printf("%u", nodes->len);
    Agnode_t *node = agnode(nodes->len < n_first ? first_rank : graph, name, TRUE);
    set_inches(node, "width", width);
    set_inches(node, "height", height);
    g_ptr_array_add(nodes, node);
  }
  return nodes;
}

/* GTS, which sfdp removes overlaps with, leaks through GLib, where no suppression can name it. */
static gboolean
run_engine(GVC_t *context, Agraph_t *graph, const char *engine)
{
#ifdef __SANITIZE_ADDRESS__
  __lsan_disable();
#endif
  int status = gvLayout(context, graph, engine);
#ifdef __SANITIZE_ADDRESS__
  __lsan_enable();
#endif
  return status == 0;
}

static GVariant *
lay_out_graph(GVC_t *context, GVariant *description)
{
  const char *engine;
  guint n_first, tail, head;
  g_autoptr(GVariantIter) sizes = NULL;
  g_autoptr(GVariantIter) edges = NULL;
  g_variant_get(description, "(&sua(dd)a(uu))", &engine, &n_first, &sizes, &edges);

  Agraph_t *graph = open_graph(engine);
  g_autoptr(GPtrArray) nodes = add_nodes(graph, sizes, n_first);
  while (g_variant_iter_next(edges, "(uu)", &tail, &head))
    if (tail < nodes->len && head < nodes->len)
      agedge(graph, nodes->pdata[tail], nodes->pdata[head], NULL, TRUE);
  if (!run_engine(context, graph, engine)) {
    agclose(graph);
    return NULL;
  }

  GVariantBuilder centres;
  g_variant_builder_init(&centres, G_VARIANT_TYPE("a(dd)"));
  for (guint i = 0; i < nodes->len; i++) {
    Agnode_t *node = nodes->pdata[i];
    g_variant_builder_add(&centres, "(dd)", ND_coord(node).x, ND_coord(node).y);
  }
  gvFreeLayout(context, graph);
  agclose(graph);
  return g_variant_builder_end(&centres);
}

GVariant *
reins_helper_layout(GVariant *request)
{
  g_autoptr(GVC_t) context = gvContext();
  g_auto(GVariantBuilder) reply = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE(REINS_LAYOUT_REPLY));
  GVariantIter graphs;
  g_variant_iter_init(&graphs, request);
  for (GVariant *next; (next = g_variant_iter_next_value(&graphs));) {
    g_autoptr(GVariant) description = next;
    GVariant *centres = lay_out_graph(context, description);
    if (!centres)
      return NULL;
    g_variant_builder_add_value(&reply, centres);
  }
  return g_variant_ref_sink(g_variant_builder_end(&reply));
}
