/* Parses DOT and no more. Only a layout would open the images and shape files that it names. */
#include "base/confine.h"
#include "graphviz/helper.h"
#include "graphviz/records.h"
#include "model/system.h"

#include <cgraph.h>

static GString *complaints;
/* Closing a large graph is slow, and the process is about to end. Here they count as no leak. */
static Agraph_t *volatile open_graphs[2];

static int
note_complaint(char *text)
{
  g_string_append(complaints, text);
  return 0;
}

static const char *
attribute(void *object, const char *name)
{
  const char *value = agget(object, (char *)name);
  return value ? value : "";
}

/* Graphviz draws "\\" as one backslash, and "\%" is how a name can start with that sign. */
static char *
node_id(Agnode_t *node)
{
  const char *name = agnameof(node);
  GString *id = g_string_new(NULL);
  for (const char *c = name; *c; c++) {
    c += *c == '\\' && (c[1] == '\\' || (c == name && c[1] == '%'));
    g_string_append_c(id, *c);
  }
  return g_string_free(id, FALSE);
}

/* What a label shows, without its markup. */
static char *
plain_label(Agnode_t *node, const char *id)
{
  char *label = agget(node, "label");
  gboolean html = label && aghtmlstr(label);
  GString *text = g_string_new(NULL);
  for (const char *c = label; c && *c; c++) {
    if (html && *c == '<' && strchr(c, '>')) {
      if (g_ascii_strncasecmp(c, "<br", 3) == 0 || g_ascii_strncasecmp(c, "</td", 4) == 0)
        g_string_append_c(text, ' ');
      c = strchr(c, '>');
    } else if (*c == '&') {
      c = reins_record_append_entity(text, c);
    } else if (!html && *c == '\\' && c[1]) {
      if (*++c == 'N')
        g_string_append(text, id);
      else
        g_string_append_c(text, strchr("nlr", *c) ? ' ' : *c);
    } else {
      g_string_append_c(text, *c);
    }
  }
  return g_string_free(text, FALSE);
}

static void
append_node(GString *records, Agnode_t *node)
{
  g_autofree char *id = node_id(node);
  g_autofree char *label = plain_label(node, id);
  g_auto(GStrv) position = g_strsplit_set(attribute(node, "pos"), ",!", 3);
  const char *y = position[0] && position[1] ? g_strstrip(position[1]) : "";
  g_autofree char *down = reins_record_negate(y);
  const char *name = attribute(node, "name"); /* igraph's */
  reins_record_append(records, REINS_RECORD_NODE, 0,
                      (ReinsRecord){{id, NULL, *name ? name : label, attribute(node, "kind"),
                                     position[0], down, attribute(node, "cost")}});
}

static void
append_edge(GString *records, Agedge_t *edge, gboolean directed)
{
  g_autofree char *tail = node_id(agtail(edge)), *head = node_id(aghead(edge));
  const char *drawn = attribute(edge, "dir"), *direction = directed ? "" : "none";
  if (strstr(attribute(edge, "style"), "invis"))
    direction = "invisible";
  else if (g_str_equal(drawn, "forward"))
    direction = "";
  else if (g_strv_contains((const char *[]){"back", "both", "none", NULL}, drawn))
    direction = drawn;
  reins_record_append(records, REINS_RECORD_ARC, 0,
                      (ReinsRecord){{tail, head, direction, attribute(edge, "cost"),
                                     attribute(edge, "enabled"), attribute(edge, "required")}});
}

static int
compare_edges(gconstpointer a, gconstpointer b)
{
  guint64 first = AGSEQ(*(Agedge_t *const *)a), second = AGSEQ(*(Agedge_t *const *)b);
  return (first > second) - (first < second);
}

static void
append_graph(GString *records, Agraph_t *graph)
{
  g_autoptr(GPtrArray) edges = g_ptr_array_new();
  if (g_str_equal(attribute(graph, "creator"), "Reins"))
    reins_record_append(records, REINS_RECORD_EXACT, 0, (ReinsRecord){{NULL}});
  for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
    append_node(records, node);
    for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
      g_ptr_array_add(edges, edge);
  }
  if (agattr(graph, AGEDGE, "weight", NULL))
    reins_record_append(records, REINS_RECORD_UNUSED, 0, (ReinsRecord){{"weight"}});
  g_ptr_array_sort(edges, compare_edges);
  for (guint i = 0; i < edges->len; i++)
    append_edge(records, edges->pdata[i], agisdirected(graph));
}

/* A warning counts too: it tells of a name such as 2a that was silently split in two. */
static void
append_complaint(GString *records)
{
  const char *place = strstr(complaints->str, " line ");
  guint line = place ? (guint)g_ascii_strtoull(place + strlen(" line "), NULL, 10) : 0;
  const char *colon = strstr(complaints->str, ": ");
  const char *start = colon ? colon + 2 : complaints->str;
  g_autofree char *message = g_strndup(start, MIN(strcspn(start, "\n"), REINS_MAX_NAME_LENGTH));
  reins_record_append(
      records, strstr(message, "memory exhausted") ? REINS_RECORD_TOO_DEEP : REINS_RECORD_NOT_DOT,
      line, (ReinsRecord){{message}});
}

typedef struct {
  const char *text;
  gsize size;
} Unread;

/* Since Graphviz 13, agread() drops what it has buffered beyond its graph, which may be a second
 * graph or the start of a comment. So each chunk ends where a graph could. */
static int
read_chunk(void *channel, char *buffer, int capacity)
{
  Unread *unread = channel;
  gsize size = MIN(unread->size, (gsize)capacity);
  const char *brace = memchr(unread->text, '}', size);
  if (brace)
    size = brace + 1 - unread->text;
  memcpy(buffer, unread->text, size);
  unread->text += size;
  unread->size -= size;
  return (int)size;
}

static Agraph_t *
read_graph(Unread *unread)
{
  /* A graph keeps pointers to these. */
  static Agiodisc_t input = {.afread = read_chunk};
  static Agdisc_t discipline;
  discipline = AgDefaultDisc;
  discipline.io = &input;
  return agread(unread, &discipline);
}

GVariant *
reins_helper_read_dot(GVariant *request)
{
  reins_helper_confine();
  complaints = g_string_new(NULL);
  agseterrf(note_complaint);
  Unread unread = {g_variant_get_data(request), g_variant_get_size(request)};
  Agraph_t *graph = open_graphs[0] = unread.size > 0 ? read_graph(&unread) : NULL;
  Agraph_t *second = open_graphs[1] = graph ? read_graph(&unread) : NULL;

  GString *records = g_string_new(NULL);
  if (complaints->len > 0)
    append_complaint(records);
  else if (second)
    reins_record_append(records, REINS_RECORD_SECOND_GRAPH, 0, (ReinsRecord){{NULL}});
  else if (graph)
    append_graph(records, graph);
  g_autoptr(GBytes) bytes = g_string_free_to_bytes(records);
  return g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE_BYTESTRING, bytes, TRUE));
}
