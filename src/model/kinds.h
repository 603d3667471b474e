/* The kinds of vertex and arc, and the two sides of a system, with a table for each.
 *
 * A "terminal" is an input or an output. */
#pragma once

#include <glib.h>

typedef enum {
  REINS_STATE,
  REINS_INPUT,
  REINS_OUTPUT,
  REINS_N_VERTEX_KINDS,
} ReinsVertexKind;

typedef enum {
  REINS_EDGE,        /* an entry of A */
  REINS_LINK,        /* of B */
  REINS_SENSOR_LINK, /* of C */
  REINS_N_ARC_KINDS,
} ReinsArcKind;

typedef enum {
  REINS_ACTUATORS, /* the inputs, and whether (A, B) is controllable */
  REINS_SENSORS,   /* the outputs, and whether (A, C) is observable */
  REINS_N_SIDES,
} ReinsSide;

typedef struct {
  const char *key;      /* "input", as files mark one */
  const char *list_key; /* "inputs", as files list them */
  char letter;          /* of automatic names: x1, u1, y1 */
  ReinsVertexKind dual; /* what it becomes when every arc is reversed */
} ReinsVertexKindInfo;

typedef struct {
  const char *list_key; /* "sensor_links" */
  const char *matrix;   /* "C" */
  ReinsVertexKind tail, head;
  gboolean has_cost;
} ReinsArcKindInfo;

typedef struct {
  const char *key; /* "sensors" */
  ReinsVertexKind terminal;
  ReinsArcKind link;
} ReinsSideInfo;

extern const ReinsVertexKindInfo reins_vertex_kinds[REINS_N_VERTEX_KINDS];
extern const ReinsArcKindInfo reins_arc_kinds[REINS_N_ARC_KINDS];
extern const ReinsSideInfo reins_sides[REINS_N_SIDES];

/* The kind of an arc with such ends, or REINS_N_ARC_KINDS where there can be none. */
static inline ReinsArcKind
reins_arc_kind_between(ReinsVertexKind tail, ReinsVertexKind head)
{
  ReinsArcKind kind = 0;
  while (kind < REINS_N_ARC_KINDS &&
         (reins_arc_kinds[kind].tail != tail || reins_arc_kinds[kind].head != head))
    kind++;
  return kind;
}

/* Chooses between two texts. Each side has whole sentences of its own, since no language lets one
 * swap single words. A macro, so that the compiler checks both formats. */
#define REINS_BY_SIDE(side, actuators, sensors) ((side) == REINS_SENSORS ? (sensors) : (actuators))

/* The side of an input or an output. */
static inline ReinsSide
reins_side_of_terminal(ReinsVertexKind kind)
{
  return kind == reins_sides[REINS_SENSORS].terminal ? REINS_SENSORS : REINS_ACTUATORS;
}

static inline ReinsSide
reins_side_opposite(ReinsSide side)
{
  return side == REINS_SENSORS ? REINS_ACTUATORS : REINS_SENSORS;
}
