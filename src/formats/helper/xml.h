/* XML through libxml2's SAX interface, for the readers that make the records of
 * graphviz/records.h. No handler that would load a DTD or an entity is set. */
#pragma once

#include "graphviz/records.h"

typedef struct {
  const char **list; /* five entries for each */
  int count;
} ReinsXmlAttributes;

/* A reader's own state starts with one of these. */
typedef struct ReinsXml ReinsXml;
struct ReinsXml {
  void (*start)(ReinsXml *self, const char *name, ReinsXmlAttributes attributes);
  /* @text is the start of what the element holds, trimmed, if `keeps_text` was set at its start. */
  void (*end)(ReinsXml *self, const char *text);
  GString *records;
  guint depth; /* of the element that starts or ends; the root's is 1 */
  gboolean keeps_text;

  void *parser;
  GString *text;
  guint text_depth;
  gboolean failed;
};

/* The records. After a fault, the elements up to `depth` have not ended. */
GString *reins_xml_parse(ReinsXml *self, const char *text, gsize size);
guint reins_xml_line(const ReinsXml *self);
/* Makes a fault the only record, and stops. */
void reins_xml_fail(ReinsXml *self, ReinsRecordType type, const char *message);

/* NULL where there is none. */
char *reins_xml_attribute(ReinsXmlAttributes attributes, const char *name);
/* In any letter case. */
gboolean reins_xml_attribute_is(ReinsXmlAttributes attributes, const char *name,
                                const char *wanted);
