#include "formats/helper/xml.h"

#include "base/limits.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#define LONGEST_VALUE 4096
#define CHUNK_BYTES 65536

guint
reins_xml_line(const ReinsXml *self)
{
  return MAX(xmlSAX2GetLineNumber(self->parser), 0);
}

static void
record_fault(ReinsXml *self, ReinsRecordType type, guint line, const char *message)
{
  if (!self->failed)
    reins_record_append(g_string_truncate(self->records, 0), type, line, (ReinsRecord){{message}});
  self->failed = TRUE;
}

void
reins_xml_fail(ReinsXml *self, ReinsRecordType type, const char *message)
{
  record_fault(self, type, reins_xml_line(self), message);
  xmlStopParser(self->parser);
}

/* Unless it may expand entities, libxml2 leaves each ampersand as a character reference. */
char *
reins_xml_attribute(ReinsXmlAttributes attributes, const char *name)
{
  for (int i = 0; i < attributes.count; i++) {
    const char **entry = attributes.list + 5 * i;
    if (!g_str_equal(entry[0], name))
      continue;
    GString *value = g_string_new_len(entry[3], entry[4] - entry[3]);
    g_string_replace(value, "&#38;", "&", 0);
    return g_string_free(value, FALSE);
  }
  return NULL;
}

gboolean
reins_xml_attribute_is(ReinsXmlAttributes attributes, const char *name, const char *wanted)
{
  g_autofree char *value = reins_xml_attribute(attributes, name);
  return value && g_ascii_strcasecmp(g_strstrip(value), wanted) == 0;
}

static void
start_element(void *data, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
              int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
              const xmlChar **list)
{
  ReinsXml *self = data;
  if (self->failed)
    return;
  if (self->depth == REINS_MAX_NESTING) {
    reins_xml_fail(self, REINS_RECORD_TOO_DEEP, NULL);
    return;
  }
  self->depth++;
  self->keeps_text = FALSE;
  self->start(self, (const char *)local, (ReinsXmlAttributes){(const char **)list, n_attributes});
  if (self->keeps_text) {
    self->text_depth = self->depth;
    g_string_truncate(self->text, 0);
  }
}

static void
add_text(void *data, const xmlChar *text, int length)
{
  ReinsXml *self = data;
  if (self->text_depth == self->depth && self->text->len < LONGEST_VALUE)
    g_string_append_len(self->text, (const char *)text, length);
}

static void
end_element(void *data, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
  ReinsXml *self = data;
  if (self->failed || self->depth == 0)
    return;
  gboolean has_text = self->text_depth == self->depth;
  self->end(self, has_text ? g_strstrip(self->text->str) : "");
  if (has_text)
    self->text_depth = 0;
  self->depth--;
}

static void
refuse_entity(void *data, const xmlChar *name, int type, const xmlChar *public_id,
              const xmlChar *system_id, xmlChar *content)
{
  reins_xml_fail(data, REINS_RECORD_FAULT,
                 _("The file declares an XML entity, and Reins loads none"));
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
reins_xml_parse(ReinsXml *self, const char *text, gsize size)
{
  xmlSAXHandler handlers = {.initialized = XML_SAX2_MAGIC,
                            .startElementNs = start_element,
                            .endElementNs = end_element,
                            .characters = add_text,
                            .cdataBlock = add_text,
                            .entityDecl = refuse_entity,
                            /* Its argument became const in libxml2 2.12. */
                            .serror = (xmlStructuredErrorFunc)note_error};
  self->records = g_string_new(NULL);
  self->text = g_string_new(NULL);
  xmlParserCtxt *parser = self->parser = xmlCreatePushParserCtxt(&handlers, self, NULL, 0, NULL);
  /* The text is UTF-8 by now, whatever it declares. */
  xmlCtxtUseOptions(parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  gsize done = 0;
  do {
    int length = (int)MIN(size - done, CHUNK_BYTES);
    xmlParseChunk(parser, text + done, length, done + length == size);
    done += length;
  } while (done < size && !self->failed);
  if (!parser->wellFormed || self->depth > 0)
    record_fault(self, REINS_RECORD_FAULT, reins_xml_line(self), _("The file is truncated"));

  g_string_free(self->text, TRUE);
  xmlFreeDoc(parser->myDoc);
  xmlFreeParserCtxt(parser);
  return self->records;
}
