/* GraphML, with what yEd draws. */
#include "formats/helper/commands.h"

#include "base/limits.h"
#include "formats/helper/xml.h"

#include <glib/gi18n.h>

/* Those up to N_DATA are what a <key> can stand for. */
typedef enum {
  NAME,
  LABEL,
  KIND,
  X,
  Y,
  COST,
  ENABLED,
  REQUIRED,
  CREATOR,
  SELECTED,
  N_DATA,
  DRAWN_LABEL = N_DATA,
  ID,
  SOURCE,
  TARGET,
  N_FIELDS
} Field;

static const char *const data_names[N_DATA] = {
    "name", "label", "kind", "x", "y", "cost", "enabled", "required", "creator", "selected"};

typedef enum {
  OTHER,
  KEY,
  GRAPH,
  NODE,
  EDGE,
} ElementType;

typedef struct {
  Field field;
  char *unused_name; /* until it is reported */
  gboolean is_for_nodes, is_for_edges;
} Key;

typedef struct {
  ElementType type;
  guint line;
  char *values[N_FIELDS];
  char **target; /* where its text goes, or NULL */
  gboolean undirected, is_group, is_default;
  const char *direction; /* as an edge is drawn, or NULL */
  Key *key;              /* that it declares, or whose data it holds */
} Element;

typedef struct {
  ReinsXml xml;
  GHashTable *keys; /* id → Key */
  GPtrArray *all_keys;
  char *node_defaults[N_DATA], *edge_defaults[N_DATA];
  Element open[REINS_MAX_NESTING + 1];
  guint n_graphs;
} Reader;

/* An xs:boolean, which is also written 1 or 0. */
static gboolean
boolean_attribute(ReinsXmlAttributes attributes, const char *name, gboolean otherwise)
{
  if (reins_xml_attribute_is(attributes, name, "true") ||
      reins_xml_attribute_is(attributes, name, "1"))
    return TRUE;
  return otherwise && !reins_xml_attribute_is(attributes, name, "false") &&
         !reins_xml_attribute_is(attributes, name, "0");
}

/* The innermost open element that is a key, a graph, a node or an edge. */
static Element *
find_owner(Reader *self)
{
  guint depth = self->xml.depth - 1;
  while (depth > 0 && self->open[depth].type == OTHER)
    depth--;
  return &self->open[depth];
}

static void
key_free(gpointer key)
{
  g_free(((Key *)key)->unused_name);
  g_free(key);
}

static void
start_key(Reader *self, Element *element, ReinsXmlAttributes attributes)
{
  Key *key = element->key = g_new0(Key, 1);
  g_ptr_array_add(self->all_keys, key);
  element->type = KEY;
  while (key->field < N_DATA &&
         !reins_xml_attribute_is(attributes, "attr.name", data_names[key->field]))
    key->field++;
  gboolean is_for_graph = reins_xml_attribute_is(attributes, "for", "graph");
  key->is_for_nodes = !is_for_graph && !reins_xml_attribute_is(attributes, "for", "edge");
  key->is_for_edges = !is_for_graph && !reins_xml_attribute_is(attributes, "for", "node");
  if (key->field <= Y && !key->is_for_nodes)
    key->field = N_DATA;
  if (key->field == N_DATA && !is_for_graph)
    key->unused_name = reins_xml_attribute(attributes, "attr.name");
  char *id = reins_xml_attribute(attributes, "id");
  if (id)
    g_hash_table_insert(self->keys, id, key);
}

static void
start_data(Reader *self, Element *element, Element *owner, ReinsXmlAttributes attributes)
{
  g_autofree char *id = reins_xml_attribute(attributes, "key");
  Key *key = element->key = id ? g_hash_table_lookup(self->keys, id) : NULL;
  Field field = key ? key->field : 0;
  /* Files written by hand often declare no keys. */
  while (!key && field < N_DATA && g_strcmp0(id, data_names[field]) != 0)
    field++;
  if (field < N_DATA)
    element->target = &owner->values[field];
}

static gboolean
has_arrowhead(ReinsXmlAttributes attributes, const char *end)
{
  g_autofree char *shape = reins_xml_attribute(attributes, end);
  return shape && !g_str_equal(shape, "none");
}

/* yEd gives a corner and a size. */
static void
read_geometry(Element *node, ReinsXmlAttributes attributes)
{
  static const char *const names[][2] = {{"x", "width"}, {"y", "height"}};
  for (guint axis = 0; axis < 2; axis++) {
    g_autofree char *corner = reins_xml_attribute(attributes, names[axis][0]);
    g_autofree char *size = reins_xml_attribute(attributes, names[axis][1]);
    char centre[G_ASCII_DTOSTR_BUF_SIZE];
    if (corner && !node->values[X + axis])
      node->values[X + axis] = g_strdup(g_ascii_dtostr(
          centre, sizeof centre,
          g_ascii_strtod(corner, NULL) + (size ? g_ascii_strtod(size, NULL) / 2 : 0)));
  }
}

static void
start_member(Reader *self, Element *element, const Element *graph, const char *name,
             ReinsXmlAttributes attributes)
{
  if (g_str_equal(name, "node")) {
    element->type = NODE;
    if (!(element->values[ID] = reins_xml_attribute(attributes, "id")))
      reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("This node has no id"));
  } else if (g_str_equal(name, "edge")) {
    element->type = EDGE;
    element->values[SOURCE] = reins_xml_attribute(attributes, "source");
    element->values[TARGET] = reins_xml_attribute(attributes, "target");
    element->undirected = !boolean_attribute(attributes, "directed", !graph->undirected);
    if (!element->values[SOURCE] || !element->values[TARGET])
      reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("This edge lacks its source or its target"));
  } else if (g_str_equal(name, "hyperedge")) {
    reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("A system cannot have hyperedges"));
  }
}

static void
start_element(ReinsXml *xml, const char *name, ReinsXmlAttributes attributes)
{
  Reader *self = (Reader *)xml;
  Element *element = &self->open[self->xml.depth], *parent = element - 1;
  *element = (Element){.line = reins_xml_line(xml)};
  Element *owner = find_owner(self);

  if (self->xml.depth == 1 && !g_str_equal(name, "graphml")) {
    reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("This is XML, but not GraphML or GEXF"));
  } else if (self->xml.depth == 2 && g_str_equal(name, "key")) {
    start_key(self, element, attributes);
  } else if (parent->type == KEY && g_str_equal(name, "default")) {
    element->key = parent->key;
    element->is_default = TRUE;
  } else if ((self->xml.depth == 2 || parent->type >= NODE) && g_str_equal(name, "graph")) {
    element->type = GRAPH;
    element->undirected = reins_xml_attribute_is(attributes, "edgedefault", "undirected");
    parent->is_group = TRUE;
    if (self->xml.depth == 2 && self->n_graphs++ > 0)
      reins_xml_fail(&self->xml, REINS_RECORD_SECOND_GRAPH, NULL);
  } else if (parent->type >= GRAPH && g_str_equal(name, "data")) {
    start_data(self, element, parent, attributes);
  } else if (parent->type == GRAPH) {
    start_member(self, element, parent, name, attributes);
  } else if (owner->type == NODE && g_str_equal(name, "Geometry")) {
    read_geometry(owner, attributes);
  } else if (owner->type == NODE && g_str_equal(name, "NodeLabel") && !owner->values[DRAWN_LABEL]) {
    element->target = &owner->values[DRAWN_LABEL];
  } else if (owner->type == EDGE && g_str_equal(name, "Arrows")) {
    owner->direction = reins_record_drawn_direction(has_arrowhead(attributes, "source"),
                                                    has_arrowhead(attributes, "target"));
  }
  xml->keeps_text = element->target || element->is_default ||
                    (element->type != KEY && element->key && element->key->unused_name);
}

static const char *
value_of(const Reader *self, const Element *element, Field field)
{
  return element->values[field]
             ? element->values[field]
             : (element->type == NODE ? self->node_defaults : self->edge_defaults)[field];
}

static void
append_element(Reader *self, const Element *element)
{
  char *const *values = element->values;
  if (element->type == NODE && element->is_group)
    reins_record_append(self->xml.records, REINS_RECORD_GROUP, element->line,
                        (ReinsRecord){{values[ID]}});
  else if (element->type == NODE)
    reins_record_append(
        self->xml.records, REINS_RECORD_NODE, element->line,
        (ReinsRecord){{values[ID], values[DRAWN_LABEL], values[NAME] ? values[NAME] : values[LABEL],
                       value_of(self, element, KIND), values[X], values[Y],
                       value_of(self, element, COST)}});
  else if (element->type == EDGE)
    reins_record_append(
        self->xml.records, REINS_RECORD_ARC, element->line,
        (ReinsRecord){{values[SOURCE], values[TARGET],
                       element->direction    ? element->direction
                       : element->undirected ? "none"
                                             : NULL,
                       value_of(self, element, COST), value_of(self, element, ENABLED),
                       value_of(self, element, REQUIRED)}});
  else if (element->type == GRAPH && g_strcmp0(values[CREATOR], "Reins") == 0)
    reins_record_append(self->xml.records, REINS_RECORD_EXACT, element->line,
                        (ReinsRecord){{NULL}});
}

static void
clear_element(Element *element)
{
  for (Field field = 0; field < N_FIELDS; field++)
    g_free(element->values[field]);
}

static void
replace(char **target, const char *text)
{
  g_free(*target);
  *target = g_strdup(text);
}

static void
keep_text(Reader *self, const Element *element, const char *text)
{
  Key *key = element->key;
  if (element->target) {
    replace(element->target, text);
  } else if (key->field < N_DATA) {
    if (key->is_for_nodes)
      replace(&self->node_defaults[key->field], text);
    if (key->is_for_edges)
      replace(&self->edge_defaults[key->field], text);
  } else if (key->unused_name) {
    reins_record_append(self->xml.records, REINS_RECORD_UNUSED, 0,
                        (ReinsRecord){{key->unused_name}});
    g_clear_pointer(&key->unused_name, g_free);
  }
}

static void
end_element(ReinsXml *xml, const char *text)
{
  Reader *self = (Reader *)xml;
  Element *element = &self->open[self->xml.depth];
  if (*text)
    keep_text(self, element, text);
  append_element(self, element);
  clear_element(element);
}

GString *
reins_helper_read_graphml(const char *text, gsize size)
{
  g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GPtrArray) all_keys = g_ptr_array_new_with_free_func(key_free);
  Reader reader = {{start_element, end_element}, keys, all_keys};
  GString *records = reins_xml_parse(&reader.xml, text, size);
  for (guint depth = 1; depth <= reader.xml.depth; depth++)
    clear_element(&reader.open[depth]);
  for (Field field = 0; field < N_DATA; field++) {
    g_free(reader.node_defaults[field]);
    g_free(reader.edge_defaults[field]);
  }
  return records;
}
