/* A structured system with its drawing: tables of plain rows that refer to each other by index.
 *
 * A system may be changed only until it is shared. After that it is a snapshot that any thread may
 * read, and an edit works on a copy. Copies share one pool of strings, so a row can be copied
 * between them as it is. */
#pragma once

#include "base/indices.h"
#include "base/point.h"
#include "model/kinds.h"
#include "model/model.h"
#include "model/question.h"
#include "model/validation.h"

/* In every row, `extra` is NULL or the JSON members that this version does not know. */
typedef struct {
  const char *name;
  const char *extra;
  double x, y;
  ReinsVertexKind kind;
  guint16 placed;
  guint16 is_target; /* where any state is, only those must be controlled, or estimated */
  double cost;       /* of an input or output: paid once if any of its links is chosen */
} ReinsVertex;

typedef enum {
  REINS_ARC_OFF = 1 << 0,         /* an arc that is drawn, but left out of every analysis */
  REINS_ARC_BENT = 1 << 1,        /* `bend` was set by hand */
  REINS_ARC_LABEL_MOVED = 1 << 2, /* `label_x` and `label_y` were set by hand */
  REINS_ARC_REQUIRED = 1 << 3,    /* a link that is in every selection, unless it is off */
  REINS_ARC_ATTEMPTED = 1 << 4,   /* a link that the student of an exercise has chosen */
} ReinsArcFlags;

/* Its kind follows from the kinds of its ends. */
typedef struct {
  guint tail, head;
  double cost; /* 0 for an edge */
  const char *extra;
  float bend; /* the middle's distance from the chord; for a loop, its direction in degrees */
  float label_x, label_y; /* the cost label's offset from the middle of the arc */
  ReinsArcFlags flags;
} ReinsArc;

/* Free text on the drawing, centred on (x, y). */
typedef struct {
  const char *text;
  const char *extra;
  double x, y;
} ReinsNote;

/* A top-level member of the file that is no part of the drawing. */
typedef struct {
  const char *key;
  const char *json;
} ReinsProperty;

/* What an exercise asks. A system has one at most; see model/exercise.h. */
typedef struct {
  const char *text; /* may be NULL */
  const char *extra;
  ReinsQuestion question;
  ReinsSide side;
} ReinsTask;

typedef enum {
  REINS_VERTICES,
  REINS_ARCS,
  REINS_NOTES,
  REINS_PROPERTIES,
  REINS_TASKS,
  REINS_N_TABLES,
} ReinsTable;

/* One row of one table. An index of REINS_NONE stands for nothing. */
typedef struct {
  ReinsTable table;
  guint index;
} ReinsItem;

#define REINS_NO_ITEM ((ReinsItem){REINS_VERTICES, REINS_NONE})

typedef struct {
  GArray *tables[REINS_N_TABLES];
  struct ReinsStringPool *strings;
  ReinsModel
      *model;     /* of the equations that it was last drawn from, or NULL; see model/binding.h */
  ReinsSide side; /* REINS_SENSORS only in the dual of a drawing; see model/projection.h */
} ReinsSystem;

ReinsSystem *reins_system_new(void);
ReinsSystem *reins_system_copy(const ReinsSystem *self);
ReinsSystem *reins_system_ref(const ReinsSystem *self);
void reins_system_unref(ReinsSystem *self);

/* A copy of @text that lives as long as @self or any copy of it. NULL gives NULL. */
const char *reins_system_keep_string(ReinsSystem *self, const char *text);

/* These append a row, with copies of its strings, and return its index. They check nothing. */
guint reins_system_add_vertex(ReinsSystem *self, const ReinsVertex *vertex);
guint reins_system_add_arc(ReinsSystem *self, const ReinsArc *arc);
guint reins_system_add_note(ReinsSystem *self, const ReinsNote *note);

/* The JSON text of a property, or NULL. Like every string of a row, it lives as long as @self or
 * any copy of it. */
const char *reins_system_get_property(const ReinsSystem *self, const char *key);
void reins_system_set_property(ReinsSystem *self, const char *key, const char *json);

/* @model may be NULL. */
void reins_system_set_model(ReinsSystem *self, const ReinsModel *model);

/* Linear searches, which give REINS_NONE where there is no match. */
guint reins_system_find_vertex(const ReinsSystem *self, const char *name);
guint reins_system_find_arc(const ReinsSystem *self, guint tail, guint head);

/* The same curve, the other way. */
void reins_arc_reverse(ReinsArc *self);
/* Whether some kind of arc goes from @tail to @head, and if not, why. */
gboolean reins_system_check_ends(const ReinsSystem *self, guint tail, guint head, GError **error);

gboolean reins_system_has_kind(const ReinsSystem *self, ReinsVertexKind kind);
gboolean reins_system_has_states(const ReinsSystem *self);
gboolean reins_system_has_targets(const ReinsSystem *self);
/* The states that are targets, in order. Empty where all the states count. O(vertices). */
GArray *reins_system_list_targets(const ReinsSystem *self);
void reins_system_clear_targets(ReinsSystem *self);
gboolean reins_system_is_placed(const ReinsSystem *self);
/* Whether both have the same vertices, names, targets, arcs, costs and model, wherever they are
 * drawn. */
gboolean reins_system_same_structure(const ReinsSystem *self, const ReinsSystem *other);
/* "u1 → x2", in the direction in which the user drew it. */
char *reins_system_describe_arc(const ReinsSystem *self, guint arc);

static inline guint
reins_system_n_vertices(const ReinsSystem *self)
{
  return self->tables[REINS_VERTICES]->len;
}

static inline guint
reins_system_n_arcs(const ReinsSystem *self)
{
  return self->tables[REINS_ARCS]->len;
}

static inline guint
reins_system_n_notes(const ReinsSystem *self)
{
  return self->tables[REINS_NOTES]->len;
}

/* What decides whether work on a system is quick enough for the main thread. */
static inline guint
reins_system_size(const ReinsSystem *self)
{
  return reins_system_n_vertices(self) + reins_system_n_arcs(self);
}

/* These do not check @index. Their row may move when another is added to its table. */
static inline ReinsVertex *
reins_system_vertex(const ReinsSystem *self, guint index)
{
  return &g_array_index(self->tables[REINS_VERTICES], ReinsVertex, index);
}

static inline ReinsArc *
reins_system_arc(const ReinsSystem *self, guint index)
{
  return &g_array_index(self->tables[REINS_ARCS], ReinsArc, index);
}

static inline ReinsNote *
reins_system_note(const ReinsSystem *self, guint index)
{
  return &g_array_index(self->tables[REINS_NOTES], ReinsNote, index);
}

static inline const char *
reins_system_name(const ReinsSystem *self, guint vertex)
{
  return reins_system_vertex(self, vertex)->name;
}

static inline ReinsPoint
reins_system_position(const ReinsSystem *system, guint vertex)
{
  return (ReinsPoint){reins_system_vertex(system, vertex)->x,
                      reins_system_vertex(system, vertex)->y};
}

static inline void
reins_system_set_position(ReinsSystem *system, guint vertex, ReinsPoint position)
{
  ReinsVertex *row = reins_system_vertex(system, vertex);
  row->x = CLAMP(position.x, -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
  row->y = CLAMP(position.y, -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
  row->placed = TRUE;
}

static inline ReinsSide
reins_system_side(const ReinsSystem *self)
{
  return self->side;
}

/* As the user drew it, and not its dual. */
static inline gboolean
reins_system_is_drawing(const ReinsSystem *self)
{
  return self->side == REINS_ACTUATORS;
}

static inline gboolean
reins_system_has_item(const ReinsSystem *self, ReinsItem item)
{
  return item.table < REINS_N_TABLES && item.index < self->tables[item.table]->len;
}

static inline ReinsVertexKind
reins_system_vertex_kind(const ReinsSystem *self, guint vertex)
{
  return reins_system_vertex(self, vertex)->kind;
}

static inline gboolean
reins_system_is_state(const ReinsSystem *self, guint vertex)
{
  return reins_system_vertex_kind(self, vertex) == REINS_STATE;
}

static inline gboolean
reins_system_is_input(const ReinsSystem *self, guint vertex)
{
  return reins_system_vertex_kind(self, vertex) == REINS_INPUT;
}

static inline gboolean
reins_system_is_output(const ReinsSystem *self, guint vertex)
{
  return reins_system_vertex_kind(self, vertex) == REINS_OUTPUT;
}

static inline gboolean
reins_system_is_terminal(const ReinsSystem *self, guint vertex)
{
  return reins_system_is_input(self, vertex) || reins_system_is_output(self, vertex);
}

static inline ReinsArcKind
reins_system_arc_kind(const ReinsSystem *self, guint arc)
{
  const ReinsArc *row = reins_system_arc(self, arc);
  return reins_arc_kind_between(reins_system_vertex_kind(self, row->tail),
                                reins_system_vertex_kind(self, row->head));
}

static inline gboolean
reins_system_is_edge(const ReinsSystem *self, guint arc)
{
  return reins_system_arc_kind(self, arc) == REINS_EDGE;
}

/* From an input. */
static inline gboolean
reins_system_is_link(const ReinsSystem *self, guint arc)
{
  return reins_system_is_input(self, reins_system_arc(self, arc)->tail);
}

static inline gboolean
reins_system_is_sensor_link(const ReinsSystem *self, guint arc)
{
  return reins_system_is_output(self, reins_system_arc(self, arc)->head);
}

/* A link or a sensor link. */
static inline gboolean
reins_system_has_cost(const ReinsSystem *self, guint arc)
{
  return reins_arc_kinds[reins_system_arc_kind(self, arc)].has_cost;
}

static inline gboolean
reins_system_is_required(const ReinsSystem *self, guint arc)
{
  return (reins_system_arc(self, arc)->flags & (REINS_ARC_REQUIRED | REINS_ARC_OFF)) ==
         REINS_ARC_REQUIRED;
}

/* The two ends of a link or a sensor link. */
static inline guint
reins_system_state_end(const ReinsSystem *self, guint link)
{
  const ReinsArc *row = reins_system_arc(self, link);
  return reins_system_is_state(self, row->head) ? row->head : row->tail;
}

static inline guint
reins_system_terminal_end(const ReinsSystem *self, guint link)
{
  const ReinsArc *row = reins_system_arc(self, link);
  return reins_system_is_state(self, row->head) ? row->tail : row->head;
}

static inline gboolean
reins_item_equal(ReinsItem a, ReinsItem b)
{
  return a.table == b.table && a.index == b.index;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSystem, reins_system_unref)
