/* How a helper hands over a graph that it has read: a run of records, each a letter and a fixed
 * number of fields, every one of them followed by a NUL. Fields are text as the file gives it. */
#pragma once

#include <glib.h>

#define REINS_RECORD_FIELDS 7

typedef enum {
  /* line, id, name, label, kind, x, y. A name is always used; a label only if the ids are serial
   * numbers. y grows downwards. */
  REINS_RECORD_NODE = 'n',
  /* line, id: a box around other nodes, which is a vertex only if an arc touches it */
  REINS_RECORD_GROUP = 'g',
  /* line, tail's id, head's id, direction, cost, enabled. The direction is empty or "none"; or,
   * where only the drawing says so, "both", "back" or "invisible". */
  REINS_RECORD_ARC = 'a',
  /* The positions are in Reins's own units. */
  REINS_RECORD_EXACT = 'e',
  /* line, translated message */
  REINS_RECORD_FAULT = 'f',
  /* line, Graphviz's complaint */
  REINS_RECORD_NOT_DOT = 'v',
  /* line. The file is past the limit on nesting. */
  REINS_RECORD_TOO_DEEP = 'd',
  /* line. A second graph starts there. */
  REINS_RECORD_SECOND_GRAPH = 's',
} ReinsRecordType;

typedef struct {
  const char *fields[REINS_RECORD_FIELDS - 1]; /* those after the line; NULL is empty */
} ReinsRecord;

static inline void
reins_record_append(GString *records, ReinsRecordType type, guint line, ReinsRecord record)
{
  g_string_append_c(records, (char)type);
  g_string_append_printf(records, "%u%c", line, 0);
  for (gsize i = 0; i < G_N_ELEMENTS(record.fields); i++)
    g_string_append_c(g_string_append(records, record.fields[i] ? record.fields[i] : ""), 0);
}
