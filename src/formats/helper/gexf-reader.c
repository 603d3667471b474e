/* GEXF 1.1 to 1.3, as Gephi and NetworkX write it. */
#include "formats/helper/commands.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/helper/xml.h"

#include <glib/gi18n.h>

/* Those up to N_DATA are what an <attribute> can stand for. */
typedef enum {
  NAME,
  KIND,
  COST,
  ENABLED,
  REQUIRED,
  N_DATA,
  ID = N_DATA,
  LABEL,
  X,
  Y,
  SOURCE,
  TARGET,
  N_FIELDS
} Field;

static const char *const field_names[N_FIELDS] = {
    "name", "kind", "cost", "enabled", "required", "id", "label", "x", "y", "source", "target"};

typedef enum {
  NODE,
  EDGE,
  N_CLASSES,
  OTHER = N_CLASSES
} Class;

typedef struct {
  Class class;
  guint line;
  gboolean undirected;
  char *values[N_FIELDS];
} Element;

typedef struct {
  ReinsXml xml;
  GHashTable *titles[N_CLASSES]; /* of the attributes, by their ids */
  char *defaults[N_CLASSES][N_DATA];
  Class declared_class; /* of the attributes that are being declared */
  Field declared_field;
  Element open[REINS_MAX_NESTING + 1];
  guint n_graphs;
  gboolean undirected, has_weights;
} Reader;

static Field
find_field(const char *title)
{
  Field field = 0;
  while (field < N_DATA && !(title && reins_word_is_among(title, field_names[field])))
    field++;
  return field;
}

static void
note_unused(Reader *self, const char *title)
{
  reins_record_append(self->xml.records, REINS_RECORD_UNUSED, 0, (ReinsRecord){{title}});
}

static void
declare_attribute(Reader *self, ReinsXmlAttributes attributes)
{
  char *id = reins_xml_attribute(attributes, "id"),
       *title = reins_xml_attribute(attributes, "title");
  self->declared_field = find_field(title);
  if (self->declared_field == N_DATA)
    note_unused(self, title ? title : id);
  g_hash_table_insert(self->titles[self->declared_class], id ? id : g_strdup(""), title);
}

static void
set_value(Element *element, Field field, char *value)
{
  g_free(element->values[field]);
  element->values[field] = value;
}

static void
read_attribute_value(Reader *self, Element *owner, ReinsXmlAttributes attributes)
{
  g_autofree char *key = reins_xml_attribute(attributes, "for");
  if (!key)
    key = reins_xml_attribute(attributes, "id"); /* version 1.0 */
  const char *title = key ? g_hash_table_lookup(self->titles[owner->class], key) : NULL;
  Field field = find_field(title ? title : key);
  if (field < N_DATA)
    set_value(owner, field, reins_xml_attribute(attributes, "value"));
}

static void
start_node(Reader *self, Element *node, ReinsXmlAttributes attributes)
{
  node->class = NODE;
  node->values[LABEL] = reins_xml_attribute(attributes, "label");
  if (!(node->values[ID] = reins_xml_attribute(attributes, "id")))
    reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("This node has no id"));
}

static void
start_edge(Reader *self, Element *edge, ReinsXmlAttributes attributes)
{
  g_autofree char *type = reins_xml_attribute(attributes, "type");
  g_autofree char *weight = reins_xml_attribute(attributes, "weight");
  edge->class = EDGE;
  edge->undirected = type && reins_word_is_among(type, "directed undirected mutual")
                         ? !reins_word_is_among(type, "directed")
                         : self->undirected;
  if (weight && !self->has_weights)
    note_unused(self, "weight");
  self->has_weights |= weight != NULL;
  edge->values[SOURCE] = reins_xml_attribute(attributes, "source");
  edge->values[TARGET] = reins_xml_attribute(attributes, "target");
  if (!edge->values[SOURCE] || !edge->values[TARGET])
    reins_xml_fail(&self->xml, REINS_RECORD_FAULT, _("This edge lacks its source or its target"));
}

/* Gephi's y grows upwards. */
static void
read_position(Element *node, ReinsXmlAttributes attributes)
{
  g_autofree char *y = reins_xml_attribute(attributes, "y");
  set_value(node, X, reins_xml_attribute(attributes, "x"));
  set_value(node, Y, y ? reins_record_negate(y) : NULL);
}

static void
start_element(ReinsXml *xml, const char *name, ReinsXmlAttributes attributes)
{
  Reader *self = (Reader *)xml;
  Element *element = &self->open[xml->depth], *parent = element - 1;
  *element = (Element){OTHER, reins_xml_line(xml)};
  if (xml->depth == 1) {
    if (!g_str_equal(name, "gexf"))
      reins_xml_fail(xml, REINS_RECORD_FAULT, _("This is XML, but not GraphML or GEXF"));
  } else if (xml->depth == 2 && g_str_equal(name, "graph")) {
    self->undirected = !reins_xml_attribute_is(attributes, "defaultedgetype", "directed");
    if (self->n_graphs++ > 0)
      reins_xml_fail(xml, REINS_RECORD_SECOND_GRAPH, NULL);
  } else if (g_str_equal(name, "attributes")) {
    self->declared_class = reins_xml_attribute_is(attributes, "class", "edge") ? EDGE : NODE;
  } else if (g_str_equal(name, "attribute")) {
    declare_attribute(self, attributes);
  } else if (g_str_equal(name, "default")) {
    xml->keeps_text = self->declared_field < N_DATA;
  } else if (g_str_equal(name, "node")) {
    start_node(self, element, attributes);
  } else if (g_str_equal(name, "edge")) {
    start_edge(self, element, attributes);
  } else if (g_str_equal(name, "position") && parent->class == NODE) {
    read_position(parent, attributes);
  } else if (g_str_equal(name, "attvalue") && parent[-1].class != OTHER) {
    read_attribute_value(self, parent - 1, attributes);
  }
}

static void
clear_element(Element *element)
{
  for (Field field = 0; field < N_FIELDS; field++)
    g_free(element->values[field]);
}

static void
end_element(ReinsXml *xml, const char *text)
{
  Reader *self = (Reader *)xml;
  Element *element = &self->open[xml->depth];
  if (*text && self->declared_field < N_DATA) {
    g_free(self->defaults[self->declared_class][self->declared_field]);
    self->defaults[self->declared_class][self->declared_field] = g_strdup(text);
  }
  char **values = element->values;
  for (Field field = 0; element->class != OTHER && field < N_DATA; field++)
    if (!values[field])
      values[field] = g_strdup(self->defaults[element->class][field]);
  if (element->class == NODE)
    reins_record_append(
        xml->records, REINS_RECORD_NODE, element->line,
        (ReinsRecord){{values[ID], NULL, values[LABEL] ? values[LABEL] : values[NAME], values[KIND],
                       values[X], values[Y], values[COST]}});
  else if (element->class == EDGE)
    reins_record_append(
        xml->records, REINS_RECORD_ARC, element->line,
        (ReinsRecord){{values[SOURCE], values[TARGET], element->undirected ? "none" : NULL,
                       values[COST], values[ENABLED], values[REQUIRED]}});
  clear_element(element);
}

GString *
reins_helper_read_gexf(const char *text, gsize size)
{
  Reader reader = {{start_element, end_element}, .declared_field = N_DATA, .open = {{OTHER}}};
  for (Class class = 0; class < N_CLASSES; class ++)
    reader.titles[class] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  GString *records = reins_xml_parse(&reader.xml, text, size);
  for (guint depth = 1; depth <= reader.xml.depth; depth++)
    clear_element(&reader.open[depth]);
  for (Class class = 0; class < N_CLASSES; class ++) {
    g_hash_table_unref(reader.titles[class]);
    for (Field field = 0; field < N_DATA; field++)
      g_free(reader.defaults[class][field]);
  }
  return records;
}
