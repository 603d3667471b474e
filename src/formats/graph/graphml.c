/* The two formats in XML, which the helper parses: GraphML and GEXF. */
#include "formats/format.h"

#include "base/number.h"
#include "formats/helper/call.h"
#include "formats/helper/protocol.h"

#include <glib/gi18n.h>

static gboolean
read_xml(const char *command, ReinsSource *source, GBytes *text, ReinsProgress *progress,
         GError **error)
{
  /* XML allows nothing before its declaration, but pasted text often starts with a blank line. */
  gsize blank = strspn(g_bytes_get_data(text, NULL), " \t\r\n");
  if (!g_str_has_prefix((const char *)g_bytes_get_data(text, NULL) + blank, "<?xml"))
    blank = 0;
  g_autoptr(GBytes) request = g_bytes_new_from_bytes(text, blank, g_bytes_get_size(text) - blank);
  g_autoptr(GBytes) reply = reins_formats_call(
      command, request, _("The XML is damaged, or too large to read"), progress, error);
  if (reply)
    source->graph = reins_graph_from_records(g_bytes_get_data(reply, NULL), g_bytes_get_size(reply),
                                             source->remarks, error);
  return source->graph != NULL;
}

static gboolean
read_graphml(ReinsSource *source, GBytes *text, ReinsProgress *progress, GError **error)
{
  return read_xml(REINS_READ_GRAPHML_COMMAND, source, text, progress, error);
}

static gboolean
read_gexf(ReinsSource *source, GBytes *text, ReinsProgress *progress, GError **error)
{
  return read_xml(REINS_READ_GEXF_COMMAND, source, text, progress, error);
}

static void
append_attribute(GString *xml, const char *key, const char *value)
{
  g_autofree char *escaped = g_markup_escape_text(value, -1);
  g_string_append_printf(xml, " %s=\"%s\"", key, escaped);
}

static void
append_data(GString *xml, const char *key, const char *value)
{
  g_string_append_printf(xml, "<data key=\"%s\">%s</data>", key, value);
}

static void
append_head(GString *xml)
{
  /* The id, what it is for, the type, and the name where that is not the id. */
  static const char *const keys[][4] = {
      {"creator", "graph", "string"},
      {"kind", "node", "string"},
      {"x", "node", "double"},
      {"y", "node", "double"},
      {"vertex_cost", "node", "double", "cost"},
      {"cost", "edge", "double"},
      {"enabled", "edge", "boolean"},
      {"required", "edge", "boolean"},
      {"selected", "edge", "boolean"},
  };
  g_string_append(xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                       "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
    g_string_append_printf(xml, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
                           keys[i][0], keys[i][1], keys[i][3] ? keys[i][3] : keys[i][0],
                           keys[i][2]);
  append_data(g_string_append(xml, "  <graph edgedefault=\"directed\">\n    "), "creator", "Reins");
  g_string_append_c(xml, '\n');
}

static GBytes *
write_system(const ReinsSystem *system, const guint8 *selected, ReinsProgress *progress,
             GError **error)
{
  ReinsArcKind marked = reins_graph_selected_kind(system, selected);
  GString *xml = g_string_new(NULL);
  append_head(xml);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const ReinsVertex *vertex = reins_system_vertex(system, v);
    append_attribute(g_string_append(xml, "    <node"), "id", vertex->name);
    append_data(g_string_append(xml, ">"), "kind", reins_vertex_kinds[vertex->kind].key);
    if (vertex->cost != 0)
      append_data(xml, "vertex_cost", reins_number_exact(vertex->cost).text);
    if (vertex->placed) {
      append_data(xml, "x", reins_number_exact(vertex->x).text);
      append_data(xml, "y", reins_number_exact(vertex->y).text);
    }
    g_string_append(xml, "</node>\n");
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    append_attribute(g_string_append(xml, "    <edge"), "source",
                     reins_system_name(system, arc->tail));
    append_attribute(xml, "target", reins_system_name(system, arc->head));
    if (!reins_system_has_cost(system, a) && !(arc->flags & REINS_ARC_OFF)) {
      g_string_append(xml, "/>\n");
      continue;
    }
    g_string_append_c(xml, '>');
    if (reins_system_has_cost(system, a))
      append_data(xml, "cost", reins_number_exact(arc->cost).text);
    if (arc->flags & REINS_ARC_REQUIRED)
      append_data(xml, "required", "true");
    if (arc->flags & REINS_ARC_OFF)
      append_data(xml, "enabled", "false");
    if (reins_system_arc_kind(system, a) == marked)
      append_data(xml, "selected", selected[a] ? "true" : "false");
    g_string_append(xml, "</edge>\n");
  }
  return g_string_free_to_bytes(g_string_append(xml, "  </graph>\n</graphml>\n"));
}

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  static const char start[] = "^<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml)";
  return reins_sample_weigh(sample, reins_text_shows(sample->data, start), "graphml");
}

static ReinsEvidence
recognise_gexf(const ReinsSample *sample)
{
  static const char start[] =
      "^(?s)(<\\?xml[^>]*>|<!--.*?-->|<!DOCTYPE[^>]*>|\\s)*+<(\\w+:)?gexf\\b";
  return reins_sample_weigh(sample, reins_text_shows(sample->data, start), "gexf");
}

const ReinsFormat reins_gexf_format = {
    .name = N_("GEXF graph"),
    .extensions = "gexf",
    .recognise = recognise_gexf,
    .read = read_gexf,
};

const ReinsFormat reins_graphml_format = {
    .name = N_("GraphML graph"),
    .extensions = "graphml",
    .recognise = recognise,
    .read = read_graphml,
    .write = write_system,
    .menu_label = N_("System as _GraphML…"),
    .filter_name = N_("GraphML files"),
};
