#include "figure/drawing/conventions.h"

#include "base/json-text.h"
#include "base/json-tokens.h"
#include "figure/drawing/routing.h"

/* Below these, a drawing is clear enough in full, as a textbook would have it. */
#define LEAST_STUBS 8
#define LEAST_OPPOSITE_PAIRS 6
#define LEAST_EQUAL_COSTS 8
#define MOST_STATES_WITH_EVERY_HULL 12
#define LONGEST_SHORT_NAME 6 /* bytes */
/* More arcs than this are not worth a search for their opposites, on the main thread. */
#define MOST_ARCS_COUNTED 20000

const char *const reins_convention_keys[] = {"stubs", "two_heads", "cost_once", "fewer_hulls",
                                             NULL};

typedef struct {
  ReinsConventions conventions;
  gboolean is_remembered[REINS_N_CONVENTIONS];
  int member;      /* the convention whose value comes next, or -1 */
  int left_out;    /* of `others`, or -1 */
  GString *others; /* the start of an object, or NULL */
} Reader;

static gboolean
on_token(const ReinsJsonToken *token, gpointer data, GError **error)
{
  Reader *self = data;
  if (token->depth == 0)
    return token->type == REINS_JSON_OBJECT || token->type == REINS_JSON_END;
  if (token->depth == 1 && token->type == REINS_JSON_KEY) {
    self->member = REINS_N_CONVENTIONS - 1;
    while (self->member >= 0 && !reins_json_token_is(token, reins_convention_keys[self->member]))
      self->member--;
  } else if (token->depth == 1 && token->type == REINS_JSON_BOOLEAN && self->member >= 0) {
    self->is_remembered[self->member] = TRUE;
    self->conventions.on[self->member] = reins_json_token_is(token, "true");
  }
  if (self->others && self->member != self->left_out)
    reins_json_token_append(token, self->others);
  return TRUE;
}

static void
read_property(const ReinsSystem *system, Reader *reader)
{
  const char *json = reins_system_get_property(system, REINS_CONVENTIONS_PROPERTY);
  g_autoptr(GBytes) bytes = json ? g_bytes_new_static(json, strlen(json)) : NULL;
  guint offset;
  if (bytes && *json == '{')
    reins_json_scan(bytes, on_token, reader, NULL, &offset, NULL);
}

void
reins_convention_remember(ReinsSystem *system, ReinsConvention convention, gboolean on)
{
  g_autoptr(GString) json = g_string_new("{");
  read_property(system, &(Reader){.member = -1, .left_out = convention, .others = json});
  reins_json_add_boolean(json, reins_convention_keys[convention], on);
  reins_system_set_property(system, REINS_CONVENTIONS_PROPERTY, g_string_append_c(json, '}')->str);
}

/* As reins_find_stubs() where they are drawn. Returns how many there are. */
static guint
find_dedicated(const ReinsSystem *system, guint *link_of)
{
  g_autofree guint8 *is_shared = g_new0(guint8, reins_system_n_vertices(system) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_has_cost(system, a)) {
      guint terminal = reins_system_terminal_end(system, a);
      is_shared[terminal] = link_of[terminal] != REINS_NONE;
      link_of[terminal] = a;
    }
  guint count = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (link_of[v] != REINS_NONE &&
        (is_shared[v] || !reins_has_automatic_name(reins_system_vertex(system, v))))
      link_of[v] = REINS_NONE;
    count += link_of[v] != REINS_NONE;
  }
  return count;
}

guint *
reins_decide_stubs(const ReinsSystem *system, gboolean *is_on)
{
  Reader reader = {.member = -1};
  read_property(system, &reader);
  guint *link_of = reins_index_map_new(reins_system_n_vertices(system));
  guint count = find_dedicated(system, link_of);
  *is_on =
      reader.is_remembered[REINS_STUBS] ? reader.conventions.on[REINS_STUBS] : count >= LEAST_STUBS;
  if (!*is_on)
    memset(link_of, 0xff, reins_system_n_vertices(system) * sizeof *link_of);
  return link_of;
}

guint *
reins_find_stubs(const ReinsSystem *system)
{
  gboolean is_on;
  return reins_decide_stubs(system, &is_on);
}

static guint
count_opposite_pairs(const ReinsSystem *system)
{
  g_autofree guint *twins = reins_find_twins(system);
  guint count = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    count += twins[a] < a;
  return count;
}

gboolean
reins_can_share_line(const ReinsArc *edge, const ReinsArc *twin)
{
  ReinsArcFlags differences = edge->flags ^ twin->flags;
  if (edge == twin || differences & REINS_ARC_BENT)
    return FALSE;
  return edge->flags & REINS_ARC_BENT ? edge->bend == -twin->bend : !(differences & REINS_ARC_OFF);
}

guint
reins_count_equal_costs(const ReinsSystem *system, ReinsArcKind kind, double *cost)
{
  guint count = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (reins_system_arc_kind(system, a) != kind)
      continue;
    if (count++ > 0 && reins_system_arc(system, a)->cost != *cost)
      return 0;
    *cost = reins_system_arc(system, a)->cost;
  }
  return count;
}

/* A state with a long name takes the room of two. */
static guint
weigh_states(const ReinsSystem *system)
{
  guint total = 0;
  for (guint v = 0; v < reins_system_n_vertices(system) && total <= MOST_STATES_WITH_EVERY_HULL;
       v++) {
    const char *name = reins_system_name(system, v);
    if (reins_system_is_state(system, v))
      total += strlen(name) > LONGEST_SHORT_NAME && !strpbrk(name, "\\{$") ? 2 : 1;
  }
  return total;
}

static gboolean
choose(const ReinsSystem *system, ReinsConvention convention)
{
  g_autofree guint *link_of = NULL;
  double cost = 0;
  switch (convention) {
  case REINS_STUBS:
    link_of = reins_index_map_new(reins_system_n_vertices(system));
    return find_dedicated(system, link_of) >= LEAST_STUBS;
  case REINS_TWO_HEADS:
    return reins_system_n_arcs(system) > MOST_ARCS_COUNTED ||
           count_opposite_pairs(system) >= LEAST_OPPOSITE_PAIRS;
  case REINS_COST_ONCE:
    return reins_count_equal_costs(system, REINS_LINK, &cost) >= LEAST_EQUAL_COSTS ||
           reins_count_equal_costs(system, REINS_SENSOR_LINK, &cost) >= LEAST_EQUAL_COSTS;
  default:
    return weigh_states(system) > MOST_STATES_WITH_EVERY_HULL;
  }
}

gboolean
reins_convention_is_on(const ReinsSystem *system, ReinsConvention convention)
{
  Reader reader = {.member = -1};
  read_property(system, &reader);
  return reader.is_remembered[convention] ? reader.conventions.on[convention]
                                          : choose(system, convention);
}

ReinsConventions
reins_conventions_of(const ReinsSystem *system)
{
  ReinsConventions conventions;
  for (int convention = 0; convention < REINS_N_CONVENTIONS; convention++)
    conventions.on[convention] = reins_convention_is_on(system, convention);
  return conventions;
}
