/* How a helper or a parser hands over a graph: a run of records, each a letter and a fixed
 * number of fields, every one of them followed by a NUL. Fields are text as the file gives it. */
#pragma once

#include <glib.h>

#define REINS_RECORD_FIELDS 8

typedef enum {
  /* line, id, name, label, kind, x, y, cost. A name is always used; a label only if the ids are
   * serial numbers. y grows downwards. */
  REINS_RECORD_NODE = 'n',
  /* line, id: a box around other nodes, which is a vertex only if an arc touches it */
  REINS_RECORD_GROUP = 'g',
  /* line, tail's id, head's id, direction, cost, enabled, required. The direction is empty or
   * "none"; or, where only the drawing says so, "both", "back" or "invisible". */
  REINS_RECORD_ARC = 'a',
  /* line, the name of an attribute that is left out */
  REINS_RECORD_UNUSED = 'u',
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

/* The direction of an arc that is drawn with such arrowheads. */
static inline const char *
reins_record_drawn_direction(gboolean at_tail, gboolean at_head)
{
  if (at_tail == at_head)
    return "both";
  return at_tail ? "back" : "";
}

/* For a y that grows upwards. */
static inline char *
reins_record_negate(const char *number)
{
  return *number == '-' || !*number ? g_strdup(number + (*number == '-'))
                                    : g_strconcat("-", number, NULL);
}

/* Appends what the entity at the ampersand @at stands for, and returns its last character. */
static inline const char *
reins_record_append_entity(GString *text, const char *at)
{
  static const char *const entities[][2] = {{"&amp;", "&"},   {"&lt;", "<"},   {"&gt;", ">"},
                                            {"&quot;", "\""}, {"&apos;", "'"}, {"&nbsp;", " "}};
  for (gsize i = 0; i < G_N_ELEMENTS(entities); i++)
    if (g_str_has_prefix(at, entities[i][0])) {
      g_string_append(text, entities[i][1]);
      return at + strlen(entities[i][0]) - 1;
    }
  char *end = NULL;
  guint64 code =
      at[1] == '#' ? g_ascii_strtoull(at + 2 + (at[2] == 'x'), &end, at[2] == 'x' ? 16 : 10) : 0;
  gboolean numeric = code > 0 && code <= G_MAXINT && *end == ';' && g_unichar_validate(code);
  g_string_append_unichar(text, numeric ? code : '&');
  return numeric ? end : at;
}
