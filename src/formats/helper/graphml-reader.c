/* GraphML through libxml2's SAX interface. No handler that would load a DTD or an entity is set. */
#include "formats/helper/commands.h"

#include "graphviz/records.h"
#include "model/system.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#define LONGEST_VALUE 4096

/* Those up to N_DATA are what a <key> can stand for. */
typedef enum {
  NAME,
  LABEL,
  KIND,
  X,
  Y,
  COST,
  ENABLED,
  CREATOR,
  N_DATA,
  DRAWN_LABEL = N_DATA,
  ID,
  SOURCE,
  TARGET,
  N_FIELDS
} Field;

static const char *const data_names[N_DATA] = {"name", "label", "kind",    "x",
                                               "y",    "cost",  "enabled", "creator"};

typedef enum {
  OTHER,
  KEY,
  GRAPH,
  NODE,
  EDGE,
} ElementType;

typedef struct {
  ElementType type;
  guint line;
  char *values[N_FIELDS];
  char **target; /* where its text goes, or NULL */
  gboolean undirected, is_group;
  Field field; /* of a key */
} Element;

typedef struct {
  xmlParserCtxt *parser;
  GString *records, *text;
  GHashTable *keys; /* id → Field + 1 */
  char *defaults[N_DATA];
  Element open[REINS_MAX_NESTING + 1];
  guint depth, n_graphs;
  gboolean failed;
} Reader;

typedef struct {
  const xmlChar **list; /* five entries for each */
  int count;
} Attributes;

static guint
current_line(const Reader *self)
{
  return MAX(xmlSAX2GetLineNumber(self->parser), 0);
}

static void
record_fault(Reader *self, ReinsRecordType type, guint line, const char *message)
{
  if (!self->failed)
    reins_record_append(g_string_truncate(self->records, 0), type, line, (ReinsRecord){{message}});
  self->failed = TRUE;
}

static void
fail(Reader *self, ReinsRecordType type, const char *message)
{
  record_fault(self, type, current_line(self), message);
  xmlStopParser(self->parser);
}

/* Unless it may expand entities, libxml2 leaves each ampersand as a character reference. */
static char *
attribute(Attributes attributes, const char *name)
{
  for (int i = 0; i < attributes.count; i++) {
    const char **entry = (const char **)attributes.list + 5 * i;
    if (!g_str_equal(entry[0], name))
      continue;
    GString *value = g_string_new_len(entry[3], entry[4] - entry[3]);
    g_string_replace(value, "&#38;", "&", 0);
    return g_string_free(value, FALSE);
  }
  return NULL;
}

static gboolean
attribute_is(Attributes attributes, const char *name, const char *wanted)
{
  g_autofree char *value = attribute(attributes, name);
  return value && g_ascii_strcasecmp(g_strstrip(value), wanted) == 0;
}

/* An xs:boolean, which is also written 1 or 0. */
static gboolean
boolean_attribute(Attributes attributes, const char *name, gboolean otherwise)
{
  if (attribute_is(attributes, name, "true") || attribute_is(attributes, name, "1"))
    return TRUE;
  return otherwise && !attribute_is(attributes, name, "false") &&
         !attribute_is(attributes, name, "0");
}

/* The innermost open element that is a key, a graph, a node or an edge. */
static Element *
find_owner(Reader *self)
{
  guint depth = self->depth - 1;
  while (depth > 0 && self->open[depth].type == OTHER)
    depth--;
  return &self->open[depth];
}

static void
start_key(Reader *self, Element *element, Attributes attributes)
{
  element->type = KEY;
  element->field = 0;
  while (element->field < N_DATA &&
         !attribute_is(attributes, "attr.name", data_names[element->field]))
    element->field++;
  if (attribute_is(attributes, "for",
                   element->field == COST || element->field == ENABLED ? "node" : "edge"))
    element->field = N_DATA;
  char *id = attribute(attributes, "id");
  if (id)
    g_hash_table_insert(self->keys, id, GUINT_TO_POINTER(element->field + 1));
}

static void
start_data(Reader *self, Element *element, Element *owner, Attributes attributes)
{
  g_autofree char *key = attribute(attributes, "key");
  guint known = key ? GPOINTER_TO_UINT(g_hash_table_lookup(self->keys, key)) : 0;
  Field field = known ? known - 1 : 0;
  /* Files written by hand often declare no keys. */
  while (!known && field < N_DATA && g_strcmp0(key, data_names[field]) != 0)
    field++;
  if (field < N_DATA)
    element->target = &owner->values[field];
}

/* yEd gives a corner and a size. */
static void
read_geometry(Element *node, Attributes attributes)
{
  static const char *const names[][2] = {{"x", "width"}, {"y", "height"}};
  for (guint axis = 0; axis < 2; axis++) {
    g_autofree char *corner = attribute(attributes, names[axis][0]);
    g_autofree char *size = attribute(attributes, names[axis][1]);
    char centre[G_ASCII_DTOSTR_BUF_SIZE];
    if (corner && !node->values[X + axis])
      node->values[X + axis] = g_strdup(g_ascii_dtostr(
          centre, sizeof centre,
          g_ascii_strtod(corner, NULL) + (size ? g_ascii_strtod(size, NULL) / 2 : 0)));
  }
}

static void
start_member(Reader *self, Element *element, const Element *graph, const char *name,
             Attributes attributes)
{
  if (g_str_equal(name, "node")) {
    element->type = NODE;
    if (!(element->values[ID] = attribute(attributes, "id")))
      fail(self, REINS_RECORD_FAULT, _("This node has no id"));
  } else if (g_str_equal(name, "edge")) {
    element->type = EDGE;
    element->values[SOURCE] = attribute(attributes, "source");
    element->values[TARGET] = attribute(attributes, "target");
    element->undirected = !boolean_attribute(attributes, "directed", !graph->undirected);
    if (!element->values[SOURCE] || !element->values[TARGET])
      fail(self, REINS_RECORD_FAULT, _("This edge lacks its source or its target"));
  } else if (g_str_equal(name, "hyperedge")) {
    fail(self, REINS_RECORD_FAULT, _("A system cannot have hyperedges"));
  }
}

static void
start_element(void *data, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
              int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
              const xmlChar **list)
{
  Reader *self = data;
  const char *name = (const char *)local;
  Attributes attributes = {list, n_attributes};
  if (self->depth == REINS_MAX_NESTING) {
    fail(self, REINS_RECORD_TOO_DEEP, NULL);
    return;
  }
  Element *parent = &self->open[self->depth], *element = &self->open[++self->depth];
  *element = (Element){.line = current_line(self)};
  Element *owner = find_owner(self);

  if (self->depth == 1 && !g_str_equal(name, "graphml")) {
    fail(self, REINS_RECORD_FAULT, _("This is XML, but not GraphML"));
  } else if (self->depth == 2 && g_str_equal(name, "key")) {
    start_key(self, element, attributes);
  } else if (parent->type == KEY && g_str_equal(name, "default") && parent->field < N_DATA) {
    element->target = &self->defaults[parent->field];
  } else if ((self->depth == 2 || parent->type >= NODE) && g_str_equal(name, "graph")) {
    element->type = GRAPH;
    element->undirected = attribute_is(attributes, "edgedefault", "undirected");
    parent->is_group = TRUE;
    if (self->depth == 2 && self->n_graphs++ > 0)
      fail(self, REINS_RECORD_SECOND_GRAPH, NULL);
  } else if (parent->type >= GRAPH && g_str_equal(name, "data")) {
    start_data(self, element, parent, attributes);
  } else if (parent->type == GRAPH) {
    start_member(self, element, parent, name, attributes);
  } else if (owner->type == NODE && g_str_equal(name, "Geometry")) {
    read_geometry(owner, attributes);
  } else if (owner->type == NODE && g_str_equal(name, "NodeLabel") && !owner->values[DRAWN_LABEL]) {
    element->target = &owner->values[DRAWN_LABEL];
  }
  if (element->target)
    g_string_truncate(self->text, 0);
}

static void
add_text(void *data, const xmlChar *text, int length)
{
  Reader *self = data;
  if (self->open[self->depth].target && self->text->len < LONGEST_VALUE)
    g_string_append_len(self->text, (const char *)text, length);
}

static const char *
value_of(const Reader *self, const Element *element, Field field)
{
  return element->values[field] ? element->values[field] : self->defaults[field];
}

static void
append_element(Reader *self, const Element *element)
{
  char *const *values = element->values;
  if (element->type == NODE && element->is_group)
    reins_record_append(self->records, REINS_RECORD_GROUP, element->line,
                        (ReinsRecord){{values[ID]}});
  else if (element->type == NODE)
    reins_record_append(
        self->records, REINS_RECORD_NODE, element->line,
        (ReinsRecord){{values[ID], values[DRAWN_LABEL], values[NAME] ? values[NAME] : values[LABEL],
                       value_of(self, element, KIND), values[X], values[Y]}});
  else if (element->type == EDGE)
    reins_record_append(
        self->records, REINS_RECORD_ARC, element->line,
        (ReinsRecord){{values[SOURCE], values[TARGET], element->undirected ? "none" : NULL,
                       value_of(self, element, COST), value_of(self, element, ENABLED)}});
  else if (element->type == GRAPH && g_strcmp0(values[CREATOR], "Reins") == 0)
    reins_record_append(self->records, REINS_RECORD_EXACT, element->line, (ReinsRecord){{NULL}});
}

static void
close_element(Reader *self)
{
  for (Field field = 0; field < N_FIELDS; field++)
    g_free(self->open[self->depth].values[field]);
  self->depth--;
}

static void
end_element(void *data, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
  Reader *self = data;
  const Element *element = &self->open[self->depth];
  if (self->failed || self->depth == 0)
    return;
  if (element->target && *g_strstrip(self->text->str)) {
    g_free(*element->target);
    *element->target = g_strdup(self->text->str);
  }
  append_element(self, element);
  close_element(self);
}

static void
refuse_entity(void *data, const xmlChar *name, int type, const xmlChar *public_id,
              const xmlChar *system_id, xmlChar *content)
{
  fail(data, REINS_RECORD_FAULT, _("The file declares an XML entity, and Reins loads none"));
}

static void
note_error(void *data, const xmlError *error)
{
  if (error->level < XML_ERR_FATAL)
    return;
  /* Translators: %.200s is libxml2's own message, in English. */
  g_autofree char *message = g_strdup_printf(_("The XML is not well formed: %.200s"),
                                             error->message ? error->message : "");
  record_fault(data, REINS_RECORD_FAULT, MAX(error->line, 0), message);
}

GString *
reins_helper_read_graphml(const char *text, gsize size)
{
  g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GString) collected = g_string_new(NULL);
  Reader reader = {.records = g_string_new(NULL), .text = collected, .keys = keys};
  xmlSAXHandler handlers = {.initialized = XML_SAX2_MAGIC,
                            .startElementNs = start_element,
                            .endElementNs = end_element,
                            .characters = add_text,
                            .cdataBlock = add_text,
                            .entityDecl = refuse_entity,
                            /* Its argument became const in libxml2 2.12. */
                            .serror = (xmlStructuredErrorFunc)note_error};
  reader.parser = xmlCreatePushParserCtxt(&handlers, &reader, NULL, 0, NULL);
  /* The text is UTF-8 by now, whatever it declares. */
  xmlCtxtUseOptions(reader.parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  gsize done = 0;
  do {
    int length = (int)MIN(size - done, 65536);
    xmlParseChunk(reader.parser, text + done, length, done + length == size);
    done += length;
  } while (done < size && !reader.failed);
  if (!reader.parser->wellFormed || reader.depth > 0)
    record_fault(&reader, REINS_RECORD_FAULT, current_line(&reader), _("The file is truncated"));

  while (reader.depth > 0)
    close_element(&reader);
  for (Field field = 0; field < N_DATA; field++)
    g_free(reader.defaults[field]);
  xmlFreeDoc(reader.parser->myDoc);
  xmlFreeParserCtxt(reader.parser);
  return reader.records;
}
